//! What can go wrong with a file, a lexer's rules, an enum, or Graphviz.

use std::io;

use crate::position::Position;

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("it is a directory, not a file")]
    Directory,
    #[error("it is larger than the limit of {0} MiB")]
    TooLong(usize),
    #[error(
        "line {}, column {}: the byte 0x{byte:02X} is not UTF-8; the file may be in a legacy \
         encoding such as Windows-1252, so save it as UTF-8", at.line, at.column
    )]
    NotUtf8 { at: Position, byte: u8 },
    #[error(
        "line {}, column {}: this is not UTF-16, the encoding that the byte-order mark names",
        at.line, at.column
    )]
    NotUtf16 { at: Position },
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum RuleError {
    #[error("it can match the empty string, so the lexer would never move on")]
    MatchesEmpty,
    #[error("--priority names `{0}`, and no rule is called that")]
    UnknownName(String),
    #[error(
        "{first} and {second} both match {lexeme} with priority {priority}; give the one that \
         should win a higher one with `--priority NAME=N`, or write it with `--token`"
    )]
    Tie { first: String, second: String, lexeme: String, priority: usize },
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum EnumError {
    #[error("{place}: this is not Rust: a delimiter, literal or comment is broken or left open")]
    NotRust { place: String },
    #[error("{file}: no enum here derives `Lexer` or `Logos`, and macros are not expanded")]
    Missing { file: String },
    #[error("{file}: no lexer here is called `{name}`; choose one of{choices}")]
    Unknown { file: String, name: String, choices: String },
    #[error("{file}: there are several lexers; choose one of{choices}")]
    Several { file: String, choices: String },
    #[error("`{name}` has {mistakes}")]
    Mistakes { name: String, mistakes: String },
    #[error("`{name}` has no mode `{mode}`; {known}")]
    UnknownMode { name: String, mode: String, known: String },
    #[error("a table has one start; choose a mode with --mode, of {0}")]
    SeveralModes(String),
    #[error("standard input cannot hold both the enum and the text")]
    SharedInput,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum GraphvizError {
    #[error(
        "SVG needs Graphviz, and its `dot` is not on the PATH; install Graphviz, \
         or use `--format dot` or `--format mermaid`"
    )]
    Missing,
    #[error(
        "the diagram has {edges} edges, past the limit of {limit} for SVG; \
         to wait for it anyway, pipe `--format dot` into `dot -Tsvg`"
    )]
    TooManyEdges { edges: usize, limit: usize },
    #[error("cannot run Graphviz's `dot`: {0}")]
    Io(#[from] io::Error),
    #[error("Graphviz's `dot` failed: {0}")]
    Failed(String),
}
