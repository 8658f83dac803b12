//! Named groups fill the fields of their names.

use lexgen_runtime::{Lexer, Span};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token<'s> {
    #[regex("(?<value>[0-9]+)(?<unit>px|em)?")]
    Length { value: u8, unit: Option<&'s str> },
    #[regex(r#"(?<key>[a-z]+)="(?<value>[^"]*)""#)]
    #[regex("(?<key>[a-z]+)='(?<value>[^']*)'")]
    Attribute { key: Span, value: &'s str },
}

#[test]
fn named_groups_fill_the_fields_of_their_names() {
    use Token::*;
    assert_eq!(
        Token::lexer("12px 7 300em id='é' a=\"\"").collect::<Vec<_>>(),
        [
            Ok(Length { value: 12, unit: Some("px") }),
            Ok(Length { value: 7, unit: None }),
            Err(()),
            Ok(Attribute { key: 13..15, value: "é" }),
            Ok(Attribute { key: 21..22, value: "" }),
        ]
    );
}

type Sign = Option<char>;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", modes(Code, Text))]
enum Line<'s> {
    #[regex("(?<sign>[+-])?(?<type>[0-9]+)", then = switch(Text))]
    Number { sign: Sign, r#type: u8 },
    #[regex(r"@(?<address>[0-9.]+)", |lex| lex.slice().len() < 12)]
    #[regex(r"@(?<address>[0-9.]+):(?<port>[0-9]+)")]
    Host { address: std::net::Ipv4Addr, port: Option<u16> },
    #[regex("(?<stem>[a-zé.]+)\\.(?<last>[a-z]+)(?:,(?<item>[a-z]))*")]
    File { stem: String, last: &'s str, item: Option<Span> },
    #[regex("#(?:(?<ahead>a)(?=bc)|(?<plain>a))")]
    Peeking { ahead: Option<Span>, plain: Option<Span> },
    #[token("{}", mode = Text, then = switch(Code))]
    Braces {},
    #[expect(dead_code)]
    WithoutRule { anything: Vec<u8> },
}

fn first(text: &str) -> Option<Line<'_>> {
    Line::lexer(text).next().unwrap().ok()
}

#[test]
fn a_field_that_does_not_parse_rejects_the_lexeme_and_changes_no_mode() {
    let mut lex = Line::lexer("256 -7{}");
    assert_eq!((lex.next(), lex.span(), lex.mode()), (Some(Err(())), 0..3, LineMode::Code));
    assert!(lex.diagnose().unwrap().to_string().contains("Number"));
    assert_eq!(lex.next(), Some(Ok(Line::Number { sign: Some('-'), r#type: 7 })));
    assert_eq!(lex.next(), Some(Ok(Line::Braces {})));
    assert_eq!(first("@1.2.3.4:99999"), None);
}

#[test]
fn a_rule_may_leave_out_an_optional_field_and_a_callback_may_reject() {
    let address = [1, 2, 3, 4].into();
    assert_eq!(first("@1.2.3.4"), Some(Line::Host { address, port: None }));
    assert_eq!(first("@1.2.3.4:80"), Some(Line::Host { address, port: Some(80) }));
    assert_eq!(first("@100.200.3.4"), None);
}

#[test]
fn ambiguous_groups_are_greedy_and_a_repeat_keeps_its_last() {
    let file = Line::File { stem: "é.tar".into(), last: "gz", item: Some(12..13) };
    assert_eq!(first("é.tar.gz,a,b"), Some(file));
}

#[test]
fn a_lexeme_waits_for_the_lookahead_that_decides_its_groups() {
    let mut feed = lexgen_runtime::stream::Feed::<Line>::new();
    feed.push(" ".repeat(1000).as_bytes());
    for byte in b"#ab".chunks(1) {
        feed.push(byte);
        assert!(feed.next().is_none());
    }
    feed.push(b"c");
    let token = Line::Peeking { ahead: Some(1001..1002), plain: None };
    assert_eq!(feed.next().unwrap().unwrap(), Ok(token));
    assert_eq!(first("#abd"), Some(Line::Peeking { ahead: None, plain: Some(1..2) }));
}

#[test]
fn over_bytes_only_text_must_be_utf8() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, optimize = size)]
    enum Record<'s> {
        #[regex("(?-u)(?<len>[0-9]+):(?<name>[^=]*)=", until = r"\x00")]
        Entry { len: usize, name: &'s str, body: &'s [u8] },
    }
    let entry = Record::Entry { len: 12, name: "é", body: b"\xFF" };
    let records: Vec<_> = Record::lexer(b"12:\xC3\xA9=\xFF\x001:\xFF=\0").collect();
    assert_eq!(records, [Ok(entry), Err(())]);
}

type Word = u16;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +")]
enum Number<'s> {
    #[regex("(?<value>[0-9][0-9_]*)", separator = '_')]
    #[regex("0x(?<value>[0-9a-fA-F_]+)", radix = 16, separator = '_')]
    #[regex("0b(?<value>[0-9]+)", radix = 2)]
    Integer { value: Word },
    #[regex(r"(?<value>[0-9][0-9_]*\.[0-9_]+)", separator = '_')]
    Float { value: f64 },
    #[regex(
        "#(?<low>[-0-9a-f’]+)(?::(?<high>[0-9a-f]+))?/(?<scale>[0-9’]+)(?<unit>[a-z’]+)(?<rest>!)",
        radix = 16,
        separator = '’'
    )]
    Mixed { low: i8, high: Option<std::num::NonZeroU8>, scale: f32, unit: String, rest: &'s str },
}

