//! What each name is bound to. Babel's scopes know this; SWC's resolver only tells names apart.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::atoms::Atom;
use swc_core::common::SyntaxContext;
use swc_core::ecma::ast::{Id, Ident};

use crate::origins::Path;

pub enum Binding {
    Import(Path),
    /// A variable that keeps its first value.
    Variable(Path),
    /// `declare const assert: …` describes a global.
    Ambient,
    /// A name whose value cannot be followed.
    Opaque,
}

pub struct Bindings {
    unresolved: SyntaxContext,
    declared: FxHashMap<Id, Binding>,
    reassigned: FxHashSet<Id>,
    /// Enums, namespaces and ambient declarations, which a compiler may erase or inline. They go by
    /// name alone, as they do under Babel, which has no bindings for most of them.
    static_names: FxHashSet<Atom>,
}

impl Bindings {
    pub fn new(unresolved: SyntaxContext) -> Self {
        Self {
            unresolved,
            declared: FxHashMap::default(),
            reassigned: FxHashSet::default(),
            static_names: FxHashSet::default(),
        }
    }

    pub fn declare(&mut self, name: &Ident, binding: Binding) {
        let is_first = !self.binds(name);
        self.declared.insert(name.to_id(), if is_first { binding } else { Binding::Opaque });
    }

    pub fn reassign(&mut self, name: &Ident) {
        self.reassigned.insert(name.to_id());
    }

    pub fn add_static(&mut self, name: &Ident) {
        self.static_names.insert(name.sym.clone());
    }

    pub fn get(&self, id: &Id) -> Option<&Binding> {
        match self.declared.get(id)? {
            Binding::Variable(_) if self.reassigned.contains(id) => Some(&Binding::Opaque),
            binding => Some(binding),
        }
    }

    pub fn binds(&self, name: &Ident) -> bool {
        self.declared.contains_key(&name.to_id())
    }

    pub fn is_static(&self, name: &Ident) -> bool {
        self.static_names.contains(&name.sym) || self.was_erased(name)
    }

    /// When TypeScript is stripped first, `declare const x` is gone and `x` still has its context.
    fn was_erased(&self, name: &Ident) -> bool {
        name.ctxt != self.unresolved && !self.binds(name) && name.sym != "arguments"
    }
}
