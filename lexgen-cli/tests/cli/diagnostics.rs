//! What `scan` says of an error, against what a compiled lexer says.

use lexgen_oracle::{Rng, seeds};
use lexgen_runtime::Lexicon;
use serde_json::Value;

use crate::run;

/// The enum that [`RULES`] stands for.
#[derive(lexgen_runtime::Lexer)]
#[lexer(skip r"\s+", skip r"/\*[^*]*\*/")]
enum Token {
    #[token("true")]
    True,
    #[token("<=")]
    #[regex(">=+")]
    Compare,
    #[regex(r"[0-9]+(\.[0-9]+)?\b")]
    Number,
    #[regex(r#""[^"\n]*""#)]
    String,
}

const RULES: [&str; 7] = [
    r"--skip=\s+",
    r"--skip=/\*[^*]*\*/",
    "--token=True=true",
    "--token=Compare=<=",
    "--rule=Compare=>=+",
    r"--rule=Number=[0-9]+(\.[0-9]+)?\b",
    r#"--rule=String="[^"\n]*""#,
];

/// A diagnostic and its repair.
type Words = (String, Option<String>);

pub(crate) fn compiled<'s, T: Lexicon<'s, Source = str, Extras = ()>>(text: &'s str) -> Vec<Words> {
    let (mut lex, mut errors) = (T::lexer(text), Vec::new());
    while let Some(token) = lex.next() {
        if token.is_err() {
            let error = lex.diagnose().unwrap();
            errors.push((error.to_string(), error.repair().map(|repair| repair.to_string())));
        }
    }
    errors
}

/// Holds both standard error and `--json` to the `expected` words.
pub(crate) fn check(rules: &[&str], text: &str, expected: &[Words]) {
    let ran = run(&[&["scan", "--json", "--why", "-"], rules].concat(), text.as_bytes());
    let printed = ran.err.split("\n    diagnostic: ").skip(1).map(|rest| {
        let mut lines = rest.lines();
        let diagnostic = lines.next().unwrap().to_owned();
        (diagnostic, lines.next().and_then(|it| it.strip_prefix("    repair: ")).map(String::from))
    });
    assert_eq!(Vec::from_iter(printed), expected, "{text:?}");

    let objects = ran.out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let written = objects.filter_map(|object| {
        let [diagnostic, repair] =
            ["diagnostic", "repair"].map(|key| object[key].as_str().map(String::from));
        Some((diagnostic?, repair))
    });
    assert_eq!(Vec::from_iter(written), expected, "{text:?}");
}

#[test]
fn rules_on_the_command_line_get_the_words_of_their_enum() {
    let pieces = ["true", "ture", "tr", "<", ">", "=", "1", ".", "\"", "/*", "*/", " ", "\n", "é"];
    let random = seeds(60).map(|seed| {
        let rng = &mut Rng::new(seed);
        (0..rng.below(30)).map(|_| rng.pick(&pieces)).collect()
    });
    for text in random.chain(["ture < 1t \x1B \"open\n> /* open".to_owned()]) {
        check(&RULES, &text, &compiled::<Token>(&text));
    }
}

#[test]
fn the_name_of_a_rule_is_escaped_in_a_diagnostic() {
    let diagnostic = r"1:1: unfinished \u{1b}: expected 'b', found the end of the input";
    check(&["--token=\x1B=ab"], "a", &[(diagnostic.into(), Some("insert 'b'".into()))]);
}
