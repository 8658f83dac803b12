#[derive(lexgen_runtime::Lexer)]
#[lexer(modes(Text, Code), skip(" +", mode = Code))]
enum Token {
    #[lexer(other)]
    Text,
    #[token("{#", until = r"#\}")]
    Comment,
    #[regex(r"\{[{%]", then = switch(Code))]
    Open,
    #[regex(r"[}%]\}", mode = Code, then = switch(Text))]
    Close,
    #[regex("[a-z_]+", mode = Code)]
    Name,
    #[regex("[0-9]+", mode = Code)]
    Number,
    #[regex(r#""[^"]*""#, mode = Code)]
    String,
    #[regex("[.|(),]", mode = Code)]
    Mark,
}
