//! A rule's shortest match, which gives its default priority and must not be empty.

use lexgen_automata::{Builder, Regex, Rule, TooLarge};

use crate::attr::Then;
use crate::definition::RuleDefinition;
use crate::errors::Errors;

/// How many characters the shortest match of a rule with `and` or `not` has, if it has a match.
/// Only its automaton knows what is left after those.
pub(super) fn shortest_len(rule: &Rule, builder: &mut Builder) -> Result<Option<usize>, TooLarge> {
    let characters = |lexeme: Vec<u8>| {
        std::str::from_utf8(&lexeme).map_or(lexeme.len(), |text| text.chars().count())
    };
    Ok(builder.shortest_lexeme(rule)?.map(characters))
}

pub(super) fn report_empty(rule: &Rule, origin: &RuleDefinition, errors: &mut Errors) {
    let written = &origin.written;
    let advice = if origin.is_token() {
        "give it some text"
    } else if [r"\<", r"\>"].iter().any(|angle| written.text.pattern().contains(angle))
        && !takes_text(&rule.regex)
    {
        r"`\<` and `\>` are the edges of a word, and match no sign; write `<` or `>`"
    } else if !takes_text(&rule.regex) {
        "an assertion or lookahead takes no text, so join it to some that the rule takes"
    } else if written.text.bytes.contains(&b'*') {
        "make it take at least one character, as with `+` in place of `*`"
    } else {
        "make it take at least one character, with no empty alternative and not all optional"
    };
    let leaves = match origin.variant {
        _ if origin.is_conditional() => ", since it has a closer or groups to read",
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
        _ if regex.is_condition() => false,
        _ => regex.children().iter().any(takes_text),
    }
}
