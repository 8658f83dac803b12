//! Which answers to conditions can hold together at one place.
//!
//! This keeps impossible branches out of a DFA, and tells `x(?=a)` against `x(?=b)` from a tie.

use std::collections::HashSet;
use std::sync::{Arc, LazyLock};

use crate::condition::Neighbour;
use crate::{Alphabet, ClassId, Condition, Dfa, Look, Parser, State, StateId, SymbolSet, Unit};

/// For each class, the kinds of neighbour that its symbols can be, each with a symbol that is one.
pub(crate) struct Neighbours(Vec<Vec<(Neighbour, u32)>>);

impl Neighbours {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        static WORD: LazyLock<SymbolSet> = LazyLock::new(Parser::word_characters);
        let (ascii, breaks) = (SymbolSet::new([(0, 0x7F)]), SymbolSet::new([(10, 10), (13, 13)]));
        let kinds = |members: &SymbolSet| {
            let (high, others) = (members.without(&ascii), members.without(&WORD));
            let mut kinds = vec![
                (Neighbour::AsciiWord, members.without(&others).without(&high).sample()),
                (Neighbour::Other, others.without(&breaks).sample()),
                (Neighbour::LineFeed, members.contains(10).then_some(10)),
                (Neighbour::CarriageReturn, members.contains(13).then_some(13)),
            ];
            match alphabet.unit() {
                Unit::Char => kinds.push((Neighbour::UnicodeWord, high.without(&others).sample())),
                // One byte of a character does not tell what the character is.
                Unit::Byte => kinds.extend(
                    [Neighbour::UnicodeWord, Neighbour::Other, Neighbour::Invalid]
                        .map(|kind| (kind, high.sample())),
                ),
            }
            kinds.into_iter().filter_map(|(kind, sample)| Some((kind, sample?))).collect()
        };
        Self(alphabet.classes().map(|class| kinds(alphabet.members(class))).collect())
    }

    pub(crate) fn of(&self, class: ClassId) -> &[(Neighbour, u32)] {
        &self.0[class.index()]
    }
}

/// What is known about the text around one place.
#[derive(Clone)]
pub(crate) struct Context {
    /// The pairs of neighbours that are still possible.
    pairs: Look,
    lookaheads: Vec<(Arc<Dfa>, bool)>,
}

impl Context {
    /// A place of which only the neighbour before it may be known.
    pub(crate) fn after(known: Option<Neighbour>) -> Self {
        static START: LazyLock<[Look; 8]> = LazyLock::new(|| {
            std::array::from_fn(|known| {
                Look::new(|before, _| known == 7 || before as usize == known)
            })
        });
        Self { pairs: START[known.map_or(7, |known| known as usize)], lookaheads: Vec::new() }
    }

    /// The answer to `condition`, if it was assumed or follows from the neighbours.
    pub(crate) fn answer(&self, condition: &Condition) -> Option<bool> {
        match condition {
            Condition::Look(look) => {
                [true, false].into_iter().find(|&answer| self.pairs.and(*look, !answer).is_none())
            }
            Condition::Lookahead(dfa) => {
                self.lookaheads.iter().find(|(known, _)| known == dfa).map(|&(_, answer)| answer)
            }
        }
    }

    /// This context with one more answer, unless no text gives them all. Adds its steps to `work`.
    pub(crate) fn assume(
        &self,
        condition: &Condition,
        answer: bool,
        neighbours: &Neighbours,
        work: &mut usize,
    ) -> Option<Self> {
        let mut assumed = self.clone();
        match condition {
            Condition::Look(look) => assumed.pairs = self.pairs.and(*look, answer)?,
            Condition::Lookahead(dfa) => assumed.lookaheads.push((Arc::clone(dfa), answer)),
        }
        assumed.is_possible(neighbours, work).then_some(assumed)
    }

    /// Whether `after` can come next.
    pub(crate) fn allows(&self, after: Neighbour) -> bool {
        Neighbour::ALL.iter().any(|&before| self.pairs.holds_between(before, after))
    }

    /// Searches the product of the lookaheads for a text that gives each its assumed answer.
    fn is_possible(&self, neighbours: &Neighbours, work: &mut usize) -> bool {
        /// A search this long gives up and says yes, which costs a branch that is never taken.
        const LONGEST_SEARCH: usize = 2_000;

        let open: Open =
            self.lookaheads.iter().enumerate().map(|(i, (dfa, _))| (i, dfa.start())).collect();
        let mut stack = vec![(self.pairs, open)];
        let mut seen = HashSet::new();
        let end_of_text = std::iter::once((None, Neighbour::Edge));
        let symbols = neighbours.0.iter().enumerate().flat_map(|(class, kinds)| {
            kinds.iter().map(move |&(kind, _)| (Some(ClassId::new(class)), kind))
        });
        while let Some((pairs, open)) = stack.pop() {
            if open.is_empty() || seen.len() > LONGEST_SEARCH {
                return true;
            }
            for (class, after) in end_of_text.clone().chain(symbols.clone()) {
                for before in Neighbour::ALL {
                    if !pairs.holds_between(before, after) {
                        continue;
                    }
                    *work += open.len();
                    match self.advance(&open, before, after, class) {
                        Some(open) if open.is_empty() => return true,
                        Some(open) if seen.insert((after as u8, open.clone())) => {
                            stack.push((Self::after(Some(after)).pairs, open));
                        }
                        _ => {}
                    }
                }
            }
        }
        false
    }

    /// Moves the open lookaheads over `class`, unless one gives the wrong answer on the way.
    fn advance(
        &self,
        open: &Open,
        before: Neighbour,
        after: Neighbour,
        class: Option<ClassId>,
    ) -> Option<Open> {
        let mut still_open = Vec::new();
        for &(index, mut state) in open {
            let (dfa, wanted) = &self.lookaheads[index];
            while let State::Test { condition: Condition::Look(look), yes, no } = dfa.state(state) {
                state = if look.holds_between(before, after) { *yes } else { *no };
            }
            let matched = dfa.accept(state).is_some();
            let next = class.map_or(StateId::DEAD, |class| dfa.next(state, class));
            if !matched && next != StateId::DEAD {
                still_open.push((index, next));
            } else if matched != *wanted {
                return None;
            }
        }
        Some(still_open)
    }
}

/// The lookaheads that have no answer yet, by index, each with the state that it is in.
type Open = Vec<(usize, StateId)>;
