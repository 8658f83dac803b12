//! `lexgen equal`.

use lexgen_automata::analysis::{Combination, Disagreement, Machine, counter_example};
use lexgen_automata::{Dfa, Limits};

use super::Outcome;
use super::product::Pairing;
use crate::error::Result;
use crate::input::{Settings, Source};
use crate::print::{Printer, complain, quoted, spaced};
use crate::stages::Subject;

const EXAMPLES: &str = "\
Exits 0 if they do. Otherwise it prints a shortest string that tells them apart, and exits 1.

Examples:
  lexgen equal '(a*|b*)*' '[ab]*'
  lexgen equal '(a|b)*abb' @answer.table --steps
  lexgen equal --outputs @mealy.table @moore.table";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Equal {
    /// A pattern, or @FILE for a transition table
    #[arg(allow_hyphen_values = true)]
    a: String,
    /// Another
    #[arg(allow_hyphen_values = true)]
    b: String,
    /// Compare what machines write, too
    #[arg(long)]
    outputs: bool,
    /// Show the table of pairs of states
    #[arg(long, conflicts_with = "outputs")]
    steps: bool,
}

impl Equal {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<Outcome> {
        let mut operands = Vec::new();
        let mut read = |argument| match settings.source(argument)? {
            source if !self.steps => Side::new(source, settings.limits()),
            source => {
                let subject = Subject::new(source, settings.limits())?;
                let side = Side::Dfa(subject.minimal()?, subject.outputs.clone());
                operands.push(subject.into_own_dfa()?);
                Ok(side)
            }
        };
        let a = read(&self.a).map_err(|error| error.within("the first pattern"))?;
        let b = read(&self.b).map_err(|error| error.within("the second pattern"))?;
        if !self.outputs && (a.has_outputs() || b.has_outputs()) {
            complain(
                "note: this compares what is accepted and ignores outputs; \
                 --outputs compares them too",
            );
        }
        if let Ok(operands) = operands.try_into() {
            Pairing::new(operands, Combination::SymmetricDifference, settings.limits())?
                .show(printer)?;
        }
        let Some(difference) = self.difference(a, b, settings.limits())? else {
            return printer.line("equal").map(|()| Outcome::Success);
        };
        printer.finish(format_args!("different: {difference}\n"))?;
        Ok(Outcome::Failure)
    }

    fn difference(&self, a: Side, b: Side, limits: Limits) -> Result<Option<String>> {
        if let (Side::Dfa(a, _), Side::Dfa(b, _), false) = (&a, &b, self.outputs) {
            return Ok(counter_example(a, b, limits)?.map(|text| only(a.accepts(&text), &text)));
        }
        let (a, b) = (a.into_machine()?, b.into_machine()?);
        let found = match self.outputs {
            true => a.disagreement(&b, limits)?,
            false => a.counter_example(&b, limits)?,
        };
        let moore = [&a, &b].into_iter().find(|it| it.state(it.start()).output.is_some());
        if self.outputs && a.model() != b.model() && moore.is_some() {
            complain(
                "note: a Mealy machine writes nothing at its start, \
                 so the Moore machine's first output is left out",
            );
        }
        Ok(found.map(|Disagreement { inputs, outputs, accepts, .. }| {
            let has_words = inputs.iter().any(|input| input.chars().count() > 1);
            let text = if has_words { spaced(&inputs) } else { inputs.concat() };
            if !self.outputs || outputs[0] == outputs[1] {
                return only(accepts[0], text.as_bytes());
            }
            let [a, b] = outputs.map(|it| it.map_or("nothing".into(), |it| quoted(it.as_bytes())));
            format!(
                "at the end of {} the first writes {a} and the second {b}",
                quoted(text.as_bytes())
            )
        }))
    }
}

fn only(is_first: bool, text: &[u8]) -> String {
    format!("only the {} matches {}", if is_first { "first" } else { "second" }, quoted(text))
}

/// One of the two that are compared.
enum Side {
    /// A minimal DFA, and the name of each rule.
    Dfa(Dfa, Vec<String>),
    Machine(Machine),
}

impl Side {
    fn new(source: Source, limits: Limits) -> Result<Self> {
        if let Source::Machine(machine) = source {
            return Ok(Self::Machine(machine.minimize()));
        }
        let subject = Subject::new(source, limits)?;
        Ok(Self::Dfa(subject.minimal()?, subject.outputs))
    }

    fn has_outputs(&self) -> bool {
        !matches!(self, Self::Dfa(_, outputs) if outputs.iter().all(String::is_empty))
    }

    fn into_machine(self) -> Result<Machine> {
        match self {
            Self::Dfa(dfa, outputs) => Ok(Machine::of_dfa(&dfa, &[], &outputs)?),
            Self::Machine(machine) => Ok(machine),
        }
    }
}
