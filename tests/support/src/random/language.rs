//! Grammars shaped like those of programming and data languages, which the fast path is made for.

use super::keywords::{HOSTS, add_keywords};
use crate::{Action, Grammar, Rng, Rule, Then};

const SPACES: &[&str] =
    &[r"[ \t\r\n]+", r"[ \t\n\f]+", r"\s+", " +", r"[ \t]", r"([ \t]|\\\r?\n)+", r"[\x00- ]+"];
const COMMENTS: &[&[&str]] = &[
    &[r"//[^\n]*", r"--.*", r"#[^\r\n]*(\r\n?|\n)?", r"(?m);.*$", r"//([^\\\n]|\\(?s:.))*"],
    &[
        r"/\*([^*]|\*+[^*/])*\*+/",
        r"/\*[^*]*\*+([^/*][^*]*\*+)*/",
        r"(?s)/\*.*?\*/",
        r"\{[^}]*\}",
        r"<!--(?s:.)*?-->",
    ],
];
/// At most one pattern is taken from each group.
const LEXEMES: &[&[&str]] = &[
    &[
        r#""([^"\\]|\\.)*""#,
        r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
        r#"(u8|[uUL])?"([^"\\\n]|\\(?s:.))*""#,
        r#""[^"]*""#,
        r#""[ !#-~]*""#,
        r#""[^"é\u{2028}]*"?"#,
        r#""""(?s:.)*?"""|"[^"\n]*""#,
    ],
    &[r"'([^']|'')*'", r"'([^'\\]|\\.)'", r"[xX]?'[^'\n]+'", r"'[a-z]+(?!')|'.'"],
    &[
        "[0-9]+",
        r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
        r"[0-9][0-9_]*([iu](8|16|32))?",
        r"\.?[0-9]([0-9a-zA-Z_.]|[eEpP][+-])*",
        r"[0-9]+(?-u:\b)",
    ],
    &[r"[0-9]+\.[0-9]*", r"[0-9]*\.[0-9]+([eE][+-]?[0-9]+)?", r"[0-9]+\.(?![.a-z])"],
    &["0[xX][0-9a-fA-F]+", "0b[01_]+", r"\$[0-9A-F]{1,20}"],
    &[r"(?m)^#[a-z]+", r"@[a-z]+(\.[a-z]+)*", r"\[[^\]]*\]", r"[a-z]+(?= *\()", "[a-z]+:"],
    &[r"\r?\n", r"\n+", r"(?m)^ +"],
];
const OPERATORS: &str = "( ) { } [ ] , ; : :: . .. ... ..= + ++ += - -- -> * ** */ / /= < << <= <<= <> > >> >= \
                         = == === => ! != & && | || ^ % ? # @ \\ → ≤";

/// White space, comments, strings, numbers, operators, identifiers and keywords. One in four has
/// more looping states than the fast path takes on, and one in four has modes.
pub fn language(rng: &mut Rng) -> Grammar {
    let mut grammar = Grammar { bytes: rng.one_in(4), ..Grammar::default() };
    let rules = &mut grammar.rules;
    for group in [SPACES].iter().chain(COMMENTS) {
        let action = if rng.one_in(4) { Action::Emit } else { Action::Skip };
        rules.push(Rule { action, ..Rule::regex(rng.pick(group)) });
    }
    for group in LEXEMES {
        rules.extend((!rng.one_in(4)).then(|| Rule::regex(rng.pick(group))));
    }
    let count = rng.between(3, 25);
    rules.extend(rng.sample(OPERATORS.split(' ').collect(), count).into_iter().map(Rule::token));
    if grammar.bytes && rng.one_in(2) {
        rules.push(Rule::regex(r"(?-u)~[^~]*~"));
    }
    if !rng.one_in(6) {
        rules.push(Rule::regex(rng.pick(&HOSTS[..if grammar.bytes { 6 } else { HOSTS.len() }])));
        let count = rng.below(12);
        add_keywords(rules, rng, count);
    }
    match rng.below(4) {
        0 => add_many_loops(rules, rng),
        1 => add_templates(rules),
        _ => {}
    }
    grammar
}

fn add_many_loops(rules: &mut Vec<Rule>, rng: &mut Rng) {
    let bodies = ["[a-f]+", "[0-9]*;", "[^%]*%", "([a-z]+,)*!", r"[^\n]*", "[ab]+[bc]+[cd]+"];
    for first in rng.sample(('A'..='Z').collect(), 24) {
        rules.push(Rule::regex(format!("{}{first}{}", rng.pick(&["", "%"]), rng.pick(&bodies))));
    }
}

/// Strings in backquotes with `${..}` inside, and comments that nest.
fn add_templates(rules: &mut Vec<Rule>) {
    let within = |modes: &[usize], then: Option<Then>, rule| Rule {
        modes: modes.to_vec(),
        then: Vec::from_iter(then),
        ..rule
    };
    rules.extend([
        within(&[0], Some(Then::Push(1)), Rule::token("`")),
        within(&[1], Some(Then::Pop), Rule::token("`")),
        within(&[1], None, Rule::regex(r"([^`$\\]|\\.)+")),
        within(&[1], Some(Then::Push(0)), Rule::token("${")),
        within(&[0], Some(Then::Pop), Rule { priority: Some(9), ..Rule::token("}") }),
        within(&[0, 2], Some(Then::Push(2)), Rule::skip(r"\(\*")),
        within(&[2], Some(Then::Pop), Rule::skip(r"\*\)")),
        within(&[2], None, Rule::skip(r"[^(*]+|[(*]")),
    ]);
}
