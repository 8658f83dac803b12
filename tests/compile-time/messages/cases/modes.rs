use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Declared {
    #[token("a", mode = Txet)]
    A,
    #[token("b", then = push(Comment))]
    B,
    #[token("c", then = Text)]
    C,
    #[token("d", mode = [])]
    D,
    #[token("e", then = pop(Text))]
    E,
}

#[derive(Lexer)]
#[lexer(mode_depth = 4)]
enum Undeclared {
    #[token("a", then = push(Text))]
    A,
    #[token("b", then = pop)]
    B,
}

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Unused {
    #[token("a", then = push(Text))]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Code, Code))]
enum Twice {
    #[token("a")]
    A,
}

fn main() {
    let _: DeclaredMode = Declared::lexer("").mode();
}
