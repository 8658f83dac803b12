//! Finds the header among the titles and rows above the start's row.

use std::collections::HashSet;

use super::dialect::{Dialect, Record};
use super::headings::{self, Column, is_corner};
use super::marks::Marked;
use crate::analysis::table::classes::Classes;
use crate::analysis::table::sheet::Heading;
use crate::analysis::table::{TableError, TableErrorKind as Kind};

pub(super) struct Header {
    pub(super) line: usize,
    pub(super) columns: Vec<Column>,
}

/// What speaks for a line of words being the header, in the order in which it counts.
#[derive(PartialEq, PartialOrd)]
struct Likelihood {
    has_corner: bool,
    fits: bool,
    has_several_fields: bool,
}

impl Header {
    /// The header among `records`, of a table whose rows have `width` fields, and its position.
    pub(super) fn find(
        dialect: Dialect,
        records: &[Record],
        width: usize,
        classes: &Classes,
    ) -> Option<(usize, Result<Self, TableError>)> {
        let mut best: Option<(Likelihood, _, _)> = None;
        for (position, record) in records.iter().enumerate() {
            let below = records.get(position + 1);
            let is_upper_half = below.is_some_and(|below| headings::are_pairs(&below.fields));
            if is_upper_half || (record.fields.len() < 2 && dialect != Dialect::Blanks) {
                continue;
            }
            let above = position.checked_sub(1).map_or(&[][..], |above| &records[above].fields);
            let fields = match dialect {
                Dialect::Blanks => headings::of_words(&record.fields),
                Dialect::Gaps => record.fields.clone(),
                _ => headings::of_cells(&record.fields, above),
            };
            let header = Self::parse(dialect, record.line, &fields, width, classes);
            let columns = header.as_ref().map_or(0, |header| header.columns.len());
            let filled = fields.iter().filter(|field| !field.is_empty()).count();
            let (has_corner, fits) = (is_corner(&fields[0]), columns + 1 == width);
            let is_wide_sheet = dialect.has_empty_cells() && columns > 1;
            let is_certain = |header: &Self| match header.is_plain() {
                // `Q 1` may be a title.
                true => (has_corner && fields[0].len() != 1) || fits || is_wide_sheet,
                false => header.has_outputs() && (has_corner || is_wide_sheet),
            };
            // A row of single letters below a header of words looks like a header too.
            let is_row = !has_corner
                && fields.len() >= width
                && matches!(
                    best,
                    Some((Likelihood { has_corner: true, fits: true, .. }, _, Ok(_)))
                );
            if !is_row && header.as_ref().is_ok_and(is_certain) {
                return Some((position, header));
            }
            let likelihood = Likelihood {
                has_corner: has_corner && filled > 1 && !matches!(&*fields[0], "q" | "s" | "S"),
                fits: fits || filled == width,
                has_several_fields: filled > 1,
            };
            // Of two lines of words the lower is the header, unless it may be a state's row.
            let beats = |(known, ..): &(Likelihood, _, _)| {
                likelihood > *known || (likelihood == *known && likelihood.has_corner)
            };
            if best.as_ref().is_none_or(beats) {
                best = Some((likelihood, position, header));
            }
        }
        best.map(|(_, position, header)| (position, header))
    }

    /// Whether there are headings, and all are characters, classes or keywords.
    pub(super) fn is_plain(&self) -> bool {
        let is_word = |column: &Column| {
            matches!(column, Column::Headed(Heading::Word(_)) | Column::OutputsOn(Heading::Word(_)))
        };
        self.columns.iter().any(|it| *it != Column::Unheaded) && !self.columns.iter().any(is_word)
    }

    fn has_outputs(&self) -> bool {
        let is_output =
            |it: &Column| matches!(it, Column::Headed(Heading::Output) | Column::OutputsOn(_));
        self.columns.iter().any(is_output)
    }

    fn parse(
        dialect: Dialect,
        line: usize,
        fields: &[String],
        width: usize,
        classes: &Classes,
    ) -> Result<Self, TableError> {
        let fields = &fields[usize::from(has_corner(dialect, fields, width))..];
        let (mut columns, mut seen) = (Vec::new(), HashSet::new());
        for field in fields {
            let column = Column::parse(field, classes).map_err(|kind| kind.at(line))?;
            if column != Column::Unheaded && !seen.insert(column.clone()) {
                return Err(Kind::RepeatedHeading(field.clone()).at(line));
            }
            columns.push(column);
        }
        let lacks_moves = |column: &Column| match column {
            Column::OutputsOn(input) => !seen.contains(&Column::Headed(input.clone())),
            _ => false,
        };
        if let Some(stray) = columns.iter().position(lacks_moves) {
            return Err(Kind::BadHeading(fields[stray].clone()).at(line));
        }
        while columns.last() == Some(&Column::Unheaded) {
            columns.pop();
        }
        if columns.is_empty() {
            return Err(Kind::NoColumns.at(line));
        }
        Ok(Self { line, columns })
    }
}

/// Whether the first of `fields` heads the names of the states.
fn has_corner(dialect: Dialect, fields: &[String], width: usize) -> bool {
    let first = &fields[0];
    match first.parse::<char>() {
        // A letter can be an input too, so it takes a header as wide as the rows.
        Ok(letter) if letter.is_ascii() && letter != 'Q' => {
            let may_be = is_corner(first) || (dialect.has_empty_cells() && letter.is_uppercase());
            may_be && fields.len() >= width
        }
        Ok(_) => is_corner(first),
        // A spreadsheet has a corner whatever it says, but a star makes it a state's row.
        Err(_) => is_corner(first) || (dialect.has_empty_cells() && !Marked::new(first).is_starred),
    }
}
