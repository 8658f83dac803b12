//! Lays the minimal DFA out in the runtime's format, which `lexgen-runtime/src/table/format.rs`
//! describes.

mod classes;
mod guard;

use lexgen_automata::{Condition, Dfa, Parser, State, StateId, Unit, compress};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use self::classes::Classes;
pub(crate) use self::guard::cycles_without_accept;
use crate::rules::Rules;

pub(crate) struct Tables {
    /// The minimal DFA as the runtime numbers it: tracked states first, lookaheads' states last.
    pub(crate) dfa: Dfa,
    /// How many states the guard tracks. None, if the lexer cannot go quadratic.
    pub(crate) tracked: usize,
    /// The column of each class, which is what the runtime knows as its class.
    pub(crate) columns: Vec<usize>,
    conditions: Vec<Condition>,
    /// Where the automaton of each condition starts; the dead state for an assertion.
    condition_starts: Vec<StateId>,
    classes: Classes,
    states: Vec<usize>,
    entries: Vec<usize>,
}

impl Tables {
    pub(crate) fn new(minimal: &Dfa, rules: &Rules) -> Self {
        let tracked = guard::tracked_states(minimal);
        let mut dfa =
            if tracked.is_empty() { minimal.clone() } else { minimal.with_first(&tracked) };

        let (mut conditions, mut condition_starts) = (Vec::new(), Vec::new());
        let mut index = 1;
        while index <= dfa.state_count() {
            if let State::Test { condition, .. } = dfa.state(StateId::new(index))
                && !conditions.contains(condition)
            {
                let condition = condition.clone();
                condition_starts.push(match &condition {
                    Condition::Lookahead(body) => dfa.append(body),
                    _ => StateId::DEAD,
                });
                conditions.push(condition);
            }
            index += 1;
        }

        let table = compress(&dfa);
        let mut owns_entry = vec![false; table.base.len()];
        table.check.iter().for_each(|owner| owns_entry[owner.index()] = true);
        let record = |index: usize| match dfa.state(StateId::new(index)) {
            State::Test { condition, yes, no } => {
                let condition =
                    conditions.iter().position(|known| known == condition).unwrap_or_default();
                [condition << 2 | 1, yes.index(), no.index()]
            }
            _ => {
                // A lookahead's states accept for rule 0, and any action will do for them.
                let action = dfa
                    .accept(StateId::new(index))
                    .map_or(0, |rule| rules.action(rule).0 as usize + 1);
                let is_final =
                    index == 0 || !owns_entry[index] && table.default[index] == StateId::DEAD;
                [
                    action << 2 | usize::from(is_final) << 1,
                    table.base[index],
                    table.default[index].index(),
                ]
            }
        };
        let states = (0..=dfa.state_count()).flat_map(record).collect();
        let entries = table
            .check
            .iter()
            .zip(&table.next)
            .flat_map(|(check, next)| [check.index(), next.index()])
            .collect();
        let classes = Classes::new(dfa.alphabet(), &table.columns, rules.definition.options.small);
        let (tracked, columns) = (tracked.len(), table.columns);
        Self { dfa, tracked, columns, conditions, condition_starts, classes, states, entries }
    }

    /// The number by which the runtime knows `condition`.
    pub(crate) fn condition(&self, condition: &Condition) -> Option<usize> {
        self.conditions.iter().position(|known| known == condition)
    }

    /// The runtime's `Tables`, as an expression.
    pub(crate) fn to_tokens(&self, private: &TokenStream) -> TokenStream {
        let records = |cells: &[usize]| {
            let wide = cells.iter().any(|&cell| cell > 0xFFFF);
            let bytes = bytes(cells, if wide { 4 } else { 2 });
            if wide {
                quote!(#private::Records::wide(#bytes))
            } else {
                quote!(#private::Records::narrow(#bytes))
            }
        };
        let starts: Vec<usize> = self.dfa.starts().iter().map(|start| start.index()).collect();
        let Classes { low, direct, top, middle, leaves, rest } = &self.classes;
        let (leaves, large_leaves) = match leaves.iter().all(|&class| class <= 0xFF) {
            true => (&leaves[..], &[][..]),
            false => (&[][..], &leaves[..]),
        };
        let [starts, states, entries, top, middle, large_leaves] =
            [&starts[..], &self.states, &self.entries, top, middle, large_leaves].map(records);
        let (low, leaves, word_edges) =
            (bytes(low, 1), bytes(leaves, 1), bytes(&self.word_edges(), 4));
        let direct = bytes(direct, 1);
        let conditions =
            self.conditions.iter().zip(&self.condition_starts).map(|(condition, start)| {
                match condition {
                    Condition::Look(look) => {
                        let truth = look.truth_table();
                        quote!(#private::Condition::Look(#truth))
                    }
                    _ => {
                        let start = start.index();
                        quote!(#private::Condition::Lookahead(#start))
                    }
                }
            });
        let judge = match self.conditions.is_empty() {
            true => quote!(#private::None),
            false => quote!(#private::Some(#private::Tables::judge)),
        };
        let (utf8, tracked) = (self.dfa.alphabet().unit() == Unit::Char, self.tracked);
        quote! {
            #private::Tables {
                utf8: #utf8,
                low_classes: #low,
                high_classes: #private::ClassTrie {
                    direct: #direct,
                    top: #top,
                    middle: #middle,
                    leaves: #leaves,
                    large_leaves: #large_leaves,
                    rest: #rest,
                },
                starts: #starts,
                states: #states,
                entries: #entries,
                conditions: &[#(#conditions),*],
                judge: #judge,
                word_edges: #word_edges,
                tracked: #tracked,
            }
        }
    }

    fn word_edges(&self) -> Vec<usize> {
        if !self
            .conditions
            .iter()
            .any(|condition| matches!(condition, Condition::Look(look) if look.is_unicode()))
        {
            return Vec::new();
        }
        Parser::word_characters()
            .ranges()
            .iter()
            .flat_map(|&(low, high)| [low as usize, high as usize + 1])
            .collect()
    }
}

/// A byte string of little-endian cells, each `width` bytes.
pub(crate) fn bytes(cells: &[usize], width: usize) -> Literal {
    let mut bytes = Vec::with_capacity(cells.len() * width);
    for &cell in cells {
        bytes.extend_from_slice(&(cell as u32).to_le_bytes()[..width]);
    }
    Literal::byte_string(&bytes)
}
