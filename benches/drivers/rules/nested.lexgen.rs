#[derive(lexgen_runtime::Lexer)]
#[lexer(skip r"[ \t\r\n]+")]
enum Token {
    #[token("/*", until = r"\*/", nested)]
    Comment,
    #[regex("[0-9A-Za-z_]+")]
    Word,
    #[regex(r#""[^"\n]*""#)]
    String,
    #[regex(r"[!#-/:-@\[-^{-~]")]
    Mark,
}
