//! Concatenation, and the dot that may be a number's point.

use super::{Comma, Mistake, Reader, is_unbounded, symbol};
use crate::analysis::textbook::guess::Guess;
use crate::analysis::textbook::sets::symbols_of;
use crate::analysis::textbook::signs::{CONCATENATION, begins_operand, is_infix};
use crate::{Regex, SymbolSet};

impl Reader<'_> {
    pub(super) fn concatenation(&mut self, comma: Comma) -> Result<Regex, Mistake> {
        let mut parts = vec![self.factor(comma)?];
        loop {
            let is_joined = self.eat(CONCATENATION);
            if !is_joined && (self.is_at_end(comma) || self.minus().is_some()) {
                return Ok(if parts.len() == 1 { parts.remove(0) } else { Regex::Concat(parts) });
            }
            let mut ahead = self.rest().chars();
            let follows_dot = self.before().trim_end().ends_with('.');
            let sign = ahead.next().filter(|_| !is_joined && begins_operand(ahead.as_str()));
            match sign {
                Some('.') if !follows_dot => {
                    self.at += 1;
                    let next = self.factor(comma)?;
                    let point = self.point(&parts[parts.len() - 1], &next);
                    parts.extend(point.into_iter().chain([next]));
                    continue;
                }
                Some('∧' | '⋀') => {
                    return Err(self.mistake("this is the empty string; an intersection is `∩`"));
                }
                Some(',') => self.guess(Some(Guess::CommaIsSymbol)),
                _ if self.rest().starts_with("...") => self.guess(Some(Guess::DotIsSymbol)),
                _ => {}
            }
            parts.push(self.factor(comma)?);
        }
    }

    fn is_at_end(&mut self, comma: Comma) -> bool {
        let is_looser = |c: char| is_infix(c) && !CONCATENATION.contains(c);
        let ends =
            |c: char| is_looser(c) || ")]}".contains(c) || (comma == Comma::Union && c == ',');
        self.peek().is_none_or(ends)
    }

    fn factor(&mut self, comma: Comma) -> Result<Regex, Mistake> {
        if !self.is_at_end(comma) {
            return self.complement();
        }
        let is_after_plus = self.before().trim_end().ends_with('+');
        Err(self.mistake(match is_after_plus {
            true => "`+` is a union here, and lacks its right side; one or more is `^+`",
            false => "an operand is missing here; the empty string is `ε`",
        }))
    }

    /// The dot between these two as a symbol, if they are decimal digits, or two runs of the same
    /// digits that have a name.
    fn point(&mut self, left: &Regex, right: &Regex) -> Option<Regex> {
        let digits = SymbolSet::new([('0'.into(), '9'.into())]);
        let sets = [left, right].map(symbols_of);
        let are_digits = sets.iter().all(|set| !set.is_empty() && set.without(&digits).is_empty());
        let are_runs =
            self.is_lexical && sets[0] == sets[1] && is_unbounded(left) && is_unbounded(right);
        let is_point = are_digits && (are_runs || sets.iter().any(|set| set.contains('9'.into())));
        self.is_lexical |= are_digits && sets.iter().any(|set| set.sample() > Some('1'.into()));
        self.guess(match is_point {
            true => (!is_unbounded(left)).then_some(Guess::DotIsSymbol),
            false => Some(Guess::DotIsConcatenation),
        });
        is_point.then(|| symbol('.'))
    }
}
