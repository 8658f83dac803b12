//! The whole pipeline, a call for each pass.

use crate::{
    Alphabet, Contest, Dfa, Limits, Nfa, Rule, Subsets, TooLarge, Unit, minimize, subset, thompson,
};

/// Each stage that a set of rules passes through.
///
/// ```
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("(a|b)*abb".into())?)];
/// let stages = compile(Unit::Char, &rules, Limits::default())?;
/// assert_eq!(stages.nfa.state_count(), 11);
/// assert_eq!(stages.subsets.dfa().state_count(), 5);
/// assert_eq!(stages.minimal.state_count(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Automata {
    /// The result of Thompson's construction.
    pub nfa: Nfa,
    /// The result of the subset construction.
    pub subsets: Subsets,
    /// How the rules compete.
    pub contest: Contest,
    /// The minimal DFA, ready to [`compress`](crate::compress).
    pub minimal: Dfa,
}

/// Runs RE → NFA → DFA → minimal DFA on `rules`, whose sets hold symbols of `unit`.
///
/// # Errors
///
/// If a stage is too large for `limits`.
pub fn compile(unit: Unit, rules: &[Rule], limits: Limits) -> Result<Automata, TooLarge> {
    let alphabet = Alphabet::of_rules(unit, rules);
    let nfa = thompson(rules, &alphabet, limits)?;
    let subsets = subset(&nfa, limits)?;
    let contest = Contest::new(&nfa, &subsets);
    let minimal = minimize(subsets.dfa());
    Ok(Automata { nfa, subsets, contest, minimal })
}
