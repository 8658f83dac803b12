use lexgen_runtime::Lexer;

#[derive(Default)]
struct State {
    line: usize,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extra = State, eror = String, utf_8 = false, subpatern digit = "[0-9]")]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s [u8]),
    #[regex("[a-f]+")]
    Hex,
    #[regex("(?&digit)+")]
    Number,
    #[token(b"\xFF", newline)]
    Newline,
    #[regex("(")]
    Open,
}

fn newline<'s>(lex: &mut Lexer<'s, Token<'s>>) {
    lex.extras.line += 1;
}

fn main() {
    let mut lex = Token::lexer(b"a");
    assert_eq!(lex.next(), Some(Err(String::new())));
}
