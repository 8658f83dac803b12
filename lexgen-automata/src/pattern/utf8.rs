//! Spells a set of characters in bytes, for lexers over `[u8]`.

use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use crate::{Regex, Symbol, SymbolSet};

/// Ranges of first bytes, and what follows any of them.
type Branch = (Vec<(Symbol, Symbol)>, Option<Regex>);

/// The tree that matches the UTF-8 of any one of `characters`.
pub(super) fn encode(characters: &SymbolSet) -> Regex {
    let mut sequences: Vec<Utf8Sequence> = Vec::new();
    for &(low, high) in characters.ranges() {
        if let (Some(low), Some(high)) = (char::from_u32(low), char::from_u32(high)) {
            sequences.extend(Utf8Sequences::new(low, high));
        }
    }
    let sequences: Vec<&[Utf8Range]> = sequences.iter().map(Utf8Sequence::as_slice).collect();
    Regex::Utf8(Box::new(trie(&sequences)))
}

/// Shares the first bytes of ascending sequences, and unites first bytes whose rests are equal.
fn trie(sequences: &[&[Utf8Range]]) -> Regex {
    let mut branches: Vec<Branch> = Vec::new();
    for group in sequences.chunk_by(|a, b| a[0] == b[0]) {
        let first = (group[0][0].start.into(), group[0][0].end.into());
        let rests: Vec<&[Utf8Range]> = group.iter().map(|sequence| &sequence[1..]).collect();
        let rest = (!rests[0].is_empty()).then(|| trie(&rests));
        match branches.iter_mut().find(|branch| branch.1 == rest) {
            Some(branch) => branch.0.push(first),
            None => branches.push((vec![first], rest)),
        }
    }
    let mut alternatives = Vec::new();
    for (firsts, rest) in branches {
        let first = Regex::Set(SymbolSet::of_list(firsts));
        alternatives.push(match rest {
            Some(rest) => Regex::Concat(vec![first, rest]),
            None => first,
        });
    }
    if alternatives.len() == 1 { alternatives.remove(0) } else { Regex::Alternation(alternatives) }
}
