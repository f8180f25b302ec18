//! `assert(a > 1)` becomes `assert((r = [], (r[2] = a) > 1), void 0, site, r)`.

use swc_core::common::util::take::Take;
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::{CallExpr, Expr, Ident};

use crate::accidents::{Standing, guard_verdict};
use crate::callees::{Callee, Owner};
use crate::emit;
use crate::protocol::{COPY_HOOK, Form};
use crate::recorder::{Recorder, Use};
use crate::source::Source;
use crate::syntax::{as_member, unwrap};
use crate::table::Table;

/// What the runtime needs to explain a plain claim.
pub struct Evidence {
    site: String,
    /// A claim with nothing to store has none.
    pub record: Option<Ident>,
}

impl Evidence {
    pub fn arguments(&self) -> impl Iterator<Item = Expr> {
        [emit::string(&self.site)].into_iter().chain(self.record.as_ref().map(emit::name))
    }
}

/// Returns the name of the record, which is not declared yet.
pub fn rewrite_plain(call: &mut CallExpr, callee: &Callee, source: &mut Source) -> Option<Ident> {
    let claim = &mut call.args.first_mut()?.expr;
    let evidence = record_plain(claim, call.span, callee, call.callee.as_expr()?, source)?;
    emit::append(call, callee.arity, evidence.arguments());
    evidence.record
}

/// `hook_owner` is the function that has the copy hook.
pub fn record_plain(
    claim: &mut Expr,
    call: Span,
    callee: &Callee,
    hook_owner: &Expr,
    source: &mut Source,
) -> Option<Evidence> {
    let table = Table::of(unwrap(claim).span(), call, source.code)?;
    let record = source.variables.fresh();
    let mut recorder = Recorder::new(table, source, callee, &record);
    // `assert("reached")` is how a test counts an assertion.
    guard_verdict(claim, &mut recorder, Standing::new(true, true));
    // The hook that explains `node:assert` is not given the claim, and finds it in the record.
    recorder.part_for(claim, if callee.owner == Owner::Node { Use::Always } else { Use::Implied });
    let site = recorder.site(Form::Plain);
    if !recorder.has_stores {
        return Some(Evidence { site, record: None });
    }

    let owner = if recorder.uses_hook { spelled_again(hook_owner) } else { None };
    let start = emit::array(owner.map(|owner| Some(emit::property(owner, COPY_HOOK))));
    *claim = emit::sequence([emit::assign(&record, start), claim.take()]);
    Some(Evidence { site, record: Some(record) })
}

/// A second `a` or `a.b.c`. Anything more might have effects.
pub fn spelled_again(expression: &Expr) -> Option<Expr> {
    let node = unwrap(expression);
    if let Expr::Ident(name) = node {
        return Some(emit::name(name));
    }
    let member = as_member(node)?;
    Some(emit::property(spelled_again(&member.obj)?, &member.prop.as_ident()?.sym))
}
