//! Finds the closer of a rule with `until`, in linear time and constant space.
//!
//! Take the opener `r##"` and the closer `"\k<hashes>`. A run passes over the text up to each `"#`,
//! which is the [`Lead`]. There the closer's [`Part`]s are tried one after another: the literal `"`,
//! then the text of the group. A part that can read far keeps a [`Memo`], so that its attempts at
//! nearby places do not each read the same text again. The derive refuses the closers for which
//! that is not enough.

mod lead;
mod looping;
mod part;
mod reference;

use core::ops::Range;

pub use self::lead::{Lead, Probe};
pub(crate) use self::part::Memo;
use self::part::Miss;
pub use self::part::Part;
use super::input::Input;
use super::steps;

/// How to find a closer.
pub struct Until {
    /// The closer's alternatives, in order of preference.
    pub branches: &'static [&'static [Part]],
    /// What opens a further level, if the rule is `nested`.
    pub opener: Option<&'static [Part]>,
    /// How to reach the next place where one of those may match.
    pub lead: Lead,
}

/// Where a lexeme ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// With the closer that has this span.
    Closed(Range<usize>),
    /// The input has no closer for it.
    Unclosed,
    /// That depends on text that has not arrived.
    Undecided,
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
    /// Searches on from `cursor`. `group` gives the text of a group of the opener.
    #[inline(always)]
    pub(crate) fn search<'t>(
        &self,
        input: &Input<'t>,
        group: &impl Fn(usize) -> &'t [u8],
        cursor: &mut Cursor,
        memos: &mut [Memo],
    ) -> Ending {
        loop {
            let start = self.lead.find(input.text, cursor.at, group);
            steps::count(start.saturating_sub(cursor.at) + 1);
            cursor.at = start;
            if start >= input.text.len() {
                input.note_reach(start);
                return if input.partial { Ending::Undecided } else { Ending::Unclosed };
            }
            let mut closer = Err(Miss::Differs);
            for branch in self.branches {
                if closer == Err(Miss::Differs) {
                    closer = part::match_all(branch, input, start, group, memos);
                }
            }
            let (found, depth) = match (closer, self.opener) {
                (Ok(end), None) => return Ending::Closed(start..end),
                (Ok(end), _) if cursor.depth == 0 => return Ending::Closed(start..end),
                (Err(Miss::Differs), Some(opener)) => {
                    (part::match_all(opener, input, start, group, memos), cursor.depth + 1)
                }
                _ => (closer, cursor.depth.saturating_sub(1)),
            };
            match found {
                Ok(end) => {
                    steps::count(end.saturating_sub(start));
                    *cursor = Cursor { at: end.max(start + 1), depth };
                    // A memo takes each attempt before the present one to have failed.
                    memos.fill(Memo::NEW);
                }
                Err(Miss::Differs) => cursor.at = start + 1,
                Err(Miss::Starved) => return Ending::Undecided,
            }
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
