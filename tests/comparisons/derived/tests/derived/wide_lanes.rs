//! Wide lanes give the iterator's tokens, and leave little of the text to the ordinary lexer.
//!
//! No lexer here has a fast path, so every byte that the lanes leave is a step of the driver.

use lexgen_oracle::Rng;
use lexgen_runtime::__private::{Lanes, force_lanes_of, take_steps};
use lexgen_runtime::buffer::Tokens;
use lexgen_runtime::kind::{HasKind, Kind};
use lexgen_runtime::{Lexer, Lexicon};

/// At least `len` bytes of those words, in lines of up to eight.
fn text(words: &[&str], len: usize) -> String {
    let (mut rng, mut text) = (Rng::new(len as u64), String::new());
    while text.len() < len {
        text.extend((0..rng.between(1, 8)).flat_map(|_| [rng.pick(words), " "]));
        text.push('\n');
    }
    text
}

trait Token: for<'s> Lexicon<'s, Source = str, Extras = (), Error = ()> + HasKind {}

impl<T: for<'s> Lexicon<'s, Source = str, Extras = (), Error = ()> + HasKind> Token for T {}

/// The steps of filling a buffer, as a percentage of those under the iterator.
fn left<T: Token>(text: &str) -> usize {
    take_steps();
    let items = Lexer::<T>::new(text).spanned();
    let expected: Vec<_> = items.map(|(it, span)| (it.map(|it| it.kind().index()), span)).collect();
    let (all, tokens) = (take_steps(), Tokens::new(Lexer::<T>::new(text)));
    let left = 100 * take_steps() / all;
    let found = tokens.iter().map(|(it, span)| (it.map(|it| it.index()), span));
    found.zip(&expected).for_each(|(found, expected)| assert_eq!(&found, expected));
    assert_eq!(tokens.len(), expected.len());
    left
}

/// Checks that the lanes take nearly all of a text of `easy` words, and are right when `hard` ones join them.
fn check<T: Token>(easy: &[&str], hard: &[&str]) {
    let all = [easy, hard].concat();
    force_lanes_of(Lanes::Plain);
    let left_of_easy = left::<T>(&text(easy, 12_000));
    assert!(left_of_easy <= 12, "{left_of_easy}%");
    for kind in [Lanes::Plain, Lanes::Widest] {
        force_lanes_of(kind);
        left::<T>(&text(&all, 9_000));
        left::<T>(&text(&all, 5_000).replace([' ', '\n'], ""));
    }
}

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(optimize = size, skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Code {
    #[regex("if|in|int|self|Self|continue|b", priority = 9)]
    Keyword,
    #[regex("implements|implementz")]
    Long,
    #[token("never", |_| false)]
    Refused,
    #[regex(r"[\p{L}_]\w*")]
    Name,
    #[regex(r#"b?"[^"]*""#)]
    String,
    #[regex(r"[0-9]+(?!\.)")]
    Integer,
    #[regex(r"[0-9]+\.\b")]
    Point,
    #[regex(r"\.|\.\.\.|[-+/。]")]
    Sign,
}

const CODE: &[&str] = &[
    "if", "in", "int", "i", "it", "self", "Self", "continue", "b", "b\"if\"", "name", "12", "+",
    "...",
];

#[test]
fn lanes_take_keywords_and_short_lookahead() {
    let hard = [
        "implements",
        "implementz",
        "implementa",
        "continues",
        "never",
        "1.",
        "1.a",
        "..",
        "?",
        "ifé",
    ];
    check::<Code>(CODE, &hard);
}

#[test]
fn lanes_take_characters_whose_first_byte_does_not_tell_their_class() {
    check::<Code>(
        &["あ。", "größe", "\u{3000}", "\u{10400}x", "\"×\""],
        &["×", "\u{1F600}", "\u{FEFF}"],
    );
}

#[test]
fn lanes_that_begin_inside_long_lexemes_are_not_believed() {
    let (comment, string) =
        (format!("/* {} */", "if \" a\n".repeat(90)), format!("\"{}\"", "/* 1\n".repeat(70)));
    check::<Code>(CODE, &[&comment, &string, "\"", "/*"]);
}

#[test]
fn short_lanes_are_believed_inside_comments_that_take_the_line() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, skip r"\s+", skip "#.*")]
    enum Shell {
        #[regex("[a-z]+")]
        Word,
    }
    let comment = format!("#{}\n", " word".repeat(40));
    check::<Shell>(&["a", &comment], &["#"]);
}

