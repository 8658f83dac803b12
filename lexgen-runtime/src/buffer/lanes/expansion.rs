//! Expands the compressed tables into the rows of a machine.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ptr;
use std::sync::{Mutex, PoisonError};

use super::machine::{HELP, Machine, NOTHING, SKIP};
use crate::dfa::tables::{DEAD, StateKind, Tables};
use crate::rules::grammar::Grammar;

impl Machine {
    /// The machine for `grammar`, unless it would be too large. It follows from that alone, so two
    /// token types whose grammars the linker has merged rightly share it.
    #[inline]
    pub(in crate::buffer) fn of(grammar: &'static Grammar) -> Option<&'static Self> {
        static KNOWN: Mutex<Vec<(&Grammar, Option<&Machine>)>> = Mutex::new(Vec::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&(_, machine)) = known.iter().find(|(other, _)| ptr::eq(*other, grammar)) {
            return machine;
        }
        let machine = Expansion::new(grammar).run().map(|it| &*Box::leak(Box::new(it)));
        known.push((grammar, machine));
        machine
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
    grammar: &'t Grammar,
    /// For each column, the classes of the symbols that its bytes begin. Bytes that go on a character
    /// begin none.
    classes: Vec<Vec<usize>>,
    /// The column of each byte.
    columns: [u8; 256],
}

impl<'t> Expansion<'t> {
    #[inline]
    fn new(grammar: &'t Grammar) -> Self {
        let tables = grammar.tables;
        let (mut classes, mut columns) = (Vec::new(), [0; 256]);
        for (byte, column) in (0..=u8::MAX).zip(&mut columns) {
            let begun = classes_begun_by(tables, byte);
            *column = classes.iter().position(|known| *known == begun).unwrap_or_else(|| {
                classes.push(begun);
                classes.len() - 1
            }) as u8;
        }
        Self { tables, grammar, classes, columns }
    }

    #[inline]
    fn run(&self) -> Option<Machine> {
        let Grammar { after, layout, text_rules, .. } = self.grammar;
        if after.is_some() || layout.is_some() || matches!(text_rules, [Some(_), ..]) {
            return None;
        }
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
                DEAD => Step::End(action.map_or(HELP, |action| output(self.grammar, action))),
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
        let start = self.tables.tests?.lookahead(condition)?;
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

/// The output for a lexeme with that action. A buffer drops payloads, so one that only holds the
/// lexeme needs no help.
#[inline]
fn output(grammar: &Grammar, number: u32) -> u8 {
    let action = grammar.action(number);
    let checks = action.has_callback || action.is_invalid || action.max_len.is_some();
    match action.variant {
        _ if checks || !action.then.is_empty() || grammar.after_match(number).is_some() => HELP,
        Some(position) => u8::try_from(position).ok().filter(|&kind| kind < SKIP).unwrap_or(HELP),
        None => SKIP,
    }
}

/// The classes of the symbols whose first byte is `byte`, each once.
#[inline]
pub(in crate::buffer) fn classes_begun_by(tables: &Tables, byte: u8) -> Vec<usize> {
    if let Some(&class) = tables.low_classes.get(usize::from(byte)) {
        return vec![class.into()];
    }
    let (bits, shift, least) = match u32::from(byte) {
        first @ 0xC2..0xE0 => (first & 0x1F, 6, 0x80),
        first @ 0xE0..0xF0 => (first & 0x0F, 12, 0x800),
        first @ 0xF0..0xF5 => (first & 0x07, 18, 0x1_0000),
        _ => return Vec::new(),
    };
    let (trie, mut classes, mut last_leaf) = (&tables.high_classes, Vec::new(), None);
    for first in ((bits << shift).max(least)..(bits + 1) << shift).step_by(16) {
        // Most leaves are the same as the one before.
        if last_leaf.replace(trie.leaf(first)) != Some(trie.leaf(first)) {
            for class in (first..first + 16).map(|c| trie.class(c)) {
                if !classes.contains(&class) {
                    classes.push(class);
                }
            }
        }
    }
    classes
}
