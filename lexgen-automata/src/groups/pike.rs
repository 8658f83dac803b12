//! Packs a program for Pike's simulation, and sizes the arrays that it runs in.

use super::plan::{Classes, Instruction, Pike, PlanError};
use super::program::{Program, narrow};
use crate::{Alphabet, Limits, Rule, thompson};

/// The most words that a search may keep on the stack: 128 KiB on a 64-bit machine.
const MOST_SCRATCH: usize = 16_384;

pub(super) fn build(
    source: &Program,
    slots: usize,
    lexers_alphabet: &Alphabet,
    limits: Limits,
) -> Result<Pike, PlanError> {
    let set_len = source.alphabet.class_count().div_ceil(8);
    let (mut program, mut threads, mut frames) = (source.instructions.clone(), 0, 0);
    for instruction in &mut program {
        match instruction {
            Instruction::Read(set, _) => {
                *set = narrow(usize::from(*set) * set_len)?;
                threads += 1;
            }
            Instruction::Fork(..) | Instruction::Save(..) => frames += 1,
            Instruction::Check(..) | Instruction::Match => {}
        }
    }
    // A mark for each instruction, two lists of threads, and the stack of one closure.
    let scratch = program.len() + 2 * usize::from(threads) * (1 + slots) + 2 * frames;
    if scratch > MOST_SCRATCH {
        return Err(PlanError::TooAmbiguous(scratch));
    }

    let mut sets = vec![0; source.sets.len() * set_len];
    for (bits, classes) in sets.chunks_mut(set_len).zip(&source.sets) {
        classes.iter().for_each(|class| bits[class.index() / 8] |= 1 << (class.index() % 8));
    }
    let mut conditions = Vec::new();
    for condition in &source.conditions {
        let nfa = thompson(&[Rule::new(condition.clone())], lexers_alphabet, limits);
        conditions.extend(nfa.map_err(PlanError::Lookahead)?.conditions().into_iter().cloned());
    }
    let classes = Classes::new(&source.alphabet);
    Ok(Pike { classes, sets, program, start: source.start, threads, conditions, scratch })
}
