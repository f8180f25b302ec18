//! The ways in which a claim can pass by accident. Each gets a guard, for the runtime to check.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use crate::callees::Role;
use crate::dropped::{guard_dropped, guard_loop};
use crate::fixed::{guard_identity, guard_literal, guard_sought, is_truthy};
use crate::forgotten::{guard_compared, guard_condition, guard_operator, guard_property};
use crate::policy::{gives_index, is_equality, kind_of};
use crate::protocol::{GuardKind, PartKind};
use crate::recorder::Recorder;
use crate::syntax::{callee_in, is_member, last_name, root_of, unwrap};

/// Guards what any part does with its operands, wherever in the claim it stands.
pub fn guard_operands(node: &Expr, recorder: &mut Recorder) {
    if !recorder.guards.is_on {
        return;
    }
    if let Some(converted) = converted_by(node) {
        return guard_condition(converted, recorder, None);
    }
    match node {
        Expr::Bin(BinExpr { op: op!("??"), .. }) => {}
        Expr::Bin(BinExpr { op: op!("&&") | op!("||"), left: condition, .. })
        | Expr::Cond(CondExpr { test: condition, .. }) => {
            guard_condition(condition, recorder, None)
        }
        Expr::Seq(SeqExpr { exprs, .. }) => {
            for each in exprs.iter().rev().skip(1).rev() {
                guard_dropped(each, recorder, GuardKind::Dropped);
            }
        }
        Expr::Bin(binary) => {
            if is_equality(binary.op) {
                guard_identity(binary, recorder);
            }
            guard_operator(binary, recorder);
        }
        _ if is_member(node) => guard_property(node, recorder),
        _ => {
            guard_sought(node, recorder);
            guard_compared(node, recorder);
        }
    }
}

/// The `a` of `!a` and of `Boolean(a)`.
fn converted_by(node: &Expr) -> Option<&Expr> {
    match node {
        Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => Some(arg),
        Expr::Call(CallExpr { callee: Callee::Expr(callee), args, .. })
            if unwrap(callee).is_ident_ref_to("Boolean") =>
        {
            args.first().filter(|it| it.spread.is_none()).map(|it| &*it.expr)
        }
        _ => None,
    }
}

/// How an expression whose truth decides came to stand there.
#[derive(Clone, Copy)]
pub struct Standing {
    /// Its value is also what the assertion receives.
    pub is_result: bool,
    /// Some other test decides, so text or a number may stand for true: `ok && "done"`.
    pub is_label: bool,
    pub is_after_comma: bool,
}

impl Standing {
    pub fn new(is_result: bool, is_label: bool) -> Self {
        Self { is_result, is_label, is_after_comma: false }
    }

    /// `() => 1` and `!1` stand for a boolean, and `() => "a === b"` does not.
    pub fn alone(node: &Expr, is_result: bool) -> Self {
        Self::new(is_result, matches!(unwrap(node), Expr::Lit(Lit::Num(_))))
    }
}

/// Guards an expression whose truth decides: the claim, an `if` test, or the answer to a search.
pub fn guard_verdict(verdict: &Expr, recorder: &mut Recorder, standing: Standing) {
    let mut todo = vec![(verdict, standing)];
    while let Some((node, standing)) = todo.pop() {
        let (node, is_result) = (unwrap(node), standing.is_result);
        if let Some(converted) = converted_by(node) {
            todo.push((converted, Standing::alone(converted, false)));
            continue;
        }
        match node {
            Expr::Bin(BinExpr { op, left, right, .. }) if op.may_short_circuit() => {
                let (is_and, is_label) = (*op == op!("&&"), *op != op!("||"));
                todo.push((right, Standing::new(is_result, is_label)));
                todo.push((left, Standing::new(is_result && is_and, is_label)));
            }
            Expr::Cond(CondExpr { test, cons, alt, .. }) => {
                let is_label = !is_truthy(cons, recorder) || !is_truthy(alt, recorder);
                let branch = Standing::new(is_result, is_label);
                todo.extend([(&**alt, branch), (cons, branch)]);
                todo.push((test, Standing::alone(test, false)));
            }
            Expr::Seq(SeqExpr { exprs, .. }) => {
                let standing = Standing { is_result, is_label: false, is_after_comma: true };
                todo.extend(exprs.last().map(|last| (&**last, standing)));
            }
            Expr::Assign(AssignExpr { span, op, left, right }) => {
                let value = first_operand_of(right);
                let is_literal =
                    kind_of(value) == PartKind::Literal && recorder.table.covers(value.span());
                if *op == op!("=") && left.is_simple() && is_literal {
                    recorder.guard(GuardKind::Assignment, *span, &[]);
                }
            }
            _ => {
                guard_literal(node, recorder, standing);
                guard_deciding_call(node, recorder, is_result);
            }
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
    } else if gives_index(callee) {
        recorder.guard(GuardKind::Index, span, &[Some(span)]);
    } else if last_name(callee) == Some("forEach") {
        guard_loop(call, recorder);
    }
}

/// `state = "done" && count === 1` assigns the whole `&&`, and the literal is its first operand.
fn first_operand_of(expression: &Expr) -> &Expr {
    let mut node = unwrap(expression);
    while let Some(logical) = node.as_bin().filter(|it| it.op.may_short_circuit()) {
        node = unwrap(&logical.left);
    }
    node
}
