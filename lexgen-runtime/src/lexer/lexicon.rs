//! The trait that the derive implements.

use core::fmt::Debug;

use super::layers::{Layers, Outside};
use super::lexer::Lexer;
use super::modes::Modes;
use super::source::Source;
use crate::dfa::guard::Failures;

/// A token type, with the rules that find its tokens in a source that lives for `'s`.
///
/// Only `#[derive(Lexer)]` implements it.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::Lexicon;
///
/// fn errors<'s, T: Lexicon<'s, Source = str, Extras: Default>>(text: &'s str) -> usize {
///     T::lexer(text).filter(Result::is_err).count()
/// }
///
/// #[derive(Lexer)]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// assert_eq!(errors::<Token>("a?b!"), 2);
/// ```
pub trait Lexicon<'s>: Sized {
    /// What is read: `str`, or `[u8]` under `#[lexer(utf8 = false)]`.
    type Source: Source + ?Sized;

    /// The state that callbacks share: `()`, or the type in `#[lexer(extras = T)]`.
    type Extras;

    /// What stands for text that is no token: `()`, or the type in `#[lexer(error = T)]`.
    type Error: Default + Clone + PartialEq + Debug + 's;

    #[doc(hidden)]
    type __Modes: Modes;

    #[doc(hidden)]
    type __Guard: Failures;

    /// The tables, and what the rules say beside their patterns.
    #[doc(hidden)]
    fn __grammar() -> &'static <Outside as Layers>::Grammar;

    /// What only messages need. It stands apart so that the linker can drop it.
    #[doc(hidden)]
    fn __names() -> &'static <Outside as Layers>::Names;

    /// Reads the next token, as `lexer.next()` does.
    #[inline]
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>> {
        Self::__lex::<0>(lexer)
    }

    /// The compiler inlines a function this large only if it has one caller. So each layer's loop
    /// calls a copy of its own.
    #[doc(hidden)]
    fn __lex<const COPY: u8>(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

    /// What must be given before the lexeme at `start` turns into an error, if anything must.
    #[doc(hidden)]
    #[inline(always)]
    fn __before_error(
        _: &mut Lexer<'s, Self>,
        _start: usize,
    ) -> Option<Option<Result<Self, Self::Error>>> {
        None
    }

    /// The error for the lexeme that began at `start`, where no callback gave one. `None` leaves
    /// the lexeme undecided.
    #[doc(hidden)]
    #[inline]
    fn __error(_: &mut Lexer<'s, Self>, _start: usize) -> Option<Self::Error> {
        Some(Self::Error::default())
    }

    /// A lexer at the start of `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer at the start of `source`, whose callbacks start with `extras`.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Lexer<'s, Self> {
        Lexer::with_extras(source, extras)
    }
}
