//! A claim's guards: the places where it might pass by accident, and the parts that would tell.

use rustc_hash::FxHashMap;
use swc_core::common::{BytePos, Span};

use crate::protocol::GuardKind;
use crate::table::{Slot, Table, push_entry};

struct Guard {
    kind: GuardKind,
    range: [usize; 2],
    parts: Vec<Option<Span>>,
}

#[derive(Default)]
pub struct Guards {
    /// False where the verdict is not Wrong's to give.
    pub is_on: bool,
    /// Where the latest `try` block ends. A comparison in one may be there to throw.
    pub try_end: BytePos,
    list: Vec<Guard>,
    /// The parts that guards read. A slot is 0 until its part is recorded.
    slots: FxHashMap<Span, Slot>,
}

impl Guards {
    pub fn new(is_on: bool) -> Self {
        Self { is_on, ..Self::default() }
    }

    /// Comes before the `parts` are recorded, or after they are reserved. A refusal quotes `node`.
    pub fn add(&mut self, table: &Table, kind: GuardKind, node: Span, parts: &[Option<Span>]) {
        let Some(range) = table.range_of(node).filter(|_| self.is_on) else { return };
        self.list.push(Guard { kind, range, parts: parts.to_vec() });
        parts.iter().for_each(|&part| self.reserve(part));
    }

    /// For a part that is recorded before the guard that reads it is known.
    pub fn reserve(&mut self, part: Option<Span>) {
        if let Some(part) = part {
            self.slots.entry(part).or_default();
        }
    }

    /// Notes a part's slot, and returns whether a guard reads it.
    pub fn place(&mut self, part: Span, slot: Slot) -> bool {
        self.slots.get_mut(&part).map(|known| *known = slot).is_some()
    }

    pub fn slot_of(&self, part: Option<Span>) -> Slot {
        part.and_then(|part| self.slots.get(&part).copied()).unwrap_or(0)
    }

    /// As a site holds them: each after a comma.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for Guard { kind, range, parts } in &self.list {
            let slots = parts.iter().map(|&part| self.slot_of(part) as usize);
            text.push(',');
            push_entry(&mut text, kind.as_str(), range.iter().copied().chain(slots));
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_support::{file, span};

    fn text_of(is_on: bool) -> Option<String> {
        let file = file("a.get(b) && c");
        let table = Table::of(span(0, 13), span(0, 13), &file)?;
        let (call, receiver, other) = (span(0, 8), span(0, 1), span(12, 13));
        let mut guards = Guards::new(is_on);
        guards.reserve(Some(receiver));
        assert!(guards.place(receiver, 4));
        guards.add(&table, GuardKind::Answer, call, &[Some(call), Some(receiver), None]);
        guards.add(&table, GuardKind::Nan, span(20, 30), &[]);
        assert_eq!((guards.place(call, 2), guards.place(other, 6)), (is_on, false));
        Some(guards.text())
    }

    #[test_case]
    fn lists_the_slots_of_parts_recorded_before_and_after() {
        assert_eq!(text_of(true).as_deref(), Some(",answer 0 8 2 4 0"));
    }

    #[test_case]
    fn has_none_where_the_verdict_is_not_ours() {
        assert_eq!(text_of(false).as_deref(), Some(""));
    }
}
