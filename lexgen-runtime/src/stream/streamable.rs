//! Which token types a stream can give.

use crate::generated::bounds::Rebind;
use crate::lexer::lexicon::Lexicon;

/// A token type that a [`Stream`](super::Stream) can give.
///
/// The derive provides it, unless the extras borrow from the source, or the enum ties the source's
/// lifetime to a bound or has a second lifetime beside it. Payloads and errors may borrow.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::{Stream, StreamError, Streamable};
///
/// fn count<T: Streamable<Extras: Default>>(reader: impl std::io::Read) -> Result<usize, StreamError> {
///     let (mut stream, mut count) = (Stream::<T, _>::new(reader), 0);
///     while let Some(item) = stream.next() {
///         count += usize::from(item?.is_ok());
///     }
///     Ok(count)
/// }
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// assert_eq!(count::<Token>("a b".as_bytes())?, 2);
/// # Ok::<(), lexgen_runtime::StreamError>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "a `Stream` cannot give tokens of type `{Self}`",
    note = "the type needs `#[derive(Lexer)]`, and extras that do not borrow from the source",
    note = "hold a `String` or spans in the extras, or give them a lifetime of their own with `#[lexer(lifetime = none)]`"
)]
pub trait Streamable: for<'s> Lend<'s> {}

#[diagnostic::do_not_recommend]
impl<T: for<'s> Lend<'s>> Streamable for T {}

/// The token type `T`, with its payloads borrowed for `'s`: `Token<'s>` for `Token<'_>`.
pub(super) type Lent<'s, T> = <T as Lend<'s>>::Lent;

/// Names the tokens that a stream lends for `'s`, for code that is generic over token types.
///
/// `T: for<'s> Lend<'s, Lent: Debug>` says that they can be printed.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::{Lend, Stream};
///
/// fn first<T: for<'s> Lend<'s, Lent: std::fmt::Debug>>(mut stream: Stream<T, &[u8]>) -> Option<String> {
///     Some(format!("{:?}", stream.next()?.ok()?.ok()?))
/// }
///
/// #[derive(Lexer, Debug)]
/// #[lexer(skip " ")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// assert_eq!(first::<Token>(Stream::new(b"a b")).unwrap(), r#"Word("a")"#);
/// ```
pub trait Lend<'s>: Lexicon<'static> + Rebind<'s> {
    /// `Token<'s>` for `Token<'static>`, and the type itself if it has no lifetime.
    type Lent: Lexicon<
            's,
            Source = Self::Source,
            Extras = Self::Extras,
            __Modes = Self::__Modes,
            __Guard = Self::__Guard,
        >;
}

impl<'s, T: Lexicon<'static> + Rebind<'s>> Lend<'s> for T
where
    T::Token: Lexicon<
            's,
            Source = T::Source,
            Extras = T::Extras,
            __Modes = T::__Modes,
            __Guard = T::__Guard,
        >,
{
    type Lent = T::Token;
}
