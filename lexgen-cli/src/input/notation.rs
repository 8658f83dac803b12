//! The two notations of patterns, and notes on a pattern that looks meant in the other.

use lexgen_automata::analysis::{Resemblance, Textbook};
use lexgen_automata::{Limits, Parser, Regex, Role, Unit};

use crate::error::Result;
use crate::print::{complain, excerpt, printable, printable_lines};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    /// The regex crate's, as in `#[regex]`.
    Regex,
    Textbook,
}

impl Notation {
    pub(crate) fn spell(self, regex: &Regex) -> String {
        match self {
            Self::Regex => regex.display(Unit::Char).to_string(),
            Self::Textbook => Textbook::spell(regex),
        }
    }

    /// The text that `argument` stands for. A course writes ε for the empty one.
    pub(crate) fn text(self, argument: &str) -> &str {
        let is_empty =
            self == Self::Textbook && matches!(argument, "ε" | "ϵ" | "∈" | "λ" | "Λ" | "∧");
        if is_empty { "" } else { argument }
    }

    /// As a part of a concatenation, so in parentheses if it is a union.
    pub(crate) fn spell_factor(self, regex: &Regex) -> String {
        let empty = self.spell(&Regex::Empty);
        self.spell(&Regex::Concat(vec![Regex::Empty, regex.clone()])).split_off(empty.len())
    }
}

/// Reads patterns, with the definitions of the command line.
pub(super) struct Patterns {
    notation: Notation,
    parser: Parser,
    textbook: Textbook,
    limits: Limits,
    /// Each definition's name and tree.
    pub(super) defined: Vec<(String, Regex)>,
}

impl Patterns {
    pub(super) fn new(
        notation: Notation,
        definitions: &[(&str, &str)],
        limits: Limits,
    ) -> Result<Self> {
        let (mut parser, mut textbook) = (Parser::new(Unit::Char), Textbook::default());
        for &(name, pattern) in definitions {
            parser.define(name, pattern.into());
            textbook.define(name.trim(), pattern);
        }
        let mut patterns = Self { notation, parser, textbook, limits, defined: Vec::new() };
        for (name, pattern) in definitions {
            let place = || format!("the definition of `{}`", printable(name));
            let regex =
                patterns.parse(pattern, Role::Part).map_err(|error| error.within(place()))?;
            patterns.defined.push((name.trim().into(), regex));
        }
        Ok(patterns)
    }

    pub(super) fn parse(&self, pattern: &str, role: Role) -> Result<Regex> {
        let tell = |note: String| {
            complain(format_args!("note: in `{}`, {note}", excerpt(printable(pattern))));
        };
        self.note(pattern).into_iter().for_each(tell);
        if self.notation == Notation::Textbook {
            let reading = self.textbook.read(pattern, self.limits)?;
            reading.guesses.iter().map(ToString::to_string).for_each(tell);
            return Ok(reading.regex);
        }
        let regex = self.parser.clone().parse(pattern.into())?;
        let mut seen = Vec::new();
        for habit in self.parser.habits(pattern.into(), role) {
            // Each warning repeats the pattern, so one of a kind is enough.
            if !seen.contains(&habit.kind) {
                seen.push(habit.kind);
                complain(format_args!("warning: {}", printable_lines(&habit.to_string())));
            }
        }
        Ok(regex)
    }

    fn note(&self, pattern: &str) -> Option<String> {
        if self.notation == Notation::Textbook {
            let (written, sign) = self.textbook.doubt(pattern)?;
            return Some(format!(
                "`{written}` stands for itself; if you mean `{sign}`, write that"
            ));
        }
        let reading = match self.textbook.resemblance(pattern)? {
            Resemblance::Union('+') => "`+` means one or more, and is no union".into(),
            Resemblance::Union(sign) | Resemblance::Sign(sign) => {
                format!("`{sign}` is a plain character")
            }
            Resemblance::Name(name) => {
                format!("`{0}` is plain letters, and the definition is `(?&{0})`", printable(&name))
            }
            _ => return None,
        };
        Some(format!("{reading}; for the notation of a course, add --textbook"))
    }
}
