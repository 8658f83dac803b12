//! Says what made an automaton pass its limits, and what to do.

use lexgen_automata::{Exceeded, TooLarge};

use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;

/// Reports `error` at the rule that is at fault, or at the enum if the rules only add up.
pub(super) fn report(
    error: &TooLarge,
    rule: Option<&RuleDefinition>,
    definition: &Definition,
    errors: &mut Errors,
) {
    let advice = match (rule, error.exceeded) {
        (None, _) => "no one rule is at fault; look long lists of words up in a callback",
        (_, Exceeded::PatternSize) => "use smaller counts, or `+` with `max_len = N`",
        _ => {
            "a counted repeat after a loop that matches the same text, as in `[ab]*a[ab]{30}`, doubles the states \
              with each count; simplify the pattern"
        }
    };
    let token = &definition.input.ident;
    let (span, subject) = match rule {
        Some(rule) => (rule.written.text.span, format!("{} is", rule.name())),
        None => (token.span(), format!("the rules of `{token}` together are")),
    };
    let raised = definition.limits().states().saturating_mul(4);
    errors.at(span, format!("{subject} too large: {error}\n{advice}, or raise the limits with `#[lexer(max_states = {raised})]`"));
}
