//! Kinds: tokens without their payloads.
//!
//! An enum with no fields is its own kind. For any other, `#[lexer(kind = TokenKind)]` declares one.
//! That has the same variants, docs and visibility. It is `Copy`, `Ord`, `Hash`, `Debug` and `Display`,
//! and `kind as u16` is its index.
//!
//! Since [`Kind::ALL`] lists every variant, rustc calls none of them dead code in an enum with no fields.
//! With `#[expect(dead_code)]` on it or on a variant, such an enum is not its own kind, and needs `kind`.
//!
//! ```
//! use lexgen_runtime::Lexer;
//! use lexgen_runtime::kind::Kind;
//!
//! #[derive(Lexer)]
//! #[lexer(kind = TokenKind)]
//! enum Token<'s> {
//!     #[token(")")]
//!     Close,
//!     #[regex("[a-z]+")]
//!     #[lexer(name = "a name")]
//!     Name(&'s str),
//! }
//!
//! assert_eq!(Token::Name("x").kind(), TokenKind::Name);
//! assert_eq!(TokenKind::ALL.iter().map(Kind::name).collect::<Vec<_>>(), ["`)`", "a name"]);
//! ```

/// A token without its payload. `#[derive(Lexer)]` implements it.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::kind::Kind;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// enum Token {
///     #[token(",")]
///     Comma,
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// assert_eq!(Token::from_index(Token::Word.index()), Some(Token::Word));
/// assert!(Token::ALL.iter().map(Kind::name).eq(["`,`", "Word"]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a kind of token",
    note = "if its variants have payloads, add `#[lexer(kind = TokenKind)]` to the enum and use `TokenKind`"
)]
pub trait Kind: Sized + 'static {
    /// Every kind, in the order of the enum's variants.
    const ALL: &'static [Self];

    /// The position in [`ALL`](Self::ALL), whatever the discriminant is.
    fn index(&self) -> usize;

    /// The kind at that position in [`ALL`](Self::ALL).
    fn from_index(index: usize) -> Option<Self>;

    /// What messages call it: the variant's `#[lexer(name = "..")]`; else its literal in
    /// backquotes, if its only rule is a `#[token]`; else the variant's name.
    fn name(&self) -> &'static str;

    /// Whether it is of no account to a parser, as a comment is: the variant has `#[lexer(trivia)]`,
    /// or is a layout's `blank`, or all its rules have the callback `skip`.
    #[inline]
    fn is_trivia(&self) -> bool {
        false
    }
}

/// A token that has a [`Kind`]. `#[derive(Lexer)]` implements it.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::kind::{HasKind, Kind};
///
/// fn unexpected(token: &impl HasKind) -> String {
///     format!("unexpected {}", token.kind().name())
/// }
///
/// #[derive(Lexer)]
/// #[lexer(kind = TokenKind)]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// assert_eq!(unexpected(&Token::Word("x")), "unexpected Word");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no kind",
    label = "this needs tokens without their payloads",
    note = "add `#[lexer(kind = TokenKind)]` to the enum, which declares its kinds under that name"
)]
pub trait HasKind {
    /// The enum named in `#[lexer(kind = ..)]`, or else this one.
    type Kind: Kind;

    /// This token without its payload.
    fn kind(&self) -> Self::Kind;
}
