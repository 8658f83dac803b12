//! Named fields: finding the groups of a lexeme, and making values of their text.

mod field;
pub(crate) mod group_search;
pub(crate) mod groups;

use self::field::{Field, Group, OptionalField};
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

/// The error for a lexeme of which a field does not parse.
#[inline(always)]
pub fn bad_field<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, action: Action) -> Flow<'s, T> {
    let cause = if action.is_too_long(lexer) { Cause::TooLong } else { Cause::BadField };
    action.refuse(lexer, lexer.place.start, cause, None)
}

#[inline(always)]
fn group<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, span: Span) -> Group<'s, T::Source> {
    Group { source: lexer.source, span, origin: lexer.place.origin }
}
