use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(kind = "TokenKind", name = "token")]
enum Names {
    #[lexer(name = "")]
    Empty,
    #[lexer(name = "a\0b")]
    Nul,
    #[lexer(name = number)]
    Unquoted,
    #[lexer(name = "one", name = "two")]
    Twice,
    #[lexer(nmae = "slip", kind = Kinds)]
    Unknown,
    #[token("a", name = "a")]
    InRule,
}

#[derive(Lexer)]
#[lexer(kind = Itself)]
enum Itself {}

#[derive(Lexer)]
#[lexer(modes(Code), kind = ModalMode)]
enum Modal {
    #[token("a")]
    A,
}

// The kinds are still declared, so the mistake is the only error.
#[derive(Lexer)]
#[lexer(kind = BrokenKind)]
enum Broken {
    #[regex("(")]
    Open,
}

fn main() {
    let _: BrokenKind = Broken::Open.kind();
}
