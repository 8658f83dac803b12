//! What a callback can make of its lexeme.

use super::lexer::Lexer;
use super::lexicon::Lexicon;

/// Returned by a callback to drop the lexeme.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::Skip;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(extras = usize)]
/// enum Token {
///     #[token("\n", |lex| { lex.extras += 1; Skip })]
///     Newline,
/// }
///
/// let mut lex = Token::lexer("\n\n");
/// assert_eq!((lex.next(), lex.extras), (None, 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that decides whether the lexeme is a token.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::Filter;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// enum Token {
///     #[regex(" +", |lex| match lex.slice().len() { 1 => Filter::Skip, n => Filter::Emit(n) })]
///     Gap(usize),
/// }
///
/// assert_eq!(Token::lexer(" ").next(), None);
/// assert_eq!(Token::lexer("   ").next(), Some(Ok(Token::Gap(3))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Give the token, with this payload.
    Emit(T),
    /// Drop the lexeme.
    Skip,
}

/// Like [`Filter`], for a callback that can also fail.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::FilterResult;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[0-9]+", nonzero)]
///     Count(u8),
/// }
///
/// fn nonzero(lex: &mut Lexer<Token>) -> FilterResult<u8, ()> {
///     match lex.slice().parse() {
///         Ok(0) => FilterResult::Skip,
///         Ok(count) => FilterResult::Emit(count),
///         Err(_) => FilterResult::Error(()),
///     }
/// }
///
/// assert!(Token::lexer("0 7 300").eq([Ok(Token::Count(7)), Err(())]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Give the token, with this payload.
    Emit(T),
    /// Drop the lexeme.
    Skip,
    /// Give this error.
    Error(E),
}

/// A callback that drops its lexeme: `#[regex(" +", lexgen_runtime::skip)]`.
#[inline]
pub fn skip<'s, T: Lexicon<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}

/// What becomes of a lexeme. An error of `None` stands for the lexer's own.
pub(crate) type Outcome<'s, T> = FilterResult<T, Option<<T as Lexicon<'s>>::Error>>;
