//! The nodes that the rewrite adds. They have no position, so source maps keep to the user's code.
//! SWC's fixer adds the parentheses that they need.
//!
//! No node is cloned. One `Expr::clone` links in the copying of every kind of node, which is a
//! fifteenth of the code that SWC compiles on a cold run.

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;

use crate::ast_versions::ArrowBody;
use crate::protocol::EXCHANGE;
use crate::syntax::{Body, FunctionLiteral, is_directive};
use crate::table::Slot;

pub fn name(name: &Ident) -> Expr {
    Expr::Ident(Ident::new(name.sym.clone(), DUMMY_SP, name.ctxt))
}

pub fn string(value: &str) -> Expr {
    Expr::Lit(Lit::Str(value.into()))
}

pub fn number(value: u32) -> Expr {
    Expr::Lit(Lit::Num(f64::from(value).into()))
}

fn unary(op: UnaryOp, argument: Expr) -> Expr {
    Expr::Unary(UnaryExpr { span: DUMMY_SP, op, arg: argument.into() })
}

fn binary(left: Expr, op: BinaryOp, right: Expr) -> Expr {
    Expr::Bin(BinExpr { span: DUMMY_SP, op, left: left.into(), right: right.into() })
}

fn index(object: Expr, key: Expr) -> MemberExpr {
    let prop = MemberProp::Computed(ComputedPropName { span: DUMMY_SP, expr: key.into() });
    MemberExpr { span: DUMMY_SP, obj: object.into(), prop }
}

pub fn nothing() -> Expr {
    unary(op!("void"), number(0))
}

pub fn array(elements: impl IntoIterator<Item = Option<Expr>>) -> Expr {
    let elems = elements.into_iter().map(|element| element.map(Into::into)).collect();
    Expr::Array(ArrayLit { span: DUMMY_SP, elems })
}

pub fn sequence(expressions: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Seq(SeqExpr { span: DUMMY_SP, exprs: expressions.into_iter().map(Box::new).collect() })
}

fn member(object: Expr, key: &str) -> MemberExpr {
    let prop = MemberProp::Ident(IdentName::new(key.into(), DUMMY_SP));
    MemberExpr { span: DUMMY_SP, obj: object.into(), prop }
}

pub fn property(object: Expr, key: &str) -> Expr {
    Expr::Member(member(object, key))
}

pub fn call(callee: Expr, args: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Call(CallExpr {
        callee: Callee::Expr(callee.into()),
        args: args.into_iter().map(Into::into).collect(),
        ..Default::default()
    })
}

pub fn arrow(param: Ident, body: Expr) -> Expr {
    let body = Box::new(ArrowBody::Expr(body.into()));
    Expr::Arrow(ArrowExpr { params: vec![param.into()], body, ..Default::default() })
}

fn assignment(left: impl Into<AssignTarget>, op: AssignOp, right: Expr) -> Expr {
    Expr::Assign(AssignExpr { span: DUMMY_SP, op, left: left.into(), right: right.into() })
}

pub fn assign(name: &Ident, value: Expr) -> Expr {
    assignment(name.clone(), op!("="), value)
}

/// `record[3]`
pub fn slot(record: &Ident, at: Slot) -> Expr {
    Expr::Member(index(name(record), number(at)))
}

/// `record[3] = value`
pub fn store(record: &Ident, at: Slot, value: Expr) -> Expr {
    assignment(index(name(record), number(at)), op!("="), value)
}

/// `record[3] = -~record[3]`, which counts up from an empty slot.
pub fn count(record: &Ident, at: Slot) -> Expr {
    store(record, at, unary(op!(unary, "-"), unary(op!("~"), slot(record, at))))
}

fn link(optional: bool, base: OptChainBase) -> Expr {
    Expr::OptChain(OptChainExpr { span: DUMMY_SP, optional, base: Box::new(base) })
}

fn call_link(optional: bool, callee: Expr, args: impl IntoIterator<Item = Expr>) -> Expr {
    let (callee, args) = (callee.into(), args.into_iter().map(Into::into).collect());
    link(optional, OptChainBase::Call(OptCall { callee, args, ..Default::default() }))
}

/// `callee?.(args)`
pub fn optional_call(callee: Expr, args: impl IntoIterator<Item = Expr>) -> Expr {
    call_link(true, callee, args)
}

/// `object?.key`
pub fn optional_property(object: Expr, key: &str) -> Expr {
    link(true, OptChainBase::Member(member(object, key)))
}

/// `object?.key(args)`
pub fn optional_method_call(object: Expr, key: &str, args: impl IntoIterator<Item = Expr>) -> Expr {
    call_link(false, optional_property(object, key), args)
}

/// `record[0]?.(receiver)`
pub fn copy(record: &Ident, receiver: Expr) -> Expr {
    optional_call(slot(record, 0), [receiver])
}

/// `record.x = value, hook, record.x`: the value, unless the hook puts another in its place.
pub fn exchange(record: &Ident, value: Expr, hook: Expr) -> [Expr; 3] {
    let held = || member(name(record), EXCHANGE);
    [assignment(held(), op!("="), value), hook, Expr::Member(held())]
}

