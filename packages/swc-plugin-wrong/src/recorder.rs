//! Adds one claim's parts to its table, and wraps each in a store to the record.

use swc_core::common::Spanned;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::{Expr, Ident};

use crate::emit;
use crate::find::Findings;
use crate::operands::record_operands;
use crate::policy::{MAX_DEPTH, is_constant, kind_of};
use crate::protocol::Kind;
use crate::source::Source;
use crate::syntax::unwrap_mut;
use crate::table::{Slot, Table};
use crate::variables::Variables;

/// What a part's value is needed for.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    /// It is stored, unless its text tells it.
    Operand,
    /// It is stored, because the store shows that it ran.
    Always,
    /// The runtime receives it anyway, or can work it out.
    Implied,
}

pub struct Recorder<'a> {
    pub table: Table<'a>,
    pub findings: &'a Findings,
    pub variables: &'a mut Variables,
    /// The name of the record that stores go to. A callback has its own.
    pub record: Ident,
    /// The name of the claim's own record, whose slot 0 holds the copy hook.
    pub outer_record: Ident,
    pub has_stores: bool,
    pub has_copies: bool,
    depth: usize,
}

impl<'a> Recorder<'a> {
    pub fn new(table: Table<'a>, source: &'a mut Source, record: &Ident) -> Self {
        Self {
            table,
            findings: source.findings,
            variables: &mut source.variables,
            record: record.clone(),
            outer_record: record.clone(),
            has_stores: false,
            has_copies: false,
            depth: 0,
        }
    }

    /// `a + 1` becomes `r[1] = (r[2] = a) + 1`.
    pub fn part(&mut self, expression: &mut Expr) {
        self.part_for(expression, Use::Operand);
    }

    pub fn part_for(&mut self, expression: &mut Expr, used: Use) {
        let node = unwrap_mut(expression);
        let kind = self.kind_of(node, used);
        let Some(slot) = self.table.add(kind, node.span()) else { return };
        if kind == Kind::Const || (kind == Kind::Function && used != Use::Always) {
            return;
        }
        self.operands(node);
        if used != Use::Implied {
            *node = self.store(slot, node.take());
        }
    }

    /// Records what is inside a node, and not the node. An assertion inside has its own record.
    pub fn operands(&mut self, node: &mut Expr) {
        if self.findings.assertion_at(node).is_none() {
            self.deeper(|recorder| record_operands(node, recorder));
        }
    }

    pub fn has_room_for(&self, levels: usize) -> bool {
        self.depth + levels <= MAX_DEPTH
    }

    /// Does `work` one level down, unless that is too deep.
    pub fn deeper(&mut self, work: impl FnOnce(&mut Self)) {
        if self.has_room_for(1) {
            self.depth += 1;
            work(self);
            self.depth -= 1;
        }
    }

    pub fn store(&mut self, slot: Slot, value: Expr) -> Expr {
        self.has_stores = true;
        emit::store(&self.record, slot, value)
    }

    fn kind_of(&self, node: &Expr, used: Use) -> Kind {
        let kind = kind_of(node);
        let is_told_by_text =
            kind == Kind::Literal && self.table.text_of(node.span()).is_some_and(is_constant);
        if is_told_by_text && used != Use::Always { Kind::Const } else { kind }
    }
}
