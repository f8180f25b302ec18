//! What each name is bound to. Babel's scopes know this; SWC's resolver only tells names apart.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::atoms::Atom;
use swc_core::common::{Span, SyntaxContext};
use swc_core::ecma::ast::{Id, Ident};

use crate::origins::Path;

pub enum Binding {
    Import(Path),
    /// A variable that keeps its first value.
    Variable(Path),
    /// A variable that keeps what a call gave. A module is no such thing, nor an instance.
    Result,
    /// `declare const assert: …` describes a global.
    Ambient,
    /// A name whose value cannot be followed.
    Opaque,
}

pub struct Bindings {
    unresolved: SyntaxContext,
    declared: FxHashMap<Id, Binding>,
    reassigned: FxHashSet<Id>,
    /// The block around a function's declaration. In a script, the resolver binds the last `f` of
    /// `{ function f() {} } typeof f`, but the script may be made strict, and then `f` is unbound.
    confined: FxHashMap<Id, Span>,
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
            confined: FxHashMap::default(),
            static_names: FxHashSet::default(),
        }
    }

    pub fn declare(&mut self, name: &Ident, binding: Binding) {
        let binding = match (self.declared.get(&name.to_id()), binding) {
            // `declare function` is repeated for each overload.
            (None, binding) | (Some(Binding::Ambient), binding @ Binding::Ambient) => binding,
            _ => Binding::Opaque,
        };
        self.declared.insert(name.to_id(), binding);
    }

    pub fn confine(&mut self, function: &Ident, block: Span) {
        self.confined.insert(function.to_id(), block);
    }

    pub fn reassign(&mut self, name: &Ident) {
        self.reassigned.insert(name.to_id());
    }

    pub fn add_static(&mut self, name: &Ident) {
        self.static_names.insert(name.sym.clone());
    }

    pub fn get(&self, id: &Id) -> Option<&Binding> {
        match self.declared.get(id)? {
            Binding::Variable(_) | Binding::Result if self.reassigned.contains(id) => {
                Some(&Binding::Opaque)
            }
            binding => Some(binding),
        }
    }

    pub fn holds_result(&self, name: &Ident) -> bool {
        matches!(self.get(&name.to_id()), Some(Binding::Result))
    }

    pub fn binds(&self, name: &Ident) -> bool {
        let id = name.to_id();
        self.declared.contains_key(&id)
            && self.confined.get(&id).is_none_or(|block| block.contains(name.span))
    }

    pub fn is_static(&self, name: &Ident) -> bool {
        self.static_names.contains(&name.sym) || self.was_erased(name)
    }

    /// When TypeScript is stripped first, `declare const x` is gone and `x` still has its context.
    fn was_erased(&self, name: &Ident) -> bool {
        name.ctxt != self.unresolved
            && !self.declared.contains_key(&name.to_id())
            && name.sym != "arguments"
    }
}
