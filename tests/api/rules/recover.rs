//! `#[lexer(recover)]`.

use lexgen_runtime::stream::Feed;
use lexgen_runtime::{Lexer, Lexicon};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(recover, skip r"\s+")]
enum Token {
    #[regex(r#""([^"\\\n]|\\["\\n])*""#)]
    String,
    #[token("true")]
    True,
    #[token(",")]
    Comma,
}

fn errors<'s, T: Lexicon<'s, Source = str, Extras = ()>>(text: &'s str) -> Vec<&'s str> {
    let errors = T::lexer(text).spanned().filter(|(token, _)| token.is_err());
    errors.map(|(_, span)| &text[span]).collect()
}

#[test]
fn one_mistake_is_one_error() {
    let errors = errors::<Token>;
    assert_eq!(errors("True, true"), ["True"]);
    assert_eq!(errors(r#""a\qb \z c", true, "z""#), [r#""a\qb \z c""#]);
    assert_eq!(errors("\"open, true\n\"next\""), ["\"open, true"]);
    assert_eq!(errors(r#"tx, "rue""#), ["tx"]);
}

#[test]
fn a_closer_on_another_line_or_behind_a_backslash_does_not_count() {
    assert_eq!(errors::<Token>("\"a\\q, true\n\"next\""), ["\"a\\q"]);
    assert_eq!(errors::<Token>("\"a\\q, true\r\"next\""), ["\"a\\q"]);
    assert_eq!(errors::<Token>(r#""\q\", \\", true"#), [r#""\q\", \\""#]);
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(recover, skip r"\s+", skip r"/\*[ -~\n]*?\*/", skip r"--[ -~]*\r?\n")]
#[lexer(skip r"<!--([^-]|-[^-])*-->")]
enum Code {
    #[regex(r#""([^"\\\x00-\x1F]|\\(n|u[0-9a-f]{4}|x\{[0-9a-f]+\}))*""#)]
    String,
    #[regex(r"'([^'\\]|\\n|\\u\{[0-9]+\})'u?|b'[a-z]'|x'([A-F]{2})*'")]
    Character,
    #[regex(r"`([a-z ]|``)+`")]
    Quoted,
    #[regex(r"[0-9]+\.[0-9]+")]
    Real,
    #[regex("[a-z]+:")]
    Label,
    #[token(",")]
    Comma,
}

#[test]
fn every_kind_of_string_and_comment_is_one_error_through_its_closer() {
    for bad in [
        "\"a\tb, c\"",
        r#""\u12""#,
        r#""\x{12, a""#,
        r#""\x{12""#,
        r"'\q'",
        "'a, b'",
        r"'\u{1'",
        "b'é'",
        "x'AG B'",
        "''",
        "`A, b`",
        "`a1``, b`",
        "/* a\n é, * b */",
        "-- é, b\n",
        "-- é, b\r\n",
        "<!-- a -- b, c -->",
    ] {
        assert_eq!(errors::<Code>(&format!(", {bad}, \"a\", 'b', `c` /* d */")), [bad]);
    }
}

#[test]
fn what_has_no_delimiters_is_not_mended() {
    assert_eq!(errors::<Code>("12, 3.4"), ["12"]);
    assert_eq!(errors::<Code>("ab, c:"), ["ab"]);
    assert_eq!(errors::<Code>("/, /* a */"), ["/"]);
}

#[test]
fn the_diagnostic_tells_the_first_mistake_and_spans_the_whole_error() {
    let mut lex = Token::lexer("True, true");
    lex.next();
    let error = lex.diagnose().unwrap();
    assert_eq!((error.to_string(), error.span()), ("1:1: unexpected character 'T'".into(), 0..4));
    assert_eq!(error.repair().unwrap().to_string(), "replace 'T' with 't'");

    let mut lex = Token::lexer(r#"true, "a\qb""#);
    lex.nth(2);
    let error = lex.diagnose().unwrap();
    assert!(error.to_string().starts_with("1:7: unfinished String"), "{error}");
    assert_eq!((error.span(), error.repair().unwrap().span()), (6..12, 9..9));
}

#[test]
fn a_feed_hands_an_error_over_once_a_match_follows_it() {
    let mut feed = Feed::<Token>::new();
    for byte in br#"@"a\q, b"tru"# {
        feed.push(&[*byte]);
        assert!(feed.next().is_none());
    }
    feed.push(b"e");
    assert_eq!(feed.next().unwrap().unwrap(), Err(()));
    assert_eq!(feed.span(), 0..9);
}

/// The end of the token at `at`, or else of the error there before any is joined to it.
fn by_hand(text: &[u8], at: usize) -> Result<usize, usize> {
    if text[at] != b'"' {
        return if text[at].is_ascii_whitespace() || text[at] == b',' {
            Ok(at + 1)
        } else {
            Err(at + 1)
        };
    }
    let (mut at, mut stuck) = (at + 1, None);
    loop {
        match text[at..] {
            [b'"', ..] => return if stuck.is_none() { Ok(at + 1) } else { Err(at + 1) },
            [] | [b'\n', ..] => return Err(stuck.unwrap_or(at)),
            [b'\\', b'"' | b'\\' | b'n', ..] => at += 2,
            [b'\\', ..] => (stuck, at) = (stuck.or(Some(at + 1)), at + 1),
            _ => at += 1,
        }
    }
}

#[test]
fn every_short_text_has_the_errors_that_a_lexer_by_hand_finds() {
    const PIECES: [&str; 6] = ["\"", "\\", "q", ",", "\n", "nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn"];
    for number in 0..PIECES.len().pow(6) {
        let text: String =
            (0..6).map(|place| PIECES[number / PIECES.len().pow(place) % PIECES.len()]).collect();
        let (mut expected, mut at) = (Vec::<std::ops::Range<usize>>::new(), 0);
        while at < text.len() {
            let (start, found) = (at, by_hand(text.as_bytes(), at));
            at = found.unwrap_or_else(|end| end);
            match expected.last_mut() {
                _ if found.is_ok() => {}
                Some(last) if last.end == start => last.end = at,
                _ => expected.push(start..at),
            }
        }
        let expected: Vec<&str> = expected.into_iter().map(|span| &text[span]).collect();
        assert_eq!(errors::<Token>(&text), expected, "{text:?}");
    }
}
