//! Signs that a pattern was meant in another notation than it is read in.

use super::Textbook;
use super::signs::{begins_operand, class_len, is_infix};

/// Stands for a class, an escape or `(?&name)`. A course prints none, and what they hold is meant.
const OPAQUE: char = '\0';

/// What makes a pattern of the regex crate's syntax look like one from a course.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Resemblance {
    /// It holds this sign, such as `ε`, which there is a plain character.
    Sign(char),
    /// This `+` or `/` stands where a union would, as in `(a+b)*`.
    Union(char),
    /// It spells the name of this definition, without `(?&` before it.
    Name(String),
}

impl Textbook {
    /// Why `pattern`, though read in the regex crate's syntax, may be meant in this notation.
    pub fn resemblance(&self, pattern: &str) -> Option<Resemblance> {
        let bare = bare(pattern);
        let sign = bare.chars().find(|&c| "εϵλ∅φϕ∪∩·⋅∘∗⁺".contains(c));
        let name = (bare.split(|c: char| !c.is_alphanumeric() && c != '_'))
            .filter_map(|word| self.definitions.at(word).filter(|_| self.definitions.spell(word)))
            // A definition such as `if=if` spells its own name, and means the letters.
            .find(|(_, defined)| *defined != pattern);
        (sign.map(Resemblance::Sign).or(union(&bare).map(Resemblance::Union)))
            .or(name.map(|(name, _)| Resemblance::Name(name.into())))
    }

    /// What this notation reads as plain symbols in `pattern`, though some courses mean a sign by
    /// it, and the sign to write for that.
    pub fn doubt(&self, pattern: &str) -> Option<(&'static str, char)> {
        let mut bare = bare(pattern);
        for name in self.definitions.0.keys().rev().filter(|name| !name.is_empty()) {
            bare = bare.replace(name, &OPAQUE.to_string());
        }
        let words = [
            (" U ", '∪'),
            (" & ", '∩'),
            ("~(", '¬'),
            ("!(", '¬'),
            (")'", '¬'),
            ("epsilon", 'ε'),
            ("eps", 'ε'),
            ("lambda", 'λ'),
            ("phi", '∅'),
        ];
        // Beside classes or definitions, a dot is most likely a number's point.
        let has_dot = !bare.contains(OPAQUE) && has_lone_dot(&bare);
        let word = words.into_iter().find(|(word, _)| bare.contains(word));
        word.map(|(word, sign)| (word.trim_matches([' ', '(', ')']), sign))
            .or(has_dot.then_some((".", '·')))
    }
}

/// Whether a dot is neither part of an ellipsis nor between two operands.
fn has_lone_dot(bare: &str) -> bool {
    bare.match_indices('.').any(|(at, _)| {
        let (before, after) = (bare[..at].trim_end(), bare[at + 1..].trim_start());
        let follows_operand = before.ends_with(|c| !is_infix(c) && !"([{".contains(c));
        !(before.ends_with('.')
            || after.starts_with('.')
            || (follows_operand && begins_operand(after)))
    })
}

/// `pattern`, with [`OPAQUE`] for each class, escape and `(?&name)`.
fn bare(mut pattern: &str) -> String {
    let mut bare = String::new();
    while let Some(c) = pattern.chars().next() {
        let (shown, len) = match c {
            '[' | '\\' => (OPAQUE, class_len(pattern)),
            '(' if pattern.starts_with("(?&") => {
                (OPAQUE, pattern.find(')').map_or(pattern.len(), |end| end + 1))
            }
            _ => (c, c.len_utf8()),
        };
        bare.push(shown);
        pattern = &pattern[len..];
    }
    bare
}

/// The `+` or `/` of a group that reads well as a union. Outside a group `a+b` is an everyday
/// regex, so there it takes blanks or a star before the sign.
fn union(bare: &str) -> Option<char> {
    let is_operand = |c: char| c.is_alphanumeric();
    let sign_of = |text: &str| {
        let is_plain = text.chars().all(|c| is_operand(c) || "+/*() ".contains(c));
        let is_whole = |side: &str| {
            side.trim_start().starts_with(|c| is_operand(c) || c == '(')
                && !side.trim_end().ends_with('(')
        };
        let sign = text.chars().find(|c| "+/".contains(*c))?;
        (is_plain && text.split(['+', '/']).all(is_whole)).then_some(sign)
    };
    let mut openers = Vec::new();
    for (at, c) in bare.char_indices() {
        match c {
            '(' => openers.push(at + 1),
            ')' => match sign_of(&bare[openers.pop()?..at]) {
                None => {}
                found => return found,
            },
            _ => {}
        }
    }
    sign_of(bare).filter(|_| bare.contains(" + ") || bare.contains("*+"))
}
