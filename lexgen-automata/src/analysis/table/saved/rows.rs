//! From the fields below the header to states and their moves.

use super::cells::{Names, output_of, tidy};
use super::dialect::{Dialect, Record};
use super::header::Header;
use super::headings::Column;
use super::marks::Marked;
use crate::analysis::table::cursor::reads_two_ways;
use crate::analysis::table::sheet::{Cell, Heading, Row, Sheet};
use crate::analysis::table::{TableError, TableErrorKind as Kind};

/// The rows, each with a name and a field for each column.
pub(super) fn fields(
    dialect: Dialect,
    header: &Header,
    records: &[Record],
) -> Result<Vec<Record>, TableError> {
    let columns = header.columns.len();
    let row = |record: &Record| Record { line: record.line, fields: dialect.row(record) };
    let mut rows: Vec<Record> = records.iter().map(row).collect();
    // Editors drop the empty cells that end a line. Without others, a short row is a slip.
    let has_empty_cells = rows.iter().any(|row| {
        let mut cells = row.fields.iter().skip(1).zip(&header.columns);
        cells.any(|(field, column)| field.is_empty() && *column != Column::Unheaded)
    });
    for Record { line, fields } in &mut rows {
        if fields.iter().any(|field| field.contains('\n')) {
            return Err(Kind::UnclosedQuote.at(*line));
        }
        let filled = fields.iter().rposition(|field| !field.is_empty()).unwrap_or(0);
        let cells = if filled > columns { filled } else { fields.len() - 1 };
        if filled > columns || (cells < columns && !has_empty_cells) {
            return Err(Kind::CellCount { columns, cells }.at(*line));
        }
        fields.resize(columns + 1, String::new());
    }
    Ok(rows)
}

pub(super) fn sheet(
    dialect: Dialect,
    header: Header,
    records: &[Record],
) -> Result<Sheet, TableError> {
    let names = Names::new(records);
    let row = |record: &Record| {
        row(dialect, &header.columns, &names, record).map_err(|kind| kind.at(record.line))
    };
    let rows = records.iter().map(row).collect::<Result<_, _>>()?;
    let headings = header.columns.into_iter().filter_map(|column| match column {
        Column::Headed(heading) => Some(heading),
        _ => None,
    });
    Ok(Sheet { line: header.line, headings: headings.collect(), rows, notes: Vec::new() })
}

fn row(dialect: Dialect, columns: &[Column], names: &Names, record: &Record) -> Result<Row, Kind> {
    let marked @ Marked { is_start, is_starred, name } = Marked::new(&record.fields[0]);
    if marked.lacks_name() {
        return Err(Kind::ExpectedName(name.into()));
    }
    let (name, output) = names.split(name);
    let (line, cells) = (record.line, Vec::new());
    let mut row = Row { line, is_start, is_starred, name: tidy(name), cells, output };
    let fields = &record.fields[1..];
    let under = |wanted: Column| Some(&fields[columns.iter().position(|it| *it == wanted)?]);
    let has_own_outputs = columns.iter().any(|column| matches!(column, Column::OutputsOn(_)));
    for (column, field) in columns.iter().zip(fields) {
        match column {
            Column::Headed(Heading::Output) => {
                row.output = output_of(field).or(row.output);
                row.cells.push(Cell::default());
                // Only quotes or delimiters can show that a comma belongs to an output.
                let is_list =
                    field.starts_with('{') || (dialect == Dialect::Blanks && !field.contains(' '));
                if is_list && field.contains(',') {
                    return Err(Kind::SeveralOutputs);
                }
            }
            Column::Headed(input) => {
                let mut cell = names.cell(field)?;
                let is_spaced = cell.names.len() > 1 && !field.contains([',', '{']);
                if is_spaced && dialect == Dialect::TABS && reads_two_ways(fields) {
                    return Err(Kind::AmbiguousRow);
                }
                if let Some(output) =
                    has_own_outputs.then(|| under(Column::OutputsOn(input.clone()))).flatten()
                {
                    cell.output = Some(output_of(output).unwrap_or_default());
                }
                row.cells.push(cell);
            }
            Column::Unheaded if !field.is_empty() => {
                let columns = columns.iter().filter(|it| **it != Column::Unheaded).count();
                return Err(Kind::CellCount { columns, cells: columns + 1 });
            }
            Column::Unheaded | Column::OutputsOn(_) => {}
        }
    }
    Ok(row)
}
