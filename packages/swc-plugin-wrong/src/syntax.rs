//! Questions about the shape of a node.

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use crate::ast_versions::{ArrowBlock, ArrowBody, FunctionBody};

/// Matches parentheses and type syntax, and binds what is inside.
macro_rules! wrapper {
    ($inner:ident) => {
        Expr::Paren(ParenExpr { expr: $inner, .. })
            | Expr::TsAs(TsAsExpr { expr: $inner, .. })
            | Expr::TsConstAssertion(TsConstAssertion { expr: $inner, .. })
            | Expr::TsSatisfies(TsSatisfiesExpr { expr: $inner, .. })
            | Expr::TsNonNull(TsNonNullExpr { expr: $inner, .. })
            | Expr::TsTypeAssertion(TsTypeAssertion { expr: $inner, .. })
            | Expr::TsInstantiation(TsInstantiation { expr: $inner, .. })
    };
}

/// Sees through parentheses and type syntax: `(x as T)!` is `x`.
pub fn unwrap(mut node: &Expr) -> &Expr {
    while let wrapper!(inner) = node {
        node = inner;
    }
    node
}

/// What `unwrap` finds. Replacing it keeps the wrappers around it.
pub fn unwrap_mut(node: &mut Expr) -> &mut Expr {
    match node {
        wrapper!(inner) => unwrap_mut(inner),
        _ => node,
    }
}

pub fn as_member(node: &Expr) -> Option<&MemberExpr> {
    match node {
        Expr::Member(member) => Some(member),
        Expr::OptChain(chain) => chain.base.as_member(),
        _ => None,
    }
}

pub fn as_member_mut(node: &mut Expr) -> Option<&mut MemberExpr> {
    match node {
        Expr::Member(member) => Some(member),
        Expr::OptChain(chain) => chain.base.as_mut_member(),
        _ => None,
    }
}

pub fn is_member(node: &Expr) -> bool {
    node.is_super_prop() || as_member(node).is_some()
}

/// The `a` of `a.b`. `super.b` has none.
pub fn object_of(node: &Expr) -> Option<&Expr> {
    as_member(node).map(|member| unwrap(&member.obj))
}

/// The `a.b` of `a.b()` and of `a.b?.()`.
pub fn callee_in(node: &Expr) -> Option<&Expr> {
    match node {
        Expr::Call(call) => call.callee.as_expr().map(|callee| unwrap(callee)),
        Expr::OptChain(chain) => chain.base.as_call().map(|call| unwrap(&call.callee)),
        _ => None,
    }
}

/// The arguments of `f(…)` and of `f?.(…)`.
pub fn arguments_of(node: &Expr) -> &[ExprOrSpread] {
    match node {
        Expr::Call(call) => &call.args,
        Expr::OptChain(chain) => chain.base.as_call().map_or(&[], |call| &call.args),
        _ => &[],
    }
}

pub fn is_import_meta(node: &Expr) -> bool {
    matches!(node, Expr::MetaProp(MetaPropExpr { kind: MetaPropKind::ImportMeta, .. }))
}

/// True for the link that has the `?.`, and not for those that follow it.
pub fn is_optional(link: &Expr) -> bool {
    link.as_opt_chain().is_some_and(|chain| chain.optional)
}

/// The object or callee of a link of an optional chain.
pub fn inner_of(link: &Expr) -> Option<&Expr> {
    match &*link.as_opt_chain()?.base {
        OptChainBase::Member(member) => Some(unwrap(&member.obj)),
        OptChainBase::Call(call) => Some(unwrap(&call.callee)),
        _ => None,
    }
}

/// True when a link's object or callee is in the same optional chain, and must stay joined to it.
/// `a?.b?.c` means `(a?.b)?.c`, so an optional member may part from its object. The parser has
/// settled the rest: `.c` is a link in `a?.b!.c`, and a plain member in `(a?.b).c`.
pub fn continues_chain(link: &Expr) -> bool {
    inner_of(link).is_some_and(Expr::is_opt_chain) && !(is_member(link) && is_optional(link))
}

