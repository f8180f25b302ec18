//! `every`, `some`, `find` and `filter` take a promise from their predicate for true.

use swc_core::atoms::Atom;
use swc_core::common::util::take::Take;
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::Expr;

use crate::emit;
use crate::policy::{is_search, is_written_out};
use crate::protocol::{GuardKind, WATCH_HOOK};
use crate::recorder::{Recorder, Use};
use crate::syntax::{callee_in, last_name, object_of, unwrap};

pub struct Search {
    method: Atom,
    /// The call and its receiver. They tell whether the search waits for promises.
    pub parts: [Option<Span>; 2],
}

/// Comes before the call's receiver is recorded.
pub fn search_of(call: &Expr, recorder: &mut Recorder) -> Option<Search> {
    let callee = callee_in(call).filter(|callee| recorder.guards.is_on && is_search(callee))?;
    let receiver = object_of(callee).map(Spanned::span);
    recorder.guards.reserve(receiver);
    Some(Search { method: last_name(callee)?.into(), parts: [Some(call.span()), receiver] })
}

/// An argument that may be an async function, as in `xs.every(f)` and `_.every(xs, f)`.
pub fn is_predicate(argument: &Expr, at: usize) -> bool {
    at < 2
        && match unwrap(argument) {
            Expr::Arrow(arrow) => arrow.is_async,
            Expr::Fn(it) => it.function.is_async,
            node => !is_written_out(node),
        }
}

/// Nothing can be stored from inside such a function, so the runtime may exchange it for one that
/// watches what it returns: `f` becomes `(r.x = r[4] = f, r[0]?.watch(r, 4, 3, "every"), r.x)`.
pub fn record_predicate(argument: &mut Expr, at: usize, search: &Search, recorder: &mut Recorder) {
    let [call, receiver] = search.parts;
    let predicate = unwrap(argument).span();
    recorder.guard(GuardKind::Predicate, predicate, &[Some(predicate), call, receiver]);
    recorder.part_for(argument, Use::Always);
    let slots = [Some(predicate), receiver].map(|part| recorder.guards.slot_of(part));
    if at > 0 || slots.contains(&0) {
        return;
    }

    recorder.uses_hook = true;
    let record = &recorder.outer_record;
    let [slot, receiver_slot] = slots.map(emit::number);
    let args = [emit::name(record), slot, receiver_slot, emit::string(&search.method)];
    let watch = emit::optional_method_call(emit::slot(record, 0), WATCH_HOOK, args);
    *argument = emit::sequence(emit::exchange(record, argument.take(), watch));
}
