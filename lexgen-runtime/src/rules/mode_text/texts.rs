//! The texts of the open modes, and the modes that `queue` has noted.
//!
//! The open modes fill both arrays from the front and the noted ones from the back. So the noted lie
//! in just the order in which `dequeue` pushes them.

use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::lexer::modes::{ModeError, Modes, Push, Then};
use crate::lexer::place::Span;

/// How many noted modes can tell where they were noted.
const KNOWN_SPANS: usize = 4;

/// [`Texts`], or `()` in a lexer whose modes carry no text and are never noted.
pub trait MaybeTexts: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// What it is at the input's start.
    const NONE: Self;
    /// The most bytes that it takes in a state.
    const SAVED_BYTES: usize = 0;

    /// The text of the current mode, which has `depth` saved ones below it.
    #[inline(always)]
    fn current(&self, _depth: usize) -> &[u8] {
        &[]
    }

    /// Whether any mode is noted.
    #[inline(always)]
    fn has_noted(&self) -> bool {
        false
    }

    /// Where the noted modes were noted.
    #[inline(always)]
    fn spans(&mut self) -> &mut [Push] {
        &mut []
    }

    /// Makes all the `changes` to `stack` or none. The texts may then have at most `most` bytes.
    #[inline(always)]
    fn apply(
        &mut self,
        stack: &mut impl Modes,
        changes: &[Then],
        span: Span,
        texts: &[&[u8]],
        _most: usize,
    ) -> Result<(), ModeError> {
        stack.apply(changes, span, texts)
    }

    /// Pushes the noted modes. One that does not know where it was noted was opened at `span`.
    #[inline(always)]
    fn dequeue(&mut self, _: &mut impl Modes, _span: Option<Span>) {}

    /// The numbers of `stack` in a state, with its own.
    #[inline]
    fn save(&self, stack: &impl Modes) -> impl Iterator<Item = u32> {
        stack.save()
    }

    /// The inverse of [`save`](Self::save).
    #[inline]
    fn load<S: Modes>(numbers: impl Iterator<Item = u32>) -> Option<(Self, S)> {
        Some((Self::NONE, S::load(numbers)?))
    }
}

impl MaybeTexts for () {
    const NONE: Self = ();
}

/// `BYTES` of text for up to `SLOTS` modes, the current one included.
#[derive(Clone, Copy)]
pub struct Texts<const SLOTS: usize, const BYTES: usize> {
    bytes: [u8; BYTES],
    /// For each mode, its position if it is only noted, and the length of its text.
    slots: [(u16, u16); SLOTS],
    open_bytes: usize,
    noted_bytes: usize,
    noted: usize,
    /// Where they were noted. The largest length stands for an unknown place.
    spans: [Push; KNOWN_SPANS],
}

impl<const SLOTS: usize, const BYTES: usize> Texts<SLOTS, BYTES> {
    /// The positions of the noted modes.
    fn noted(&self) -> impl Iterator<Item = u32> {
        self.slots[SLOTS - self.noted..].iter().map(|slot| slot.0.into())
    }

    /// Makes one change to `stack` and to the texts, which may then have at most `most` bytes.
    #[inline(always)]
    fn change<S: Modes>(
        &mut self,
        stack: &mut S,
        then: Then,
        span: Span,
        text: &[u8],
        most: usize,
    ) -> Result<(), ModeError> {
        let (depth, is_new) = (stack.depth(), matches!(then, Then::Push(_) | Then::Queue(_)));
        let kept = self.open_bytes - if is_new { 0 } else { self.slots[depth].1.into() };
        let is_full = is_new && depth + self.noted >= S::most_pushes();
        if is_full || !text.is_empty() && kept + self.noted_bytes + text.len() > BYTES.min(most) {
            return Err(ModeError::Overflow);
        }
        match then {
            Then::Dequeue => self.dequeue(stack, Some(span)),
            Then::Queue(mode) => {
                if let Some(it) = self.spans.get_mut(self.noted) {
                    (it.start, it.len) = (span.start, span.len().try_into().unwrap_or(u32::MAX));
                }
                (self.noted, self.noted_bytes) = (self.noted + 1, self.noted_bytes + text.len());
                self.bytes[BYTES - self.noted_bytes..][..text.len()].copy_from_slice(text);
                self.slots[SLOTS - self.noted] = (mode as u16, text.len() as u16);
            }
            Then::Pop => self.open_bytes = stack.apply(&[then], span, &[]).map(|()| kept)?,
            Then::Push(_) | Then::Switch(_) => {
                stack.apply(&[then], span, &[])?;
                self.bytes[kept..][..text.len()].copy_from_slice(text);
                (self.open_bytes, self.slots[stack.depth()]) =
                    (kept + text.len(), (0, text.len() as u16));
            }
        }
        Ok(())
    }
}

