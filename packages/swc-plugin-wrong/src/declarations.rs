//! Declares each record of a plain claim where a `var` lives for just one run of the call. A node
//! does not know its parents here, so this is also the walk that makes the edits.

use std::mem::replace;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::ast_versions::{ArrowBlock, ArrowBody, FunctionBody, bare_accessor};
use crate::emit;
use crate::source::Source;

/// Offers each call to `rewrite`, outermost first, and declares the name that it returns.
pub fn walk(
    program: &mut Program,
    source: &mut Source,
    rewrite: impl FnMut(&mut Expr, &mut Source) -> Option<Ident>,
) {
    program.visit_mut_with(&mut Declarations { source, rewrite, names: None });
}

struct Declarations<'a, 'source, Rewrite> {
    source: &'a mut Source<'source>,
    rewrite: Rewrite,
    /// What the nearest owner must declare: the function, static block or program that can hold a
    /// `var`. A parameter's default and a field's value have none.
    names: Option<Vec<Ident>>,
}

impl<Rewrite: FnMut(&mut Expr, &mut Source) -> Option<Ident>> Declarations<'_, '_, Rewrite> {
    /// Walks the inside of the owner at `span`, and returns the `var` that must begin it.
    fn in_owner(&mut self, span: Span, walk: impl FnOnce(&mut Self)) -> Option<Stmt> {
        let names = Vec::from_iter(self.source.variables.take_declared_in(span));
        let outer = self.names.replace(names);
        walk(self);
        let names = replace(&mut self.names, outer).filter(|names| !names.is_empty())?;
        Some(emit::variables(names.into_iter().map(|name| (name, None))))
    }

    fn in_statements(&mut self, span: Span, statements: &mut Vec<Stmt>) {
        if let Some(declaration) = self.in_owner(span, |it| statements.visit_mut_with(it)) {
            emit::insert_first(statements, declaration);
        }
    }

    fn without_owner(&mut self, inside: &mut impl VisitMutWith<Self>) {
        let outer = self.names.take();
        inside.visit_mut_with(self);
        self.names = outer;
    }

    /// Kept out of `visit_mut_expr`, whose frame is on the stack once for each level of nesting.
    #[inline(never)]
    fn visit_call(&mut self, call: &mut Expr) {
        match ((self.rewrite)(call, self.source), &mut self.names) {
            (Some(record), Some(names)) => names.push(record),
            // A place with no owner cannot hold `await` or `yield`, so an arrow function serves:
            // `assert(…)` becomes `((r) => assert(…))()`.
            (Some(record), None) => {
                call.visit_mut_children_with(self);
                *call = emit::call(emit::arrow(record, call.take()), []);
                return;
            }
            _ => {}
        }
        call.visit_mut_children_with(self);
    }
}

impl<Rewrite: FnMut(&mut Expr, &mut Source) -> Option<Ident>> VisitMut
    for Declarations<'_, '_, Rewrite>
{
    fn visit_mut_expr(&mut self, node: &mut Expr) {
        match node {
            Expr::Call(_) => self.visit_call(node),
            _ => node.visit_mut_children_with(self),
        }
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        statement.visit_mut_children_with(self);
        self.source.statements.flush(statement);
    }

    fn visit_mut_script(&mut self, script: &mut Script) {
        self.in_statements(DUMMY_SP, &mut script.body);
    }

    /// The body of a module, or of a namespace.
    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        if let Some(declaration) = self.in_owner(DUMMY_SP, |it| items.visit_mut_children_with(it)) {
            emit::insert_first_item(items, declaration.into());
        }
    }

    fn visit_mut_static_block(&mut self, block: &mut StaticBlock) {
        self.in_statements(DUMMY_SP, &mut block.body.stmts);
    }

    fn visit_mut_function(&mut self, function: &mut Function) {
        function.decorators.visit_mut_with(self);
        self.without_owner(&mut function.params);
        if let Some(body) = &mut function.body {
            self.in_statements(function.span, &mut body.stmts);
        }
    }

    fn visit_mut_constructor(&mut self, constructor: &mut Constructor) {
        self.without_owner(&mut constructor.params);
        if let Some(body) = &mut constructor.body {
            self.in_statements(DUMMY_SP, &mut body.stmts);
        }
    }

    fn visit_mut_arrow_expr(&mut self, arrow: &mut ArrowExpr) {
        self.without_owner(&mut arrow.params);
        match &mut *arrow.body {
            ArrowBlock(body) => self.in_statements(arrow.span, &mut body.stmts),
            // `() => x` becomes `() => { var r; return x; }`.
            ArrowBody::Expr(returned) => {
                // Coverage leaves out a statement that maps to nowhere.
                let span = returned.span();
                if let Some(declaration) =
                    self.in_owner(arrow.span, |it| returned.visit_mut_with(it))
                {
                    let mut returned = ReturnStmt { span, arg: Some(returned.take()) }.into();
                    self.source.statements.flush(&mut returned);
                    let mut body = FunctionBody { span, ..Default::default() };
                    body.stmts.extend([declaration, returned]);
                    *arrow.body = ArrowBlock(body);
                }
            }
            _ => {}
        }
    }

    fn visit_mut_prop(&mut self, property: &mut Prop) {
        let Some((key, parameter, body)) = bare_accessor(property) else {
            return property.visit_mut_children_with(self);
        };
        key.visit_mut_with(self);
        if let Some(parameter) = parameter {
            self.without_owner(parameter);
        }
        self.in_statements(DUMMY_SP, &mut body.stmts);
    }

    fn visit_mut_class_prop(&mut self, field: &mut ClassProp) {
        field.decorators.visit_mut_with(self);
        field.key.visit_mut_with(self);
        self.without_owner(&mut field.value);
    }

    fn visit_mut_private_prop(&mut self, field: &mut PrivateProp) {
        field.decorators.visit_mut_with(self);
        self.without_owner(&mut field.value);
    }

    fn visit_mut_auto_accessor(&mut self, field: &mut AutoAccessor) {
        field.decorators.visit_mut_with(self);
        field.key.visit_mut_with(self);
        self.without_owner(&mut field.value);
    }

    fn visit_mut_ts_type(&mut self, _: &mut TsType) {}
}
