//! What a scan finds, in terms that know nothing of rules or automata.

use super::fault::Fault;
use crate::position::Position;

/// One piece of the text. The pieces follow one another without a gap.
pub(crate) struct Lexeme<'t> {
    pub(super) text: &'t [u8],
    pub(super) position: Position,
    pub(super) kind: Kind,
    /// The mode in which it was read, if the lexer has modes.
    pub(super) mode: Option<&'t str>,
    /// What else there is to say of it, safe to print.
    pub(super) remarks: Vec<String>,
    /// The rules that competed for it, the winner first. It is empty unless they were asked for.
    pub(super) contenders: Vec<Contender>,
}

/// Its strings are safe to print.
pub(crate) enum Kind {
    /// A token of this name.
    Token(String),
    Skip,
    Error(Fault),
}

impl Kind {
    pub(super) fn name(&self) -> &str {
        match self {
            Self::Token(name) => name,
            Self::Skip => "(skip)",
            Self::Error(_) => "(error)",
        }
    }
}

/// How one rule fared at the start of a lexeme. Its strings are safe to print.
pub(crate) struct Contender {
    pub(super) name: String,
    /// The rule as it was written.
    pub(super) written: String,
    pub(super) priority: Option<usize>,
    /// The start of what it read, quoted.
    pub(super) read: String,
    pub(super) verdict: String,
}

impl Contender {
    pub(super) fn cells(&self) -> Vec<String> {
        let Self { name, written, priority, read, verdict } = self;
        let priority = priority.map(|it| format!("priority {it}")).unwrap_or_default();
        [name, written, &priority, read, verdict].map(String::from).to_vec()
    }
}
