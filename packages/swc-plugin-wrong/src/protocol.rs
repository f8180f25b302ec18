//! What the plugins write and the runtime reads. docs/protocol.md is the description.

/// How a site string of this version begins.
pub const PREFIX: &str = "wrong:1:";

/// Every generated name is this, then any number of `_`, then any number of digits.
pub const NAME_STEM: &str = "$wrong";

/// The property of an assertion function that holds the hook for copying a receiver.
pub const COPY_HOOK: &str = "$copy";

/// The runtime export that supplies the message of a `node:assert` call.
pub const NODE_ASSERT_HOOK: &str = "$explain";

/// Where the claim is.
#[derive(Clone, Copy)]
pub enum Form {
    Plain,
    BlockAt(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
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

impl Kind {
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
