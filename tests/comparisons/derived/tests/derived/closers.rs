//! The search for a closer takes linear time, by counting steps. Only a debug build counts them.

use lexgen_oracle::{MockReader, is_deep};
use lexgen_runtime::__private::take_steps;
use lexgen_runtime::stream::Feed;
use lexgen_runtime::{Lexer, Stream, StreamError};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +")]
enum Token<'s> {
    #[token("/*", until = r"\*/", nested)]
    #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)]
    #[regex(r"<<(?<tag>[A-Z]+)\n", until = r"(?m)^\s*\k<tag>\s*$")]
    #[regex("@(?<tag>[A-Z]+):", until = r"\k<tag>")]
    #[regex("%(?<tag>[A-Z]+):", until = r"(?i)\k<tag>;")]
    #[regex("&(?<tag>[A-Z]+):", until = r"\k<tag>-?\k<tag>!")]
    #[regex("<(?<tag>[a-z]+)>", until = r"</\k<tag>[^>]*>")]
    #[token("{", until = r"(?:aa)*(?:aaa)*\}")]
    #[regex(r"\( *;", until = r" *\)", nested)]
    #[token("[", until = r"</a[^>]*>", nested = r"\[", escape = r"\\.")]
    #[regex(r"!(?<tag>[x(]+y):", until = r"\k<tag>|x\)", nested = r"\(")]
    #[token("?", until = r" *(?=;)|\z", escape = r#""[^"]*"|-+>"#)]
    Delimited,
    #[regex("=(?<left>(?:a|aa)*)(?<right>a*);")]
    Ambiguous { left: &'s str, right: &'s str },
}

/// Texts that grow with a count, in which the closer almost stands everywhere.
const ATTACKS: &[fn(usize) -> String] = &[
    |n| "/*".repeat(n * 8) + &"*/".repeat(n * 8),
    |n| "/* ".repeat(n * 8),
    |n| format!("r{}\"{}", "#".repeat(n), format!("\"{}", "#".repeat(n - 1)).repeat(8)),
    |n| format!("<<{}\n{}", "A".repeat(n), format!("{}\n", "A".repeat(n + 1)).repeat(8)),
    |n| format!("<<A\n{}x", "\n".repeat(n * 8)),
    |n| format!("<<A\nA{}x", " \n".repeat(n * 8)),
    |n| format!("@{}B:{}", "A".repeat(n), "A".repeat(n * 8)),
    |n| format!("@{}:{}", "A".repeat(n), format!("{}B", "A".repeat(n - 1)).repeat(8)),
    |n| format!("@{}C:{}", "AAB".repeat(n), "AAB".repeat(n * 8)),
    |n| format!("%{}:{}", "A".repeat(n), "aA".repeat(n * 4)),
    |n| format!("&{}:{}", "AB".repeat(n), "AB".repeat(n * 8)),
    |n| format!("<a>{}", "</a".repeat(n * 4)),
    |n| format!("{{{}", "a".repeat(n * 8)),
    |n| format!("(;({}x", " ".repeat(n * 8)),
    |n| "<a></a >@A:A r\"\"".repeat(n),
    |n| format!("[{}", r"</a\x[".repeat(n * 2)),
    |n| format!("!{}y:{}", "x(".repeat(n), "x(".repeat(n * 8)),
    |n| format!("?{}{}", " ".repeat(n * 4), "-".repeat(n * 4)),
    |n| format!("?\"{}", ";? ".repeat(n * 4)),
    |n| format!("={};", "a".repeat(n * 8)),
];

/// The work is not in proportion if it grows by half as much again as the text.
fn assert_linear(lex: impl Fn(&str)) {
    for attack in ATTACKS.iter().step_by(if is_deep() { 1 } else { 5 }) {
        // Both are past the length up to which a repair looks for closers, and so spends less.
        let [(short, few), (long, many)] = [300, 2400].map(attack).map(|text| {
            take_steps();
            lex(&text);
            (text.len(), take_steps())
        });
        // Openers go uncounted, since the fast path takes them.
        assert!(few >= 100, "{few} steps for {short} bytes");
        assert!(2 * many * short < 3 * few * long, "{:?}: {few} steps, then {many}", attack(3));
    }
}

#[test]
fn closers_that_almost_match_take_linear_time() {
    assert_linear(|text| Token::lexer(text).for_each(drop));
}

#[test]
fn diagnosing_them_takes_linear_time() {
    assert_linear(|text| {
        let mut lex = Token::lexer(text);
        while let Some(token) = lex.next() {
            assert_eq!(lex.diagnose().is_some(), token.is_err());
        }
    });
}

#[test]
fn they_take_linear_time_in_a_stream_that_stalls_after_each_byte() {
    assert_linear(|text| {
        // The window moves once the blanks are behind it.
        let text = " ".repeat(text.len() / 4) + text;
        let reader = MockReader::chunks(&text, 1).stalling(true);
        let (mut stream, mut count) = (Stream::<Token, _>::new(reader).with_buffer_size(16), 0);
        while let Some(item) = stream.next() {
            count += usize::from(!matches!(item, Err(StreamError::Io(_))));
        }
        assert_eq!(count, Token::lexer(&text).count());
    });
}

#[test]
fn they_take_linear_time_when_fed_a_byte_at_a_time() {
    assert_linear(|text| {
        let (mut feed, mut count) = (Feed::<Token>::new(), 0);
        for byte in text.as_bytes().chunks(1).map(Some).chain([None]) {
            match byte {
                Some(byte) => feed.push(byte),
                None => feed.finish(),
            }
            while let Some(item) = feed.next() {
                count += usize::from(item.is_ok());
            }
        }
        assert_eq!(count, Token::lexer(text).count());
    });
}
