//! What callbacks may return, and what each return means.

use crate::lexer::callback::{Filter, FilterResult, Outcome, Skip};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;

/// Calls a closure, whose parameter gets its type from here.
#[inline(always)]
pub fn call<'s, T: Lexicon<'s>, R>(
    lexer: &mut Lexer<'s, T>,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> R {
    callback(lexer)
}

/// What the callback of a variant with a payload `P` may return.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but the variant holds `{P}`",
    label = "returns `{Self}`",
    note = "return `{P}`, or an `Option`, `Result`, `Filter` or `FilterResult` of it"
)]
pub trait Payload<'s, T: Lexicon<'s>, P> {
    /// The error that it may hold, which is checked apart so as to get a message of its own.
    type Error;

    /// The outcome, where `variant` makes a token of a payload.
    fn outcome(self, variant: impl FnOnce(P) -> T) -> Outcome<'s, T>
    where
        Self::Error: IntoError<T::Error>;
}

/// The outcome for `variant`. It comes first, so that the payload's type guides the callback's.
#[inline(always)]
pub fn fill<'s, T: Lexicon<'s>, P, R>(variant: impl FnOnce(P) -> T, returned: R) -> Outcome<'s, T>
where
    R: Payload<'s, T, P>,
    R::Error: IntoError<T::Error>,
{
    returned.outcome(variant)
}

#[diagnostic::do_not_recommend]
impl<'s, T: Lexicon<'s>, P> Payload<'s, T, P> for P {
    type Error = T::Error;

    #[inline(always)]
    fn outcome(self, variant: impl FnOnce(P) -> T) -> Outcome<'s, T> {
        FilterResult::Emit(variant(self))
    }
}

#[diagnostic::do_not_recommend]
impl<'s, T: Lexicon<'s>, P> Payload<'s, T, P> for Option<P> {
    type Error = T::Error;

    #[inline(always)]
    fn outcome(self, variant: impl FnOnce(P) -> T) -> Outcome<'s, T> {
        match self {
            Some(payload) => FilterResult::Emit(variant(payload)),
            None => FilterResult::Error(None),
        }
    }
}

/// What the callback of a skip, or of a variant without a payload, may return.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but there is no payload to put it in",
    label = "returns `{Self}`",
    note = "return `()`, `bool`, `Option<()>`, `Skip` or a token, or a `Result`, `Filter` or `FilterResult` of one"
)]
pub trait Approval<'s, T: Lexicon<'s>> {
    /// The error that it may hold, which is checked apart so as to get a message of its own.
    type Error;

    /// The outcome, where `approved` is the rule's own.
    fn outcome(self, approved: Outcome<'s, T>) -> Outcome<'s, T>
    where
        Self::Error: IntoError<T::Error>;
}

/// The outcome for a rule without a payload, whose own outcome is `approved`.
#[inline(always)]
pub fn approve<'s, T: Lexicon<'s>, R>(approved: Outcome<'s, T>, returned: R) -> Outcome<'s, T>
where
    R: Approval<'s, T>,
    R::Error: IntoError<T::Error>,
{
    returned.outcome(approved)
}

/// Implements [`Approval`] for a type that wraps nothing.
macro_rules! approval {
    ($type:ty, |$value:pat_param, $approved:pat_param| $outcome:expr) => {
        #[diagnostic::do_not_recommend]
        impl<'s, T: Lexicon<'s>> Approval<'s, T> for $type {
            type Error = T::Error;

            #[inline(always)]
            fn outcome(self, $approved: Outcome<'s, T>) -> Outcome<'s, T> {
                let $value = self;
                $outcome
            }
        }
    };
}

approval!((), |(), approved| approved);
approval!(bool, |good, approved| if good { approved } else { FilterResult::Error(None) });
// With any other `Option` beside this one, `|_| None` would have no type.
approval!(Option<()>, |good, approved| Approval::<T>::outcome(good.is_some(), approved));
approval!(Skip, |Skip, _| FilterResult::Skip);
approval!(T, |token, _| FilterResult::Emit(token));

/// Implements both traits for a wrapper of `V`, given its error, the variant that holds `V`, and
/// the other variants.
macro_rules! wrapper {
    (<$($e:ident)?> $type:ty, $error:ty, $holder:path, $($other:pat => $outcome:expr),+) => {
        #[diagnostic::do_not_recommend]
        impl<'s, T: Lexicon<'s>, V, $($e)?> Payload<'s, T, V> for $type {
            type Error = $error;

            #[inline(always)]
            fn outcome(self, variant: impl FnOnce(V) -> T) -> Outcome<'s, T>
            where
                $($e: IntoError<T::Error>)?
            {
                match self {
                    $holder(payload) => FilterResult::Emit(variant(payload)),
                    $($other => $outcome),+
                }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'s, T: Lexicon<'s>, V, $($e)?> Approval<'s, T> for $type
        where
            V: Approval<'s, T, Error = T::Error>,
        {
            type Error = $error;

            #[inline(always)]
            fn outcome(self, approved: Outcome<'s, T>) -> Outcome<'s, T>
            where
                $($e: IntoError<T::Error>)?
            {
                match self {
                    $holder(approval) => approval.outcome(approved),
                    $($other => $outcome),+
                }
            }
        }
    };
}

wrapper!(<> Filter<V>, T::Error, Filter::Emit, Filter::Skip => FilterResult::Skip);
wrapper!(<E> Result<V, E>, E, Ok, Err(error) => FilterResult::Error(Some(error.into_error())));
wrapper!(
    <E> FilterResult<V, E>,
    E,
    FilterResult::Emit,
    FilterResult::Skip => FilterResult::Skip,
    FilterResult::Error(error) => FilterResult::Error(Some(error.into_error()))
);

/// `Into`, with a message for the error of a callback that lacks it.
#[diagnostic::on_unimplemented(
    message = "this callback's error `{Self}` does not convert into the lexer's, which is `{E}`",
    label = "gives an error of type `{Self}`",
    note = "name an error type with `#[lexer(error = ..)]` that implements `From<{Self}>`"
)]
pub trait IntoError<E> {
    /// The lexer's error.
    fn into_error(self) -> E;
}

#[diagnostic::do_not_recommend]
impl<F: Into<E>, E> IntoError<E> for F {
    #[inline(always)]
    fn into_error(self) -> E {
        self.into()
    }
}

/// A payload that the lexeme, of type `L`, fills without a callback.
#[diagnostic::on_unimplemented(
    message = "nothing fills this variant's payload of type `{Self}`",
    label = "this rule has no callback",
    note = "only `{L}` is filled with the lexeme; add a callback, such as `|lex| lex.slice().parse().ok()`"
)]
pub trait FromLexeme<L> {
    /// The payload.
    fn from_lexeme(lexeme: L) -> Self;
}

#[diagnostic::do_not_recommend]
impl<'s: 'p, 'p, S: ?Sized> FromLexeme<&'s S> for &'p S {
    #[inline(always)]
    fn from_lexeme(lexeme: &'s S) -> Self {
        lexeme
    }
}
