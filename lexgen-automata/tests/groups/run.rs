//! Hands a plan to the runtime's searches, as generated code would.

use std::ops::Range;

use lexgen_automata::groups::{Bound, Classes, Instruction, Plan, Search, Step};

use crate::runtime;

/// The span of each group of `plan` in the `lexeme` of `text`, counted from the lexeme's start.
pub(crate) fn run(plan: &Plan, text: &[u8], lexeme: Range<usize>) -> Vec<Option<Range<usize>>> {
    let mut slots = vec![0; plan.slots];
    search(&plan.search, text, lexeme.clone(), &mut slots);
    let bound = |bound| match bound {
        Bound::FromStart(distance) => runtime::Bound::FromStart(distance),
        Bound::FromEnd(distance) => runtime::Bound::FromEnd(distance),
        Bound::Slot(slot) => runtime::Bound::Slot(slot),
    };
    plan.bounds
        .iter()
        .map(|bounds| runtime::span(bounds.map(bound), lexeme.len(), &slots))
        .collect()
}

fn search(search: &Search, text: &[u8], lexeme: Range<usize>, slots: &mut [usize]) {
    match search {
        Search::None => {}
        Search::OnePass(plan) => {
            let step =
                |&Step { row, saves, forced, exit }| runtime::Step { row, saves, forced, exit };
            let [prefix, steps] =
                [&plan.prefix, &plan.steps].map(|it| Vec::from_iter(it.iter().map(step)));
            let lexeme = &text[lexeme];
            let find =
                |at, exit| (at..).find(|&at| lexeme.get(at).is_none_or(|&it| it == exit)).unwrap();
            runtime::OnePass { classes: classes(&plan.classes), prefix: &prefix, steps: &steps }
                .run(lexeme, slots, find);
        }
        Search::Pike(plan) => {
            let program: Vec<_> = plan.program.iter().copied().map(instruction).collect();
            let pike = runtime::Pike {
                classes: classes(&plan.classes),
                sets: &plan.sets,
                program: &program,
                start: plan.start,
                threads: plan.threads,
            };
            let start = lexeme.start;
            let holds = |condition: usize, at| plan.conditions[condition].holds(text, start + at);
            let (lexeme, mut tried) = (&text[lexeme], slots.to_vec());
            pike.run(lexeme, slots, &mut vec![1; plan.scratch], holds);
            // A spoilt plan may leave the simulation too little room, and then it sets no slot.
            let has_found = slots.iter().any(|&slot| slot != usize::MAX);
            if pike.backtrack(lexeme, &mut tried).is_some() && has_found {
                assert_eq!(tried, slots, "backtracking in {}", lexeme.escape_ascii());
            }
        }
    }
}

fn classes(classes: &Classes) -> runtime::Classes<'_> {
    runtime::Classes { utf8: classes.utf8, ascii: &classes.ascii, stretches: &classes.stretches }
}

fn instruction(instruction: Instruction) -> runtime::Instruction {
    match instruction {
        Instruction::Read(set, next) => runtime::Instruction::Read(set, next),
        Instruction::Fork(first, second) => runtime::Instruction::Fork(first, second),
        Instruction::Save(slot, next) => runtime::Instruction::Save(slot, next),
        Instruction::Check(asked, answer, next) => runtime::Instruction::Check(asked, answer, next),
        Instruction::Match => runtime::Instruction::Match,
    }
}
