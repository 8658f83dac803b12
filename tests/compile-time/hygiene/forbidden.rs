//! Under `forbid`, generated code may neither raise a lint nor allow one.

#![forbid(deprecated, unreachable_code, unreachable_patterns, unused_parens)]

use lexgen_runtime::Lexer;

/// Variants on their way out, of each shape.
#[derive(Lexer, Clone, Copy, Debug)]
#[lexer(kind = RetiringKind)]
pub enum Retiring<'s> {
    /// Plain.
    #[deprecated]
    #[token("a")]
    Plain,
    /// With the lexeme.
    #[deprecated]
    #[token("b")]
    Lexeme(&'s str),
    /// With a callback.
    #[deprecated]
    #[token("c", |_| 1)]
    Called(u8),
    /// Not written yet.
    #[token("d", |_| todo!())]
    Later(u8),
}

/// A whole lexer on its way out.
#[deprecated]
#[derive(Lexer)]
#[lexer(modes(Only))]
#[allow(missing_debug_implementations, missing_copy_implementations)]
pub enum Retired {
    /// Plain.
    #[token("a")]
    Plain,
}

/// What a variant expects is allowed in its callback and its kind.
#[derive(Lexer, Clone, Copy, Debug)]
#[lexer(kind = ExpectingKind)]
pub enum Expecting {
    /// Both its name and a name in its callback are in the wrong case.
    #[expect(nonstandard_style)]
    #[token("a", |Lex| Lex.span().is_empty())]
    lower,
}
