//! Stars, powers and counts.

use super::{Mistake, Reader};
use crate::Regex;
use crate::analysis::textbook::brackets::Count;
use crate::analysis::textbook::signs::{STAR, SUPERSCRIPTS};

const MAX_REPEATS: usize = 4;

impl Reader<'_> {
    pub(super) fn repeat(&mut self) -> Result<Regex, Mistake> {
        let mut regex = self.operand()?;
        for _ in 0..=MAX_REPEATS {
            let Some((min, max)) = self.bounds(&regex)? else { return Ok(regex) };
            regex = Regex::Repeat { body: Box::new(regex), min, max, lazy: false };
        }
        Err(self.mistake(&format!("more than {MAX_REPEATS} repeats follow one another")))
    }

    /// The least and the most that the next sign repeats `operand` by, if it is a repeat.
    fn bounds(&mut self, operand: &Regex) -> Result<Option<(u32, Option<u32>)>, Mistake> {
        let is_raised = self.eat("^");
        let (count, guess) = match is_raised {
            true => (Count::at(self.rest()), None),
            false => Count::after(operand, self.before(), self.rest()),
        };
        self.guess(guess);
        if let Some(Count { min, max, len }) = count {
            self.at += len;
            return Ok(Some((min, max)));
        }
        let is_braced = is_raised && self.eat("{");
        let bounds = if self.eat(STAR) {
            (0, None)
        } else if self.eat(if is_raised { "+" } else { "⁺" }) {
            (1, None)
        } else if self.eat("?") {
            (0, Some(1))
        } else if let Some(power) = self.power(is_raised, is_braced)? {
            (power, Some(power))
        } else if is_raised {
            return Err(self.mistake("expected `+`, `*` or a number after `^`"));
        } else {
            return Ok(None);
        };
        if is_braced && !self.eat("}") {
            return Err(self.mistake("expected `}`"));
        }
        Ok(Some(bounds))
    }

    fn power(&mut self, is_raised: bool, is_braced: bool) -> Result<Option<u32>, Mistake> {
        let numerals = if is_raised { "0123456789" } else { SUPERSCRIPTS };
        let value = |c| Some((c, numerals.chars().position(|numeral| numeral == c)? as u32));
        let digits: Vec<(char, u32)> = self.rest().chars().map_while(value).collect();
        if is_raised && !is_braced && digits.len() > 1 {
            return Err(self.mistake("it is unclear where this power ends; write it as `^{12}`"));
        }
        self.at += digits.iter().map(|(c, _)| c.len_utf8()).sum::<usize>();
        let values = digits.into_iter().map(|(_, value)| value);
        Ok(values.reduce(|power, digit| power.saturating_mul(10).saturating_add(digit)))
    }
}
