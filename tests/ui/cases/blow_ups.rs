use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum States {
    #[token("if")]
    Innocent,
    #[regex("[ab]*a[ab]{30}")]
    Guilty,
}

#[derive(Lexer)]
enum Size {
    #[regex("((a{1000}){1000}){1000}")]
    Guilty,
}

#[derive(Lexer)]
#[lexer(max_states = 100)]
enum Lowered {
    #[regex("[ab]+", not = "[ab]*a[ab]{8}")]
    Filter,
}

fn main() {}
