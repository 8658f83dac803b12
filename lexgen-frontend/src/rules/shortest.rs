//! A rule's shortest match, which gives its default priority and must not be empty.

use lexgen_automata::{Alphabet, Contest, ModeId, Regex, Rule, RuleId, TooLarge, subset, thompson};

use crate::attr::Then;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;

pub(super) struct Shortest {
    /// How many characters it has, if the rule has a match.
    pub(super) len: Option<usize>,
    /// How many states it took to find out.
    pub(super) states: usize,
}

impl Shortest {
    pub(super) fn new(rule: &Rule, definition: &Definition) -> Result<Self, TooLarge> {
        if rule.and.is_empty() && rule.not.is_empty() {
            return Ok(Self { len: rule.regex.shortest_len(), states: 0 });
        }
        // Only the automaton knows what is left after `and` and `not`.
        let (mut alone, limits) = ([rule.clone()], definition.limits());
        alone[0].modes = vec![ModeId::new(0)];
        let nfa = thompson(&alone, &Alphabet::of_rules(definition.unit(), &alone), limits)?;
        let subsets = subset(&nfa, limits)?;
        let characters = |lexeme: &[u8]| {
            std::str::from_utf8(lexeme).map_or(lexeme.len(), |text| text.chars().count())
        };
        let len = Contest::new(&nfa, &subsets).shortest_lexeme(RuleId::new(0)).map(characters);
        Ok(Self { len, states: subsets.dfa().state_count() })
    }
}

pub(super) fn report_empty(rule: &Rule, origin: &RuleDefinition, errors: &mut Errors) {
    let written = &origin.written;
    let advice = if origin.is_token() {
        "give it some text"
    } else if !takes_text(&rule.regex) {
        "an assertion or lookahead takes no text, so join it to some that the rule takes"
    } else if written.text.bytes.contains(&b'*') {
        "make it take at least one character, as with `+` in place of `*`"
    } else {
        "make it take at least one character, with no empty alternative and not all optional"
    };
    let leaves = match origin.variant {
        None if origin.modes.iter().any(|mode| mode.index() > 0) => {
            ", or leave the mode with `then = pop`"
        }
        _ if origin.then.contains(&Then::Pop) => {
            ", or make it a skip that pops more than it pushes"
        }
        _ => "",
    };
    let message = format!(
        "{} can match the empty string, so the lexer would never move on; {advice}{leaves}",
        origin.name()
    );
    errors.at(written.text.span, message);
}

fn takes_text(regex: &Regex) -> bool {
    match regex {
        Regex::Set(_) => true,
        Regex::Lookahead { .. } => false,
        _ => regex.children().iter().any(takes_text),
    }
}
