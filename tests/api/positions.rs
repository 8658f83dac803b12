//! Locations, peeking and checkpoints.

use lexgen_runtime::{Checkpoint, Lexer, Location};

use crate::support::Rng;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
enum Character {
    #[regex("(?s).")]
    Any,
}

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = usize, modes(Code, Text), skip r"\s+")]
enum Token {
    #[regex("[a-z]+", |lex| lex.extras += 1)]
    Name,
    #[token("<", then = push(Text))]
    Open,
    #[regex("[^>]+", mode = Text)]
    Letters,
    #[token(">", mode = Text, then = pop)]
    Close,
}

fn locations(text: &str) -> String {
    let mut lex = Character::lexer(text);
    let all = std::iter::from_fn(|| lex.next().map(|_| lex.location().to_string()));
    all.collect::<Vec<_>>().join(" ")
}

#[test]
fn lf_crlf_and_cr_each_end_one_line() {
    assert_eq!(locations("a\nb\r\nc\rd\n\re"), "1:1 1:2 2:1 2:2 2:2 3:1 3:2 4:1 4:2 5:1 6:1");
}

#[test]
fn the_end_of_a_text_may_follow_a_cr() {
    let mut lex = Character::lexer("a\r");
    assert_eq!(lex.by_ref().count(), 2);
    assert_eq!(lex.location(), Location { line: 2, column: 1 });
}

#[test]
fn columns_are_characters_and_only_a_leading_byte_order_mark_takes_none() {
    assert_eq!(locations("\u{FEFF}é🦀\u{FEFF}\ta"), "1:1 1:1 1:2 1:3 1:4 1:5");
}

#[test]
fn the_columns_of_a_byte_lexer_are_bytes() {
    #[derive(Lexer)]
    #[lexer(utf8 = false, skip b"[\x80-\xFF\n]")]
    enum Bytes {
        #[token("a")]
        A,
    }
    let mut lex = Bytes::lexer(b"\n\xC3\xA9\x80a");
    lex.next();
    assert_eq!(lex.location(), Location { line: 2, column: 4 });
}

#[test]
fn a_location_is_the_same_from_whichever_place_it_is_counted() {
    let mut rng = Rng::new(1);
    let pieces = ["\n", "\r", "\r\n", "\u{FEFF}", "é", "a", &"ж".repeat(150)];
    let text: String =
        ["\u{FEFF}"].into_iter().chain((0..150).map(|_| rng.pick(&pieces))).collect();

    let (mut lex, mut places) = (Character::lexer(&text), Vec::new());
    while lex.next().is_some() {
        let before = text[..lex.span().start].strip_prefix('\u{FEFF}').unwrap_or_default();
        let before =
            if lex.slice() == "\n" { before.strip_suffix('\r').unwrap_or(before) } else { before };
        let before = before.replace("\r\n", "\n").replace('\r', "\n");
        let (line, last) = before.split('\n').enumerate().last().unwrap();
        places.push((
            lex.checkpoint(),
            Location { line: line + 1, column: last.chars().count() + 1 },
        ));
    }
    let mut index = 0;
    for _ in 0..20_000 {
        let reach = [3, 40, places.len()][rng.below(3)];
        index = (index + places.len() + rng.below(2 * reach) - reach) % places.len();
        lex.rewind(places[index].0);
        assert_eq!(lex.location(), places[index].1, "at {:?}", lex.span());
    }
}

/// Counting each column from the start of the line would take 10¹¹ steps.
#[test]
fn a_parser_that_backtracks_on_one_long_line_can_ask_at_every_token() {
    let text = "a ".repeat(300_000);
    let mut lex = Token::lexer(&text);
    for index in 0..299_999 {
        let checkpoint = lex.checkpoint();
        lex.nth(1);
        assert_eq!(lex.location().column, 2 * index + 3);
        lex.rewind(checkpoint);
        lex.next();
    }
}

#[test]
fn peeking_leaves_the_lexeme_the_mode_and_the_extras_alone() {
    let mut lex = Token::lexer("a b<");
    lex.next();
    assert_eq!(lex.peek(), Some((Ok(Token::Name), 2..3)));
    assert_eq!((lex.slice(), lex.extras), ("a", 1));
    lex.next();
    assert_eq!(lex.peek(), Some((Ok(Token::Open), 3..4)));
    assert_eq!(lex.mode(), TokenMode::Code);
    lex.next();
    assert_eq!(lex.peek(), Some((Err(()), 4..4)));
    assert_eq!((lex.next(), lex.peek()), (Some(Err(())), None));
}

#[test]
fn rewinding_restores_the_lexeme_the_modes_and_the_extras_any_number_of_times() {
    let mut lex = Token::lexer("a\n<b> c");
    lex.nth(1);
    let checkpoint = lex.checkpoint();
    assert_eq!(format!("{checkpoint:?}"), "Checkpoint { span: 2..3, .. }");
    for _ in 0..2 {
        let rest: Vec<_> = lex.by_ref().flatten().collect();
        assert_eq!((rest, lex.extras), (vec![Token::Letters, Token::Close, Token::Name], 2));
        lex.rewind(checkpoint);
        assert_eq!((lex.slice(), lex.mode(), lex.extras), ("<", TokenMode::Text, 1));
        assert_eq!(lex.location().to_string(), "2:1");
    }
}

const _: () = {
    const fn is_shareable<T: Send + Sync + Unpin + std::panic::UnwindSafe>() {}
    is_shareable::<Lexer<Token>>();
    is_shareable::<Checkpoint<Token>>();
};

#[test]
fn any_offset_has_the_location_of_its_character_in_whatever_order_they_are_asked() {
    let mut rng = Rng::new(5);
    for _ in 0..100 {
        let pieces = ["a", "é", "🦀", "\n", "\r", "\r\n", "\u{FEFF}"];
        let text: String = (0..rng.below(30)).map(|_| rng.pick(&pieces)).collect();
        let (mut lex, mut expected) = (Character::lexer(&text), Vec::new());
        while lex.next().is_some() {
            expected.resize(lex.span().end, lex.location());
        }
        expected.push(lex.location());
        for _ in 0..40 {
            let offset = rng.below(text.len() + 1);
            assert_eq!(lex.location_at(offset), expected[offset], "{offset} in {text:?}");
        }
    }
}

#[test]
#[should_panic = "offset 3 is past the end"]
fn an_offset_past_the_end_has_no_location() {
    Character::lexer("ab").location_at(3);
}
