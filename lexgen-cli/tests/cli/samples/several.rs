#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Token {
    #[regex(b"[^ ]+", max_len = 2)]
    Bytes,
    #[token(" ")]
    Blank,
}

mod old {
    #[derive(Logos)]
    #[logos(skip "[ \n]")]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[token("if", priority = 1)]
        If,
        #[regex("//.*?", logos::skip)]
        Comment,
    }
}

#[cfg(unix)]
#[derive(Lexer)]
enum Broken {
    #[regex("[a-z")]
    Name,
    #[token("x", priorty = 3)]
    X,
}

#[cfg(not(unix))]
#[derive(Lexer)]
enum Broken {}

macro_rules! keywords {
    ($($name:ident),*) => {
        #[derive(Lexer)]
        enum Keyword { $(#[token("k")] $name),* }
    };
}
