//! Thompson's construction piece by piece: which part of the NFA each subexpression became.

use std::ops::Range;

use super::Error;
use crate::{Alphabet, Edge, Limits, NfaStateId, Regex, Rule, thompson};

/// The automaton of one subexpression, in the states of the whole NFA.
///
/// ```
/// use lexgen_automata::analysis::pieces;
/// use lexgen_automata::{Alphabet, Limits, Parser, Rule, Unit};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("(a|b)*abb".into())?)];
/// let alphabet = Alphabet::of_rules(Unit::Char, &rules);
/// let union = &pieces(&rules[0].regex, &alphabet, Limits::default())?[2];
/// assert_eq!((union.start.index(), union.end.index(), union.edges.len()), (1, 6, 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Piece<'r> {
    /// The subexpression.
    pub regex: &'r Regex,
    /// The indices of the pieces that it is made of. A counted repeat has one for each copy.
    pub parts: Vec<usize>,
    /// Where it begins. Its states are those from here to `end`.
    pub start: NfaStateId,
    /// Where it ends. In a concatenation that is the start of the next piece.
    pub end: NfaStateId,
    /// The edges that it adds to those of its parts, each after its source.
    pub edges: Vec<(NfaStateId, Edge)>,
}

/// The pieces of the NFA that [`thompson`] builds for `regex` alone, each after its parts.
///
/// # Errors
///
/// If it is too large for `limits`.
pub fn pieces<'r>(
    regex: &'r Regex,
    alphabet: &Alphabet,
    limits: Limits,
) -> Result<Vec<Piece<'r>>, Error> {
    let nfa = thompson(&[Rule::new(regex.clone())], alphabet, limits)?;
    let mut pieces = Vec::new();
    place(regex, 0, &mut pieces);
    // A piece's end has no edges yet, so a state's edges are those of the first piece to leave it.
    let mut is_claimed = vec![false; nfa.state_count()];
    for piece in &mut pieces {
        for state in sources(piece).filter(|&it| !std::mem::replace(&mut is_claimed[it], true)) {
            let state = NfaStateId::new(state);
            piece.edges.extend(nfa.edges(state).iter().map(|edge| (state, edge.clone())));
        }
    }
    Ok(pieces)
}

fn sources(piece: &Piece) -> Range<usize> {
    piece.start.index()..piece.end.index()
}

/// Numbers the states of `regex` from `start` as the construction does, and gives its end.
fn place<'r>(regex: &'r Regex, start: usize, pieces: &mut Vec<Piece<'r>>) -> usize {
    let mut parts = Vec::new();
    let mut part = |regex, start| {
        let end = place(regex, start, pieces);
        parts.push(pieces.len() - 1);
        end
    };
    let end = match regex {
        Regex::Concat(_) | Regex::Utf8(_) => {
            regex.children().iter().fold(start, |at, it| part(it, at))
        }
        Regex::Alternation(choices) => choices.iter().fold(start, |at, it| part(it, at + 1)) + 1,
        Regex::Repeat { body, min, max, .. } => {
            // Without a bound, the last required copy is the one that loops.
            let required = if max.is_some() { *min } else { min.saturating_sub(1) };
            let at = (0..required).fold(start, |at, _| part(body, at));
            let optional = max.map_or(1, |max| max.saturating_sub(*min));
            (0..optional).fold(at, |at, _| part(body, at + 1)) + usize::from(*max != Some(*min))
        }
        _ => start + 1,
    };
    let [first, last] = [start, end].map(NfaStateId::new);
    pieces.push(Piece { regex, parts, start: first, end: last, edges: Vec::new() });
    end
}
