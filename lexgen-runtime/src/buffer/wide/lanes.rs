//! Lets the lanes and the ordinary lexer take turns.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::account::Account;
use super::block::LONGEST;
use super::history::History;
use super::lexemes::Output;
use super::machine::Machine;
use super::race::Race;
use super::room::Room;
use super::vector::Vectors;
use crate::buffer::forced::forced;
use crate::buffer::record::{Item, Record, write};
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::Modes;
use crate::lexer::place::Place;
use crate::lexer::source::Source;
use crate::rules::grammar::Grammar;

/// The ordinary lexer is through a shorter text sooner.
pub(super) const SHORTEST_BLOCK: usize = 768;
/// A block has no more than this many bytes for each token that has been asked for.
const BYTES_PER_TOKEN: usize = 16;

/// What a buffer asks for.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    /// The offset that the ends of records count from.
    pub(super) base: usize,
    /// A token that ends here or later is the last.
    pub(super) until: usize,
    /// How many tokens it has asked for so far.
    pub(super) asked: usize,
}

/// The wide lanes of one buffer while it is filled.
pub(super) struct WideLanes<V> {
    vectors: V,
    machine: &'static Machine,
    /// It is there until they are dropped.
    room: Option<Box<Room>>,
    account: Account,
    /// It decides in place of the account, if a lexer with a fast path needs a tracker.
    race: Option<Race>,
    /// The address and the length of the text that the block was loaded from.
    source: (usize, usize),
}

impl<V: Vectors> WideLanes<V> {
    /// Lanes for `text`, if this thread has met enough text and the lexer fits.
    pub(super) fn new(vectors: V, grammar: &'static Grammar, text: &[u8]) -> Option<Self> {
        let (machine, History { account, race, .. }) =
            History::with(grammar, |it| Some((it.meet(text)?, *it)))?;
        let mut race = (grammar.has_fast_path && machine.effects.is_some()).then_some(race);
        race.iter_mut().for_each(Race::resume);
        Some(Self { vectors, machine, room: Some(Room::take()), account, race, source: (0, 0) })
    }

    /// Fills `records` as [`write`] does.
    pub(super) fn fill<'s, const COPY: u8, T: Lexicon<'s> + HasKind>(
        &mut self,
        lexer: &mut Lexer<'s, T>,
        records: &mut [Record],
        aside: &mut Vec<Item<T::Error>>,
        demand: Demand,
    ) -> (usize, bool) {
        let Demand { base, until, .. } = demand;
        let mut output = Output { records, count: 0, shift: 0, until: 0 };
        loop {
            // A record's end must fit, and the source must be the whole input.
            let fits = lexer
                .place
                .end
                .checked_sub(base)
                .is_some_and(|it| it < u32::MAX as usize - LONGEST);
            let stop = match fits && lexer.notes.host.is_none() && lexer.place.origin == 0 {
                true => self.take_turn(
                    lexer.source.raw(),
                    &mut lexer.place,
                    &mut lexer.modes,
                    &mut output,
                    &demand,
                ),
                false => until,
            };
            let (here, records) = (lexer.place.end, &mut output.records[output.count..]);
            if records.is_empty() {
                // The next lexeme has had a say in `other` text and in a layout's tokens.
                if T::__grammar().layout.is_some() || !T::__grammar().others.is_empty() {
                    lexer.notes.reads.note_reach(stop);
                }
                return (output.count, true);
            }
            let (written, goes_on) = write::<COPY, T>(lexer, records, aside, base, stop.min(until));
            let len = lexer.place.end.saturating_sub(here);
            self.account.note_rest(len);
            self.race.iter_mut().for_each(|race| race.note(len, written));
            let is_full = written == records.len();
            output.count += written;
            if !goes_on || is_full || lexer.place.span().end >= until {
                return (output.count, goes_on);
            }
        }
    }

    /// Writes what the lanes can. The ordinary lexer must then read a token, and on to the offset that this gives.
    #[inline]
    fn take_turn(
        &mut self,
        text: &[u8],
        place: &mut Place,
        modes: &mut impl Modes,
        output: &mut Output,
        demand: &Demand,
    ) -> usize {
        let (v, machine, here) = (self.vectors, self.machine, place.end);
        // Only the lexer knows what stands before its first lexeme, and what to make of a byte-order mark.
        let Some(room) = self.room.as_deref_mut().filter(|_| here > place.resumed_at) else {
            return here;
        };
        let source = (text.as_ptr().addr(), text.len());
        if !room.block.span.contains(&here) || self.source != source {
            let rest = match &mut self.race {
                _ if forced().is_some() => 0,
                Some(race) => race.settle(),
                None => self.account.settle(),
            };
            // The search for a keyword reads eight bytes.
            let len = text.len().saturating_sub(8).min(demand.until).saturating_sub(here);
            if rest > 0 || len < SHORTEST_BLOCK {
                return here.saturating_add(rest.max(2 * SHORTEST_BLOCK));
            }
            let len = len.min(LONGEST).min(demand.asked.saturating_mul(BYTES_PER_TOKEN)) / 64 * 64;
            room.block.load(v, machine, text, here..here + len);
            room.lexemes.clear();
            self.account.note_block(len);
            self.source = source;
        }

        let (origin, count) = (room.block.span.start, output.count);
        (output.shift, output.until) =
            (origin.wrapping_sub(demand.base) as u32, demand.until.saturating_sub(origin));
        let (end, stop) = v.enable(
            #[inline(always)]
            || room.write(v, machine, text, here - origin, modes, output),
        );
        (place.start, place.end) = (origin + end, origin + end);
        let driver_bytes = if machine.grammar.has_fast_path { 0 } else { place.end - here };
        self.account.note_tokens(output.count - count, driver_bytes);
        self.account.note_help();
        self.race.iter_mut().for_each(|race| race.note(place.end - here, output.count - count));
        origin + stop
    }
}

impl<V> Drop for WideLanes<V> {
    fn drop(&mut self) {
        self.race.iter_mut().for_each(Race::pause);
        History::with(self.machine.grammar, |it| {
            (it.account, it.race) = (self.account, self.race.unwrap_or(it.race))
        });
        self.room.take().into_iter().for_each(Room::keep);
    }
}
