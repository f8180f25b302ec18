//! Guards each answer that nothing receives.

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use crate::ast_versions::{ArrowBlock, ArrowBody};
use crate::callees::Role;
use crate::policy::{is_comparison, is_question};
use crate::protocol::GuardKind;
use crate::recorder::Recorder;
use crate::searches::Search;
use crate::syntax::{arguments_of, callee_in, is_member, last_name, unwrap};

/// Guards an expression whose value nothing receives: a statement, or the `a` of `(a, b)`.
pub fn guard_dropped(expression: &Expr, recorder: &mut Recorder, kind: GuardKind) {
    let whole = unwrap(expression);
    if whole.span_lo() < recorder.guards.try_end {
        return;
    }
    let mut todo = vec![whole];
    while let Some(node) = todo.pop().map(unwrap) {
        match node {
            _ if is_answer(node, recorder) => return recorder.guard(kind, whole.span(), &[]),
            Expr::Bin(BinExpr { op, right, .. }) if op.may_short_circuit() => todo.push(right),
            Expr::Cond(CondExpr { cons, alt, .. }) => todo.extend([&**alt, cons]),
            Expr::Seq(SeqExpr { exprs, .. }) => todo.extend(exprs.iter().map(|each| &**each)),
            Expr::Await(AwaitExpr { arg, .. })
            | Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => todo.push(arg),
            _ if matches!(callee_in(node).and_then(last_name), Some("forEach" | "map")) => {
                guard_loop(node, recorder);
            }
            _ => {}
        }
    }
}

/// `forEach`, or a `map` whose own value is dropped, drops all that its callback returns.
pub fn guard_loop(call: &Expr, recorder: &mut Recorder) {
    let statements = match callback_of(call) {
        Some(Callback::Statements(statements)) => statements,
        Some(Callback::Returns(it)) => return guard_dropped(it, recorder, GuardKind::Looped),
        None => return,
    };
    for statement in statements_in(statements, false) {
        match statement {
            Stmt::Expr(it) => guard_dropped(&it.expr, recorder, GuardKind::Dropped),
            Stmt::Return(ReturnStmt { arg: Some(returned), .. }) => match unwrap(returned) {
                // It reads as the block's own `return false`, and ends only one call.
                Expr::Lit(Lit::Bool(it)) => recorder.guard(GuardKind::Looped, it.span, &[]),
                returned => guard_dropped(returned, recorder, GuardKind::Looped),
            },
            _ => {}
        }
    }
}

/// A search's callback that has braces and no `return` says no to every item.
pub fn guard_unanswered(callback: Span, body: &[Stmt], search: &Search, recorder: &mut Recorder) {
    let answers = |it: &&Stmt| matches!(it, Stmt::Return(ReturnStmt { arg: Some(_), .. }));
    if !statements_in(body, true).iter().any(answers) {
        let [_, receiver] = search.parts;
        recorder.guard(GuardKind::Unanswered, callback, &[receiver]);
    }
}

/// True for what is there only for its truth. A callback with statements may be there for those.
fn is_answer(node: &Expr, recorder: &Recorder) -> bool {
    if let Expr::Bin(binary) = node {
        return is_comparison(binary.op);
    }
    if let Some(role) = recorder.findings.role_of(node) {
        return role != Role::Expect;
    }
    callee_in(node).is_some_and(|callee| is_member(callee) && is_question(callee))
        && !matches!(callback_of(node), Some(Callback::Statements(_)))
}

enum Callback<'a> {
    Statements(&'a [Stmt]),
    Returns(&'a Expr),
}

fn callback_of(call: &Expr) -> Option<Callback<'_>> {
    match unwrap(&arguments_of(call).first().filter(|it| it.spread.is_none())?.expr) {
        Expr::Arrow(arrow) => match &*arrow.body {
            ArrowBlock(block) => Some(Callback::Statements(&block.stmts)),
            ArrowBody::Expr(returned) => Some(Callback::Returns(returned)),
            _ => None,
        },
        Expr::Fn(it) => Some(Callback::Statements(&it.function.body.as_ref()?.stmts)),
        _ => None,
    }
}

/// A function's own statements, in order. An `else if` ladder nests without limit, so this is a loop.
fn statements_in(body: &[Stmt], enters_try: bool) -> Vec<&Stmt> {
    let mut statements = Vec::new();
    let mut todo: Vec<_> = body.iter().rev().collect();
    while let Some(statement) = todo.pop() {
        statements.push(statement);
        match statement {
            Stmt::Block(block) => todo.extend(block.stmts.iter().rev()),
            Stmt::If(IfStmt { cons, alt, .. }) => {
                todo.extend(alt.as_deref());
                todo.push(cons);
            }
            Stmt::Switch(switch) => {
                todo.extend(switch.cases.iter().flat_map(|case| &case.cons).rev());
            }
            Stmt::Try(it) => {
                let handler = it.handler.as_ref().map(|handler| &handler.body);
                let blocks = [enters_try.then_some(&it.block), handler, it.finalizer.as_ref()];
                todo.extend(blocks.into_iter().flatten().flat_map(|block| &block.stmts).rev());
            }
            Stmt::For(ForStmt { body, .. })
            | Stmt::ForIn(ForInStmt { body, .. })
            | Stmt::ForOf(ForOfStmt { body, .. })
            | Stmt::While(WhileStmt { body, .. })
            | Stmt::DoWhile(DoWhileStmt { body, .. })
            | Stmt::Labeled(LabeledStmt { body, .. })
            | Stmt::With(WithStmt { body, .. }) => todo.push(body),
            _ => {}
        }
    }
    statements
}
