//! Tokens as parsers take them: with their slices, one by one or in a `Vec`.

use anyhow::Result;

use crate::contestant::Contestant::{Baseline, Lexgen, Logos, LogosSm};
use crate::options::Options;
use crate::program::Program;
use crate::speeds;
use crate::workload::Workload;
use crate::workspace::Profile;

/// One token for each call.
pub fn pull(options: &Options) -> Result<String> {
    let figures = measure(|it| Program::Pull(it.program.grammar()), options)?;
    Ok(format!(
        "## Pulled by a parser\n\nEach token comes through a call that is not inlined. {figures}"
    ))
}

/// All tokens at once, with their spans.
pub fn collect(options: &Options) -> Result<String> {
    let figures = measure(|it| Program::Collect(it.program.grammar()), options)?;
    Ok(format!(
        "## Collected\n\n`spanned().collect()` into a new `Vec`, whose growth counts. {figures}"
    ))
}

fn measure(program: fn(&Workload) -> Program, options: &Options) -> Result<String> {
    let workloads = options.workloads(Workload::is_real);
    let contestants = options.contestants(&[Lexgen, Baseline, Logos, LogosSm]);
    let rounds = options.rounds.unwrap_or(25);
    let (mut rows, notes) =
        speeds::measure(&workloads, program, &contestants, Profile::Release, rounds, options)?;
    speeds::insert_mean(&mut rows, workloads.iter().take_while(|it| it.is_in_real_mean()).count());
    Ok(format!(
        "The variant of every regex holds its `&str`. MB/s, best of {rounds}.\n\n{}{notes}",
        speeds::table(&rows, &contestants)
    ))
}
