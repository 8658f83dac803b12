//! Sets, trees and conditions written back in the syntax of patterns, for people to read.

use std::fmt;
use std::sync::LazyLock;

use regex_syntax::hir;

use crate::{Condition, Look, Parser, Regex, SymbolSet, Unit};

/// A set of more ranges than this is worth describing by a Unicode class.
const FEW_RANGES: usize = 6;

static NAMED: LazyLock<Vec<(&str, SymbolSet)>> = LazyLock::new(|| {
    let names = r"\d \D \s \S \w \W \p{L} \P{L} \p{Lu} \p{Ll} \p{N} \p{P} \p{Alphabetic}
        \p{XID_Start} \P{XID_Start} \p{XID_Continue} \P{XID_Continue} [\w--\d] [^\w\s] [\p{L}\p{N}]
        [\p{XID_Continue}--\p{XID_Start}] \p{Latin} \p{Greek} \p{Cyrillic} \p{Han}";
    let named = |name: &'static str| match Parser::new(Unit::Char).parse(name.into()) {
        Ok(Regex::Set(set)) => Some((name, set)),
        _ => None,
    };
    names.split_whitespace().filter_map(named).collect()
});

impl SymbolSet {
    /// Like [`display`](Self::display), but by way of a Unicode class where that is much shorter,
    /// as in `[\w--a]`.
    fn abbreviated(&self, unit: Unit) -> String {
        if unit == Unit::Byte || self.ranges().len() <= FEW_RANGES {
            return self.display(unit).to_string();
        }
        let nearest = NAMED
            .iter()
            // A class of many more ranges cannot be near, and is slow to compare.
            .filter(|(_, named)| named.ranges().len() < 2 * self.ranges().len())
            .map(|(name, named)| (name, self.without(named), named.without(self)))
            .min_by_key(|(_, extra, holes)| extra.ranges().len() + holes.ranges().len())
            .filter(|(_, extra, holes)| {
                2 * (extra.ranges().len() + holes.ranges().len()) < self.ranges().len()
            });
        match nearest {
            None => self.display(unit).to_string(),
            Some((name, extra, holes)) => match (extra.is_empty(), holes.is_empty()) {
                (true, true) => (*name).to_owned(),
                (_, true) => format!("[{name}{}]", extra.inside_class()),
                _ => format!("[{name}{}--{}]", extra.inside_class(), holes.inside_class()),
            },
        }
    }

    /// The characters of the set, if they are few enough to list as a course would.
    pub(crate) fn few_members(&self) -> Option<Vec<char>> {
        let mut members = (self.len() < 10).then(Vec::new)?;
        for &(low, high) in self.ranges() {
            for symbol in low..=high {
                members.extend(char::from_u32(symbol));
            }
        }
        Some(members)
    }

    fn inside_class(&self) -> String {
        let alone = self.display(Unit::Char).to_string();
        match alone.as_str() {
            _ if self.is_empty() => String::new(),
            "-" | "&" | "~" => format!("\\{alone}"),
            _ => alone,
        }
    }

    /// A short name for the set, to stand alone on an edge or above a column. A long list of ranges
    /// is cut off with `…`.
    pub fn label(&self, unit: Unit) -> String {
        const LONGEST: usize = 40;

        let text = self.abbreviated(unit);
        match text.char_indices().nth(LONGEST) {
            Some((cut, _)) => format!("{}…]", &text[..cut]),
            None if text == "ε" || text.trim().is_empty() => format!("[{text}]"),
            None => text,
        }
    }
}

/// How tightly a node must bind to stand in some place without parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Binding {
    Alternation,
    Concat,
    Repeat,
    Atom,
}

struct Spelled<'a>(&'a Regex, Unit);

impl fmt::Display for Spelled<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self(regex, unit) = *self;
        out.write_str(if unit == Unit::Byte { "(?-u)" } else { "" })?;
        regex.write(out, unit, Binding::Alternation)
    }
}

impl Regex {
    /// The tree as a pattern that parses back to the same language.
    pub fn display(&self, unit: Unit) -> impl fmt::Display {
        Spelled(self, unit)
    }

