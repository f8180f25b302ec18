//! Rewrites each claim so that its one evaluation records the value of every part.
//!
//! This is a port of babel-plugin-wrong, and a module has the name of its twin there. Those with no
//! twin supply what Babel and JavaScript give for free: `ast_versions`, `bindings` and `file_text`.

// The unit tests have their own runner, which `test_support` explains, and never reach the entry.
#![cfg_attr(
    test,
    feature(custom_test_frameworks),
    test_runner(test_support::run),
    allow(dead_code)
)]

#[cfg(feature = "swc-1-15")]
extern crate swc_core_1_15 as swc_core;

mod accidents;
mod ast_versions;
mod bindings;
mod blocks;
mod bodies;
mod callees;
mod calls;
mod chains;
mod declarations;
mod dropped;
mod emit;
mod expects;
mod file_text;
mod find;
mod fixed;
mod foreign;
mod forgotten;
mod guards;
mod literals;
mod logicals;
mod node_assert;
mod operands;
mod options;
mod origins;
mod plain;
mod policy;
mod protocol;
mod recorder;
mod rewrite;
mod searches;
mod source;
mod statements;
mod strip;
mod syntax;
mod table;
#[cfg(test)]
mod test_support;
mod variables;

use swc_core::common::errors::HANDLER;
use swc_core::common::{Spanned, SyntaxContext};
use swc_core::ecma::ast::Program;
use swc_core::plugin::metadata::TransformPluginProgramMetadata;

use crate::file_text::FileText;
use crate::options::Options;
use crate::rewrite::rewrite_assertions;

#[cfg_attr(not(test), swc_core::plugin::plugin_transform)]
fn wrong(mut program: Program, metadata: TransformPluginProgramMetadata) -> Program {
    match Options::read(metadata.get_transform_plugin_config().as_deref()) {
        Ok(options) => {
            if let Some(code) = FileText::fetch(program.span(), &metadata.source_map) {
                let unresolved = SyntaxContext::empty().apply_mark(metadata.unresolved_mark);
                rewrite_assertions(&mut program, &code, &options, unresolved);
            }
        }
        Err(problem) => HANDLER.with(|errors| errors.err(&format!("swc-plugin-wrong: {problem}"))),
    }
    program
}
