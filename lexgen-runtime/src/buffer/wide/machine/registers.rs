//! A machine as DEFAULT, BASE, NEXT and CHECK, so small that vector registers hold them.
//!
//! A cell is a byte: the next state, or [`END`] and the number of a lexeme's shape. A state has two
//! defaults, one for letters and digits and one for the rest, so that the row of a name needs no entry.
//! CHECK holds the column, not the state, so states with the same entries share them.

use alloc::vec;
use alloc::vec::Vec;

use super::columns::Columns;
use super::mealy::{LOST, Mealy, Step, UNKNOWN};
use super::numbering::number;
use crate::buffer::wide::vector::{Bytes, Vectors};

/// In a cell, the bit which says that a lexeme has ended.
const END: u8 = 0x80;
/// In a column's number, the bit which says that it takes the default for letters.
const LETTER: u8 = 0x80;
/// In place of a column: the byte goes on a character, and changes no state.
pub(super) const CONTINUATION: u8 = 126;
/// In place of a column: the first byte of a character does not tell its column.
pub(in crate::buffer) const UNDECODED: u8 = 127;
/// The CHECK of an entry that no state owns.
const FREE: u8 = UNDECODED;
pub(super) const MOST_STATES: usize = 128;

/// A table with 128 cells.
pub(in crate::buffer) type Table = [Bytes; 2];

#[inline]
pub(super) fn table(cell: impl Fn(usize) -> u8) -> Table {
    let mut table = [[0; 64]; 2];
    table.as_flattened_mut().iter_mut().enumerate().for_each(|(at, it)| *it = cell(at));
    table
}

#[repr(C, align(64))]
pub(in crate::buffer) struct Registers {
    default: [Table; 2],
    base: Table,
    next: [Table; 2],
    check: [Table; 2],
    /// For each column, the state after a lexeme's first symbol.
    pub(in crate::buffer) first: Table,
    /// The same for a lane that does not know its state: what begins no lexeme is taken to lie in a string.
    pub(in crate::buffer) guess: Table,
    /// A bit for each state that loops on all printable ASCII, and so takes the rest of its line.
    take_line: u128,
}

/// A machine in registers, and its numbers for the columns and the shapes.
pub(super) struct Packed {
    pub(super) registers: Registers,
    /// The number of each column.
    pub(super) columns: Vec<u8>,
    /// The shape of each number.
    pub(super) shapes: Vec<usize>,
}

impl Registers {
    /// The state in which a lane takes the next symbol to begin a lexeme.
    pub(in crate::buffer) const BOUNDARY: u8 = LOST as u8;

    /// Whether a lane in this state is likely to stay in it up to the end of the line.
    #[inline(always)]
    pub(in crate::buffer) fn takes_line(&self, state: u8) -> bool {
        self.take_line >> (state % 128) & 1 != 0
    }

    /// One step of 64 lanes. It gives their cells, and moves their states on.
    #[inline(always)]
    pub(in crate::buffer) fn step<V: Vectors>(
        &self,
        v: V,
        first: &Table,
        states: &mut V::Vector,
        columns: V::Vector,
    ) -> V::Vector {
        let (others, letters) =
            (v.look_up(&self.default[0], *states), v.look_up(&self.default[1], *states));
        let default = v.select(v.top_bits(columns), letters, others);
        let default = v.select(v.equal(columns, v.splat(CONTINUATION)), *states, default);
        let entries = v.add(v.look_up(&self.base, *states), columns);
        let is_owned = v.equal(v.look_up_any(&self.check, entries), columns);
        let cells = v.select(is_owned, v.look_up_any(&self.next, entries), default);
        *states = v.select(v.top_bits(cells), v.look_up(first, columns), cells);
        cells
    }
}

