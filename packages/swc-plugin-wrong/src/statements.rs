//! Puts a `try` around the statement that a call makes up.

use rustc_hash::FxHashMap;
use swc_core::common::util::take::Take;
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::{CatchClause, Expr, Stmt};

use crate::emit;
use crate::syntax::unwrap;

#[derive(Default)]
pub struct Statements {
    /// By the span of the call.
    pending: FxHashMap<Span, CatchClause>,
}

impl Statements {
    pub fn wrap(&mut self, call: Span, handler: CatchClause) {
        self.pending.insert(call, handler);
    }

    /// Does nothing unless the call, with any `await` or `return`, is the whole of the statement.
    #[inline(never)]
    pub fn flush(&mut self, statement: &mut Stmt) {
        let whole = match statement {
            Stmt::Expr(it) => Some(&*it.expr),
            Stmt::Return(it) => it.arg.as_deref(),
            _ => None,
        };
        if let Some(handler) = whole.and_then(|it| self.pending.remove(&awaited(it))) {
            *statement = emit::tried(statement.take(), handler);
        }
    }
}

fn awaited(node: &Expr) -> Span {
    match unwrap(node) {
        Expr::Await(it) => awaited(&it.arg),
        inner => inner.span(),
    }
}
