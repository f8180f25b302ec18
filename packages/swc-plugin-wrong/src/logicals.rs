//! `&&`, `||` and `??`. Each store costs compile time, so those that others imply are left out:
//! `a === b && f()` becomes `(r[3] = a) === (r[4] = b) && f()`.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use crate::policy::{is_written_out, kind_of};
use crate::protocol::Kind;
use crate::recorder::{Recorder, Use};
use crate::syntax::unwrap;

pub fn record_logical(node: &mut BinExpr, recorder: &mut Recorder) {
    let implied_if = |is_implied| if is_implied { Use::Implied } else { Use::Operand };
    // The left side tells whether the right ran, and if it did, it has the value of the whole.
    let right_use = implied_if(is_known(&node.left, recorder));
    let left_use = implied_if(follows_from_operands(&node.left, recorder));
    recorder.part_for(&mut node.left, left_use);
    recorder.part_for(&mut node.right, right_use);
}

/// `===`, `!==` and `!` run no code and never throw, so they finish when their operands do.
fn follows_from_operands(expression: &Expr, recorder: &Recorder) -> bool {
    let operands: &[&Expr] = match unwrap(expression) {
        Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => &[arg],
        Expr::Bin(BinExpr { op: op!("===") | op!("!=="), left, right, .. }) => &[left, right],
        _ => &[],
    };
    recorder.has_room_for(1)
        && operands.iter().all(|operand| is_known(operand, recorder))
        && operands.iter().any(|operand| !is_written_out(unwrap(operand)))
}

fn is_known(expression: &Expr, recorder: &Recorder) -> bool {
    let node = unwrap(expression);
    recorder.table.covers(node.span()) && kind_of(node) != Kind::Function
}
