//! `scan --enum` on the examples' source files, against the lexers compiled from those files.
//!
//! `skip` is understood, and other callbacks may only fill a payload, but for those that a test
//! names as deciding. At such a lexeme the list must say so, and the comparison ends.

use std::fmt::Debug;
use std::fs;
use std::path::PathBuf;

use lexgen_oracle::{Rng, seeds};
use lexgen_runtime::{Lexer, Lexicon};

use super::listing::scan;
use crate::path;

#[allow(dead_code, unreachable_pub)]
#[path = "../../../../examples/tokenize/languages/mod.rs"]
mod languages;

fn example(file: &str) -> PathBuf {
    path("../../../examples").join(file)
}

/// Real code, then pieces of every language in no order, which makes errors of every kind.
fn texts() -> Vec<String> {
    let read = |file| fs::read_to_string(example(file)).unwrap();
    let cases = read("../tests/languages.rs");
    let (pieces, rng) = (Vec::from_iter(cases.split('"')), &mut Rng::new(seeds(1).start));
    let mut piece = |_| rng.pick(&pieces).to_owned() + rng.pick(&["", "\"", "\r\n"]);
    let mixture = "\u{FEFF}".to_owned() + &String::from_iter((0..400).map(&mut piece));
    // No callback decides anything in the last.
    let tame = mixture.replace(['`', '(', '{'], " ").replace("##", "#");
    vec![read("tokenize/sample.c") + &read("interpolation.rs"), mixture, tame]
}

/// Compares each token's position, name, span and the mode after it. Tells whether it got to the end.
fn compare<'s, T>(
    file: &str,
    text: &'s str,
    deciding: &[&str],
    mode: fn(&Lexer<'s, T>) -> Option<String>,
) -> bool
where
    T: Lexicon<'s, Source = str, Extras = ()> + Debug,
{
    let (list, mut lex) = (scan(&example(file), &[], text.as_bytes()), T::lexer(text));
    for (index, listed) in list.iter().enumerate().filter(|(_, it)| it.name != "(skip)") {
        if listed.remarks == "(callback not run)" && deciding.contains(&&*listed.name) {
            return false;
        }
        let token = lex.next().unwrap().map_or("(error)".into(), |token| format!("{token:?}"));
        let name = token.split(['(', ' ']).next().filter(|it| !it.is_empty()).unwrap_or(&token);
        let compiled = (lex.location().to_string(), name, lex.span());
        assert_eq!(
            (listed.position.clone(), &*listed.name, listed.span.clone()),
            compiled,
            "{file}"
        );
        if let Some(next) = list.get(index + 1) {
            assert_eq!(next.mode, mode(&lex), "{file}: after {listed:?}");
        }
    }
    assert!(lex.next().is_none(), "{file}");
    true
}

macro_rules! language {
    ($name:ident, $deciding:expr, $mode:expr) => {
        #[test]
        fn $name() {
            let file = concat!("tokenize/languages/", stringify!($name), ".rs");
            let whole =
                |text: &String| compare::<languages::$name::Token>(file, text, $deciding, $mode);
            assert_eq!(Vec::from_iter(texts().iter().map(whole)).last(), Some(&true));
        }
    };
}

language!(c, &[], |_| None);
language!(javascript, &["Backquote", "OpenParen", "OpenBrace"], |lex| Some(format!(
    "{:?}",
    lex.mode()
)));
language!(json, &[], |_| None);
language!(pascal, &[], |_| None);
language!(python, &[], |_| None);
language!(rust, &["RawString"], |lex| Some(format!("{:?}", lex.mode())));
language!(sql, &[], |_| None);
