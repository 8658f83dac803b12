use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("a(?<hashes>#*)", until = r#""\k<hash>"#)]
    UnknownGroup,
    #[token("b", until = r"\k<tag>")]
    NoGroups,
    #[regex("c(?<tag>#+)", until = r"\k<tag>", nested)]
    NestedReference,
    #[token("d", until = r"\n|")]
    Empty,
    #[regex("e(?<tag>#*)", until = r"\k<tag>")]
    EmptyGroup,
    #[regex("f(?<tag>#+)", until = r"\k<tag>+")]
    InRepeat,
    #[regex("g(?<tag>[0-9]+)", until = r"[0-9]*\k<tag>")]
    Ambiguous,
    #[token("h", until = r"x(?=\s*;)")]
    FarLookahead,
    #[token("i", until = "x[^;]*;|y")]
    Overrun,
    #[regex("j(?<tag>#+)", until = r"\k<tag>{9}")]
    TooManyParts,
    #[token("k", until = "x{200}y+")]
    TooManyStates,
    #[token("l", until = "(")]
    Syntax,
    #[token("m", until = "x", nested = true)]
    NestedWithValue,
}

fn main() {}
