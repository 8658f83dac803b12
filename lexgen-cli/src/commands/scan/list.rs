//! Lexemes as lines.

use super::lexeme::{Contender, Lexeme};
use crate::error::Result;
use crate::position::Position;
use crate::print::Printer;

pub(super) fn add(position: Position, lexeme: &Lexeme, printer: &mut Printer) -> Result<()> {
    printer.line(format_args!("{position}\t{}\t{:?}", lexeme.kind.name(), lexeme.text))?;
    printer.grid(4, &lexeme.contenders.iter().map(Contender::cells).collect::<Vec<_>>())
}
