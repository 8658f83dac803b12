//! Sorts the symbols into columns: those of one class that no assertion tells apart either.

use alloc::vec;
use alloc::vec::Vec;

use super::closers;
use super::numbering::number;
use crate::buffer::lanes::classes_begun_by;
use crate::dfa::input::Input;
use crate::dfa::tables::{StateKind, Tables};
use crate::rules::grammar::Grammar;

/// Symbols that every state treats alike.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub(super) class: usize,
    /// One of them, if they are ASCII.
    pub(super) ascii: Option<u8>,
}

pub(super) struct Columns {
    pub(super) list: Vec<Column>,
    /// The column of each byte that is a whole symbol.
    pub(super) of_byte: Vec<usize>,
    /// For each further byte, the columns of the characters that it begins.
    pub(super) begun_by: Vec<Vec<usize>>,
    /// For each ASCII character, the first that is the same to every assertion after it.
    pub(super) before: Vec<u8>,
}

impl Columns {
    #[inline]
    pub(super) fn new(grammar: &Grammar) -> Self {
        let tables = grammar.tables;
        let after_matches = grammar.after_matches.iter().flat_map(|all| all.list);
        // Lanes find their step at line feeds, and spell closers out.
        let mut singled_out = vec![b'\n'];
        singled_out.extend(after_matches.filter_map(|it| closers::literal(it.1)).flatten());
        let (assertions, mut rows) = (assertions(tables), Vec::new());
        // For each character before a place, and for each after it, all the answers there.
        let row_numbers: Vec<usize> = (0..0x80)
            .map(|before| {
                let all =
                    |after| assertions.iter().map(move |&it| holds(tables, it, before, after));
                number(&mut rows, (0..0x80).flat_map(all).collect::<Vec<_>>())
            })
            .collect();
        let first_with = |row: &usize| row_numbers.iter().take_while(|&it| it != row).count() as u8;
        let before: Vec<u8> = row_numbers.iter().map(first_with).collect();

        let (mut list, mut keys) = (Vec::new(), Vec::new());
        let mut column = |class: usize, ascii: Option<u8>| {
            let context = ascii.map(|byte| {
                let at = usize::from(byte) * assertions.len();
                let answers: Vec<_> =
                    rows.iter().map(|row| &row[at..][..assertions.len()]).collect();
                (before[usize::from(byte)], answers, singled_out.contains(&byte).then_some(byte))
            });
            let column = number(&mut keys, (class, context));
            list.resize(keys.len(), Column { class, ascii });
            column
        };
        let of_byte: Vec<usize> = (0..=u8::MAX)
            .zip(tables.low_classes)
            .map(|(byte, &class)| column(class.into(), byte.is_ascii().then_some(byte)))
            .collect();
        let begun_by = (of_byte.len()..256)
            .map(|byte| classes_begun_by(tables, byte as u8))
            .map(|classes| classes.into_iter().map(|class| column(class, None)).collect())
            .collect();
        Self { list, of_byte, begun_by, before }
    }
}

/// The conditions that look at no more than the two neighbours of their place.
#[inline]
fn assertions(tables: &Tables) -> Vec<usize> {
    let mut list = Vec::new();
    for state in 0..tables.states.len() {
        match (tables.kind(state), tables.tests) {
            (StateKind::Test { condition, .. }, Some(tests))
                if tests.lookahead(condition).is_none() =>
            {
                number(&mut list, condition);
            }
            _ => {}
        }
    }
    list
}

/// The answer of an assertion between two ASCII characters.
#[inline]
pub(super) fn holds(tables: &Tables, assertion: usize, before: u8, after: u8) -> Option<bool> {
    tables.test(assertion, &Input::new(&[before, after], true), 1).ok()
}
