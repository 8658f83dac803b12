//! Lexes a text as it arrives, and prints its tokens and errors.

use std::fmt::{Debug, Write as _};
use std::io;

use lexgen_runtime::{DiagnosticKind, Lend, Stream, StreamError, Streamable};

use crate::count::Totals;
use crate::decode::Encoding;
use crate::escape::Escaped;
use crate::excerpt::Excerpt;
use crate::failure::Failure;
use crate::languages::{c, go, javascript, json, pascal, php, python, rust, sql};
use crate::listing;
use crate::options::Language;
use crate::output::Output;

pub(crate) struct Job<'j> {
    pub(crate) name: &'j str,
    pub(crate) language: Language,
    pub(crate) encoding: Encoding,
    pub(crate) lists_tokens: bool,
    /// It stops once it has shown so many.
    pub(crate) most_errors: u64,
    pub(crate) output: &'j Output,
    pub(crate) totals: &'j mut Totals,
}

impl Job<'_> {
    pub(crate) fn run(self, text: impl io::Read) -> Result<(), Failure> {
        match self.language {
            Language::C => self.lex::<c::Token>(text),
            Language::Go => self.lex::<go::Token>(text),
            Language::JavaScript => self.lex::<javascript::Token>(text),
            Language::Json => self.lex::<json::Token>(text),
            Language::Pascal => self.lex::<pascal::Token>(text),
            Language::Php => self.lex::<php::Token>(text),
            Language::Python => self.lex::<python::Token>(text),
            Language::Rust => self.lex::<rust::Token>(text),
            Language::Sql => self.lex::<sql::Token>(text),
        }
    }

    fn lex<T>(self, text: impl io::Read) -> Result<(), Failure>
    where
        T: Streamable<Source = str, Extras = ()> + for<'s> Lend<'s, Lent: Debug>,
    {
        let (mut stream, mut variant) = (Stream::<T, _>::new(text), String::new());
        while self.totals.errors < self.most_errors {
            // A token may borrow from the stream, so all that is needed of it is taken first.
            let is_token = match stream.next() {
                None => break,
                Some(Err(error)) => return Err(self.explain(error)),
                Some(Ok(Ok(token))) if self.lists_tokens => write!(variant, "{token:?}").is_ok(),
                Some(Ok(token)) => token.is_ok(),
            };
            if !is_token {
                self.totals.errors += 1;
                self.report(&mut stream)?;
                continue;
            }
            self.totals.tokens += 1;
            if self.lists_tokens {
                let (location, lexeme) = match &*variant {
                    "Indent" => listing::indentation(stream.location(), stream.behind()),
                    _ => (stream.location(), stream.slice()),
                };
                let (kind, lexeme) = (listing::kind(self.language, &variant), Escaped(lexeme));
                self.output.print(format_args!("{location}\t{kind}\t{lexeme}"))?;
                variant.clear();
            }
        }
        Ok(())
    }

    /// Shows the current lexeme, which is an error, in its line. A mode left open is shown where it
    /// was opened.
    #[cold]
    fn report<T>(&self, stream: &mut Stream<T, impl io::Read>) -> Result<(), Failure>
    where
        T: Streamable<Source = str>,
    {
        // The excerpt reads to the end of the line, which lets the diagnosis see that far too.
        let excerpt = Excerpt::new(stream);
        let Some(diagnostic) = stream.diagnose() else { return Ok(()) };
        let (name, location, kind) = (Escaped(self.name), diagnostic.location(), diagnostic.kind());
        if let DiagnosticKind::Misaligned = kind {
            let (location, excerpt) = Excerpt::indentation(stream);
            let message = "the indentation is that of no enclosing block";
            return self
                .output
                .print_error(&format!("{name}:{location}: error: {message}\n{excerpt}\n"));
        }
        if let Some((opener, location)) = diagnostic.opened().zip(diagnostic.opened_location()) {
            let excerpt = Excerpt::earlier(stream, opener, location);
            let line = excerpt.map(|it| format!("{it}\n")).unwrap_or_default();
            return self.output.print_error(&format!("{name}:{location}: error: {kind}\n{line}"));
        }
        let mut report = format!("{name}:{location}: error: {kind}\n{excerpt}");
        if let Some(repair) = diagnostic.repair() {
            let lead = repair.span().start.checked_sub(stream.span().start);
            let place = match lead.and_then(|len| stream.slice().get(..len)) {
                Some(lead) if lead == stream.slice() => " at its end".into(),
                Some(lead) if !lead.is_empty() && !lead.contains(['\n', '\r']) => {
                    format!(" at column {}", location.column + lead.chars().count())
                }
                _ => String::new(),
            };
            report += &format!(" help: {repair}{place}");
        }
        self.output.print_error(&(report + "\n"))
    }

    fn explain(&self, error: StreamError) -> Failure {
        let name = self.name;
        Failure::Input(match error {
            StreamError::Io(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                return Failure::Output(error);
            }
            StreamError::InvalidUtf8 { location, .. } => {
                format!("{name}:{location}: {}", self.encoding.complaint())
            }
            other => format!("cannot read {name}: {other}"),
        })
    }
}
