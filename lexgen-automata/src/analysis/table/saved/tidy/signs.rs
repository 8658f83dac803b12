//! Other marks than the arrow and the star: `-q0`, `+q1` and `±q`, or `q0 (start)`.

use std::collections::{HashMap, HashSet};

use super::roles::{Role, words};
use super::targets::{rename_targets, targets};
use crate::analysis::table::saved::dialect::Record;
use crate::analysis::table::saved::marks::Marked;

const MINUS: [char; 3] = ['-', '–', '−'];

/// `records` with arrows and stars in place of those marks.
pub(super) fn with_marks(mut records: Vec<Record>) -> Vec<Record> {
    let width = records.last().map_or(0, |record| record.fields.len());
    // The first record is at best the header, and a line of one field is a title.
    let Some(rows) = records.get_mut(1..) else { return records };
    let is_row = |record: &Record| record.fields.iter().filter(|it| !it.is_empty()).count() > 1;
    let first = |record: &Record| record.fields.iter().position(|field| !field.is_empty());
    let column = rows.iter().filter(|it| is_row(it)).filter_map(first).min().unwrap_or(0);
    let mut names = rows.iter().filter_map(|record| record.fields.get(column));
    let has_arrow = names.any(|name| Marked::new(name).is_start);
    let spelled: HashSet<String> = targets(rows, column).map(Into::into).collect();

    let mut renamed = HashMap::new();
    for Record { fields, .. } in rows.iter_mut() {
        let is_whole = fields.len() >= width;
        let Some(field) = fields.get_mut(column) else { continue };
        let marked = Marked::new(field);
        let Some((role, name)) = described(marked.name).or_else(|| signed(marked.name)) else {
            continue;
        };
        // Beside an arrow `-1` and `+1` may be names, and a header may begin with `+`.
        let is_name = has_arrow && (role == Role::START || spelled.contains(marked.name));
        if is_name || (name.is_empty() && !is_whole) {
            continue;
        }
        renamed.extend((!name.is_empty()).then(|| (marked.name.to_owned(), name.to_owned())));
        *field = role.or(Role::of_marks(&marked)).mark(name);
    }
    rename_targets(rows, |name| renamed.get(name).cloned());
    records
}

/// The role and the name of `q0 (start)`.
fn described(text: &str) -> Option<(Role, &str)> {
    let (name, remark) = text.strip_suffix(')')?.rsplit_once('(')?;
    let role =
        Role::of_words(remark).filter(|_| !name.is_empty() && words(remark).next().is_some());
    role.map(|role| (role, name.trim()))
}

/// The role and the name of `-q0`, `q1+` or `±q`.
fn signed(text: &str) -> Option<(Role, &str)> {
    let is_sign = |c: char| MINUS.contains(&c) || "+± ".contains(c);
    let name = text.trim_matches(is_sign);
    let (before, after) = text.split_once(name).filter(|_| !name.is_empty()).unwrap_or((text, ""));
    let signs = [before, after].concat();
    let role = Role {
        is_start: signs.contains(MINUS) || signs.contains('±'),
        is_final: signs.contains(['+', '±']),
    };
    (role != Role::default()).then_some((role, name))
}
