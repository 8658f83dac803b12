//! Turns a program into a DFA with saves on its transitions, if the next symbol always decides.
//!
//! The lexeme is known to match. So where there is only one way, its conditions need no asking, and
//! once no save lies ahead, the rest needs no reading and may be as ambiguous as it likes.

use super::plan::{Classes, Instruction, OnePass, Step};
use super::program::Program;
use crate::Alphabet;

/// The row that ends the search.
const DONE: u16 = u16::MAX;
/// The most bytes that one step passes unread, which bounds the work of finding them.
const MOST_FORCED: u16 = 64;
/// The most steps of a prefix, each of which becomes code.
const MOST_PREFIX: usize = 16;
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
    let exits: Vec<Exits> = (0..steps.len())
        .step_by(width)
        .map(|row| Exits::of(row, &steps, &program.alphabet))
        .collect();
    let exits = |row: u16| exits.get(usize::from(row) / width).filter(|_| row != DONE);
    let steps =
        steps.iter().map(|step| shorten(step.unwrap_or(Step::to(DONE, 0)), &exits)).collect();
    Some(OnePass { classes: Classes::new(&program.alphabet), prefix: prefix(&exits), steps })
}

impl Step {
    fn to(row: u16, saves: u16) -> Self {
        Self { row, saves, forced: 0, exit: None }
    }
}

/// The ways out of a row.
struct Exits {
    /// The step that every match takes to leave it.
    only: Option<Step>,
    /// Whether all that leaves it is ASCII.
    is_ascii: bool,
    loops: bool,
    /// The one byte that leaves it, if it loops.
    byte: Option<u8>,
}

type ExitsOf<'e> = &'e dyn Fn(u16) -> Option<&'e Exits>;

impl Exits {
    /// A step that is `None` is never taken in a match.
    fn of(row: usize, steps: &[Option<Step>], alphabet: &Alphabet) -> Self {
        let (mut first, mut is_one, mut is_ascii, mut loops) = (None, true, true, false);
        let (mut symbols, mut lowest) = (0, 0);
        for (class, &step) in alphabet.classes().zip(&steps[row + 1..]) {
            let (Some(step), set) = (step, alphabet.members(class)) else { continue };
            if step == Step::to(row as u16, 0) {
                loops = true;
                continue;
            }
            is_one &= *first.get_or_insert(step) == step;
            is_ascii &= set.ranges().last().is_none_or(|range| range.1 < 0x80);
            (symbols, lowest) = (symbols + set.len(), set.ranges()[0].0 as u8);
        }
        let byte = (loops && is_ascii && symbols == 1).then_some(lowest);
        Self { only: first.filter(|_| is_one && steps[row].is_none()), is_ascii, loops, byte }
    }
}

/// Lets `step` pass what need not be read.
fn shorten(mut step: Step, exits: ExitsOf) -> Step {
    while let Some(row) = exits(step.row) {
        match row.only {
            Some(Step { row: next, saves: 0, .. })
                if row.is_ascii && !row.loops && step.forced < MOST_FORCED =>
            {
                (step.row, step.forced) = (next, step.forced + 1);
            }
            _ => return Step { exit: row.byte, ..step },
        }
    }
    step
}

/// The steps that every match begins with.
fn prefix(exits: ExitsOf) -> Vec<Step> {
    let mut steps = vec![shorten(Step::to(0, 0), exits)];
    while let Some(row) = exits(steps[steps.len() - 1].row).filter(|_| steps.len() < MOST_PREFIX) {
        let Some(only) = row.only.filter(|_| !row.loops || row.byte.is_some()) else { break };
        // A search for an ASCII byte may begin inside a character, and nothing else may.
        if !row.is_ascii && exits(only.row).is_some_and(|next| next.byte.is_none()) {
            break;
        }
        steps.push(shorten(Step { forced: 1, ..only }, exits));
    }
    steps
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
