//! `lexgen trace`.

mod machine;

use lexgen_automata::RuleId;
use lexgen_automata::analysis::Simulation;

use crate::error::Result;
use crate::input::{Notation, Settings, Source};
use crate::print::{Detail, Printer, printable};
use crate::stages::{Stages, Subject, past_tests, step};

const EXAMPLES: &str = "\
States have the names that `explain` gives them. A * marks each place at which they accept.

Examples:
  lexgen trace '(a|b)*abb' aabb
  lexgen trace @machine.table 0110
  lexgen trace @turnstile.csv 'Insert card, Push'";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Trace {
    /// A pattern, or @FILE for a transition table
    #[arg(allow_hyphen_values = true)]
    pattern: String,
    /// The text to read, or a machine's inputs
    #[arg(allow_hyphen_values = true)]
    text: String,
}

impl Trace {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<()> {
        let is_textbook = settings.notation() == Notation::Textbook;
        let text = settings.notation().text(&self.text);
        let stages = match settings.source(&self.pattern)? {
            Source::Machine(machine) => return machine::show(&machine, text, printer),
            source => Subject::new(source, settings.limits())?.into_stages()?,
        };
        printer.grid(0, &Self::rows(&stages, text))?;

        let dfa = &stages.minimal.dfa;
        let verdict = match dfa.longest_match(dfa.start(), text.as_bytes(), 0) {
            None => "rejected".into(),
            Some(found) if found.end == text.len() => {
                format!("accepted{}", output(&stages.subject, " as ", found.rule))
            }
            Some(found) => format!(
                "rejected; the longest prefix accepted{} is {:?}",
                output(&stages.subject, " as ", found.rule),
                &text[..found.end]
            ),
        };
        printer.line(format_args!("\n{verdict}"))?;
        if is_textbook && stages.subject.has_outputs() {
            machine::show_outputs(&outputs(&stages, text), printer)?;
        }
        Ok(())
    }

    /// Runs the three automata side by side, until the text ends or the NFA has no state left.
    fn rows(Stages { subject, dfa, minimal, .. }: &Stages, text: &str) -> Vec<Vec<String>> {
        let mut rows = vec![["read", "", "minimal", "DFA", "NFA"].map(String::from).to_vec()];
        let mut nfa = Simulation::new(&subject.nfa, subject.start(), text.as_bytes(), 0);
        let mut runs = [minimal, dfa].map(|named| (named, named.dfa.start()));
        let mut read = "start".to_owned();
        loop {
            let mark = nfa.accept().map(|rule| format!("*{}", output(subject, " ", rule)));
            let mut row = vec![read, mark.unwrap_or_default()];
            for (named, state) in &mut runs {
                *state = past_tests(&named.dfa, *state, text.as_bytes(), nfa.offset());
                row.push(named.name(*state));
            }
            row.push(Detail::Everything.set(nfa.states().map(|state| subject.name(state))));
            rows.push(row);

            let Some(c) = nfa.step().and_then(char::from_u32) else { return rows };
            runs = runs.map(|(named, state)| (named, step(&named.dfa, state, c)));
            read = format!("{c:?}");
        }
    }
}

/// What a table with outputs writes on `text`, as a Moore machine.
fn outputs<'s>(Stages { subject, minimal, .. }: &'s Stages, text: &str) -> Vec<&'s str> {
    let (dfa, mut rest) = (&minimal.dfa, text.chars());
    let states = std::iter::successors(Some(dfa.start()), |&it| Some(step(dfa, it, rest.next()?)));
    states.filter_map(|state| subject.output(dfa.accept(state)?)).collect()
}

/// The name of `rule` after `prefix`, if it has one.
fn output(subject: &Subject, prefix: &str, rule: RuleId) -> String {
    subject.output(rule).map(|name| format!("{prefix}{}", printable(name))).unwrap_or_default()
}
