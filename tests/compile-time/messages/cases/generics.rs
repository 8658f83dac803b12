use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Several<'a, 'b> {
    #[regex("a+")]
    A(&'a str),
    B(&'b str),
}

#[derive(Lexer)]
#[lexer(lifetime = 'text)]
enum Misnamed<'s> {
    #[regex("a+")]
    A(&'s str),
}

#[derive(Lexer)]
#[lexer(type U = u8)]
enum Unfixed<T> {
    A(T),
}

fn main() {}
