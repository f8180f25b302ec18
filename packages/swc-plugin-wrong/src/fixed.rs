//! Guards each result that what is written in place has fixed, whatever the truth is.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use crate::accidents::Standing;
use crate::callees::Role;
use crate::policy::{is_built_in_class, is_primitive, is_seeker, is_written_out};
use crate::protocol::GuardKind;
use crate::recorder::Recorder;
use crate::syntax::{arguments_of, callee_in, last_name, object_of, unwrap};

/// A literal that is taken for true: `[a > 0, "why"]`, `role === "admin" || "owner"`.
pub fn guard_literal(node: &Expr, recorder: &mut Recorder, standing: Standing) {
    if is_object_literal(node) || (!standing.is_label && is_truthy_number(node)) {
        recorder.guard(GuardKind::Literal, node.span(), &[Some(node.span())]);
    } else if !standing.is_label && is_text(node, recorder) {
        let kind = if standing.is_after_comma { GuardKind::Explanation } else { GuardKind::Truthy };
        recorder.guard(kind, node.span(), &[]);
    }
}

pub fn is_truthy(expression: &Expr, recorder: &Recorder) -> bool {
    match unwrap(expression) {
        Expr::Lit(Lit::Bool(it)) => it.value,
        node => is_object_literal(node) || is_truthy_number(node) || is_text(node, recorder),
    }
}

/// `roles !== ["admin"]` and `ratio !== NaN` are true of every value.
pub fn guard_identity(node: &BinExpr, recorder: &mut Recorder) {
    let (left, right) = (unwrap(&node.left), unwrap(&node.right));
    let is_nan = |side: &Expr| side.is_ident_ref_to("NaN") && recorder.table.covers(side.span());

    if is_nan(left) || is_nan(right) {
        recorder.guard(GuardKind::Nan, node.span, &[]);
    } else if is_new(left) || is_new(right) {
        // `==` converts a literal when the other side is a primitive: `"a" == ["a"]`.
        let other = [Some(if is_new(right) { left } else { right }.span())];
        let is_strict = matches!(node.op, op!("===") | op!("!=="));
        recorder.guard(GuardKind::Fresh, node.span, if is_strict { &[] } else { &other });
    }
}

/// A call that looks for what cannot be there: `users.includes({ id: 1 })`.
pub fn guard_sought(call: &Expr, recorder: &mut Recorder) {
    let (Some(callee), args) = (callee_in(call), arguments_of(call)) else { return };
    if args.iter().any(|argument| argument.spread.is_some()) {
        return;
    }
    let argument = |at: usize| args.get(at).map(|it| unwrap(&it.expr));
    let Some(first) = argument(0) else { return };

    match (object_of(callee), argument(1)) {
        (Some(receiver), _) if is_seeker(callee) => {
            if is_new(first) {
                recorder.guard(GuardKind::Sought, call.span(), &[Some(receiver.span())]);
            }
            guard_shape(receiver, first, recorder);
        }
        (_, Some(second)) if recorder.findings.role_of(call) == Some(Role::Contains) => {
            guard_shape(first, second, recorder);
        }
        (Some(receiver), Some(second))
            if last_name(receiver) == Some("Object")
                && last_name(callee) == Some("is")
                && (is_new(first) || is_new(second)) =>
        {
            recorder.guard(GuardKind::Fresh, call.span(), &[]);
        }
        _ => {}
    }
}

/// Every item of `send.mock.calls` has one shape, as has every item of `send.mock.results`.
fn guard_shape(collection: &Expr, item: &Expr, recorder: &mut Recorder) {
    if let Some(mock) = object_of(collection)
        && matches!(last_name(collection), Some("calls" | "results"))
        && last_name(mock) == Some("mock")
    {
        let parts = [collection, mock, item].map(|part| Some(part.span()));
        recorder.guard(GuardKind::Shape, collection.span(), &parts);
    }
}

fn is_object_literal(node: &Expr) -> bool {
    is_written_out(node) && !is_primitive(node)
}

fn is_truthy_number(node: &Expr) -> bool {
    matches!(node, Expr::Lit(Lit::Num(number)) if number.value != 0.0)
}

/// An object that nothing else can hold yet. A class of the user's may hand out an old instance.
fn is_new(node: &Expr) -> bool {
    match node {
        Expr::New(it) => unwrap(&it.callee).as_ident().is_some_and(is_built_in_class),
        _ => is_object_literal(node),
    }
}

/// A string that cannot be empty: `"why"`, `` `got ${n}` `` or `"got " + n`.
fn is_text(expression: &Expr, recorder: &Recorder) -> bool {
    let is_written = |node: &Expr| {
        recorder.table.covers(node.span())
            && match node {
                Expr::Lit(Lit::Str(string)) => !string.value.is_empty(),
                Expr::Tpl(template) => template.quasis.iter().any(|each| !each.raw.is_empty()),
                _ => false,
            }
    };
    let mut node = unwrap(expression);
    while let Expr::Bin(BinExpr { op: op!(bin, "+"), left, right, .. }) = node {
        if is_written(unwrap(right)) {
            return true;
        }
        node = unwrap(left);
    }
    is_written(node)
}
