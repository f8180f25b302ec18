//! `&&`, `||` and `??`. Each store costs compile time, so those that others imply are left out:
//! `a === b && f()` becomes `(r[3] = a) === (r[4] = b) && f()`. Nor is the `a && b` of
//! `a && b && c` stored, since coverage would count one more branch.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use crate::policy::{is_written_out, kind_of};
use crate::protocol::PartKind;
use crate::recorder::{Recorder, Use};
use crate::syntax::unwrap;

pub fn record_logical(node: &mut BinExpr, recorder: &mut Recorder) {
    // The left side tells whether the right ran, and if it did, it has the value of the whole.
    let follows_from_whole = recorder.worked_out != node.span && is_known(&node.left, recorder);
    record_operand(&mut node.left, recorder);
    if follows_from_whole {
        recorder.part_for(&mut node.right, Use::Implied);
    } else {
        record_operand(&mut node.right, recorder);
    }
}

fn record_operand(operand: &mut Expr, recorder: &mut Recorder) {
    if !follows_from_operands(operand, recorder) {
        return recorder.part(operand);
    }
    recorder.worked_out = unwrap(operand).span();
    recorder.part_for(operand, Use::Implied);
}

/// `===`, `!==`, `!` and the logicals run no code, so they finish when their operands do.
fn follows_from_operands(expression: &Expr, recorder: &Recorder) -> bool {
    let operands: &[&Expr] = match unwrap(expression) {
        Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => &[arg],
        Expr::Bin(BinExpr { op: op!("===") | op!("!=="), left, right, .. }) => &[left, right],
        Expr::Bin(BinExpr { op, left, right, .. })
            if op.may_short_circuit() && !is_written_out(unwrap(left)) =>
        {
            &[left, right]
        }
        _ => &[],
    };
    recorder.has_room_for(1)
        && operands.iter().all(|operand| is_known(operand, recorder))
        && operands.iter().any(|operand| !is_written_out(unwrap(operand)))
}

fn is_known(expression: &Expr, recorder: &Recorder) -> bool {
    let node = unwrap(expression);
    recorder.table.covers(node.span()) && kind_of(node) != PartKind::Function
}