fn numbers(text: &str) -> Vec<Option<Number<'_>>> {
    Number::lexer(text).map(Result::ok).collect()
}

#[test]
fn a_rule_says_how_its_numbers_are_written() {
    let integers = [1000, 0xFFFF, 5].map(|value| Some(Number::Integer { value }));
    assert_eq!(numbers("1_000 0xFF_ff 0b101"), integers);
    assert_eq!(numbers("1_0.2_5"), [Some(Number::Float { value: 10.25 })]);
    assert_eq!(numbers("0x1_0000 65_536 0x_ 0b12"), [None, None, None, None]);
}

#[test]
fn a_radix_is_for_integers_and_a_separator_for_numbers() {
    let mixed = |low, high: u8| {
        let high = high.try_into().ok();
        Some(Number::Mixed { low, high, scale: 10.0, unit: "a’b".into(), rest: "!" })
    };
    assert_eq!(numbers("#-8’0:ff/1’0a’b! #7f/10a’b!"), [mixed(-128, 255), mixed(127, 0)]);
    assert_eq!(numbers("#80/1a! #1:0/1a!"), [None, None]);
}

#[test]
fn numbers_with_separators_parse_as_the_standard_library_parses_them_without() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("u(?<value>.*)", radix = 36, separator = '_')]
        Unsigned { value: u128 },
        #[regex("i(?<value>.*)", radix = 7, separator = '_')]
        Signed { value: i16 },
        #[regex("f(?<value>.*)", separator = '_')]
        Float { value: f64 },
    }
    // Halfway between 1 and the next float, so that a digit far behind it decides.
    const TIE: &str = "1.00000000000000011102230246251565404236316680908203125";
    let (zeros, digits) = ("0".repeat(450), "1234560".repeat(60));
    let pieces = [
        "0", "1", "6", "z", "35", "-", "+", ".", "_", "_", "e", "e-4", TIE, &zeros, &zeros, &digits,
    ];
    let (rng, mut parsed) = (&mut crate::support::Rng::new(23), [0; 4]);
    let chosen = [format!("{TIE}_{zeros}{zeros}1"), format!("{TIE}_{zeros}{zeros}")];
    let random = (0..6000).map(|_| (0..rng.below(7)).map(|_| rng.pick(&pieces)).collect());
    for text in random.chain(chosen) {
        let plain = text.replace('_', "");
        let expected = [
            u128::from_str_radix(&plain, 36).ok().map(|value| Token::Unsigned { value }),
            i16::from_str_radix(&plain, 7).ok().map(|value| Token::Signed { value }),
            plain.parse().ok().map(|value| Token::Float { value }),
        ];
        parsed[3] += usize::from(plain.len() > 800 && plain != text && expected[2].is_some());
        for (index, sign) in ["u", "i", "f"].into_iter().enumerate() {
            let found = Token::lexer(&format!("{sign}{text}")).next().unwrap().ok();
            parsed[index] += usize::from(found.is_some());
            assert_eq!(found, expected[index], "{text}");
        }
    }
    assert!(parsed.iter().all(|&count| count > 50), "{parsed:?}");
}