impl Packed {
    /// `None` if the machine does not fit.
    #[inline]
    pub(super) fn new(mealy: &Mealy, all: &Columns) -> Option<Self> {
        let (columns, distinct) = merged_columns(mealy, all)?;
        let mut shapes = vec![UNKNOWN];
        let mut cell = |step: Step| match step {
            Step::Enter(state) => state as u8,
            Step::End(shape) => {
                END | Some(number(&mut shapes, shape)).filter(|&it| it < 128).unwrap_or(0) as u8
            }
        };
        let (mut default, mut rows, mut row_numbers) =
            ([[[END; 64]; 2]; 2], Vec::new(), Vec::new());
        for (state, row) in mealy.rows.iter().enumerate() {
            let mut entries: Vec<_> =
                distinct.iter().map(|&it| (columns[it], cell(row[it]))).collect();
            for (default, sort) in default.iter_mut().zip([0, LETTER]) {
                let common =
                    commonest(entries.iter().filter(|it| it.0 & LETTER == sort).map(|it| it.1));
                entries.retain(|&(column, cell)| column & LETTER != sort || cell != common);
                default.as_flattened_mut()[state] = common;
            }
            row_numbers.push(number(&mut rows, entries));
        }

        let (bases, next, check) = overlay(&rows)?;
        let first = |at: usize| distinct.get(at).map_or(LOST, |&column| mealy.first[column]);
        let (string, halves) = (string_state(mealy), |cells: [u8; 256]| {
            [table(|at| cells[at]), table(|at| cells[128 + at])]
        });
        let printable = all.of_byte.get(0x20..0x7F)?;
        let takes_line = |&state: &usize| {
            printable.iter().all(|&it| mealy.rows[state][it] == Step::Enter(state))
        };
        let registers = Registers {
            take_line: (0..mealy.rows.len()).filter(takes_line).map(|state| 1 << state).sum(),
            default,
            base: table(|state| row_numbers.get(state).map_or(0, |&row| bases[row])),
            next: halves(next),
            check: halves(check),
            first: table(|at| first(at) as u8),
            guess: table(|at| if first(at) == LOST { string } else { first(at) } as u8),
        };
        Some(Self { registers, columns, shapes })
    }
}

/// Lays rows of columns and cells over each other. It gives the BASE of each, which no two share, NEXT and CHECK.
#[inline]
fn overlay(rows: &[Vec<(u8, u8)>]) -> Option<(Vec<u8>, [u8; 256], [u8; 256])> {
    let (mut bases, mut next, mut check) = (vec![0; rows.len()], [0; 256], [FREE; 256]);
    let (mut is_taken, place) =
        ([false; 256], |base: u8, column: u8| usize::from(base.wrapping_add(column)));
    // The fullest rows are the hardest to place, and go first.
    for len in (0..=CONTINUATION.into()).rev() {
        for (base, row) in bases.iter_mut().zip(rows).filter(|(_, row)| row.len() == len) {
            let fits = |&base: &u8| {
                !is_taken[usize::from(base)]
                    && row.iter().all(|it| check[place(base, it.0)] == FREE)
            };
            *base = (0..=u8::MAX).find(fits)?;
            is_taken[usize::from(*base)] = true;
            for &(column, cell) in row {
                (next[place(*base, column)], check[place(*base, column)]) = (cell, column);
            }
        }
    }
    Some((bases, next, check))
}

/// A number for each column, which equal ones share, and a column for each number.
#[inline]
fn merged_columns(mealy: &Mealy, all: &Columns) -> Option<(Vec<u8>, Vec<usize>)> {
    let (mut numbers, mut distinct) = (Vec::new(), Vec::<usize>::new());
    let is_line_feed = |column: usize| all.list[column].ascii == Some(b'\n');
    for (column, symbols) in all.list.iter().enumerate() {
        let is_same = |&&other: &&usize| {
            is_line_feed(other) == is_line_feed(column)
                && mealy.first[other] == mealy.first[column]
                && mealy.rows.iter().all(|row| row[other] == row[column])
        };
        let is_letter = symbols.ascii.is_none_or(|it| it.is_ascii_alphanumeric() || it == b'_');
        numbers.push(match distinct.iter().find(is_same) {
            Some(&other) => numbers[other],
            None if distinct.len() == CONTINUATION.into() => return None,
            None => {
                distinct.push(column);
                (distinct.len() - 1) as u8 | if is_letter { LETTER } else { 0 }
            }
        });
    }
    Some((numbers, distinct))
}

#[inline]
fn commonest(cells: impl Iterator<Item = u8>) -> u8 {
    let (mut counts, mut best) = ([0_u8; 256], END);
    for cell in cells {
        counts[usize::from(cell)] += 1;
        if counts[usize::from(cell)] > counts[usize::from(best)] {
            best = cell;
        }
    }
    best
}

/// The state after a first symbol that loops on the most columns, and in which no lexeme can end.
#[inline]
fn string_state(mealy: &Mealy) -> usize {
    let is_open = |step: &Step| !matches!(step, &Step::End(shape) if shape != UNKNOWN);
    let open = mealy.first.iter().copied().filter(|&state| mealy.rows[state].iter().all(is_open));
    let loops =
        |state: usize| mealy.rows[state].iter().filter(|&&it| it == Step::Enter(state)).count();
    open.filter(|&state| loops(state) > 0).max_by_key(|&state| loops(state)).unwrap_or(LOST)
}
