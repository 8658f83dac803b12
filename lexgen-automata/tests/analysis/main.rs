//! The analyses, judged by the textbook's values, by each other and by brute force.

#![cfg(feature = "analysis")]

mod constructions;
mod diagrams;
mod languages;
mod tables;
mod textbook;

use lexgen_automata::analysis::counter_example;
use lexgen_automata::{Automata, Dfa, Limits, Parser, Regex, Rule, Unit, compile};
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
