//! Finds the closer of a rule with `until`, in linear time and constant space.
//!
//! Take the opener `r##"` and the closer `"\k<hashes>`. A run passes over the text up to each `"#`,
//! which is the [`Prefilter`]. There the closer's [`Part`]s are tried one after another: the literal `"`,
//! then the text of the group. A part that can read far keeps a [`Memo`], so that its attempts at
//! nearby places do not each read the same text again. The derive refuses the closers for which
//! that is not enough.

mod comparison;
mod part;
mod prefilter;

use core::ops::Range;

pub(crate) use self::part::Memo;
pub use self::part::Part;
pub use self::prefilter::{Expected, Prefilter};
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::steps;

/// How to find a closer.
pub struct Until {
    /// The closer's alternatives, in order of preference.
    pub branches: &'static [&'static [Part]],
    /// What opens a further level, if the rule is `nested`.
    pub opener: Option<&'static [Part]>,
    /// How to reach the next place where one of those may match.
    pub prefilter: Prefilter,
}

/// How far a search has come. It can wait for more text and go on where it was.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    /// No closer begins before this offset.
    pub(crate) at: usize,
    /// How many further openers are open.
    pub(crate) depth: usize,
}

impl Until {
    /// The span of the closer, if the input has one, searching on from `cursor`. `group` gives the
    /// text of a group of the opener.
    #[inline(always)]
    pub(crate) fn search<'t>(
        &self,
        input: &Input,
        group: &impl Fn(usize) -> &'t [u8],
        cursor: &mut Cursor,
        memos: &mut [Memo],
    ) -> Result<Option<Range<usize>>, NeedMore> {
        loop {
            let from = cursor.at.checked_sub(input.origin).ok_or(NeedMore)?;
            let start = input.origin + self.prefilter.find(input.text, from, group);
            steps::count(start.saturating_sub(cursor.at) + 1);
            cursor.at = start;
            if start >= input.end() {
                input.note_reach(start);
                return input.ends_at(start).map(|()| None);
            }
            let mut closer = None;
            for branch in self.branches {
                if closer.is_none() {
                    closer = part::match_all(branch, input, start, group, memos)?;
                }
            }
            let (end, depth) = match (closer, self.opener) {
                (Some(end), None) => return Ok(Some(start..end)),
                (Some(end), _) if cursor.depth == 0 => return Ok(Some(start..end)),
                (None, Some(opener)) => {
                    (part::match_all(opener, input, start, group, memos)?, cursor.depth + 1)
                }
                _ => (closer, cursor.depth.saturating_sub(1)),
            };
            let Some(end) = end else {
                cursor.at = start + 1;
                continue;
            };
            steps::count(end.saturating_sub(start));
            *cursor = Cursor { at: end.max(start + 1), depth };
            // A memo takes each attempt before the present one to have failed.
            memos.fill(Memo::NEW);
        }
    }

    /// The pieces of a short text that would close the lexeme.
    pub(crate) fn sample<'t>(
        &self,
        group: impl Fn(usize) -> &'t [u8],
    ) -> impl Iterator<Item = &'t [u8]> {
        let parts = self.branches.first().copied().unwrap_or_default();
        parts.iter().map(move |part| match *part {
            Part::Literal(text) | Part::Automaton { sample: text, .. } => text,
            Part::Reference { group: index, .. } => group(index),
            Part::LineStart | Part::LineEnd => &[],
        })
    }
}
