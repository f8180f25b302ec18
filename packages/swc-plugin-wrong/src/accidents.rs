//! The ways in which a claim can pass by accident. Each gets a guard, for the runtime to check.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use crate::callees::Role;
use crate::policy::{is_look_up, is_primitive, is_written_out, kind_of};
use crate::protocol::{GuardKind, PartKind};
use crate::recorder::Recorder;
use crate::searches::Search;
use crate::syntax::{callee_in, is_member, last_name, object_of, root_of, unwrap};

const EQUALITIES: [BinaryOp; 4] = [op!("==="), op!("!=="), op!("=="), op!("!=")];

/// The other comparisons. `in` is not here: `"key" in proxy;` is how a test sets off a trap.
const RELATIONS: [BinaryOp; 5] = [op!("<"), op!("<="), op!(">"), op!(">="), op!("instanceof")];

/// Guards what any part does with its operands, wherever in the claim it stands.
pub fn guard_operands(node: &Expr, recorder: &mut Recorder) {
    match node {
        Expr::Bin(BinExpr { op: op!("&&") | op!("||"), left: condition, .. })
        | Expr::Unary(UnaryExpr { op: op!("!"), arg: condition, .. })
        | Expr::Cond(CondExpr { test: condition, .. }) => {
            guard_condition(condition, recorder, None)
        }
        Expr::Call(CallExpr { callee: Callee::Expr(callee), args, .. }) => {
            if unwrap(callee).is_ident_ref_to("Boolean")
                && let Some(ExprOrSpread { spread: None, expr }) = args.first()
            {
                guard_condition(expr, recorder, None);
            }
        }
        Expr::Seq(SeqExpr { exprs, .. }) => {
            exprs.iter().rev().skip(1).rev().for_each(|each| guard_dropped(each, recorder));
        }
        Expr::Bin(binary) if EQUALITIES.contains(&binary.op) => guard_identity(binary, recorder),
        _ => {}
    }
}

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
                let store = callee_in(node).filter(|it| is_look_up(it)).and_then(object_of);
                let mut parts = vec![Some(span), store.map(Spanned::span)];
                parts.extend(search.into_iter().flat_map(|search| search.parts));
                let kind = search.map_or(GuardKind::Condition, |_| GuardKind::Answer);
                recorder.guard(kind, span, &parts);
            }
            _ => {}
        }
    }
}

/// Guards an expression whose truth decides: the claim, an `if` test, or the answer to a search.
/// `is_result` is true where its value is also what the assertion receives.
pub fn guard_verdict(verdict: &Expr, recorder: &mut Recorder, is_result: bool) {
    let mut todo = vec![(verdict, is_result)];
    while let Some((node, is_result)) = todo.pop() {
        match unwrap(node) {
            Expr::Bin(BinExpr { op, left, right, .. }) if op.may_short_circuit() => {
                if *op == op!("||") && is_text(right, recorder) {
                    recorder.guard(GuardKind::Truthy, unwrap(right).span(), &[]);
                }
                todo.extend([(&**right, is_result), (left, is_result && *op == op!("&&"))]);
            }
            Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => todo.push((arg, false)),
            Expr::Cond(CondExpr { test, cons, alt, .. }) => {
                todo.extend([(&**alt, is_result), (cons, is_result), (test, false)]);
            }
            Expr::Seq(SeqExpr { exprs, .. }) => {
                let Some(last) = exprs.last().map(|last| unwrap(last)) else { continue };
                if is_text(last, recorder) {
                    recorder.guard(GuardKind::Explanation, last.span(), &[]);
                }
                todo.push((last, is_result));
            }
            Expr::Assign(AssignExpr { span, op, left, right }) => {
                let value = first_operand_of(right);
                let is_literal =
                    kind_of(value) == PartKind::Literal && recorder.table.covers(value.span());
                if *op == op!("=") && left.is_simple() && is_literal {
                    recorder.guard(GuardKind::Assignment, *span, &[]);
                }
            }
            node => guard_deciding_call(node, recorder, is_result),
        }
    }
}

fn guard_deciding_call(node: &Expr, recorder: &mut Recorder, is_result: bool) {
    let call = node.as_await_expr().map_or(node, |awaited| unwrap(&awaited.arg));
    let Some(callee) = callee_in(call) else { return };
    let findings = recorder.findings;
    let is_expect = |node| findings.role_of(node) == Some(Role::Expect);
    let span = node.span();
    if is_expect(call) {
        recorder.guard(GuardKind::Expectation, call.span(), &[]);
    } else if is_member(callee) && is_expect(root_of(callee)) {
        if is_result {
            recorder.guard(GuardKind::Matcher, span, &[Some(span)]);
        }
    } else if last_name(callee) == Some("filter") {
        recorder.guard(GuardKind::Filter, span, &[Some(span)]);
    }
}

/// Guards an expression whose value nothing receives: a statement, or the `a` of `(a, b)`.
pub fn guard_dropped(expression: &Expr, recorder: &mut Recorder) {
    let whole = unwrap(expression);
    if whole.span_lo() < recorder.guards.try_end {
        return;
    }
    let mut node = whole;
    let is_comparison = loop {
        match node {
            Expr::Bin(BinExpr { op, right, .. }) if op.may_short_circuit() => node = unwrap(right),
            Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => node = unwrap(arg),
            Expr::Bin(BinExpr { op, .. }) => {
                break EQUALITIES.contains(op) || RELATIONS.contains(op);
            }
            _ => break recorder.findings.role_of(node) == Some(Role::Comparison),
        }
    };
    if is_comparison {
        recorder.guard(GuardKind::Dropped, whole.span(), &[]);
    }
}

/// `roles !== ["admin"]` and `ratio !== NaN` are true of every value.
fn guard_identity(node: &BinExpr, recorder: &mut Recorder) {
    let (left, right) = (unwrap(&node.left), unwrap(&node.right));
    let is_nan = |side: &Expr| side.is_ident_ref_to("NaN") && recorder.table.covers(side.span());
    let is_fresh = |side| is_written_out(side) && !is_primitive(side);

    if is_nan(left) || is_nan(right) {
        recorder.guard(GuardKind::Nan, node.span, &[]);
    } else if is_fresh(left) || is_fresh(right) {
        // `==` converts a literal when the other side is a primitive: `"a" == ["a"]`.
        let other = [Some(if is_fresh(right) { left } else { right }.span())];
        let is_strict = matches!(node.op, op!("===") | op!("!=="));
        recorder.guard(GuardKind::Fresh, node.span, if is_strict { &[] } else { &other });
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

/// `state = "done" && count === 1` assigns the whole `&&`, and the literal is its first operand.
fn first_operand_of(expression: &Expr) -> &Expr {
    let mut node = unwrap(expression);
    while let Some(logical) = node.as_bin().filter(|it| it.op.may_short_circuit()) {
        node = unwrap(&logical.left);
    }
    node
}
