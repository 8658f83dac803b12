//! One contestant on one workload, over and over, for a profiler.

use anyhow::{Context, Result, bail};
use clap::ValueEnum;

use crate::contestant::Contestant;
use crate::library::Libraries;
use crate::options::Options;
use crate::race::{self, Race};
use crate::workspace::Profile;

/// Runs the selected pair, and names the library that holds its code.
pub fn run(options: &Options) -> Result<String> {
    let contestants = options.contestants(Contestant::value_variants());
    let (&[contestant], &[workload]) = (&contestants[..], &options.workloads(|_| true)[..]) else {
        bail!("`profile` needs one contestant and one workload, as in `profile -c lexgen -w sql`");
    };
    let text = workload.input.load(options.corpora.as_deref(), options.packages.as_deref())?;
    let libraries = Libraries::build(&contestants, [workload.program], Profile::Release, options)?;
    let library = (libraries.get(contestant, workload.program))
        .with_context(|| format!("{contestant} does not run {}", workload.name))?;
    let rounds = options.rounds.unwrap_or(25);
    let mut race = Race::new(workload.name);
    race.enter(contestant, || library.run(&text));
    race::run(&mut [race], rounds)?;
    Ok(format!("{rounds} × {} bytes, in `lex_text` of {}", text.bytes(), library.path.display()))
}
