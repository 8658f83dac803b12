//! Turns a program into a DFA with saves on its transitions, if the next symbol always decides.
//!
//! The lexeme is known to match. So where there is only one way, its conditions need no asking, and
//! once no save lies ahead, the rest needs no reading and may be as ambiguous as it likes.

use super::plan::{Classes, Instruction, OnePass, Step};
use super::program::Program;
use crate::{Alphabet, SymbolSet};

/// The row that ends the search.
const DONE: u16 = u16::MAX;
/// The most bytes that one step passes unread, which bounds the work of finding them.
const MOST_FORCED: u16 = 64;
/// Past this many visits to instructions, the program is left to the simulation.
const MOST_VISITS: usize = 2_000_000;

pub(super) fn build(program: &Program, slots: usize) -> Option<OnePass> {
    if slots > u16::BITS as usize {
        return None;
    }
    let (len, width) = (program.instructions.len(), program.alphabet.class_count() + 1);
    let saves_ahead = saves_ahead(&program.instructions);
    // A state is the instruction that follows a read.
    let (mut states, mut rows) = (vec![program.start], vec![None; len]);
    rows[usize::from(program.start)] = Some(0);
    // The last state whose closure reached each instruction, and with which saves.
    let mut reached = vec![None; len];
    let (mut steps, mut visits) = (Vec::new(), 0);
    while let Some(&state) = states.get(steps.len() / width) {
        let mut row: Vec<Option<Step>> = vec![None; width];
        let mut stack = vec![(state, 0)];
        while let Some((here, saves)) = stack.pop() {
            visits += 1;
            match reached[usize::from(here)] {
                _ if visits > MOST_VISITS => return None,
                // The first way here is the preferred one, unless a condition may close it.
                Some((by, first)) if by == state => {
                    if first != saves && !program.conditions.is_empty() {
                        return None;
                    }
                    continue;
                }
                _ => reached[usize::from(here)] = Some((state, saves)),
            }
            match program.instructions[usize::from(here)] {
                Instruction::Fork(first, second) => stack.extend([(second, saves), (first, saves)]),
                Instruction::Save(slot, next) => stack.push((next, saves | 1 << slot)),
                Instruction::Check(_, _, next) => stack.push((next, saves)),
                Instruction::Match => row[0] = Some(Step::to(DONE, saves)),
                Instruction::Read(set, next) => {
                    let known = &mut rows[usize::from(next)];
                    if known.is_none() && saves_ahead[usize::from(next)] {
                        u16::try_from((states.len() + 1) * width).ok()?;
                        *known = Some((states.len() * width) as u16);
                        states.push(next);
                    }
                    let step = Step::to(known.unwrap_or(DONE), saves);
                    for class in &program.sets[usize::from(set)] {
                        if *row[class.index() + 1].get_or_insert(step) != step {
                            return None;
                        }
                    }
                }
            }
        }
        steps.extend(row);
    }
    let steps = with_shortcuts(&steps, &program.alphabet);
    Some(OnePass { classes: Classes::new(&program.alphabet), steps })
}

impl Step {
    fn to(row: u16, saves: u16) -> Self {
        Self { row, saves, forced: 0, exit: None }
    }
}

/// Lets each step pass what need not be read. One that is `None` is never taken in a match.
fn with_shortcuts(steps: &[Option<Step>], alphabet: &Alphabet) -> Vec<Step> {
    let width = alphabet.class_count() + 1;
    // For each row, where it leads if it has no choice and reads one byte, and its one exit.
    let shortcuts = |(index, row): (usize, &[Option<Step>])| {
        let stays = Step::to((index * width) as u16, 0);
        let (mut loops, mut leaving) = (false, Vec::new());
        for class in alphabet.classes() {
            match row[class.index() + 1] {
                Some(step) if step == stays => loops = true,
                Some(step) => leaving.push((alphabet.members(class), step)),
                None => {}
            }
        }
        let is_ascii = |set: &SymbolSet| set.ranges().iter().all(|range| range.1 < 0x80);
        let next = leaving.first().map(|&(_, step)| Step::to(step.row, 0));
        let is_forced = !loops
            && row[0].is_none()
            && leaving.iter().all(|&(set, step)| is_ascii(set) && Some(step) == next);
        let exit = match leaving[..] {
            [(set, _)] if loops && set.len() == 1 && is_ascii(set) => Some(set.ranges()[0].0 as u8),
            _ => None,
        };
        (next.filter(|_| is_forced).map(|step| step.row), exit)
    };
    let rows: Vec<_> = steps.chunks(width).enumerate().map(shortcuts).collect();
    let of = |row: u16| if row == DONE { (None, None) } else { rows[usize::from(row) / width] };
    let shorten = |step: &Option<Step>| {
        let mut step = step.unwrap_or(Step::to(DONE, 0));
        while let Some(next) = of(step.row).0.filter(|_| step.forced < MOST_FORCED) {
            (step.row, step.forced) = (next, step.forced + 1);
        }
        Step { exit: of(step.row).1, ..step }
    };
    steps.iter().map(shorten).collect()
}

/// For each instruction, whether it can reach a save.
fn saves_ahead(instructions: &[Instruction]) -> Vec<bool> {
    let (mut sources, mut stack) = (vec![Vec::new(); instructions.len()], Vec::new());
    for (index, instruction) in instructions.iter().enumerate() {
        match *instruction {
            Instruction::Fork(first, second) => {
                sources[usize::from(first)].push(index);
                sources[usize::from(second)].push(index);
            }
            Instruction::Read(_, next) | Instruction::Check(_, _, next) => {
                sources[usize::from(next)].push(index);
            }
            Instruction::Save(..) => stack.push(index),
            Instruction::Match => {}
        }
    }
    let mut ahead = vec![false; instructions.len()];
    while let Some(index) = stack.pop() {
        if !std::mem::replace(&mut ahead[index], true) {
            stack.extend(&sources[index]);
        }
    }
    ahead
}
