//! Which answers to conditions can hold together at one place.
//!
//! This keeps impossible branches out of a DFA, and tells `x(?=a)` against `x(?=b)` from a tie.

mod neighbours;
mod search;

use std::sync::Arc;

pub(crate) use self::neighbours::Neighbours;
use self::search::Search;
use crate::hash::QuickMap;
use crate::look::Neighbour;
use crate::{Alphabet, Condition, Dfa, Look};

/// What is known about the text around one place.
#[derive(Clone)]
pub(crate) struct Context {
    /// The pairs of neighbours that are still possible.
    pairs: Look,
    /// The answer assumed for each lookahead, by its number.
    answers: Vec<Option<bool>>,
    /// The same in the order of assumption: twice the number, and one more for a yes.
    assumed: Vec<u32>,
}

impl Context {
    /// A place of which only the neighbour before it may be known.
    pub(crate) fn after(known: Option<Neighbour>) -> Self {
        Self { pairs: Look::after(known), answers: Vec::new(), assumed: Vec::new() }
    }

    /// Whether `after` can come next.
    pub(crate) fn allows(&self, after: Neighbour) -> bool {
        self.pairs.holds_before(after)
    }
}

/// Reasons about the conditions of one automaton, and remembers what it has found.
pub(crate) struct Contexts {
    pub(crate) neighbours: Neighbours,
    /// The different lookaheads.
    lookaheads: Vec<Arc<Dfa>>,
    /// Indices of those, by each address that one is known under.
    numbers: QuickMap<usize, usize>,
    /// Whether some text gives each of these combinations of answers.
    possible: QuickMap<(Look, Vec<u32>), bool>,
}

impl Contexts {
    /// The reasoner for an automaton that asks `conditions`, unless it asks none.
    pub(crate) fn new(alphabet: &Alphabet, conditions: &[&Condition]) -> Option<Self> {
        let (mut lookaheads, mut numbers) = (Vec::new(), QuickMap::default());
        for condition in conditions {
            let Condition::Lookahead(dfa) = condition else { continue };
            numbers.entry(Arc::as_ptr(dfa).addr()).or_insert_with(|| {
                lookaheads.iter().position(|known| known == dfa).unwrap_or_else(|| {
                    lookaheads.push(Arc::clone(dfa));
                    lookaheads.len() - 1
                })
            });
        }
        let neighbours = (!conditions.is_empty()).then(|| Neighbours::new(alphabet))?;
        Some(Self { neighbours, lookaheads, numbers, possible: QuickMap::default() })
    }

    /// The answer to `condition`, if `context` assumes it or it follows from the neighbours.
    pub(crate) fn answer(&self, context: &Context, condition: &Condition) -> Option<bool> {
        match condition {
            Condition::Look(look) => [true, false]
                .into_iter()
                .find(|&answer| context.pairs.and(*look, !answer).is_none()),
            Condition::Lookahead(dfa) => *context.answers.get(self.number(dfa))?,
        }
    }

    /// `context` with one more answer, unless no text gives them all. Adds its steps to `work`.
    pub(crate) fn assume(
        &mut self,
        context: &Context,
        condition: &Condition,
        answer: bool,
        work: &mut usize,
    ) -> Option<Context> {
        let mut context = context.clone();
        match condition {
            Condition::Look(look) => context.pairs = context.pairs.and(*look, answer)?,
            Condition::Lookahead(dfa) => {
                let number = self.number(dfa);
                context.answers.resize(context.answers.len().max(number + 1), None);
                if context.answers[number].replace(answer) == Some(!answer) {
                    return None;
                }
                context.assumed.push(2 * number as u32 + u32::from(answer));
            }
        }
        if context.assumed.is_empty() {
            return Some(context);
        }
        let known = self.possible.entry((context.pairs, context.assumed.clone()));
        let possible = known.or_insert_with(|| {
            let wanted = |&code: &u32| (&*self.lookaheads[code as usize / 2], code % 2 == 1);
            let wanted: Vec<_> = context.assumed.iter().map(wanted).collect();
            Search { wanted: &wanted, neighbours: &self.neighbours, work }.finds_text(context.pairs)
        });
        possible.then_some(context)
    }

    fn number(&self, lookahead: &Arc<Dfa>) -> usize {
        self.numbers[&Arc::as_ptr(lookahead).addr()]
    }
}
