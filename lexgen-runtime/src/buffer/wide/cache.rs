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
    /// It is there while the machine may still change.
    plan: Option<&'static Plan>,
    machine: Option<&'static Machine>,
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
        entries.push(Entry { grammar, plan, machine: None, visits: Vec::new(), sampled: 0 });
        entries.len() - 1
    });
    let entry = &mut entries[at];
    if let Some(plan) = entry.plan {
        entry.learn(plan, text);
    }
    (entry.machine, entry.plan.is_none())
}

impl Entry {
    #[inline]
    fn learn(&mut self, plan: &'static Plan, text: &[u8]) {
        for part in text.chunks(SAMPLE.max(text.len() / (ENOUGH / SAMPLE))) {
            let sample = &part[..part.len().min(SAMPLE)];
            plan.visit(sample, &mut self.visits);
            self.sampled += sample.len();
        }
        if self.machine.is_none() || self.sampled >= ENOUGH {
            self.machine = Machine::new(plan, &self.visits).map(|it| &*Box::leak(Box::new(it)));
            self.plan = self
                .plan
                .filter(|_| self.sampled < ENOUGH && self.machine.is_some_and(|it| !it.is_whole));
        }
    }
}
