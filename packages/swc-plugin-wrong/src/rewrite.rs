//! Chooses the rewrite for each assertion.

use swc_core::common::SyntaxContext;
use swc_core::ecma::ast::{CallExpr, Expr, Ident, Program};

use crate::blocks::{block_position, rewrite_block};
use crate::callees::{Callee, Owner};
use crate::declarations::walk;
use crate::expects::{load_runtime, rewrite_expect};
use crate::file_text::FileText;
use crate::find::{Assertion, find_assertions};
use crate::foreign::refuse_block;
use crate::node_assert::NodeAsserts;
use crate::options::Options;
use crate::plain::rewrite_plain;
use crate::source::Source;
use crate::statements::Statements;
use crate::strip::strip;
use crate::variables::Variables;

/// The whole pass. `unresolved` is the context that SWC's resolver gave to global names.
pub fn rewrite_assertions(
    program: &mut Program,
    code: &FileText,
    options: &Options,
    unresolved: SyntaxContext,
) {
    if !options.may_hold_claims(&code.text) {
        return;
    }
    if options.strip {
        let findings = find_assertions(program, options, unresolved);
        strip(program, &findings, options);
    }
    let findings = &find_assertions(program, options, unresolved);
    let variables = Variables::new(&code.text);
    let statements = Statements::default();
    let mut source = Source { code, options, findings, variables, statements, unresolved };
    let mut node_asserts = NodeAsserts::new(&options.runtime);
    let mut explains_expect = false;

    walk(program, &mut source, |node: &mut Expr, source: &mut Source| {
        let assertion = findings.assertion_at(node)?;
        let call = node.as_mut_call()?;
        if assertion.callee.owner == Owner::Expect {
            return rewrite_expect(call, source).inspect(|_| explains_expect = true);
        }
        rewrite_assertion(call, assertion, source, &mut node_asserts)
    });
    node_asserts.flush(program);
    if explains_expect {
        load_runtime(program, &mut source);
    }
}

/// Returns the record of a plain claim, which is not declared yet.
fn rewrite_assertion(
    call: &mut CallExpr,
    Assertion { callee, importer }: &Assertion,
    source: &mut Source,
    node_asserts: &mut NodeAsserts,
) -> Option<Ident> {
    if matches!(callee.owner, Owner::Node | Owner::Foreign) {
        refuse_block(call, callee.owner);
    }
    if !has_usual_arguments(call, callee) {
        return None;
    }
    match (callee.owner, block_position(&call.args, callee)) {
        (Owner::Node, None) if source.options.node_assert => {
            node_asserts.rewrite(call, callee, (*importer)?, source)
        }
        (Owner::Node | Owner::Foreign, _) => None,
        (_, Some(at)) => {
            rewrite_block(call, callee, at, source);
            None
        }
        _ if callee.takes_plain => rewrite_plain(call, callee, source),
        _ => None,
    }
}

/// Other calls are the runtime's to judge. A call that was rewritten before has too many.
fn has_usual_arguments(call: &CallExpr, callee: &Callee) -> bool {
    (1..=callee.arity).contains(&call.args.len())
        && call.args.iter().all(|argument| argument.spread.is_none())
}
