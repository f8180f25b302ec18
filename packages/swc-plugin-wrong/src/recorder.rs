//! Adds one claim's parts to its table, and wraps each in a store to the record.

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::{Expr, Ident};

use crate::accidents::guard_operands;
use crate::callees::Callee;
use crate::emit;
use crate::find::Findings;
use crate::guards::Guards;
use crate::operands::record_operands;
use crate::policy::{MAX_DEPTH, is_constant, kind_of};
use crate::protocol::{Form, GuardKind, PartKind};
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
    pub guards: Guards,
    pub findings: &'a Findings,
    pub variables: &'a mut Variables,
    /// The name of the record that stores go to. A callback has its own.
    pub record: Ident,
    /// The name of the claim's own record, whose slot 0 holds the copy hook.
    pub outer_record: Ident,
    pub is_denial: bool,
    pub has_stores: bool,
    pub uses_hook: bool,
    /// The latest part whose value the runtime will work out from its operands.
    pub worked_out: Span,
    depth: usize,
}

impl<'a> Recorder<'a> {
    pub fn new(table: Table<'a>, source: &'a mut Source, callee: &Callee, record: &Ident) -> Self {
        Self {
            table,
            guards: Guards::new(callee.is_judged),
            findings: source.findings,
            variables: &mut source.variables,
            record: record.clone(),
            outer_record: record.clone(),
            is_denial: callee.is_denial,
            has_stores: false,
            uses_hook: false,
            worked_out: DUMMY_SP,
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
        let span = node.span();
        let Some(slot) = self.table.add(kind, span) else { return };
        if kind == PartKind::Const || (kind == PartKind::Function && used != Use::Always) {
            return;
        }
        self.operands(node);
        if self.guards.place(span, slot) {
            *node = self.keep(slot, node.take());
        } else if used != Use::Implied {
            *node = self.store(slot, node.take());
        }
    }

    /// Records what is inside a node, and not the node. An assertion inside has its own record.
    pub fn operands(&mut self, node: &mut Expr) {
        if self.findings.assertion_at(node).is_none() {
            self.deeper(|recorder| {
                guard_operands(node, recorder);
                record_operands(node, recorder);
            });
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

    pub fn guard(&mut self, kind: GuardKind, node: Span, parts: &[Option<Span>]) {
        self.guards.add(&self.table, kind, node, parts);
    }

    pub fn site(&self, form: Form) -> String {
        self.table.site(form, &self.guards.text())
    }

    /// Guards read the claim's own record, which outlasts a callback's: `c[8] = r[8] = f(n)`.
    fn keep(&mut self, slot: Slot, value: Expr) -> Expr {
        let is_outer = self.record.sym == self.outer_record.sym;
        let kept = if is_outer { value } else { emit::store(&self.outer_record, slot, value) };
        self.store(slot, kept)
    }

    fn kind_of(&self, node: &Expr, used: Use) -> PartKind {
        let kind = kind_of(node);
        let is_told_by_text =
            kind == PartKind::Literal && self.table.text_of(node.span()).is_some_and(is_constant);
        if is_told_by_text && used != Use::Always { PartKind::Const } else { kind }
    }
}
