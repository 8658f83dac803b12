//! The first mode's automaton as a Mealy machine, with a full row for each state.
//!
//! It is expanded from the compressed tables when it is first needed, so builds and binaries pay nothing.

#![allow(unsafe_code)]

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ptr;
use std::sync::{Mutex, PoisonError};

use crate::scan::tables::{Condition, DEAD, StateKind, Tables};

/// The outputs. Any lower one is the kind of a token that has ended. The derive writes the same numbers.
pub(super) const SKIP: u8 = 253;
/// A lexeme has ended that only the ordinary lexer can judge.
pub(super) const HELP: u8 = 254;
pub(super) const NOTHING: u8 = 255;

/// How many steps a lane takes in its turn.
const STRIDE: usize = 2;
/// A lane that begins further into its line begins in the start state.
const LONGEST_LINE: usize = 160;

pub(in crate::buffer) struct Machine {
    /// For each byte, its cell in the first row, which is the start state's. A cell holds where the
    /// next row begins, above a byte of output.
    columns: [*const u32; 256],
}

// SAFETY: the cells are leaked, and never change.
unsafe impl Sync for Machine {}

impl Machine {
    /// The machine for these tables, given the output of each action, unless it would be too large.
    #[inline]
    pub(in crate::buffer) fn of(tables: &'static Tables, outputs: &[u8]) -> Option<&'static Self> {
        static KNOWN: Mutex<Vec<(&Tables, Option<&Machine>)>> = Mutex::new(Vec::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&(_, machine)) = known.iter().find(|(other, _)| ptr::eq(*other, tables)) {
            return machine;
        }
        let machine = Expansion::new(tables, outputs).run().map(|it| &*Box::leak(Box::new(it)));
        known.push((tables, machine));
        machine
    }

    /// Panics unless every row that a cell names has every column.
    #[inline]
    fn new(cells: &'static [u32], columns: [u8; 256]) -> Self {
        let last_row = cells.iter().map(|&cell| (cell >> 8) as usize).max().unwrap_or(0);
        assert!(columns.iter().all(|&column| last_row + usize::from(column) < cells.len()));
        Self { columns: columns.map(|column| cells.as_ptr().wrapping_add(column.into())) }
    }

    /// Moves `row`, which is 0 or has come from here, and gives the output.
    #[inline(always)]
    fn step(&self, row: &mut usize, byte: u8) -> u8 {
        // SAFETY: `new` has checked that this is one of the cells.
        let cell = unsafe { *self.columns[usize::from(byte)].add(*row) };
        *row = (cell >> 8) as usize;
        cell as u8
    }

    /// Runs eight lanes of `LEN` bytes, the first from the start state, and writes each step's output.
    #[inline(always)]
    pub(super) fn run<const LEN: usize>(
        &self,
        text: &[[u8; LEN]; 8],
        outputs: &mut [[u8; LEN]; 8],
    ) {
        // Quotes and comments would mislead a lane that began in mid-line.
        let mut rows = [0; 8];
        for (row, before) in rows[1..].iter_mut().zip(text) {
            let len = before.iter().rev().take(LONGEST_LINE).position(|&byte| byte == b'\n');
            before[LEN - len.unwrap_or(0)..].iter().for_each(|&byte| _ = self.step(row, byte));
        }
        // Stores to one line of the cache are joined if they follow each other.
        for at in 0..LEN / STRIDE {
            for lane in 0..8 {
                for step in 0..STRIDE {
                    let at = STRIDE * at + step;
                    outputs[lane][at] = self.step(&mut rows[lane], text[lane][at]);
                }
            }
        }
    }
}

/// What a state does with a symbol, whatever surrounds it.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    Enter(usize),
    /// The lexeme ends before the symbol, with this output.
    End(u8),
}

/// Entering the dead state loses the lexeme, which then ends at the next byte with [`HELP`].
const LOST: Step = Step::Enter(DEAD);

