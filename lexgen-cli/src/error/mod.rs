//! Everything that stops a command, with exit status 2.

mod causes;

use std::io;

use lexgen_automata::analysis::{self, LexemeTooLong, TableError, TableErrorKind};
use lexgen_automata::{PatternError, TooLarge};

pub(crate) use self::causes::{EnumError, GraphvizError, ReadError, RuleError};
use crate::position::Position;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Its fields hold text that is already safe to print.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("cannot write the output: {0}")]
    Output(io::Error),
    #[error("{path}: {cause}")]
    Read { path: String, cause: ReadError },
    #[error("{path}: {cause}; for a pattern that begins with `@`, write `\\@`")]
    MissingTable { path: String, cause: io::Error },
    #[error("{path}: {cause}{}", remedy(cause))]
    Table { path: String, cause: TableError },
    #[error(
        "this machine's inputs are words, and a pattern reads characters; \
         head its columns with single characters"
    )]
    WordInputs,
    #[error(
        "--as converts a machine with outputs: a table with cells such as `q1/0`, \
         or a column `output`"
    )]
    NoOutputs,
    #[error("no input of the machine begins at {rest}; its inputs are {inputs}")]
    UnknownInput { rest: String, inputs: String },
    #[error("a syntax tree is that of one pattern, and not of a table, of rules or of a product")]
    NoTree,
    #[error("at {position}: {cause}; give --buffers a larger size")]
    BufferOverflow { position: Position, cause: LexemeTooLong },
    #[error(transparent)]
    Pattern(#[from] PatternError),
    #[error("{0}; simplify it, or raise the limits with --max-states")]
    TooLarge(#[from] TooLarge),
    #[error(transparent)]
    Analysis(analysis::Error),
    #[error(transparent)]
    Rule(#[from] RuleError),
    #[error(transparent)]
    Enum(#[from] EnumError),
    #[error(transparent)]
    Graphviz(#[from] GraphvizError),
    #[error("in {place}: {cause}")]
    Within { place: String, cause: Box<Error> },
}

/// The option that mends a table, if there is one.
fn remedy(error: &TableError) -> &'static str {
    match &error.kind {
        TableErrorKind::BadHeading(word) if word.chars().all(char::is_alphabetic) => {
            "; define one as in `-d 'digit=[0-9]'`"
        }
        _ => "",
    }
}

impl Error {
    /// Whether the reader of the output has seen enough, as `head` does. That is no failure.
    pub(crate) fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }

    /// This error, with which of several arguments caused it.
    pub(crate) fn within(self, place: impl Into<String>) -> Self {
        Self::Within { place: place.into(), cause: Box::new(self) }
    }
}

impl From<analysis::Error> for Error {
    fn from(error: analysis::Error) -> Self {
        match error {
            analysis::Error::TooLarge(error) => Self::TooLarge(error),
            error => Self::Analysis(error),
        }
    }
}
