//! `#[lexer(other)]`: the text up to the next match.
//!
//! With the rule `\{[a-z]+\}`, take `a {b {c}`. A scan from each symbol asks whether any match begins
//! there. Those from `a`, from `{b` and from what lies between fail, so the token is `a {b `. A scan
//! that fails takes no text, and it is the guard that keeps them linear.

use super::gap::{FindEnd, Gap};
use crate::dfa::guard::Guard;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::steps;
use crate::dfa::tables::Tables;

/// What takes the text between the matches of a mode.
pub struct Other {
    /// Its action.
    pub action: u32,
    /// A shortcut: how many of a text's first bytes begin no match.
    pub skip: fn(&[u8]) -> usize,
    /// [`Other::find_end`].
    pub find_end: FindEnd<Self>,
}

impl Other {
    /// Moves the end of `gap` to the next match, or to the end of the input.
    #[inline]
    pub fn find_end(
        &self,
        gap: &mut Gap,
        tables: &Tables,
        input: &Input,
        guard: &mut Guard,
    ) -> Result<(), NeedMore> {
        loop {
            if gap.scan.is_none() {
                let len = (self.skip)(input.rest(gap.end));
                steps::count(len);
                gap.end += len;
                if input.rest(gap.end).is_empty() {
                    input.note_reach(gap.end);
                    return input.ends_at(gap.end);
                }
            }
            let scan = gap.scan.get_or_insert(Scan::new(Goal::AnyMatch, gap.state, gap.end));
            guard.run(scan, tables, input)?;
            if scan.action.is_some() {
                return Ok(());
            }
            let (_, len) = tables.symbol(input, gap.end).ok_or(NeedMore)?;
            (gap.end, gap.scan) = (gap.end + len, None);
        }
    }
}
