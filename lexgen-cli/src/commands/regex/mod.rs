//! `lexgen regex`.

mod steps;

use lexgen_automata::analysis::{arden, eliminate_states, reverse, to_nfa, to_regex};
use lexgen_automata::{Dfa, Nfa, Regex, Role, difference, intersection, minimize, subset};

use self::steps::Steps;
use crate::error::Result;
use crate::input::{Settings, Source};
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
    /// Keep only the strings that this matches too
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    and: Vec<String>,
    /// Drop the strings that this matches
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    not: Vec<String>,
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
        let regex = match self.method {
            Method::Elimination if !self.steps => {
                to_regex(&self.language(&subject, settings)?, limits)?
            }
            Method::Elimination => {
                let dfa = self.language(&subject, settings)?;
                let short = to_regex(&dfa, limits)?;
                let (nfa, names) =
                    if self.is_as_given(&subject) { given(subject) } else { numbered(&dfa)? };
                let working = eliminate_states(&nfa, limits)?;
                Steps::new(&nfa, &names, notation, printer).elimination(&working, &short)?;
                short
            }
            Method::Arden => {
                let (nfa, names) = match self.is_as_given(&subject) {
                    true => given(subject),
                    false => numbered(&self.language(&subject, settings)?)?,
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

    /// Whether the working can be in a table's own states.
    fn is_as_given(&self, subject: &Subject) -> bool {
        subject.is_table() && self.and.is_empty() && self.not.is_empty() && !self.reverse
    }

    /// The minimal DFA, once the options are applied.
    fn language(&self, subject: &Subject, settings: &Settings) -> Result<Dfa> {
        let (mut dfa, limits) = (subject.minimal()?, settings.limits());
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
        Ok(dfa)
    }
}

fn given(subject: Subject) -> (Nfa, Vec<String>) {
    (subject.nfa, subject.names)
}

/// `dfa`, with the numbers that `explain` gives its states. The dead state has no name.
fn numbered(dfa: &Dfa) -> Result<(Nfa, Vec<String>)> {
    let numbers = dfa.states().map(|state| state.index().to_string());
    Ok((to_nfa(dfa)?, std::iter::once(String::new()).chain(numbers).collect()))
}

/// Every string that `argument` can match. As in a rule's `and` and `not`, no repeat is lazy.
fn filter(argument: &str, settings: &Settings) -> Result<Dfa> {
    let mut source = settings.source_as(argument, Role::Part)?;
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
