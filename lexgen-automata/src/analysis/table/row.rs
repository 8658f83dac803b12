//! A state's line in a table: its marks, its name and its cells.

use super::TableErrorKind as Kind;
use super::header::{Column, Header};

const ARROWS: [&str; 3] = ["->", "→", ">"];
const NOTHING: [&str; 5] = ["-", "–", "—", "∅", "Ø"];

pub(super) struct Row<'t> {
    pub(super) line: usize,
    pub(super) is_start: bool,
    pub(super) is_starred: bool,
    pub(super) name: &'t str,
    /// The names in each cell.
    pub(super) cells: Vec<Vec<&'t str>>,
    pub(super) output: Option<&'t str>,
}

impl<'t> Row<'t> {
    pub(super) fn parse(line: usize, text: &'t str, header: &Header) -> Result<Self, Kind> {
        let mut rest = Cursor(text);
        let is_starred = rest.eat("*");
        let is_start = ARROWS.iter().any(|arrow| rest.eat(arrow));
        let is_starred = is_starred || rest.eat("*");
        let name = rest.name()?;
        if NOTHING.contains(&name) || ARROWS.iter().chain(&["*"]).any(|it| name.starts_with(it)) {
            return Err(Kind::ExpectedName(name.into()));
        }

        let mut cells = Vec::new();
        while !rest.0.is_empty() {
            cells.push(rest.cell()?);
        }
        if cells.len() != header.columns.len() {
            return Err(Kind::CellCount { columns: header.columns.len(), cells: cells.len() });
        }
        let output = header.columns.iter().position(|column| matches!(column, Column::Output));
        let output = match output.map_or(&[][..], |column| &cells[column]) {
            [] => None,
            [only] => Some(*only),
            _ => return Err(Kind::SeveralOutputs),
        };
        Ok(Self { line, is_start, is_starred, name, cells, output })
    }
}

/// Whether a cell that holds just `text` is safe to print, and reads back as that one name.
pub(super) fn is_name(text: &str) -> bool {
    !text.starts_with('#')
        && !text.contains(char::is_control)
        && Cursor(text).cell().is_ok_and(|names| names == [text])
}

/// What is left of a line, without blanks before it.
struct Cursor<'t>(&'t str);

impl<'t> Cursor<'t> {
    fn eat(&mut self, mark: &str) -> bool {
        self.0.strip_prefix(mark).map(|rest| self.0 = rest.trim_start()).is_some()
    }

    fn name(&mut self) -> Result<&'t str, Kind> {
        let end = self.0.find(|c: char| c.is_whitespace() || matches!(c, ',' | '{' | '}'));
        match self.0.split_at(end.unwrap_or(self.0.len())) {
            ("", rest) => Err(Kind::ExpectedName(rest.chars().take(1).collect())),
            (name, rest) => {
                self.0 = rest.trim_start();
                Ok(name)
            }
        }
    }

    /// Names with commas between them, in braces or not.
    fn cell(&mut self) -> Result<Vec<&'t str>, Kind> {
        let braced = self.eat("{");
        if braced && self.eat("}") {
            return Ok(Vec::new());
        }
        let mut names = vec![self.name()?];
        while self.eat(",") {
            names.push(self.name()?);
        }
        if braced && !self.eat("}") {
            return Err(Kind::UnclosedSet);
        }
        names.retain(|name| !NOTHING.contains(name));
        Ok(names)
    }
}
