//! The parts of a member or a call: its object, its key, its callee and its arguments.

use swc_core::common::Spanned;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use crate::bodies::record_callback;
use crate::emit;
use crate::literals::record_spread;
use crate::policy::{has_namespace, is_iterator, is_mutator, is_written_out, kind_of};
use crate::protocol::PartKind;
use crate::recorder::Recorder;
use crate::searches::{Search, is_predicate, record_predicate, search_of};
use crate::syntax::{FunctionLiteral, as_member_mut, continues_chain, is_member, unwrap_mut};

pub fn record_link(link: &mut Expr, recorder: &mut Recorder) {
    if is_member(link) {
        record_member(link, recorder, false);
    } else {
        record_call(link, recorder);
    }
}

fn record_member(node: &mut Expr, recorder: &mut Recorder, is_mutated: bool) {
    if let Expr::SuperProp(SuperPropExpr { prop: SuperProp::Computed(key), .. }) = node {
        return recorder.part(&mut key.expr);
    }
    let is_value = !has_namespace(node, &recorder.findings.bindings);
    let is_joined = continues_chain(node);
    let Some(member) = as_member_mut(node) else { return };
    if is_value {
        let object = unwrap_mut(&mut member.obj);
        if is_joined {
            record_joined(object, recorder);
        } else if is_mutated && !is_written_out(object) {
            record_mutated(object, recorder);
        } else {
            recorder.part(object);
        }
    }
    if let MemberProp::Computed(key) = &mut member.prop {
        recorder.part(&mut key.expr);
    }
}

fn record_call(node: &mut Expr, recorder: &mut Recorder) {
    let is_joined = continues_chain(node);
    let search = search_of(node, recorder);
    let (callee, args) = match node {
        Expr::Call(CallExpr { callee: Callee::Expr(callee), args, .. }) => (callee, args),
        Expr::Call(CallExpr { callee: Callee::Super(callee), args, .. }) => {
            recorder.table.add(PartKind::Callee, callee.span);
            return record_arguments(args, recorder, false, None);
        }
        Expr::OptChain(chain) => match &mut *chain.base {
            OptChainBase::Call(OptCall { callee, args, .. }) => (callee, args),
            _ => return,
        },
        _ => return,
    };
    let callee = unwrap_mut(callee);
    let takes_callback = is_iterator(callee);
    if is_joined && !is_member(callee) {
        recorder.table.add(PartKind::Callee, callee.span());
        record_joined(callee, recorder);
    } else {
        record_callee(callee, recorder);
    }
    record_arguments(args, recorder, takes_callback, search.as_ref());
}

/// In `f?.(x).y`, a store around `f?.(x)` would end the chain. Only what is inside is recorded.
fn record_joined(link: &mut Expr, recorder: &mut Recorder) {
    if recorder.table.add(PartKind::Link, link.span()).is_some() {
        recorder.deeper(|recorder| record_link(link, recorder));
    }
}

/// A method keeps its `this`: `o.m` becomes `(r[2] = o).m`, never `(r[1] = o.m)`.
pub fn record_callee(callee: &mut Expr, recorder: &mut Recorder) {
    let node = unwrap_mut(callee);
    if recorder.table.add(PartKind::Callee, node.span()).is_none() {
        return;
    }
    match kind_of(node) {
        PartKind::Member => record_member(node, recorder, is_mutator(node)),
        // A bare name stays bare, for `eval` and `require`.
        PartKind::Name | PartKind::Value => {}
        _ => recorder.part(node),
    }
}

pub fn record_arguments(
    args: &mut [ExprOrSpread],
    recorder: &mut Recorder,
    takes_callback: bool,
    search: Option<&Search>,
) {
    for (at, ExprOrSpread { spread, expr: argument }) in args.iter_mut().enumerate() {
        if spread.is_some() {
            record_spread(argument, recorder);
            continue;
        }
        match FunctionLiteral::of(argument) {
            Some(mut it) if takes_callback && !it.is_async() && !it.is_generator() => {
                record_callback(&mut it, recorder, search);
            }
            _ => match search.filter(|_| is_predicate(argument, at)) {
                Some(search) => record_predicate(argument, at, search, recorder),
                None => recorder.part(argument),
            },
        }
    }
}

/// `jobs` becomes `(r[4] = jobs, r[3] = r[0]?.(r[4]), r[4])`, which leaves a copy in slot 3.
fn record_mutated(receiver: &mut Expr, recorder: &mut Recorder) {
    let Some(copy_slot) = recorder.table.add(PartKind::Copy, receiver.span()) else { return };
    let read_back = || emit::slot(&recorder.record, copy_slot + 1);
    let (copy, read_back) = (emit::copy(&recorder.outer_record, read_back()), read_back());
    recorder.uses_hook = true;
    recorder.part(receiver);
    *receiver = emit::sequence([receiver.take(), recorder.store(copy_slot, copy), read_back]);
}
