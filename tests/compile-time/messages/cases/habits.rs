#![forbid(deprecated)]

use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"\s+", skip r"//[^\n]*?", subpattern digits = "[:digit:]+")]
enum Warned {
    #[regex("=[:alpha:]+")]
    Word,
    #[regex("#(?&digits)")]
    #[regex("-a++b++")]
    Number,
    #[regex(r"\<=")]
    AtMost,
    #[token("select"i)]
    #[regex("from"i)]
    Keyword,
    #[regex("_[a-z]+", not = "_[[:vowel:]]")]
    #[lexer(allow(lazy_at_end))]
    Name,
}

#[derive(Lexer)]
#[lexer(skip r"//[^\n]*?", allow(lazy_at_end, posix_class))]
enum Allowed {
    #[regex("=[:alpha:]+")]
    Word,
    #[regex("-a++")]
    #[token("select"i)]
    #[regex(r"\<=")]
    #[token("=a", priority = 0)]
    #[lexer(allow(possessive_repeat, literal_suffix, escaped_angle, rule_never_wins))]
    Other,
    #[token("[:alpha:]++.*?")]
    Literal,
}

#[derive(Lexer)]
#[lexer(allow(lazy_end), allow = lazy_at_end)]
enum Misspelt {}

fn main() {}
