//! What is recorded, and what is left alone.

use swc_core::ecma::ast::*;

use crate::bindings::Bindings;
use crate::protocol::PartKind;
use crate::syntax::{callee_in, is_import_meta, last_name, object_of, root_of, unwrap};

/// A part this deep is recorded whole, so that the rewrite cannot overflow a compiler's stack.
pub const MAX_DEPTH: usize = 100;

/// Other tools look for `Array.from`, `process.env.X` and `jest.mock` by their shape.
#[rustfmt::skip]
const NAMESPACES: &[&str] = &[
    "Array", "ArrayBuffer", "Atomics", "BigInt", "Buffer", "Date", "Error", "Intl", "Iterator",
    "JSON", "Map", "Math", "Number", "Object", "Promise", "Reflect", "RegExp", "String", "Symbol",
    "Temporal", "URL", "console", "expect", "globalThis", "jest", "process", "require", "vi",
];

#[rustfmt::skip]
const MUTATORS: &[&str] = &[
    "add", "clear", "copyWithin", "delete", "fill", "pop", "push", "reverse", "set", "shift",
    "sort", "splice", "unshift",
];

/// Only these get their callbacks rewritten: `page.evaluate(fn)` runs the text of `fn` elsewhere.
#[rustfmt::skip]
const ITERATORS: &[&str] = &[
    "every", "filter", "find", "findIndex", "findLast", "findLastIndex", "flatMap", "forEach",
    "map", "reduce", "reduceRight", "some", "sort", "toSorted",
];

/// These take what a callback returns for true or false.
const SEARCHES: &[&str] =
    &["every", "filter", "find", "findIndex", "findLast", "findLastIndex", "some"];

/// On a collection, these give back something that was put in.
const LOOK_UPS: &[&str] =
    &["at", "deref", "find", "findLast", "first", "get", "getIn", "last", "peek", "pop", "shift"];

/// These give -1 when they find nothing.
const INDEXES: &[&str] = &["findIndex", "findLastIndex", "indexOf", "lastIndexOf", "search"];

/// On a built-in collection, these look for their argument by identity.
const SEEKERS: &[&str] = &["delete", "get", "has", "includes", "indexOf", "lastIndexOf"];

/// These are called only for their answer. `has` may refresh a cache, and `test` moves a RegExp.
const QUESTIONS: &[&str] = &["endsWith", "every", "includes", "some", "startsWith"];

/// Each `new` of these makes another object.
const CLASSES: &[&str] = &["Array", "Date", "Error", "Map", "RegExp", "Set", "URL"];

const EQUALITIES: [BinaryOp; 4] = [op!("==="), op!("!=="), op!("=="), op!("!=")];

/// `in` is not here: `"key" in proxy;` is how a test sets off a trap.
const RELATIONS: [BinaryOp; 5] = [op!("<"), op!("<="), op!(">"), op!(">="), op!("instanceof")];

#[rustfmt::skip]
const OPERATORS: &[BinaryOp] = &[
    op!("==="), op!("!=="), op!("=="), op!("!="), op!("<"), op!("<="), op!(">"), op!(">="),
    op!("in"), op!("instanceof"), op!(bin, "+"), op!(bin, "-"), op!("*"), op!("/"), op!("%"),
    op!("**"), op!("&"), op!("|"), op!("^"), op!("<<"), op!(">>"), op!(">>>"), op!("&&"),
    op!("||"), op!("??"),
];

pub fn is_mutator(callee: &Expr) -> bool {
    last_name(callee).is_some_and(|name| MUTATORS.contains(&name))
}

pub fn is_iterator(callee: &Expr) -> bool {
    last_name(callee).is_some_and(|name| ITERATORS.contains(&name))
}

pub fn is_search(callee: &Expr) -> bool {
    last_name(callee).is_some_and(|name| SEARCHES.contains(&name))
}

pub fn is_look_up(callee: &Expr) -> bool {
    last_name(callee).is_some_and(|name| LOOK_UPS.contains(&name))
}

pub fn gives_index(callee: &Expr) -> bool {
    last_name(callee).is_some_and(|name| INDEXES.contains(&name))
}

pub fn is_seeker(callee: &Expr) -> bool {
    last_name(callee).is_some_and(|name| SEEKERS.contains(&name))
}

pub fn is_question(callee: &Expr) -> bool {
    last_name(callee).is_some_and(|name| QUESTIONS.contains(&name))
}

pub fn is_built_in_class(name: &Ident) -> bool {
    CLASSES.contains(&&*name.sym)
}

pub fn is_equality(operator: BinaryOp) -> bool {
    EQUALITIES.contains(&operator)
}

pub fn is_comparison(operator: BinaryOp) -> bool {
    is_equality(operator) || RELATIONS.contains(&operator)
}

/// Literals whose value the runtime can tell from their text.
pub fn is_constant(text: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    match text.as_bytes() {
        [b'"', inside @ .., b'"'] | [b'\'', inside @ .., b'\''] => !inside.contains(&b'\\'),
        b"true" | b"false" | b"null" | b"undefined" => true,
        [b'0', b'0'..=b'9', ..] => false,
        _ => text.splitn(2, '.').all(is_digits),
    }
}

