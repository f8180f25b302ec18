//! Which functions take claims, and how each is called.

use crate::options::{OWN_MODULES, Options};
use crate::origins::Origin;

#[derive(Clone, Copy)]
pub struct Callee {
    /// How many arguments are the user's. The site follows them.
    pub arity: usize,
    /// The positions where a block may stand, the likeliest first.
    pub block_at: &'static [usize],
    /// How many arguments the block is given before its record.
    pub block_arity: usize,
    pub takes_plain: bool,
    pub owner: Owner,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Wrong,
    /// A function that may turn out to be somebody else's.
    Unsure,
    Node,
}

const ASSERT: Callee =
    Callee { arity: 2, block_at: &[0, 1], block_arity: 0, takes_plain: true, owner: Owner::Wrong };
const EVENTUALLY: Callee = Callee { arity: 3, takes_plain: false, ..ASSERT };
const CHECK: Callee = Callee { block_at: &[1], block_arity: 1, takes_plain: false, ..ASSERT };

const NODE_MODULES: [&str; 4] = ["assert", "assert/strict", "node:assert", "node:assert/strict"];
const NODE_KEYS: [&str; 4] = ["", "ok", "strict", "strict.ok"];

pub fn callee_of(origin: &Origin, options: &Options) -> Option<Callee> {
    let name = origin.keys.join(".");
    let module = origin.module;
    if module.is_some_and(|module| NODE_MODULES.contains(&module)) {
        return NODE_KEYS.contains(&&*name).then_some(Callee { owner: Owner::Node, ..ASSERT });
    }
    let is_listed = options.globals.contains(&name);
    let signature = match &*name {
        "assert" | "deny" | "d" => ASSERT,
        "eventually" => EVENTUALLY,
        "check" => CHECK,
        _ if is_listed => ASSERT,
        _ => return None,
    };
    let is_ours = match module {
        Some(module) if OWN_MODULES.contains(&module) => return Some(signature),
        Some(module) => options.modules.iter().any(|each| each == module),
        None => is_listed,
    };
    is_ours.then_some(Callee { owner: Owner::Unsure, ..signature })
}
