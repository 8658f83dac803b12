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
use super::pushes::{Pushes, Slots};
use super::segment::Segment;
use crate::generated::steps::STOPS_AT_SKIPS;
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;

/// How many tokens a chunk holds, and so about how many an edit costs.
const CHUNK: usize = 64;
/// One with fewer ends after so many bytes, even among skips.
const CHUNK_LEN: usize = 2048;
/// A scan looks at the character after its lexeme, and notes only what it sees beyond that.
const CHARACTER: usize = 4;

type ChunkOf<'s, T> = Chunk<<T as Lexicon<'s>>::Error, <T as Lexicon<'s>>::Extras>;

/// What must take the place of `old` chunks. Without an `edit`, none of them is kept.
pub(super) fn relex<'s, T: Lexicon<'s, Extras: Clone + PartialEq> + HasKind>(
    lexer: Lexer<'s, T>,
    old: &Chunks<T::Error, T::Extras>,
    edit: Option<Edit>,
) -> Vec<Splice<T::Error, T::Extras>> {
    let (source, filler, pushes) = (lexer.source, Filler::default(), Pushes::default());
    let mut relexer = Relexer { lexer, source, old, edit, filler, pushes };
    let (mut splices, mut from) = (Vec::new(), 0);
    loop {
        let (chunks, met) = relexer.stretch(from);
        if from < met || !chunks.is_empty() {
            splices.push((from..met, chunks));
        }
        let Some(touched) = relexer.skip_spared(met) else { return splices };
        from = touched;
    }
}

struct Relexer<'o, 's, T: Lexicon<'s>> {
    lexer: Lexer<'s, T>,
    /// The source that it came with.
    source: &'s T::Source,
    old: &'o Chunks<T::Error, T::Extras>,
    edit: Option<Edit>,
    filler: Filler,
    /// The lexer's, as they were when the current chunk began.
    pushes: Pushes,
}

impl<'s, T: Lexicon<'s, Extras: Clone + PartialEq> + HasKind> Relexer<'_, 's, T> {
    /// Where the chunk of that number begins now, if the edit has spared it.
    fn spared(&self, number: usize) -> Option<usize> {
        let (before, chunk) = self.old.get(number)?;
        self.edit?.spares(before.bytes, chunk.reach)
    }

    /// Takes the lexer from the spared chunk `met` to the next that is touched, if there is one, and
    /// gives its number.
    fn skip_spared(&mut self, met: usize) -> Option<usize> {
        let touched = self.old.first_touched(met, self.edit?)?;
        let (before, chunk) = self.old.get(touched)?;
        let distance = self.spared(met)?.wrapping_sub(self.old.before(met).bytes);
        let lexer = &mut self.lexer;
        self.pushes.read(&mut lexer.modes);
        chunk.start.skip_to(lexer, before.bytes.wrapping_add(distance));
        lexer.extras.clone_from(&chunk.extras);
        self.pushes.write(&mut lexer.modes, 0, Slots::MAX);
        self.old.note_pushes(met..touched, distance, &mut lexer.modes);
        Some(touched)
    }

    /// Lexes in place of the old chunks from `next` on, up to one that it meets, whose number it gives.
    fn stretch(&mut self, mut next: usize) -> (Vec<ChunkOf<'s, T>>, usize) {
        let (mut chunks, count) = (Vec::<ChunkOf<'s, T>>::new(), self.old.total().chunks);
        let (mut base, mut chunk) = self.begin();
        loop {
            let here = self.lexer.place.span().end;
            while next < count && self.spared(next).is_none_or(|start| start < here) {
                next += 1;
            }
            let until = self.spared(next).unwrap_or(usize::MAX);
            // A callback may have gone back, or put a lexer of another text in this one's place.
            let is_boundary = here >= base && ptr::eq(self.lexer.source, self.source);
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
                let (filler, lexer) = (&mut self.filler, &mut self.lexer);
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

    /// An empty chunk that begins here, and its offset.
    fn begin(&mut self) -> (usize, ChunkOf<'s, T>) {
        self.lexer.notes.reads.take();
        self.pushes.read(&mut self.lexer.modes);
        let (start, extras) = (Boundary::of(&self.lexer), self.lexer.extras.clone());
        let (segment, reach, pushes) = (Segment::new(), Reach::NOTHING, Pushes::default());
        (self.lexer.place.span().end, Chunk { start, extras, segment, len: 0, reach, pushes })
    }

    /// The chunk that began at `base`, ending here.
    fn measure(&mut self, base: usize, mut chunk: ChunkOf<'s, T>) -> ChunkOf<'s, T> {
        let (furthest, behind) = self.lexer.notes.reads.take();
        let ahead = furthest.saturating_sub(self.lexer.place.end);
        let len = self.lexer.place.span().end.saturating_sub(base);
        chunk.segment.shrink();
        let (pushes, has_earlier) = self.pushes.since(&mut self.lexer.modes, base);
        let (ahead, behind) = (ahead.saturating_add(len + CHARACTER), behind || has_earlier);
        Chunk { len, reach: Reach { ahead, behind }, pushes, ..chunk }
    }

    /// Adds that chunk to `chunks`, or to the last of them if it is small.
    fn end(&mut self, base: usize, chunk: ChunkOf<'s, T>, chunks: &mut Vec<ChunkOf<'s, T>>) {
        let chunk = self.measure(base, chunk);
        let size = (chunk.segment.len(), chunk.len);
        match chunks.last_mut() {
            Some(last) if is_small(size) => {
                last.segment.append(&chunk.segment, last.len);
                last.reach = last.reach.join(chunk.reach, last.len);
                last.pushes.append(&chunk.pushes, last.len);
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
