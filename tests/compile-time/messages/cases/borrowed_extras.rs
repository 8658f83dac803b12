use lexgen_runtime::{Lexer, Stream};

#[derive(Lexer)]
#[lexer(extras = Vec<&str>)]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
}

fn main() {
    Stream::<Token, _>::new(std::io::empty());
}
