//! Operations on languages and questions about them, against trying every short string.

use lexgen_automata::analysis::{counter_example, pump, reverse, shortest_string};
use lexgen_automata::{Dfa, complement, difference, intersection, minimize, subset, union};
use lexgen_oracle::{Rng, seeds};

use crate::{PLAIN, assert_same, limits, minimal, random_pattern, short_strings};

/// Random languages, `N` at a time, with their patterns to name the case.
fn cases<const N: usize>(count: u64) -> impl Iterator<Item = ([Dfa; N], String)> {
    seeds(count).map(|seed| {
        let rng = &mut Rng::new(seed);
        let patterns: [String; N] = std::array::from_fn(|_| random_pattern(rng, PLAIN, 3));
        (patterns.each_ref().map(|pattern| minimal(pattern)), patterns.join("  "))
    })
}

fn or(a: &Dfa, b: &Dfa) -> Dfa {
    union(a, b, limits()).unwrap()
}

fn and(a: &Dfa, b: &Dfa) -> Dfa {
    intersection(a, b, limits()).unwrap()
}

fn minus(a: &Dfa, b: &Dfa) -> Dfa {
    difference(a, b, limits()).unwrap()
}

fn reversed(dfa: &Dfa) -> Dfa {
    subset(&reverse(dfa).unwrap(), limits()).unwrap().into_dfa()
}

#[test]
fn operations_do_to_each_string_what_they_say() {
    let strings = short_strings();
    for ([a, b], case) in cases(100) {
        let results = [or(&a, &b), and(&a, &b), minus(&a, &b), complement(&a), reversed(&a)];
        for text in &strings {
            let backwards: Vec<u8> = text.iter().rev().copied().collect();
            let (in_a, in_b) = (a.accepts(text), b.accepts(text));
            let expected =
                [in_a || in_b, in_a && in_b, in_a && !in_b, !in_a, a.accepts(&backwards)];
            assert_eq!(results.each_ref().map(|dfa| dfa.accepts(text)), expected, "{case}");
        }
    }
}

#[test]
fn operations_obey_their_laws() {
    let (not, everything) = (complement, minimal(r"[\s\S]*"));
    for ([a, b, c], case) in cases(100) {
        for (law, left, right) in [
            ("commutativity", or(&a, &b), or(&b, &a)),
            ("associativity", and(&and(&a, &b), &c), and(&a, &and(&b, &c))),
            ("distributivity", and(&a, &or(&b, &c)), or(&and(&a, &b), &and(&a, &c))),
            ("absorption", or(&a, &and(&a, &b)), a.clone()),
            ("De Morgan", not(&or(&a, &b)), and(&not(&a), &not(&b))),
            ("double negation", not(&not(&a)), a.clone()),
            ("excluded middle", or(&a, &not(&a)), everything.clone()),
            ("difference", minus(&a, &b), and(&a, &not(&b))),
            ("double reversal", reversed(&reversed(&a)), a.clone()),
            ("reversal of a complement", reversed(&not(&a)), not(&reversed(&a))),
        ] {
            assert_same(&left, &right, &format!("{law}: {case}"));
        }
    }
}

/// `found` must pass `test`, and be as short as any string that does.
#[track_caller]
fn assert_shortest(found: Option<Vec<u8>>, test: impl Fn(&[u8]) -> bool, case: &str) {
    assert!(found.as_deref().is_none_or(&test), "{case}");
    if let Some(first) = short_strings().iter().find(|text| test(text)) {
        assert_eq!(found.map(|text| text.len()), Some(first.len()), "{case}");
    }
}

#[test]
fn counter_examples_and_shortest_strings_are_shortest() {
    for ([a, b], case) in cases(200) {
        // Two random languages mostly differ at once, and a language and a superset later.
        let wider = or(&a, &b);
        let found = counter_example(&a, &wider, limits()).unwrap();
        assert_shortest(found, |text| a.accepts(text) != wider.accepts(text), &case);
        assert_shortest(shortest_string(&a).unwrap(), |text| a.accepts(text), &case);
    }
}

#[test]
fn exactly_the_infinite_languages_have_a_string_that_pumps() {
    for ([dfa], case) in cases(300) {
        // The pumping lemma: it is infinite if it has a string as long as there are states.
        let long = minimal(&format!(r"[\s\S]{{{},}}", dfa.state_count()));
        let is_infinite = minimize(&and(&dfa, &long)).state_count() > 0;
        let found = pump(&dfa).unwrap();
        assert_eq!(found.is_some(), is_infinite, "{case}");
        let Some(pump) = found else { continue };
        assert!(!pump.repeated.is_empty(), "{case}");
        for times in 0..4 {
            let text = [&pump.prefix[..], &pump.repeated.repeat(times), &pump.suffix].concat();
            assert!(dfa.accepts(&text), "{case}");
        }
    }
}
