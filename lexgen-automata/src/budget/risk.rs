//! A guess at how large an expression's DFA is, from its shape alone.
//!
//! It only decides which automaton is built first, so a wrong guess costs nothing but time.

use crate::{Regex, SymbolSet};

/// About the number of states.
pub(super) fn risk(regex: &Regex) -> usize {
    let doubled = 2_usize.saturating_pow(doublings(regex, &mut SymbolSet::of_list(vec![])));
    doubled.saturating_add(regex.expanded_size())
}

/// How many symbols `regex` reads that a loop before them could read too. Each may double the
/// states, as in `[ab]*a[ab]{30}`. `looped` holds what the loops so far can read.
fn doublings(regex: &Regex, looped: &mut SymbolSet) -> u32 {
    let mut count = 0_u32;
    for part in regex.children() {
        let own = doublings(part, looped);
        let is_choice = matches!(regex, Regex::Alternation(_));
        count = if is_choice { count.max(own) } else { count.saturating_add(own) };
    }
    match regex {
        Regex::Set(set) => u32::from(!set.within(looped).is_empty()),
        Regex::Repeat { min, max, body, .. } => {
            if max.is_none() {
                add_symbols(body, looped);
            }
            count.saturating_mul(max.unwrap_or(*min).max(1))
        }
        _ => count,
    }
}

fn add_symbols(regex: &Regex, symbols: &mut SymbolSet) {
    if let Regex::Set(set) = regex {
        *symbols = symbols.with(set);
    }
    for part in regex.children() {
        add_symbols(part, symbols);
    }
}
