//! All that differs between the ASTs of @swc/core 1.16 and 1.15.

use swc_core::ecma::ast::{Pat, PropName};

pub use line::*;

#[cfg(feature = "swc-1-16")]
mod line {
    pub use swc_core::ecma::ast::ArrowFunctionBody::FunctionBody as ArrowBlock;
    use swc_core::ecma::ast::Prop;
    pub use swc_core::ecma::ast::{ArrowFunctionBody as ArrowBody, FunctionBody};

    /// An accessor has a `Function`, and is visited like any other.
    pub fn bare_accessor(_: &mut Prop) -> Option<super::Accessor<'_>> {
        None
    }
}

#[cfg(feature = "swc-1-15")]
mod line {
    pub use swc_core::ecma::ast::BlockStmtOrExpr::BlockStmt as ArrowBlock;
    use swc_core::ecma::ast::Prop;
    pub use swc_core::ecma::ast::{BlockStmt as FunctionBody, BlockStmtOrExpr as ArrowBody};

    /// An accessor holds its parameter and body itself, with no `Function` around them.
    pub fn bare_accessor(prop: &mut Prop) -> Option<super::Accessor<'_>> {
        match prop {
            Prop::Getter(get) => Some((&mut get.key, None, get.body.as_mut()?)),
            Prop::Setter(set) => Some((&mut set.key, Some(&mut set.param), set.body.as_mut()?)),
            _ => None,
        }
    }
}

/// The key, parameter and body of a getter or setter in an object literal.
type Accessor<'a> = (&'a mut PropName, Option<&'a mut Pat>, &'a mut FunctionBody);
