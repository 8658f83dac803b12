//! A token in eight bytes, and the loop that writes a lexer's tokens so.
//!
//! A record holds a kind, a length, and an end that counts from a base. What does not fit, such as a
//! token of 64 KiB, is kept aside.

use alloc::vec::Vec;

use super::local::with_local;
use crate::generated::steps::STOPS_AT_SKIPS;
use crate::lexer::kind::{HasKind, Kind};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::{Place, Span};

/// The copy of the generated code that fills `Tokens`. Live tokens have [`STOPS_AT_SKIPS`].
pub(super) const PASSES_SKIPS: u8 = 1;

/// A token or an error, with a kind as its index.
pub(super) type Item<E> = (Result<usize, E>, Span);

/// In place of a kind: an error, of a type that has only one.
pub(super) const ERROR: u16 = u16::MAX - 1;
/// In place of a kind: the end is an index among the items that are kept aside.
pub(super) const ASIDE: u16 = u16::MAX;

#[derive(Clone, Copy, Default)]
#[repr(C)] // Wide lanes write records as vectors.
pub(super) struct Record {
    pub(super) end: u32,
    pub(super) len: u16,
    pub(super) kind: u16,
}

/// Fills `records` until a token ends at `until` or later, or a skip if this `COPY` stops at those. It
/// tells how many it filled, and whether the lexer has more. Each copy has no other caller, and so is inlined.
#[inline(never)]
pub(super) fn write<'s, const COPY: u8, T: Lexicon<'s> + HasKind>(
    lexer: &mut Lexer<'s, T>,
    records: &mut [Record],
    aside: &mut Vec<Item<T::Error>>,
    base: usize,
    until: usize,
) -> (usize, bool) {
    let room = records.len();
    let (left, goes_on) = with_local(
        lexer,
        #[inline(always)]
        |lexer| {
            // One comparison serves both `until` and the width of a record's end.
            let limit = until.saturating_sub(base).min(u32::MAX as usize);
            let first = base.wrapping_sub(lexer.place.origin);
            let mut slots = records.iter_mut();
            while let Some(slot) = slots.next() {
                let token = loop {
                    if let Some(token) = T::__lex::<COPY>(lexer) {
                        break token;
                    }
                    let has_skipped = COPY == STOPS_AT_SKIPS && lexer.place.start < lexer.place.end;
                    if !has_skipped || lexer.place.span().end >= until {
                        return (slots.len() + 1, has_skipped);
                    }
                };
                let Place { start, end, .. } = lexer.place;
                let (len, end) = (end.wrapping_sub(start), end.wrapping_sub(first));
                let span = end.wrapping_sub(len)..end;
                *slot = match token.map(|token| token.kind().index()) {
                    Ok(kind)
                        if T::Kind::ALL.len() <= ERROR.into() && end < limit && len <= 0xFFFF =>
                    {
                        *slot = Record { end: end as u32, len: len as u16, kind: kind as u16 };
                        continue;
                    }
                    Ok(kind) => record(Ok(kind), span, aside),
                    Err(error) => record(Err(error), span, aside),
                };
                if base.wrapping_add(end) >= until {
                    break;
                }
            }
            (slots.len(), true)
        },
    );
    (room - left, goes_on)
}

#[cold]
#[inline(never)]
pub(super) fn record<E>(token: Result<usize, E>, span: Span, aside: &mut Vec<Item<E>>) -> Record {
    let kind = match token {
        Ok(kind) => u16::try_from(kind).ok().filter(|&kind| kind < ERROR),
        Err(_) => (size_of::<E>() == 0).then_some(ERROR),
    };
    match (u32::try_from(span.end), u16::try_from(span.end.wrapping_sub(span.start)), kind) {
        (Ok(end), Ok(len), Some(kind)) => Record { end, len, kind },
        _ => {
            aside.push((token, span));
            Record { end: aside.len() as u32 - 1, len: 0, kind: ASIDE }
        }
    }
}
