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
