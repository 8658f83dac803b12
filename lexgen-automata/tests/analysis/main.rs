//! The analyses, judged by the textbook's values, by each other and by brute force.

#![cfg(feature = "analysis")]

mod constructions;
mod diagrams;
mod languages;
mod machines;
mod methods;
mod notation;
mod saved_tables;
mod tables;
mod textbook;
mod untidy_tables;
mod working;

use std::collections::BTreeSet;

use lexgen_automata::analysis::{TransitionTable, counter_example};
use lexgen_automata::{
    Automata, Dfa, Limits, Nfa, Parser, Regex, Rule, Unit, compile, minimize, subset,
};
use lexgen_oracle::Rng;

fn limits() -> Limits {
    Limits::default()
}

fn parse(pattern: &str) -> Regex {
    Parser::new(Unit::Char).parse(pattern.into()).unwrap_or_else(|error| panic!("{error}"))
}

fn automata(pattern: &str) -> Automata {
    compile(Unit::Char, &[Rule::new(parse(pattern))], limits()).unwrap()
}

fn minimal(pattern: &str) -> Dfa {
    automata(pattern).minimal
}

#[track_caller]
fn assert_same(a: &Dfa, b: &Dfa, case: &str) {
    let difference = counter_example(a, b, limits()).unwrap();
    assert_eq!(difference.map(|text| String::from_utf8(text).unwrap()), None, "{case}");
}

const PLAIN: &[&str] = &["a", "a", "a", "b", "b", "b", "c", "[ab]", "[^a]", "()", r"[^\s\S]"];
/// Symbols that mean something in a pattern or a table, and large classes.
const AWKWARD: &[&str] = &[
    r"\-",
    r"\]",
    r"\[",
    r"\\",
    r"\^",
    "&",
    "~",
    " ",
    "#",
    "ε",
    "ϵ",
    r"\n",
    r"\x00",
    r"\x{A0}",
    ",",
    r"\{",
    r"\*",
    "\"",
    "[&-.]",
    "[ -#]",
    ".",
    r"\d",
    r"\s",
    r"[\d&]",
    r"[\d--1]",
    "[é-𝄞]",
];

/// A pattern without conditions or lazy repeats.
fn random_pattern(rng: &mut Rng, leaves: &[&str], depth: usize) -> String {
    let Some(below) = depth.checked_sub(1) else { return rng.pick(leaves).into() };
    let (a, b) = (random_pattern(rng, leaves, below), random_pattern(rng, leaves, below));
    match rng.below(8) {
        0..=2 => a + &b,
        3..=4 => format!("({a}|{b})"),
        _ => format!("({a}){}", rng.pick(&["*", "*", "+", "?", "{2}", "{0,2}", "{2,}"])),
    }
}

/// Every string of up to four symbols, one from each class that [`PLAIN`] has; the shortest first.
fn short_strings() -> Vec<Vec<u8>> {
    let mut strings = vec![Vec::new()];
    for index in 0..1 + 4 + 16 + 64 {
        strings.extend(b"abcd".map(|last| [&strings[index][..], &[last]].concat()));
    }
    strings
}

fn determinised(nfa: &Nfa) -> Dfa {
    minimize(subset(nfa, limits()).unwrap().dfa())
}

fn dfa_of(regex: &Regex) -> Dfa {
    compile(Unit::Char, &[Rule::new(regex.clone())], limits()).unwrap().minimal
}

/// The cells of an ε-NFA's table, without its header. Its columns are `a`, `b` and `ε`.
struct RandomTable {
    start: usize,
    /// Whether each state accepts, and its targets in each column.
    rows: Vec<(bool, [Vec<usize>; 3])>,
}

impl RandomTable {
    fn new(rng: &mut Rng) -> Self {
        let size = rng.between(1, 5);
        let mut row = |_| {
            let counts = [rng.below(3), rng.below(3), usize::from(rng.one_in(4))];
            (rng.one_in(2), counts.map(|count| rng.sample((0..size).collect(), count.min(size))))
        };
        Self { rows: (0..size).map(&mut row).collect(), start: rng.below(size) }
    }

    /// In the plain format.
    fn table(&self) -> TransitionTable {
        let mut text = "a b ε".to_owned();
        for (state, (accepts, cells)) in self.rows.iter().enumerate() {
            let arrow = if state == self.start { "->" } else { "" };
            text += &format!("\n{arrow}{}{state}", if *accepts { "*" } else { "" });
            for cell in cells {
                text += &format!(" {:?}", BTreeSet::from_iter(cell));
            }
        }
        text.parse().unwrap()
    }
}
