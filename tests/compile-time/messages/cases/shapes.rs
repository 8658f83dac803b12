use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[regex(" +")]
enum Token {
    #[token("a")]
    Word(),
    #[token("b")]
    Named { text: u8 },
    #[token("c", |_| (1, 2))]
    Pair(u8, u8),
    #[regex("[0-9]+")]
    Number(u64),
    #[regex("[A-Z]+")]
    Owned(String),
    #[lexer(skip " ")]
    Space,
    Inside(#[token("d")] u8),
}

#[derive(Lexer)]
struct Struct;

#[derive(Lexer)]
union Union {
    byte: u8,
}

fn main() {}
