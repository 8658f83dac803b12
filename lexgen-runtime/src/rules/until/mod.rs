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

/// Alternatives, each a row of parts.
type Branches = &'static [&'static [Part]];

/// How to find a closer.
pub struct Until {
    /// The closer's alternatives, in order of preference.
    pub branches: Branches,
    /// The alternatives of what opens a further level, if the rule is `nested`.
    pub openers: Branches,
    /// The alternatives of what is passed over, if the rule has an `escape`.
    pub escapes: Branches,
    /// How to reach the next place where one of those may match.
    pub prefilter: Prefilter,
    /// Whether the closer can take no text, and so stand at the end of the input.
    pub may_be_empty: bool,
    /// Whether the samples of its parts spell only one of several texts that it asks for.
    pub has_choices: bool,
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
            let is_end = start >= input.end();
            if is_end {
                input.note_reach(start);
                input.ends_at(start)?;
                if !self.may_be_empty {
                    return Ok(None);
                }
            }
            let (passed, end, depth) = 'found: {
                if let Some(end) = longest(self.escapes, input, start, group, memos)? {
                    break 'found (self.escapes, end, cursor.depth);
                }
                if let Some(end) = first(self.branches, input, start, group, memos)? {
                    // An empty closer stands there again for each level that is open.
                    if self.openers.is_empty() || cursor.depth == 0 || end == start {
                        return Ok(Some(start..end));
                    }
                    break 'found (self.branches, end, cursor.depth - 1);
                }
                if is_end {
                    return Ok(None);
                }
                match longest(self.openers, input, start, group, memos)? {
                    Some(end) => (self.openers, end, cursor.depth + 1),
                    None => (&[], start, cursor.depth),
                }
            };
            steps::count(end.saturating_sub(start));
            *cursor = Cursor { at: end.max(start + 1), depth };
            if !memos.is_empty() {
                passed.iter().for_each(|parts| part::forget_attempts(parts, memos));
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
            Part::LineStart | Part::LineEnd | Part::Ahead => &[],
        })
    }
}

/// The end of the first of `branches` that matches at offset `at`.
#[inline(always)]
fn first<'t>(
    branches: Branches,
    input: &Input,
    at: usize,
    group: &impl Fn(usize) -> &'t [u8],
    memos: &mut [Memo],
) -> Result<Option<usize>, NeedMore> {
    let mut end = None;
    for parts in branches {
        if end.is_none() {
            end = part::match_all(parts, input, at, group, memos)?;
        }
    }
    Ok(end)
}

/// The end of the longest match of `branches` at offset `at`.
// A debug build would give each inlined copy its own room on the stack.
#[cfg_attr(not(debug_assertions), inline(always))]
fn longest<'t>(
    branches: Branches,
    input: &Input,
    at: usize,
    group: &impl Fn(usize) -> &'t [u8],
    memos: &mut [Memo],
) -> Result<Option<usize>, NeedMore> {
    let mut end = None;
    for parts in branches {
        end = end.max(part::match_all(parts, input, at, group, memos)?);
    }
    Ok(end)
}
