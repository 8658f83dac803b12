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

// No keyword is to blame.
#[derive(Lexer)]
#[lexer(max_states = 20)]
enum Keywords {
    #[token("alpha")]
    Alpha,
    #[token("bravo")]
    Bravo,
    #[token("charlie")]
    Charlie,
    #[token("delta")]
    Delta,
    #[token("echo")]
    Echo,
    #[token("foxtrot")]
    Foxtrot,
}

fn main() {}
