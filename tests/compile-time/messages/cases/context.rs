use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("a(?=b)c")]
    Middle,
    #[regex("(d(?!e))+")]
    Repeated,
    #[regex("f(?=g(?!h))")]
    Nested,
    #[regex("k+", and = "[k")]
    BadAnd,
    #[regex("l+", not = l)]
    NotAString,
    #[regex("o+", max_len = 0)]
    Zero,
    #[regex("p+", max_len = "3")]
    NotANumber,
    #[regex("q+", max_len = 3, max_len = 4)]
    Twice,
}

fn main() {}