#[test]
fn a_function_may_make_a_field() {
    #[derive(Debug, PartialEq)]
    struct Trimmed<'s>(&'s str);

    fn trim(text: &str) -> Option<Trimmed<'_>> {
        Some(Trimmed(text.trim())).filter(|it| !it.0.is_empty())
    }

    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s> {
        #[regex(r"\\(?<value>[0-9a-f]+);")]
        Escape {
            #[lexer(with = Self::code_point)]
            value: char,
        },
        #[regex("<(?<label>[a-z ]+)?:", until = ">")]
        #[token("[", until = r"\]")]
        Tag {
            #[lexer(with = trim)]
            label: Option<Trimmed<'s>>,
            #[lexer(with = trim)]
            body: Trimmed<'s>,
        },
    }

    impl Token<'_> {
        fn code_point(digits: &str) -> Option<char> {
            char::from_u32(u32::from_str_radix(digits, 16).ok()?)
        }
    }

    let lex = |text| Vec::from_iter(Token::lexer(text).map(Result::ok));
    let tag = |label: Option<_>| Some(Token::Tag { label: label.map(Trimmed), body: Trimmed("b") });
    assert_eq!(lex(r"\e9;\d800;"), [Some(Token::Escape { value: 'é' }), None]);
    assert_eq!(
        lex("< a : b ><:b>[b ]< :b>[ ]"),
        [tag(Some("a")), tag(None), tag(None), None, None]
    );
}

#[test]
fn over_bytes_a_function_takes_bytes_or_text() {
    fn first(bytes: &[u8]) -> Option<u8> {
        bytes.first().copied()
    }
    fn count(text: &str) -> Option<Option<usize>> {
        Some((text != "-").then(|| text.chars().count()))
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Token {
        #[regex("(?-u)(?<byte>[^:]+):(?<len>[^:]+)?:(?<size>[0-7]+);", radix = 8)]
        Record {
            #[lexer(with = first)]
            byte: u8,
            #[lexer(with = count)]
            len: Option<usize>,
            size: u8,
        },
    }
    let record = |len| Ok(Token::Record { byte: 0xFF, len, size: 8 });
    let tokens: Vec<_> = Token::lexer(b"\xFF:\xC3\xA9:10;\xFF:-:10;\xFF::10;a:\xFF:1;").collect();
    assert_eq!(tokens, [record(Some(1)), record(None), record(None), Err(())]);
}

#[test]
fn one_name_may_stand_in_several_alternatives() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " +")]
    enum Token<'s> {
        #[regex(r#""(?<é>[^"]*)"|'(?<é>[^']*)'|`(?P<é>[^`]*)`"#)]
        #[regex(r"<(?:(?<é>[A-Z]+)|\[(?<é>[a-z]+)\])", until = r"\k<é>>")]
        Text { é: &'s str },
        #[regex(r"=(?:(?<a>[a-z])|-(?<a>[0-9])(?<b>\?)|!)*")]
        Last { a: Option<char>, b: Option<char> },
    }
    let texts = ["it's", "a \"b\"", "", "AB", "ab"].map(|é| Ok(Token::Text { é }));
    assert_eq!(Vec::from_iter(Token::lexer(r#""it's" 'a "b"' `` <AB B> AB> <[ab]ab>"#)), texts);
    let lasts = [(Some('1'), Some('?')), (Some('y'), Some('?')), (None, None)];
    let lasts = lasts.map(|(a, b)| Ok(Token::Last { a, b }));
    assert_eq!(Vec::from_iter(Token::lexer("=x-1?! =-1?y =!")), lasts);
}

#[test]
fn the_words_of_options_may_still_name_callbacks() {
    fn radix(base: u32) -> impl Fn(&mut Lexer<Old>) -> Option<u32> {
        move |lex| u32::from_str_radix(lex.slice(), base).ok()
    }
    fn separator(_: &mut Lexer<Old>) -> u32 {
        0
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Old {
        #[regex("[0-9a-f]+", radix(16))]
        #[token(",", separator)]
        Value(u32),
    }
    assert_eq!(Vec::from_iter(Old::lexer("ff,")), [Ok(Old::Value(255)), Ok(Old::Value(0))]);
}
