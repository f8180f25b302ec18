//! Guards each place that takes a promise or a method for its value, if `await` or `()` is forgotten.

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use crate::callees::Role;
use crate::policy::{is_equality, is_look_up, is_written_out, kind_of};
use crate::protocol::{GuardKind, PartKind};
use crate::recorder::Recorder;
use crate::searches::Search;
use crate::syntax::{arguments_of, callee_in, is_member, object_of, unwrap};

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

/// `count() !== 0` is true of any promise, and `cart.count !== 0` of any method.
pub fn guard_operator(BinExpr { op, left, right, .. }: &BinExpr, recorder: &mut Recorder) {
    if matches!(op, op!("in") | op!("instanceof")) {
        return;
    }
    // Where a difference fails the claim, the commonest comparisons need no guard.
    let wants_difference = recorder.is_denial || matches!(op, op!("!==") | op!("!="));
    for (operand, other) in sides_of(unwrap(left), unwrap(right), is_equality(*op)) {
        let span = operand.span();
        if is_result(operand, recorder) {
            recorder.guard(GuardKind::Operand, span, &[Some(span), store_of(operand), other]);
        } else if wants_difference && is_member(operand) {
            recorder.guard(GuardKind::Method, span, &[Some(span), other]);
        }
    }
}

/// `equal(cart.items, [])` is false of any method. The helpers find a promise by themselves.
pub fn guard_compared(call: &Expr, recorder: &mut Recorder) {
    if let [ExprOrSpread { spread: None, expr: left }, ExprOrSpread { spread: None, expr: right }] =
        arguments_of(call)
        && recorder.findings.role_of(call) == Some(Role::Comparison)
    {
        for (operand, other) in sides_of(unwrap(left), unwrap(right), true) {
            if is_member(operand) {
                let span = operand.span();
                recorder.guard(GuardKind::Method, span, &[Some(span), other, Some(call.span())]);
            }
        }
    }
}

/// Each side, with the other if that may be the same promise or function. Against `null` or
/// `undefined`, an equality asks only whether there is one, so that side is left out.
fn sides_of<'a>(
    left: &'a Expr,
    right: &'a Expr,
    is_equality: bool,
) -> impl Iterator<Item = (&'a Expr, Option<Span>)> {
    [(left, right), (right, left)]
        .into_iter()
        .filter(move |(_, other)| !(is_equality && is_nullish(other)))
        .map(move |(side, other)| {
            (side, (is_equality && !is_written_out(other)).then(|| other.span()))
        })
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
