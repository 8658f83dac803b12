use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Twice {
    #[lexer(other)]
    Text,
    #[lexer(other)]
    More,
    #[lexer(end)]
    End,
    #[lexer(end)]
    Finish,
}

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum InOneMode {
    #[lexer(other(mode = *))]
    Any,
    #[lexer(other(mode = Text))]
    Text,
    #[token("a", mode = * - [Code, Text])]
    Nowhere,
    #[token("b", mode = * - Txet)]
    Misspelt,
    #[token("c", then = [])]
    NoChange,
    #[regex("d*", then = pop)]
    Empty,
}

#[derive(Lexer)]
#[lexer(recover = true, other)]
enum Options {
    #[lexer(other("[a-z]+"))]
    Pattern,
    #[lexer(other(priority = 3))]
    Priority,
    #[lexer(end(then = pop))]
    Change,
    #[lexer(end = true)]
    Value,
    #[lexer(recover)]
    Misplaced,
}

#[derive(Lexer)]
enum Shapes {
    #[lexer(other)]
    Text(String),
    #[lexer(end)]
    End { offset: usize },
}

fn main() {}
