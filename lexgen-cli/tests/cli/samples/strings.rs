#[derive(Lexer)]
#[lexer(modes(Code, Text), skip " +")]
enum Token {
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u8),
    #[token("'", then = push(Text))]
    Open,
    #[regex("[a-z ]+", mode = Text)]
    Words,
    #[token("'", mode = Text, then = pop)]
    Close,
}
