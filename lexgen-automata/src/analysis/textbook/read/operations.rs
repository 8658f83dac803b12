//! Intersection, difference and complement, and the minus that may be only a symbol.

use std::ops::Range;

use super::{Comma, Kind, Mistake, Reader, symbol};
use crate::analysis::Error;
use crate::analysis::textbook::guess::Guess;
use crate::analysis::textbook::sets::{difference, intersection, takes_a_part};
use crate::analysis::textbook::signs::{
    ALPHABET, COMPLEMENT, DIFFERENCE, EMPTY_STRING, INTERSECTION, MINUS, begins_operand, is_postfix,
};
use crate::{Limits, Regex};

/// Each takes a product automaton.
const MAX_OPERATIONS: usize = 250;

/// A minus, or a backslash between blanks, that may be a difference.
pub(super) struct Minus {
    /// What it otherwise stands for.
    symbol: char,
    is_spaced: bool,
    follows_repeat: bool,
    /// Whether a set or ε follows, which leaves no doubt.
    is_certain: bool,
}

impl Reader<'_> {
    /// Concatenations with `∩`, `∖` or `-` between them, from left to right.
    pub(super) fn operations(&mut self, comma: Comma) -> Result<Regex, Mistake> {
        let mut left = self.concatenation(comma)?;
        while let Some(sign) = self.peek() {
            let (place, minus) = (self.at..self.at + sign.len_utf8(), self.minus());
            let is_intersection = INTERSECTION.contains(sign);
            if !is_intersection && !DIFFERENCE.contains(sign) && minus.is_none() {
                break;
            }
            self.at = place.end;
            let right = self.concatenation(comma)?;
            left = match minus.filter(|minus| !minus.is_certain) {
                Some(minus) => self.settle(left, &minus, right, place)?,
                None if is_intersection => self.apply(intersection, &left, &right, place)?,
                None => self.apply(difference, &left, &right, place)?,
            };
        }
        Ok(left)
    }

    /// The next sign, if it follows an operand and may be a difference. That in `a-b` is none.
    pub(super) fn minus(&mut self) -> Option<Minus> {
        let sign = self.peek().filter(|&c| MINUS.contains(c) || c == '\\')?;
        let (before, after) = (self.before(), &self.rest()[sign.len_utf8()..]);
        let is_blank_after = after.starts_with(char::is_whitespace);
        let is_spaced = is_blank_after && before.ends_with(char::is_whitespace);
        let left = before.trim_end();
        let follows_repeat = left.ends_with(is_postfix) || left.ends_with("^+");
        let follows_set =
            left.ends_with([')', '}']) || ALPHABET.iter().any(|sign| left.ends_with(sign));
        let is_certain = after.trim_start().starts_with(|c| c == '{' || EMPTY_STRING.contains(c));
        let (symbol, may_be) = match sign {
            '\\' => (' ', is_spaced || (is_blank_after && is_certain)),
            _ => (sign, is_spaced || is_certain || follows_repeat || follows_set),
        };
        (may_be && begins_operand(after)).then_some(Minus {
            symbol,
            is_spaced,
            follows_repeat,
            is_certain,
        })
    }

    /// Nobody writes a difference that takes nothing away, or everything.
    fn settle(
        &mut self,
        left: Regex,
        minus: &Minus,
        right: Regex,
        place: Range<usize>,
    ) -> Result<Regex, Mistake> {
        if self.work_out(takes_a_part, &left, &right, place.clone())? {
            self.guess((minus.symbol != ' ').then_some(Guess::MinusIsDifference));
            return self.apply(difference, &left, &right, place);
        }
        if minus.is_spaced && minus.follows_repeat {
            let message = "as a difference this takes away nothing or everything; \
                           write `∖` for that, or `\\-` for the symbol";
            return Err((Kind::Syntax(message.into()), place));
        }
        self.guess((minus.is_spaced && minus.symbol != ' ').then_some(Guess::MinusIsSymbol));
        let parts = [left, symbol(minus.symbol), right].into_iter().flat_map(|part| match part {
            Regex::Concat(parts) => parts,
            part => vec![part],
        });
        Ok(Regex::Concat(parts.collect()))
    }

    /// An operand with its repeats, after any `¬`.
    pub(super) fn complement(&mut self) -> Result<Regex, Mistake> {
        let mut places = Vec::new();
        while let (from, true) = (self.before().len(), self.eat(COMPLEMENT)) {
            places.push(from..self.at);
        }
        let mut regex = self.repeat()?;
        for place in places.into_iter().rev() {
            let body = Box::new(self.alphabet("`¬` needs the alphabet", place.clone())?);
            let everything = Regex::Repeat { body, min: 0, max: None, lazy: false };
            regex = self.apply(difference, &everything, &regex, place)?;
        }
        Ok(regex)
    }

    /// The result counts towards the pattern's length, as if it had been written out.
    fn apply(
        &mut self,
        operation: fn(&Regex, &Regex, Limits) -> Result<Regex, Error>,
        left: &Regex,
        right: &Regex,
        place: Range<usize>,
    ) -> Result<Regex, Mistake> {
        let regex = self.work_out(operation, left, right, place.clone())?;
        self.lengthen(regex.expanded_size()).map_err(|kind| (kind, place))?;
        Ok(regex)
    }

    fn work_out<T>(
        &mut self,
        operation: fn(&Regex, &Regex, Limits) -> Result<T, Error>,
        left: &Regex,
        right: &Regex,
        place: Range<usize>,
    ) -> Result<T, Mistake> {
        self.operations += 1;
        let result = match self.operations > MAX_OPERATIONS {
            true => Err(format!("the set operations pass the limit of {MAX_OPERATIONS}")),
            false => operation(left, right, self.limits)
                .map_err(|error| format!("in this set operation, {error}")),
        };
        result.map_err(|message| (Kind::Syntax(message), place))
    }
}
