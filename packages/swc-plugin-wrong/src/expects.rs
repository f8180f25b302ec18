//! `expect` keeps its call, and so its verdict, its count and its error. The runtime is offered
//! what it returns, and may exchange that for an object whose matcher adds the parts to a failure:
//!
//! ```text
//! expect(a.b).not.toBe(1)
//! globalThis.Object((
//!   r = [], r.x = expect(r[1] = (r[2] = a).b).not,
//!   globalThis.$wrongExpect?.(r, "toBe", site, expect), r.x
//! )).toBe(1)
//! ```
//!
//! `Object` changes nothing. It keeps a line without a semicolon from running into a parenthesis.

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use crate::callees::MATCHER;
use crate::emit;
use crate::plain::spelled_again;
use crate::policy::is_written_out;
use crate::protocol::{COPY_HOOK, EXPECT_HOOK, Form};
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
    let argument = expect.args.first_mut().filter(|it| has_parts(it))?;
    // A snapshot matcher finds its own call in the stack, and reports a failure without throwing.
    if matcher.contains("Snapshot") {
        return None;
    }
    let value = unwrap_mut(&mut argument.expr);
    let table = Table::of(value.span(), expect.span, source.code)?;

    let record = source.variables.fresh();
    let unresolved = source.unresolved;
    let mut recorder = Recorder::new(table, source, &MATCHER, &record);
    recorder.part_for(value, Use::Implied);
    if !recorder.has_stores {
        return None;
    }
    *value = recorder.store(1, value.take());

    let hook = || emit::global(EXPECT_HOOK, unresolved);
    let start = recorder.uses_hook.then(|| Some(emit::optional_property(hook(), COPY_HOOK)));
    let site = emit::string(&recorder.site(Form::Plain));
    let evidence = [emit::name(&record), emit::string(&matcher), site, expect_again];
    let offer = emit::optional_call(hook(), evidence);
    let exchanged = emit::exchange(&record, *member.obj.take(), offer);
    let steps = [emit::assign(&record, emit::array(start))].into_iter().chain(exchanged);
    *member.obj = emit::call(emit::global("Object", unresolved), [emit::sequence(steps)]);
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

/// Has the file load the runtime, which defines the hook, in the way that it loads other modules.
pub fn load_runtime(program: &mut Program, source: &mut Source) {
    // Whatever defines those globals has loaded it.
    if !source.options.globals.is_empty() {
        return;
    }
    let runtime = &source.options.runtime;
    let require = Ident::new("require".into(), DUMMY_SP, source.unresolved);
    let required = Some(emit::require_if_able(&require, runtime));
    let required = emit::variables([(source.variables.fresh(), required)]);
    match program {
        Program::Module(Module { body, .. }) => {
            let is_module = body.iter().any(is_import_or_export);
            let first = if is_module { emit::bare_import(runtime) } else { required.into() };
            emit::insert_first_item(body, first);
        }
        Program::Script(Script { body, .. }) => emit::insert_first(body, required),
        _ => {}
    }
}

/// TypeScript's `import a = require("a")` and `export = a` are CommonJS.
fn is_import_or_export(item: &ModuleItem) -> bool {
    item.as_module_decl().is_some_and(|it| {
        !(it.is_ts_import_equals() || it.is_ts_export_assignment() || it.is_ts_namespace_export())
    })
}
