//! Each difference in lexing that docs/migration.md lists, shown with the real logos.

/// The tokens of `$source` as `Name(lexeme)`, by one of the three derives.
macro_rules! lex {
    (lexgen $($rest:tt)*) => { lex!(@ lexgen_runtime::Lexer, lexer, lexgen_runtime, $($rest)*) };
    (logos $($rest:tt)*) => { lex!(@ logos::Logos, logos, logos, $($rest)*) };
    (logos_15 $($rest:tt)*) => { lex!(@ logos_15::Logos, logos, logos_15, $($rest)*) };
    (@ $derive:path, $attribute:ident, $home:ident, [$($options:tt)*] $variants:tt $source:expr) => {{
        #[derive($derive, Debug)]
        #[$attribute(crate = $home, $($options)*)]
        #[allow(dead_code, deprecated)]
        enum Token $variants
        let source: &[u8] = $source.as_ref();
        let show = |(token, span): (Result<Token, ()>, std::ops::Range<usize>)| {
            let name = token.map_or("Error".into(), |token| format!("{token:?}"));
            format!("{name}({})", String::from_utf8_lossy(&source[span]))
        };
        $home::Lexer::<Token>::new($source).spanned().map(show).collect::<Vec<_>>().join(" ")
    }};
}

/// A test for each definition and source, with what each derive makes of them.
macro_rules! differences {
    ($($name:ident: $options:tt $variants:tt $source:expr => $($derive:ident $tokens:literal),+;)*) => {$(
        #[test]
        fn $name() {
            $(assert_eq!(lex!($derive $options $variants $source), $tokens, stringify!($derive));)+
        }
    )*};
}

differences! {
    a_lazy_repeat_at_the_end_takes_nothing: [] {
        #[regex(r"//[^\n]*?")] Comment,
        #[regex("[a-z]+")] Word,
    } "//ab" => logos "Comment(//ab)", lexgen "Comment(//) Word(ab)";

    a_lazy_repeat_stops_at_the_first_end: [] {
        #[regex(r"/\*.*?\*/")] Comment,
    } "/*a*//*b*/" => logos "Comment(/*a*//*b*/)", lexgen "Comment(/*a*/) Comment(/*b*/)";

    a_token_has_the_priority_of_its_characters: [] {
        #[token("é")] Token,
        #[regex("[à-ÿ]", priority = 3)] Three,
    } "é" => logos_15 "Token(é)", logos "Token(é)", lexgen "Three(é)";

    a_byte_pattern_has_the_priority_of_its_bytes: [utf8 = false] {
        #[regex(b"\xC3\xA9")] Bytes,
        #[regex(b"\xC3[\xA0-\xAF]", priority = 3)] Three,
    } b"\xC3\xA9" => logos "Three(é)", lexgen "Bytes(é)";

    an_error_takes_no_character_of_which_only_a_part_fits: [] {
        #[token("aé")] Word,
    } "aè" => logos "Error(aè)", lexgen "Error(a) Error(è)";

    an_inline_flag_stays_outside_a_subpattern: [subpattern name = "a"] {
        #[regex("(?i)(?&name)")] Name,
    } "A" => logos "Name(A)", lexgen "Error(A)";

    a_skip_can_ignore_case: [skip("a", ignore(case))] {
        #[token("b")] B,
    } "Ab" => logos "Error(A) B(b)", lexgen "B(b)";

    a_byte_order_mark_is_passed_over: [] {
        #[token("a")] A,
    } "\u{FEFF}a" => logos_15 "Error(\u{FEFF}) A(a)", logos "Error(\u{FEFF}) A(a)", lexgen "A(a)";

    a_failed_match_falls_back_to_a_shorter_one: [] {
        #[regex("(ab)+")] Pairs,
        #[token("a")] A,
        #[regex("a+c")] Run,
    } "aa" => logos_15 "Error(aa)", logos "A(a) A(a)", lexgen "A(a) A(a)";

    an_error_takes_all_that_began_a_token: [] {
        #[token("abc")] Word,
        #[token("b")] B,
    } "ab" => logos_15 "Error(a) B(b)", logos "Error(ab)", lexgen "Error(ab)";

    ignoring_ascii_case_keeps_the_priority_of_the_characters: [] {
        #[regex("é", ignore(ascii_case))] Caseless,
        #[regex("[à-ÿ]", priority = 3)] Three,
    } "é" => logos_15 "Caseless(é)", lexgen "Three(é)";
}

#[test]
fn our_methods_hide_those_of_an_extension_trait() {
    #[derive(lexgen_runtime::Lexer, Clone, Debug)]
    enum Ours {
        #[token("a")]
        A,
    }
    #[derive(logos::Logos)]
    enum Theirs {
        #[token("a")]
        A,
    }
    trait Peek {
        fn peek(&self) -> &'static str {
            "the trait's"
        }
    }
    impl Peek for lexgen_runtime::Lexer<'_, Ours> {}
    impl Peek for logos::Lexer<'_, Theirs> {}

    assert_eq!(logos::Lexer::<Theirs>::new("a").peek(), "the trait's");
    assert!(matches!(Ours::lexer("a").peek(), Some((Ok(Ours::A), _))));
    assert_eq!(Peek::peek(&Ours::lexer("a")), "the trait's");
}
