use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Names {
    #[token("a", after = Nmae)]
    Name,
    #[token("b", not_after = [])]
    Nothing,
    #[token("c", after = "Name")]
    Quoted,
    #[token("d", after = Name, after = Quoted)]
    Twice,
    #[token("e")]
    #[lexer(trivia = true)]
    Valued,
    #[lexer(other(after = Name))]
    Text,
    #[regex("(?<=ab)f")]
    Long,
    #[regex("(?<!a?)g")]
    Optional,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Bytes {
    #[regex("(?<=é)a")]
    TwoBytes,
}

#[derive(Lexer)]
#[lexer(skip("", after = Word))]
enum Endless {
    #[regex("[a-z]+")]
    Word,
    #[regex("!?", not_after = Word)]
    Itself,
}

#[derive(Lexer)]
enum InTurn {
    #[token("a")]
    Start,
    #[regex("b?", after = [Start, Pong])]
    Ping,
    #[regex("c?", after = Ping)]
    Pong,
    #[regex("d?", after = Start, until = "!")]
    Closed,
}

#[derive(Lexer)]
enum Tie {
    #[token(".")]
    Dot,
    #[regex("[a-z]", after = Dot)]
    Field,
    #[regex("[a-f]", not_after = Field)]
    Digit,
}

fn main() {}
