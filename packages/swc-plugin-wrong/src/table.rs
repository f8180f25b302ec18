//! The table of a claim's parts, and the site string that carries it.

use std::iter::repeat_n;

use swc_core::common::{BytePos, Span};

use crate::code::{Code, offsets};
use crate::protocol::{Form, Kind, PREFIX};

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
    /// The site string, as far as the last entry.
    site: String,
    count: Slot,
}

impl<'a> Table<'a> {
    /// There is no table for a node that another pass made: it has no text inside the call.
    pub fn of(claim: Span, call: Span, form: Form, code: &'a Code) -> Option<Self> {
        let text = code.text_of(claim).filter(|_| call.contains(claim))?;
        // Room for a usual table, since growing leaves the old buffer behind.
        let mut site = String::with_capacity(4 * text.len() + 32);
        site.push_str(PREFIX);
        match form {
            Form::Plain => site.push('p'),
            Form::BlockAt(at) => push_number(&mut site, at),
        }
        site.push(':');
        Some(Self {
            text,
            start: claim.lo,
            bounds: claim,
            units_before: if text.is_ascii() { Vec::new() } else { units_before_each_byte(text) },
            site,
            count: 0,
        })
    }

    pub fn covers(&self, span: Span) -> bool {
        self.text_of(span).is_some()
    }

    pub fn text_of(&self, span: Span) -> Option<&'a str> {
        self.text.get(offsets(span, self.start)?).filter(|_| self.bounds.contains(span))
    }

    /// Adds an entry, outermost first, and returns its slot. A span that is not covered gets none.
    pub fn add(&mut self, kind: Kind, span: Span) -> Option<Slot> {
        let bytes = offsets(span, self.start).filter(|_| self.covers(span))?;
        let units = |byte| self.units_before.get(byte).copied().unwrap_or(byte);
        let (start, end) = (units(bytes.start), units(bytes.end));
        if self.count > 0 {
            self.site.push(',');
        }
        self.site.push_str(kind.as_str());
        for number in [start, end] {
            self.site.push(' ');
            push_number(&mut self.site, number);
        }
        self.count += 1;
        Some(self.count)
    }

    pub fn into_site(mut self) -> String {
        self.site.extend([":", self.text]);
        self.site
    }
}

/// `write!` would do, but it is slow enough in wasm to show in the time of the whole transform.
fn push_number(text: &mut String, number: usize) {
    if number >= 10 {
        push_number(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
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
