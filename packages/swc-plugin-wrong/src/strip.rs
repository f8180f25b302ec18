//! The `strip` option: takes out the claims, and the imports that only they needed.

use rustc_hash::FxHashSet;
use swc_core::common::errors::HANDLER;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use crate::emit;
use crate::find::Findings;
use crate::options::{OWN_MODULES, Options};
use crate::origins::{Path, origin_of};
use crate::syntax::{unwrap, unwrap_mut};

const VALUE_IS_USED: &str = "Wrong: strip cannot remove this assertion, because its value is used. \
    Make it a statement of its own. In an arrow function, put braces around it.";

pub fn strip(program: &mut Program, findings: &Findings, options: &Options) {
    let mut claims = Claims { findings, has_cut: false };
    program.visit_mut_with(&mut claims);
    if claims.has_cut {
        let mut used = Names::default();
        program.visit_with(&mut used);
        program.visit_mut_with(&mut Imports { findings, options, used: used.read });
    }
}

struct Claims<'a> {
    findings: &'a Findings,
    has_cut: bool,
}

impl Claims<'_> {
    fn is_claim(&self, node: &Expr) -> bool {
        self.findings.assertion_at(node).is_some_and(|it| it.callee.is_strippable)
    }

    /// True for a statement that is only an assertion, with any `await` or `void`.
    fn cuts(&mut self, statement: &Stmt) -> bool {
        let Stmt::Expr(statement) = statement else { return false };
        let mut node = unwrap(&statement.expr);
        while let Expr::Await(AwaitExpr { arg, .. })
        | Expr::Unary(UnaryExpr { op: op!("void"), arg, .. }) = node
        {
            node = unwrap(arg);
        }
        self.has_cut |= self.is_claim(node);
        self.is_claim(node)
    }

    /// Nothing receives this expression's value: `DEV && assert(a)` becomes `DEV && 0`.
    fn discard(&mut self, expression: &mut Expr) {
        let node = unwrap_mut(expression);
        if self.is_claim(node) {
            self.has_cut = true;
            *node = emit::number(0);
        }
        match node {
            Expr::Await(it) => self.discard(&mut it.arg),
            Expr::Bin(it) if it.op.may_short_circuit() => self.discard(&mut it.right),
            Expr::Cond(it) => {
                self.discard(&mut it.cons);
                self.discard(&mut it.alt);
            }
            Expr::Seq(it) => it.exprs.iter_mut().for_each(|each| self.discard(each)),
            _ => {}
        }
    }
}

impl VisitMut for Claims<'_> {
    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        items.retain(|item| !item.as_stmt().is_some_and(|statement| self.cuts(statement)));
        items.visit_mut_children_with(self);
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.retain(|statement| !self.cuts(statement));
        statements.visit_mut_children_with(self);
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        if self.cuts(statement) {
            *statement = EmptyStmt { span: DUMMY_SP }.into();
        } else if let Stmt::Expr(it) = statement {
            self.discard(&mut it.expr);
        }
        statement.visit_mut_children_with(self);
    }

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        if self.is_claim(node) {
            return HANDLER.with(|it| it.struct_span_err(node.span(), VALUE_IS_USED).emit());
        }
        match node {
            Expr::Unary(UnaryExpr { op: op!("void"), arg, .. }) => self.discard(arg),
            Expr::Seq(it) => it.exprs.iter_mut().rev().skip(1).for_each(|each| self.discard(each)),
            _ => {}
        }
        node.visit_mut_children_with(self);
    }
}

#[derive(Default)]
struct Names {
    read: FxHashSet<Id>,
    declared: Vec<Ident>,
}

impl Visit for Names {
    fn visit_ident(&mut self, name: &Ident) {
        self.read.insert(name.to_id());
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.declared.push(name.id.clone());
        name.type_ann.visit_with(self);
    }

    fn visit_import_decl(&mut self, _: &ImportDecl) {}

    fn visit_ts_import_equals_decl(&mut self, import: &TsImportEqualsDecl) {
        import.module_ref.visit_with(self);
    }
}

struct Imports<'a> {
    findings: &'a Findings,
    options: &'a Options,
    used: FxHashSet<Id>,
}

impl Imports<'_> {
    fn is_unused(&self, name: &Ident) -> bool {
        let Some(path) = Path::of(&emit::name(name), None) else { return false };
        let module = origin_of(&path, &self.findings.bindings, 0).and_then(|it| it.module);
        let is_ours = |module| {
            OWN_MODULES.contains(&module) || self.options.modules.iter().any(|it| it == module)
        };
        !self.used.contains(&name.to_id()) && module.is_some_and(is_ours)
    }

    fn is_needed(&self, statement: &Stmt) -> bool {
        let Stmt::Decl(Decl::Var(variables)) = statement else { return true };
        let mut names = Names::default();
        variables.decls.iter().for_each(|each| each.name.visit_with(&mut names));
        names.declared.is_empty() || !names.declared.iter().all(|name| self.is_unused(name))
    }

    /// Takes the unused names out of an import, and returns whether it must stay.
    fn prune(&self, ImportDecl { specifiers, .. }: &mut ImportDecl) -> bool {
        let is_needed =
            specifiers.is_empty() || !specifiers.iter().all(|it| self.is_unused(it.local()));
        specifiers.retain(|it| !(it.is_named() && self.is_unused(it.local())));
        is_needed
    }
}

impl VisitMut for Imports<'_> {
    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        items.retain_mut(|item| match item {
            ModuleItem::ModuleDecl(ModuleDecl::Import(it)) => self.prune(it),
            ModuleItem::ModuleDecl(ModuleDecl::TsImportEquals(it)) => {
                it.is_export || !self.is_unused(&it.id)
            }
            ModuleItem::Stmt(statement) => self.is_needed(statement),
            _ => true,
        });
        items.visit_mut_children_with(self);
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.retain(|statement| self.is_needed(statement));
        statements.visit_mut_children_with(self);
    }
}
