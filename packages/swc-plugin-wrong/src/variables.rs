//! The names that the rewrite adds.

use rustc_hash::FxHashMap;
use swc_core::common::{DUMMY_SP, Mark, Span, SyntaxContext};
use swc_core::ecma::ast::Ident;

use crate::protocol::NAME_STEM;

pub struct Variables {
    /// The name of a block's record. The file's own text does not contain it, so SWC's hygiene has
    /// no cause to rename it, and one private mark serves for every name.
    pub stem: Ident,
    made: u32,
    in_callbacks: FxHashMap<Span, Ident>,
}

impl Variables {
    pub fn new(code: &str) -> Self {
        let private = SyntaxContext::empty().apply_mark(Mark::new());
        let stem = Ident::new(stem_for(code).into(), DUMMY_SP, private);
        Self { stem, made: 0, in_callbacks: FxHashMap::default() }
    }

    pub fn fresh(&mut self) -> Ident {
        self.made += 1;
        Ident::new(format!("{}{}", self.stem.sym, self.made).into(), DUMMY_SP, self.stem.ctxt)
    }

    /// Has the name declared when the walk reaches the callback, with any others that it needs.
    pub fn declare_in_callback(&mut self, name: Ident, callback: Span) {
        self.in_callbacks.insert(callback, name);
    }

    pub fn take_declared_in(&mut self, function: Span) -> Option<Ident> {
        self.in_callbacks.remove(&function)
    }
}

fn stem_for(code: &str) -> String {
    let mut stem = String::from(NAME_STEM);
    while code.contains(&stem) {
        stem.push('_');
    }
    stem
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test_case]
    fn the_stem_is_nowhere_in_the_file() {
        assert_eq!(stem_for("wrong"), "$wrong");
        assert_eq!(stem_for("$wrong1 + $wrong_"), "$wrong__");
    }
}
