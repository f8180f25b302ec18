use crate::code::Code;
use crate::find::Findings;
use crate::options::Options;
use crate::variables::Variables;

/// What the rewrites of one file share.
pub struct Source<'a> {
    pub code: &'a Code,
    pub options: &'a Options,
    pub findings: &'a Findings,
    pub variables: Variables,
}
