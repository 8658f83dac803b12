//! The plans for groups and closers as the runtime's, field for field as the derive writes them.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use lexgen_automata::groups as plan;
use lexgen_runtime::__private::{
    Bound, Classes, Instruction, Lead, OnePass, Part, Pike, Probe, Search, Sequel, Step, Until,
};

use super::tables::{self, leak, leak_each};

/// The most words that a search needs. What lends them is a plain function, and so holds no number.
static SCRATCH: AtomicUsize = AtomicUsize::new(0);

/// `lexers` are the tables that answer the sequel's conditions.
pub(super) fn load(sequel: &lexgen_frontend::Sequel, lexers: &lexgen_frontend::Tables) -> Sequel {
    Sequel {
        bounds: leak_each(&sequel.plan.bounds, |bounds| bounds.map(bound)),
        slots: sequel.plan.slots,
        search: match &sequel.plan.search {
            plan::Search::None => Search::None,
            plan::Search::OnePass(plan::OnePass { classes: map, prefix, steps }) => {
                let step = |&plan::Step { row, saves, forced, exit }: &_| Step {
                    row,
                    saves,
                    forced,
                    exit,
                };
                let (prefix, steps) = (leak_each(prefix, step), leak_each(steps, step));
                Search::OnePass(OnePass { classes: classes(map), prefix, steps })
            }
            plan::Search::Pike(search) => pike(search, lexers),
        },
        until: sequel.until.as_ref().map(|until| Until {
            branches: leak_each(&until.branches, |parts| leak_each(parts, part)),
            opener: until.opener.as_ref().map(|parts| leak_each(parts, part)),
            lead: lead(&until.lead),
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

fn pike(search: &plan::Pike, lexers: &lexgen_frontend::Tables) -> Search {
    let program = leak_each(&search.program, |instruction| match *instruction {
        plan::Instruction::Read(set, next) => Instruction::Read(set, next),
        plan::Instruction::Fork(first, second) => Instruction::Fork(first, second),
        plan::Instruction::Save(slot, next) => Instruction::Save(slot, next),
        plan::Instruction::Check(asked, answer, next) => Instruction::Check(asked, answer, next),
        plan::Instruction::Match => Instruction::Match,
    });
    let plan::Pike { classes: map, sets, start, threads, conditions, scratch, .. } = search;
    SCRATCH.fetch_max(*scratch, Relaxed);
    Search::Pike {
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

fn part(part: &plan::Part) -> Part {
    match *part {
        plan::Part::Literal(ref text) => Part::Literal(leak(text)),
        plan::Part::LineStart => Part::LineStart,
        plan::Part::LineEnd => Part::LineEnd,
        plan::Part::Reference { group, caseless, memo } => {
            Part::Reference { group, caseless, memo }
        }
        plan::Part::Automaton { ref dfa, memo, ref sample } => {
            let tables = Box::leak(Box::new(tables::load(&lexgen_frontend::Tables::of_part(dfa))));
            Part::Automaton { tables, memo, sample: leak(sample) }
        }
    }
}

fn lead(lead: &plan::Lead) -> Lead {
    let probe = |probe: plan::Probe| match probe {
        plan::Probe::Byte(byte) => Probe::Byte(byte),
        plan::Probe::Group(group) => Probe::Group(group),
        plan::Probe::Any => Probe::Any,
    };
    match lead {
        plan::Lead::Pairs(pairs) => Lead::Pairs(leak_each(pairs, |pair| pair.map(probe))),
        plan::Lead::Line(first) => Lead::Line(probe(*first)),
        plan::Lead::Table(table) => {
            Lead::Table(Box::leak(Box::new(std::array::from_fn(|byte| table[byte]))))
        }
    }
}
