//! The trait that the derive implements.

use core::fmt::Debug;

use crate::diagnose::Glossary;
use crate::lexer::Lexer;
use crate::modes::Modes;
use crate::source::Source;
use crate::table::{Guard, Tables};

/// A token type, with the rules that find its tokens in a source that lives for `'s`.
///
/// Only `#[derive(Lexer)]` implements it.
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
    type __Guard: Guard;

    #[doc(hidden)]
    const __TABLES: &'static Tables;

    #[doc(hidden)]
    const __GLOSSARY: &'static Glossary = &Glossary::EMPTY;

    /// Reads the next token, as `lexer.next()` does.
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

    /// The error for the current lexeme, where no callback gave one.
    #[doc(hidden)]
    #[inline]
    fn __error(_: &mut Lexer<'s, Self>) -> Self::Error {
        Self::Error::default()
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
