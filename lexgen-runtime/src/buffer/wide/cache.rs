//! The machines of all lexers, which every thread shares.
//!
//! Where a plan has more states than the registers hold, samples of its first texts choose among them.
//! Its machine is then made twice: after the first text, and once the samples are enough.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ptr;
use std::sync::{Mutex, PoisonError};

use super::machine::{Machine, Plan};
use crate::rules::grammar::Grammar;

/// The length of a sample, and that of all together.
const SAMPLE: usize = 8 << 10;
const ENOUGH: usize = 16 * SAMPLE;

/// It follows from the grammar alone, so two token types whose grammars the linker has merged rightly share it.
struct Entry {
    grammar: &'static Grammar,
    plan: Option<&'static Plan>,
    /// The last is the one to use. Other threads may still run an earlier one.
    machines: Vec<&'static Machine>,
    is_final: bool,
    visits: Vec<usize>,
    sampled: usize,
}

/// The machine for `grammar`, which is about to lex `text`, unless it does not fit. It also tells whether that is final.
#[inline]
pub(super) fn machine(grammar: &'static Grammar, text: &[u8]) -> (Option<&'static Machine>, bool) {
    static ENTRIES: Mutex<Vec<Entry>> = Mutex::new(Vec::new());
    let mut entries = ENTRIES.lock().unwrap_or_else(PoisonError::into_inner);
    let at = entries.iter().position(|it| ptr::eq(it.grammar, grammar)).unwrap_or_else(|| {
        let plan = Plan::new(grammar).map(|it| &*Box::leak(Box::new(it)));
        entries.push(Entry {
            grammar,
            plan,
            machines: Vec::new(),
            is_final: plan.is_none(),
            visits: Vec::new(),
            sampled: 0,
        });
        entries.len() - 1
    });
    let entry = &mut entries[at];
    if let (Some(plan), false) = (entry.plan, entry.is_final) {
        entry.learn(plan, text);
    }
    (entry.machines.last().copied(), entry.is_final)
}

impl Entry {
    #[inline]
    fn learn(&mut self, plan: &'static Plan, text: &[u8]) {
        for part in text.chunks(SAMPLE.max(text.len() / (ENOUGH / SAMPLE))) {
            let sample = &part[..part.len().min(SAMPLE)];
            plan.visit(sample, &mut self.visits);
            self.sampled += sample.len();
        }
        if self.machines.is_empty() || self.sampled >= ENOUGH {
            let machine = Machine::new(plan, &self.visits).map(|it| &*Box::leak(Box::new(it)));
            self.is_final = self.sampled >= ENOUGH || machine.is_none_or(|it| it.is_whole);
            self.machines.extend(machine);
        }
    }
}
