//! The pattern of an `until`, in which `\k<name>` stands for the text of a group of the opener.

use crate::pattern::Tree;
use crate::{Case, Parser, Pattern, PatternError, Regex};

/// Such a pattern. Each largest part of it that holds no reference is one [`Regex`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Closer {
    /// A part that holds no reference.
    Plain(Regex),
    /// `\k<name>`, and how letters match where it stands.
    Reference(String, Case),
    /// The parts, one after another. None is itself a sequence, and no two plain ones touch.
    Concat(Vec<Closer>),
    /// Any one of the alternatives.
    Alternation(Vec<Closer>),
    /// As [`Regex::Repeat`].
    #[expect(missing_docs)]
    Repeat { body: Box<Closer>, min: u32, max: Option<u32>, lazy: bool },
    /// As [`Regex::Lookahead`].
    #[expect(missing_docs)]
    Lookahead { body: Box<Closer>, negated: bool },
}

impl Closer {
    /// Parses `pattern`, with the subpatterns and the unit of `parser`.
    ///
    /// # Errors
    ///
    /// At the first mistake in it.
    pub fn new(parser: &mut Parser, pattern: Pattern) -> Result<Self, PatternError> {
        parser.parse_tree(pattern)
    }

    /// The tree with `replace(name, case)` for each reference, in the order of the text.
    pub fn substitute(&self, replace: &mut dyn FnMut(&str, Case) -> Regex) -> Regex {
        let mut all = |parts: &[Self]| parts.iter().map(|part| part.substitute(replace)).collect();
        match self {
            Self::Plain(regex) => regex.clone(),
            Self::Concat(parts) => Regex::Concat(all(parts)),
            Self::Alternation(parts) => Regex::Alternation(all(parts)),
            Self::Reference(name, case) => replace(name, *case),
            Self::Repeat { body, min, max, lazy } => {
                Regex::repeat(body.substitute(replace), *min, *max, *lazy)
            }
            Self::Lookahead { body, negated } => {
                Regex::lookahead(body.substitute(replace), *negated)
            }
        }
    }

    /// The names that it refers to, each once, in the order of the text.
    pub fn references(&self) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        self.substitute(&mut |name, _| {
            if !names.iter().any(|known| known == name) {
                names.push(name.to_owned());
            }
            Regex::Empty
        });
        names
    }

    fn plain(&self) -> Option<Regex> {
        if let Self::Plain(regex) = self { Some(regex.clone()) } else { None }
    }
}

impl Tree for Closer {
    const REFERENCE: Option<fn(String, Case) -> Self> = Some(Self::Reference);

    fn leaf(regex: Regex) -> Self {
        Self::Plain(regex)
    }

    fn concat(parts: Vec<Self>) -> Self {
        let mut joined = Vec::new();
        let flat = |part| if let Self::Concat(inner) = part { inner } else { vec![part] };
        for part in parts.into_iter().flat_map(flat) {
            match (joined.last_mut(), part) {
                (Some(Self::Plain(Regex::Concat(run))), Self::Plain(regex)) => run.push(regex),
                (_, Self::Plain(regex @ Regex::Concat(_))) => joined.push(Self::Plain(regex)),
                (_, Self::Plain(regex)) => joined.push(Self::Plain(Regex::Concat(vec![regex]))),
                (_, other) => joined.push(other),
            }
        }
        match joined.len() {
            0 => Self::Plain(Regex::Empty),
            1 => joined.remove(0),
            _ => Self::Concat(joined),
        }
    }

    fn alternation(parts: Vec<Self>) -> Self {
        let plain: Option<Vec<Regex>> = parts.iter().map(Self::plain).collect();
        plain.map_or(Self::Alternation(parts), |parts| Self::Plain(Regex::Alternation(parts)))
    }

    fn repeat(body: Self, min: u32, max: Option<u32>, lazy: bool) -> Self {
        match body {
            Self::Plain(body) => Self::Plain(Regex::repeat(body, min, max, lazy)),
            body => Self::Repeat { body: Box::new(body), min, max, lazy },
        }
    }

    fn named(_: &str, body: Self) -> Self {
        body
    }

    fn lookahead(body: Self, negated: bool) -> Self {
        match body {
            Self::Plain(body) => Self::Plain(Regex::lookahead(body, negated)),
            body => Self::Lookahead { body: Box::new(body), negated },
        }
    }
}
