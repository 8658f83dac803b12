//! Which start state can follow which. That shows the rules with `after` that can never apply, and
//! the empty rules that could follow each other for ever.

use lexgen_automata::ModeId;

use crate::attr::Then;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::warning::{Warning, WarningKind};
use crate::wording::list;

/// The start states that a lexeme of `rule` can lead to from `start`, if no callback has a say.
fn successors(definition: &Definition, rule: &RuleDefinition, start: ModeId) -> Vec<ModeId> {
    let mut modes = vec![definition.mode_of(start)];
    for change in &rule.then {
        match change {
            Then::Push(mode) | Then::Switch(mode) => modes = vec![*mode],
            Then::Queue(_) => {}
            Then::Pop | Then::Dequeue => {
                modes = (0..definition.mode_count()).map(ModeId::new).collect()
            }
        }
    }
    // A line end may be dropped, and then leaves the previous token as it was.
    let variant = rule.variant.filter(|_| !rule.skips()).map(|it| it.0);
    let variants = [variant, variant.filter(|_| !rule.ends_line)];
    modes
        .into_iter()
        .flat_map(|mode| variants.map(|variant| definition.start_after(start, variant, mode)))
        .collect()
}

/// For each start state, whether `next` leads to it from one of `first`, or it is one.
fn reach(
    definition: &Definition,
    mut first: Vec<ModeId>,
    next: &dyn Fn(ModeId) -> Vec<ModeId>,
) -> Vec<bool> {
    let mut reached = vec![false; definition.start_count()];
    while let Some(start) = first.pop() {
        if !std::mem::replace(&mut reached[start.index()], true) {
            first.extend(next(start));
        }
    }
    reached
}

/// Reports each of the `empty` rules that could come again without any text between.
pub(crate) fn report_endless(
    definition: &Definition,
    empty: &[&RuleDefinition],
    errors: &mut Errors,
) {
    let next = |start: ModeId| {
        let applying = empty.iter().filter(|rule| rule.starts.contains(&start));
        applying.flat_map(|rule| successors(definition, rule, start)).collect()
    };
    for rule in empty.iter().filter(|rule| !rule.pops()) {
        let comes_back = |&start: &ModeId| {
            reach(definition, successors(definition, rule, start), &next)[start.index()]
        };
        if rule.starts.iter().any(comes_back) {
            let cause = match rule.variant {
                _ if rule.ends_line => {
                    "a line end that the layout drops leaves the previous token as it was"
                }
                Some((position, _)) if !definition.is_trivia(position) => {
                    "it can follow itself, or another empty rule that follows it"
                }
                _ => "it leaves the previous token as it was",
            };
            let message = format!(
                "{} can match the empty string again and again, since {cause}; make it take a character, \
                 or let it apply after fewer tokens",
                rule.name()
            );
            errors.at(rule.written.text.span, message);
        }
    }
}

/// The warnings about rules whose condition never holds.
pub(crate) fn never_applying<'d>(definition: &'d Definition) -> Vec<Warning<'d>> {
    if !definition.rules.iter().any(RuleDefinition::is_conditional) {
        return Vec::new();
    }
    let (count, modes) = (definition.start_count(), definition.mode_count());
    let has_a_say = |rule: &&RuleDefinition| rule.written.callback.is_some() && !rule.skips();
    // A callback may give any variant, unless it fills a payload. Anybody may change the mode.
    let is_free = definition.rules.iter().filter(has_a_say).any(|rule| rule.payload().is_none());
    let is_entered = |mode: &ModeId| {
        definition.rules.iter().flat_map(|rule| &rule.then).any(|it| it.mode() == Some(mode))
    };
    let by_hand: Vec<ModeId> = (0..modes)
        .map(ModeId::new)
        .filter(|mode| definition.has_callbacks() || mode.index() > 0 && !is_entered(mode))
        .collect();
    let next = |start: ModeId| {
        let applying = definition.rules.iter().filter(|rule| rule.starts.contains(&start));
        let mut next: Vec<ModeId> =
            applying.flat_map(|rule| successors(definition, rule, start)).collect();
        next.extend(by_hand.iter().map(|&mode| definition.start_after(start, None, mode)));
        next
    };
    let reached =
        reach(definition, (0..if is_free { count } else { 1 }).map(ModeId::new).collect(), &next);
    let is_idle = |rule: &&RuleDefinition| {
        rule.is_conditional() && !rule.starts.iter().any(|it| reached[it.index()])
    };
    let warning = |rule: &'d RuleDefinition| {
        let named = rule.written.after.iter().flatten();
        let is_trivia = |name: &syn::Ident| {
            definition
                .variant(name, &mut Errors::default())
                .is_some_and(|it| definition.is_trivia(it))
        };
        let names = list(named.clone().map(|name| format!("`{name}`")).collect(), "or");
        let cause = match &rule.written.after {
            Some(after) if after.iter().all(is_trivia) => {
                format!("trivia is never the previous token, and so neither is {names}")
            }
            Some(_) if rule.starts.is_empty() => {
                "`not_after` leaves out all that `after` names".into()
            }
            Some(_) => format!("no {names} is ever the previous token in its mode"),
            None => "`not_after` names every token that comes before its mode".into(),
        };
        let message = format!(
            "this rule of {} can never apply: {cause}; mend its condition, or remove it",
            rule.name()
        );
        Warning {
            kind: WarningKind::RuleNeverWins,
            span: rule.written.text.span,
            message,
            variant: rule.variant,
        }
    };
    definition.rules.iter().filter(is_idle).map(warning).collect()
}
