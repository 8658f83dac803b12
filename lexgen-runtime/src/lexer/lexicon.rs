//! The trait that the derive implements.

use core::fmt::Debug;

use super::glossary::Glossary;
use super::iterator::Lexer;
use super::modes::Modes;
use super::source::Source;
use crate::scan::guard::Guard;
use crate::scan::tables::Tables;

pub(crate) const FOR_ITERATORS: u8 = 0;
#[cfg(feature = "alloc")]
pub(crate) const FOR_BUFFERS: u8 = 1;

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
    type __Guard: Guard;

    #[doc(hidden)]
    const __TABLES: &'static Tables;

    #[doc(hidden)]
    const __GLOSSARY: &'static Glossary = &Glossary::EMPTY;

    /// For each action, what lanes put out: the variant for a token, 253 for a skip, and 254 if
    /// more must be done than that.
    #[doc(hidden)]
    const __OUTPUTS: &'static [u8] = &[];

    #[doc(hidden)]
    const __HAS_FAST_PATH: bool = true;

    /// Reads the next token, as `lexer.next()` does.
    #[inline]
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>> {
        Self::__lex::<FOR_ITERATORS>(lexer)
    }

    /// The compiler inlines a function this large only if it has one caller. So each layer's loop
    /// calls a copy of its own.
    #[doc(hidden)]
    fn __lex<const COPY: u8>(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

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

/// Implemented by the derive for the token type that borrows for `'static`.
pub trait Rebind<'s> {
    /// The same type, borrowing for `'s`.
    type Token;

    /// Whether lexing runs any of the user's code.
    const HAS_CALLBACKS: bool;

    /// The action that drops a lexeme and does nothing else.
    const SKIP: Option<u32>;
}

/// The bounds of [`Lexicon::Error`], with a message for a type that lacks them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a lexer's error",
    label = "must be `Default + Clone + PartialEq + Debug`",
    note = "derive those for your own type, with `#[default]` on the variant for text that matches no rule",
    note = "for another's type, such as `io::Error`, keep a part that has them, such as its `kind()` or `to_string()`, in an enum of your own, and implement `From` for that"
)]
pub trait ErrorType {}

#[diagnostic::do_not_recommend]
impl<E: Default + Clone + PartialEq + Debug> ErrorType for E {}

/// Implemented by the derive only so that the compiler checks the error type.
pub trait CheckError<'s> {
    /// The lexer's error.
    type Error: ErrorType;
}
