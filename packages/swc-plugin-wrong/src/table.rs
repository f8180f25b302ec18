//! The table of a claim's parts, and the site string that carries it.

use std::fmt::Write;
use std::iter::repeat_n;

use swc_core::common::{BytePos, Span};

use crate::code::{Code, offsets};
use crate::protocol::{Form, Kind, PREFIX};

/// An index into the record.
pub type Slot = u32;

pub struct Table<'a> {
    text: &'a str,
    start: BytePos,
    /// Spans count bytes and the runtime counts UTF-16 units. Empty when the two agree.
    units_before: Vec<usize>,
    entries: String,
    count: Slot,
}

impl<'a> Table<'a> {
    /// There is no table for a node that another pass made: it has no text.
    pub fn of(claim: Span, code: &'a Code) -> Option<Self> {
        let text = code.text_of(claim)?;
        Some(Self {
            text,
            start: claim.lo,
            units_before: if text.is_ascii() { Vec::new() } else { units_before_each_byte(text) },
            entries: String::new(),
            count: 0,
        })
    }

    pub fn covers(&self, span: Span) -> bool {
        self.text_of(span).is_some()
    }

    pub fn text_of(&self, span: Span) -> Option<&'a str> {
        self.text.get(offsets(span, self.start)?)
    }

    /// Adds an entry, outermost first, and returns its slot. A span that is not covered gets none.
    pub fn add(&mut self, kind: Kind, span: Span) -> Option<Slot> {
        let bytes = offsets(span, self.start).filter(|_| self.covers(span))?;
        let units = |byte| self.units_before.get(byte).copied().unwrap_or(byte);
        let (start, end) = (units(bytes.start), units(bytes.end));
        if self.count > 0 {
            self.entries.push(',');
        }
        write!(self.entries, "{} {start} {end}", kind.as_str()).ok()?;
        self.count += 1;
        Some(self.count)
    }

    pub fn site(&self, form: Form) -> String {
        let Self { entries, text, .. } = self;
        match form {
            Form::Plain => format!("{PREFIX}p:{entries}:{text}"),
            Form::BlockAt(at) => format!("{PREFIX}{at}:{entries}:{text}"),
        }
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
