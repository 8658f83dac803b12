//! Fills a variant's named fields from the text of their groups.
//!
//! Each impl has a marker of its own, since the compiler cannot rule out that a reference or an
//! `Option` will one day be `FromStr`. Only one applies to any type, so the marker is inferred.

use core::str::{self, FromStr};

use super::notation::Notation;
use crate::lexer::place::Span;
use crate::lexer::source::Source;

/// The text of a group: the source, the span in it, and the offset of the source in the input.
pub struct Group<'s, S: ?Sized> {
    pub(super) source: &'s S,
    pub(super) span: Span,
    pub(super) origin: usize,
}

/// The type of a named field, in a lexer whose source is `S`.
#[diagnostic::on_unimplemented(
    message = "a group cannot fill a field of type `{Self}`",
    label = "must be a slice of the source, a `Span` or a type that is `FromStr`",
    note = "implement `FromStr` for the type, or put `#[lexer(with = function)]` on the field"
)]
pub trait Field<'s, S: ?Sized, Marker>: Sized {
    /// The value, unless the text does not parse.
    fn from_group(group: Group<'s, S>) -> Option<Self>;
}

/// The type of a field whose group may take no part.
#[diagnostic::on_unimplemented(
    message = "this field's group is optional, but `{Self}` is no `Option` that a group can fill",
    label = "must be an `Option` of a slice of the source, a `Span` or a type that is `FromStr`",
    note = "make the field an `Option`, or let every match of each rule pass the group"
)]
pub trait OptionalField<'s, S: ?Sized, Marker>: Sized {
    /// The value, unless the text does not parse.
    fn from_optional(group: Option<Group<'s, S>>) -> Option<Self>;
}

/// The type of a field of a rule with `radix` or `separator`. It is no method of [`Field`], since
/// only a `'static` type can be asked whether it is a number.
#[diagnostic::on_unimplemented(
    message = "a group cannot fill a field of type `{Self}`",
    label = "must be a slice of the source, a `Span` or a type that is `FromStr`",
    note = "implement `FromStr` for the type, or put `#[lexer(with = function)]` on the field"
)]
pub trait NotatedField<'s, S: ?Sized, Marker>: Field<'s, S, Marker> {
    /// The value, unless the text does not parse.
    #[inline(always)]
    fn from_notation(group: Group<'s, S>, _: Notation) -> Option<Self> {
        Self::from_group(group)
    }
}

/// Marks the impl for a slice.
pub enum Sliced {}
/// Marks the impl for a `Span`.
pub enum Spanned {}
/// Marks the impl for a type that is `FromStr`.
pub enum Parsed {}

#[diagnostic::do_not_recommend]
impl<'s: 'f, 'f> Field<'s, [u8], Sliced> for &'f [u8] {
    #[inline(always)]
    fn from_group(group: Group<'s, [u8]>) -> Option<Self> {
        group.source.get(group.span)
    }
}

#[diagnostic::do_not_recommend]
impl<'s: 'f, 'f> Field<'s, str, Sliced> for &'f str {
    #[inline(always)]
    fn from_group(group: Group<'s, str>) -> Option<Self> {
        group.source.get(group.span)
    }
}

#[diagnostic::do_not_recommend]
impl<'s: 'f, 'f> Field<'s, [u8], Sliced> for &'f str {
    #[inline(always)]
    fn from_group(group: Group<'s, [u8]>) -> Option<Self> {
        str::from_utf8(group.source.get(group.span)?).ok()
    }
}

#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized> Field<'s, S, Spanned> for Span {
    #[inline(always)]
    fn from_group(Group { span, origin, .. }: Group<'s, S>) -> Option<Self> {
        Some(origin.wrapping_add(span.start)..origin.wrapping_add(span.end))
    }
}

#[diagnostic::do_not_recommend]
impl<'s, S: Source + ?Sized, F: FromStr> Field<'s, S, Parsed> for F
where
    &'s str: Field<'s, S, Sliced>,
{
    #[inline(always)]
    fn from_group(group: Group<'s, S>) -> Option<Self> {
        <&str>::from_group(group)?.parse().ok()
    }
}

#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized, M, F: Field<'s, S, M>> Field<'s, S, Option<M>> for Option<F> {
    #[inline(always)]
    fn from_group(group: Group<'s, S>) -> Option<Self> {
        F::from_group(group).map(Some)
    }
}

#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized, M, F: Field<'s, S, M>> OptionalField<'s, S, M> for Option<F> {
    #[inline(always)]
    fn from_optional(group: Option<Group<'s, S>>) -> Option<Self> {
        group.map_or(Some(None), |group| F::from_group(group).map(Some))
    }
}

#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized, F: Field<'s, S, Sliced>> NotatedField<'s, S, Sliced> for F {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized> NotatedField<'_, S, Spanned> for Span {}

#[diagnostic::do_not_recommend]
impl<'s, S: Source + ?Sized, F: FromStr + 'static> NotatedField<'s, S, Parsed> for F
where
    &'s str: Field<'s, S, Sliced>,
{
    #[inline(always)]
    fn from_notation(group: Group<'s, S>, notation: Notation) -> Option<Self> {
        notation.parse(<&str as Field<'s, S, Sliced>>::from_group(group)?)
    }
}

#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized, M, F: NotatedField<'s, S, M>> NotatedField<'s, S, Option<M>> for Option<F> {
    #[inline(always)]
    fn from_notation(group: Group<'s, S>, notation: Notation) -> Option<Self> {
        F::from_notation(group, notation).map(Some)
    }
}
