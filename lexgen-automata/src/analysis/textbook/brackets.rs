//! What brackets hold, told by looking ahead: a class or a group, a list, a count or a set.

use std::collections::HashSet;

use super::definitions::Definitions;
use super::guess::Guess;
use super::ranges::dots_len;
use super::sets::symbols_of;
use super::signs::{COMPLEMENT, EMPTY_STRING, STAR, class_len, is_infix, is_postfix, is_sign};
use crate::{Regex, SymbolSet};

/// What stands between square brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Square {
    /// As in `[a-c]` and `[+-]`.
    Class,
    /// As in `[ab]`, which is a class, but could be a group too.
    Letters,
    /// As in `[a-z|A-Z]`, where the ranges outweigh the operator.
    DoubtfulClass,
    /// As in `[ε+(0+1)*]`.
    Group,
}

impl Square {
    /// Of `text`, which runs from `[` to its `]`. It takes an operator beside a letter, a digit
    /// or ε to make a group, since among other punctuation it is one more symbol.
    pub(super) fn of(text: &str, definitions: &Definitions) -> Self {
        let inside = text[1..].strip_suffix(']').unwrap_or(&text[1..]).trim();
        let chars = without_escapes(inside);
        if chars.first().is_none_or(|&c| is_infix(c) || is_postfix(c) || "^)]}".contains(c)) {
            return Self::Class;
        }
        let is_word = |c: char| c.is_alphanumeric() || EMPTY_STRING.contains(c) || c == '∅';
        let ends = |c: char| is_word(c) || is_postfix(c) || ")]}".contains(c);
        let begins = |c: char| is_word(c) || COMPLEMENT.contains(c) || "([{".contains(c);
        let (mut has_operator, mut has_range, mut depth) = (false, false, 0_usize);
        for (at, &c) in chars.iter().enumerate() {
            let before = at.checked_sub(1).map_or(' ', |before| chars[before]);
            let after = chars.get(at + 1).copied().unwrap_or(' ');
            depth = (depth + usize::from("([".contains(c))).saturating_sub(")]".contains(c).into());
            has_range |= c == '-' && depth == 0 && is_word(before) && is_word(after);
            has_operator |= match c {
                '(' | '{' => is_word(after),
                '^' => ends(before) && ("+*{".contains(after) || after.is_ascii_digit()),
                '.' => ends(before) && (begins(after) || after == '.'),
                ',' | '…' => ends(before) && (begins(after) || dots_len(&after.to_string()) > 0),
                _ if is_infix(c) => ends(before) && (begins(after) || after == '.'),
                _ => is_postfix(c) && ends(before),
            };
        }
        // `[L]` is the way to write a letter that is also a name. No class lists a symbol twice.
        let are_letters = inside.chars().all(|c| c.is_alphanumeric() || c == ' ');
        let is_long = |(name, _): (&str, &str)| name.chars().count() > 1;
        let has_names = definitions.at(inside).is_some_and(is_long)
            && inside.split(' ').all(|it| definitions.spell(it));
        let has_twins = are_letters && HashSet::<&char>::from_iter(&chars).len() < chars.len();
        match (has_operator || has_names || has_twins, has_range) {
            (true, false) => Self::Group,
            (true, true) if chars.iter().any(|c| "|,".contains(*c)) => Self::DoubtfulClass,
            _ if are_letters && chars.len() > 1 => Self::Letters,
            _ => Self::Class,
        }
    }
}

/// The characters of `text` but its blanks, with one that is no letter and no sign for each escape.
fn without_escapes(mut text: &str) -> Vec<char> {
    let mut chars = Vec::new();
    while let Some(c) = text.chars().next() {
        chars.extend((!c.is_whitespace()).then_some(if c == '\\' { '\0' } else { c }));
        text = &text[if c == '\\' { class_len(text) } else { c.len_utf8() }..];
    }
    chars
}