#[test]
fn blocks_of_every_shape_give_the_same_tokens() {
    let text = text(&[CODE, &["é"]].concat(), 140_000);
    let lens =
        (760..860).step_by(7).chain([4_100, 4_170, 8_270, 12_360, 16_500, 25_000, 45_000, 140_000]);
    for len in lens.map(|len| text.floor_char_boundary(len)) {
        for kind in [Lanes::Plain, Lanes::Widest] {
            force_lanes_of(kind);
            left::<Code>(&text[..len]);
        }
    }
}

#[test]
fn lanes_take_keywords_in_any_case() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, skip r"\s+")]
    enum Query {
        #[regex("select|as|k_1|key", ignore(case))]
        Keyword,
        #[token("Key", priority = 99)]
        Exact,
        #[regex("[a-zA-Z][a-zA-Z0-9_\x7F\x11]*")]
        Name,
    }
    let hard = ["K_1", "Key", "key", "KEY", "\u{212A}ey", "aſ", "k\x7F1", "k_\x11"];
    check::<Query>(&["select", "SELECT", "As", "selects", "a"], &hard);
}

#[test]
fn lanes_follow_switches_pushes_and_pops() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, modes(Operand, Operator, Property, Text), mode_depth = 4)]
    #[lexer(skip(r"\s+", mode = * - Text))]
    enum Script {
        #[regex("[a-z]+", mode = * - Text, then = switch(Operator))]
        Name,
        #[token("return", mode = [Operand, Operator], then = switch(Operand))]
        Return,
        #[token(".", mode = * - Text, then = switch(Property))]
        Dot,
        #[token("-", mode = [Operand, Property])]
        Negate,
        #[token("-", mode = Operator, then = switch(Operand))]
        #[token("/", mode = Operator, then = switch(Operand))]
        Binary,
        #[regex("/[a-z ]+/", mode = Operand, then = switch(Operator))]
        Pattern,
        #[token("(", mode = * - Text, then = [switch(Operator), push(Operand)])]
        #[token("`", mode = * - Text, then = push(Text))]
        Open,
        #[token(")", mode = * - Text, then = pop)]
        #[regex("[^`]*`", mode = Text, then = pop)]
        Close,
    }
    let easy = ["a", "-", "return", ".return", "(a - (-b))", "()"];
    check::<Script>(&easy, &["(", ")", ")", "/", "/a b/", "`a (`", "((((("]);
}

#[test]
fn lanes_follow_the_previous_token() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, skip " +", skip "\n", modes(Outer, Inner), default(mode = *))]
    enum Go {
        #[regex("[a-z]+")]
        Name,
        #[token("func")]
        Func,
        #[regex("#[0-9]")]
        #[lexer(trivia)]
        Note,
        #[token("\n", after = [Name, Close])]
        #[regex(r"(?=\])", after = Name)]
        Semicolon,
        #[token("(", then = push(Inner))]
        Open,
        #[token(")", then = pop)]
        #[token("]")]
        Close,
    }
    check::<Go>(&["a", "func", "#1", "(b)", "(func (\n))"], &["]", "a]", ")", "#"]);
}

