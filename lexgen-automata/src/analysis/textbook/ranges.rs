//! Runs of letters or digits that are given by their ends: `a + … + z`, `0..9`, `a-z`.

use super::signs::{MINUS, UNION};
use crate::{SymbolSet, Unit};

/// The length of the ellipsis that `text` begins with, or 0. It has at least two dots.
pub(super) fn dots_len(text: &str) -> usize {
    let (mut len, mut dots) = (0, 0);
    loop {
        let rest = &text[len..];
        let rest = rest.strip_prefix(' ').filter(|_| dots > 0).unwrap_or(rest);
        let (dot, worth) = match rest.chars().next() {
            Some(dot @ ('…' | '⋯')) => (dot, 3),
            Some(dot @ ('.' | '·')) => (dot, 1),
            _ => return if dots > 1 { len } else { 0 },
        };
        (len, dots) = (text.len() - rest.len() + dot.len_utf8(), dots + worth);
    }
}

/// An alternative that is a range and nothing else.
pub(super) struct Span {
    low: char,
    high: char,
    /// Whether a minus stands in place of dots.
    pub(super) has_minus: bool,
    /// Its length in the text.
    pub(super) len: usize,
}

impl Span {
    /// The range that `text` begins with. `commas` tells whether those part alternatives here.
    pub(super) fn at(text: &str, commas: bool) -> Option<Self> {
        let parts = |c: char| UNION.contains(c) || (commas && c == ',');
        let low = text.chars().next()?;
        let rest = text[low.len_utf8()..].trim_start();
        let minus = rest.strip_prefix(|c| MINUS.contains(c));
        let dots = || {
            let rest = rest.strip_prefix(parts).unwrap_or(rest).trim_start();
            let rest = Some(dots_len(rest)).filter(|&len| len > 0).map(|len| &rest[len..])?;
            Some(rest.trim_start().strip_prefix(parts).unwrap_or(rest))
        };
        let mut rest = minus.or_else(dots)?.trim_start().chars();
        let high = rest.next()?;
        let len = text.len() - rest.as_str().len();

        let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
        let are_alike = kinds.iter().any(|is_kind| is_kind(&low) && is_kind(&high));
        let next = rest.find(|c| !c.is_whitespace());
        let is_whole = next.is_none_or(|c| parts(c) || ")]}".contains(c));
        (are_alike && is_whole && u32::from(low) + 1 < u32::from(high)).then_some(Self {
            low,
            high,
            has_minus: minus.is_some(),
            len,
        })
    }

    /// Its symbols. The alternative before it sets the step among digits, as in `0, 2, …, 8`.
    pub(super) fn symbols(&self, previous: Option<u32>) -> SymbolSet {
        let (low, high) = (u32::from(self.low), u32::from(self.high));
        let step = previous
            .filter(|previous| (u32::from('0')..low).contains(previous) && !self.has_minus)
            .map(|previous| low - previous)
            .filter(|step| self.low.is_ascii_digit() && (high - low) % step == 0);
        let members = (low..=high).step_by(step.unwrap_or(1) as usize);
        SymbolSet::new(members.map(|symbol| (symbol, symbol)))
    }
}

/// The characters from `low` to `high`.
pub(super) fn between(low: u32, high: u32) -> SymbolSet {
    SymbolSet::new([(low, high)]).within(&Unit::Char.all())
}
