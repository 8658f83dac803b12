//! `lexgen explain`: what one would work out on paper, a section for each construction.

mod compression;
mod direct;
mod json;
mod language;
mod machine;
mod minimisation;
mod nfa;
mod page;
mod subsets;

use lexgen_automata::Limits;
use lexgen_automata::analysis::{self, Machine, Model, direct, write_machine, write_table};

use self::page::Page;
use crate::error::{Error, Result};
use crate::input::{Settings, Source};
use crate::print::{Detail, Printer, complain};
use crate::stages::Subject;

const EXAMPLES: &str = "\
In a table, -> marks the start state and * an accepting one. The dead state is - and is not counted.

Examples:
  lexgen explain '(a|b)*abb'
  lexgen explain '(a|b)*abb' --table > abb.table
  lexgen explain @abb.table --json
  lexgen explain @mealy.table --table --as moore";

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
    /// With --table, write a machine with outputs as one of this kind
    #[arg(long = "as", value_name = "KIND", requires = "table")]
    kind: Option<Kind>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// Outputs in the states
    Moore,
    /// Outputs on the moves
    Mealy,
}

impl Explain {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<()> {
        let source = settings.source(&self.pattern)?;
        if self.table {
            return printer.text(self.table_of(source, settings.limits())?);
        }
        let detail = if self.all { Detail::Everything } else { Detail::Summary };
        let subject = match source {
            Source::Machine(machine) if self.json => {
                return printer.line(json::describe_machine(&machine));
            }
            Source::Machine(machine) => {
                return machine::show(&self.pattern, &machine, detail, printer);
            }
            source => Subject::new(source, settings.limits())?,
        };
        let stages = subject.into_stages()?;
        let Subject { regex, nfa, limits, .. } = &stages.subject;
        let direct = regex.as_ref().map(|regex| direct(regex, nfa.alphabet(), *limits));
        let built = direct.as_ref().and_then(|direct| direct.as_ref().ok());
        if self.json {
            return printer.line(json::describe(&stages, built));
        }

        let mut page = Page::new(&stages, detail, printer);
        page.overview(&self.pattern, built)?;
        nfa::show(&mut page)?;
        subsets::show(&mut page)?;
        if let Some(direct) = &direct {
            direct::show(&mut page, direct, settings.notation())?;
        }
        minimisation::show(&mut page)?;
        compression::show(&mut page)?;
        language::show(&mut page)
    }

    fn table_of(&self, source: Source, limits: Limits) -> Result<String> {
        let machine = match source {
            Source::Machine(machine) => machine,
            source => {
                let subject = Subject::new(source, limits)?;
                if self.kind.is_none() {
                    match write_table(&subject.minimal()?, &subject.outputs) {
                        // Only a machine's table has quotes, for an output of several words.
                        Err(analysis::Error::OutputName(name))
                            if !name.contains(char::is_control) => {}
                        written => return Ok(written?),
                    }
                } else if !subject.has_outputs() {
                    return Err(Error::NoOutputs);
                }
                subject.machine()?
            }
        };
        let model = match self.kind {
            None => machine.model(),
            Some(Kind::Moore) => Model::Moore,
            Some(Kind::Mealy) => Model::Mealy,
        };
        if model != machine.model() {
            note_losses(&machine);
        }
        Ok(write_machine(&machine.minimize().convert(model, limits)?.minimize())?)
    }
}

/// Says what the other kind of machine has no place for.
fn note_losses(machine: &Machine) {
    if machine.state(machine.start()).output.is_some() {
        complain(
            "note: a Mealy machine writes nothing at its start, so the first output is left out",
        );
    }
    if machine.has_stars() {
        complain("note: the conversion keeps the outputs, and not which states accept");
    }
}
