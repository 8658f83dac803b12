//! Ties, rules that never win and shortest lexemes, against trying every short text.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use lexgen_automata::{Condition, Contest, Dfa, Label, Nfa, Regex, RuleId};
use lexgen_oracle::{Grammar, Oracle, Rng, Rule, random, seeds};

use crate::{automata, offsets, rules, unit, walk};

/// Every text over `alphabet`, shortest first, with its length, until there are `count`.
fn texts(alphabet: &[Vec<u8>], count: usize) -> Vec<(Vec<u8>, usize)> {
    let mut texts = vec![(Vec::new(), 0)];
    for shorter in 0..count / alphabet.len() {
        let (text, len) = texts[shorter].clone();
        texts.extend(alphabet.iter().map(|symbol| ([&text[..], symbol].concat(), len + 1)));
    }
    texts
}

/// The rules of `mode` whose lexeme may be `text[start..end]`, the winner first.
fn ranking(oracle: &Oracle, mode: usize, text: &[u8], start: usize, end: usize) -> Vec<usize> {
    let rules = &oracle.grammar().rules;
    let matches = |&rule: &usize| {
        rules[rule].modes.contains(&mode) && oracle.ends(rule, text, start).contains(&end)
    };
    let mut ranking: Vec<usize> = (0..rules.len()).filter(matches).collect();
    ranking.sort_by_key(|&rule| Reverse(oracle.rank(rule)));
    ranking
}

/// What trying texts shows, each fact with the length of its shortest lexeme.
#[derive(Default)]
struct Facts {
    matches: BTreeMap<usize, usize>,
    wins: BTreeMap<usize, usize>,
    overlaps: BTreeMap<(usize, usize), usize>,
}

impl Facts {
    fn gather(oracle: &Oracle) -> Self {
        let mut facts = Self::default();
        let neighbours: &[&str] =
            if oracle.has_conditions() { &["", "a", "b", " ", "\n"] } else { &[""] };
        for (lexeme, len) in texts(&oracle.alphabet(), 600 / neighbours.len().pow(2) + 40) {
            for (before, after) in
                neighbours.iter().flat_map(|b| neighbours.iter().map(move |a| (b, a)))
            {
                let text = [before.as_bytes(), &lexeme, after.as_bytes()].concat();
                for mode in 0..oracle.grammar().mode_count() {
                    let ranking =
                        ranking(oracle, mode, &text, before.len(), text.len() - after.len());
                    for &rule in &ranking {
                        facts.matches.entry(rule).or_insert(len);
                        let is_best =
                            |&&rule: &&usize| oracle.rank(rule) == oracle.rank(ranking[0]);
                        // Once two rules tie, a third's closing condition is not asked.
                        let is_asked =
                            ranking.iter().filter(is_best).count() < 3 || !oracle.has_conditions();
                        if is_best(&&rule) && is_asked {
                            facts.wins.entry(rule).or_insert(len);
                        }
                        if rule != ranking[0] {
                            facts.overlaps.entry((ranking[0], rule)).or_insert(len);
                        }
                    }
                }
            }
        }
        facts
    }
}

const NEIGHBOURS: [&[u8]; 8] =
    [b"", b"a", b" ", b"\n", b"\r", "é".as_bytes(), "€".as_bytes(), b"\xFF"];

/// Texts to follow a lexeme: one for each way to reach each combination of the lookaheads' states.
fn followers(oracle: &Oracle, nfa: &Nfa) -> Vec<Vec<u8>> {
    let lookaheads: Vec<&Dfa> = (nfa.states().flat_map(|state| nfa.edges(state)))
        .filter_map(|edge| match &edge.label {
            Label::If(Condition::Lookahead(dfa), _) => Some(&**dfa),
            _ => None,
        })
        .collect();
    let mut symbols = oracle.alphabet();
    symbols.extend(NEIGHBOURS[1..7].iter().map(|text| text.to_vec()));
    symbols.extend(oracle.grammar().bytes.then(|| vec![0xFF]));
    let (mut followers, mut seen) = (vec![Vec::new()], BTreeSet::new());
    for index in 0.. {
        let Some(shorter) = followers.get(index).cloned() else { break };
        for symbol in &symbols {
            let text = [&shorter[..], symbol].concat();
            let states = |before: &[u8]| {
                let whole = [before, &text].concat();
                let progress = |dfa: &&Dfa| {
                    let matched = dfa.longest_match(dfa.start(), &whole, before.len()).is_some();
                    (matched, walk(dfa, dfa.start(), &whole, before.len()).0)
                };
                lookaheads.iter().map(progress).collect()
            };
            let states: Vec<Vec<_>> = NEIGHBOURS[..4].iter().copied().map(states).collect();
            followers.extend(seen.insert((states, symbol)).then_some(text));
        }
    }
    followers
}

/// Whether `test` holds for the ranking of `lexeme` between some neighbours.
fn happens(
    oracle: &Oracle,
    followers: &[Vec<u8>],
    modes: &[usize],
    lexeme: &[u8],
    test: impl Fn(&[usize]) -> bool,
) -> bool {
    followers.iter().any(|after| {
        NEIGHBOURS[..if oracle.grammar().bytes { 8 } else { 7 }].iter().any(|before| {
            let text = [before, lexeme, after].concat();
            let (start, end) = (before.len(), before.len() + lexeme.len());
            modes.iter().any(|&mode| test(&ranking(oracle, mode, &text, start, end)))
        })
    })
}

