//! The `lexgen` workbench, which shows the derive's own algorithms at work.

#![forbid(unsafe_code)]

mod commands;
mod enums;
mod error;
mod input;
mod position;
mod print;
// A link into `tests/support`, so that the package holds all that its unit tests need.
#[cfg(test)]
#[allow(dead_code, unreachable_pub)]
mod rng;
mod stages;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::{Command, Outcome};
use crate::input::Settings;
use crate::print::{Printer, complain};

const EXAMPLES: &str = r"Examples:
  lexgen explain '(a|b)*abb'
  lexgen trace '(a|b)*abb' aabb
  lexgen draw '[0-9]+(\.[0-9]+)?' --format svg > number.svg
  lexgen equal '(a*|b*)*' '[ab]*'
  lexgen regex '[ab]*' --not '.*aa.*'
  lexgen regex --textbook '(a+b)*abb' --method arden --steps
  lexgen pump '(a|b)*abb' --string aababb
  lexgen scan -r If=if -r 'Name=[a-z]+' -s '\s+' --why program.txt
  lexgen scan --enum src/lexer.rs --why program.txt

Patterns use the regex crate's syntax, or with --textbook that of a course. In place of one, @FILE
reads a transition table, which may be CSV or Markdown too, with cells such as q/0 for outputs:

  state    a       b
  -> p     {p, q}  p
     q     -       r
   * r     -       -";

/// Look inside the automata of a pattern, and try a lexer's rules without compiling them.
#[derive(Parser)]
#[command(name = "lexgen", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    settings: Settings,
}

fn main() -> ExitCode {
    let Arguments { command, settings } = Arguments::parse();
    let mut printer = Printer::new();
    let outcome = command.run(&settings, &mut printer);
    match outcome.and_then(|outcome| printer.finish("").map(|()| outcome)) {
        Ok(Outcome::Success) => ExitCode::SUCCESS,
        Ok(Outcome::Failure) => ExitCode::FAILURE,
        Err(error) if error.is_closed_pipe() => ExitCode::SUCCESS,
        Err(error) => {
            complain(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}
