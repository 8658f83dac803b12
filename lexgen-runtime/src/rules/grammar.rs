//! All that a token type's rules say, as data.

use super::after::After;
use super::after_match::{AfterMatch, AfterMatches};
use super::layout::Layout;
use super::mode_text::text_rules::TextRules;
use super::other::Other;
use super::recover::Recovery;
use crate::dfa::tables::Tables;
use crate::lexer::action::Action;

/// What the derive has made of an enum, short of its code.
#[derive(Clone, Copy)]
pub struct Grammar {
    /// The automaton.
    pub tables: &'static Tables,
    /// The `other` of each start state. It is empty if none has one.
    pub others: &'static [Option<Other>],
    /// The rules with `\k` of each start state. It is empty if none has any.
    pub text_rules: &'static [Option<&'static TextRules>],
    /// What `after` and `not_after` add.
    pub after: Option<&'static After>,
    /// What `layout` adds.
    pub layout: Option<&'static Layout>,
    /// What `recover` adds.
    pub recovery: Option<&'static Recovery>,
    /// What is read after the rules with `until` or named fields, if there are any.
    pub after_matches: Option<&'static AfterMatches>,
    /// An action below this number only gives the variant of that number.
    pub plain: u32,
    /// The other actions, in order.
    pub actions: &'static [Action],
    /// The action that drops a lexeme and does nothing else.
    pub skip: Option<u32>,
    /// Whether lexing runs any callback, or reads beyond a lexeme as one may.
    pub has_callbacks: bool,
    /// Whether lexing runs a user's code in a build that cannot catch its panics.
    pub may_abort: bool,
    /// Whether generated code stands in front of the tables.
    pub has_fast_path: bool,
}

impl Grammar {
    /// The grammar without rules.
    pub const EMPTY: Self = Self {
        tables: &Tables::EMPTY,
        others: &[],
        text_rules: &[],
        after: None,
        layout: None,
        recovery: None,
        after_matches: None,
        plain: 0,
        actions: &[],
        skip: None,
        has_callbacks: false,
        may_abort: false,
        has_fast_path: false,
    };

    /// The action of that number.
    #[inline]
    pub fn action(&self, number: u32) -> Action {
        let listed = number.checked_sub(self.plain).and_then(|at| self.actions.get(at as usize));
        listed.copied().unwrap_or(Action::plain(number))
    }

    /// What is read after a match with `action`, if anything is.
    #[inline]
    pub fn after_match(&self, action: u32) -> Option<&'static AfterMatch> {
        self.after_matches?.list.iter().find(|entry| entry.0 == action).map(|entry| entry.1)
    }
}
