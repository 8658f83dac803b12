//! Values that are worked out on paper in any compiler course.

use lexgen_automata::analysis::{Error, counter_example, direct, partitions, to_regex};
use lexgen_automata::{Limits, Unit};

use crate::{assert_same, automata, limits, minimal, parse};

#[test]
fn each_stage_has_the_textbooks_number_of_states() {
    for (pattern, nfa, dfa, minimal, directly) in [
        ("(a|b)*abb", Some(11), Some(5), 4, Some(4)),
        ("(a*|b*)*", None, Some(3), 1, None),
        ("(a|b)*abb(a|b)*", None, Some(9), 4, None),
        ("((|a)b*)*", None, Some(3), 1, Some(1)),
        ("(0|1)*1(0|1)(0|1)", None, None, 8, None),
    ] {
        let (built, regex) = (automata(pattern), parse(pattern));
        let direct = direct(&regex, built.nfa.alphabet(), limits()).unwrap().dfa;
        assert_eq!(nfa.and(Some(built.nfa.state_count())), nfa, "{pattern}");
        assert_eq!(dfa.and(Some(built.subsets.dfa().state_count())), dfa, "{pattern}");
        assert_eq!(built.minimal.state_count(), minimal, "{pattern}");
        assert_eq!(directly.and(Some(direct.state_count())), directly, "{pattern}");
    }
}

#[test]
fn closure_followpos_and_partitions_are_the_textbooks() {
    let (built, regex) = (automata("(a|b)*abb"), parse("(a|b)*abb"));
    let closure = built.subsets.nfa_states(built.subsets.dfa().start());
    assert_eq!(closure.map(|state| state.index()).collect::<Vec<_>>(), [0, 1, 2, 4, 7]);

    let direct = direct(&regex, built.nfa.alphabet(), limits()).unwrap();
    let followpos: Vec<&[usize]> = direct.positions.iter().map(|it| &it.followpos[..]).collect();
    assert_eq!(followpos, [&[1, 2, 3][..], &[1, 2, 3], &[4], &[5], &[6], &[]]);

    let splits = partitions(built.subsets.dfa()).splits;
    let split_off = splits.iter().flat_map(|split| split.new_blocks.concat());
    assert_eq!(split_off.map(|state| state.index()).collect::<Vec<_>>(), [4, 2]);
}

#[test]
fn the_direct_construction_is_not_always_minimal() {
    let (built, regex) = (automata("(a|b)*abb(a|b)*"), parse("(a|b)*abb(a|b)*"));
    let direct = direct(&regex, built.nfa.alphabet(), limits()).unwrap();
    assert!(direct.dfa.state_count() > built.minimal.state_count());
}

#[test]
fn kleenes_pattern_for_odd_parity_equals_the_short_one() {
    let long = minimal("(1|00*1)|(1|00*1)(0|10*1)*(0|10*1)");
    assert_same(&long, &minimal("0*1(0|10*1)*"), "an odd number of ones");
}

#[test]
fn state_elimination_gives_patterns_that_read_well() {
    for (pattern, simplified) in [
        ("(a|b)*abb", "[ab]*abb"),
        ("(a*|b*)*", "[ab]*"),
        ("aa*", "a+"),
        ("abc(abc)*", "(abc)+"),
        ("a|aa|aaa", "a{1,3}"),
        (r"[0-9][0-9]*(\.[0-9]+|)", r"[0-9]+(\.[0-9]+)?"),
        ("[^é-𝄞]|é", "[^ê-𝄞]"),
        ("", "()"),
        ("[a&&b]", r"[^\s\S]"),
    ] {
        let regex = to_regex(&minimal(pattern), limits()).unwrap();
        assert_eq!(regex.display(Unit::Char).to_string(), simplified);
    }
}

#[test]
fn what_an_analysis_cannot_do_is_an_error() {
    let condition = Err(Error::Condition(r"\b".into()));
    assert_eq!(counter_example(&minimal(r"a\b"), &minimal("a"), limits()), condition);
    let lazy = parse("a*?b");
    assert!(matches!(direct(&lazy, minimal("ab").alphabet(), limits()), Err(Error::Lazy)));
    let both_ways = minimal("[ab]*a[ab]{3}c[ab]{3}a[ab]*");
    assert_eq!(to_regex(&both_ways, Limits::new(100)), Err(Error::PatternTooLong(100)));
}
