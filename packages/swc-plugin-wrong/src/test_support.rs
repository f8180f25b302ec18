//! The unit tests' runner, texts and nodes. The parity tests cover all that needs a parser.
//!
//! Rust's own runner is part of the standard library, and adding it to the one that `.ci/rust`
//! builds would have every dependency compiled again. So the tests are marked `#[test_case]`.

use std::any::type_name;
use std::process::{ExitCode, Termination};

use swc_core::common::{BytePos, DUMMY_SP, Span};
use swc_core::ecma::ast::{Expr, Ident};

use crate::emit;
use crate::file_text::FileText;

pub trait Test {
    fn run(&self);
}

impl<Function: Fn() -> Outcome, Outcome: Termination> Test for Function {
    fn run(&self) {
        println!("test {}", type_name::<Function>());
        assert_eq!(self().report(), ExitCode::SUCCESS);
    }
}

/// The first test that fails aborts the run.
pub fn run(tests: &[&dyn Test]) {
    assert!(!tests.is_empty());
    tests.iter().for_each(|test| test.run());
    println!("{} tests passed", tests.len());
}

/// SWC numbers the bytes of all files in one series, so a file does not begin at 0.
const START: u32 = 100;

pub fn file(text: &str) -> FileText {
    FileText::new(text.into(), BytePos(START))
}

/// The span of these bytes of a `file`.
pub fn span(from: u32, to: u32) -> Span {
    Span::new(BytePos(START + from), BytePos(START + to))
}

pub fn ident(name: &str) -> Ident {
    Ident::new_no_ctxt(name.into(), DUMMY_SP)
}

/// `a.b.c`
pub fn dotted(names: &str) -> Expr {
    let mut names = names.split('.');
    let root = ident(names.next().unwrap_or_default());
    names.fold(root.into(), emit::property)
}
