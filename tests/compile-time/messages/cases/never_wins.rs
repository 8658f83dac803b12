#![deny(deprecated)]

use lexgen_runtime::Lexer;

#[derive(Lexer)]
pub enum Token {
    #[regex("[a-z]+", priority = 10)]
    Word,
    #[token("if")]
    If,
    #[token("0")]
    Zero,
    #[token("1")]
    One,
    #[regex("[01]")]
    Bit,
    #[regex("[A-Z]+", and = "[0-9]+")]
    Disjoint,
    #[regex("#+", not = ".*")]
    Emptied,
    #[regex("-^-")]
    Anchored,
    #[allow(deprecated)]
    #[token("else")]
    Silenced,
}

fn main() {}
