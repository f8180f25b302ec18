//! Which children of each kind of expression are parts.

use swc_core::ecma::ast::*;

use crate::calls::{record_arguments, record_callee};
use crate::chains::record_chain;
use crate::literals::record_contents;
use crate::logicals::record_logical;
use crate::policy::{kind_of, may_be_undeclared};
use crate::protocol::PartKind;
use crate::recorder::Recorder;
use crate::syntax::unwrap;

/// Rewrites a node's operands in the order they run. Any other node is recorded whole.
pub fn record_operands(node: &mut Expr, recorder: &mut Recorder) {
    match kind_of(node) {
        PartKind::Literal => return record_contents(node, recorder),
        PartKind::Value if !node.is_tpl() => return,
        _ => {}
    }
    match node {
        Expr::Member(_) | Expr::SuperProp(_) | Expr::Call(_) | Expr::OptChain(_) => {
            record_chain(node, recorder);
        }
        Expr::New(NewExpr { callee, args, .. }) => {
            record_callee(callee, recorder);
            record_arguments(args.as_deref_mut().unwrap_or_default(), recorder, false, None);
        }
        Expr::TaggedTpl(TaggedTpl { tag, tpl, .. }) => {
            record_callee(tag, recorder);
            tpl.exprs.iter_mut().for_each(|each| recorder.part(each));
        }
        Expr::Tpl(Tpl { exprs, .. }) | Expr::Seq(SeqExpr { exprs, .. }) => {
            exprs.iter_mut().for_each(|each| recorder.part(each));
        }
        Expr::Bin(binary) if binary.op.may_short_circuit() => record_logical(binary, recorder),
        Expr::Bin(BinExpr { left, right, .. }) => {
            if !left.is_private_name() {
                recorder.part(left);
            }
            recorder.part(right);
        }
        Expr::Cond(CondExpr { test, cons, alt, .. }) => {
            recorder.part(test);
            recorder.part(cons);
            recorder.part(alt);
        }
        Expr::Unary(unary) if needs_reference(unary, recorder) => {}
        Expr::Unary(UnaryExpr { arg: operand, .. })
        | Expr::Await(AwaitExpr { arg: operand, .. })
        | Expr::Yield(YieldExpr { arg: Some(operand), .. })
        | Expr::Assign(AssignExpr { right: operand, .. }) => recorder.part(operand),
        _ => {}
    }
}

/// `delete o.k` needs the property, and `delete (r[1] = o.k)` would give it a value.
fn needs_reference(unary: &UnaryExpr, recorder: &Recorder) -> bool {
    match unary.op {
        op!("delete") => true,
        op!("typeof") => may_be_undeclared(unwrap(&unary.arg), &recorder.findings.bindings),
        _ => false,
    }
}
