//! Writes lines, lists and grids to standard output.

mod json;
mod words;

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};

use unicode_width::UnicodeWidthStr;

pub(crate) use self::json::json_line;
pub(crate) use self::words::{
    Detail, counted, excerpt, printable, printable_lines, quoted, spaced,
};
use crate::error::{Error, Result};

pub(crate) struct Printer {
    out: BufWriter<StdoutLock<'static>>,
    is_styled: bool,
}

impl Printer {
    pub(crate) fn new() -> Self {
        let wants_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let out = io::stdout().lock();
        Self { is_styled: out.is_terminal() && !wants_plain, out: BufWriter::new(out) }
    }

    pub(crate) fn text(&mut self, text: impl Display) -> Result<()> {
        write!(self.out, "{text}").map_err(Error::Output)
    }

    pub(crate) fn line(&mut self, text: impl Display) -> Result<()> {
        self.text(format_args!("{text}\n"))
    }

    /// A title after an empty line.
    pub(crate) fn heading(&mut self, text: impl Display) -> Result<()> {
        self.line("")?;
        self.title(text)
    }

    pub(crate) fn title(&mut self, text: impl Display) -> Result<()> {
        let (bold, plain) = if self.is_styled { ("\x1B[1m", "\x1B[0m") } else { ("", "") };
        self.line(format_args!("{bold}{text}{plain}"))
    }

    /// Rows of cells in aligned columns, after `indent` blanks.
    pub(crate) fn grid(&mut self, indent: usize, rows: &[Vec<String>]) -> Result<()> {
        aligned(rows).try_for_each(|line| self.line(format_args!("{:indent$}{line}", "")))
    }

    /// A paragraph that is a grid, or the head of one that is too long for `detail`.
    pub(crate) fn table(
        &mut self,
        detail: Detail,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Result<()> {
        let (rows, is_cut) = detail.rows(rows);
        self.line("")?;
        self.grid(2, &rows)?;
        if is_cut { self.line("  … (--all shows the rest)") } else { Ok(()) }
    }

    /// A paragraph of one line.
    pub(crate) fn note(&mut self, text: impl Display) -> Result<()> {
        self.line(format_args!("\n  {text}"))
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        self.out.flush().map_err(Error::Output)
    }

    /// Writes the last of the output. A closed pipe no longer matters, so the exit status stands.
    pub(crate) fn finish(&mut self, text: impl Display) -> Result<()> {
        let written = self.text(text).and_then(|()| self.flush());
        written.or_else(|error| if error.is_closed_pipe() { Ok(()) } else { Err(error) })
    }
}

/// A line for each of `rows`, with their cells in aligned columns.
pub(crate) fn aligned(rows: &[Vec<String>]) -> impl Iterator<Item = String> {
    /// A longer cell sticks out, so that it does not pad every row.
    const WIDEST: usize = 64;

    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.width().min(WIDEST).max(*width);
        }
    }
    rows.iter().map(move |row| {
        let mut line = String::new();
        for (width, cell) in widths.iter().zip(row) {
            line.extend([cell, &*" ".repeat(width.saturating_sub(cell.width()) + 2)]);
        }
        line.trim_end().into()
    })
}

/// Writes a line to standard error. If that is closed, there is nobody left to tell.
pub(crate) fn complain(message: impl Display) {
    let _ = io::stderr().write_all(format!("{message}\n").as_bytes());
}
