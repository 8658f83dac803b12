//! What the runtime needs to know of characters, to answer assertions and look-behinds.

use lexgen_automata::{Alphabet, Condition, Parser, Regex, SymbolSet, Unit};

use super::arrays::little_endian;

/// Where each range of `set` starts and ends, four bytes each.
pub(super) fn edges(set: &SymbolSet) -> Vec<u8> {
    let edges = set.ranges().iter().flat_map(|&(low, high)| [low as usize, high as usize + 1]);
    little_endian(&Vec::from_iter(edges), 4)
}

/// Those of the word characters, if an assertion cares.
pub(super) fn word_edges(conditions: &[Condition]) -> Vec<u8> {
    let cares =
        conditions.iter().any(|it| matches!(it, Condition::Look(look) if look.is_unicode()));
    if cares { edges(&Parser::word_characters()) } else { Vec::new() }
}

/// A symbol of each kind that `conditions` tell apart, if one of them looks behind.
pub(super) fn samples(conditions: &[Condition], unit: Unit) -> Vec<Vec<u8>> {
    let set = |condition: &Condition| {
        if let Condition::Lookbehind(_, set) = condition { Some(set.clone()) } else { None }
    };
    let mut sets: Vec<SymbolSet> = conditions.iter().filter_map(set).collect();
    if sets.is_empty() {
        return Vec::new();
    }
    sets.extend([(0, 0x7F), (0x0A, 0x0A), (0x0D, 0x0D)].map(|range| SymbolSet::new([range])));
    let words = Parser::word_characters();
    sets.push(words.without(&words.without(&unit.all())));
    let alphabet = Alphabet::new(unit, &sets);
    let spell = |symbol: u32| match unit {
        Unit::Byte => Some(vec![symbol as u8]),
        _ => char::from_u32(symbol).map(|c| c.to_string().into_bytes()),
    };
    alphabet.classes().filter_map(|class| spell(alphabet.members(class).sample()?)).collect()
}

/// Adds to `conditions` those of `regex` that can look at the text before its match.
pub(super) fn looking_back(regex: &Regex, unit: Unit, conditions: &mut Vec<Condition>) {
    match regex {
        Regex::Look(look) => conditions.push(Condition::Look(*look)),
        Regex::Lookbehind { set, .. } => conditions.push(Condition::Lookbehind(unit, set.clone())),
        _ => regex.children().iter().for_each(|part| looking_back(part, unit, conditions)),
    }
}
