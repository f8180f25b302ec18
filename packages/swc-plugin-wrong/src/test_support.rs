//! Texts and nodes for the unit tests. The parity tests cover all that needs a parser.

use swc_core::common::{BytePos, DUMMY_SP, Span};
use swc_core::ecma::ast::{Expr, Ident};

use crate::emit;
use crate::file_text::FileText;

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
