//! A lexer that uses much of the runtime, for targets without an operating system.

#![no_std]

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::{LiveTokens, Tokens};

#[derive(Lexer)]
#[lexer(kind = Kind, modes(Code, Text), recover, skip r"\s+", skip("/\\*", until = r"\*/"))]
pub enum Token<'s> {
    #[token("if")]
    #[token("else")]
    #[token("while")]
    Keyword,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*\b")]
    Name(&'s str),
    #[regex("(?<size>[0-9]+)px")]
    Length { size: u32 },
    #[regex("0x[0-9a-f]+", |lex| u8::from_str_radix(&lex.slice()[2..], 16).ok())]
    Byte(u8),
    #[token("'", then = push(Text))]
    #[token("'", mode = Text, then = pop)]
    Quote,
    #[lexer(other(mode = Text))]
    Text,
}

#[unsafe(no_mangle)]
pub fn count_lines(text: &str) -> usize {
    let (tokens, mut lex) = (Tokens::new(Token::lexer(text)), Token::lexer(text));
    LiveTokens::new(lex.clone()).relex(lex.clone(), 0..0, 0);
    tokens.seek(&mut lex, tokens.len() / 2);
    lex.find(Result::is_err);
    lex.diagnose().map_or(lex.location_at(text.len()), |error| error.location()).line
}

/// To load and store atomics is enough for threads to share a lexer.
#[cfg(target_pointer_width = "32")]
pub fn share<'s>(lex: &'s Lexer<'s, Token<'s>>) -> &'s dyn Sync {
    lex
}