#[test]
fn lanes_give_a_layouts_tokens() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, skip "[ \t]+", skip "#.*", modes(Code))]
    #[lexer(layout(Newline, Indent, Dedent, blank = Blank, depth = 4))]
    enum Python {
        #[regex("[a-z]+")]
        Name,
        #[token("(", then = push(Code))]
        Open,
        #[token(")", then = pop)]
        Close,
        #[token("\n")]
        Newline,
        Blank,
        Indent,
        Dedent,
    }
    let easy = ["a", "(b\n   c)", "d\n  e\n    f\n\n  #\n    g\nh", "i\n  j\n  k\nl"];
    let easy = easy.map(|it| format!("{it}\nx"));
    let hard = ["\n ", "\n\t", "\n      ", "\n  a\n   b\n    c\n     d\n      e", ")", "?"];
    check::<Python>(&easy.each_ref().map(String::as_str), &hard);
}

#[test]
fn lanes_read_on_to_a_literal_closer_but_fill_no_field() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(optimize = size, kind = NoteKind, skip r"\s+")]
    enum Note {
        #[regex("[a-z*/<>0-9-]")]
        Sign,
        #[token("/*", until = r"\*/")]
        #[token("<-", until = "-->")]
        #[token("{", until = "}", nested)]
        Comment,
        #[token("[", until = "]")]
        Number { body: u8 },
    }
    let easy = ["a", "/**/", "/*/ é **/", "<--->", "<- -> ---->", "*/", "-->"];
    check::<Note>(&easy, &["[1]", "[256]", "{{}}", "/*", "<-\n", "{"]);
}

#[test]
fn lanes_take_other_text_only_up_to_a_match() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size)]
    enum Page {
        #[regex(r"<[a-z]+>|\n")]
        Tag,
        #[lexer(other)]
        Text,
    }
    check::<Page>(&["<a>", "<body>", "some", "wörds", ">"], &["<", "<a", "<<b>"]);
}

#[test]
fn lanes_know_the_character_before_a_lexeme() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, skip r"[ \n]")]
    enum Line {
        #[regex("(?m)^[a-z]+", priority = 9)]
        First,
        #[regex(r"(?m)\b[0-9]|[a-z]+")]
        Later,
        #[regex("é")]
        Letter,
    }
    check::<Line>(&["a", "word", "1"], &["a1", "é1", "éa"]);
}

#[test]
fn a_lexer_with_too_many_states_keeps_those_that_its_text_needs() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, skip r"\s+")]
    enum Large {
        #[regex("[01]*1[01]{7};")]
        Bits,
        #[token("<a-tag-that-is-further-from-the-start>")]
        Tag,
    }
    check::<Large>(
        &["<a-tag-that-is-further-from-the-start>"],
        &["10110101;", "0111000110;", "1;", "01"],
    );
}

#[test]
fn lanes_stay_linear_where_they_always_need_help() {
    force_lanes_of(Lanes::Plain);
    for unit in ["..\n", "never ", "/* ", "\"\n", "?"] {
        let left = left::<Code>(&unit.repeat(30_000 / unit.len()));
        assert!(left <= 110, "{left}% of {unit:?}");
    }
}

#[test]
fn a_callback_may_fill_a_buffer_of_its_own() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(optimize = size, skip r"\s+")]
    enum Outer {
        #[regex("[a-z]+")]
        Name,
        #[regex("<[^>]*>", |lex| Tokens::new(Code::lexer(lex.slice())).len() > 100)]
        Quoted,
    }
    let mut words = ["a", "name"].repeat(100);
    let quoted = format!("<{}>", text(CODE, 1_000));
    words.push(&quoted);
    for kind in [Lanes::Plain, Lanes::Widest] {
        force_lanes_of(kind);
        left::<Outer>(&text(&words, 10_000));
    }
}

#[test]
#[cfg(all(target_arch = "x86_64", not(lexgen_portable)))]
fn short_texts_get_wide_lanes_once_a_thread_has_met_enough_of_them() {
    if is_x86_feature_detected!("avx512vbmi2") {
        let text = text(CODE, 6_000);
        let shares = std::thread::spawn(move || {
            let first = left::<Code>(&text);
            (0..90).for_each(|_| _ = Tokens::new(Code::lexer(&text)));
            [first, left::<Code>(&text)]
        });
        assert!(matches!(shares.join().unwrap(), [100, ..=15]));
    }
}
