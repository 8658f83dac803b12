use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Here(tag)))]
enum Entries {
    #[regex("<[a-z]", then = push(Here))]
    NoGroup,
    #[token("[", then = switch(Here))]
    Literal,
    #[regex("!(?=(?<tag>[a-z]))", then = push(Here))]
    InLookahead,
    #[regex("=(?<tag>[a-z])", then = queue(Here))]
    NeverDequeued,
    #[lexer(other(mode = Here, then = push(Here)))]
    Text,
}

#[derive(Lexer)]
#[lexer(modes(Code, Here(tag)))]
enum References {
    #[regex("<(?<tag>[a-z]+)", then = push(Here))]
    Open,
    #[regex(r"\k<tag>")]
    InCode,
    #[regex(r"\k<word>", mode = Here)]
    OtherName,
    #[regex(r"(?<sign>[+-])\k<tag>", mode = Here)]
    Fields { sign: char },
    #[regex(r"=\k<tag>", mode = Here, until = ";")]
    Closed,
    #[regex(r".*\k<tag>", mode = Here)]
    Ambiguous,
    #[regex(r"(\k<tag>,)+", mode = Here)]
    Repeated,
    #[regex(r"\k<tag>(?= *;)", mode = Here)]
    LooksFar,
}

#[derive(Lexer)]
#[lexer(modes(Code, Here(one, two)))]
enum TwoGroups {
    #[token("a", mode = *)]
    A,
}

#[derive(Lexer)]
#[lexer(mode_text = 16)]
enum NoModes {
    #[token("a", then = dequeue)]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Code(tag)), mode_text = 100_000)]
enum TooMuch {
    #[token("a", then = queue)]
    A,
}

fn main() {}
