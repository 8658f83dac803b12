//! What a lexer keeps, and what it starts afresh, when another token type takes over.

use lexgen_runtime::stream::Feed;
use lexgen_runtime::{Lexer, Stream};

use crate::support::Rng;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Inner))]
enum Outer {
    #[token("(", then = push(Inner))]
    Open,
    #[lexer(end)]
    End,
}

#[derive(Lexer, Debug, PartialEq)]
enum Digit {
    #[regex("[0-9]")]
    Digit,
    #[lexer(end)]
    End,
}

#[test]
fn each_token_type_has_its_own_end() {
    let rest = |digits: &mut Lexer<Digit>| digits.collect::<Vec<_>>();
    // The first has given its `End`, and the second has only told of its open mode.
    for (text, taken, owed) in [("", 1, vec![]), ("(", 2, vec![Ok(Outer::End)])] {
        let mut lex = Outer::lexer(text);
        assert_eq!(lex.by_ref().take(taken).count(), taken);
        assert_eq!(rest(&mut lex.clone().morph()), [Ok(Digit::End)]);
        assert_eq!(lex.delegate((), rest), [Ok(Digit::End)]);
        assert_eq!(lex.collect::<Vec<_>>(), owed);
    }
    let mut lex = Outer::lexer("(");
    lex.next();
    lex.delegate((), rest);
    assert_eq!(lex.collect::<Vec<_>>(), [Err(()), Ok(Outer::End)]);
}

/// It has much that a lexer may have, but no callback of its own.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Code, Text), skip " +", recover)]
enum Lent {
    #[regex(r"[0-9]+(?:\.[0-9]+)?|é+\b|(?m)^#|x(?=yz)")]
    Plain,
    #[token("/*", until = r"\*/", nested)]
    Comment,
    #[token("'", then = push(Text))]
    #[token("'", mode = Text, then = pop)]
    Quote,
    #[lexer(other(mode = Text))]
    Chars,
    #[lexer(end)]
    End,
}

#[derive(Lexer, Debug, PartialEq)]
enum Lending {
    #[regex("(?s).", |lex| lex.delegate((), |lent: &mut Lexer<Lent>| lent.take(3).collect::<Vec<_>>()))]
    Three(Vec<Result<Lent, ()>>),
}

#[test]
fn a_lexer_that_a_callback_lends_waits_for_its_text_as_the_callback_would() {
    let pieces = ["1", "23.", " ", "é", "\n#", "xy", "z", "/*", "*/", "'", &"4".repeat(40)];
    let mut rng = Rng::new(1);
    for _ in 0..200 {
        let text: String = (0..20).map(|_| rng.pick(&pieces)).collect();
        let expected: Vec<_> = Lending::lexer(&text).collect();

        let mut stream = Stream::<Lending, _>::new(text.as_bytes()).with_buffer_size(16);
        let mut streamed = Vec::new();
        while let Some(item) = stream.next() {
            streamed.push(item.unwrap());
        }
        assert_eq!(streamed, expected, "{text:?}");

        let (mut feed, mut fed) = (Feed::<Lending>::new(), Vec::new());
        for piece in text.as_bytes().chunks(1 + rng.below(9)).map(Some).chain([None]) {
            match piece {
                Some(bytes) => feed.push(bytes),
                None => feed.finish(),
            }
            while let Some(item) = feed.next() {
                fed.push(item.unwrap());
            }
        }
        assert_eq!(fed, expected, "{text:?}");

        let cut = text.floor_char_boundary(rng.below(text.len()));
        let early: Vec<_> = Lexer::<Lending>::new_partial(&text[..cut]).collect();
        assert!(expected.starts_with(&early), "{text:?} up to {cut}");
    }
}
