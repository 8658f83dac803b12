//! `lexgen scan`.

mod rules;
mod scanner;
mod why;

use std::path::PathBuf;

pub(crate) use self::rules::RuleError;
use self::rules::{RuleArguments, Rules};
use self::scanner::Scanner;
use self::why::Referee;
use super::Outcome;
use crate::error::Result;
use crate::input::{Position, Settings, name_of, read};
use crate::print::{Printer, complain, excerpt, quoted};

const EXAMPLES: &str = r#"The longest match wins; then the highest priority; then a --token. The default priority is twice
the length of a rule's shortest match. Exits 0 when clean, and 1 after lexical errors.

Examples:
  lexgen scan -r 'Number=[0-9]+' -r 'Name=[a-z]+' -t 'Plus=+' -s '\s+' sum.txt
  echo 'if iffy' | lexgen scan -t If=if -r 'Name=[a-z]+' -s '\s+' --why -"#;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Scan {
    #[command(flatten)]
    rules: RuleArguments,
    /// Show which rules competed for each lexeme, and why one won
    #[arg(long)]
    why: bool,
    /// Let the rules see CRLF and CR, which are otherwise read as LF
    #[arg(long)]
    keep_cr: bool,
    /// The text, in UTF-8 or in UTF-16 with a byte-order mark; - for standard input
    file: PathBuf,
}

impl Scan {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<Outcome> {
        let rules = Rules::new(&self.rules, settings)?;
        let dfa = rules.compile()?;
        let separate = if self.why { rules.compile_each()? } else { Vec::new() };
        let text = self.text()?;
        let mut scanner = Scanner::new(&dfa, &text);
        let mut referee = self.why.then(|| Referee::new(&rules, &separate, &text));

        let (mut start, mut position, mut outcome) = (0, Position::START, Outcome::Success);
        while start < text.len() {
            let run = scanner.run(start);
            let end = run.found.map_or(run.reach, |found| found.end);
            let lexeme = &text[start..text.ceil_char_boundary(end.max(start + 1))];
            match run.found {
                Some(found) if rules.is_skip(found.rule) && !self.why => {}
                Some(found) => {
                    let name = rules.name(found.rule);
                    printer.line(format_args!("{position}\t{name}\t{lexeme:?}"))?;
                }
                None => {
                    let what = if end > start { "unfinished token" } else { "no rule matches" };
                    let (file, shown) = (name_of(&self.file), excerpt(quoted(lexeme.as_bytes())));
                    if self.why {
                        printer.line(format_args!("{position}\t(error)\t{lexeme:?}"))?;
                    }
                    // Keeps the two streams in order where they meet.
                    printer.flush()?;
                    complain(format_args!("{file}:{position}: error: {what} {shown}"));
                    outcome = Outcome::Failure;
                }
            }
            if let Some(referee) = &mut referee {
                printer.grid(4, &referee.judge(start, run.found))?;
            }
            (start, position) = (start + lexeme.len(), position.after(lexeme));
        }
        Ok(outcome)
    }

    fn text(&self) -> Result<String> {
        let text = read(&self.file)?;
        let is_ready = self.keep_cr || !text.contains('\r');
        Ok(if is_ready { text } else { text.replace("\r\n", "\n").replace('\r', "\n") })
    }
}
