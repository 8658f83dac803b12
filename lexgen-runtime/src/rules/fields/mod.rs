//! Named fields: finding the groups of a lexeme, and making values of their text.

mod field;
pub(crate) mod group_search;
pub(crate) mod groups;
mod made;
mod notation;

use self::field::{Field, Group, NotatedField, OptionalField, Sliced};
use self::made::Made;
pub use self::notation::Notation;
use self::notation::{Integer, Number};
use crate::lexer::action::{Action, Flow};
use crate::lexer::last_error::Cause;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;

/// The value of a field whose text has `span`, unless that does not parse.
#[inline(always)]
pub fn field<'s, T: Lexicon<'s>, M, F: Field<'s, T::Source, M>>(
    lexer: &Lexer<'s, T>,
    span: Option<Span>,
) -> Option<F> {
    F::from_group(group(lexer, span?))
}

/// Like [`field()`], where there may be no text.
#[inline(always)]
pub fn optional_field<'s, T: Lexicon<'s>, M, F: OptionalField<'s, T::Source, M>>(
    lexer: &Lexer<'s, T>,
    span: Option<Span>,
) -> Option<F> {
    F::from_optional(span.map(|span| group(lexer, span)))
}

/// Like [`field()`], for a rule with `radix` or `separator`.
#[inline(always)]
pub fn notated_field<'s, T: Lexicon<'s>, M, F: NotatedField<'s, T::Source, M>>(
    lexer: &Lexer<'s, T>,
    span: Option<Span>,
    notation: Notation,
) -> Option<F> {
    F::from_notation(group(lexer, span?), notation)
}

/// Like [`field()`], for a field that `make` gives. Over bytes, that may take bytes or a `str`.
#[inline(always)]
pub fn made_field<'s, T: Lexicon<'s>, A: Field<'s, T::Source, Sliced>, V, M, F: Made<V, M>>(
    lexer: &Lexer<'s, T>,
    span: Option<Span>,
    make: impl FnOnce(A) -> Option<V>,
) -> Option<F> {
    make(field(lexer, span)?).map(F::from_value)
}

/// What `fill` gives, or a field that is `None` where there is no text.
#[inline(always)]
pub fn or_none<F>(
    span: Option<Span>,
    fill: impl FnOnce(Option<Span>) -> Option<Option<F>>,
) -> Option<Option<F>> {
    if span.is_some() { fill(span) } else { Some(None) }
}

/// Compiles only for an integer, so that a `radix` cannot go unheeded.
#[inline(always)]
pub fn integer<F: Integer>(value: Option<F>) -> Option<F> {
    value
}

/// Compiles only for a number, so that a `separator` cannot go unheeded.
#[inline(always)]
pub fn number<F: Number>(value: Option<F>) -> Option<F> {
    value
}

/// The error for a lexeme of which the field at `position` does not parse.
#[inline(always)]
pub fn bad_field<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    action: Action,
    position: u8,
) -> Flow<'s, T> {
    let cause = if action.is_too_long(lexer) { Cause::TooLong } else { Cause::BadField(position) };
    action.refuse(lexer, lexer.place.start, cause, None)
}

#[inline(always)]
fn group<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, span: Span) -> Group<'s, T::Source> {
    Group { source: lexer.source, span, origin: lexer.place.origin }
}
