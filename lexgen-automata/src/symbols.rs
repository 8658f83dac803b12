//! What automata read: symbols, and sets of them.

use std::fmt::{self, Write};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::hash::mix;
use crate::sort::sort_by_key;

/// A character's code point or a byte's value, as the [`Unit`] says.
pub type Symbol = u32;

/// What one step of an automaton reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// A character of UTF-8 text.
    Char,
    /// Any byte.
    Byte,
}

impl Unit {
    /// Every symbol of this unit.
    pub fn all(self) -> SymbolSet {
        match self {
            Self::Char => SymbolSet::of_list(vec![(0, 0xD7FF), (0xE000, 0x10_FFFF)]),
            Self::Byte => SymbolSet::of_list(vec![(0, 0xFF)]),
        }
    }

    /// The first symbol of `text` and its length in bytes, unless the text is empty or ill-formed.
    pub fn first(self, text: &[u8]) -> Option<(Symbol, usize)> {
        let byte = *text.first()?;
        if self == Self::Byte || byte.is_ascii() {
            return Some((byte.into(), 1));
        }
        let first = text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next()?;
        Some((first.into(), first.len_utf8()))
    }

    /// The text that spells `symbols`.
    pub(crate) fn encode(self, symbols: &[Symbol]) -> Vec<u8> {
        let mut text = Vec::new();
        for &symbol in symbols {
            match (self, char::from_u32(symbol)) {
                (Self::Char, Some(c)) => {
                    text.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes())
                }
                (Self::Char, None) => {}
                (Self::Byte, _) => text.push(symbol as u8),
            }
        }
        text
    }
}

/// A set of symbols. Clones share their storage.
///
/// See [`Nfa`](crate::Nfa) for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SymbolSet(Arc<[(Symbol, Symbol)]>);

impl Hash for SymbolSet {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u32(self.fingerprint());
    }
}

impl SymbolSet {
    /// The union of inclusive ranges.
    pub fn new(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> Self {
        Self::of_list(ranges.into_iter().collect())
    }

    /// The same. Unlike `new`, it is compiled only once.
    pub(crate) fn of_list(mut ranges: Vec<(Symbol, Symbol)>) -> Self {
        if ranges.len() > 1 {
            sort_by_key(&mut ranges, &|range| range.0);
        }
        let mut kept: Vec<(Symbol, Symbol)> = Vec::new();
        for &(low, high) in &ranges {
            match kept.last_mut() {
                _ if low > high => {}
                Some(last) if low <= last.1.saturating_add(1) => last.1 = last.1.max(high),
                _ => kept.push((low, high)),
            }
        }
        Self(kept.into())
    }

    /// The ASCII letters whose other case is a member.
    pub(crate) fn other_ascii_cases(&self) -> Self {
        let mut others = Vec::new();
        for letter in 0x41..0x7B {
            if (letter as u8).is_ascii_alphabetic() && self.contains(letter ^ 0x20) {
                others.push((letter, letter));
            }
        }
        Self::of_list(others)
    }

    /// The set of one symbol.
    pub fn single(symbol: Symbol) -> Self {
        Self(Arc::new([(symbol, symbol)]))
    }

    /// The members, as inclusive ranges that ascend and do not touch.
    pub fn ranges(&self) -> &[(Symbol, Symbol)] {
        &self.0
    }

    /// How many symbols the set holds.
    pub fn len(&self) -> usize {
        self.0.iter().map(|(low, high)| (high - low) as usize + 1).sum()
    }

    /// Whether the set holds no symbol.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether `symbol` is a member.
    pub fn contains(&self, symbol: Symbol) -> bool {
        let after = self.0.partition_point(|range| range.0 <= symbol);
        after > 0 && symbol <= self.0[after - 1].1
    }

    /// The members that `other` lacks.
    pub fn without(&self, other: &Self) -> Self {
        self.combine(other, [false, true, false, false])
    }

    /// The members of both sets.
    pub(crate) fn within(&self, other: &Self) -> Self {
        self.combine(other, [false, false, false, true])
    }

    /// The members of either set.
    pub(crate) fn with(&self, other: &Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other.clone(),
            (_, true) => self.clone(),
            _ => self.combine(other, [false, true, true, true]),
        }
    }

