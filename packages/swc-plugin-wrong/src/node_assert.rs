//! `node:assert` keeps its call, and so its verdict and its error. Only the message is ours:
//! `assert(a > 1, why)` becomes `assert((r = [], r[1] = (r[2] = a) > 1), explain(why, site, r))`.

use std::mem::take;

use rustc_hash::FxHashMap;
use swc_core::common::{DUMMY_SP, Span, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::callees::Callee;
use crate::emit;
use crate::origins::Importer;
use crate::plain::record_plain;
use crate::protocol::NODE_ASSERT_HOOK;
use crate::source::Source;

pub struct NodeAsserts<'a> {
    runtime: &'a str,
    /// Our hook's name and the scope of `require`, by the statement that loaded `node:assert`.
    hooks: FxHashMap<Span, (Ident, SyntaxContext)>,
}

impl<'a> NodeAsserts<'a> {
    pub fn new(runtime: &'a str) -> Self {
        Self { runtime, hooks: FxHashMap::default() }
    }

    /// Returns the name of the record, which is not declared yet.
    pub fn rewrite(
        &mut self,
        call: &mut CallExpr,
        callee: &Callee,
        importer: Importer,
        source: &mut Source,
    ) -> Option<Ident> {
        let hook = match self.hooks.get(&importer.statement) {
            Some((hook, _)) => hook.clone(),
            None => source.variables.fresh(),
        };
        let claim = &mut call.args.first_mut()?.expr;
        let evidence = record_plain(claim, call.span, callee, &emit::name(&hook), source)?;

        let why = call.args.drain(1..).next().map_or_else(emit::nothing, |why| *why.expr);
        let message = emit::call(emit::name(&hook), [why].into_iter().chain(evidence.arguments()));
        call.args.push(message.into());
        self.hooks.insert(importer.statement, (hook, importer.require));
        evidence.record
    }

    /// Loads the runtime just before `node:assert`, and in the same way.
    pub fn flush(mut self, program: &mut Program) {
        if !self.hooks.is_empty() {
            program.visit_mut_with(&mut self);
        }
    }

    fn require_before(&mut self, statement: Span) -> Option<Stmt> {
        let (hook, scope) = self.hooks.remove(&statement)?;
        let require = Ident::new("require".into(), DUMMY_SP, scope);
        let required = emit::required(&require, self.runtime, NODE_ASSERT_HOOK);
        Some(emit::variables([(hook, Some(required))]))
    }

    fn import_before(&mut self, statement: Span) -> Option<ModuleItem> {
        let (hook, _) = self.hooks.remove(&statement)?;
        Some(emit::import_as(NODE_ASSERT_HOOK, hook, self.runtime))
    }
}

impl VisitMut for NodeAsserts<'_> {
    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        for mut item in take(items) {
            items.extend(match &item {
                ModuleItem::ModuleDecl(ModuleDecl::Import(it)) => self.import_before(it.span),
                _ => self.require_before(item.span()).map(Into::into),
            });
            item.visit_mut_with(self);
            items.push(item);
        }
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        if self.hooks.is_empty() {
            return;
        }
        for mut statement in take(statements) {
            statements.extend(self.require_before(statement.span()));
            statement.visit_mut_with(self);
            statements.push(statement);
        }
    }
}
