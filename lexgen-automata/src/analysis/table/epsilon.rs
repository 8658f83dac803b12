//! A heading such as `∈`, which is mostly what became of ε on a slide, but may be a symbol.

use super::TableNoteKind as Note;
use super::sheet::{Heading, Sheet};
use crate::SymbolSet;

/// Replaces each [`Heading::LookAlike`] by what it means in `sheet`.
pub(super) fn settle(sheet: &mut Sheet) {
    let is_look_alike = |heading: &Heading| matches!(heading, Heading::LookAlike(_));
    let is_beyond_ascii = |set: &SymbolSet| set.len() == 1 && set.sample() > Some(0x7F);
    // It is a symbol beside a real ε, in an alphabet such as `∈ ∉ ⊂`, and in a machine.
    let has_company = sheet.headings.iter().any(|heading| match heading {
        Heading::Epsilon | Heading::Word(_) => true,
        Heading::Symbols(set) => is_beyond_ascii(set),
        _ => false,
    });
    let is_alone = sheet.headings.iter().filter(|it| is_look_alike(it)).count() == 1;
    let is_epsilon = is_alone && !has_company && !sheet.is_mealy();
    for heading in &mut sheet.headings {
        let Heading::LookAlike(sign) = *heading else { continue };
        *heading = match is_epsilon {
            true => Heading::Epsilon,
            false => Heading::Symbols(SymbolSet::single(sign.into())),
        };
        sheet.notes.extend(is_epsilon.then(|| Note::SignIsEpsilon(sign).at(sheet.line)));
    }
}

/// Keeps each look-alike a symbol, if `sheet` has the form in which a DFA is written. Releases that
/// wrote `∈` without brackets left such files.
pub(super) fn keep_if_written(sheet: &mut Sheet, header: &str) {
    let is_written = header.starts_with("state  ")
        && sheet.rows.first().is_some_and(|row| row.is_start)
        && sheet.rows.iter().zip(1_usize..).all(|(row, number)| {
            row.name == number.to_string() && row.cells.iter().all(|cell| cell.names.len() <= 1)
        });
    for heading in sheet.headings.iter_mut().filter(|_| is_written) {
        let Heading::LookAlike(sign) = *heading else { continue };
        *heading = Heading::Symbols(SymbolSet::single(sign.into()));
        sheet.notes.push(Note::SignIsSymbol(sign).at(sheet.line));
    }
}
