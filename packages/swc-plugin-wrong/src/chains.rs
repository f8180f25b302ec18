//! Optional chains. A store around `a?.b` would end the chain `a?.b.c`, so the chain is split.

use std::iter::successors;
use std::mem::replace;

use swc_core::common::Spanned;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use crate::calls::record_link;
use crate::emit;
use crate::policy::{has_namespace, is_written_out};
use crate::recorder::Recorder;
use crate::syntax::{continues_chain, inner_of, is_member, is_optional, unwrap_mut};
use crate::table::Slot;

/// `a?.b.c` becomes `unless_nullish(r[3] = a, (r[2] = r[3].b).c)`: plain links behind one test.
/// Any other member or call needs no such care.
pub fn record_chain(node: &mut Expr, recorder: &mut Recorder) {
    let Some(links) = links_to_split(node, recorder) else {
        return record_link(node, recorder);
    };
    make_plain(node, links);
    record_link(node, recorder);

    if let Some(object) = object_of_head(node, links)
        && let Some(at) = slot_of(object)
    {
        let read_back = || emit::slot(&recorder.record, at);
        let stored = replace(object, read_back());
        *node = emit::unless_nullish(stored, read_back(), node.take());
    }
}

/// How many links lead from `node` in to the nearest `?.` member, if the chain should be split.
fn links_to_split(node: &Expr, recorder: &Recorder) -> Option<usize> {
    if !continues_chain(node) {
        return None;
    }
    let links: Vec<_> =
        successors(Some(node), |link| inner_of(link).filter(|_| continues_chain(link))).collect();
    let (head, rest) = links.split_last()?;
    let has_inner_part = rest.iter().any(|link| is_member(link));
    // `o.m?.()` cannot be taken apart without losing its `this`.
    let has_optional_call = links.iter().any(|link| !is_member(link) && is_optional(link));
    if !has_inner_part || has_optional_call || !is_member(head) {
        return None;
    }

    // The split reads the head's object back, so every level down to it must get its store.
    let object = inner_of(head)?;
    let can_split = recorder.has_room_for(links.len())
        && links.iter().chain([&object]).all(|each| recorder.table.covers(each.span()))
        && !links.iter().any(|link| has_namespace(link, &recorder.findings.bindings))
        && !is_written_out(object);
    can_split.then_some(links.len())
}

/// `a?.b!.c` becomes `a.b.c`.
fn make_plain(link: &mut Expr, links: usize) {
    let Expr::OptChain(OptChainExpr { span, base, .. }) = link else { return };
    *link = match &mut **base {
        OptChainBase::Member(member) => Expr::Member(MemberExpr { span: *span, ..member.take() }),
        OptChainBase::Call(call) => Expr::Call(CallExpr { span: *span, ..call.take().into() }),
        _ => return,
    };
    let Some(inner) = inner_of_plain(link) else { return };
    *inner = unwrap_mut(inner).take();
    if links > 1 {
        make_plain(inner, links - 1);
    }
}

fn inner_of_plain(link: &mut Expr) -> Option<&mut Expr> {
    match link {
        Expr::Member(MemberExpr { obj: inner, .. })
        | Expr::Call(CallExpr { callee: Callee::Expr(inner), .. }) => Some(inner),
        _ => None,
    }
}

/// The `r[3] = a` of `(r[2] = (r[3] = a).b).c`, found through the stores around the links.
fn object_of_head(node: &mut Expr, links: usize) -> Option<&mut Expr> {
    match node {
        Expr::Seq(copied) => object_of_head(copied.exprs.first_mut()?, links),
        Expr::Assign(store) => object_of_head(&mut store.right, links),
        _ if links > 1 => object_of_head(inner_of_plain(node)?, links - 1),
        _ => inner_of_plain(node),
    }
}

/// The slot that `r[3] = a` wrote, or that `(r[3] = a, …, r[3])` did.
fn slot_of(stored: &Expr) -> Option<Slot> {
    match stored {
        Expr::Seq(copied) => slot_of(copied.exprs.first()?),
        Expr::Assign(store) => {
            let index = &store.left.as_simple()?.as_member()?.prop.as_computed()?.expr;
            Some(index.as_lit()?.as_num()?.value as Slot)
        }
        _ => None,
    }
}
