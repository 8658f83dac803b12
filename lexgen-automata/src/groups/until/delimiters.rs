//! All that a rule with `until` looks for.

use super::branches::{Piece, branches};
use super::error::UntilError;
use super::shape;
use crate::groups::closer::Closer;
use crate::groups::named::Groups;
use crate::{Regex, Rule};

/// The patterns of a rule with `until`.
#[derive(Clone, Copy)]
pub struct Delimiters<'d> {
    /// The rule itself.
    pub opener: &'d Rule,
    /// Its named groups.
    pub groups: &'d Groups,
    /// What ends the lexeme.
    pub closer: &'d Closer,
    /// What opens a further level.
    pub nested: Option<Nested<'d>>,
    /// What is passed over.
    pub escape: Option<&'d Closer>,
}

/// What opens a further level.
#[derive(Clone, Copy)]
pub enum Nested<'d> {
    /// The rule's own pattern.
    Own,
    /// This one, whose references stand for the groups of the outermost opener.
    Pattern(&'d Closer),
}

/// One of the things that the search looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    /// `until`
    Closer,
    /// `nested`
    Nested,
    /// `escape`
    Escape,
}

impl<'d> Delimiters<'d> {
    /// Those of a rule that has neither `nested` nor `escape`.
    pub fn new(opener: &'d Rule, groups: &'d Groups, closer: &'d Closer) -> Self {
        Self { opener, groups, closer, nested: None, escape: None }
    }

    /// The pattern that was written for `delimiter`, if one was.
    pub(super) fn pattern(&self, delimiter: Delimiter) -> Option<&'d Closer> {
        match (delimiter, self.nested) {
            (Delimiter::Closer, _) => Some(self.closer),
            (Delimiter::Escape, _) => self.escape,
            (Delimiter::Nested, Some(Nested::Pattern(pattern))) => Some(pattern),
            (Delimiter::Nested, _) => None,
        }
    }

    /// All that `pattern` can match, whatever the opener was.
    pub(super) fn regex(&self, pattern: &Closer) -> Regex {
        pattern.substitute(&mut |name, case| shape::text_of(self.groups, name, case))
    }

    /// The branches of `pattern`, whose references must name groups that the opener fills.
    pub(super) fn branches(&self, pattern: &Closer) -> Result<Vec<Vec<Piece>>, UntilError> {
        for name in pattern.references() {
            match self.groups.get(&name) {
                _ if matches!(self.nested, Some(Nested::Own)) => {
                    return Err(UntilError::NestedReference(name));
                }
                None => return Err(UntilError::UnknownGroup(name)),
                Some(group) if group.in_lookahead => {
                    return Err(UntilError::GroupInLookahead(name));
                }
                Some(_) => {}
            }
        }
        branches(pattern)
    }
}
