//! Tokens together with their spans.

use core::fmt;
use core::ops::{Deref, DerefMut};

use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;

/// The iterator of [`Lexer::spanned`]. It dereferences to its lexer.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut tokens = Token::lexer(" one two").spanned();
/// assert_eq!(tokens.next(), Some((Ok(Token::Word), 1..4)));
/// assert_eq!(tokens.slice(), "one");
/// ```
pub struct SpannedIter<'s, T: Lexicon<'s>>(Lexer<'s, T>);

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// An iterator that gives each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter(self)
    }

    /// An iterator that gives each token between its start and its end, as LALRPOP takes them.
    ///
    /// An error that must know its place can take it from `#[lexer(error(T, callback))]`.
    ///
    /// ```
    /// # use lexgen_runtime::Lexer;
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(skip " ", error(usize, |lex| lex.span().start))]
    /// enum Token {
    ///     #[regex("[a-z]+")]
    ///     Word,
    /// }
    ///
    /// let triples: Vec<_> = Token::lexer("ab ? cde").triples().collect();
    /// assert_eq!(triples, [Ok((0, Token::Word, 2)), Err(3), Ok((5, Token::Word, 8))]);
    /// ```
    #[inline]
    pub fn triples(self) -> impl Iterator<Item = Result<(usize, T, usize), T::Error>> {
        self.spanned().map(|(token, span)| token.map(|token| (span.start, token, span.end)))
    }
}

impl<'s, T: Lexicon<'s>> Iterator for SpannedIter<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.span()))
    }
}

impl<'s, T: Lexicon<'s>> Deref for SpannedIter<'s, T> {
    type Target = Lexer<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'s, T: Lexicon<'s>> DerefMut for SpannedIter<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for SpannedIter<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'s, T: Lexicon<'s, Extras: fmt::Debug>> fmt::Debug for SpannedIter<'s, T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("SpannedIter").field(&self.0).finish()
    }
}
