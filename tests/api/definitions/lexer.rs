//! The methods of a lexer.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen_runtime::{Lexer, Lexicon, Source, SpannedIter};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +", extras = u8)]
enum Outer {
    #[regex(r"\p{L}+", |lex| lex.extras += 1)]
    Word,
    #[token("\"")]
    Quote,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = u32)]
enum Inner<'s> {
    #[regex("[^\"]+")]
    Text(&'s str),
    #[token("\"")]
    Quote,
}

#[test]
fn span_slice_and_remainder_follow_the_lexeme() {
    let mut lex = Outer::lexer("é  b ");
    assert_eq!((lex.span(), lex.slice(), lex.remainder()), (0..0, "", "é  b "));
    lex.next();
    assert_eq!((lex.span(), lex.slice(), lex.remainder()), (0..2, "é", "  b "));
    lex.next();
    assert_eq!((lex.span(), lex.slice(), lex.source()), (4..5, "b", "é  b "));
    assert_eq!((lex.next(), lex.next()), (None, None));
    assert_eq!((lex.span(), lex.remainder(), lex.extras), (6..6, "", 2));
}

#[test]
fn a_bad_bump_panics_and_leaves_the_lexer_as_it_was() {
    for (n, problem) in [(1, "inside a character"), (3, "the end"), (usize::MAX, "the end")] {
        let mut lex = Outer::lexer(".é");
        lex.next();
        let panic = catch_unwind(AssertUnwindSafe(|| lex.bump(n))).unwrap_err();
        assert!(panic.downcast_ref::<String>().unwrap().contains(problem));
        assert_eq!((lex.span(), lex.next()), (0..1, Some(Ok(Outer::Word))));
    }
}

#[test]
fn a_bump_may_reach_the_very_end() {
    let mut lex = Outer::lexer(".é");
    lex.next();
    lex.bump(0);
    lex.bump(2);
    assert_eq!((lex.slice(), lex.next()), (".é", None));
}

#[test]
fn every_morph_keeps_the_place() {
    let mut outer = Outer::lexer_with_extras("a \" b\"c", 4);
    outer.nth(1);
    let inners: [(Lexer<Inner>, u32); 4] = [
        (outer.clone().morph(), 5),
        (outer.clone().morph_with_extras(9), 9),
        (outer.clone().morph_map_extras(|words| u32::from(words) * 2), 10),
        (outer.clone().morph_default_extras(), 0),
    ];
    for (mut inner, extras) in inners {
        assert_eq!((inner.span(), inner.extras), (2..3, extras));
        assert_eq!(inner.next(), Some(Ok(Inner::Text(" b"))));
        assert_eq!(inner.next(), Some(Ok(Inner::Quote)));
        assert_eq!(inner.morph_default_extras().next(), Some(Ok(Outer::Word)));
    }
}

#[test]
fn a_callback_may_hand_over_to_another_lexer_and_back() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = u32)]
    enum Token<'s> {
        #[token("\"", string)]
        String(&'s str),
    }
    fn string<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
        let mut inner = lex.clone().morph();
        let (Ok(Inner::Text(text)), Ok(Inner::Quote)) = (inner.next()?, inner.next()?) else {
            return None;
        };
        *lex = inner.morph();
        Some(text)
    }
    assert_eq!(crate::definitions::tokens::<Token>(r#""a""b""#), ["a", "b"].map(Token::String));
}

#[test]
fn a_partial_lexer_holds_back_what_more_text_could_change() {
    for (text, count, rest) in
        [("a b", 1, 2), ("a.", 1, 1), ("a..", 1, 1), ("a...", 2, 4), ("\"", 1, 1), ("\" ", 1, 1)]
    {
        let mut lex = Lexer::<Outer>::new_partial(text);
        assert_eq!((lex.by_ref().count(), lex.span()), (count, rest..rest), "{text:?}");
    }
}

#[test]
fn a_lexer_stays_partial_when_it_morphs() {
    let mut inner = Lexer::<Outer>::partial_with_extras("a", 3).morph::<Inner>();
    assert_eq!((inner.next(), inner.extras), (None, 3));
}

#[test]
fn a_spanned_iterator_clones_and_reaches_its_lexer() {
    let mut spanned: SpannedIter<Outer> = Outer::lexer("a..").spanned();
    assert_eq!(spanned.next(), Some((Ok(Outer::Word), 0..1)));
    let copy = spanned.clone();
    spanned.bump(1);
    assert_eq!((spanned.slice(), spanned.extras), ("a.", 1));
    assert_eq!((spanned.count(), copy.count()), (1, 2));
}

#[test]
fn debug_shows_the_lexeme_and_the_extras() {
    let mut lex = Outer::lexer("ab.");
    lex.next();
    assert_eq!(format!("{lex:?}"), r#"Lexer { span: 0..2, slice: "ab", extras: 1, .. }"#);
}

#[test]
fn extras_need_no_default_and_may_be_borrowed() {
    #[derive(Lexer)]
    #[lexer(extras = &'s mut Vec<&'static str>)]
    enum Token {
        #[token("a", |lex| lex.extras.push("a"))]
        A,
    }
    let mut seen = Vec::new();
    assert_eq!(Token::lexer_with_extras("aa", &mut seen).count(), 2);
    assert_eq!(seen, ["a", "a"]);
}

#[test]
fn generic_code_reads_any_source() {
    fn first<'s, T: Lexicon<'s, Extras: Default>>(
        source: &'s T::Source,
    ) -> (<T::Source as Source>::Slice<'s>, usize) {
        let mut lex = T::lexer(source);
        lex.next();
        (lex.slice(), source.len())
    }
    assert_eq!(first::<Outer>("ab c"), ("ab", 4));
    assert_eq!(("é".find_boundary(1), "ab".read::<&[u8; 2]>(0)), (2, Some(b"ab")));
}