/// The value of a string literal. Babel has no node for parentheses, so they do not count.
pub fn string_in(node: &Expr) -> Option<&str> {
    match node.unwrap_parens() {
        Expr::Lit(Lit::Str(string)) => string.value.as_str(),
        _ => None,
    }
}

/// The `b` of `{ b: … }`, `{ "b": … }` and `{ ["b"]: … }`.
pub fn key_name(key: &PropName) -> Option<&str> {
    match key {
        PropName::Ident(name) => Some(&name.sym),
        PropName::Str(string) => string.value.as_str(),
        PropName::Computed(key) => string_in(&key.expr),
        _ => None,
    }
}

/// The `b` of `b`, `a.b` and `a["b"]`.
pub fn last_name(node: &Expr) -> Option<&str> {
    match node {
        Expr::Ident(name) => Some(&name.sym),
        Expr::SuperProp(member) => match &member.prop {
            SuperProp::Ident(name) => Some(&name.sym),
            SuperProp::Computed(key) => string_in(&key.expr),
            _ => None,
        },
        _ => match as_member(node).map(|member| &member.prop) {
            Some(MemberProp::Ident(name)) => Some(&name.sym),
            Some(MemberProp::Computed(key)) => string_in(&key.expr),
            _ => string_in(node),
        },
    }
}

/// The `a` of `a.b.c`.
pub fn root_of(node: &Expr) -> &Expr {
    let mut root = unwrap(node);
    while let Some(object) = object_of(root) {
        root = object;
    }
    root
}

pub fn is_function_literal(node: &Expr) -> bool {
    matches!(node, Expr::Arrow(_) | Expr::Fn(_))
}

pub enum FunctionLiteral<'a> {
    Arrow(&'a mut ArrowExpr),
    Function(&'a mut FnExpr),
}

pub enum Body<'a> {
    Block(&'a mut FunctionBody),
    Expression(&'a mut Expr),
}

impl<'a> FunctionLiteral<'a> {
    pub fn of(node: &'a mut Expr) -> Option<Self> {
        match unwrap_mut(node) {
            Expr::Arrow(arrow) => Some(Self::Arrow(arrow)),
            Expr::Fn(function) => Some(Self::Function(function)),
            _ => None,
        }
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Arrow(arrow) => arrow.span,
            Self::Function(it) => it.function.span,
        }
    }

    pub fn is_async(&self) -> bool {
        match self {
            Self::Arrow(arrow) => arrow.is_async,
            Self::Function(it) => it.function.is_async,
        }
    }

    pub fn is_generator(&self) -> bool {
        matches!(self, Self::Function(it) if it.function.is_generator)
    }

    pub fn is_named(&self) -> bool {
        matches!(self, Self::Function(it) if it.ident.is_some())
    }

    /// The parameters, less TypeScript's `this`.
    pub fn parameters(&self) -> Vec<&Pat> {
        match self {
            Self::Arrow(arrow) => arrow.params.iter().collect(),
            Self::Function(it) => (it.function.params.iter().map(|param| &param.pat))
                .filter(|pattern| pattern.as_ident().is_none_or(|name| name.sym != "this"))
                .collect(),
        }
    }

    pub fn add_parameter(&mut self, name: Ident) {
        match self {
            Self::Arrow(arrow) => arrow.params.push(name.into()),
            Self::Function(it) => it.function.params.push(Pat::from(name).into()),
        }
    }

    pub fn body(&mut self) -> Option<Body<'_>> {
        match self {
            Self::Arrow(arrow) => match &mut *arrow.body {
                ArrowBlock(block) => Some(Body::Block(block)),
                ArrowBody::Expr(returned) => Some(Body::Expression(returned)),
                _ => None,
            },
            Self::Function(it) => it.function.body.as_mut().map(Body::Block),
        }
    }
}

impl Body<'_> {
    /// The braces, or the expression without its wrappers.
    pub fn span(&self) -> Span {
        match self {
            Self::Block(block) => block.span,
            Self::Expression(returned) => unwrap(returned).span(),
        }
    }
}

/// `"use strict"`, which counts only while nothing but directives stands before it.
pub fn is_directive(statement: &Stmt) -> bool {
    statement.as_expr().is_some_and(|it| matches!(*it.expr, Expr::Lit(Lit::Str(_))))
}
