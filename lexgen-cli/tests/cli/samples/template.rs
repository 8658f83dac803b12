#[derive(Lexer, Debug)]
#[lexer(modes(Text, Tag, Rest), recover)]
pub(crate) enum Token {
    #[lexer(other)]
    Text,
    #[token("{{", then = push(Tag))]
    Open,
    #[token("@@", then = switch(Rest))]
    Stop,
    #[regex("[a-z]+", mode = Tag, not = "no")]
    Name,
    #[regex("'[a-z]*'", mode = Tag)]
    String,
    #[token("}}", mode = Tag, then = pop)]
    Close,
    #[lexer(other(mode = Rest))]
    Rest,
    #[lexer(end)]
    End,
}
