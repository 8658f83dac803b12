//! Grammars that aim at one mechanism each, where random ones would seldom hit.

use lexgen_oracle::{Action, Case, Grammar, Rule, Then};

use crate::languages;

type Named = (&'static str, fn() -> Grammar);

pub(crate) const GRAMMARS: &[Named] = &[
    ("c", c),
    ("json", json),
    ("optional_tail", || patterns(&["x(.*y)?"])),
    ("byte_tail", || Grammar { bytes: true, ..patterns(&["(?-u)x([^y]*y)?", "é"]) }),
    ("out_of_phase", || patterns(&["[ab]", "a(..)*X", "a(...)*Y", "b(.....)*Z"])),
    ("many_phases", || patterns(&["a", "(a{70})+X"])),
    ("far_loop", || patterns(&["a", "a{40}a*X"])),
    ("loop_beyond_ascii", || patterns(&["[éж]", "é+!", "жж+\\?"])),
    ("loop_after_loop", || patterns(&["[0-9]+", "[a-z;]", "[a-z]+[0-9]+;[^!]*!"])),
    ("lazy_comment", || patterns(&["[/* ]", r"(?s)/\*.*?\*/"])),
    ("asserting_tail", || patterns(&[r"x\b", " ", r"x(\b[ x])*!", r"(?m)x[^\n]*y$"])),
    ("peeking_tail", || patterns(&["x(?!q)", "xx+(?=y)", "y"])),
    ("filtered_tail", filtered_tail),
    ("filtered_priority", filtered_priority),
    ("tails_in_modes", tails_in_modes),
    ("skips", skips),
    ("caseless", || caseless(r"\p{L}+", false)),
    ("caseless_ascii_host", || caseless("[a-zA-Z]+", false)),
    ("caseless_open_host", || caseless(r"[a-zA-Z\x{80}-\x{10FFFF}]+", false)),
    ("caseless_bytes", || caseless(r"(?-u)[a-zA-Z\x80-\xFF]+", true)),
    ("long_keywords", long_keywords),
    ("lookalike_keywords", lookalike_keywords),
    ("byte_order_mark", || patterns(&["\u{FEFF}ab", "[a-z]+"])),
    ("two_byte_ends", two_byte_ends),
    ("scripts", || patterns(&[r"\p{L}[\p{L}\p{M}]*", r"\p{N}+", r"\s+", r"[^\s\p{L}\p{N}]"])),
    ("next_symbol", || {
        patterns(&[r"\d+(?!\w)", r"\d+\.(?=\d|é)", r"[a-zé]+(?![a-zé(])", r"[. (]"])
    }),
    ("anchors", || {
        patterns(&[r"\Aa+", r"(?m)^b+", r"c+\z", r"(?mR)d+$", r"é+\b", r"\B-+", r"[ \r\n]"])
    }),
    ("template", || with_other(patterns(&[r"\{\{[a-z]+\}\}", r"\{%", r"\{#[^#]*#\}"]))),
    ("other_tails", || with_other(patterns(&["x", "<[^>]*>", "a(..)*X", r"é+\b!", "x[^y]*y"]))),
    ("other_bytes", || Grammar {
        bytes: true,
        ..with_other(patterns(&[r#"(?s-u)""".*?""""#, "é"]))
    }),
    ("recovering_json", || Grammar { recover: true, ..json() }),
    ("recovering_c", || Grammar { recover: true, ..c() }),
    ("recovering_tags", || Grammar {
        recover: true,
        ..patterns(&["<[a-z]+>", r"\[[a-z]+\]", "`([a-z]|``)*`", ","])
    }),
    ("many_classes", many_classes),
    ("many_states", || patterns(&["[ab]{1,3}", "c[ab]*a[ab]{8}", "d{300}"])),
    ("indented", languages::indented),
    ("semicolons", languages::semicolons),
    ("looping_references", languages::looping_references),
    ("rivals", languages::rivals),
];

fn patterns(patterns: &[&str]) -> Grammar {
    Grammar::new(patterns.iter().copied().map(Rule::regex))
}

fn with_tokens(mut grammar: Grammar, tokens: &str) -> Grammar {
    grammar.rules.extend(tokens.split(' ').map(Rule::token));
    grammar
}

fn with_other(mut grammar: Grammar) -> Grammar {
    grammar.rules.extend([Rule { action: Action::Slice, ..Rule::other() }, Rule::end()]);
    grammar
}

fn c() -> Grammar {
    let mut grammar = patterns(&[
        "[a-zA-Z_][a-zA-Z0-9_]*",
        r"\.?[0-9]([0-9a-zA-Z_.]|[eEpP][+-])*",
        r#"(u8|[uUL])?"([^"\\\n]|\\(?s:.))*""#,
        r"[uUL]?'([^'\\\n]|\\.)+'",
    ]);
    let skips = [r"([ \t\r\n]|\\\n)+", r"//[^\n]*", r"/\*([^*]|\*+[^*/])*\*+/"];
    grammar.rules.extend(skips.map(Rule::skip));
    with_tokens(grammar, "do double if int else unsigned / /= * *= . ... ( ) ; < << <<= - -> #")
}

fn json() -> Grammar {
    let mut grammar = patterns(&[
        r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
        r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
    ]);
    grammar.rules.push(Rule::skip(r"[ \t\r\n]+"));
    with_tokens(grammar, "{ } [ ] : , true false null")
}

/// Loops that one byte alone cannot end.
fn two_byte_ends() -> Grammar {
    patterns(&[
        r"\(\*([^*]|\*+[^*)])*\*+\)",
        "<!--([^-]|-[^-])*-->",
        r#"(?s)"""("{0,2}([^"\\]|\\.))*""""#,
        "%([a-z]|;+[a-z])*;+!",
        "(?s)@.*?@@",
    ])
}

fn filtered_tail() -> Grammar {
    Grammar::new([Rule::token("x"), Rule { and: Some(".*y".into()), ..Rule::regex("x[a-z]+") }])
}

/// The shortest match, and so the priority, is what `not` leaves.
fn filtered_priority() -> Grammar {
    Grammar::new([
        Rule::regex("[ab]{2,}"),
        Rule { not: Some(".|..".into()), ..Rule::regex("[aé]+") },
    ])
}

fn tails_in_modes() -> Grammar {
    let within = |mode, then: Option<Then>, rule| Rule {
        modes: vec![mode],
        then: Vec::from_iter(then),
        ..rule
    };
    Grammar::new([
        within(0, Some(Then::Push(1)), Rule::regex("x(.*y)?")),
        within(1, Some(Then::Pop), Rule::skip("x(.*z)?")),
        within(1, Some(Then::Switch(0)), Rule::regex("w([wx]*y)?")),
    ])
}

fn skips() -> Grammar {
    let acting = |action, pattern| Rule { action, ..Rule::regex(pattern) };
    Grammar::new([
        Rule::skip(" "),
        Rule::skip("é"),
        Rule::skip("x(.*y)?"),
        acting(Action::CountAndSkip, ","),
        acting(Action::SkipOdd, ";;?"),
        Rule::token("."),
    ])
}

fn caseless(host: &str, bytes: bool) -> Grammar {
    let word = |case, text| Rule { case, ..Rule::token(text) };
    let rules = [
        Rule::skip(" +"),
        Rule::regex(host),
        word(Case::Ignored, "ask"),
        word(Case::Ignored, "k"),
        word(Case::Ignored, "end"),
        word(Case::Ignored, "été"),
        word(Case::Ignored, "kickbacksandkiss"),
        word(Case::AsciiIgnored, "skip"),
        word(Case::AsciiIgnored, "sé"),
        word(Case::Exact, "Sink"),
        word(Case::Exact, "sink"),
        Rule { priority: Some(9), ..word(Case::Exact, "End") },
    ];
    Grammar { bytes, ..Grammar::new(rules) }
}

fn long_keywords() -> Grammar {
    let stem = "abcdefghijklmnopqrstuvwxyzabcdefgh";
    let words = [7, 8, 9, 14, 15, 16, 17, 31, 32, 33].map(|len| format!("{0} {0}_", &stem[..len]));
    with_tokens(patterns(&["[a-z_]+", " "]), &words.join(" "))
}

/// Words that differ only in bit 5 of something that is no letter, or in a trailing NUL.
fn lookalike_keywords() -> Grammar {
    let mut grammar = with_tokens(patterns(&["[^ ]+", " "]), "a[ a{ a@ b_ c1 d d\0 if IF If");
    let caseless = ["e[", "e{", "f@", "g_", "h1", "j\0"];
    grammar
        .rules
        .extend(caseless.map(|text| Rule { case: Case::AsciiIgnored, ..Rule::token(text) }));
    grammar
}

/// More classes than a byte can number.
fn many_classes() -> Grammar {
    let pairs: Vec<String> =
        ('\u{4E00}'..).step_by(97).take(300).map(|c| format!("{c}{c}")).collect();
    patterns(&[&pairs.join("|"), r"\p{L}", "[a-z]+!"])
}
