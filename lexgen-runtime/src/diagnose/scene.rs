//! What surrounds an error.

use super::names::Names;
use super::symbol::Symbol;
use crate::dfa::input::Input;
use crate::lexer::place::Span;
use crate::position::bookmark::Bookmark;
use crate::position::lines::Lines;
use crate::rules::grammar::Grammar;
use crate::scanner::Run;

/// A copy, so that the lexer itself can stay in registers.
pub(super) struct Scene<'t> {
    pub(super) grammar: &'static Grammar,
    pub(super) names: &'static Names,
    pub(super) run: Run,
    pub(super) input: Input<'t>,
    pub(super) span: Span,
    /// The same text, and a place near the error from which to count its lines.
    pub(super) lines: (Lines<'t>, Option<Bookmark>),
    /// The number of the start state from which the lexeme was read.
    pub(super) first: usize,
    /// How many errors have come close together.
    pub(super) streak: u8,
}

impl Scene<'_> {
    /// The symbol that begins at offset `at`, if one does.
    #[inline]
    pub(super) fn symbol(&self, at: usize) -> Option<Symbol> {
        Symbol::first(self.input.rest(at), self.grammar.tables.utf8)
    }
}
