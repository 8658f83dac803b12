//! `lexgen regex`.

use lexgen_automata::analysis::{reverse, to_regex};
use lexgen_automata::{Dfa, Regex, Unit, difference, intersection, minimize, subset};

use crate::error::Result;
use crate::input::{Settings, Source};
use crate::print::{Printer, complain};
use crate::stages::Subject;

const EXAMPLES: &str = r"Examples:
  lexgen regex '(a*|b*)*'
  lexgen regex '[ab]*' --not '.*aa.*'
  lexgen regex '(..)*' --and 'a*b' --reverse
  lexgen regex @machine.table";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct ToRegex {
    /// A pattern, or @FILE for a transition table
    #[arg(allow_hyphen_values = true)]
    pattern: String,
    /// Keep only the strings that this matches too
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    and: Vec<String>,
    /// Drop the strings that this matches
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    not: Vec<String>,
    /// Turn every string round, after --and and --not
    #[arg(long)]
    reverse: bool,
}

impl ToRegex {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<()> {
        let limits = settings.limits();
        let mut dfa = Subject::read(&self.pattern, settings)?.minimal()?;
        for other in &self.and {
            let other = filter(other, settings).map_err(|error| error.within("--and"))?;
            dfa = minimize(&intersection(&dfa, &other, limits)?);
        }
        for other in &self.not {
            let other = filter(other, settings).map_err(|error| error.within("--not"))?;
            dfa = minimize(&difference(&dfa, &other, limits)?);
        }
        if self.reverse {
            dfa = minimize(subset(&reverse(&dfa)?, limits)?.dfa());
        }

        let pattern = to_regex(&dfa, limits)?.display(Unit::Char).to_string();
        if dfa.state_count() == 0 {
            complain("note: no string matches");
        }
        // Passed to another command, it must not name a file.
        let escape = if pattern.starts_with('@') { r"\" } else { "" };
        printer.line(format_args!("{escape}{pattern}"))
    }
}

/// Every string that `argument` can match. As in a rule's `and` and `not`, no repeat is lazy.
fn filter(argument: &str, settings: &Settings) -> Result<Dfa> {
    let mut source = settings.source(argument)?;
    if let Source::Pattern(regex) = &mut source {
        make_greedy(regex);
    }
    Subject::new(source, settings.limits())?.minimal()
}

fn make_greedy(regex: &mut Regex) {
    match regex {
        Regex::Concat(parts) | Regex::Alternation(parts) => parts.iter_mut().for_each(make_greedy),
        Regex::Repeat { body, lazy, .. } => {
            *lazy = false;
            make_greedy(body);
        }
        _ => {}
    }
}
