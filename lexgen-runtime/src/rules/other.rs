//! `#[lexer(other)]`: the text up to the next match.
//!
//! With the rule `\{[a-z]+\}`, take `a {b {c}`. A scan from each symbol asks whether any match begins
//! there. Those from `a`, from `{b` and from what lies between fail, so the token is `a {b `. A scan
//! that fails takes no text, and it is the guard that keeps them linear.

use super::conditions::begins_line;
use super::gap::{FindEnd, Gap};
use super::mode_text::text_rules::TextRules;
use crate::dfa::guard::Guard;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::steps;
use crate::dfa::tables::Tables;

/// What takes the text between the matches of a mode.
pub struct Other {
    /// Its action.
    pub action: u32,
    /// The number of the start state for the matches that end it, which has it for the previous
    /// token, and that state's rules with `\k`.
    pub later: (usize, Option<&'static TextRules>),
    /// A shortcut: how many of a text's first bytes begin no such match, unless a line begins there
    /// or the mode's text is empty.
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
            if gap.scan.is_none() && gap.attempt.is_none() {
                let may_skip = gap.first == self.later.0
                    && (gap.text_rules.is_none()
                        || !input.mode_text.is_empty() && !begins_line(input, gap.end));
                let len = if may_skip { (self.skip)(input.rest(gap.end)) } else { 0 };
                steps::count(len);
                gap.end += len;
                if input.rest(gap.end).is_empty() {
                    input.note_reach(gap.end);
                    return input.ends_at(gap.end);
                }
            }
            if gap.meets_text(tables, input, guard)? {
                return Ok(());
            }
            let scan =
                gap.scan.get_or_insert(Scan::new(Goal::AnyMatch, tables.start(gap.first), gap.end));
            guard.run(scan, tables, input)?;
            if scan.action.is_some() {
                return Ok(());
            }
            let (_, len) = tables.symbol(input, gap.end).ok_or(NeedMore)?;
            gap.grow_to(gap.end + len);
            (gap.first, gap.text_rules) = self.later;
        }
    }
}
