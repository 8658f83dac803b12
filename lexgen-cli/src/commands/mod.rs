//! One module for each command.

mod draw;
mod equal;
mod explain;
mod filters;
mod outcome;
mod product;
mod pump;
mod regex;
mod scan;
mod trace;

pub(crate) use self::outcome::Outcome;
use crate::error::Result;
use crate::input::Settings;
use crate::print::Printer;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Show each construction step by step
    Explain(explain::Explain),
    /// Show the states that the NFA and the DFA pass through on a text
    Trace(trace::Trace),
    /// Write a transition diagram
    Draw(draw::Draw),
    /// Tell whether two patterns match the same strings
    Equal(equal::Equal),
    /// Turn the minimal DFA back into a pattern
    Regex(regex::ToRegex),
    /// Split a string as the pumping lemma does
    Pump(pump::PumpString),
    /// Try a lexer's rules on a file
    Scan(scan::Scan),
}

impl Command {
    pub(crate) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<Outcome> {
        match self {
            Self::Explain(command) => command.run(settings, printer)?,
            Self::Trace(command) => command.run(settings, printer)?,
            Self::Draw(command) => command.run(settings, printer)?,
            Self::Regex(command) => command.run(settings, printer)?,
            Self::Equal(command) => return command.run(settings, printer),
            Self::Pump(command) => return command.run(settings, printer),
            Self::Scan(command) => return command.run(settings, printer),
        }
        Ok(Outcome::Success)
    }
}
