//! Lexemes as lines.

use super::lexeme::{Contender, Lexeme};
use crate::error::Result;
use crate::position::Position;
use crate::print::{Printer, quoted};

pub(super) fn add(position: Position, lexeme: &Lexeme, printer: &mut Printer) -> Result<()> {
    printer.text(format_args!("{position}\t{}\t{}", lexeme.kind.name(), quoted(lexeme.text)))?;
    if let Some(mode) = lexeme.mode {
        printer.text(format_args!("\t{mode}"))?;
    }
    if !lexeme.remarks.is_empty() {
        printer.text(format_args!("\t({})", lexeme.remarks.join("; ")))?;
    }
    printer.line("")?;
    printer.grid(4, &lexeme.contenders.iter().map(Contender::cells).collect::<Vec<_>>())
}
