//! `lexgen equal`.

use lexgen_automata::analysis::counter_example;

use super::Outcome;
use crate::error::Result;
use crate::input::Settings;
use crate::print::{Printer, quoted};
use crate::stages::Subject;

const EXAMPLES: &str = "\
Exits 0 if they do. Otherwise it prints a shortest string that tells them apart, and exits 1.

Examples:
  lexgen equal '(a*|b*)*' '[ab]*'
  lexgen equal '(a|b)*abb' @answer.table";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Equal {
    /// A pattern, or @FILE for a transition table
    #[arg(allow_hyphen_values = true)]
    a: String,
    /// Another
    #[arg(allow_hyphen_values = true)]
    b: String,
}

impl Equal {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<Outcome> {
        let minimal = |argument| Subject::read(argument, settings)?.minimal();
        let a = minimal(&self.a).map_err(|error| error.within("the first pattern"))?;
        let b = minimal(&self.b).map_err(|error| error.within("the second pattern"))?;
        let Some(text) = counter_example(&a, &b, settings.limits())? else {
            return printer.line("equal").map(|()| Outcome::Success);
        };
        let which = if a.accepts(&text) { "first" } else { "second" };
        printer.finish(format_args!("different: only the {which} matches {}\n", quoted(&text)))?;
        Ok(Outcome::Failure)
    }
}
