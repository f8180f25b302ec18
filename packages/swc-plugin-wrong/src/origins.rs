//! Follows a name back through its binding, to the module or the global that it came from.

use swc_core::atoms::Atom;
use swc_core::common::{Span, SyntaxContext};
use swc_core::ecma::ast::*;

use crate::bindings::{Binding, Bindings};
use crate::syntax::{is_import_meta, is_member, key_name, last_name, object_of, string_in, unwrap};

pub struct NameOrigin<'a> {
    /// Absent for a global.
    pub module: Option<&'a str>,
    /// The properties that lead from the module, or from the global object, to the value.
    pub keys: Vec<&'a str>,
    pub importer: Option<Importer>,
}

/// The import, or the variable with a `require`, that loaded a module.
#[derive(Clone, Copy)]
pub struct Importer {
    /// The nearest statement around it that stands in a list.
    pub statement: Span,
    /// The context of `require` there. With the global's, SWC would rename a local `require`.
    pub require: SyntaxContext,
}

/// A value as it is written: `a.b.c` or `require("m").b.c`. A visitor cannot keep the nodes.
#[derive(Clone)]
pub struct Path {
    root: Root,
    keys: Vec<Atom>,
}

#[derive(Clone)]
enum Root {
    Name(Id),
    Module(Atom, Option<Importer>),
}

/// Ends `var a = b, b = a`.
const MAX_ALIASES: usize = 8;

pub fn origin_of<'a>(
    path: &'a Path,
    bindings: &'a Bindings,
    aliases: usize,
) -> Option<NameOrigin<'a>> {
    let mut origin = match &path.root {
        Root::Module(name, importer) => {
            NameOrigin { module: Some(name), keys: Vec::new(), importer: *importer }
        }
        Root::Name(id) => match bindings.get(id) {
            None | Some(Binding::Ambient) => {
                NameOrigin { module: None, keys: vec![&id.0], importer: None }
            }
            Some(Binding::Import(path) | Binding::Variable(path)) if aliases < MAX_ALIASES => {
                origin_of(path, bindings, aliases + 1)?
            }
            _ => return None,
        },
    };
    for key in &path.keys {
        let is_default_export = key == "default" && origin.keys.is_empty();
        if !is_default_export {
            origin.keys.push(key);
        }
    }
    Some(origin)
}

impl Path {
    pub fn of_module(name: &str, importer: Option<Importer>) -> Self {
        Self { root: Root::Module(name.into(), importer), keys: Vec::new() }
    }

    /// `importer` is the place of the variable that `expression` is the first value of, if it is one.
    pub fn of(expression: &Expr, importer: Option<Importer>) -> Option<Self> {
        let mut node = unwrap(expression);
        let mut keys: Vec<Atom> = Vec::new();
        while let Some(object) = object_of(node) {
            keys.push(last_name(node)?.into());
            node = object;
        }
        let root = match node {
            _ if is_import_meta(node) => {
                Root::Module(keys.pop().filter(|it| it == "vitest")?, None)
            }
            Expr::Ident(name) => Root::Name(name.to_id()),
            Expr::Call(call) => required_by(call, importer)?,
            _ => return None,
        };
        keys.reverse();
        Some(Self { root, keys })
    }

    /// A variable's first value may also be `await import("m")`.
    pub fn of_first_value(init: &Expr, importer: Option<Importer>) -> Option<Self> {
        let Expr::Await(awaited) = unwrap(init) else {
            return Self::of(init, importer);
        };
        let call = unwrap(&awaited.arg).as_call().filter(|call| call.callee.is_import())?;
        Some(Self::of_module(module_named_in(call)?, None))
    }

    pub fn within(&self, key: &str) -> Self {
        let mut path = self.clone();
        path.keys.push(key.into());
        path
    }

    /// Hands `found` each name of a pattern that gets a known part of this value.
    pub fn pick(self, pattern: &Pat, found: &mut impl FnMut(&Ident, Self)) {
        let entries = match pattern {
            Pat::Ident(name) => return found(name, self),
            Pat::Object(object) => &object.props,
            _ => return,
        };
        for entry in entries {
            match entry {
                ObjectPatProp::KeyValue(KeyValuePatProp { key, value }) => {
                    if let Some(key) = key_name(key) {
                        self.within(key).pick(value, found);
                    }
                }
                ObjectPatProp::Assign(AssignPatProp { key, value: None, .. }) => {
                    found(key, self.within(&key.sym));
                }
                _ => {}
            }
        }
    }
}

/// The module of `require(…)` or `jest.requireActual(…)`.
fn required_by(call: &CallExpr, importer: Option<Importer>) -> Option<Root> {
    let callee = unwrap(call.callee.as_expr()?);
    if last_name(callee)? != if is_member(callee) { "requireActual" } else { "require" } {
        return None;
    }
    let require = callee.as_ident().map(|name| name.ctxt);
    let importer = importer
        .map(|importer| Importer { require: require.unwrap_or(importer.require), ..importer });
    Some(Root::Module(module_named_in(call)?.into(), importer))
}

fn module_named_in(call: &CallExpr) -> Option<&str> {
    string_in(&call.args.first().filter(|argument| argument.spread.is_none())?.expr)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_support::{dotted, ident};

    /// `MODULE KEY.KEY`, with `global` for no module.
    fn follow(names: &str, bindings: &Bindings) -> Option<String> {
        let path = Path::of(&dotted(names), None)?;
        let NameOrigin { module, keys, .. } = origin_of(&path, bindings, 0)?;
        Some(format!("{} {}", module.unwrap_or("global"), keys.join(".")))
    }

    fn alias(name: &str, value: &str, bindings: &mut Bindings) {
        let path = Path::of(&dotted(value), None);
        bindings.declare(&ident(name), path.map_or(Binding::Opaque, Binding::Variable));
    }

    #[test_case]
    fn follows_aliases_until_one_is_reassigned() {
        let mut bindings = Bindings::new(SyntaxContext::empty());
        bindings.declare(&ident("all"), Binding::Import(Path::of_module("vitest", None)));
        alias("check", "all.default.expect", &mut bindings);
        assert_eq!(follow("check.soft", &bindings).as_deref(), Some("vitest expect.soft"));
        assert_eq!(follow("expect", &bindings).as_deref(), Some("global expect"));
        bindings.reassign(&ident("check"));
        assert_eq!(follow("check", &bindings), None);
    }

    #[test_case]
    fn ends_on_a_cycle() {
        let mut bindings = Bindings::new(SyntaxContext::empty());
        alias("a", "b", &mut bindings);
        alias("b", "a", &mut bindings);
        assert_eq!(follow("a", &bindings), None);
    }
}
