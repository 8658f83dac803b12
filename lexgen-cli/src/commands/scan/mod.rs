//! `lexgen scan`. `lexer` finds the lexemes, and `list` and `html` print them, whoever found them.

mod html;
mod lexeme;
mod lexer;
mod list;
mod rules;
mod scanner;
mod why;

use std::path::PathBuf;

use self::lexeme::{Kind, Lexeme};
use self::lexer::Lexer;
use self::rules::{RuleArguments, Rules};
use super::Outcome;
use crate::error::Result;
use crate::input::{Settings, name_of, read};
use crate::position::Position;
use crate::print::{Printer, complain, excerpt, quoted};

const EXAMPLES: &str = r#"The longest match wins; then the highest priority; then a --token. The default priority is twice
the length of a rule's shortest match. Exits 0 when clean, and 1 after lexical errors.

Examples:
  lexgen scan -r 'Number=[0-9]+' -r 'Name=[a-z]+' -t 'Plus=+' -s '\s+' sum.txt
  echo 'if iffy' | lexgen scan -t If=if -r 'Name=[a-z]+' -s '\s+' --why -
  lexgen scan -t If=if -r 'Name=[a-z]+' -s '\s+' --html program.txt > program.html"#;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Scan {
    #[command(flatten)]
    rules: RuleArguments,
    /// Show which rules competed for each lexeme, and why one won
    #[arg(long)]
    why: bool,
    /// Write one page of the text in colour, where each token shows why it won
    #[arg(long)]
    html: bool,
    /// Let the rules see CRLF and CR, which are otherwise read as LF
    #[arg(long)]
    keep_cr: bool,
    /// The text, in UTF-8 or in UTF-16 with a byte-order mark; - for standard input
    file: PathBuf,
}

impl Scan {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<Outcome> {
        let rules = Rules::new(&self.rules, settings)?;
        let lexer = Lexer::new(&rules, self.why || self.html)?;
        self.print(lexer.lexemes(&self.text()?), printer)
    }

    fn print<'t>(
        &self,
        lexemes: impl Iterator<Item = Lexeme<'t>>,
        printer: &mut Printer,
    ) -> Result<Outcome> {
        let file = name_of(&self.file);
        let mut page = self.html.then(|| html::Page::open(&file, printer)).transpose()?;
        let (mut position, mut outcome) = (Position::START, Outcome::Success);
        for lexeme in lexemes {
            match &mut page {
                Some(page) => page.add(position, &lexeme, printer)?,
                None if self.why || matches!(lexeme.kind, Kind::Token(_)) => {
                    list::add(position, &lexeme, printer)?
                }
                None => {}
            }
            if let Kind::Error(what) = &lexeme.kind {
                // Keeps the two streams in order where they meet.
                printer.flush()?;
                let shown = excerpt(quoted(lexeme.text.as_bytes()));
                complain(format_args!("{file}:{position}: error: {what} {shown}"));
                outcome = Outcome::Failure;
            }
            position = position.after(lexeme.text);
        }
        page.map(|page| page.close(printer)).transpose()?;
        Ok(outcome)
    }

    fn text(&self) -> Result<String> {
        let text = read(&self.file)?;
        let is_ready = self.keep_cr || !text.contains('\r');
        Ok(if is_ready { text } else { text.replace("\r\n", "\n").replace('\r', "\n") })
    }
}
