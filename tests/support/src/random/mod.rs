//! Seeded generators of grammars.

mod class;
mod context;
mod delimiters;
mod gaps;
mod keywords;
mod language;
mod loops;
mod pattern;

pub use self::class::{Class, EDGES};
pub use self::loops::{loop_text, loops};
pub use context::contextual_lexer;
pub use keywords::keywords;
pub use language::language;
pub use pattern::Patterns;

use crate::matcher::Matcher;
use crate::{Action, Case, Grammar, Pattern, Rng, Rule, Then};

/// A few short rules over a few symbols, so that they overlap in every way. They may tie, match
/// the empty string or match nothing.
pub fn tangle(rng: &mut Rng) -> Grammar {
    let bytes = rng.one_in(3);
    let mut patterns = Patterns::new(rng, bytes);
    let mut grammar = Grammar { bytes, ..Grammar::default() };
    if rng.one_in(4) {
        grammar.subpatterns.push(("part".into(), patterns.regex(rng, 2)));
        patterns.add_leaf("(?&part)");
    }
    let filters = rng.one_in(3);
    for _ in 0..rng.between(1, 6) {
        let mut rule = match rng.one_in(4) {
            true => Rule::token(patterns.literal(rng)),
            false => Rule::regex(patterns.rule(rng)),
        };
        rule.priority = rng.one_in(3).then(|| rng.below(7));
        rule.case = match rng.below(12) {
            // In a byte string it would mean `ascii_case`.
            0 if !matches!(&rule.pattern, Pattern::Token(text) if text.contains(&0xFF)) => {
                Case::Ignored
            }
            1 if matches!(rule.pattern, Pattern::Token(_)) => Case::AsciiIgnored,
            _ => Case::Exact,
        };
        if filters && rule.case == Case::Exact && matches!(rule.pattern, Pattern::Regex(_)) {
            rule.and = rng.one_in(3).then(|| patterns.filter(rng));
            rule.not = rng.one_in(2).then(|| patterns.filter(rng));
            // Among conditions and bytes, what a filter leaves as the shortest match is arguable.
            rule.priority = Some(rng.below(7));
        }
        grammar.rules.push(rule);
    }
    if rng.one_in(4) {
        spread_over_modes(&mut grammar, rng);
    }
    grammar
}

/// A grammar that the derive accepts, with actions. The seed picks its family too.
pub fn lexer(seed: u64) -> Grammar {
    let rng = &mut Rng::new(seed);
    loop {
        let mut grammar = match seed % 8 {
            0..=3 => tangle(rng),
            4 | 5 => language(rng),
            _ => keywords(rng),
        };
        let modes = grammar.mode_count();
        if rng.one_in(2) {
            add_actions(&mut grammar, rng);
        }
        settle(&mut grammar, rng);
        let is_used = |mode| grammar.rules.iter().any(|rule| rule.modes.contains(&mode));
        if (0..modes).all(is_used) && grammar.rules.iter().any(|rule| !rule.action.is_skip()) {
            return grammar;
        }
    }
}

/// A grammar that the derive accepts, most of whose rules have `until`.
pub fn delimited_lexer(seed: u64) -> Grammar {
    let rng = &mut Rng::new(seed);
    let mut grammar = delimiters::delimiters(rng, seed as usize);
    if rng.one_in(3) {
        spread_over_modes(&mut grammar, rng);
        grammar.rules[0].modes = (0..grammar.mode_count()).collect();
    }
    if rng.one_in(2) {
        add_actions(&mut grammar, rng);
    }
    grammar
}

/// A grammar that the derive accepts, with `other`, `end`, `recover` or the shorthands for modes.
pub fn gapped_lexer(seed: u64) -> Grammar {
    let rng = &mut Rng::new(seed);
    let mut grammar = if seed % 8 == 7 { delimited_lexer(seed / 8) } else { lexer(!seed) };
    gaps::add_gaps(&mut grammar, rng);
    grammar
}

fn spread_over_modes(grammar: &mut Grammar, rng: &mut Rng) {
    let modes = rng.between(2, 3);
    for rule in &mut grammar.rules {
        let count = rng.between(1, modes);
        rule.modes = rng.sample((0..modes).collect(), count);
    }
    let modes = grammar.mode_count();
    for rule in grammar.rules.iter_mut().filter(|_| modes > 1) {
        let target = rng.below(modes);
        let then = rng.pick(&[Then::Push(target), Then::Switch(target), Then::Pop]);
        rule.then = Vec::from_iter(rng.one_in(2).then_some(then));
    }
    grammar.mode_depth = (modes > 1 && rng.one_in(2)).then(|| rng.between(1, 3));
}

fn add_actions(grammar: &mut Grammar, rng: &mut Rng) {
    use Action::{Bump, Count, CountAndSkip, Measure, RejectOdd, Skip, SkipOdd, Slice, Stacked};

    let mut actions = vec![
        Stacked,
        Stacked,
        Stacked,
        Slice,
        Skip,
        Measure,
        RejectOdd,
        SkipOdd,
        Count,
        CountAndSkip,
    ];
    actions.extend(rng.one_in(4).then_some(Bump));
    for rule in &mut grammar.rules {
        let action = rng.pick(&actions);
        // Whether a callback has run when the mode stack then refuses the lexeme is left open.
        let leaves_traces = matches!(action, Count | CountAndSkip | Bump);
        let is_token = matches!(rule.pattern, Pattern::Token(_));
        if rng.one_in(3)
            && !(leaves_traces && !rule.then.is_empty() || action.is_skip() && is_token)
        {
            rule.action = action;
        }
        if !is_token && rng.one_in(8) {
            rule.max_len = Some(rng.pick(&[2, 3, 5, 16, 17]));
        }
    }
}

/// Drops the rules that match the empty string or nothing, and breaks ties with priorities.
fn settle(grammar: &mut Grammar, rng: &mut Rng) {
    let mut kept: Vec<(Rule, Matcher)> = Vec::new();
    for mut rule in std::mem::take(&mut grammar.rules) {
        let mut matcher = Matcher::new(&rule, grammar);
        let shortest = |matcher: &Matcher| matcher.completion(&matcher.start());
        let unfiltered = Matcher::new(&Rule { and: None, not: None, ..rule.clone() }, grammar);
        if shortest(&matcher).is_none() || shortest(&unfiltered).is_none_or(|text| text.is_empty())
        {
            continue;
        }
        while kept.iter().any(|(other, rival)| {
            rival.rank == matcher.rank
                && other.modes.iter().any(|mode| rule.modes.contains(mode))
                && shortest(&rival.and(&matcher)).is_some()
        }) {
            matcher.rank.0 = (matcher.rank.0 + rng.below(4)).saturating_sub(1);
            rule.priority = Some(matcher.rank.0);
        }
        kept.push((rule, matcher));
    }
    grammar.rules = kept.into_iter().map(|(rule, _)| rule).collect();
}
