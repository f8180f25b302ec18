//! `assert(() => a > 1)` becomes `assert((r) => (r[2] = a) > 1, void 0, site)`.

use swc_core::ecma::ast::{CallExpr, ExprOrSpread};

use crate::accidents::{Standing, guard_verdict};
use crate::bodies::{Returns, record_body};
use crate::callees::{Callee, Owner};
use crate::emit;
use crate::file_text::FileText;
use crate::protocol::Form;
use crate::recorder::{Recorder, Use};
use crate::source::Source;
use crate::syntax::{Body, FunctionLiteral, is_function_literal, unwrap};
use crate::table::Table;

/// The position of the first function written in place, among those where a block may stand.
pub fn block_position(args: &[ExprOrSpread], callee: &Callee) -> Option<usize> {
    let is_block = |argument: &ExprOrSpread| is_function_literal(unwrap(&argument.expr));
    callee.block_at.iter().copied().find(|&at| args.get(at).is_some_and(is_block))
}

pub fn rewrite_block(call: &mut CallExpr, callee: &Callee, at: usize, source: &mut Source) {
    let block = call.args.get_mut(at).and_then(|argument| FunctionLiteral::of(&mut argument.expr));
    let Some(mut block) = block.filter(|it| can_take_record(it, callee, source.code)) else {
        return;
    };
    let Some(body) = block.body() else { return };
    let Some(table) = Table::of(body.span(), call.span, source.code) else {
        return;
    };

    let record = source.variables.stem.clone();
    let mut recorder = Recorder::new(table, source, callee, &record);
    match body {
        Body::Block(_) => _ = record_body(body, &mut recorder, Returns::Claim),
        Body::Expression(claim) => {
            guard_verdict(claim, &mut recorder, Standing::alone(claim, true));
            recorder.part_for(claim, Use::Implied);
        }
    }

    if recorder.has_stores {
        for _ in block.parameters().len()..callee.block_arity {
            block.add_parameter(recorder.variables.fresh());
        }
        // Somebody else's `assert` gives no record, and nor does a block that calls itself.
        if callee.owner == Owner::Unsure || block.is_named() {
            emit::prepend(&mut block, emit::ensure_record(&record));
        }
        block.add_parameter(record);
    }
    emit::append(call, callee.arity, [emit::string(&recorder.site(Form::BlockAt(at)))]);
}

/// The runtime refuses generators and unexpected parameters, and `arguments` would see the record.
fn can_take_record(block: &FunctionLiteral, callee: &Callee, code: &FileText) -> bool {
    let parameters = block.parameters();
    let may_use_arguments = matches!(block, FunctionLiteral::Function(_))
        && code.text_of(block.span()).is_none_or(|text| text.contains("arguments"));
    !block.is_generator()
        && parameters.len() <= callee.block_arity
        && !parameters.iter().any(|parameter| parameter.is_rest())
        && !may_use_arguments
}
