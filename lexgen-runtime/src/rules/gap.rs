//! Text in which no rule matches. `other` makes a token of it, and `recover` one error.

use super::mode_text::text_rules::{Attempt, TextRules};
use crate::dfa::guard::Guard;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::Scan;
use crate::dfa::tables::Tables;

/// How far the search for the end of a gap has come.
#[derive(Clone, Copy)]
pub struct Gap {
    /// The number of the start state of the scans that look for a match, and its rules with `\k`.
    pub(crate) first: usize,
    pub(crate) text_rules: Option<&'static TextRules>,
    /// The text up to here belongs to the gap.
    pub(crate) end: usize,
    /// The scan that will tell what comes next, once it has begun.
    pub(crate) scan: Option<Scan>,
    pub(crate) attempt: Option<Attempt>,
}

impl Gap {
    /// Whether a rule with `\k` matches at its end.
    #[inline(always)]
    pub(crate) fn meets_text(
        &mut self,
        tables: &Tables,
        input: &Input,
        guard: &mut Guard,
    ) -> Result<bool, NeedMore> {
        let Some(rules) = self.text_rules else { return Ok(false) };
        let attempt = self.attempt.get_or_insert(Attempt::new(self.end));
        (rules.run)(rules, attempt, tables, input, guard)?;
        Ok(attempt.longest.is_some())
    }

    /// Takes in the text up to `end`.
    #[inline(always)]
    pub(crate) fn grow_to(&mut self, end: usize) {
        (self.end, self.scan, self.attempt) = (end, None, None);
    }
}

/// Moves a gap's end as far as `R` says. Only the lexers that have such a rule name this function,
/// so the others neither compile nor link it.
pub(crate) type FindEnd<R> = fn(&R, &mut Gap, &Tables, &Input, &mut Guard) -> Result<(), NeedMore>;
