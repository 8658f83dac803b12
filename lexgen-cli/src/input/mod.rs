//! From arguments to what they stand for: patterns, transition tables and texts.

mod decode;
mod file;
mod notation;

use std::cell::OnceCell;
use std::path::Path;
use std::str::FromStr;

use lexgen_automata::analysis::{Automaton, Machine, TableNoteKind, TableReader, TransitionTable};
use lexgen_automata::{Limits, Regex, Role};

pub(crate) use self::file::{name_of, read, read_source, read_text};
pub(crate) use self::notation::Notation;
use self::notation::Patterns;
use crate::error::{Error, ReadError, Result};
use crate::print::complain;

/// The options that every command takes.
#[derive(clap::Args)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Settings {
    /// A regular definition, which patterns use as (?&NAME), or with --textbook as NAME
    #[arg(short, long, global = true, value_name = "NAME=PATTERN")]
    define: Vec<Named<String>>,
    /// Read and print patterns as courses do, in which (a+b)* holds a union
    #[arg(long, global = true)]
    textbook: bool,
    /// The most states that a DFA may have; the other limits grow with it
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().states())]
    max_states: usize,
    #[arg(skip)]
    patterns: OnceCell<Patterns>,
}

/// What stands where a pattern is taken.
pub(crate) enum Source {
    Pattern(Regex),
    Table(TransitionTable),
    Machine(Machine),
}

impl Settings {
    pub(crate) fn limits(&self) -> Limits {
        Limits::new(self.max_states)
    }

    pub(crate) fn notation(&self) -> Notation {
        if self.textbook { Notation::Textbook } else { Notation::Regex }
    }

    /// Reads a pattern, or the table of `@FILE`.
    pub(crate) fn source(&self, argument: &str) -> Result<Source> {
        self.source_as(argument, Role::Rule)
    }

    /// The same, for a pattern that has this role.
    pub(crate) fn source_as(&self, argument: &str, role: Role) -> Result<Source> {
        match argument.strip_prefix('@') {
            None | Some("") => self.patterns()?.parse(argument, role).map(Source::Pattern),
            Some(path) => self.table(Path::new(path)),
        }
    }

    /// The definitions are checked once, so that their notes come once.
    fn patterns(&self) -> Result<&Patterns> {
        if let Some(patterns) = self.patterns.get() {
            return Ok(patterns);
        }
        let definitions = self.define.iter().map(|it| (&*it.name, &*it.value));
        let patterns =
            Patterns::new(self.notation(), &definitions.collect::<Vec<_>>(), self.limits())?;
        Ok(self.patterns.get_or_init(|| patterns))
    }

    fn table(&self, path: &Path) -> Result<Source> {
        let text = read(path).map_err(|error| match error {
            Error::Read { path, cause: ReadError::Io(cause) }
                if cause.kind() == std::io::ErrorKind::NotFound =>
            {
                Error::MissingTable { path, cause }
            }
            error => error,
        })?;
        let mut reader =
            if self.textbook { TableReader::textbook() } else { TableReader::default() };
        self.patterns()?.defined.iter().for_each(|(name, regex)| reader.define(name, regex));
        let table =
            reader.read(&text).map_err(|cause| Error::Table { path: name_of(path), cause })?;
        for note in &table.notes {
            let (level, advice) = match note.kind {
                TableNoteKind::NothingAccepts => ("warning", ""),
                TableNoteKind::LambdaIsLetter => ("note", "; --textbook reads it as `ε`"),
                _ => ("note", ""),
            };
            complain(format_args!("{level}: {}: {note}{advice}", name_of(path)));
        }
        Ok(match table.automaton {
            Automaton::Acceptor(table) => Source::Table(table),
            Automaton::Machine(machine) => Source::Machine(machine),
        })
    }
}

/// An argument of the form `NAME=VALUE`.
#[derive(Clone)]
pub(crate) struct Named<T> {
    pub(crate) name: String,
    pub(crate) value: T,
}

impl<T: FromStr<Err: ToString>> FromStr for Named<T> {
    type Err = String;

    fn from_str(argument: &str) -> Result<Self, String> {
        let parts = argument.split_once('=').filter(|(name, _)| !name.is_empty());
        let (name, value) = parts.ok_or("it must begin with a name and `=`")?;
        Ok(Self { name: name.into(), value: value.parse().map_err(|e: T::Err| e.to_string())? })
    }
}
