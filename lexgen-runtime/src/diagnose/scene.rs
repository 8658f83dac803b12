//! What surrounds an error.

use super::stack::Stack;
use super::symbol::Symbol;
use crate::lexer::glossary::Glossary;
use crate::lexer::place::Span;
use crate::scan::input::Input;
use crate::scan::tables::Tables;

/// A copy, so that the lexer itself can stay in registers.
pub(super) struct Scene<'t> {
    pub(super) tables: &'static Tables,
    pub(super) glossary: &'static Glossary,
    pub(super) input: Input<'t>,
    pub(super) span: Span,
    pub(super) modes: Stack,
    /// How many errors have come close together.
    pub(super) streak: u8,
}

impl Scene<'_> {
    /// The symbol that begins at offset `at`, if one does.
    #[inline]
    pub(super) fn symbol(&self, at: usize) -> Option<Symbol> {
        Symbol::first(self.input.text.get(at..)?, self.tables.utf8)
    }
}
