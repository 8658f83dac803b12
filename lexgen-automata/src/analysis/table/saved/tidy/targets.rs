//! The names of states in a table's cells.

use crate::analysis::table::saved::dialect::Record;

/// Replaces each name in the cells of `records` for which `renamed` has another.
pub(super) fn rename_targets(records: &mut [Record], renamed: impl Fn(&str) -> Option<String>) {
    for cell in records.iter_mut().flat_map(|record| record.fields.iter_mut().skip(1)) {
        let piece = |piece: &str| {
            let name = piece.trim_end_matches(parts_names);
            renamed(name).map_or(piece.into(), |new| new + &piece[name.len()..])
        };
        *cell =
            renamed(cell).unwrap_or_else(|| cell.split_inclusive(parts_names).map(piece).collect());
    }
}

/// Each cell after the column of `names`, and each name in one.
pub(super) fn targets(records: &[Record], names: usize) -> impl Iterator<Item = &str> {
    let cells = records.iter().flat_map(move |record| record.fields.iter().skip(names + 1));
    cells.flat_map(|cell| cell.split(parts_names).chain([&**cell]))
}

fn parts_names(c: char) -> bool {
    ",;{}/ ".contains(c)
}
