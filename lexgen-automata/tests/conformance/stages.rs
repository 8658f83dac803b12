//! NFA, DFA, minimal DFA and compressed tables all find what the oracle finds.

use std::collections::BTreeSet;

use lexgen_automata::{Label, Nfa, StateId, compress};
use lexgen_oracle::{Grammar, Inputs, Oracle, Rule, seeds};

use crate::{automata, offsets, random_grammar, rules, unit, walk};

/// Each rule and end that the NFA accepts from `at`.
fn simulate(nfa: &Nfa, mode: usize, text: &[u8], at: usize) -> BTreeSet<(usize, usize)> {
    let (mut stack, mut seen) = (vec![(nfa.starts()[mode], at)], BTreeSet::new());
    let mut accepted = BTreeSet::new();
    while let Some((state, at)) = stack.pop() {
        if !seen.insert((state, at)) {
            continue;
        }
        accepted.extend(nfa.accept(state).map(|rule| (rule.index(), at)));
        for edge in nfa.edges(state) {
            let end = match &edge.label {
                Label::Classes(classes) => (nfa.alphabet().unit().first(&text[at..]))
                    .filter(|&(symbol, _)| classes.contains(&nfa.alphabet().class_of(symbol)))
                    .map(|(_, len)| at + len),
                Label::If(condition, answer) => {
                    (condition.holds(text, at) == *answer).then_some(at)
                }
                _ => Some(at),
            };
            stack.extend(end.map(|end| (edge.target, end)));
        }
    }
    accepted
}

#[test]
fn every_stage_finds_the_oracles_tokens_and_errors() {
    let (mut built, mut tokens, mut long_errors) = (0, 0, 0);
    for seed in seeds(600) {
        let grammar = random_grammar(seed);
        let Some(automata) = automata(&grammar) else { continue };
        let (oracle, rules) = (Oracle::new(&grammar), rules(&grammar));
        let mut inputs = Inputs::new(&oracle, seed);
        built += 1;
        for round in 0..10 {
            let (text, mode) = (inputs.text(1 + round / 3), round % grammar.mode_count());
            for at in offsets(&text, unit(&grammar)) {
                let case = || {
                    format!(
                        "seed {seed}, mode {mode}, at {at} of \"{}\"\n{grammar}",
                        text.escape_ascii()
                    )
                };
                let expected = oracle.longest_match(mode, &text, at);
                for (stage, dfa) in
                    [("DFA", automata.subsets.dfa()), ("minimal", &automata.minimal)]
                {
                    let found = dfa.longest_match(dfa.starts()[mode], &text, at);
                    let found = found.map(|found| (found.rule.index(), found.end));
                    // Which of several tied rules with conditions is found does not matter.
                    let ties = found.zip(expected).is_some_and(|((rule, end), (best, longest))| {
                        oracle.has_conditions()
                            && (oracle.rank(rule), end) == (oracle.rank(best), longest)
                            && oracle.ends(rule, &text, at).contains(&end)
                    });
                    assert!(
                        found == expected || ties,
                        "{stage}: {found:?}, not {expected:?}, {}",
                        case()
                    );
                }
                tokens += usize::from(expected.is_some());
                if expected.is_none() && at < text.len() {
                    let (_, reach) =
                        walk(&automata.minimal, automata.minimal.starts()[mode], &text, at);
                    let end = reach.max(at + unit(&grammar).first(&text[at..]).unwrap().1);
                    let ends = oracle.error_ends(mode, &text, at);
                    assert!(ends.contains(&end), "error ends at {end}, not {ends:?}, {}", case());
                    long_errors += usize::from(end > at + 4);
                }
                if round < 3 {
                    let accepted = simulate(&automata.nfa, mode, &text, at);
                    for (index, rule) in rules.iter().enumerate() {
                        let found: Vec<_> =
                            accepted.iter().filter(|a| a.0 == index).map(|a| a.1).collect();
                        let mut ends = oracle.ends(index, &text, at);
                        ends.retain(|_| grammar.rules[index].modes.contains(&mode));
                        // It takes the subset construction to make a lazy rule stop.
                        let covers =
                            rule.regex.is_lazy() && ends.iter().all(|end| found.contains(end));
                        assert!(found == ends || covers, "NFA, rule {index}, {}", case());
                    }
                }
            }
        }
    }
    assert!(built * 100 >= seeds(600).count() * 98, "only {built} grammars were built");
    assert!(tokens > built && long_errors > 0, "{tokens} tokens, {long_errors} long errors");
}

#[test]
fn compressed_tables_hold_every_transition() {
    for seed in seeds(300) {
        let Some(automata) = automata(&random_grammar(seed)) else { continue };
        for dfa in [automata.subsets.dfa(), &automata.minimal] {
            let table = compress(dfa);
            for state in dfa.states().chain([StateId::DEAD]) {
                let row: Vec<_> =
                    dfa.alphabet().classes().map(|class| table.lookup(state, class)).collect();
                assert_eq!(row, dfa.row(state), "seed {seed}, {state:?}");
                let default = table.default[state.index()];
                assert_eq!(
                    table.default[default.index()],
                    StateId::DEAD,
                    "seed {seed}: a third probe"
                );
            }
        }
    }
}

#[test]
fn the_default_priority_is_twice_the_shortest_match() {
    for seed in seeds(300) {
        let grammar = random_grammar(seed);
        let oracle = Oracle::new(&grammar);
        for (index, rule) in rules(&grammar).iter().enumerate() {
            assert_eq!(rule.priority, oracle.rank(index).0, "{:?}", grammar.rules[index]);
        }
    }
}

#[test]
fn a_rule_outranks_by_priority_and_then_by_being_a_literal() {
    let grammar = Grammar::new([Rule::regex("[a-z]+"), Rule::regex("i[fn]"), Rule::token("if")]);
    let rules = rules(&grammar);
    for (index, rule) in rules.iter().enumerate() {
        for (other_index, other) in rules.iter().enumerate() {
            assert_eq!(rule.outranks(other), index > other_index, "{index} against {other_index}");
        }
    }
}

#[test]
fn the_states_of_keywords_store_only_how_they_differ_from_their_hosts() {
    // The numbers' rows come between, so each keyword's state must seek its host out.
    let numbers = (1..=20).map(|count| Rule::regex(format!("{count}:[0-{}]{{3}}", count % 7 + 3)));
    let hosts = ["[a-z]+", "[A-Z]+"].map(Rule::regex);
    let words = "the quick brown fox jumps over lazy dogs THE QUICK BROWN FOX JUMPS OVER LAZY DOGS";
    let grammar = Grammar::new(numbers.chain(hosts).chain(words.split(' ').map(Rule::token)));
    let dfa = automata(&grammar).unwrap().minimal;
    let table = compress(&dfa);
    for word in words.split(' ') {
        let (state, _) = walk(&dfa, dfa.start(), &word.as_bytes()[..2], 0);
        assert_eq!(table.check.iter().filter(|&&owner| owner == state).count(), 1, "{word}");
    }
}
