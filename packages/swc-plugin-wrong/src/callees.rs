//! Which functions take claims, and how each is called.

use crate::options::{OWN_MODULES, Options};
use crate::origins::NameOrigin;

#[derive(Clone, Copy)]
pub struct Callee {
    /// How many arguments are the user's. The site follows them.
    pub arity: usize,
    /// The positions where a block may stand, the likeliest first.
    pub block_at: &'static [usize],
    /// How many arguments the block is given before its record.
    pub block_arity: usize,
    pub takes_plain: bool,
    /// True when Wrong gives the verdict, and so may refuse the claim.
    pub is_judged: bool,
    /// True when the claim is known to pass by being false.
    pub is_denial: bool,
    /// True for `assert`, `deny` and their aliases, which the `strip` option takes out.
    pub is_strippable: bool,
    pub owner: Owner,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Wrong,
    /// A function that may turn out to be somebody else's.
    Unsure,
    /// A function that is somebody else's.
    Foreign,
    Node,
    /// The `toBe` of `expect(value).toBe(…)`.
    Expect,
}

const ASSERT: Callee = Callee {
    arity: 2,
    block_at: &[0, 1],
    block_arity: 0,
    takes_plain: true,
    is_judged: true,
    is_denial: false,
    is_strippable: true,
    owner: Owner::Wrong,
};
const SHOWN: Callee = Callee { is_judged: false, is_strippable: false, ..ASSERT };
const BLOCK_ONLY: Callee = Callee { takes_plain: false, is_strippable: false, ..ASSERT };
const EVENTUALLY: Callee = Callee { arity: 3, ..BLOCK_ONLY };
const CHECK: Callee = Callee { block_at: &[1], block_arity: 1, ..BLOCK_ONLY };
pub const MATCHER: Callee = Callee { owner: Owner::Expect, ..SHOWN };

const NODE_MODULES: [&str; 4] = ["assert", "assert/strict", "node:assert", "node:assert/strict"];
const NODE_KEYS: [&str; 4] = ["", "ok", "strict", "strict.ok"];

const CHAI_MODULES: [&str; 2] = ["chai", "vitest"];
const CHAI_KEYS: [&str; 3] = ["assert", "assert.ok", "assert.isOk"];

pub fn callee_of(origin: &NameOrigin, options: &Options) -> Option<Callee> {
    let name = origin.keys.join(".");
    let module = origin.module;
    if module.is_some_and(|module| NODE_MODULES.contains(&module)) {
        return NODE_KEYS.contains(&&*name).then_some(Callee { owner: Owner::Node, ..SHOWN });
    }
    let is_listed = options.globals.contains(&name);
    let is_chais = match module {
        Some(module) => CHAI_MODULES.contains(&module),
        None => options.foreign_assert && !options.globals.iter().any(|each| each == "assert"),
    };
    if is_chais && CHAI_KEYS.contains(&&*name) {
        return Some(Callee { owner: Owner::Foreign, ..SHOWN });
    }
    let signature = match &*name {
        "assert" => ASSERT,
        "deny" => Callee { is_denial: true, ..ASSERT },
        "d" => SHOWN,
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

/// Functions that take no claim, but that the rewrite must know.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Expect,
    Comparison,
    Contains,
}

pub fn role_of(origin: &NameOrigin) -> Option<Role> {
    match (origin.module, origin.keys.as_slice()) {
        (None | Some("@jest/globals" | "vitest"), ["expect"]) => Some(Role::Expect),
        (Some(module), _) if !OWN_MODULES.contains(&module) => None,
        (Some(_), ["closeTo" | "equal" | "matches"]) => Some(Role::Comparison),
        (Some(_), ["contains"]) => Some(Role::Contains),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn origin<'a>(module: Option<&'a str>, name: &'a str) -> NameOrigin<'a> {
        NameOrigin { module, keys: name.split('.').collect(), importer: None }
    }

    #[test_case]
    fn a_function_belongs_to_where_it_came_from() -> Result<(), String> {
        let options = Options::read(Some(r#"{ "globals": ["is"], "modules": ["mine"] }"#))?;
        let owner = |module, name| callee_of(&origin(module, name), &options).map(|it| it.owner);
        assert!(owner(Some("wrong-jest"), "deny") == Some(Owner::Wrong));
        assert!(owner(Some("mine"), "deny") == Some(Owner::Unsure));
        assert!(owner(None, "is") == Some(Owner::Unsure));
        assert!(owner(Some("node:assert"), "strict.ok") == Some(Owner::Node));
        assert!(owner(Some("chai"), "assert") == Some(Owner::Foreign));
        assert!(owner(None, "deny").is_none() && owner(Some("uvu"), "assert").is_none());
        Ok(())
    }

    #[test_case]
    fn only_some_expects_and_equals_have_a_role() {
        let role = |module, name| role_of(&origin(module, name));
        assert!(role(None, "expect") == Some(Role::Expect));
        assert!(role(Some("wrong-jest"), "equal") == Some(Role::Comparison));
        assert!(role(Some("chai"), "expect").is_none() && role(None, "expect.soft").is_none());
        assert!(role(Some("node:assert"), "equal").is_none());
    }
}
