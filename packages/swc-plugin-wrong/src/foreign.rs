//! A function is truthy, so Node's `assert` and Chai's pass any block.

use swc_core::common::errors::HANDLER;
use swc_core::ecma::ast::*;

use crate::callees::Owner;
use crate::syntax::{FunctionLiteral, unwrap};

const FROM_NODE: &str = "Wrong: this assert comes from node:assert, which never runs a block, so \
    it always passes. Use Wrong's assert, or give this one the claim itself: assert(claim).";

const FROM_ELSEWHERE: &str = "Wrong: this assert is not Wrong's, and never runs a block, so it \
    always passes. Import assert from Wrong. If a set-up file makes it global, list \"assert\" in \
    the option globals.";

pub fn refuse_block(call: &mut CallExpr, owner: Owner) {
    // A string from outside the call is an inlined enum member.
    let is_explanation = |argument: &ExprOrSpread| match (argument.spread, unwrap(&argument.expr)) {
        (None, Expr::Lit(Lit::Str(text))) => call.span.contains(text.span),
        _ => false,
    };
    let at = usize::from(call.args.first().is_some_and(is_explanation));
    if let Some(ExprOrSpread { spread: None, expr }) = call.args.get_mut(at)
        && FunctionLiteral::of(expr).is_some_and(|block| block.parameters().is_empty())
    {
        let refusal = if owner == Owner::Node { FROM_NODE } else { FROM_ELSEWHERE };
        HANDLER.with(|errors| errors.struct_span_err(call.span, refusal).emit());
    }
}
