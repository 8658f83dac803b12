//! Lexes again what an edit has touched, by Wagner and Graham's scheme.
//!
//! Take `a /* b c d`, where the comment never closes, and add `*/`. The scan from `/` had read to the
//! end before it fell back, so its chunk is touched, however far from the edit it lies. Lexing starts
//! again at that chunk's boundary. It stops on meeting the boundary of an untouched chunk in the same
//! state, and goes on at the next chunk that is touched, if there is one.

use alloc::vec::Vec;
use core::ptr;

use super::boundary::Boundary;
use super::chunks::{Chunk, Chunks, Splice};
use super::edit::{Edit, Reach};
use super::filler::Filler;
use super::segment::Segment;
use crate::generated::steps::STOPS_AT_SKIPS;
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::Modes;
use crate::lexer::place::Stage;

/// How many tokens a chunk holds, and so about how many an edit costs.
const CHUNK: usize = 64;
/// One with fewer ends after so many bytes, even among skips.
const CHUNK_LEN: usize = 2048;
/// A scan looks at the character after its lexeme, and notes only what it sees beyond that.
const CHARACTER: usize = 4;

type ChunkOf<'s, T> = Chunk<<T as Lexicon<'s>>::Error, <T as Lexicon<'s>>::Extras>;

pub(super) struct Relexer<'o, 's, T: Lexicon<'s>> {
    pub(super) lexer: Lexer<'s, T>,
    pub(super) old: &'o Chunks<T::Error, T::Extras>,
    /// Without one, no old chunk is kept.
    pub(super) edit: Option<Edit>,
    pub(super) filler: &'o mut Filler,
}

impl<'s, T: Lexicon<'s, Extras: Clone + PartialEq> + HasKind> Relexer<'_, 's, T> {
    /// What must take the place of old chunks.
    pub(super) fn run(mut self) -> Vec<Splice<T::Error, T::Extras>> {
        let first = self.lexer.copy();
        let (mut splices, mut from, mut lacks_pushes) = (Vec::new(), 0, false);
        self.lexer.notes.reads.take();
        loop {
            let (chunks, met) = self.stretch(from, first.source);
            // A state does not say where its modes were opened, and the last error may tell that.
            let tells = chunks.iter().any(|chunk| chunk.reach.behind)
                && self.lexer.place.stage != Stage::Reading;
            if lacks_pushes && tells && self.lexer.modes.is_open() {
                return Self { lexer: first, edit: None, ..self }.run();
            }
            if from < met || !chunks.is_empty() {
                splices.push((from..met, chunks));
            }
            let touched = self.edit.and_then(|edit| self.old.first_touched(met, edit));
            if touched.and_then(|number| self.skip_to(number)).is_none() {
                return splices;
            }
            (from, lacks_pushes) = (touched.unwrap_or(met), self.lexer.modes.is_open());
        }
    }

    /// Where the chunk of that number begins now, if the edit has spared it.
    fn spared(&self, number: usize) -> Option<usize> {
        let (before, chunk) = self.old.get(number)?;
        self.edit?.spares(before.bytes, chunk.reach)
    }

    /// Puts the lexer at the start of a chunk that follows a spared one.
    fn skip_to(&mut self, number: usize) -> Option<()> {
        let offset = self.spared(number - 1)? + self.old.get(number - 1)?.1.len;
        let (_, chunk) = self.old.get(number)?;
        chunk.start.skip_to(&mut self.lexer, offset);
        self.lexer.extras.clone_from(&chunk.extras);
        self.lexer.notes.reads.take();
        Some(())
    }

    /// Lexes in place of the old chunks from `next` on, up to one that it meets, whose number it gives.
    fn stretch(&mut self, mut next: usize, source: &T::Source) -> (Vec<ChunkOf<'s, T>>, usize) {
        let (mut chunks, count) = (Vec::<ChunkOf<'s, T>>::new(), self.old.total().chunks);
        let (mut base, mut chunk) = self.begin();
        loop {
            let here = self.lexer.place.span().end;
            while next < count && self.spared(next).is_none_or(|start| start < here) {
                next += 1;
            }
            let until = self.spared(next).unwrap_or(usize::MAX);
            // A callback may have gone back, or put a lexer of another text in this one's place.
            let is_boundary = here >= base && ptr::eq(self.lexer.source, source);
            let size @ (tokens, len) = (chunk.segment.len(), here.saturating_sub(base));
            if until == here {
                let is_met = |(_, old): (_, &ChunkOf<'s, T>)| {
                    old.extras == self.lexer.extras && old.start == Boundary::of(&self.lexer)
                };
                let is_alone = chunks.is_empty() && size != (0, 0) && is_small(size);
                if is_boundary && !is_alone && self.old.get(next).is_some_and(is_met) {
                    self.end(base, chunk, &mut chunks);
                    return (chunks, next);
                }
                next += 1;
            } else if is_boundary && (tokens >= CHUNK || len >= CHUNK_LEN) {
                self.end(base, chunk, &mut chunks);
                (base, chunk) = self.begin();
            } else {
                let room = (tokens / CHUNK + 1) * CHUNK;
                let until = until.min(base.saturating_add(CHUNK_LEN));
                let (filler, lexer) = (&mut *self.filler, &mut self.lexer);
                if !chunk.segment.fill::<STOPS_AT_SKIPS, T>(filler, base, lexer, room, until) {
                    // A partial lexer may have stopped early, for want of any text that follows.
                    let mut last = self.measure(base, chunk);
                    last.reach.ahead = usize::MAX;
                    chunks.push(last);
                    return (chunks, count);
                }
            }
        }
    }

    fn begin(&self) -> (usize, ChunkOf<'s, T>) {
        let (start, extras) = (Boundary::of(&self.lexer), self.lexer.extras.clone());
        let chunk = Chunk { start, extras, segment: Segment::new(), len: 0, reach: Reach::NOTHING };
        (self.lexer.place.span().end, chunk)
    }

    /// The chunk that began at `base`, ending here.
    fn measure(&mut self, base: usize, mut chunk: ChunkOf<'s, T>) -> ChunkOf<'s, T> {
        let (furthest, behind) = self.lexer.notes.reads.take();
        let ahead = furthest.saturating_sub(self.lexer.place.end);
        let len = self.lexer.place.span().end.saturating_sub(base);
        chunk.segment.shrink();
        Chunk {
            len,
            reach: Reach { ahead: ahead.saturating_add(len + CHARACTER), behind },
            ..chunk
        }
    }

    /// Adds that chunk to `chunks`, or to the last of them if it is small.
    fn end(&mut self, base: usize, chunk: ChunkOf<'s, T>, chunks: &mut Vec<ChunkOf<'s, T>>) {
        let chunk = self.measure(base, chunk);
        let size = (chunk.segment.len(), chunk.len);
        match chunks.last_mut() {
            Some(last) if is_small(size) => {
                last.segment.append(&chunk.segment, last.len);
                last.reach = last.reach.join(chunk.reach, last.len);
                last.len += chunk.len;
            }
            None if size == (0, 0) => {}
            _ => chunks.push(chunk),
        }
    }
}

/// Whether a chunk of so many tokens and bytes had better be joined to a neighbour.
#[inline]
fn is_small((tokens, len): (usize, usize)) -> bool {
    tokens < CHUNK / 3 && len < CHUNK_LEN / 3
}
