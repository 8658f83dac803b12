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
mod layout;
mod marks;
mod rows;
mod tidy;

use self::dialect::{Dialect, Record};
use self::header::Header;
use self::layout::Layout;
use self::marks::{Marked, is_only_marks};
pub(super) use self::tidy::heads_remarks;
use super::classes::Classes;
use super::sheet::Sheet;
use super::{Table, TableError, TableErrorKind as Kind};

/// Whether a table is read with its columns and marks as they are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    AsItIs,
    /// After [`tidy`] has rewritten them.
    Tidied,
}

type Finish<'f> = &'f dyn Fn(Sheet) -> Result<Table, TableError>;

/// What `finish` makes of the table in `lines`. There is no failure to tell of if no dialect finds
/// a header and a row there.
pub(super) fn read(
    lines: &[&str],
    form: Form,
    classes: &Classes,
    finish: Finish,
) -> Result<Table, Option<Failure>> {
    let mut dialects = Dialect::ALL;
    if form == Form::Tidied {
        // Single blanks would take a stray move for the first word of a remark.
        dialects.sort_by_key(|dialect| *dialect == Dialect::Blanks);
    }
    let mut furthest: Option<Failure> = None;
    for dialect in dialects {
        let layouts: Box<dyn Iterator<Item = _>> = match form {
            Form::AsItIs => Box::new(std::iter::once(dialect.records(lines).into())),
            Form::Tidied => Box::new(tidy::tidied(dialect, lines)),
        };
        for result in layouts.filter_map(|it| attempt(dialect, form, it, classes, finish)) {
            let failure = match result {
                Ok(table) => return Ok(table),
                Err(failure) => failure,
            };
            // Blanks would read that row without a word, in the other of its two ways.
            if failure.error.kind == Kind::AmbiguousRow {
                return Err(Some(failure));
            }
            furthest = Some(failure.or_as_far(furthest));
        }
    }
    Err(furthest)
}

/// A mistake, and how far the reading got that met it.
pub(super) struct Failure {
    pub(super) error: TableError,
    progress: Progress,
}

/// In the order in which it counts.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Progress {
    has_plain_headings: bool,
    has_start: bool,
    is_rearranged: bool,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Header,
    Shape,
    Meaning,
}

impl Failure {
    /// This failure, unless `other` is one that got at least as far.
    pub(super) fn or_as_far(self, other: Option<Self>) -> Self {
        let reach = |it: &Self| (it.progress, it.error.line);
        other.filter(|other| reach(other) >= reach(&self)).unwrap_or(self)
    }
}

impl From<TableError> for Failure {
    /// A mistake of the plain format, in a text where no dialect found a table.
    fn from(error: TableError) -> Self {
        let stage = Stage::Header;
        let progress =
            Progress { has_plain_headings: true, has_start: true, is_rearranged: false, stage };
        Self { error, progress }
    }
}

fn attempt(
    dialect: Dialect,
    form: Form,
    Layout { mut records, header: expected, mistake }: Layout,
    classes: &Classes,
    finish: Finish,
) -> Option<Result<Table, Failure>> {
    // A record that is surely a state's row.
    let start = start_row(&records);
    let marked = start.or(records.len().checked_sub(1))?;
    if dialect.has_empty_cells() {
        join_first_columns(&mut records, marked);
    }
    let width = dialect.row(&records[marked]).len();
    if width < 2 {
        return None;
    }
    let (position, header) = Header::find(dialect, &records[..marked], width, classes)?;
    if expected.as_ref().is_some_and(|lines| !lines.contains(&records[position].line)) {
        return None;
    }
    let has_plain_headings = header.as_ref().is_ok_and(Header::is_plain);
    let (has_start, is_rearranged) = (start.is_some(), expected.is_some());
    let progress = |stage| Progress { has_plain_headings, has_start, is_rearranged, stage };
    let failed = |stage| move |error| Failure { error, progress: progress(stage) };
    let body: &[Record] = &records[position + 1..];
    Some(header.map_err(failed(Stage::Header)).and_then(|header| {
        let mut fields = rows::fields(dialect, &header, body).map_err(failed(Stage::Shape))?;
        mistake.map_or(Ok(()), Err).map_err(failed(Stage::Shape))?;
        if form == Form::Tidied {
            tidy::star_ringed(&mut fields);
        }
        rows::sheet(dialect, header, &fields).and_then(finish).map_err(failed(Stage::Meaning))
    }))
}

/// The position of the record that has the arrow.
fn start_row(records: &[Record]) -> Option<usize> {
    let is_start = |record: &Record| {
        let mut marks =
            record.fields.iter().skip_while(|it| is_only_marks(it) && !Marked::new(it).is_start);
        marks.next().is_some_and(|field| Marked::new(field).is_start)
    };
    // The first record is at best the header, in which `>` is a symbol.
    (1..records.len()).find(|&it| is_start(&records[it]))
}

/// Makes one field of the names and all before them: margins, and columns that hold only marks.
fn join_first_columns(records: &mut [Record], marked: usize) {
    let name = records[marked].fields.iter().take_while(|field| is_only_marks(field)).count();
    for Record { fields, .. } in records {
        let first: Vec<String> = fields.drain(..fields.len().min(name + 1)).collect();
        fields.insert(0, first.join(" ").trim().into());
    }
}
