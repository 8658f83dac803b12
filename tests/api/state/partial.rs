//! Partial input, piece after piece.

use lexgen_runtime::Lexer;

use super::Token;

#[test]
fn with_its_state_carried_over_a_text_may_be_cut_anywhere() {
    let text = "#if a#b \"c d\"\u{FEFF}e\n#end";
    let whole: Vec<_> = Token::lexer(text).collect();
    for (cut, _) in text.char_indices() {
        let mut first = Lexer::<Token>::new_partial(&text[..cut]);
        let mut tokens: Vec<_> = first.by_ref().collect();
        let mut rest = Token::lexer(&text[first.span().start..]);
        rest.resume(0, &first.save_state());
        tokens.extend(rest);
        assert_eq!(tokens, whole, "cut at {cut}");
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Outer, Inner), error((), |lex| _ = lex.ahead(2)))]
enum Asking {
    #[token("a", |lex| _ = lex.ahead(2))]
    Ahead,
    #[token("b", |lex| { lex.push_mode(AskingMode::Inner); lex.bump(2) })]
    Bump,
    #[token("r", |lex| lex.remainder().contains('.'))]
    Remainder,
    #[token("p", |lex| _ = lex.peek())]
    Peek,
    #[token("n", |lex| _ = lex.next())]
    Next,
    #[token(".", mode = [Outer, Inner])]
    Dot,
}

#[test]
fn a_lexeme_is_undecided_while_its_callback_lacks_text() {
    for text in [".a..", ".b..", ".r?.", ".p.", ".n.", ".?..", ".pn."] {
        let mut lex = Lexer::<Asking>::new_partial(&text[..text.len() - 1]);
        assert_eq!(lex.next(), Some(Ok(Asking::Dot)));
        assert_eq!((lex.next(), lex.span(), lex.mode()), (None, 1..1, AskingMode::Outer), "{text}");
        assert_eq!((lex.diagnose(), lex.next()), (None, None));
        assert_eq!(Lexer::<Asking>::new_partial(text).nth(1), Asking::lexer(text).nth(1), "{text}");
    }
}

#[test]
#[should_panic = "pass the end"]
fn outside_a_callback_a_bump_past_the_end_still_panics() {
    Lexer::<Asking>::new_partial(".").bump(2);
}

#[test]
#[should_panic = "pass the end"]
fn it_panics_also_once_a_callback_has_run() {
    let mut lex = Lexer::<Asking>::new_partial("a..");
    lex.next();
    lex.bump(3);
}

#[test]
fn a_rewind_leaves_a_lexer_as_partial_or_as_whole_as_it_was() {
    let text = "name";
    let [mut partial, mut whole] = [Lexer::<Token>::new_partial(text), Token::lexer(text)];
    let checkpoints = (partial.checkpoint(), whole.checkpoint());
    whole.rewind(checkpoints.0);
    partial.rewind(checkpoints.1);
    assert_eq!((partial.next(), whole.next()), (None, Some(Ok(Token::Name))));
}
