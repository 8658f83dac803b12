//! The languages of the `tokenize` example.

#[allow(unreachable_pub)]
#[path = "../../../examples/tokenize/languages/mod.rs"]
mod lexers;

mod go;
mod javascript;
mod php;
mod python;

use std::fmt::Debug;

use lexers::{c, json, pascal, rust, sql};
use lexgen_runtime::Lexicon;

trait Language: for<'s> Lexicon<'s, Source = str, Extras = ()> + Debug {}

impl<T: for<'s> Lexicon<'s, Source = str, Extras = ()> + Debug> Language for T {}

/// Checks each text's kinds of token, given with a space between each two.
#[track_caller]
fn kinds<T: Language>(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let names =
            T::lexer(text).map(|token| token.map_or("error".into(), |it| format!("{it:?}")));
        assert_eq!(names.collect::<Vec<_>>().join(" "), *expected, "{text:?}");
    }
}

/// Checks that each text is one whole token of this kind.
#[track_caller]
fn each_is<T: Language + PartialEq + Copy>(kind: T, texts: &[&str]) {
    for text in texts {
        let tokens: Vec<_> = T::lexer(text).spanned().map(|(it, span)| (it.ok(), span)).collect();
        assert_eq!(tokens, [(Some(kind), 0..text.len())], "{text:?}");
    }
}

/// Checks how the message of each text's first error begins.
#[track_caller]
fn errors<T: Language>(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let mut lex = T::lexer(text);
        lex.find(Result::is_err);
        let message = lex.diagnose().map(|error| error.kind().to_string()).unwrap_or_default();
        assert!(message.starts_with(expected), "{text:?}: {message:?}");
    }
}

/// Checks each text's lexemes, given with a bar between each two. There must be no error.
#[track_caller]
fn lexemes<T: Language>(cases: &[&str]) {
    for expected in cases {
        let text = expected.replace('|', "");
        let found = T::lexer(&text).spanned().map(|(it, span)| it.map_or("error", |_| &text[span]));
        assert_eq!(Vec::from_iter(found).join("|"), *expected);
    }
}

/// Checks that a stream that reads a byte at a time, and threads on many copies of the text, give
/// what the iterator does.
macro_rules! lexes_alike_in_every_way {
    ($token:ty, $text:expr) => {
        let stream = lexgen_runtime::Stream::<$token, _>::new($text.as_bytes());
        let mut stream = stream.with_buffer_size(1);
        for expected in <$token>::lexer($text).spanned() {
            assert_eq!((stream.next().unwrap().unwrap(), stream.span()), expected);
        }
        assert!(stream.next().is_none());

        let long = $text.repeat(400_000 / $text.len());
        let tokens = lexgen_runtime::buffer::Tokens::parallel(<$token>::lexer(&long));
        assert!(tokens.iter().eq(<$token>::lexer(&long).spanned()));
    };
}
use lexes_alike_in_every_way;

