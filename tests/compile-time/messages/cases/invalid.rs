use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(invalid = "a")]
#[lexer(invalid("b"))]
#[lexer(invalid("c", "no c", |_| ()))]
#[lexer(invalid("d*", "no d"))]
#[lexer(invalid("[e", "no e"))]
enum Invalid {
    #[token("z")]
    Z,
}

#[derive(Lexer)]
#[lexer(invalid("[0-9]", "no digits"))]
enum Tie {
    #[regex("[01]")]
    Bit,
}

#[derive(Lexer)]
#[lexer(default)]
#[lexer(default(priority = 3))]
enum Unknown {
    #[token("a", ignore(nothing))]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Code), default(mode = Cdoe))]
enum Misspelt {
    #[token("a")]
    A,
    #[token("b")]
    B,
}

#[derive(Lexer)]
#[lexer(default(ignore(case)), default(ignore(ascii_case)))]
enum Twice {
    #[token("a")]
    A,
}

fn main() {}
