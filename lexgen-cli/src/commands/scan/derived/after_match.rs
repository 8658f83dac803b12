//! The plans for groups and closers as the runtime's, field for field as the derive writes them.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use lexgen_automata::groups as plan;
use lexgen_runtime::__private::{
    AfterMatch, Bound, Classes, Expected, GroupSearch, Instruction, OnePass, Part, Pike, Prefilter,
    Step, Until,
};

use super::tables::{self, leak, leak_each};

/// The most words that a search needs. What lends them is a plain function, and so holds no number.
static SCRATCH: AtomicUsize = AtomicUsize::new(0);

/// `lexers` are the tables that answer its conditions.
pub(super) fn load(
    after_match: &lexgen_frontend::AfterMatch,
    lexers: &lexgen_frontend::Tables,
) -> AfterMatch {
    AfterMatch {
        bounds: leak_each(&after_match.plan.bounds, |bounds| bounds.map(bound)),
        slots: after_match.plan.slots,
        has_fields: !after_match.fields.is_empty(),
        search: match &after_match.plan.search {
            plan::Search::None => GroupSearch::None,
            plan::Search::OnePass(plan::OnePass { classes: map, prefix, steps }) => {
                let step = |&plan::Step { row, saves, forced, exit }: &_| Step {
                    row,
                    saves,
                    forced,
                    exit,
                };
                let (prefix, steps) = (leak_each(prefix, step), leak_each(steps, step));
                GroupSearch::OnePass(OnePass { classes: classes(map), prefix, steps })
            }
            plan::Search::Pike(search) => pike(search, lexers),
        },
        until: after_match.until.as_ref().map(|until| Until {
            branches: leak_each(&until.branches, |parts| leak_each(parts, part)),
            openers: leak_each(&until.openers, |parts| leak_each(parts, part)),
            escapes: leak_each(&until.escapes, |parts| leak_each(parts, part)),
            prefilter: prefilter(&until.prefilter),
            may_be_empty: until.may_be_empty,
            has_choices: until.has_choices,
        }),
    }
}

fn bound(bound: plan::Bound) -> Bound {
    match bound {
        plan::Bound::FromStart(distance) => Bound::FromStart(distance),
        plan::Bound::FromEnd(distance) => Bound::FromEnd(distance),
        plan::Bound::Slot(slot) => Bound::Slot(slot),
    }
}

fn classes(plan::Classes { utf8, ascii, stretches }: &plan::Classes) -> Classes<'static> {
    let ascii = Box::leak(Box::new(std::array::from_fn(|symbol| ascii[symbol])));
    Classes { utf8: *utf8, ascii, stretches: leak(stretches) }
}

fn pike(search: &plan::Pike, lexers: &lexgen_frontend::Tables) -> GroupSearch {
    let program = leak_each(&search.program, |instruction| match *instruction {
        plan::Instruction::Read(set, next) => Instruction::Read(set, next),
        plan::Instruction::Fork(first, second) => Instruction::Fork(first, second),
        plan::Instruction::Save(slot, next) => Instruction::Save(slot, next),
        plan::Instruction::Check(asked, answer, next) => Instruction::Check(asked, answer, next),
        plan::Instruction::Match => Instruction::Match,
    });
    let plan::Pike { classes: map, sets, start, threads, conditions, scratch, .. } = search;
    SCRATCH.fetch_max(*scratch, Relaxed);
    GroupSearch::Pike {
        pike: Pike {
            classes: classes(map),
            sets: leak(sets),
            program,
            start: *start,
            threads: *threads,
        },
        conditions: Vec::from_iter(conditions.iter().filter_map(|it| lexers.condition(it))).leak(),
        with_words: |borrower| borrower(&mut vec![0; SCRATCH.load(Relaxed)]),
    }
}

pub(super) fn part(part: &plan::Part) -> Part {
    match *part {
        plan::Part::Literal(ref text) => Part::Literal(leak(text)),
        plan::Part::LineStart => Part::LineStart,
        plan::Part::LineEnd => Part::LineEnd,
        plan::Part::Ahead => Part::Ahead,
        plan::Part::Reference { group, caseless, memo } => {
            Part::Reference { group, caseless, memo }
        }
        plan::Part::Automaton { ref dfa, memo, ref sample } => {
            let tables = Box::leak(Box::new(tables::load(&lexgen_frontend::Tables::of_part(dfa))));
            Part::Automaton { tables, memo, sample: leak(sample) }
        }
    }
}

fn prefilter(prefilter: &plan::Prefilter) -> Prefilter {
    let expected = |expected: plan::Expected| match expected {
        plan::Expected::Byte(byte) => Expected::Byte(byte),
        plan::Expected::Group(group) => Expected::Group(group),
        plan::Expected::Any => Expected::Any,
    };
    match prefilter {
        plan::Prefilter::Pairs(pairs) => {
            Prefilter::Pairs(leak_each(pairs, |pair| pair.map(expected)))
        }
        plan::Prefilter::Line(first) => Prefilter::Line(expected(*first)),
        plan::Prefilter::Table(table) => {
            Prefilter::Table(Box::leak(Box::new(std::array::from_fn(|byte| table[byte]))))
        }
    }
}
