//! Columns that hold no moves, such as `Final` and `Remarks`, and names that do not come first.

use super::roles::{Answer, Role, speaks_of_acceptance, words};
use crate::analysis::table::saved::dialect::{Dialect, Record};
use crate::analysis::table::saved::headings::{is_corner, of_words};
use crate::analysis::table::saved::layout::Layout;
use crate::analysis::table::saved::marks::{Marked, is_only_marks};
use crate::analysis::table::{TableError, TableErrorKind as Kind};

const REMARKS: &str = "remark remarks note notes comment comments description meaning explanation \
                       type kind status role";
const NUMBERS: [&str; 6] = ["no", "s no", "sl no", "sr no", "row", "index"];

/// A column that says something about each state.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Annotation {
    /// Whether it has this role.
    Question(Role),
    /// Any text, which counts only where it names a role.
    Remarks,
    /// It has no heading, and nothing but marks or words for roles.
    Marks,
}

impl Annotation {
    fn of(heading: &str) -> Option<Self> {
        // As in `Final (Y/N)` and `Accept/Reject`.
        let head = heading.split('(').next().unwrap_or(heading);
        let first = head.split('/').next().unwrap_or(head);
        let text = Vec::from_iter(words(heading)).join(" ");
        match (Role::of_words(head), Role::of_words(first)) {
            _ if heading.is_empty() => Some(Self::Marks),
            (Some(Role { is_start: true, is_final: true }), _) => Some(Self::Remarks),
            (_, Some(role @ (Role::START | Role::FINAL))) => Some(Self::Question(role)),
            _ => (heads_remarks(&text) || NUMBERS.contains(&&*text)).then_some(Self::Remarks),
        }
    }
}

/// Whether `line` has a word that can head a column of remarks.
pub(in crate::analysis::table) fn heads_remarks(line: &str) -> bool {
    words(line).any(|word| REMARKS.split_whitespace().any(|known| known == word))
}

/// `records` with the names first and marked, and without annotations, if the one at `header` heads
/// them and asks for any change.
pub(super) fn rearranged(dialect: Dialect, records: &[Record], header: usize) -> Option<Layout> {
    let headings = headings(dialect, &records[header].fields);
    if headings.iter().filter(|it| !it.is_empty()).count() < 2 || has_arrow(&headings) {
        return None;
    }
    let row = |record: &Record| Record { line: record.line, fields: cells(dialect, record) };
    let mut rows = Vec::from_iter(records[header + 1..].iter().map(row));
    let names = names_column(&headings, &rows);
    let columns = headings.iter().enumerate().skip_while(|(_, heading)| heading.is_empty());
    let annotations = (columns.filter(|&(column, _)| Some(column) != names))
        .filter_map(|(column, heading)| Some((column, Annotation::of(heading)?)))
        .filter(|&(column, annotation)| is_borne_out(annotation, column, &rows));
    let annotations = Vec::from_iter(annotations);
    if annotations.is_empty() && names.is_none() {
        return None;
    }
    let (roles, mut mistake) = match roles(&annotations, &rows) {
        Ok(roles) => (roles, None),
        Err(error) => (vec![Role::default(); rows.len()], Some(error)),
    };

    // Between single blanks, all that follows the start of the last remark belongs to it.
    if dialect == Dialect::Blanks
        && annotations.last() == Some(&(headings.len() - 1, Annotation::Remarks))
    {
        rows.iter_mut().for_each(|row| row.fields.truncate(headings.len()));
    }
    let rearrange = |fields: &[String]| {
        let is_kept = |column: &usize| annotations.binary_search_by_key(column, |it| it.0).is_err();
        let others = (0..fields.len()).filter(|column| Some(*column) != names).filter(is_kept);
        let field = |column: usize| fields.get(column).cloned().unwrap_or_default();
        Vec::from_iter(names.into_iter().chain(others).map(field))
    };
    let mut result = records[..header].to_vec();
    // The line above may be the upper half of the header.
    if let Some(above) = result.last_mut().filter(|_| dialect.has_empty_cells()) {
        above.fields = rearrange(&above.fields);
    }
    result.push(Record { line: records[header].line, fields: rearrange(&headings) });
    for (row, role) in rows.iter().zip(roles) {
        let mut fields = rearrange(&row.fields);
        if let Some(name) = fields.iter_mut().find(|field| !is_only_marks(field)) {
            let marked = Marked::new(name);
            let own = Role::of_marks(&marked);
            let is_denied =
                |asked: Role| own.has(asked) && !role.has(asked) && asks(&annotations, asked);
            if mistake.is_none() && (is_denied(Role::START) || is_denied(Role::FINAL)) {
                mistake = Some(Kind::ContradictedMark.at(row.line));
            }
            *name = own.or(role).mark(marked.name);
        }
        result.push(Record { line: row.line, fields });
    }
    result.retain(|record| record.fields.iter().any(|field| !field.is_empty()));

    // A header of two lines has nothing below what spans both.
    let mut spanning = names.into_iter().chain(annotations.iter().map(|it| it.0));
    let is_lower_half =
        |row: &&Record| spanning.all(|at| row.fields.get(at).is_none_or(String::is_empty));
    let lower = rows.first().filter(is_lower_half).filter(|_| dialect.has_empty_cells());
    let lines = records[header].line..=lower.unwrap_or(&records[header]).line;
    Some(Layout { records: result, header: Some(lines), mistake })
}

