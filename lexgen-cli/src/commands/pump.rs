//! `lexgen pump`.

use lexgen_automata::StateId;
use lexgen_automata::analysis::{Pump, pump, pump_string};

use super::Outcome;
use crate::error::Result;
use crate::input::Settings;
use crate::print::{Printer, counted, excerpt, quoted};
use crate::stages::{NamedDfa, Subject, step};

const EXAMPLES: &str = "\
Exits 0 if the string pumps, and 1 if it is not in the language or enters no state twice.

Examples:
  lexgen pump '(a|b)*abb' --string aababb
  lexgen pump @machine.table";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct PumpString {
    /// A pattern, or @FILE for a transition table
    #[arg(allow_hyphen_values = true)]
    pattern: String,
    /// The string to split [default: a short one that pumps]
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    string: Option<String>,
}

impl PumpString {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<Outcome> {
        let subject = Subject::new(settings.source(&self.pattern)?, settings.limits())?;
        let title = if subject.is_table() { "table's DFA" } else { "minimal DFA" };
        let named = subject.into_own_dfa()?;
        let text = match &self.string {
            Some(text) => settings.notation().text(text).to_owned(),
            None => match long_string(&named)? {
                Some(text) => text,
                None => {
                    return refuse("the language is finite, so no string pumps".into(), printer);
                }
            },
        };
        let (dfa, size) = (&named.dfa, named.dfa.state_count());
        let spelled = excerpt(quoted(text.as_bytes()));
        let Some(Pump { prefix, repeated, suffix, .. }) = pump_string(dfa, text.as_bytes())? else {
            return refuse(
                match dfa.accepts(text.as_bytes()) {
                    true => format!(
                        "{spelled} enters no state twice; any string of {size} symbols or more does"
                    ),
                    false => {
                        format!("{spelled} is not in the language, so the lemma says nothing of it")
                    }
                },
                printer,
            );
        };

        printer.line(format_args!("The {title} has {}, so n = {size}.", counted(size, "state")))?;
        printer.heading("The first state to be entered twice marks off y")?;
        let mut state = dfa.start();
        let row = |(name, part): (&str, &Vec<u8>)| {
            vec![format!("{name} = {}", quoted(part)), path(&named, &mut state, part)]
        };
        printer.grid(2, &[("x", &prefix), ("y", &repeated), ("z", &suffix)].map(row))?;

        let [x, y] = [&prefix, &repeated].map(|part| String::from_utf8_lossy(part).chars().count());
        printer.heading(format_args!(
            "|xy| = {} ≤ n and |y| = {y} ≥ 1, and each xyⁱz is accepted",
            x + y
        ))?;
        let pumped = |times: usize| {
            vec![
                format!("i = {times}"),
                quoted(&[&*prefix, &repeated.repeat(times), &suffix].concat()),
            ]
        };
        printer.grid(2, &[0, 1, 2].map(pumped))?;
        Ok(Outcome::Success)
    }
}

fn refuse(reason: String, printer: &mut Printer) -> Result<Outcome> {
    printer.finish(format_args!("{reason}\n")).map(|()| Outcome::Failure)
}

/// A string that enters a state of `named` twice, though that need not be minimal.
fn long_string(NamedDfa { dfa, .. }: &NamedDfa) -> Result<Option<String>> {
    let Some(Pump { prefix, repeated, suffix, .. }) = pump(dfa)? else { return Ok(None) };
    let mut times = 1;
    loop {
        let text = [&*prefix, &repeated.repeat(times), &suffix].concat();
        if pump_string(dfa, &text)?.is_some() {
            return Ok(Some(String::from_utf8_lossy(&text).into_owned()));
        }
        times *= 2;
    }
}

/// The states that `text` leads through from `state`, which is left at the last.
fn path(named: &NamedDfa, state: &mut StateId, text: &[u8]) -> String {
    let mut names = vec![named.name(*state)];
    for c in String::from_utf8_lossy(text).chars() {
        *state = step(&named.dfa, *state, c);
        names.push(named.name(*state));
    }
    names.join(" -> ")
}
