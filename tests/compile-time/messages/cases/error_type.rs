use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(error = std::io::Error)]
enum Token {
    #[token("a")]
    A,
}

fn main() {}
