//! Prints the tokens of a file, one on each line. `--help` says how.
//!
//! ```text
//! cargo run --release --example tokenize -- src/main.rs
//! ```

mod decode;
mod escape;
mod excerpt;
mod failure;
mod input;
pub mod languages;
mod options;
mod output;

use std::fmt::{Debug, Write as _};
use std::io::{self, Write as _};
use std::process::ExitCode;

use lexgen_runtime::{Lend, Stream, StreamError, Streamable};

use crate::decode::{Encoding, decode};
use crate::escape::Escaped;
use crate::excerpt::Excerpt;
use crate::failure::Failure;
use crate::languages::{c, javascript, json, pascal, python, rust, sql};
use crate::options::{Command, Language, Options};
use crate::output::Output;

#[derive(Default)]
struct Totals {
    tokens: u64,
    errors: u64,
}

fn main() -> ExitCode {
    let (output, mut totals) = (Output::new(), Totals::default());
    let result = match Command::parse(std::env::args_os().skip(1)) {
        Ok(Command::Help) => output.print(format_args!("{}", options::HELP)),
        Ok(Command::Tokenize(options)) => run(&options, &output, &mut totals),
        Err(mistake) => Err(Failure::Input(format!("{mistake}; try --help"))),
    };
    let message = match result.and(output.flush().map_err(Failure::Output)) {
        Err(Failure::Input(message)) => message,
        Err(Failure::Output(error)) if error.kind() != io::ErrorKind::BrokenPipe => {
            format!("cannot write: {error}")
        }
        _ => return ExitCode::from(u8::from(totals.errors > 0)),
    };
    // If this cannot be written either, the status is all that is left to say it with.
    let _ = writeln!(io::stderr(), "tokenize: {}", Escaped(&message));
    ExitCode::from(2)
}

fn run(options: &Options, output: &Output, totals: &mut Totals) -> Result<(), Failure> {
    let name = options.input.name();
    let unreadable = |error| Failure::Input(format!("cannot read {name}: {error}"));
    let reader = options.input.open().map_err(unreadable)?;
    let language = options.language().map_err(Failure::Input)?;
    let (encoding, text) = decode(output.flushed_before(reader)).map_err(unreadable)?;
    let job = Job { name: &name, encoding, lists_tokens: !options.count, output, totals };
    match language {
        Language::C => job.lex::<c::Token>(text),
        Language::JavaScript => job.lex::<javascript::Token>(text),
        Language::Json => job.lex::<json::Token>(text),
        Language::Pascal => job.lex::<pascal::Token>(text),
        Language::Python => job.lex_python(text),
        Language::Rust => job.lex::<rust::Token>(text),
        Language::Sql => job.lex::<sql::Token>(text),
    }?;
    if options.count {
        output.print(format_args!("{} tokens, {} errors", totals.tokens, totals.errors))?;
    }
    Ok(())
}

struct Job<'j> {
    name: &'j str,
    encoding: Encoding,
    lists_tokens: bool,
    output: &'j Output,
    totals: &'j mut Totals,
}

impl Job<'_> {
    fn lex<T>(self, text: impl io::Read) -> Result<(), Failure>
    where
        T: Streamable<Source = str, Extras = ()> + for<'s> Lend<'s, Lent: Debug>,
    {
        let (mut stream, mut kind) = (Stream::<T, _>::new(text), String::new());
        loop {
            // A token may borrow from the stream, so all that is needed of it is taken first.
            let is_token = match stream.next() {
                None => return Ok(()),
                Some(Err(error)) => return Err(self.explain(error)),
                Some(Ok(Ok(token))) if self.lists_tokens => write!(kind, "{token:?}").is_ok(),
                Some(Ok(token)) => token.is_ok(),
            };
            if !is_token {
                self.totals.errors += 1;
                self.report(&mut stream)?;
                continue;
            }
            self.totals.tokens += 1;
            if self.lists_tokens {
                let (location, lexeme) = (stream.location(), Escaped(stream.slice()));
                self.output.print(format_args!("{location}\t{kind}\t{lexeme}"))?;
                kind.clear();
            }
        }
    }

    /// The same for Python, which has tokens that no lexeme spells.
    fn lex_python(self, text: impl io::Read) -> Result<(), Failure> {
        let mut layout = python::Layout::new(text);
        while let Some(item) = layout.next() {
            let (token, span) = item.map_err(|error| self.explain(error))?;
            let stream = &mut layout.stream;
            self.totals.tokens += u64::from(token.is_ok());
            self.totals.errors += u64::from(token.is_err());
            match token {
                Ok(token) if self.lists_tokens => {
                    let (location, lexeme) =
                        (stream.location(), Escaped(&stream.slice()[..span.len()]));
                    self.output.print(format_args!("{location}\t{token:?}\t{lexeme}"))?;
                }
                Ok(_) => {}
                Err(python::Error::Lexical) => self.report(stream)?,
                Err(python::Error::Misaligned) => {
                    let (name, location) = (Escaped(self.name), stream.location());
                    let message = "the indentation is that of no enclosing block";
                    let excerpt = Excerpt::new(stream);
                    self.output.print_error(&format!(
                        "{name}:{location}: error: {message}\n{excerpt}\n"
                    ))?;
                }
            }
        }
        Ok(())
    }

    /// Shows the current lexeme, which is an error, in its line.
    #[cold]
    fn report<T>(&self, stream: &mut Stream<T, impl io::Read>) -> Result<(), Failure>
    where
        T: Streamable<Source = str>,
    {
        // The excerpt reads to the end of the line, which lets the diagnosis see that far too.
        let excerpt = Excerpt::new(stream);
        let Some(diagnostic) = stream.diagnose() else { return Ok(()) };
        let (name, location, kind) = (Escaped(self.name), diagnostic.location(), diagnostic.kind());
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
