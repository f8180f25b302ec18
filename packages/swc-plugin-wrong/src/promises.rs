//! Guards each place that would take a promise for its value, if an `await` were forgotten.

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use crate::policy::{is_equality, is_look_up, is_written_out, kind_of};
use crate::protocol::{GuardKind, PartKind};
use crate::recorder::Recorder;
use crate::searches::Search;
use crate::syntax::{callee_in, object_of, unwrap};

/// A call whose value is taken for true or false must not give a promise. That is `f()` and `g()`
/// in `!(a ? f() : b && g())`. With a `search`, the value is what its callback returns.
pub fn guard_condition(condition: &Expr, recorder: &mut Recorder, search: Option<&Search>) {
    let mut todo = vec![condition];
    while let Some(node) = todo.pop().map(unwrap) {
        match node {
            Expr::Bin(BinExpr { op: op!("??"), left, right, .. }) => todo.extend([&**right, left]),
            // The left of `&&` and `||` is a condition in its own right.
            Expr::Bin(BinExpr { op: op!("&&") | op!("||"), right, .. })
            | Expr::Assign(AssignExpr { right, .. }) => todo.push(right),
            Expr::Cond(CondExpr { cons, alt, .. }) => todo.extend([&**alt, cons]),
            Expr::Seq(SeqExpr { exprs, .. }) => todo.extend(exprs.last().map(|last| &**last)),
            _ if kind_of(node) == PartKind::Call => {
                let span = node.span();
                let mut parts = vec![Some(span), store_of(node)];
                parts.extend(search.into_iter().flat_map(|search| search.parts));
                let kind = search.map_or(GuardKind::Condition, |_| GuardKind::Answer);
                recorder.guard(kind, span, &parts);
            }
            _ => {}
        }
    }
}

/// `count() !== 0` is true of any promise. `pending() !== undefined` asks whether there is one.
pub fn guard_operator(node: &BinExpr, recorder: &mut Recorder) {
    if matches!(node.op, op!("in") | op!("instanceof")) {
        return;
    }
    let (left, right) = (unwrap(&node.left), unwrap(&node.right));
    for (operand, other) in [(left, right), (right, left)] {
        if !is_result(operand, recorder) || (is_equality(node.op) && is_nullish(other)) {
            continue;
        }
        let may_be_same = is_equality(node.op) && !is_written_out(other);
        let parts = [Some(operand.span()), store_of(operand), may_be_same.then(|| other.span())];
        recorder.guard(GuardKind::Operand, operand.span(), &parts);
    }
}

/// `load().error` is undefined for any promise.
pub fn guard_property(member: &Expr, recorder: &mut Recorder) {
    if let Some(object) = object_of(member).filter(|object| is_result(object, recorder)) {
        let parts = [Some(object.span()), Some(member.span())];
        recorder.guard(GuardKind::Property, object.span(), &parts);
    }
}

/// A call, or a variable that holds what one gave.
fn is_result(node: &Expr, recorder: &Recorder) -> bool {
    kind_of(node) == PartKind::Call
        || node.as_ident().is_some_and(|name| recorder.findings.bindings.holds_result(name))
}

/// The `cache` of `cache.get(key)`, which may hold promises on purpose.
fn store_of(node: &Expr) -> Option<Span> {
    callee_in(node).filter(|it| is_look_up(it)).and_then(object_of).map(Spanned::span)
}

fn is_nullish(node: &Expr) -> bool {
    matches!(node, Expr::Lit(Lit::Null(_)) | Expr::Unary(UnaryExpr { op: op!("void"), .. }))
        || node.is_ident_ref_to("undefined")
}