    fn write(&self, out: &mut fmt::Formatter, unit: Unit, place: Binding) -> fmt::Result {
        let own = match self {
            Self::Alternation(_) => Binding::Alternation,
            Self::Concat(_) => Binding::Concat,
            Self::Repeat { .. } => Binding::Repeat,
            _ => Binding::Atom,
        };
        out.write_str(if own < place { "(" } else { "" })?;
        match self {
            Self::Empty => out.write_str("()")?,
            Self::Set(set) => out.write_str(&set.abbreviated(unit))?,
            Self::Concat(parts) => {
                parts.iter().try_for_each(|part| part.write(out, unit, Binding::Concat))?;
            }
            Self::Alternation(parts) if parts.is_empty() => out.write_str(r"[^\s\S]")?,
            Self::Alternation(parts) => {
                for (index, part) in parts.iter().enumerate() {
                    out.write_str(if index > 0 { "|" } else { "" })?;
                    part.write(out, unit, Binding::Concat)?;
                }
            }
            Self::Repeat { body, min, max, lazy } => {
                body.write(out, unit, Binding::Atom)?;
                match (min, max) {
                    (0, None) => out.write_str("*"),
                    (1, None) => out.write_str("+"),
                    (0, Some(1)) => out.write_str("?"),
                    (min, None) => write!(out, "{{{min},}}"),
                    (min, Some(max)) if min == max => write!(out, "{{{min}}}"),
                    (min, Some(max)) => write!(out, "{{{min},{max}}}"),
                }?;
                out.write_str(if *lazy { "?" } else { "" })?;
            }
            Self::Utf8(bytes) => bytes.write(out, unit, place)?,
            Self::Look(look) if unit == Unit::Byte => write!(out, "(?u:{look})")?,
            Self::Look(look) => write!(out, "{look}")?,
            Self::Lookbehind { set, negated } => {
                out.write_str(if *negated { "(?<!" } else { "(?<=" })?;
                Self::Set(set.clone()).write(out, unit, Binding::Alternation)?;
                out.write_str(")")?;
            }
            Self::Lookahead { body, negated } => {
                out.write_str(if *negated { "(?!" } else { "(?=" })?;
                body.write(out, unit, Binding::Alternation)?;
                out.write_str(")")?;
            }
        }
        out.write_str(if own < place { ")" } else { "" })
    }
}

/// As a pattern would write it, such as `\b` or `(?m:^)`.
impl fmt::Display for Look {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        use hir::Look as L;
        const SPELLINGS: [(L, &str); 18] = [
            (L::Start, "^"),
            (L::End, "$"),
            (L::StartLF, "(?m:^)"),
            (L::EndLF, "(?m:$)"),
            (L::StartCRLF, "(?mR:^)"),
            (L::EndCRLF, "(?mR:$)"),
            (L::WordUnicode, r"\b"),
            (L::WordUnicodeNegate, r"\B"),
            (L::WordStartUnicode, r"\b{start}"),
            (L::WordEndUnicode, r"\b{end}"),
            (L::WordStartHalfUnicode, r"\b{start-half}"),
            (L::WordEndHalfUnicode, r"\b{end-half}"),
            (L::WordAscii, r"(?-u:\b)"),
            (L::WordAsciiNegate, r"(?-u:\B)"),
            (L::WordStartAscii, r"(?-u:\b{start})"),
            (L::WordEndAscii, r"(?-u:\b{end})"),
            (L::WordStartHalfAscii, r"(?-u:\b{start-half})"),
            (L::WordEndHalfAscii, r"(?-u:\b{end-half})"),
        ];
        // Only the parser hands out assertions, so each is one of these.
        let found = SPELLINGS.iter().find(|(look, _)| Self::from_hir(*look) == *self);
        out.write_str(found.map_or("an assertion", |(_, spelling)| spelling))
    }
}

/// As a pattern would write it, such as `\b` or `(?=[0-9])`.
impl fmt::Display for Condition {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Look(look) => write!(out, "{look}"),
            Self::Lookbehind(unit, set) => write!(out, "(?<={})", set.display(*unit)),
            Self::Lookahead(dfa) => match &dfa.source.0 {
                Some(body) => write!(out, "(?={})", body.display(dfa.alphabet().unit())),
                None => out.write_str("(?=…)"),
            },
        }
    }
}
