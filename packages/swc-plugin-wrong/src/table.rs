//! The table of a claim's parts, and the site string that carries it.

use std::fmt::Write;
use std::iter::repeat_n;

use swc_core::common::{BytePos, Span};

use crate::file_text::{FileText, offsets};
use crate::protocol::{Form, PREFIX, PartKind};

/// An index into the record.
pub type Slot = u32;

pub struct Table<'a> {
    text: &'a str,
    start: BytePos,
    /// The claim, or the statement in it that is being recorded. A part lies inside, unless another
    /// pass put it there: an inlined `E.A` has the span of the `1` in `enum E { A = 1 }`.
    pub bounds: Span,
    /// Spans count bytes and the runtime counts UTF-16 units. Empty when the two agree.
    units_before: Vec<usize>,
    /// The entries, joined by commas.
    entries: String,
    count: Slot,
}

impl<'a> Table<'a> {
    /// There is no table for a node that another pass made: it has no text inside the call.
    pub fn of(claim: Span, call: Span, code: &'a FileText) -> Option<Self> {
        let text = code.text_of(claim).filter(|_| call.contains(claim))?;
        Some(Self {
            text,
            start: claim.lo,
            bounds: claim,
            units_before: if text.is_ascii() { Vec::new() } else { units_before_each_byte(text) },
            entries: String::new(),
            count: 0,
        })
    }

    pub fn covers(&self, span: Span) -> bool {
        self.text_of(span).is_some()
    }

    pub fn text_of(&self, span: Span) -> Option<&'a str> {
        self.text.get(offsets(span, self.start)?).filter(|_| self.bounds.contains(span))
    }

    pub fn next_slot(&self) -> Slot {
        self.count + 1
    }

    /// Adds an entry, outermost first, and returns its slot. A span that is not covered gets none.
    pub fn add(&mut self, kind: PartKind, span: Span) -> Option<Slot> {
        let range = self.range_of(span)?;
        if self.count > 0 {
            self.entries.push(',');
        }
        push_entry(&mut self.entries, kind.as_str(), range);
        self.count += 1;
        Some(self.count)
    }

    /// The start and the end, in UTF-16 units of the claim's text.
    pub fn range_of(&self, span: Span) -> Option<[usize; 2]> {
        let bytes = offsets(span, self.start).filter(|_| self.covers(span))?;
        let units = |byte| self.units_before.get(byte).copied().unwrap_or(byte);
        Some([units(bytes.start), units(bytes.end)])
    }

    pub fn site(&self, form: Form, guards: &str) -> String {
        let form = match form {
            Form::Plain => "p",
            Form::BlockAt(0) => "0",
            Form::BlockAt(_) => "1",
        };
        [PREFIX, form, guards, ":", &self.entries, ":", self.text].concat()
    }
}

/// Writes `KIND NUMBER NUMBER…`.
pub fn push_entry(text: &mut String, kind: &str, numbers: impl IntoIterator<Item = usize>) {
    text.push_str(kind);
    for number in numbers {
        // Writing to a string cannot fail.
        _ = write!(text, " {number}");
    }
}

fn units_before_each_byte(text: &str) -> Vec<usize> {
    let mut before = Vec::with_capacity(text.len() + 1);
    let mut units = 0;
    for character in text.chars() {
        before.extend(repeat_n(units, character.len_utf8()));
        units += character.len_utf16();
    }
    before.push(units);
    before
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_support::{file, span};

    #[test_case]
    fn counts_utf16_units_from_the_start_of_the_claim() {
        let file = file("f('😀' + é)");
        let site = Table::of(span(2, 13), span(0, 14), &file).map(|mut table| {
            assert_eq!(table.add(PartKind::Operator("+"), span(2, 13)), Some(1));
            assert_eq!(table.add(PartKind::Name, span(11, 13)), Some(2));
            table.site(Form::BlockAt(1), ",nan 0 8")
        });
        assert_eq!(site.as_deref(), Some("wrong:3:1,nan 0 8:+ 0 8,name 7 8:'😀' + é"));
    }

    #[test_case]
    fn gives_no_slot_to_what_another_pass_moved_in() {
        let file = file("f(a + b)");
        assert!(Table::of(span(2, 7), span(0, 4), &file).is_none());
        let slots = Table::of(span(2, 7), span(0, 8), &file).map(|mut table| {
            table.bounds = span(2, 3);
            [span(0, 1), span(6, 7), span(2, 3)].map(|part| table.add(PartKind::Name, part))
        });
        assert_eq!(slots, Some([None, None, Some(1)]));
    }
}