#[test]
fn c_literals_take_their_prefixes_and_suffixes() {
    use c::Token::{Character, FloatingPoint, Identifier, Integer, String};
    each_is(Integer, &["0", "017", "0xFFul", "0b101", "1'000LL", "1i64"]);
    each_is(FloatingPoint, &["1.", ".5f", "09.5", "1e-3L", "0x1.8p+1", "0x.8p0"]);
    each_is(Character, &["'a'", r"L'\''", "u8'a'", "'ab'", r"'\x41'"]);
    each_is(String, &[r#""""#, r#"u8"é\"""#, r#"L"/*""#, "\"a\\\r\nb\""]);
    each_is(Identifier, &["$", "sys$open", "naïve", r"\u00e9", "ab\\\ncd", "integer", "u8"]);
}

#[test]
fn c_preprocessor_lines_and_continuations_lex() {
    kinds::<c::Token>(&[
        ("#include <sys/types.h>\r\nint", "Directive Int"),
        ("#define S(x) \\\r\n #x ## 1.2.3 @\nint", "Directive Int"),
        ("#define A /* a\n b */ 1\nint", "Directive Int"),
        ("#define A \"/*\" // /*\nint /* */", "Directive Int"),
        ("#define A /* \" */ \"/*\"\nint /* */", "Directive Int"),
        ("  # error don't\n'a'", "Directive Character"),
        ("#if 0 /* a */\n\n %2d: @\n it's\n #endif\nint", "Disabled Directive Int"),
        ("#if 0\n#else\nint\n#if 0 || A\nint", "Directive Directive Int Directive Int"),
        ("// a \\\n b\r\nc /* * / */ / d", "Identifier Slash Identifier"),
        ("a+++b...<:", "Identifier Increment Plus Identifier Ellipsis OpenBracket"),
    ]);
}

#[test]
fn c_errors_are_told_apart() {
    errors::<c::Token>(&[
        ("a @ b", "unexpected character '@'"),
        ("\"abc\n\"", "unfinished String: expected '\"'"),
        ("a /* b", "unfinished Comment: expected '*/'"),
        ("#if A /* b", "unfinished Directive: expected '*/'"),
        ("''", "unfinished Character"),
        ("1e+;", "unfinished FloatingPoint: expected '0'-'9'"),
        ("0x;", "unfinished Integer or FloatingPoint"),
        ("09;", "unfinished FloatingPoint"),
        ("12ab", "ill-formed Integer"),
        ("1.2.3", "ill-formed FloatingPoint"),
    ]);
}

#[test]
fn no_repair_of_c_hides_its_error_in_a_directive() {
    let mut lex = c::Token::lexer("@ a @");
    lex.next();
    assert_eq!(lex.diagnose().unwrap().repair().unwrap().to_string(), "delete '@'");
}

#[test]
fn json_takes_what_its_standard_does_and_no_more() {
    each_is(json::Token::Number, &["0", "-0", "1.5E+3", "1e9"]);
    each_is(json::Token::String, &[r#""""#, r#""\u00e9\/🦀""#]);
    kinds::<json::Token>(&[(
        "{:[true,false]null}",
        "OpenBrace Colon OpenBracket True Comma False CloseBracket Null CloseBrace",
    )]);
    errors::<json::Token>(&[
        ("01", "ill-formed Number"),
        ("[1.]", "unfinished Number"),
        ("-", "unfinished Number"),
        ("+1", "unexpected character '+'"),
        (r#""\q""#, "unfinished String"),
        ("\"\t\"", "unfinished String"),
        ("nul", "unfinished Null: expected 'l'"),
    ]);
}

#[test]
fn pascal_reads_the_textbook_examples() {
    each_is(pascal::Token::Real, &["0.01234", "6.336E4", "1.89E-4", "1e3"]);
    each_is(pascal::Token::Identifier, &["ending", &"a".repeat(63)]);
    kinds::<pascal::Token>(&[
        ("IF a <> 5280 Then", "If Identifier NotEqual Integer Then"),
        ("< <= = > >= :=", "Less LessEqual Equal Greater GreaterEqual Assign"),
        ("[1..10]", "OpenBracket Integer DotDot Integer CloseBracket"),
        ("{ a } (* ) *) ('it''s') end.", "OpenParen String CloseParen End Dot"),
    ]);
}

#[test]
fn pascal_errors_are_told_apart() {
    errors::<pascal::Token>(&[
        ("?", "unexpected character '?'"),
        ("'it''s", "unfinished String"),
        ("{ a", "unfinished Comment: expected '}'"),
        ("(* a", "unfinished Comment: expected '*)'"),
        ("1.;", "unfinished Real"),
        ("1.5E;", "unfinished Real"),
        ("2nd", "ill-formed Integer"),
        (&"a".repeat(64), "Identifier is too long: the limit is 63"),
    ]);
}

#[test]
fn sql_reads_names_and_literals_as_sqlite_does() {
    use sql::Token::{Identifier, Keyword, Parameter, QuotedIdentifier, Real};
    each_is(Keyword, &["select", "As", "CURRENT_TIMESTAMP"]);
    each_is(Identifier, &["selects", "x", "a$1", "größe"]);
    each_is(QuotedIdentifier, &[r#""a""b""#, "[a b]", "`a`"]);
    each_is(Parameter, &["?", "?12", ":a", "@a", "$a"]);
    each_is(Real, &["1.", ".5", "1e-3", "1_000.5"]);
    kinds::<sql::Token>(&[
        (
            "'it''s\n' x'0aFF' 0x1F -- a\r/* b */ a.b",
            "String Blob Integer Identifier Dot Identifier",
        ),
        ("\u{FEFF}a->>b||c", "Identifier LongArrow Identifier Concatenate Identifier"),
    ]);
    errors::<sql::Token>(&[
        ("'it''s", "unfinished String"),
        ("x'ABC'", "unfinished Blob"),
        ("/* a", "unfinished Comment"),
        ("1st", "ill-formed Integer"),
    ]);
}

#[test]
fn rust_literals_are_whole_tokens() {
    use rust::Token::{Byte, Character, Float, Integer, RawString, String};
    each_is(Integer, &["0", "1_u8", "0xFFi32", "0b_1", "0o7", "1f32", "0x1e3"]);
    each_is(Float, &["1.", "1.5", "1e3", "1_0.0_1E-_3f64"]);
    each_is(Character, &["'a'", "'🦀'", r"'\''", r"'\u{1F_980}'", "'\"'"]);
    each_is(Byte, &["b'a'", r"b'\xFF'"]);
    each_is(String, &["\"a\\\n\\\"\"", r#"b"a""#, r#"c"a""#, r#""a"suffix"#]);
    each_is(RawString, &[r#"r"\""#, r##"br#"""#"##, r###"cr##""#"##x"###, r####"r###"a"###"####]);
    each_is(RawString, &[r#####"r####""## "### "####suffix"#####]);
}

#[test]
fn rust_tells_apart_what_begins_alike() {
    kinds::<rust::Token>(&[
        ("1..2", "Integer DotDot Integer"),
        ("1.max(2)", "Integer Dot Identifier OpenParen Integer CloseParen"),
        ("1._x 1. ", "Integer Dot Identifier Float"),
        ("'a 'a' 'static 'r#fn '_", "Lifetime Character Lifetime Lifetime Lifetime"),
        (
            "r r#fn br b c _ _a",
            "Identifier RawIdentifier Identifier Identifier Identifier Underscore Identifier",
        ),
        (r####"r#"a"# r##"b"### r#"c"#"####, "RawString RawString Hash RawString"),
        ("a /* /* */ // */ b /**/ /*/ */ c", "Identifier Identifier Identifier"),
        ("#!/bin/sh\r\nfn", "Shebang Fn"),
        ("\u{FEFF}#! /bin/sh", "Shebang"),
        ("#![a]", "Hash Not OpenBracket Identifier CloseBracket"),
        ("#! // a\n[", "Hash Not OpenBracket"),
        (" #!/a", "Hash Not Slash Identifier"),
        ("// a\rfn // b\r\nfn", "Fn Fn"),
    ]);
}

#[test]
fn rust_errors_are_told_apart() {
    errors::<rust::Token>(&[
        ("`", "unexpected character '`'"),
        ("b\"a", "unfinished String"),
        ("r#\"a\"", "unfinished RawString: expected '\"#'"),
        ("r###\"a\"##", "unfinished RawString: expected '\"###'"),
        ("/* /* */", "unfinished Comment: expected '*/'"),
        ("'ab'", "ill-formed Lifetime"),
        ("0b2", "unfinished Integer"),
        ("0b12", "ill-formed Integer"),
        ("1.5e+", "unfinished Float"),
    ]);
}

#[test]
fn one_mistake_is_one_error_in_every_language() {
    kinds::<c::Token>(&[("a @@` b", "Identifier error Identifier")]);
    kinds::<lexers::go::Token>(&[("a @$ b", "Identifier error Identifier Semicolon")]);
    kinds::<lexers::javascript::Token>(&[("a @\\ b", "Identifier error Identifier")]);
    kinds::<json::Token>(&[
        (r#"{"a": True}"#, "OpenBrace String Colon error CloseBrace"),
        (r#"["a\qb c", 1]"#, "OpenBracket error Comma Number CloseBracket"),
    ]);
    kinds::<pascal::Token>(&[("a ?! b", "Identifier error Identifier")]);
    kinds::<lexers::php::Token>(&[("<?=a\x01\x02;", "OpenTag Name error Semicolon")]);
    kinds::<lexers::python::Token>(&[("a $? b", "Name error Name Newline")]);
    kinds::<rust::Token>(&[(r"'\q' a", "error Identifier")]);
    kinds::<sql::Token>(&[("x'AG B' a", "error Identifier")]);
}

#[test]
#[ignore = "needs ../shared/corpora"]
fn real_json_and_sql_lex_without_an_error() {
    fn is_clean<T: Language>(path: &std::path::Path) -> bool {
        T::lexer(&std::fs::read_to_string(path).unwrap()).all(|token| token.is_ok())
    }
    let corpora = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/corpora");
    let suite = corpora.join("jsontestsuite").read_dir().unwrap().map(|file| file.unwrap().path());
    let large = ["twitter.json", "citm_catalog.json", "canada.json"].map(|it| corpora.join(it));
    let files: Vec<_> = suite.chain(large).collect();
    assert_eq!(files.len(), 98);
    for file in files {
        assert!(is_clean::<json::Token>(&file), "{}", file.display());
    }
    assert!(is_clean::<sql::Token>(&corpora.join("Chinook_Sqlite.sql")));
}
