//! `lexgen scan`. `derived` finds the lexemes of an enum or of the command line's rules, and `list`,
//! `html` and `view` print them.

mod derived;
mod fault;
mod html;
mod lexeme;
mod list;
mod rules;
mod scanner;
mod view;
mod why;

use std::borrow::Cow;
use std::path::PathBuf;

use self::derived::{Lexemes, PlainLexer, Program};
use self::lexeme::{Kind, Lexeme};
pub(super) use self::rules::{RuleArguments, Rules};
use self::view::{Setting, View, ViewArguments};
use super::Outcome;
use crate::enums::{Enum, EnumArguments};
use crate::error::{EnumError, Result};
use crate::input::{Settings, name_of, read_source, read_text};
use crate::print::{Printer, complain};

const EXAMPLES: &str = r#"The longest match wins; then the highest priority; then a --token. The default priority is twice
the length of a rule's shortest match. Exits 0 when clean, and 1 after lexical errors.

Examples:
  lexgen scan --enum src/lexer.rs --why program.txt
  lexgen scan -r 'Number=[0-9]+' -r 'Name=[a-z]+' -t 'Plus=+' -s '\s+' sum.txt
  echo 'if iffy' | lexgen scan -t If=if -r 'Name=[a-z]+' -s '\s+' --why -
  lexgen scan -t If=if -r 'Name=[a-z]+' -s '\s+' --json program.txt
  lexgen scan -t If=if -r 'Name=[a-z]+' -s '\s+' --html program.txt > program.html"#;

#[derive(clap::Args)]
#[command(mut_arg("rule", |rule| rule.required_unless_present_any(["token", "skip", "enum"])))]
#[command(after_help = EXAMPLES, override_usage = "lexgen scan [OPTIONS] <--rule NAME=PATTERN.. | --enum FILE[:NAME]> <FILE>")]
pub(crate) struct Scan {
    #[command(flatten)]
    rules: RuleArguments,
    #[command(flatten)]
    lexer: EnumArguments,
    /// Show which rules competed for each lexeme, and why one won
    #[arg(long)]
    why: bool,
    /// Write one page of the text in colour, where each token shows why it won
    #[arg(long)]
    html: bool,
    #[command(flatten)]
    view: ViewArguments,
    /// Let the rules see CRLF and CR, which are otherwise read as LF; an enum always sees them
    #[arg(long)]
    keep_cr: bool,
    /// The text, in UTF-8 or in UTF-16 with a byte-order mark; - for standard input
    file: PathBuf,
}

impl Scan {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<Outcome> {
        if let Some(file) = self.lexer.file() {
            if file.as_path() == "-" && self.file.as_path() == "-" {
                return Err(EnumError::SharedInput.into());
            }
            return self.lexer.compile(|lexer| self.run_enum(lexer, printer));
        }
        let rules = Rules::new(&self.rules, settings)?;
        let lexer = PlainLexer::new(&rules, self.why || self.html)?;
        let source = read_text(&self.file)?;
        let (text, saved) = (self.text(&source), source.as_bytes());
        let rules = rules.all().map(|(name, _, rule)| (name, rule)).collect();
        let setting = Setting { rules, dfa: &lexer.dfa, modes: &[], text: text.as_bytes(), saved };
        let view = self.view.open(setting, self.why, printer)?;
        self.print(lexer.lexemes(&text), None, view, printer)
    }

    fn run_enum(&self, lexer: &Enum, printer: &mut Printer) -> Result<Outcome> {
        let (program, unit) = (Program::new(lexer, self.why || self.html)?, lexer.unit());
        let (text, note) = (read_source(&self.file, unit)?, lexer.note_on_callbacks());
        note.iter().for_each(|note| complain(format_args!("note: {note}")));
        let (dfa, modes) = (&lexer.compiled.automata.minimal, &lexer.modes);
        let setting = Setting { rules: lexer.rules(), dfa, modes, text: &text, saved: &text };
        let view = self.view.open(setting, self.why, printer)?;
        self.print(Lexemes::new(&program, &text), note.as_deref(), view, printer)
    }

    fn print<'t>(
        &self,
        lexemes: impl Iterator<Item = Lexeme<'t>>,
        note: Option<&str>,
        mut view: Option<Box<dyn View + '_>>,
        printer: &mut Printer,
    ) -> Result<Outcome> {
        let file = name_of(&self.file);
        let mut page = self.html.then(|| html::Page::open(&file, note, printer)).transpose()?;
        let mut outcome = Outcome::Success;
        for lexeme in lexemes {
            let position = lexeme.position;
            match (&mut page, &mut view) {
                (Some(page), _) => page.add(position, &lexeme, printer)?,
                (_, Some(view)) => view.add(position, &lexeme, printer)?,
                _ if self.why || matches!(lexeme.kind, Kind::Token(_)) => {
                    list::add(position, &lexeme, printer)?
                }
                _ => {}
            }
            if let Kind::Error(fault) = &lexeme.kind {
                // Keeps the two streams in order where they meet.
                printer.flush()?;
                let report = fault.report(lexeme.text, lexeme.mode);
                complain(format_args!("{file}:{position}: error: {report}"));
                outcome = Outcome::Failure;
            }
        }
        page.map(|page| page.close(printer)).transpose()?;
        view.map(|mut view| view.close(printer)).transpose()?;
        Ok(outcome)
    }

    /// `source` as the rules of the command line see it.
    fn text<'t>(&self, source: &'t str) -> Cow<'t, str> {
        let text = source.strip_prefix('\u{FEFF}').unwrap_or(source);
        let is_ready = self.keep_cr || !text.contains('\r');
        if is_ready { text.into() } else { text.replace("\r\n", "\n").replace('\r', "\n").into() }
    }
}
