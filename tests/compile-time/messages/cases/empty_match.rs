use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip " *")]
enum Token {
    #[regex("[a-z]*")]
    Word,
    #[token("")]
    Nothing,
    #[regex("$")]
    End,
    #[regex("(?=;)")]
    Before,
    #[regex("[0-9]+|")]
    Number,
    #[regex(r"\<\<")]
    Shift,
}

fn main() {}
