//! Prints the tokens of a file, one on each line. `--help` says how.
//!
//! ```text
//! cargo run --release --example tokenize -- src/main.rs
//! ```

mod count;
mod decode;
mod escape;
mod excerpt;
mod failure;
mod input;
mod job;
pub mod languages;
mod listing;
mod options;
mod output;

use std::io::{self, Read as _, Write as _};
use std::process::ExitCode;

use crate::count::Totals;
use crate::decode::decode;
use crate::escape::Escaped;
use crate::failure::Failure;
use crate::job::Job;
use crate::options::{Command, Options};
use crate::output::Output;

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
    let (encoding, mut text) = decode(output.flushed_before(reader)).map_err(unreadable)?;
    let (mut read, mut counted) = (Vec::new(), None);
    if options.count
        && let Some(len) = options.input.file_len()
    {
        counted = count::in_parallel(language, &mut text, len, &mut read).map_err(unreadable)?;
    }
    // After a count, the stream is there only to show the errors.
    let most_errors = counted.map_or(u64::MAX, |it| it.errors);
    let job = Job {
        name: &name,
        language,
        encoding,
        lists_tokens: !options.count,
        most_errors,
        output,
        totals,
    };
    job.run(read.chain(text))?;
    if options.count {
        let Totals { tokens, errors } = counted.unwrap_or(*totals);
        output.print(format_args!("{tokens} tokens, {errors} errors"))?;
    }
    Ok(())
}
