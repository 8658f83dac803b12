#![deny(deprecated)]

use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
pub enum Token {
    #[token("#")]
    #[lexer(trivia)]
    Comment,
    #[token("'", then = switch(Text))]
    Quote,
    #[token("a")]
    Name,
    #[token("b", after = Comment)]
    AfterTrivia,
    #[token("c", after = Name, not_after = Name)]
    Contradiction,
    #[token("d", mode = Text, after = Name)]
    InAnotherMode,
    #[token("e", mode = Text, not_after = Quote)]
    AllRuledOut,
    #[token("f", after = OnlyAfterItself)]
    OnlyAfterItself,
    #[token("g", after = Comment)]
    #[lexer(allow(rule_never_wins))]
    Allowed,
}

fn main() {}
