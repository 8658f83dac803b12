//! Holds `scan --enum` on a file equal to the lexer that was compiled from it.

use std::fmt::Debug;
use std::path::Path;

use lexgen_runtime::{Lexer, Lexicon};

use super::listing::scan;

/// Compares each token's position, name and span, and the mode after it.
pub(super) fn compare<'s, T>(file: &Path, text: &'s str, mode: fn(&Lexer<'s, T>) -> Option<String>)
where
    T: Lexicon<'s, Source = str, Extras = ()> + Debug,
{
    let (list, mut lex) = (scan(file, &[], text.as_bytes()), T::lexer(text));
    for (index, listed) in list.iter().enumerate().filter(|(_, it)| it.name != "(skip)") {
        let token = lex.next().unwrap().map_or("(error)".into(), |token| format!("{token:?}"));
        let name = token.split(['(', ' ']).next().filter(|it| !it.is_empty()).unwrap_or(&token);
        let found = (listed.position.clone(), &*listed.name, listed.span.clone());
        assert_eq!(found, (lex.location().to_string(), name, lex.span()), "{file:?} on {text:?}");
        if let Some(next) = list.get(index + 1) {
            assert_eq!(next.mode, mode(&lex), "{file:?} on {text:?}: after {listed:?}");
        }
    }
    assert!(lex.next().is_none(), "{file:?} on {text:?}");
}