/// `globalThis.key`
pub fn global(key: &str, unresolved: SyntaxContext) -> Expr {
    property(Ident::new("globalThis".into(), DUMMY_SP, unresolved).into(), key)
}

/// `record = {}.constructor(record)`, which makes a record when the caller gave none. It is
/// `Object(record)` without the global, and `??=` without the branch that coverage would count.
pub fn ensure_record(record: &Ident) -> Expr {
    let object = property(Expr::Object(ObjectLit::default()), "constructor");
    assign(record, call(object, [name(record)]))
}

/// `[, 1][first !== null & again !== void 0] &&= rest`: undefined when the value is nullish, and
/// otherwise `rest`. A conditional would say it better, but coverage would count it as a branch.
pub fn unless_nullish(first: Expr, again: Expr, rest: Expr) -> Expr {
    let null = Expr::Lit(Lit::Null(Null { span: DUMMY_SP }));
    let is_present =
        binary(binary(first, op!("!=="), null), op!("&"), binary(again, op!("!=="), nothing()));
    only_if(is_present, rest)
}

/// `[, 1][test] &&= rest`, for a test that gives 0 or 1.
fn only_if(test: Expr, rest: Expr) -> Expr {
    assignment(index(array([None, Some(number(1))]), test), op!("&&="), rest)
}

/// `[, 1][+(typeof require !== "undefined")] &&= rest`
pub fn if_able_to_require(require: &Ident, rest: Expr) -> Expr {
    let is_able = binary(unary(op!("typeof"), name(require)), op!("!=="), string("undefined"));
    only_if(unary(op!(unary, "+"), is_able), rest)
}

/// `require("source").key`
pub fn required(require: &Ident, source: &str, key: &str) -> Expr {
    property(call(name(require), [string(source)]), key)
}

/// `var name = init, …`
pub fn variables(names: impl IntoIterator<Item = (Ident, Option<Expr>)>) -> Stmt {
    let declarator = |(name, init): (Ident, Option<Expr>)| VarDeclarator {
        span: DUMMY_SP,
        name: name.into(),
        init: init.map(Box::new),
        definite: false,
    };
    let decls = names.into_iter().map(declarator).collect();
    VarDecl { kind: VarDeclKind::Var, decls, ..Default::default() }.into()
}

/// `catch (error) { throw (notice, error); }`
pub fn rethrow(error: &Ident, notice: Expr) -> CatchClause {
    let throw = ThrowStmt { span: DUMMY_SP, arg: sequence([notice, name(error)]).into() };
    CatchClause { span: DUMMY_SP, param: Some(error.clone().into()), body: block(throw.into()) }
}

/// `{ try { statement } handler }`. Coverage finds a branch by the block, and does not count one.
pub fn tried(statement: Stmt, handler: CatchClause) -> Stmt {
    let (span, handler) = (statement.span(), Some(handler));
    let inner = TryStmt { span: DUMMY_SP, block: block(statement), handler, finalizer: None };
    BlockStmt { span, ..block(inner.into()) }.into()
}

fn block(only: Stmt) -> BlockStmt {
    BlockStmt { stmts: vec![only], ..Default::default() }
}

/// `import { imported as local } from "source"`
pub fn import_as(imported: &str, local: Ident, source: &str) -> ModuleItem {
    let imported = Some(ModuleExportName::Ident(Ident::new_no_ctxt(imported.into(), DUMMY_SP)));
    let specifier = ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false };
    let specifiers = vec![specifier.into()];
    let src = Box::new(source.into());
    ModuleItem::ModuleDecl(ModuleDecl::Import(ImportDecl {
        specifiers,
        src,
        ..ImportDecl::dummy()
    }))
}

/// Adds arguments after the `arity` that are the user's, with `void 0` for any left out.
pub fn append(call: &mut CallExpr, arity: usize, args: impl IntoIterator<Item = Expr>) {
    while call.args.len() < arity {
        call.args.push(nothing().into());
    }
    call.args.extend(args.into_iter().map(Into::into));
}

/// Makes `first` the first thing that a function does.
pub fn prepend(function: &mut FunctionLiteral, first: Expr) {
    match function.body() {
        Some(Body::Block(block)) => {
            let statement = ExprStmt { span: DUMMY_SP, expr: first.into() };
            insert_first(&mut block.stmts, statement.into());
        }
        Some(Body::Expression(returned)) => {
            // Coverage finds a function by where its body starts.
            let span = returned.span();
            *returned = sequence([first, returned.take()]);
            returned.set_span(span);
        }
        None => {}
    }
}

/// Directives are statements here, and `var r; "use strict"` would not be strict.
pub fn insert_first(statements: &mut Vec<Stmt>, first: Stmt) {
    let directives = statements.iter().take_while(|each| is_directive(each)).count();
    statements.insert(directives, first);
}

/// `insert_first` for a module or a namespace.
pub fn insert_first_item(items: &mut Vec<ModuleItem>, first: ModuleItem) {
    let directives = items.iter().map_while(ModuleItem::as_stmt).take_while(|it| is_directive(it));
    items.insert(directives.count(), first);
}
