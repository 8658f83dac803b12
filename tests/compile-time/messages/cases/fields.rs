use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Groups<'s> {
    #[regex("a(?<value>[0-9]+)")]
    Slip { valeu: u8 },
    #[token("b")]
    NoGroups { text: &'s str },
    #[regex("c(?<unit>px)?")]
    Optional { unit: &'s str },
    #[regex("d(?<port>[0-9]+)")]
    #[regex("e")]
    NotInEveryRule { port: u16 },
    #[regex("f(?=(?<next>.))")]
    InLookahead { next: char },
    #[token("g", until = "g")]
    NearlyBody { bdy: &'s str },
    #[lexer(end)]
    NoPattern { at: usize },
}

struct Unit;

#[derive(Lexer)]
enum Types {
    #[regex("a(?<unit>px)")]
    NotFromStr { unit: Unit },
    #[regex("b(?<host>[0-9.]+)?")]
    NoOption { host: std::net::Ipv4Addr },
}

type Name = String;

fn letter(text: &str) -> Option<char> {
    text.chars().next()
}

#[derive(Lexer)]
enum Readings {
    #[regex("a(?<value>[0-9a-f]+)", radix = 16)]
    NoInteger { value: Name },
    #[regex("b(?<value>[0-9_]+)", separator = '_')]
    NoNumber { value: Name },
    #[regex("c(?<value>.)")]
    OtherType {
        #[lexer(with = letter)]
        value: u8,
    },
}

fn main() {}