    /// Sweeps both sets. `keep` says what becomes of a symbol in neither, this, the other, or both.
    fn combine(&self, other: &Self, keep: [bool; 4]) -> Self {
        const END: u64 = u64::MAX;
        /// A set's edges alternate between a first member and a first symbol that is none.
        #[inline(always)]
        fn edge(ranges: &[(Symbol, Symbol)], index: usize) -> u64 {
            match index / 2 {
                range if range == ranges.len() => END,
                range if index % 2 == 0 => ranges[range].0 as u64,
                range => ranges[range].1 as u64 + 1,
            }
        }

        let (ours, theirs) = (self.ranges(), other.ranges());
        let (mut kept, mut open, mut i, mut j) = (Vec::new(), None, 0, 0);
        loop {
            let (a, b) = (edge(ours, i), edge(theirs, j));
            let at = if a < b { a } else { b };
            if at == END || a == END && !keep[2] && open.is_none() {
                return Self(kept.into());
            }
            (i, j) = (i + (a == at) as usize, j + (b == at) as usize);
            match (open, keep[i % 2 + j % 2 * 2]) {
                (None, true) => open = Some(at as Symbol),
                (Some(low), false) => {
                    kept.push((low, (at - 1) as Symbol));
                    open = None;
                }
                _ => {}
            }
        }
    }

    /// The member that reads best in a message.
    pub fn sample(&self) -> Option<Symbol> {
        const LIKED: [(u8, u8); 5] =
            [(b'a', b'z'), (b'0', b'9'), (b'A', b'Z'), (b'!', b'~'), (b' ', b' ')];
        let within = |low: Symbol, high: Symbol| {
            let range = self.0.iter().find(|range| range.1 >= low)?;
            Some(range.0.max(low)).filter(|&symbol| symbol <= high)
        };
        let liked = LIKED.iter().find_map(|&(low, high)| within(low.into(), high.into()));
        liked.or_else(|| within(0xA1, Symbol::MAX)).or_else(|| within(0, Symbol::MAX))
    }

    /// The set in the regex crate's syntax, such as `a`, `[0-9]` or `[^"\\]`, all of it printable.
    pub fn display(&self, unit: Unit) -> impl fmt::Display {
        DisplayWith(move |out: &mut fmt::Formatter| {
            let others = unit.all().without(self);
            let (open, listed) = match *self.ranges() {
                [(low, high)] if low == high => {
                    return write_symbol(out, low, unit, r"\.+*?()|[]{}^$");
                }
                [] => return out.write_str(r"[^\s\S]"),
                _ if others.is_empty() => return out.write_str(r"[\s\S]"),
                _ if others.len() < self.len() => ("[^", &others),
                _ => ("[", self),
            };
            out.write_str(open)?;
            // The regex crate negates a class wrongly if two ranges meet across the surrogates.
            for run in listed.ranges().chunk_by(|a, b| (a.1, b.0) == (0xD7FF, 0xE000)) {
                let (low, high) = (run[0].0, run[run.len() - 1].1);
                write_symbol(out, low, unit, r"\[]^-&~")?;
                if high > low {
                    out.write_str(if high > low + 1 { "-" } else { "" })?;
                    write_symbol(out, high, unit, r"\[]^-&~")?;
                }
            }
            out.write_char(']')
        })
    }

    /// A hash of the members.
    pub(crate) fn fingerprint(&self) -> u32 {
        let (mut hash, mut ranges) = (1, self.ranges());
        while let [(low, high), rest @ ..] = ranges {
            (hash, ranges) = (mix(mix(hash, *low), *high), rest);
        }
        hash
    }

    /// Equal for clones of one set, which lets a cache skip comparing long lists of ranges.
    pub(crate) fn address(&self) -> usize {
        self.0.as_ptr().addr()
    }
}

/// Displays as whatever its function writes.
struct DisplayWith<F>(F);

impl<F: Fn(&mut fmt::Formatter) -> fmt::Result> fmt::Display for DisplayWith<F> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0(out)
    }
}

fn write_symbol(
    out: &mut fmt::Formatter,
    symbol: Symbol,
    unit: Unit,
    special: &str,
) -> fmt::Result {
    match char::from_u32(symbol).filter(|c| unit == Unit::Char || c.is_ascii()) {
        Some(c) if special.contains(c) => write!(out, "\\{c}"),
        Some(c @ ('\n' | '\r' | '\t')) => write!(out, "{}", c.escape_default()),
        Some(c @ ' '..='~') => out.write_char(c),
        Some(c) if c.escape_debug().len() == 1 => out.write_char(c),
        _ if symbol <= 0xFF => write!(out, "\\x{symbol:02X}"),
        _ => write!(out, "\\x{{{symbol:X}}}"),
    }
}
