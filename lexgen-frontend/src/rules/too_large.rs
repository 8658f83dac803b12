//! Says what made an automaton pass its limits, and what to do.

use lexgen_automata::{Exceeded, Limits, TooLarge};

use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::warning::{Warning, WarningKind};

/// Reports `error` at the rule that is at fault, or at the enum if the rules only add up.
pub(super) fn report(
    error: &TooLarge,
    rule: Option<&RuleDefinition>,
    definition: &Definition,
    errors: &mut Errors,
) {
    let advice = match (rule, error.exceeded) {
        (None, Exceeded::Work) if definition.rules.iter().any(looks_ahead) => {
            "no one rule is at fault; for many lookaheads after the same text, use one rule whose \
             callback looks ahead"
        }
        (None, _) => {
            "no one rule is at fault; use smaller counts, and look long lists of words up in a callback"
        }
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

fn looks_ahead(rule: &RuleDefinition) -> bool {
    rule.written.text.bytes.windows(3).any(|signs| signs == b"(?=" || signs == b"(?!")
}

/// The warning for automata that each fit the limits, if their `steps` together pass the budget.
pub(super) fn slow_to_build<'d>(
    steps: usize,
    costliest: &RuleDefinition,
    definition: &Definition,
) -> Option<Warning<'d>> {
    let budget = definition.limits().budget().max(Limits::default().budget());
    let message = format!(
        "`{}` is slow to build: its automata pass the budget of {budget} steps\n\
         each lookahead and each rule with `and` or `not` has one of its own, and that of {} cost \
         most; simplify those patterns, or check them in callbacks",
        definition.input.ident,
        costliest.name(),
    );
    let (kind, span) = (WarningKind::SlowToBuild, costliest.written.text.span);
    (steps > budget).then_some(Warning { kind, span, message, variant: None })
}
