//! `expect` keeps its call, and so its verdict, its count and its error. The runtime is offered
//! what it returns, and may exchange that for an object whose matcher adds the parts to a failure:
//!
//! ```text
//! expect(a.b).not.toBe(c)
//! globalThis.Object((
//!   r = [, site], r.x = expect(r[2] = (r[3] = a).b).not,
//!   globalThis.$wrongExpect?.(r, "toBe", r[1], expect), r.x
//! )).toBe(r[4] = c)
//! ```
//!
//! `Object` changes nothing. It keeps a line without a semicolon from running into a parenthesis.
//! An argument may throw before there is a matcher to fail, so the statement is put in a `try`.

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use crate::callees::MATCHER;
use crate::emit;
use crate::plain::spelled_again;
use crate::policy::is_written_out;
use crate::protocol::{COPY_HOOK, EXPECT_HOOK, Form, NODE_ASSERT_HOOK, PartKind, THROW_HOOK};
use crate::recorder::{Recorder, Use};
use crate::source::Source;
use crate::syntax::{unwrap, unwrap_mut};
use crate::table::Table;

/// Returns the name of the record, which is not declared yet, if it changed the call.
pub fn rewrite_expect(call: &mut CallExpr, source: &mut Source) -> Option<Ident> {
    let member = unwrap_mut(call.callee.as_mut_expr()?).as_mut_member()?;
    let matcher = member.prop.as_ident()?.sym.clone();
    let expect = call_at_root(&mut member.obj)?;
    let expect_again = spelled_again(expect.callee.as_expr()?)?;
    // A snapshot matcher finds its own call in the stack, and reports a failure without throwing.
    if matcher.contains("Snapshot") {
        return None;
    }
    let table = Table::of(call.span, call.span, source.code)?;

    let record = source.variables.fresh();
    let unresolved = source.unresolved;
    let mut recorder = Recorder::new(table, source, &MATCHER, &record);
    recorder.table.add(PartKind::Expect, call.span);
    // The arguments themselves are stored last, since they say nothing new unless one has parts.
    let mut stores = Vec::new();
    for argument in expect.args.iter_mut().take(1).chain(&mut call.args) {
        if has_parts(argument) && recorder.table.covers(unwrap(&argument.expr).span()) {
            let (slot, value) = (recorder.table.next_slot(), unwrap_mut(&mut argument.expr));
            recorder.part_for(value, Use::Implied);
            stores.push((slot, value));
        }
    }
    if !recorder.has_stores {
        return None;
    }
    for (slot, value) in stores {
        *value = recorder.store(slot, value.take());
    }

    let hook = || emit::global(EXPECT_HOOK, unresolved);
    let copy_hook = recorder.uses_hook.then(|| emit::optional_property(hook(), COPY_HOOK));
    let start = emit::array([copy_hook, Some(emit::string(&recorder.site(Form::Plain)))]);
    let evidence =
        [emit::name(&record), emit::string(&matcher), emit::slot(&record, 1), expect_again];
    let exchanged =
        emit::exchange(&record, *member.obj.take(), emit::optional_call(hook(), evidence));
    let steps = [emit::assign(&record, start)].into_iter().chain(exchanged);
    *member.obj = emit::call(emit::global("Object", unresolved), [emit::sequence(steps)]);

    let error = &source.variables.stem;
    let notice = emit::optional_method_call(hook(), THROW_HOOK, [error, &record].map(emit::name));
    source.statements.wrap(call.span, emit::rethrow(error, notice));
    Some(record)
}

/// The `expect(a)` of `expect(a).resolves.not`.
fn call_at_root(node: &mut Expr) -> Option<&mut CallExpr> {
    match unwrap_mut(node) {
        Expr::Member(member) => call_at_root(&mut member.obj),
        root => root.as_mut_call(),
    }
}

/// The matcher has shown all that a literal or a function holds.
fn has_parts(argument: &ExprOrSpread) -> bool {
    argument.spread.is_none() && !is_written_out(unwrap(&argument.expr))
}

/// Has the file load the runtime, in the way that it loads other modules, and call it, which defines
/// the hook. A bundler would drop an import that nothing uses.
pub fn load_runtime(program: &mut Program, source: &mut Source) {
    // Whatever defines those globals has loaded it.
    if !source.options.globals.is_empty() {
        return;
    }
    let runtime = &source.options.runtime;
    let is_module = program.as_module().is_some_and(|it| it.body.iter().any(is_module_syntax));
    let imported = is_module.then(|| source.variables.fresh());
    let start = match &imported {
        Some(name) => emit::call(emit::name(name), []),
        None => {
            let require = Ident::new("require".into(), DUMMY_SP, source.unresolved);
            let required = emit::required(&require, runtime, NODE_ASSERT_HOOK);
            emit::if_able_to_require(&require, emit::call(required, []))
        }
    };
    let start = emit::variables([(source.variables.fresh(), Some(start))]);
    match program {
        Program::Module(Module { body, .. }) => {
            emit::insert_first_item(body, start.into());
            if let Some(name) = imported {
                emit::insert_first_item(body, emit::import_as(NODE_ASSERT_HOOK, name, runtime));
            }
        }
        Program::Script(Script { body, .. }) => emit::insert_first(body, start),
        _ => {}
    }
}

/// A CommonJS file in TypeScript may import and export types, and has `import a =` and `export =`.
fn is_module_syntax(item: &ModuleItem) -> bool {
    match item.as_module_decl() {
        Some(ModuleDecl::Import(it)) => !it.type_only,
        Some(ModuleDecl::ExportNamed(it)) => !it.type_only,
        Some(ModuleDecl::ExportAll(it)) => !it.type_only,
        Some(ModuleDecl::ExportDecl(it)) => !is_type(&it.decl),
        Some(ModuleDecl::ExportDefaultDecl(_) | ModuleDecl::ExportDefaultExpr(_)) => true,
        _ => false,
    }
}

fn is_type(declaration: &Decl) -> bool {
    match declaration {
        Decl::TsInterface(_) | Decl::TsTypeAlias(_) => true,
        Decl::Class(it) => it.declare,
        Decl::Fn(it) => it.declare,
        Decl::Var(it) => it.declare,
        Decl::TsEnum(it) => it.declare,
        Decl::TsModule(it) => it.declare,
        _ => false,
    }
}
