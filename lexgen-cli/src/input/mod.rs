//! From arguments to what they stand for: patterns, transition tables and texts.

mod file;
mod position;

use std::path::Path;
use std::str::FromStr;

use lexgen_automata::analysis::TransitionTable;
use lexgen_automata::{Limits, Parser, Regex, Unit};

pub(crate) use self::file::{ReadError, name_of, read};
pub(crate) use self::position::Position;
use crate::error::{Error, Result};
use crate::print::printable;

/// The options that every command takes.
#[derive(clap::Args)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Settings {
    /// A regular definition, which patterns use as (?&NAME)
    #[arg(short, long, global = true, value_name = "NAME=PATTERN")]
    define: Vec<Named<String>>,
    /// The most states that a DFA may have; the other limits grow with it
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().states())]
    max_states: usize,
}

/// What stands where a pattern is taken.
pub(crate) enum Source {
    Pattern(Regex),
    Table(TransitionTable),
}

impl Settings {
    pub(crate) fn limits(&self) -> Limits {
        Limits::new(self.max_states)
    }

    /// Reads a pattern, or the table of `@FILE`.
    pub(crate) fn source(&self, argument: &str) -> Result<Source> {
        match argument.strip_prefix('@') {
            None | Some("") => Ok(Source::Pattern(self.parser()?.parse(argument.into())?)),
            Some(path) => read_table(Path::new(path)).map(Source::Table),
        }
    }

    fn parser(&self) -> Result<Parser> {
        let mut parser = Parser::new(Unit::Char);
        for Named { name, value } in &self.define {
            parser.define(name, value.as_str().into());
        }
        for Named { name, value } in &self.define {
            parser.parse(value.as_str().into()).map_err(|error| {
                Error::from(error).within(format!("the definition of `{}`", printable(name)))
            })?;
        }
        Ok(parser)
    }
}

fn read_table(path: &Path) -> Result<TransitionTable> {
    match read(path) {
        Ok(text) => text.parse().map_err(|cause| Error::Table { path: name_of(path), cause }),
        Err(Error::Read { path, cause: ReadError::Io(cause) })
            if cause.kind() == std::io::ErrorKind::NotFound =>
        {
            Err(Error::MissingTable { path, cause })
        }
        Err(error) => Err(error),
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