/// Whether `record` has a word such as `State` among at least three headings. Between single blanks
/// a title may, too, so there it takes an annotation at the end.
pub(super) fn is_surely_header(dialect: Dialect, record: &Record) -> bool {
    let headings = headings(dialect, &record.fields);
    let is_annotated = headings.last().is_some_and(|last| Annotation::of(last).is_some());
    headings.iter().filter(|heading| !heading.is_empty()).count() > 2
        && headings.iter().any(|heading| is_name_heading(heading))
        && (dialect != Dialect::Blanks || is_annotated)
}

/// One heading for each column, that of the names too.
fn headings(dialect: Dialect, fields: &[String]) -> Vec<String> {
    let mut headings = if dialect == Dialect::Blanks { of_words(fields) } else { fields.to_vec() };
    if !dialect.has_empty_cells() && !headings.iter().any(|it| is_name_heading(it)) {
        headings.insert(0, String::new());
    }
    headings
}

/// One cell for each column. Between blanks, marks that stand alone belong to the next word.
fn cells(dialect: Dialect, record: &Record) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for field in dialect.row(record) {
        let is_first = cells.len() == 1;
        let is_mark = |last: &str| is_only_marks(last) || (is_first && matches!(last, "+" | "±"));
        match cells.last_mut().filter(|last| !dialect.has_empty_cells() && is_mark(last)) {
            Some(last) => last.push_str(&field),
            None => cells.push(field),
        }
    }
    cells
}

fn is_name_heading(heading: &str) -> bool {
    is_corner(heading) && (heading.len() > 1 || heading == "Q")
}

/// Whether `fields` begin as the start's row does.
fn has_arrow(fields: &[String]) -> bool {
    let first = fields.iter().find(|field| !is_only_marks(field) || Marked::new(field).is_start);
    first.is_some_and(|field| Marked::new(field).is_start)
}

/// The column of the names, unless they come first.
fn names_column(headings: &[String], rows: &[Record]) -> Option<usize> {
    let first = headings.iter().position(|heading| !heading.is_empty())?;
    let holds_start = |column: &usize| {
        let mut cells = rows.iter().filter_map(|row| row.fields.get(*column));
        cells.any(|cell| Marked::new(cell).is_start && !is_only_marks(cell))
    };
    match headings.iter().position(|heading| is_name_heading(heading)) {
        Some(column) => (column > first).then_some(column),
        None if rows.iter().any(|row| has_arrow(&row.fields)) => None,
        None => (1..=headings.len()).rfind(holds_start),
    }
}

/// A machine may have an input `Start`, and then its cells are no answers.
fn is_borne_out(annotation: Annotation, column: usize, rows: &[Record]) -> bool {
    let mut cells = rows.iter().filter_map(|row| row.fields.get(column));
    match annotation {
        Annotation::Question(role) => {
            cells.any(|it| !it.is_empty() && Answer::of(it, role).is_some())
        }
        Annotation::Remarks => true,
        Annotation::Marks => {
            let mut filled = cells.filter(|cell| !cell.is_empty()).peekable();
            filled.peek().is_some() && filled.all(|cell| role_of(cell) != Role::default())
        }
    }
}

/// What a cell says that holds only marks, or only words for roles.
fn role_of(cell: &str) -> Role {
    match is_only_marks(cell) {
        true => Role::of_marks(&Marked::new(cell)),
        false => Role::of_words(cell).unwrap_or_default(),
    }
}

fn asks(annotations: &[(usize, Annotation)], role: Role) -> bool {
    annotations.iter().any(|&(_, annotation)| annotation == Annotation::Question(role))
}

/// What the annotations say of each row.
fn roles(annotations: &[(usize, Annotation)], rows: &[Record]) -> Result<Vec<Role>, TableError> {
    let mut roles = vec![Role::default(); rows.len()];
    let marks = || rows.iter().flat_map(|row| &row.fields).map(|field| Marked::new(field));
    let needs_start = !asks(annotations, Role::START) && !marks().any(|it| it.is_start);
    let needs_final = !asks(annotations, Role::FINAL) && !marks().any(|it| it.is_starred);
    for &(column, annotation) in annotations {
        let cells = rows.iter().map(|row| (row.line, row.fields.get(column).map_or("", |it| it)));
        let said: Vec<Role> = match annotation {
            Annotation::Question(role) => answers(role, cells)?,
            Annotation::Marks => cells.map(|(_, cell)| role_of(cell)).collect(),
            Annotation::Remarks => {
                // To take some final states from remarks and miss one would be worse than none.
                let is_unclear =
                    |cell| Role::of_words(cell).is_none() && speaks_of_acceptance(cell);
                let needs_final = needs_final && !cells.clone().any(|(_, cell)| is_unclear(cell));
                let role = |(_, cell)| {
                    let Role { is_start, is_final } = Role::of_words(cell).unwrap_or_default();
                    Role { is_start: is_start && needs_start, is_final: is_final && needs_final }
                };
                cells.map(role).collect()
            }
        };
        roles.iter_mut().zip(said).for_each(|(role, said)| *role = role.or(said));
    }
    Ok(roles)
}

/// `role` for each of `cells` that says yes. Each comes with its line.
fn answers<'c>(
    role: Role,
    cells: impl Iterator<Item = (usize, &'c str)>,
) -> Result<Vec<Role>, TableError> {
    let answer = |(line, cell): (usize, &str)| {
        Answer::of(cell, role).ok_or_else(|| Kind::ExpectedYesOrNo(cell.into()).at(line))
    };
    let answers: Vec<Answer> = cells.map(answer).collect::<Result<_, _>>()?;
    let yes = if answers.contains(&Answer::Yes) { Answer::Yes } else { Answer::Either };
    Ok(answers.into_iter().map(|it| if it == yes { role } else { Role::default() }).collect())
}
