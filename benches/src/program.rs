//! What a contestant's library does with a text.

use std::fmt;

use crate::language::Language;

/// The job of one library. Each has its driver in `drivers/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Program {
    /// Lexes the text in memory with the named grammar.
    Tokens(&'static str),
    /// Takes tokens with payloads through a call that is not inlined.
    Pull(&'static str),
    /// Collects those and their spans in a `Vec`, and times that itself.
    Collect(&'static str),
    /// Lexes it through `Stream`.
    Stream(&'static str),
    /// Lexes it through `Feed`.
    Feed(&'static str),
    /// Lexes it in some way, and measures the time and the heap of the part that counts.
    Metered(&'static str, Way),
    /// Parses it as JSON into a tree.
    JsonParser,
    /// Lexes it with a rule that lexgen declares, and for which logos needs a callback.
    Declared(Rule),
    /// Lexes a whole language: in a plain loop, or in a way that measures itself.
    Whole(Language, Option<Way>),
    /// Runs the plain loop over a whole language, and counts the steps off the fast path.
    Steps(Language),
}

/// A rule beyond plain patterns. Each has two lexers in `drivers/rules/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rule {
    /// `other`, for the text of a template.
    Other,
    /// Named fields, for the lines of a log.
    Fields,
    /// `until` with `nested`, for comments.
    Nested,
}

/// A way of lexing. Each has its driver in `drivers/metered/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Way {
    /// The iterator alone.
    Iterator,
    /// `Stream`, on short reads.
    Stream,
    /// `Feed`, on short pieces.
    Feed,
    /// The iterator pushes tokens onto bare arrays, which are kept from text to text.
    Arrays,
    /// `Tokens::refill`, of a buffer that is kept from text to text.
    Refill,
    /// `Tokens::new`.
    New,
    /// `Tokens::parallel`.
    Parallel,
    /// `Tokens::parallel`, in a pool of two threads.
    TwoThreads,
    /// `LiveTokens::new`.
    Live,
    /// `LiveTokens::relex`, after one character is typed or deleted.
    Keystroke,
    /// `LiveTokens::relex`, after the last character is typed.
    Append,
}

impl Program {
    /// The name of the grammar whose tokens the program reads.
    pub fn grammar(self) -> &'static str {
        match self {
            Self::Tokens(name)
            | Self::Pull(name)
            | Self::Collect(name)
            | Self::Stream(name)
            | Self::Feed(name)
            | Self::Metered(name, _) => name,
            Self::JsonParser => "json",
            Self::Declared(Rule::Other) => "template",
            Self::Declared(Rule::Fields) => "log",
            Self::Declared(Rule::Nested) => "nested",
            Self::Whole(language, _) | Self::Steps(language) => language.name(),
        }
    }

    /// The whole language that it lexes, if it has no generated lexer.
    pub fn language(self) -> Option<Language> {
        match self {
            Self::Whole(language, _) | Self::Steps(language) => Some(language),
            _ => None,
        }
    }

    /// The program that runs the same lexer in `way`.
    pub fn metered(self, way: Way) -> Self {
        match self.language() {
            Some(language) => Self::Whole(language, Some(way)),
            None => Self::Metered(self.grammar(), way),
        }
    }

    /// Its way of lexing, if it measures itself.
    pub fn way(self) -> Option<Way> {
        match self {
            Self::Metered(_, way) | Self::Whole(_, Some(way)) => Some(way),
            _ => None,
        }
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tokens(grammar) => write!(f, "{grammar}"),
            Self::Pull(grammar) => write!(f, "{grammar}-pull"),
            Self::Collect(grammar) => write!(f, "{grammar}-collect"),
            Self::Stream(grammar) => write!(f, "{grammar}-stream"),
            Self::Feed(grammar) => write!(f, "{grammar}-feed"),
            Self::Metered(_, way) | Self::Whole(_, Some(way)) => {
                f.write_str(&format!("{}-metered-{way:?}", self.grammar()).to_lowercase())
            }
            Self::JsonParser => write!(f, "json-parser"),
            Self::Steps(language) => write!(f, "{}-steps", language.name()),
            Self::Declared(_) | Self::Whole(_, None) => f.write_str(self.grammar()),
        }
    }
}
