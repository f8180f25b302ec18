//! What the plugins write and the runtime reads. docs/protocol.md is the description.

/// How a site string of this version begins.
pub const PREFIX: &str = "wrong:3:";

/// Every generated name is this, then any number of `_`, then any number of digits.
pub const NAME_STEM: &str = "$wrong";

/// The property of an assertion function that holds the hook for copying a receiver.
pub const COPY_HOOK: &str = "$copy";

/// The method of the copy hook that watches what a search's predicate returns.
pub const WATCH_HOOK: &str = "watch";

/// The global function that has a failing `expect` explained.
pub const EXPECT_HOOK: &str = "$wrongExpect";

/// The property of a record that holds a value while a hook may exchange it for another.
pub const EXCHANGE: &str = "x";

/// The method of the `expect` hook that is given what an argument threw.
pub const THROW_HOOK: &str = "$threw";

/// The runtime export that supplies the message of a `node:assert` call.
pub const NODE_ASSERT_HOOK: &str = "$explain";

/// Where the claim is.
#[derive(Clone, Copy)]
pub enum Form {
    Plain,
    BlockAt(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum PartKind {
    // Expressions whose value is stored in their slot.
    Operator(&'static str),
    Not,
    Conditional,
    Await,
    Op,
    Name,
    Member,
    Call,
    Literal,
    Value,
    // Expressions that are not stored.
    Const,
    Function,
    // Structure.
    Expect,
    Callee,
    Link,
    Spread,
    Copy,
    Callback,
    Body,
    Return,
    Step,
    Try,
}

impl PartKind {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Operator(operator) => operator,
            Self::Not => "!",
            Self::Conditional => "?",
            Self::Await => "await",
            Self::Op => "op",
            Self::Name => "name",
            Self::Member => "member",
            Self::Call => "call",
            Self::Literal => "literal",
            Self::Value => "value",
            Self::Const => "const",
            Self::Function => "function",
            Self::Expect => "expect",
            Self::Callee => "callee",
            Self::Link => "link",
            Self::Spread => "spread",
            Self::Copy => "copy",
            Self::Callback => "callback",
            Self::Body => "body",
            Self::Return => "return",
            Self::Step => "step",
            Self::Try => "try",
        }
    }
}

/// A place where a claim might pass by accident.
#[derive(Clone, Copy)]
pub enum GuardKind {
    // A forgotten `await` or `()`.
    Condition,
    Answer,
    Predicate,
    Operand,
    Property,
    Method,
    // A result that is fixed.
    Literal,
    Truthy,
    Explanation,
    Assignment,
    Expectation,
    Matcher,
    Filter,
    Index,
    Fresh,
    Nan,
    Sought,
    Shape,
    // An answer that is dropped.
    Dropped,
    Looped,
    Unanswered,
}

impl GuardKind {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Condition => "condition",
            Self::Answer => "answer",
            Self::Predicate => "predicate",
            Self::Operand => "operand",
            Self::Property => "property",
            Self::Method => "method",
            Self::Literal => "literal",
            Self::Truthy => "truthy",
            Self::Explanation => "explanation",
            Self::Assignment => "assignment",
            Self::Expectation => "expectation",
            Self::Matcher => "matcher",
            Self::Filter => "filter",
            Self::Index => "index",
            Self::Fresh => "fresh",
            Self::Nan => "nan",
            Self::Sought => "sought",
            Self::Shape => "shape",
            Self::Dropped => "dropped",
            Self::Looped => "looped",
            Self::Unanswered => "unanswered",
        }
    }
}
