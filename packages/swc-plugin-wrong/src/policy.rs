//! What is recorded, and what is left alone.

use swc_core::ecma::ast::*;

use crate::bindings::Bindings;
use crate::protocol::Kind;
use crate::syntax::{last_name, object_of, root_of, unwrap};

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

pub fn kind_of(node: &Expr) -> Kind {
    if is_primitive(node) {
        return Kind::Literal;
    }
    match node {
        Expr::Ident(_) | Expr::This(_) => Kind::Name,
        Expr::Member(_) | Expr::SuperProp(_) => Kind::Member,
        Expr::OptChain(chain) if chain.base.is_member() => Kind::Member,
        Expr::OptChain(chain) if chain.base.is_call() => Kind::Call,
        Expr::Call(call) if call.callee.is_expr() || call.callee.is_super_() => Kind::Call,
        Expr::New(_) | Expr::TaggedTpl(_) => Kind::Call,
        Expr::Bin(BinExpr { op, .. }) if OPERATORS.contains(op) => Kind::Operator(op.as_str()),
        Expr::Unary(UnaryExpr { op: op!("!"), .. }) => Kind::Not,
        Expr::Cond(_) => Kind::Conditional,
        Expr::Await(_) => Kind::Await,
        Expr::Unary(_) | Expr::Assign(_) | Expr::Update(_) | Expr::Seq(_) | Expr::Yield(_) => {
            Kind::Op
        }
        Expr::Array(_)
        | Expr::Object(_)
        | Expr::Lit(Lit::Regex(_))
        | Expr::JSXElement(_)
        | Expr::JSXFragment(_) => Kind::Literal,
        // `{ tick: () => 0 }` names its function, and `{ tick: r[1] = () => 0 }` would not.
        Expr::Arrow(_) | Expr::Fn(_) | Expr::Class(_) => Kind::Function,
        _ => Kind::Value,
    }
}

/// A literal or a function: its text shows what it is, and it may have no store to read back.
pub fn is_written_out(node: &Expr) -> bool {
    matches!(kind_of(node), Kind::Literal | Kind::Function)
}

fn is_primitive(node: &Expr) -> bool {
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

fn is_import_meta(node: &Expr) -> bool {
    matches!(node, Expr::MetaProp(MetaPropExpr { kind: MetaPropKind::ImportMeta, .. }))
}
