//! `lexgen regex`.

mod steps;

use lexgen_automata::analysis::{arden, eliminate_states, reverse, to_nfa, to_regex};
use lexgen_automata::{Dfa, Nfa, minimize, subset};

use self::steps::Steps;
use super::filters::FilterArguments;
use crate::error::Result;
use crate::input::Settings;
use crate::print::{Printer, complain};
use crate::stages::Subject;

const EXAMPLES: &str = r"Examples:
  lexgen regex '(a*|b*)*'
  lexgen regex '[ab]*' --not '.*aa.*'
  lexgen regex '(..)*' --and 'a*b' --reverse
  lexgen regex @machine.table
  lexgen regex @machine.table --textbook --method arden --steps";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct ToRegex {
    /// A pattern, or @FILE for a transition table
    #[arg(allow_hyphen_values = true)]
    pattern: String,
    #[command(flatten)]
    filters: FilterArguments,
    /// Turn every string round, after --and and --not
    #[arg(long)]
    reverse: bool,
    /// How to find the pattern
    #[arg(long, default_value = "elimination")]
    method: Method,
    /// Show the working; the last line is the pattern
    #[arg(long)]
    steps: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// Remove the states one by one
    Elimination,
    /// Solve an equation for each state
    Arden,
}

impl ToRegex {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<()> {
        let (limits, notation) = (settings.limits(), settings.notation());
        let subject = Subject::new(settings.source(&self.pattern)?, limits)?;
        let is_as_given = subject.is_table() && self.filters.is_empty() && !self.reverse;
        let regex = match self.method {
            Method::Elimination if !self.steps => {
                to_regex(&self.language(subject, settings, printer)?, limits)?
            }
            Method::Elimination => {
                let table = is_as_given.then(|| given(&subject));
                let dfa = self.language(subject, settings, printer)?;
                let short = to_regex(&dfa, limits)?;
                let (nfa, names) = table.map_or_else(|| numbered(&dfa), Ok)?;
                let working = eliminate_states(&nfa, limits)?;
                Steps::new(&nfa, &names, notation, printer).elimination(&working, &short)?;
                short
            }
            Method::Arden => {
                let (nfa, names) = match is_as_given {
                    true => given(&subject),
                    false => numbered(&self.language(subject, settings, printer)?)?,
                };
                let working = arden(&nfa, limits)?;
                if self.steps {
                    Steps::new(&nfa, &names, notation, printer).arden(&working)?;
                }
                working.regex
            }
        };
        if regex.shortest_len().is_none() {
            complain("note: no string matches");
        }
        let pattern = notation.spell(&regex);
        // Passed to another command, it must not name a file.
        let escape = if pattern.starts_with('@') { r"\" } else { "" };
        printer.line(format_args!("{escape}{pattern}"))
    }

    /// The minimal DFA, once the options are applied. The products are part of the working.
    fn language(
        &self,
        subject: Subject,
        settings: &Settings,
        printer: &mut Printer,
    ) -> Result<Dfa> {
        let mut dfa = match self.steps && !self.filters.is_empty() {
            true => minimize(&self.filters.product(subject, settings, |it| it.show(printer))?.dfa),
            false => self.filters.language(&subject, settings)?,
        };
        if self.reverse {
            dfa = minimize(subset(&reverse(&dfa)?, settings.limits())?.dfa());
        }
        Ok(dfa)
    }
}

fn given(subject: &Subject) -> (Nfa, Vec<String>) {
    (subject.nfa.clone(), subject.names.clone())
}

/// `dfa`, with the numbers that `explain` gives its states. The dead state has no name.
fn numbered(dfa: &Dfa) -> Result<(Nfa, Vec<String>)> {
    let numbers = dfa.states().map(|state| state.index().to_string());
    Ok((to_nfa(dfa)?, std::iter::once(String::new()).chain(numbers).collect()))
}
