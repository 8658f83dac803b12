//! The passes from a lexer's tables to a small machine and the meaning of its shapes.

use alloc::vec::Vec;

use super::columns::Columns;
use super::effects::{Effects, SKIP};
use super::keywords::Keywords;
use super::mealy::{LOST, Mealy, Step};
use super::moves::{Moves, Node};
use super::product::Product;
use super::sieve::Sieve;
use super::words::Reduced;
use crate::rules::grammar::Grammar;

/// More starts would take too long to run side by side.
const MOST_STARTS: usize = 256;
/// So many states are kept, of which the registers get those that texts turn out to need.
const MOST_STATES: usize = 1024;

/// A machine that may yet be too large for the registers.
pub(in crate::buffer) struct Plan {
    pub(super) grammar: &'static Grammar,
    pub(super) columns: Columns,
    pub(super) mealy: Mealy,
    /// For each shape, its *code*: the kind, or else where its effects are.
    pub(super) codes: Vec<u16>,
    /// The shapes of the lexemes that may be keywords.
    pub(super) names: Vec<usize>,
    pub(super) keywords: Keywords,
    /// There is none if there are no keywords.
    pub(super) sieve: Option<Sieve>,
    /// There are none if a lexeme's shape is all that matters.
    pub(super) effects: Option<Effects>,
}

impl Plan {
    /// `None` if the lexer has too many kinds, starts, keywords or shapes.
    #[inline]
    pub(in crate::buffer) fn new(grammar: &'static Grammar) -> Option<Self> {
        let tables = grammar.tables;
        let has_small_kinds = grammar.plain < SKIP.into();
        let is_small = has_small_kinds
            && tables.states.len().max(grammar.plain as usize + grammar.actions.len()) < Node::MOST
            && (1..=MOST_STARTS).contains(&tables.starts.len());
        let columns = is_small.then(|| Columns::new(grammar))?;
        let Product { mealy, mut shapes, contexts } =
            Product::new(&Moves { grammar, columns: &columns });
        let Reduced { mealy, words, names } = Reduced::new(mealy, &columns, &mut shapes)?;
        let mealy = mealy.only(&mealy.by_need(&[], MOST_STATES)).minimal();
        let effects = Effects::new(grammar, &shapes.list, &contexts)?;
        let (codes, effects) = match effects.kinds().filter(|_| grammar.layout.is_none()) {
            Some(kinds) => (kinds, None),
            None => (effects.codes(), Some(effects)),
        };
        let keywords = Keywords::new(&words, &codes)?;
        Some(Self {
            grammar,
            columns,
            mealy,
            codes,
            names,
            keywords,
            sieve: Sieve::new(&words),
            effects,
        })
    }

    /// Adds to `visits` how often each state is entered on a sample of text.
    #[inline]
    pub(in crate::buffer) fn visit(&self, sample: &[u8], visits: &mut Vec<usize>) {
        visits.resize(self.mealy.rows.len(), 0);
        let mut state = LOST;
        for &column in sample.iter().filter_map(|&byte| self.columns.of_byte.get(usize::from(byte)))
        {
            state = match self.mealy.rows[state][column] {
                Step::Enter(next) => next,
                Step::End(_) => self.mealy.first[column],
            };
            visits[state] += 1;
        }
    }
}
