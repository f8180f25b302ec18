//! Function bodies: blocks with statements, and callbacks inside claims.

use std::mem::replace;

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use crate::accidents::{Standing, guard_verdict};
use crate::dropped::{guard_dropped, guard_unanswered};
use crate::emit;
use crate::forgotten::guard_condition;
use crate::policy::is_written_out;
use crate::protocol::{GuardKind, PartKind};
use crate::recorder::{Recorder, Use};
use crate::searches::Search;
use crate::syntax::{Body, FunctionLiteral, unwrap_mut};
use crate::table::Slot;

/// What a function returns.
#[derive(Clone, Copy)]
pub enum Returns<'a> {
    Claim,
    AnswerTo(&'a Search),
    Value,
}

/// Each call counts itself and starts a record of its own, so no value is left from the one before:
/// `(n) => n < 4` becomes `(n) => { var c; return r[5] = -~r[5], c = r[6] = [], c[8] = …; }`.
pub fn record_callback(
    callback: &mut FunctionLiteral,
    recorder: &mut Recorder,
    search: Option<&Search>,
) {
    let span = callback.span();
    // A `callback` entry must have its `body`, and `() => Color.Red` may have been inlined.
    let Some(body) = callback.body().filter(|it| recorder.table.covers(it.span())) else { return };
    let Some(count_slot) = recorder.table.add(PartKind::Callback, span) else { return };
    let record = recorder.variables.fresh();
    recorder.variables.declare_in_callback(record.clone(), span);

    let outer = replace(&mut recorder.record, record.clone());
    let record_slot = record_body(body, recorder, search.map_or(Returns::Value, Returns::AnswerTo));
    recorder.record = outer;
    if let (Some(search), Some(Body::Block(block))) = (search, callback.body()) {
        guard_unanswered(span, &block.stmts, search, recorder);
    }

    let Some(record_slot) = record_slot else { return };
    let start_record = emit::assign(&record, recorder.store(record_slot, emit::array([])));
    let count = emit::count(&recorder.record, count_slot);
    emit::prepend(callback, emit::sequence([count, start_record]));
}

/// Returns the slot of the `body` entry.
pub fn record_body(body: Body, recorder: &mut Recorder, returns: Returns) -> Option<Slot> {
    let slot = recorder.table.add(PartKind::Body, body.span())?;
    match body {
        Body::Block(block) => record_statements(&mut block.stmts, recorder, returns),
        Body::Expression(returned) => record_returned(returned, recorder, returns),
    }
    Some(slot)
}

fn record_returned(returned: &mut Expr, recorder: &mut Recorder, returns: Returns) {
    let node = unwrap_mut(returned);
    if recorder.table.add(PartKind::Return, node.span()).is_some() {
        match returns {
            Returns::Claim => guard_verdict(node, recorder, Standing::new(true, true)),
            Returns::AnswerTo(search) => {
                guard_verdict(node, recorder, Standing::new(false, true));
                guard_condition(node, recorder, Some(search));
            }
            Returns::Value => {}
        }
        recorder.part_for(node, Use::Always);
    }
}

/// A step is an `if` test or a variable's first value. It explains a throw or a `return false`.
fn record_step(step: &mut Expr, recorder: &mut Recorder) {
    let node = unwrap_mut(step);
    if !is_written_out(node) && recorder.table.add(PartKind::Step, node.span()).is_some() {
        recorder.part(node);
    }
}

fn record_variables(variables: &mut [VarDeclarator], recorder: &mut Recorder) {
    for init in variables.iter_mut().filter_map(|each| each.init.as_mut()) {
        record_step(init, recorder);
    }
}

/// An `else if` ladder nests without limit, and every `return` must be found, so this is a loop.
fn record_statements(statements: &mut [Stmt], recorder: &mut Recorder, returns: Returns) {
    // The next statement is the last.
    let mut todo: Vec<_> = statements.iter_mut().rev().collect();
    let outer = recorder.table.bounds;
    while let Some(statement) = todo.pop() {
        recorder.table.bounds = statement.span();
        match statement {
            Stmt::Return(ReturnStmt { arg: Some(it), .. }) => {
                record_returned(it, recorder, returns)
            }
            Stmt::Decl(Decl::Var(it)) => record_variables(&mut it.decls, recorder),
            Stmt::Decl(Decl::Using(it)) => record_variables(&mut it.decls, recorder),
            Stmt::Expr(it) => guard_dropped(&it.expr, recorder, GuardKind::Dropped),
            Stmt::If(IfStmt { test, cons, alt, .. }) => {
                guard_verdict(test, recorder, Standing::alone(test, false));
                guard_condition(test, recorder, None);
                record_step(test, recorder);
                todo.extend(alt.as_deref_mut());
                todo.push(cons);
            }
            Stmt::Block(block) => todo.extend(block.stmts.iter_mut().rev()),
            Stmt::Switch(switch) => {
                todo.extend(switch.cases.iter_mut().flat_map(|case| &mut case.cons).rev());
            }
            Stmt::Try(it) => {
                if recorder.table.add(PartKind::Try, it.block.span).is_some() {
                    recorder.guards.try_end = recorder.guards.try_end.max(it.block.span.hi);
                }
                let handler = it.handler.as_mut().map(|handler| &mut handler.body);
                let blocks = [Some(&mut it.block), handler, it.finalizer.as_mut()];
                todo.extend(blocks.into_iter().flatten().flat_map(|block| &mut block.stmts).rev());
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
    recorder.table.bounds = outer;
}
