//! The text of the file, which Babel hands to a plugin and SWC keeps in the host.

use std::ops::Range;

use swc_core::common::{BytePos, SourceMapper, Span};

pub struct Code {
    pub text: String,
    start: BytePos,
}

impl Code {
    /// A call to the host costs far more than slicing a string, so this is the only one for text.
    pub fn fetch(program: Span, source_map: &impl SourceMapper) -> Option<Self> {
        if program.is_dummy() {
            return None;
        }
        let text = source_map.span_to_snippet(program).ok()?;
        Some(Self { text, start: program.lo })
    }

    /// There is no text for a node that another pass made.
    pub fn text_of(&self, span: Span) -> Option<&str> {
        self.text.get(offsets(span, self.start)?)
    }
}

/// A span as bytes from `start`. A span that is empty or begins earlier has none.
pub fn offsets(span: Span, start: BytePos) -> Option<Range<usize>> {
    let from = span.lo.0.checked_sub(start.0)? as usize;
    let to = span.hi.0.checked_sub(start.0)? as usize;
    (from < to).then_some(from..to)
}
