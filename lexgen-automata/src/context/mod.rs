//! Which answers to conditions can hold together at one place.
//!
//! This keeps impossible branches out of a DFA, and tells `x(?=a)` against `x(?=b)` from a tie.

mod neighbours;
mod search;

pub(crate) use self::neighbours::Neighbours;
use self::search::Search;
use crate::hash::QuickMap;
use crate::look::Neighbour;
use crate::{Alphabet, Condition, Conditions, Look, State, SymbolSet};

/// What is known about the text around one place.
#[derive(Clone)]
pub(crate) struct Context {
    /// The pairs of neighbours that are still possible.
    pairs: Look,
    /// The symbols that can stand before it, if that is not any.
    pub(crate) behind: Option<SymbolSet>,
    /// The answer assumed for each lookahead, by its number.
    answers: Vec<Option<bool>>,
    /// The same in the order of assumption: twice the number, and one more for a yes.
    assumed: Vec<u32>,
}

impl Context {
    /// A place of which only the neighbour before it may be known.
    pub(crate) fn after(known: Option<Neighbour>) -> Self {
        Self { pairs: Look::after(known), behind: None, answers: Vec::new(), assumed: Vec::new() }
    }

    /// Whether `after` can come next.
    pub(crate) fn allows(&self, after: Neighbour) -> bool {
        self.pairs.holds_before(after)
    }
}

/// Reasons about the conditions of one automaton, and remembers what it has found.
pub(crate) struct Contexts {
    pub(crate) neighbours: Neighbours,
    conditions: Conditions,
    symbols: SymbolSet,
    /// Whether some text gives each of these combinations of answers.
    possible: QuickMap<(Look, Vec<u32>), bool>,
}

impl Contexts {
    /// The reasoner for an automaton that asks `conditions`, unless it asks none.
    pub(crate) fn new(alphabet: &Alphabet, conditions: &[&Condition]) -> Option<Self> {
        let neighbours = (!conditions.is_empty()).then(|| Neighbours::new(alphabet))?;
        let mut numbered = Conditions::default();
        for condition in conditions {
            numbered.number(condition);
        }
        Some(Self {
            neighbours,
            conditions: numbered,
            symbols: alphabet.unit().all(),
            possible: QuickMap::default(),
        })
    }

    /// The answer to `condition`, if `context` assumes it or it follows from the neighbours.
    pub(crate) fn answer(&self, context: &Context, condition: &Condition) -> Option<bool> {
        match condition {
            Condition::Look(look) => [true, false]
                .into_iter()
                .find(|&answer| context.pairs.and(*look, !answer).is_none()),
            Condition::Lookbehind(_, set) => [true, false]
                .into_iter()
                .find(|&answer| self.narrow(context, set, !answer).is_none()),
            Condition::Lookahead(_) => *context.answers.get(self.conditions.find(condition)?)?,
        }
    }

    /// The pairs and the symbols behind that are left if the look-behind for `set` gives `answer`,
    /// unless there are none.
    fn narrow(
        &self,
        context: &Context,
        set: &SymbolSet,
        answer: bool,
    ) -> Option<(Look, SymbolSet)> {
        let behind = context.behind.as_ref().unwrap_or(&self.symbols);
        let behind = if answer { behind.within(set) } else { behind.without(set) };
        let kinds = self.neighbours.kinds_in(&behind);
        let fits =
            Look::new(|before, _| kinds.contains(&before) || !answer && before == Neighbour::Edge);
        Some((context.pairs.and(fits, true)?, behind))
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
            Condition::Lookbehind(_, set) => {
                let (pairs, behind) = self.narrow(&context, set, answer)?;
                (context.pairs, context.behind) = (pairs, Some(behind));
            }
            Condition::Lookahead(_) => {
                let number = self.conditions.number(condition);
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
        let possible =
            self.possible.get_or_insert((context.pairs, context.assumed.clone()), || {
                let mut wanted = Vec::with_capacity(context.assumed.len());
                for &code in &context.assumed {
                    if let Condition::Lookahead(dfa) = &self.conditions.list()[code as usize / 2] {
                        // The search knows no symbol behind, so for it such a lookahead may give any answer.
                        let looks_behind = |it: &State| {
                            matches!(it, State::Test { condition: Condition::Lookbehind(..), .. })
                        };
                        wanted.extend(
                            (!dfa.states.iter().any(looks_behind))
                                .then_some((&**dfa, code % 2 == 1)),
                        );
                    }
                }
                wanted.is_empty()
                    || Search { wanted: &wanted, neighbours: &self.neighbours, work }
                        .finds_text(context.pairs)
            });
        possible.then_some(context)
    }
}
