//! Tables as people save them: from a spreadsheet, in Markdown, or typed as a course prints them.
//!
//! Each dialect parts the lines into fields. The row with the arrow shows whether that went well
//! and how wide the table is, and the header is looked for above it. The first dialect in which
//! the whole table reads is taken. If there is none, the mistake is told as the dialect that got
//! furthest sees it.

mod cells;
mod dialect;
mod header;
mod headings;
mod marks;
mod rows;

use self::dialect::{Dialect, Record};
use self::header::Header;
use self::marks::{Marked, is_only_marks};
use super::sheet::Sheet;
use super::{TableError, TableErrorKind as Kind};

/// What `finish` makes of the table in `lines`, unless no dialect finds a header and a row there.
pub(super) fn read<T>(
    lines: &[&str],
    finish: impl Fn(Sheet) -> Result<T, TableError>,
) -> Option<Result<T, TableError>> {
    let mut furthest: Option<(Progress, TableError)> = None;
    for dialect in Dialect::ALL {
        let (progress, error) = match attempt(dialect, lines, &finish) {
            None => continue,
            Some(Ok(table)) => return Some(Ok(table)),
            Some(Err(failure)) => failure,
        };
        // Blanks would read that row without a word, in the other of its two ways.
        if error.kind == Kind::AmbiguousRow {
            return Some(Err(error));
        }
        if furthest.as_ref().is_none_or(|(best, _)| progress > *best) {
            furthest = Some((progress, error));
        }
    }
    furthest.map(|(_, error)| Err(error))
}

/// How far a reading got, in the order in which that counts.
#[derive(PartialEq, PartialOrd)]
struct Progress {
    has_plain_headings: bool,
    stage: Stage,
    line: usize,
}

#[derive(PartialEq, PartialOrd)]
enum Stage {
    Header,
    Shape,
    Meaning,
}

fn attempt<T>(
    dialect: Dialect,
    lines: &[&str],
    finish: impl Fn(Sheet) -> Result<T, TableError>,
) -> Option<Result<T, (Progress, TableError)>> {
    let mut records = dialect.records(lines);
    let marked = marked_row(&records)?;
    if dialect.has_empty_cells() {
        join_first_columns(&mut records, marked);
    }
    let width = dialect.row(&records[marked]).len();
    if width < 2 {
        return None;
    }
    let (position, header) = Header::find(dialect, &records[..marked], width)?;
    let has_plain_headings = header.as_ref().is_ok_and(Header::is_plain);
    let failed = |stage| {
        move |error: TableError| (Progress { has_plain_headings, stage, line: error.line }, error)
    };
    let body: &[Record] = &records[position + 1..];
    Some(header.map_err(failed(Stage::Header)).and_then(|header| {
        let fields = rows::fields(dialect, &header, body).map_err(failed(Stage::Shape))?;
        rows::sheet(dialect, header, &fields).and_then(finish).map_err(failed(Stage::Meaning))
    }))
}

/// The position of a record that is surely a state's row: the start's, or else the last.
fn marked_row(records: &[Record]) -> Option<usize> {
    let is_start = |record: &Record| {
        let mut marks =
            record.fields.iter().skip_while(|it| is_only_marks(it) && !Marked::new(it).is_start);
        marks.next().is_some_and(|field| Marked::new(field).is_start)
    };
    // The first record is at best the header, in which `>` is a symbol.
    (1..records.len()).find(|&it| is_start(&records[it])).or(records.len().checked_sub(1))
}

/// Makes one field of the names and all before them: margins, and columns that hold only marks.
fn join_first_columns(records: &mut [Record], marked: usize) {
    let name = records[marked].fields.iter().take_while(|field| is_only_marks(field)).count();
    for Record { fields, .. } in records {
        let first: Vec<String> = fields.drain(..fields.len().min(name + 1)).collect();
        fields.insert(0, first.join(" ").trim().into());
    }
}
