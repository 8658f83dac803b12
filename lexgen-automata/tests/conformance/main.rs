//! Every stage of the pipeline, judged by the oracle, by brute force and by the regex crate's cases.

mod assertions;
mod budget;
mod contest;
mod habits;
mod limits;
mod meaning;
mod minimality;
mod patterns;
mod regex_testdata;
mod spelling;
mod stages;

use lexgen_automata::{
    Automata, Case, Dfa, Limits, ModeId, Parser, Pattern, Rule, State, StateId, Unit, compile,
};
use lexgen_oracle::{self as oracle, Grammar, Rng, random};

/// A random grammar of any family, most often a small tangled one.
fn random_grammar(seed: u64) -> Grammar {
    let rng = &mut Rng::new(seed);
    match seed % 50 {
        0 => random::language(rng),
        1 => random::keywords(rng),
        _ => random::tangle(rng),
    }
}

/// The automata of `grammar`, unless it is one of the few that blow up.
fn automata(grammar: &Grammar) -> Option<Automata> {
    compile(unit(grammar), &rules(grammar), Limits::new(5_000)).ok()
}

fn unit(grammar: &Grammar) -> Unit {
    if grammar.bytes { Unit::Byte } else { Unit::Char }
}

fn rules(grammar: &Grammar) -> Vec<Rule> {
    let mut parser = Parser::new(unit(grammar));
    for (name, text) in &grammar.subpatterns {
        parser.define(name, text.as_str().into());
    }
    grammar.rules.iter().map(|rule| convert(rule, &mut parser)).collect()
}

fn convert(source: &oracle::Rule, parser: &mut Parser) -> Rule {
    let case = match source.case {
        oracle::Case::Exact => Case::Exact,
        oracle::Case::Ignored => Case::Ignored,
        oracle::Case::AsciiIgnored => Case::AsciiIgnored,
    };
    let parse = |parser: &mut Parser, text: &str| {
        let mut pattern = Pattern::from(text);
        pattern.case = case;
        parser.parse(pattern).unwrap_or_else(|error| panic!("{error}"))
    };
    let mut rule = Rule::new(match &source.pattern {
        oracle::Pattern::Token(literal) => parser.literal(literal, case).unwrap(),
        oracle::Pattern::Regex(text) => parse(parser, text),
    });
    rule.literal = matches!(source.pattern, oracle::Pattern::Token(_));
    rule.priority = source.priority.unwrap_or(rule.priority);
    rule.and.extend(source.and.iter().map(|text| parse(parser, text)));
    rule.not.extend(source.not.iter().map(|text| parse(parser, text)));
    rule.modes = source.modes.iter().copied().map(ModeId::new).collect();
    rule
}

/// The offsets at which a symbol of `text` begins, and its end.
fn offsets(text: &[u8], unit: Unit) -> impl Iterator<Item = usize> {
    (0..=text.len())
        .filter(move |&at| unit == Unit::Byte || !matches!(text.get(at), Some(0x80..=0xBF)))
}

/// The state that `dfa` is in once it has read all of `text` from `at` on, and the last offset at
/// which it was alive.
fn walk(dfa: &Dfa, mut state: StateId, text: &[u8], mut at: usize) -> (StateId, usize) {
    let mut reach = at;
    while state != StateId::DEAD {
        reach = at;
        let Some((symbol, len)) = dfa.alphabet().unit().first(&text[at..]) else { break };
        while let State::Test { condition, yes, no } = dfa.state(state) {
            state = *if condition.holds(text, at) { yes } else { no };
        }
        (state, at) = (dfa.next(state, dfa.alphabet().class_of(symbol)), at + len);
    }
    (state, reach)
}