pub fn kind_of(node: &Expr) -> PartKind {
    if is_primitive(node) {
        return PartKind::Literal;
    }
    match node {
        // Bundlers know these, and `import.meta.glob(…)`, by their shape, so they are recorded whole.
        _ if is_made_from_meta(node) => PartKind::Value,
        _ if callee_in(node).map(root_of).is_some_and(is_import_meta) => PartKind::Value,
        Expr::Ident(_) | Expr::This(_) => PartKind::Name,
        Expr::Member(_) | Expr::SuperProp(_) => PartKind::Member,
        Expr::OptChain(chain) if chain.base.is_member() => PartKind::Member,
        Expr::OptChain(chain) if chain.base.is_call() => PartKind::Call,
        Expr::Call(call) if call.callee.is_expr() || call.callee.is_super_() => PartKind::Call,
        Expr::New(_) | Expr::TaggedTpl(_) => PartKind::Call,
        Expr::Bin(BinExpr { op, .. }) if OPERATORS.contains(op) => PartKind::Operator(op.as_str()),
        Expr::Unary(UnaryExpr { op: op!("!"), .. }) => PartKind::Not,
        Expr::Cond(_) => PartKind::Conditional,
        Expr::Await(_) => PartKind::Await,
        Expr::Unary(_) | Expr::Assign(_) | Expr::Update(_) | Expr::Seq(_) | Expr::Yield(_) => {
            PartKind::Op
        }
        Expr::Array(_)
        | Expr::Object(_)
        | Expr::Lit(Lit::Regex(_))
        | Expr::JSXElement(_)
        | Expr::JSXFragment(_) => PartKind::Literal,
        // `{ tick: () => 0 }` names its function, and `{ tick: r[1] = () => 0 }` would not.
        Expr::Arrow(_) | Expr::Fn(_) | Expr::Class(_) => PartKind::Function,
        _ => PartKind::Value,
    }
}

/// A literal or a function: its text shows what it is, and it may have no store to read back.
pub fn is_written_out(node: &Expr) -> bool {
    matches!(kind_of(node), PartKind::Literal | PartKind::Function)
}

pub fn is_primitive(node: &Expr) -> bool {
    match node {
        Expr::Lit(Lit::Str(_) | Lit::Num(_) | Lit::BigInt(_) | Lit::Bool(_) | Lit::Null(_)) => true,
        Expr::Tpl(template) => template.exprs.is_empty(),
        Expr::Ident(name) => matches!(&*name.sym, "undefined" | "NaN" | "Infinity"),
        Expr::Unary(UnaryExpr { op: op!(unary, "-"), arg, .. }) => is_primitive(unwrap(arg)),
        _ => false,
    }
}

/// `typeof missing` is allowed, and `typeof (r[1] = missing)` throws.
pub fn may_be_undeclared(node: &Expr, bindings: &Bindings) -> bool {
    node.as_ident().is_some_and(|name| !bindings.binds(name) || bindings.is_static(name))
}

/// True when a member's object is a namespace rather than a value: `Math.PI`, `Color.Red`.
pub fn has_namespace(member: &Expr, bindings: &Bindings) -> bool {
    let Some(object) = object_of(member) else {
        return member.is_super_prop();
    };
    if let Expr::Ident(name) = object {
        return bindings.is_static(name)
            || (NAMESPACES.contains(&&*name.sym) && !bindings.binds(name))
            // An imported enum has no declaration here, so it is known by its capitals.
            || (is_capitalised(object) && is_capitalised(member));
    }
    let Some(owner) = object_of(object) else {
        return is_import_meta(object);
    };
    if last_name(object) == Some("env") {
        return is_import_meta(owner) || owner.is_ident_ref_to("process");
    }
    is_capitalised(object) && root_of(object).as_ident().is_some_and(|it| bindings.is_static(it))
}

fn is_capitalised(node: &Expr) -> bool {
    last_name(node).is_some_and(|name| name.starts_with(|first: char| first.is_ascii_uppercase()))
}

/// `new URL("./a", import.meta.url)`, and a `new Worker(…)` around one.
fn is_made_from_meta(node: &Expr) -> bool {
    let args = node.as_new().and_then(|it| it.args.as_ref()).into_iter().flatten();
    args.filter(|it| it.spread.is_none())
        .any(|it| is_import_meta(root_of(&it.expr)) || is_made_from_meta(unwrap(&it.expr)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bindings::Binding;
    use crate::test_support::{dotted, ident};
    use swc_core::common::SyntaxContext;

    #[test_case]
    fn a_constant_is_what_the_runtime_can_read_back() {
        for text in ["0", "10", "1.50", "'a'", r#""""#, "null", "undefined"] {
            assert!(is_constant(text), "{text}");
        }
        for text in ["", "017", "1.", ".5", "1e3", "1_0", "1n", "-1", "1.2.3", r"'\n'", "'", "`a`"]
        {
            assert!(!is_constant(text), "{text}");
        }
    }

    #[test_case]
    fn a_namespace_is_built_in_and_unbound_or_is_known_by_its_shape() {
        let mut bindings = Bindings::new(SyntaxContext::empty());
        for member in ["Math.max", "Color.Red", "process.env.HOME"] {
            assert!(has_namespace(&dotted(member), &bindings), "{member}");
        }
        bindings.declare(&ident("Math"), Binding::Opaque);
        for member in ["Math.max", "Color.of", "cart.Total", "job.env.HOME"] {
            assert!(!has_namespace(&dotted(member), &bindings), "{member}");
        }
    }
}
