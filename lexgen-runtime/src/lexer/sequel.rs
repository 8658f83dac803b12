//! The steps of a generated `lex` function for a rule with `until` or named fields.

use super::action::{Next, RuleOf, fail, is_too_long, select};
use super::fault::Cause;
use super::fields::{Field, Group, OptionalField};
use super::iterator::Lexer;
use super::lexicon::Lexicon;
use super::place::Span;
use super::source::Source;
use crate::scan::input::Input;
use crate::scan::tables::Tables;
use crate::scan::until::Ending;

/// Reads on from the current lexeme, which is the opener, and makes the whole the current lexeme:
/// all the rest if it has no closer, and nothing if it is undecided.
#[inline(always)]
pub fn read_sequel<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    read: impl FnOnce(&Tables, &Input) -> Ending,
) -> Ending {
    let (input, start) = (lexer.input(), lexer.place.start);
    let ending = read(T::__TABLES, &input);
    let end = match &ending {
        Ending::Closed(closer) => closer.end,
        Ending::Unclosed => lexer.source.len(),
        Ending::Undecided => start,
    };
    if input.reach.get() > end {
        lexer.watch.note_ahead(input.reach.get() - end);
    }
    select(lexer, start, end);
    ending
}

/// The error for a lexeme that has no closer.
#[inline(always)]
pub fn no_closer<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, action: u32) -> Next<'s, T> {
    fail(lexer, lexer.place.start, action, Cause::NoCloser, None)
}

/// The error for a lexeme of which a field does not parse.
#[inline(always)]
pub fn reject<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, rule: RuleOf<'s, T>) -> Next<'s, T> {
    let cause = if is_too_long(lexer, rule) { Cause::TooLong } else { Cause::BadField };
    fail(lexer, lexer.place.start, rule.action, cause, None)
}

/// The value of a field whose text has `span`, unless that does not parse.
#[inline(always)]
pub fn field<'s, T: Lexicon<'s>, M, F: Field<'s, T::Source, M>>(
    lexer: &Lexer<'s, T>,
    span: Option<Span>,
) -> Option<F> {
    F::from_group(group(lexer, span?))
}

/// Like [`field`], where there may be no text.
#[inline(always)]
pub fn optional_field<'s, T: Lexicon<'s>, M, F: OptionalField<'s, T::Source, M>>(
    lexer: &Lexer<'s, T>,
    span: Option<Span>,
) -> Option<F> {
    F::from_optional(span.map(|span| group(lexer, span)))
}

#[inline(always)]
fn group<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, span: Span) -> Group<'s, T::Source> {
    Group { source: lexer.source, span, origin: lexer.place.origin }
}
