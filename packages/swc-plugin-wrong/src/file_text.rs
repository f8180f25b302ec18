//! The text of the file, which Babel hands to a plugin and SWC keeps in the host.

use std::ops::Range;

use swc_core::common::{BytePos, SourceMapper, Span};

pub struct FileText {
    pub text: String,
    start: BytePos,
}

impl FileText {
    pub fn new(text: String, start: BytePos) -> Self {
        Self { text, start }
    }

    /// A call to the host costs far more than slicing a string, so this is the only one for text.
    pub fn fetch(program: Span, source_map: &impl SourceMapper) -> Option<Self> {
        if program.is_dummy() {
            return None;
        }
        let text = source_map.span_to_snippet(program).ok()?;
        Some(Self::new(text, program.lo))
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_support::{file, span};

    #[test_case]
    fn has_text_only_for_whole_characters_of_the_file() {
        let file = file("a é b");
        assert_eq!(file.text_of(span(2, 4)), Some("é"));
        for outside in [span(2, 3), span(2, 2), span(5, 9), Span::default()] {
            assert_eq!(file.text_of(outside), None);
        }
    }
}