impl<const SLOTS: usize, const BYTES: usize> MaybeTexts for Texts<SLOTS, BYTES> {
    const NONE: Self = Self {
        bytes: [0; BYTES],
        slots: [(0, 0); SLOTS],
        open_bytes: 0,
        noted_bytes: 0,
        noted: 0,
        spans: [Push { start: 0, len: u32::MAX, mode: 0, depth: 0 }; KNOWN_SPANS],
    };
    const SAVED_BYTES: usize = 15 + SLOTS + BYTES / 3 * 4;

    #[inline(always)]
    fn current(&self, depth: usize) -> &[u8] {
        &self.bytes[self.open_bytes - usize::from(self.slots[depth].1)..self.open_bytes]
    }

    #[inline(always)]
    fn has_noted(&self) -> bool {
        self.noted > 0
    }

    #[inline(always)]
    fn spans(&mut self) -> &mut [Push] {
        &mut self.spans
    }

    #[inline(always)]
    fn apply(
        &mut self,
        stack: &mut impl Modes,
        changes: &[Then],
        span: Span,
        texts: &[&[u8]],
        most: usize,
    ) -> Result<(), ModeError> {
        let undo = (changes.len() > 1).then(|| (stack.prepare_undo(), *self));
        let changed = changes.iter().enumerate().try_for_each(|(index, &then)| {
            let text = texts.get(index).copied().unwrap_or_default();
            self.change(stack, then, span.clone(), text, most)
        });
        if let (Err(_), Some((modes, texts))) = (changed, &undo) {
            stack.undo(modes);
            *self = *texts;
        }
        changed
    }

    #[inline(always)]
    fn dequeue(&mut self, stack: &mut impl Modes, span: Option<Span>) {
        if self.noted == 0 {
            return;
        }
        self.bytes.copy_within(BYTES - self.noted_bytes.., self.open_bytes);
        self.open_bytes += core::mem::take(&mut self.noted_bytes);
        for index in (0..core::mem::take(&mut self.noted)).rev() {
            let (mode, len) = self.slots[SLOTS - 1 - index];
            let noted = self.spans.get(index).filter(|it| it.len < u32::MAX);
            let noted = noted.map(|it| it.start..it.start.wrapping_add(it.len as usize));
            // A span that ends before it starts is taken for an unknown one.
            let span = noted.or(span.clone()).unwrap_or(Span { start: 1, end: 0 });
            if stack.apply(&[Then::Push(mode.into())], span, &[]).is_ok() {
                self.slots[stack.depth()] = (0, len);
            }
        }
    }

    fn save(&self, stack: &impl Modes) -> impl Iterator<Item = u32> {
        let depth = stack.depth();
        let slots = self.slots[..=depth].iter().chain(&self.slots[SLOTS - self.noted..]);
        let pack = |bytes: &[u8]| bytes.iter().rfold(0, |word, &byte| word << 8 | u32::from(byte));
        let bytes = self.bytes[..self.open_bytes]
            .chunks(4)
            .chain(self.bytes[BYTES - self.noted_bytes..].chunks(4));
        let numbers = [depth as u32, self.noted as u32].into_iter().chain(self.noted());
        numbers.chain(slots.map(|slot| slot.1.into())).chain(bytes.map(pack)).chain(stack.save())
    }

    fn load<S: Modes>(mut numbers: impl Iterator<Item = u32>) -> Option<(Self, S)> {
        let mut short = || u16::try_from(numbers.next()?).ok();
        let (mut texts, depth, noted) = (Self::NONE, usize::from(short()?), usize::from(short()?));
        let (open, queue) = texts.slots.split_at_mut_checked(SLOTS.checked_sub(noted)?)?;
        for slot in &mut *queue {
            slot.0 = short()?;
        }
        let mut lens = [0; 2];
        for (slots, len) in [open.get_mut(..=depth)?, queue].into_iter().zip(&mut lens) {
            for slot in slots {
                slot.1 = short()?;
                *len += usize::from(slot.1);
            }
        }
        let (open, queue) = texts.bytes.split_at_mut_checked(BYTES.checked_sub(lens[1])?)?;
        for chunk in open.get_mut(..lens[0])?.chunks_mut(4).chain(queue.chunks_mut(4)) {
            chunk.copy_from_slice(&numbers.next()?.to_le_bytes()[..chunk.len()]);
        }
        let texts = Self { open_bytes: lens[0], noted_bytes: lens[1], noted, ..texts };
        let stack = S::load(numbers).filter(|stack| stack.depth() == depth)?;
        let is_mode = |mode| S::load([mode].into_iter()).is_some();
        texts.noted().all(is_mode).then_some((texts, stack))
    }
}