/// A longer chain of tests is left to the ordinary lexer.
const MOST_TESTS: usize = 4;

struct Expansion<'t> {
    tables: &'t Tables,
    outputs: &'t [u8],
    /// For each column, the classes of the symbols that its bytes begin. Bytes that go on a character
    /// begin none.
    classes: Vec<Vec<usize>>,
    /// The column of each byte.
    columns: [u8; 256],
}

impl<'t> Expansion<'t> {
    #[inline]
    fn new(tables: &'t Tables, outputs: &'t [u8]) -> Self {
        let (mut classes, mut columns) = (Vec::new(), [0; 256]);
        for (byte, column) in (0..=u8::MAX).zip(&mut columns) {
            let begun = tables.classes_begun_by(byte);
            *column = classes.iter().position(|known| *known == begun).unwrap_or_else(|| {
                classes.push(begun);
                classes.len() - 1
            }) as u8;
        }
        Self { tables, outputs, classes, columns }
    }

    #[inline]
    fn run(&self) -> Option<Machine> {
        let (width, start) = (self.classes.len(), self.tables.start(0));
        let first: Vec<usize> = (0..width)
            .map(
                |column| if let Step::Enter(next) = self.step(start, column) { next } else { DEAD },
            )
            .collect();
        // The first row has no output, even if the start state comes again.
        let (mut states, mut rows) = (vec![start], vec![0; self.tables.states.len()]);
        let mut cells = Vec::new();
        while let Some(&state) = states.get(cells.len() / width) {
            let is_first = cells.is_empty();
            for (column, &restart) in first.iter().enumerate() {
                let (next, output) = match self.step(state, column) {
                    _ if is_first => (restart, NOTHING),
                    Step::Enter(next) => (next, NOTHING),
                    Step::End(output) => (restart, output),
                };
                let row = rows.get_mut(next)?;
                if *row == 0 {
                    *row = u16::try_from(states.len() * width).ok()?;
                    states.push(next);
                }
                cells.push(u32::from(*row) << 8 | u32::from(output));
            }
        }
        Some(Machine::new(Box::leak(cells.into()), self.columns))
    }

    /// A character is judged by its first byte, if all that begin so take the same step.
    #[inline]
    fn step(&self, state: usize, column: usize) -> Step {
        let mut steps =
            self.classes[column].iter().map(|&class| self.step_on(state, class, MOST_TESTS));
        match steps.next() {
            None => Step::Enter(state),
            Some(first) if steps.all(|step| step == first) => first,
            Some(_) => LOST,
        }
    }

    #[inline]
    fn step_on(&self, state: usize, class: usize, tests: usize) -> Step {
        match self.tables.kind(state) {
            _ if state == DEAD => Step::End(HELP),
            StateKind::Read { action, row, .. } => match self.tables.next(row, class) {
                DEAD => {
                    let output = action.and_then(|action| self.outputs.get(action as usize));
                    Step::End(output.copied().unwrap_or(HELP))
                }
                next => Step::Enter(next),
            },
            StateKind::Test { .. } if tests == 0 => LOST,
            StateKind::Test { condition, yes, no } => match self.foresee(condition, class) {
                Some(holds) => self.step_on(if holds { yes } else { no }, class, tests - 1),
                None => match self.step_on(yes, class, tests - 1) {
                    step if step != LOST && step == self.step_on(no, class, tests - 1) => step,
                    _ => LOST,
                },
            },
        }
    }

    /// The answer to a lookahead, if the next symbol settles it.
    #[inline]
    fn foresee(&self, condition: usize, class: usize) -> Option<bool> {
        let &Condition::Lookahead(start) = self.tables.conditions.get(condition)? else {
            return None;
        };
        let StateKind::Read { action: None, row, .. } = self.tables.kind(start) else {
            return None;
        };
        match self.tables.next(row, class) {
            DEAD => Some(false),
            next => matches!(self.tables.kind(next), StateKind::Read { action: Some(_), .. })
                .then_some(true),
        }
    }
}
