//! Constructions that take different roads must arrive at the same language.

use lexgen_automata::analysis::{Simulation, direct, partitions, remove_epsilon, to_regex};
use lexgen_automata::{Label, Limits, Parser, Rule, Unit, compile, minimize, subset};
use lexgen_oracle::random::Patterns;
use lexgen_oracle::{Grammar, Inputs, Oracle, Rng, seeds};

use crate::{AWKWARD, PLAIN, assert_same, automata, limits, minimal, parse, random_pattern};

fn patterns(leaves: &[&str], depth: usize, count: u64) -> impl Iterator<Item = String> {
    seeds(count).map(move |seed| random_pattern(&mut Rng::new(seed), leaves, depth))
}

#[test]
fn the_direct_and_the_subset_construction_minimise_alike() {
    for pattern in patterns(PLAIN, 4, 500) {
        let (built, regex) = (automata(&pattern), parse(&pattern));
        let direct = direct(&regex, built.nfa.alphabet(), limits()).unwrap();
        assert_eq!(minimize(&direct.dfa), built.minimal, "{pattern}");
    }
}

#[test]
fn removing_epsilon_moves_keeps_the_language() {
    for pattern in patterns(PLAIN, 4, 300) {
        let built = automata(&pattern);
        let nfa = remove_epsilon(&built.nfa, limits()).unwrap();
        assert!(nfa.states().flat_map(|it| nfa.edges(it)).all(|edge| edge.label != Label::Epsilon));
        assert_eq!(minimize(subset(&nfa, limits()).unwrap().dfa()), built.minimal, "{pattern}");
    }
}

#[test]
fn the_last_partition_has_a_block_for_each_minimal_state() {
    for pattern in patterns(PLAIN, 4, 300) {
        let built = automata(&pattern);
        let record = partitions(built.subsets.dfa());
        let split_off: usize = record.splits.iter().map(|split| split.new_blocks.len()).sum();
        assert_eq!(record.initial.len() + split_off, built.minimal.state_count(), "{pattern}");
    }
}

#[test]
fn a_pattern_through_a_dfa_and_back_is_equivalent() {
    let cases = patterns(PLAIN, 4, 400).chain(patterns(AWKWARD, 2, 300));
    for pattern in cases {
        let dfa = minimal(&pattern);
        let back = match to_regex(&dfa, limits()) {
            Ok(regex) => regex.display(Unit::Char).to_string(),
            Err(_) if dfa.state_count() > 20 => continue,
            Err(error) => panic!("{pattern}: {error}"),
        };
        assert!(regex_syntax::parse(&back).is_ok(), "{pattern} gave {back}");
        assert_same(&dfa, &minimal(&back), &format!("{pattern} gave {back}"));
    }
}

#[test]
fn simulation_finds_the_oracles_longest_match() {
    for seed in seeds(150) {
        let rng = &mut Rng::new(seed);
        let pattern = Patterns::new(rng, false).rule(rng);
        let rules = [Rule::new(Parser::new(Unit::Char).parse(pattern.as_str().into()).unwrap())];
        let Ok(built) = compile(Unit::Char, &rules, Limits::new(2_000)) else { continue };
        let oracle = Oracle::new(&Grammar::new([lexgen_oracle::Rule::regex(&pattern)]));
        let text = Inputs::new(&oracle, seed).text(5);
        for (at, _) in str::from_utf8(&text).unwrap().char_indices() {
            let found =
                Simulation::new(&built.nfa, built.nfa.starts()[0], &text, at).longest_match();
            let expected = oracle.ends(0, &text, at).last().copied();
            assert_eq!(found.map(|found| found.end), expected, "{pattern} at {at} of {text:?}");
        }
    }
}
