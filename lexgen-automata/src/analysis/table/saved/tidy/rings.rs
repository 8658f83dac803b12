//! Final states with a ring round them, as in a diagram: `(E)`, `((E))` or `Ⓔ`.

use std::collections::HashSet;

use super::roles::Role;
use super::targets::{rename_targets, targets};
use crate::analysis::table::saved::dialect::Record;
use crate::analysis::table::saved::marks::Marked;

/// Gives the ringed states among `rows` a star, and takes the rings off all names.
pub(in crate::analysis::table::saved) fn star_ringed(rows: &mut [Record]) {
    let marks = || rows.iter().map(|row| Marked::new(&row.fields[0]));
    let spelled: HashSet<&str> = targets(rows, 0).collect();
    let has_stars = marks().any(|it| it.is_starred);
    let depths = || marks().map(|it| unringed(it.name).0);
    // Where every state has a ring, it takes two, or cells without any, to be final.
    let (least, most) = (depths().min().unwrap_or(0), depths().max().unwrap_or(0));
    let usual = if least < most { least } else { 0 };
    let are_all_alike = least == most;

    let restarred = marks().map(|Marked { is_start, is_starred, name }| {
        let (depth, bare) = unringed(name);
        // Parentheses that the cells have too may be part of a name, as in `(p,q)`.
        let is_name = spelled.contains(name) && (has_stars || are_all_alike || bare.contains(','));
        let role = Role { is_start, is_final: is_starred || (depth > usual && !is_name) };
        let name = if is_name { name.to_owned() } else { bare };
        (role.mark(&name), name)
    });
    let (fields, names): (Vec<String>, HashSet<String>) = restarred.unzip();
    rows.iter_mut().zip(fields).for_each(|(row, field)| row.fields[0] = field);
    rename_targets(rows, |name| {
        Some(unringed(name).1).filter(|bare| !names.contains(name) && names.contains(bare))
    });
}

/// How many rings `name` has, and what is inside them.
fn unringed(mut name: &str) -> (usize, String) {
    let mut depth = 0;
    while let Some(inside) = name.strip_prefix('(').and_then(|name| name.strip_suffix(')')) {
        (depth, name) = (depth + 1, inside.trim());
    }
    let bare: String = name.chars().map(|c| uncircled(c).unwrap_or(c.into())).collect();
    (depth + usize::from(bare != name), bare.trim().into())
}

/// What is inside a circled character. A circle that stands beside a name holds nothing.
fn uncircled(c: char) -> Option<String> {
    let from = |first: char| u32::from(c) - u32::from(first);
    let letter =
        |first, plain: char| char::from_u32(u32::from(plain) + from(first)).map(Into::into);
    match c {
        'Ⓐ'..='Ⓩ' => letter('Ⓐ', 'A'),
        'ⓐ'..='ⓩ' => letter('ⓐ', 'a'),
        '⒜'..='⒵' => letter('⒜', 'a'),
        '🄐'..='🄩' => letter('🄐', 'A'),
        '🅐'..='🅩' => letter('🅐', 'A'),
        '❶'..='❿' => Some((from('❶') + 1).to_string()),
        '①'..='⑳' => Some((from('①') + 1).to_string()),
        '➀'..='➉' => Some((from('➀') + 1).to_string()),
        '⓵'..='⓾' => Some((from('⓵') + 1).to_string()),
        '⓪' => Some("0".into()),
        '\u{20DD}' | '◎' | '⊚' | '⦾' => Some(String::new()),
        _ => None,
    }
}
