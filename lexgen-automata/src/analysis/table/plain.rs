//! The plain format: blanks part the cells, and every heading is a character, class or keyword.
//!
//! What this accepts must keep its meaning, so a looser reading that clashes with it gets a note.

use std::collections::HashSet;

use super::classes::Classes;
use super::cursor::{Cursor, NOTHING, reads_two_ways};
use super::sheet::{Cell, Heading, LAMBDAS, Row, Sheet};
use super::{TableError, TableErrorKind as Kind, TableNoteKind as Note, epsilon};

const ARROWS: [&str; 3] = ["->", "→", ">"];

pub(super) fn read(lines: &[&str], classes: &Classes) -> Result<Sheet, TableError> {
    let mut lines = (1..).zip(lines).filter(|(_, text)| !text.trim().is_empty());
    let (line, header) = lines.next().ok_or(Kind::Empty.at(1))?;
    let mut sheet = Sheet { line, headings: Vec::new(), rows: Vec::new(), notes: Vec::new() };
    read_header(&mut sheet, header, classes).map_err(|kind| kind.at(line))?;
    for (line, text) in lines {
        let row = row(line, text.trim(), &sheet.headings).map_err(|kind| kind.at(line))?;
        let fields: Vec<&str> = text.split('\t').collect();
        let cells = fields.get(1..=row.cells.len()).filter(|_| fields[0].contains(&row.name));
        if cells.is_some_and(reads_two_ways) {
            sheet.notes.push(Note::BlankPartsCells.at(line));
        }
        sheet.rows.push(row);
    }
    if !classes.is_textbook {
        epsilon::keep_if_written(&mut sheet, header);
    }
    Ok(sheet)
}

fn read_header(sheet: &mut Sheet, text: &str, classes: &Classes) -> Result<(), Kind> {
    let mut words = text.split_whitespace().peekable();
    words.next_if(|word| matches!(&*word.to_ascii_lowercase(), "state" | "states"));
    let mut seen = HashSet::new();
    for word in words {
        let mut heading = Heading::parse(word, classes)?;
        match classes.is_textbook {
            _ if !LAMBDAS.contains(&word) => {}
            false => sheet.notes.push(Note::LambdaIsLetter.at(sheet.line)),
            true => heading = Heading::Epsilon,
        }
        if !seen.insert(heading.clone()) {
            return Err(Kind::RepeatedHeading(word.into()));
        }
        sheet.headings.push(heading);
    }
    Ok(())
}

fn row(line: usize, text: &str, headings: &[Heading]) -> Result<Row, Kind> {
    let mut rest = Cursor(text);
    let is_starred = rest.eat("*");
    let is_start = ARROWS.iter().any(|arrow| rest.eat(arrow));
    let is_starred = is_starred || rest.eat("*");
    let name = rest.name()?;
    if NOTHING.contains(&name) || ARROWS.iter().chain(&["*"]).any(|it| name.starts_with(it)) {
        return Err(Kind::ExpectedName(name.into()));
    }

    let cells = rest.cells()?;
    if cells.len() != headings.len() {
        return Err(Kind::CellCount { columns: headings.len(), cells: cells.len() });
    }
    let output = headings.iter().position(|heading| *heading == Heading::Output);
    let output = match output.map_or(&[][..], |column| &cells[column]) {
        [] => None,
        [only] => Some((*only).into()),
        _ => return Err(Kind::SeveralOutputs),
    };
    let cells = cells.into_iter().map(Cell::of).collect();
    Ok(Row { line, is_start, is_starred, name: name.into(), cells, output })
}
