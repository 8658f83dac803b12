use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Patterns {
    #[regex("[a-z]+")]
    Word,
    #[regex("[0-9a-f]+")]
    Hex,
}

#[derive(Lexer)]
enum Literals {
    #[token("==")]
    Equal,
    #[token("==")]
    Same,
}

#[derive(Lexer)]
#[lexer(skip r"\s+")]
enum WithSkip {
    #[regex(r"\r?\n")]
    Newline,
}

#[derive(Lexer)]
enum OneVariant {
    #[regex("[0-7]+", |_| 8)]
    #[regex("[0-9]+", |_| 10)]
    Base(u8),
}

#[derive(Lexer)]
#[lexer(utf8 = false, modes(Code, Text))]
enum InAMode {
    #[regex(b"[\xF0-\xFF]", mode = [Code, Text])]
    High,
    #[regex(b"[\xFE\xFF]", mode = Text)]
    Mark,
}

fn main() {}
