//! What all views have in common.

use lexgen_automata::{Dfa, Rule};

use crate::commands::scan::lexeme::Lexeme;
use crate::error::Result;
use crate::position::Position;
use crate::print::Printer;

/// What a view knows of a scan beyond its lexemes.
pub(crate) struct Setting<'s> {
    /// Each rule that has a pattern, after its name.
    pub(crate) rules: Vec<(String, &'s Rule)>,
    pub(crate) dfa: &'s Dfa,
    pub(crate) modes: &'s [String],
    /// The text as the rules see it.
    pub(crate) text: &'s [u8],
    /// The same with its byte-order mark and its CRs.
    pub(crate) saved: &'s [u8],
}

pub(crate) trait View {
    /// Takes the next lexeme, which is at `position`.
    fn add(&mut self, position: Position, lexeme: &Lexeme, printer: &mut Printer) -> Result<()>;

    fn close(&mut self, _printer: &mut Printer) -> Result<()> {
        Ok(())
    }
}
