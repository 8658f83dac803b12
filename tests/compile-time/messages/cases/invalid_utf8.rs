use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[token(b"\xFF")]
    Literal,
    #[regex(b"[^a]")]
    ByteString,
    #[regex(r"a(?-u:\xC3)")]
    Flag,
}

fn main() {}