fn check_nothing_is_missed(oracle: &Oracle, contest: &Contest, case: &str) {
    let facts = Facts::gather(oracle);
    let length = |lexeme: &[u8]| offsets(lexeme, unit(oracle.grammar())).count() - 1;
    for rule in facts.wins.keys() {
        assert_eq!(contest.shadowed_by(RuleId::new(*rule)), None, "rule {rule} can win, {case}");
    }
    // A closing condition is not asked where its rule would lose, or a tie is known already.
    let exact = !oracle.has_conditions();
    for (&rule, &len) in if exact { &facts.matches } else { &facts.wins } {
        let shortest = contest.shortest_lexeme(RuleId::new(rule)).map(length);
        assert!(shortest.is_some_and(|found| found <= len), "rule {rule} matches {len}, {case}");
    }
    for (&(winner, loser), &len) in &facts.overlaps {
        let tie = oracle.rank(winner) == oracle.rank(loser);
        let reported = contest.overlaps().any(|overlap| {
            let same = (overlap.winner.index(), overlap.loser.index()) == (winner, loser);
            (same || !exact) && overlap.tie == tie && length(&overlap.lexeme) <= len
        });
        assert!(reported || !(exact || tie), "{winner} takes from {loser}, {case}");
    }
}

fn check_nothing_is_invented(
    oracle: &Oracle,
    followers: &[Vec<u8>],
    contest: &Contest,
    case: &str,
) {
    for overlap in contest.overlaps() {
        let (winner, loser) = (overlap.winner.index(), overlap.loser.index());
        assert_eq!(overlap.tie, oracle.rank(winner) == oracle.rank(loser), "{overlap:?}, {case}");
        let meet = |ranking: &[usize]| {
            ranking.contains(&winner)
                && ranking.contains(&loser)
                && oracle.rank(ranking[0]) == oracle.rank(winner)
        };
        assert!(
            happens(oracle, followers, &[overlap.mode.index()], &overlap.lexeme, meet),
            "{overlap:?}, {case}"
        );
    }
    for (index, rule) in oracle.grammar().rules.iter().enumerate() {
        let id = RuleId::new(index);
        if let Some(lexeme) = contest.shortest_lexeme(id) {
            let matches =
                happens(oracle, followers, &rule.modes, lexeme, |ranking| ranking.contains(&index));
            assert!(matches, "rule {index} does not match \"{}\", {case}", lexeme.escape_ascii());
        }
        let takes = |rival| contest.overlaps().any(|o| (o.winner, o.loser) == (rival, id));
        let rivals = contest.shadowed_by(id).unwrap_or_default();
        assert!(oracle.has_conditions() || rivals.into_iter().all(takes), "rule {index}, {case}");
    }
}

/// The contest allows that any byte beyond ASCII is part of a word character, and that a lazy rule
/// reads on over what its own lookahead would have stopped at.
fn may_overreport(grammar: &Grammar) -> bool {
    let source = grammar.to_string();
    let looks_ahead = |regex: &Regex| matches!(regex, Regex::Lookahead { .. });
    grammar.bytes && (source.contains(r"\b") || source.contains(r"\B"))
        || rules(grammar).iter().any(|rule| rule.regex.is_lazy() && rule.regex.any(&looks_ahead))
}

#[test]
fn the_contest_reports_what_brute_force_finds_and_nothing_false() {
    let (mut ties, mut shadowed) = (0, 0);
    for seed in seeds(300) {
        let grammar = random::tangle(&mut Rng::new(seed));
        let Some(automata) = automata(&grammar) else { continue };
        let (oracle, contest) = (Oracle::new(&grammar), &automata.contest);
        let case = format!("seed {seed}\n{grammar}");
        check_nothing_is_missed(&oracle, contest, &case);
        if !may_overreport(&grammar) {
            check_nothing_is_invented(&oracle, &followers(&oracle, &automata.nfa), contest, &case);
        }
        ties += contest.overlaps().filter(|overlap| overlap.tie).count();
        shadowed += usize::from(contest.shadowed_by(RuleId::new(0)).is_some());
    }
    assert!(
        (ties > 0 || !lexgen_oracle::is_deep()) && shadowed > 0,
        "{ties} ties, {shadowed} shadowed rules"
    );
}

#[test]
fn a_rule_that_loses_every_lexeme_names_the_rules_that_take_them() {
    let weak = |pattern| Rule { priority: Some(0), ..Rule::regex(pattern) };
    let rules = [
        Rule::token("a"),
        Rule::token("b"),
        weak("[ab]"),
        weak(r"a\b"),
        weak("[ac]"),
        weak(r"x\by"),
    ];
    let contest = automata(&Grammar::new(rules)).unwrap().contest;
    let rivals =
        |rule| Some(contest.shadowed_by(RuleId::new(rule))?.iter().map(|id| id.index()).collect());
    let expected = [None, None, Some(vec![0, 1]), Some(vec![0]), None, Some(vec![])];
    assert_eq!([0, 1, 2, 3, 4, 5].map(rivals), expected);
}