/// Plain strings with commas between them, as in `(0, 1, …, 9)`.
pub(super) struct List {
    pub(super) len: usize,
    pub(super) has_dots: bool,
}

impl List {
    /// The list that runs from the start of `text` to `closer`, or without one to its end.
    pub(super) fn at(text: &str, closer: Option<char>) -> Option<Self> {
        let (mut items, mut start, mut at) = (Vec::new(), 0, 0);
        loop {
            let next = text[at..].chars().next();
            if next == closer || next == Some(',') {
                items.push(text[start..at].trim());
                start = at + 1;
            }
            at += match next {
                _ if next == closer => break,
                Some('\\') => class_len(&text[at..]),
                Some(c) if !is_sign(c) || EMPTY_STRING.contains(c) || "…⋯·".contains(c) => {
                    c.len_utf8()
                }
                _ => return None,
            };
        }
        let has_dots = |item: &&str| item.char_indices().any(|(at, _)| dots_len(&item[at..]) > 0);
        // `(id, id)` would be an idle union.
        let words = Vec::from_iter(items.iter().filter(|item| dots_len(item) == 0));
        let are_distinct = HashSet::<_>::from_iter(&words).len() == words.len();
        (items.len() > 1 && !items.contains(&"") && are_distinct)
            .then(|| Self { len: items.len(), has_dots: items.iter().any(has_dots) })
    }
}

/// `{3}`, `{2,}` or `{2,4}`.
pub(super) struct Count {
    pub(super) min: u32,
    pub(super) max: Option<u32>,
    /// Its length in the text.
    pub(super) len: usize,
}

impl Count {
    /// The count that `text` begins with, if it has the form of one.
    pub(super) fn at(text: &str) -> Option<Self> {
        let inside = text.strip_prefix('{')?;
        let end = inside.find(|c: char| !c.is_ascii_digit() && c != ',' && c != ' ')?;
        let number = |text: &str| text.trim().parse::<u32>().ok();
        let (min, max) = match inside[..end].split_once(',') {
            None => number(&inside[..end]).map(|count| (count, Some(count)))?,
            Some((min, max)) if max.trim().is_empty() => (number(min)?, None),
            Some((min, max)) => (number(min)?, Some(number(max)?)),
        };
        let is_count = inside[end..].starts_with('}') && max.is_none_or(|max| min <= max);
        is_count.then_some(Self { min, max, len: end + 2 })
    }

    /// The count that `text` begins with, unless it is more likely a set of numerals, which is
    /// concatenated to `operand`. `before` is the pattern up to there.
    pub(super) fn after(
        operand: &Regex,
        before: &str,
        text: &str,
    ) -> (Option<Self>, Option<Guess>) {
        let Some(count) = Self::at(text) else { return (None, None) };
        let (numerals, rest) = (&text[1..count.len - 1], text[count.len..].trim_start());
        let is_padded = numerals.split(',').map(str::trim).any(|it| it.len() > 1 && it < "1");
        let is_binary = numerals.chars().all(|c| "01, ".contains(c));
        let is_starred = rest.starts_with(|c| STAR.contains(c) || c == '⁺');
        let holds_only = |high: char| {
            symbols_of(operand).without(&SymbolSet::new([('0'.into(), high.into())])).is_empty()
        };
        let follows_set = before.trim_end().ends_with('}');
        match count.max {
            None => (Some(count), None),
            Some(_) if is_padded || is_starred => (None, None),
            Some(0 | 1) if follows_set || holds_only('1') => (None, None),
            Some(max) if max <= 1 || follows_set || (is_binary && holds_only('1')) => {
                (None, Some(Guess::BracesAreSet))
            }
            // After `0`, `{1,2}` may be the other two symbols of an alphabet.
            Some(max) if is_binary || (max <= 3 && count.min < max && holds_only('3')) => {
                (Some(count), Some(Guess::BracesAreCount))
            }
            Some(_) => (Some(count), None),
        }
    }
}
