//! Grammars of keywords and of the rules that also match them, which is what hashing is for.

use crate::{Case, Grammar, Rng, Rule, Then};

/// Patterns for identifiers. The first six are small over bytes too.
pub(super) const HOSTS: &[&str] = &[
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_$][a-zA-Z0-9_$]*",
    "[a-z]+",
    r"[a-zA-Z_\x{80}-\x{10FFFF}][a-zA-Z0-9_\x{80}-\x{10FFFF}]*",
    "(?i)[a-z_][a-z0-9_]*",
    "[a-zA-Z]+(-[a-zA-Z]+)*[?!]?",
    r"[\p{XID_Start}_]\p{XID_Continue}*",
    r"\w+",
    r"\p{L}[\p{L}0-9_]*",
];
const ODD_HOSTS: &[&str] = &[
    r"[^ \n]+",
    r"[a-zA-Z_]{1,12}",
    r"[a-zA-Z_]+(?-u:\b)",
    r"[a-zA-Z_]+(?![(0-9])",
    r"(?m)^[a-zA-Z_]+",
    r"[A-Z][a-zA-Z_]*",
    r"[a-z][a-zA-Z_]*",
    r"[a-z]+[0-9]",
    r"([a-zA-Z][a-zA-Z])+",
    r"[!-~]+",
];

/// One or two rules for identifiers, many keywords, and rules that compete for the same words.
pub fn keywords(rng: &mut Rng) -> Grammar {
    let bytes = rng.one_in(4);
    let mut host = Rule::regex(rng.pick(&HOSTS[..if bytes { 6 } else { HOSTS.len() }]));
    host.priority = rng.one_in(6).then(|| rng.pick(&[1, 4, 7]));
    host.not = rng.one_in(8).then(|| rng.pick(&[".*ss.*", "..", ".*k"]).into());
    let mut rules = vec![Rule::skip(rng.pick(&[" +", r"[ \r\n]"])), Rule::token("(")];
    rules.extend((!rng.one_in(8)).then_some(host));
    rules.extend((rules.len() == 2 || rng.one_in(3)).then(|| Rule::regex(rng.pick(ODD_HOSTS))));
    if rng.one_in(3) {
        let rivals = ["[a-z]+!", "k[a-z]", r#"[a-z]"[^"]*""#, "(if|ask) [a-z]+", "[a-z]+(?=[(])"];
        rules.push(Rule::regex(rng.pick(&rivals)));
    }
    let count = rng.pick(&[1, 3, 8, 12, 20, 30, 70]);
    add_keywords(&mut rules, rng, count);
    if rng.one_in(4) {
        for rule in &mut rules {
            rule.modes = rng.pick(&[vec![0], vec![1], vec![0, 1], vec![0, 1], vec![0, 1]]);
            rule.then = Vec::from_iter(
                rng.one_in(8).then(|| rng.pick(&[Then::Push(1), Then::Switch(0), Then::Pop])),
            );
        }
        rules[0].modes = vec![0, 1];
    }
    Grammar { bytes, ..Grammar::new(rules) }
}

/// Adds keywords, many of which differ from an earlier one in one letter, in case or in length.
pub(super) fn add_keywords(rules: &mut Vec<Rule>, rng: &mut Rng, count: usize) {
    use Case::{AsciiIgnored, Exact, Ignored};

    let cases: &[Case] = rng.pick(&[
        &[Exact][..],
        &[Exact],
        &[Ignored],
        &[AsciiIgnored],
        &[Exact, Ignored, AsciiIgnored],
    ]);
    let letters =
        rng.pick(&["aeiksfnt", "aeiksfnt", "abcdefghijklmnopqrstuvwxyz_", "aksKS_1", "aksé-"]);
    let letters: Vec<char> = letters.chars().collect();
    let lengths: &[usize] =
        rng.pick(&[&[2, 3, 4, 5, 6, 8][..], &[1, 2, 3, 7, 8, 9, 15, 16, 17, 24, 33]]);
    let mut words: Vec<Vec<char>> = Vec::new();
    for _ in 0..count {
        let mut word: Vec<char> = (0..rng.pick(lengths)).map(|_| rng.pick(&letters)).collect();
        if !words.is_empty() && rng.one_in(2) {
            word = rng.pick(&words);
            let at = rng.below(word.len());
            match rng.below(5) {
                0 => word[at] = word[at].to_ascii_uppercase(),
                1 => word.truncate(at + 1),
                2 => word.push(rng.pick(&letters)),
                _ => word[at] = rng.pick(&letters),
            }
        }
        if !words.contains(&word) {
            let text: String = word.iter().collect();
            let rule = if rng.one_in(12) { Rule::regex(text) } else { Rule::token(text) };
            let priority = rng.one_in(20).then(|| rng.below(4));
            rules.push(Rule { case: rng.pick(cases), priority, ..rule });
            words.push(word);
        }
    }
}
