//! `lexgen explain`: what one would work out on paper, a section for each construction.

mod compression;
mod direct;
mod json;
mod language;
mod minimisation;
mod nfa;
mod page;
mod subsets;

use lexgen_automata::analysis::{direct, write_table};

use self::page::Page;
use crate::error::Result;
use crate::input::Settings;
use crate::print::{Detail, Printer};
use crate::stages::Subject;

const EXAMPLES: &str = "\
In a table, -> marks the start state and * an accepting one. The dead state is - and is not counted.

Examples:
  lexgen explain '(a|b)*abb'
  lexgen explain '(a|b)*abb' --table > abb.table
  lexgen explain @abb.table --json";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Explain {
    /// A pattern, or @FILE for a transition table
    #[arg(allow_hyphen_values = true)]
    pattern: String,
    /// Show every row and column, however large the automata are
    #[arg(long)]
    all: bool,
    /// Write the automata and their sizes as JSON
    #[arg(long)]
    json: bool,
    /// Write only the minimal DFA, as a transition table that @FILE reads
    #[arg(long, conflicts_with = "json")]
    table: bool,
}

impl Explain {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<()> {
        let subject = Subject::read(&self.pattern, settings)?;
        if self.table {
            return printer.text(write_table(&subject.minimal()?, &subject.outputs)?);
        }
        let stages = subject.into_stages()?;
        let Subject { regex, nfa, limits, .. } = &stages.subject;
        let direct = regex.as_ref().map(|regex| direct(regex, nfa.alphabet(), *limits));
        let built = direct.as_ref().and_then(|direct| direct.as_ref().ok());
        if self.json {
            return printer.line(json::describe(&stages, built));
        }

        let detail = if self.all { Detail::Everything } else { Detail::Summary };
        let mut page = Page::new(&stages, detail, printer);
        page.overview(&self.pattern, built)?;
        nfa::show(&mut page)?;
        subsets::show(&mut page)?;
        if let Some(direct) = &direct {
            direct::show(&mut page, direct)?;
        }
        minimisation::show(&mut page)?;
        compression::show(&mut page)?;
        language::show(&mut page)
    }
}
