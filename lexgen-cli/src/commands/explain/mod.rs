//! `lexgen explain`: what one would work out on paper, a section for each construction.

mod compression;
mod direct;
mod epsilon;
mod json;
mod language;
mod machine;
mod minimisation;
mod nfa;
mod page;
mod pieces;
mod refinement;
mod rules;
mod subsets;
mod tree;

use lexgen_automata::analysis::{self, Machine, Model, direct, write_machine, write_table};
use lexgen_automata::{Limits, Unit};

use self::page::Page;
use self::refinement::Method;
use self::rules::Listing;
use super::scan::{RuleArguments, Rules};
use crate::enums::EnumArguments;
use crate::error::{EnumError, Error, Result};
use crate::input::{Settings, Source};
use crate::print::{Detail, Printer, complain, json_line};
use crate::stages::{Origin, Subject};

const EXAMPLES: &str = "\
In a table, -> marks the start state and * an accepting one. The dead state is - and is not counted.

Examples:
  lexgen explain '(a|b)*abb'
  lexgen explain '(a|b)*abb' --steps --minimise pairs
  lexgen explain '(a|b)*abb' --table > abb.table
  lexgen explain @abb.table --json
  lexgen explain @mealy.table --table --as moore
  lexgen explain -t If=if -r 'Name=[a-z]+'
  lexgen explain --enum src/lexer.rs";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen explain [OPTIONS] <PATTERN | --rule NAME=PATTERN.. | --enum FILE[:NAME]>")]
pub(crate) struct Explain {
    /// A pattern, or @FILE for a transition table
    #[arg(
        allow_hyphen_values = true,
        required_unless_present_any = ["rule", "token", "skip", "enum"],
        conflicts_with_all = ["RuleArguments", "EnumArguments"]
    )]
    pattern: Option<String>,
    #[command(flatten)]
    rules: RuleArguments,
    #[command(flatten)]
    lexer: EnumArguments,
    /// Show every row and column, however large the automata are
    #[arg(long)]
    all: bool,
    /// For a pattern, also show Thompson's construction piece by piece, and the syntax tree
    #[arg(long, conflicts_with_all = ["json", "table"])]
    steps: bool,
    /// Show the minimisation by this method, in place of Hopcroft's
    #[arg(long, alias = "minimize", value_name = "METHOD", conflicts_with_all = ["json", "table"])]
    minimise: Option<Method>,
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
        let Some(pattern) = &self.pattern else {
            if self.lexer.file().is_some() {
                return self.lexer.compile(|lexer| {
                    self.show(
                        &lexer.name(),
                        lexer.subject()?,
                        Some(Listing::of_enum(lexer)),
                        settings,
                        printer,
                    )
                });
            }
            let rules = Rules::new(&self.rules, settings)?;
            let names = Detail::Summary.list(rules.all().map(|(name, ..)| name));
            return self.show(
                &names,
                rules.subject()?,
                Some(Listing::of_rules(&rules)),
                settings,
                printer,
            );
        };
        match settings.source(pattern)? {
            Source::Machine(machine) if self.table => {
                printer.text(self.table_of_machine(&machine, settings.limits())?)
            }
            Source::Machine(machine) if self.json => {
                printer.line(json_line(&json::describe_machine(&machine)))
            }
            Source::Machine(machine) => {
                let method = self.minimise.unwrap_or(Method::Rounds);
                machine::show(pattern, &machine, method, self.detail(), settings.limits(), printer)
            }
            source => self.show(
                pattern,
                Subject::new(source, settings.limits())?,
                None,
                settings,
                printer,
            ),
        }
    }

    fn detail(&self) -> Detail {
        if self.all { Detail::Everything } else { Detail::Summary }
    }

    fn show(
        &self,
        title: &str,
        subject: Subject,
        listing: Option<Listing>,
        settings: &Settings,
        printer: &mut Printer,
    ) -> Result<()> {
        if self.table {
            return printer.text(self.table_of(&subject)?);
        }
        if self.minimise.is_some() {
            require_one_mode(&subject)?;
        }
        let stages = subject.into_stages()?;
        let Subject { origin, nfa, limits, .. } = &stages.subject;
        let direct = match origin {
            Origin::Pattern(regex) => Some(direct(regex, nfa.alphabet(), *limits)),
            Origin::Table | Origin::Lexer { .. } => None,
        };
        let built = direct.as_ref().and_then(|direct| direct.as_ref().ok());
        if self.json {
            return printer.line(json_line(&json::describe(&stages, built)));
        }

        let mut page = Page::new(&stages, self.detail(), printer);
        page.overview(title, built)?;
        if let Some(listing) = &listing {
            listing.show(&mut page)?;
        }
        let worked = if let (Origin::Pattern(regex), true) = (origin, self.steps) {
            Some(regex)
        } else {
            None
        };
        worked.map(|regex| pieces::show(&mut page, regex, settings.notation())).transpose()?;
        nfa::show(&mut page)?;
        epsilon::show(&mut page)?;
        subsets::show(&mut page)?;
        worked.map(|regex| tree::show(&mut page, regex)).transpose()?;
        if let Some(direct) = &direct {
            direct::show(&mut page, direct, settings.notation())?;
        }
        minimisation::show(&mut page, self.minimise)?;
        compression::show(&mut page)?;
        if listing.is_none() { language::show(&mut page) } else { Ok(()) }
    }

    fn table_of(&self, subject: &Subject) -> Result<String> {
        require_one_mode(subject)?;
        if subject.unit() == Unit::Byte {
            return Err(analysis::Error::TableOfBytes.into());
        }
        if self.kind.is_none() {
            match write_table(&subject.minimal()?, &subject.outputs) {
                // Only a machine's table has quotes, for an output of several words.
                Err(analysis::Error::OutputName(name)) if !name.contains(char::is_control) => {}
                written => return Ok(written?),
            }
        } else if !subject.has_outputs() {
            return Err(Error::NoOutputs);
        }
        self.table_of_machine(&subject.machine()?, subject.limits)
    }

    fn table_of_machine(&self, machine: &Machine, limits: Limits) -> Result<String> {
        let model = match self.kind {
            None => machine.model(),
            Some(Kind::Moore) => Model::Moore,
            Some(Kind::Mealy) => Model::Mealy,
        };
        if model != machine.model() {
            note_losses(machine);
        }
        Ok(write_machine(&machine.minimize().convert(model, limits)?.minimize())?)
    }
}

fn require_one_mode(subject: &Subject) -> Result<(), EnumError> {
    match subject.modes() {
        [] | [_] => Ok(()),
        modes => Err(EnumError::SeveralModes(modes.join(", "))),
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
