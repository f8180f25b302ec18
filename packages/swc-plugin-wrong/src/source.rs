use swc_core::common::SyntaxContext;

use crate::file_text::FileText;
use crate::find::Findings;
use crate::options::Options;
use crate::statements::Statements;
use crate::variables::Variables;

/// What the rewrites of one file share.
pub struct Source<'a> {
    pub code: &'a FileText,
    pub options: &'a Options,
    pub findings: &'a Findings,
    pub variables: Variables,
    pub statements: Statements,
    /// The context that SWC's resolver gave to global names.
    pub unresolved: SyntaxContext,
}
