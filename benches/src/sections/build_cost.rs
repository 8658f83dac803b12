//! What a lexer costs to build: time, memory and size.

use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant, SystemTime};

use anyhow::{Context, Result};

use crate::command::{self, Cost};
use crate::contestant::Contestant::{self, Lexgen, LexgenSize, Logos};
use crate::grammar::Grammar;
use crate::options::Options;
use crate::rust_source;
use crate::table::{Table, figure, ratio};
use crate::workload::Group;
use crate::workspace::{Profile, Purpose, Workspace};

const CONTESTANTS: [Contestant; 3] = [Lexgen, LexgenSize, Logos];

/// Unless the rounds are given, a build is repeated only until it has taken this long in all.
const PATIENCE: Duration = Duration::from_secs(1);

/// A figure for each of [`CONTESTANTS`] that is selected.
type Figures = [Option<f64>; 3];

/// Rebuild times and sizes, for the grammars of the selected workloads.
pub fn rebuild(options: &Options) -> Result<String> {
    let mut workloads = options.workloads(|it| it.group == Group::Core || it.name == "keywords");
    workloads.dedup_by_key(|it| it.program.grammar());
    let core = workloads.iter().filter(|it| it.group == Group::Core).count();
    let mut rows = vec![[Figures::default(); 3]; workloads.len()];
    for (column, workspace) in workspaces(&CONTESTANTS, Purpose::Binaries, options)? {
        let contestant = CONTESTANTS[column];
        // This also builds the dependencies, which a rebuild does not.
        let empty = [workspace.add("no-lexer", &rust_source::binary_without_lexer())?];
        command::output(&mut workspace.cargo("build", Profile::Release, &empty))?;
        let base = kibibytes(&workspace.artifact(Profile::Release, &empty[0]))?;
        for (workload, [release, debug, size]) in workloads.iter().zip(&mut rows) {
            let name = workload.program.grammar();
            eprintln!("rebuilding {name} with {contestant}");
            let source = rust_source::binary(contestant, &Grammar::named(name)?);
            let package = [workspace.add(name, &source)?];
            // A debug rebuild is incremental, so it needs a build before it.
            command::output(&mut workspace.cargo("build", Profile::Debug, &package))?;
            for (profile, figures) in [(Profile::Release, release), (Profile::Debug, debug)] {
                let cost =
                    best(options, || after_edit(&workspace, name, &source, "build", profile))?;
                figures[column] = Some(cost.time.as_secs_f64());
            }
            size[column] =
                Some(kibibytes(&workspace.artifact(Profile::Release, &package[0]))? - base);
        }
    }

    let table = |measure: usize, decimals| {
        let mut rows = Vec::from_iter(
            workloads.iter().zip(&rows).map(|(it, row)| (it.program.grammar(), row[measure])),
        );
        if core > 1 {
            let sum = |column: usize| rows[..core].iter().map(|(_, row)| row[column]).sum();
            rows.insert(core, ("**sum of the above**", std::array::from_fn(sum)));
        }
        comparison("Grammar", &rows, decimals)
    };
    Ok(format!(
        "## Rebuild and size\n\nA command with one lexer, after an edit to its file. The ratios in \
         a row of sums are ratios of those sums, not means. Release rebuild, in seconds:\n\n{}\nDebug rebuild, in seconds:\n\n{}\n\
         Code and data that the lexer adds to the release binary, in KiB:\n\n{}",
        table(0, 2),
        table(1, 2),
        table(2, 1),
    ))
}

/// The time of a first build of a JSON lexer, dependencies included.
pub fn clean(options: &Options) -> Result<String> {
    let mut rows = [("release", Figures::default()), ("debug", Figures::default())];
    let mut entrants = Vec::new();
    for (column, workspace) in workspaces(&[Lexgen, Logos], Purpose::Clean, options)? {
        let source = rust_source::binary(CONTESTANTS[column], &Grammar::named("json")?);
        let package = [workspace.add("json", &source)?];
        // Downloads are not to be timed.
        command::output(&mut workspace.cargo("fetch", Profile::Debug, &[]))?;
        entrants.push((column, workspace, package));
    }
    for _ in 0..options.rounds.unwrap_or(3) {
        for (profile, (_, figures)) in [Profile::Release, Profile::Debug].into_iter().zip(&mut rows)
        {
            for (column, workspace, package) in &entrants {
                eprintln!("building {} from clean", CONTESTANTS[*column]);
                command::output(&mut workspace.cargo("clean", Profile::Debug, &[]))?;
                // Cargo would build lexgen incrementally, only because it is here taken by path.
                let mut build = workspace.cargo("build", profile, package);
                let time =
                    command::measure(build.env("CARGO_INCREMENTAL", "0"))?.time.as_secs_f64();
                figures[*column] = Some(figures[*column].map_or(time, |best| time.min(best)));
            }
        }
    }
    Ok(format!(
        "## Clean build\n\nA command with the JSON lexer and all its dependencies, in seconds.\n\n{}",
        comparison("Profile", &rows, 1)
    ))
}

/// Time and peak memory of `cargo check` as the rules grow tenfold.
pub fn scaling(options: &Options) -> Result<String> {
    let keywords: fn(usize) -> Grammar = Grammar::keywords;
    let families =
        [("keywords", keywords, [80, 800, 8000]), ("patterns", Grammar::patterns, [30, 300, 3000])];
    let mut table = Table::new(&["Lexer", "Rules"], ["Seconds", "Growth", "Peak MiB", "Growth"]);
    for (column, workspace) in workspaces(&[Lexgen, Logos], Purpose::Binaries, options)? {
        let contestant = CONTESTANTS[column];
        let empty = [workspace.add("no-lexer", &rust_source::binary_without_lexer())?];
        command::output(&mut workspace.cargo("check", Profile::Release, &empty))?;
        for (family, grammar, counts) in families {
            let (mut last_time, mut last_memory) = (None, None);
            // logos would take minutes over the largest.
            for &count in &counts[..if contestant == Logos { 2 } else { 3 }] {
                eprintln!("checking {count} {family} with {contestant}");
                let source = rust_source::binary(contestant, &grammar(count));
                // The release profile has no incremental cache, and the same unoptimised macros.
                let check =
                    || after_edit(&workspace, "scaling", &source, "check", Profile::Release);
                let cost = best(options, check)?;
                let time = Some(cost.time.as_secs_f64());
                let memory = Some(cost.peak_bytes as f64 / f64::from(1 << 20));
                table.row(
                    &[&contestant.to_string(), &format!("{count} {family}")],
                    [
                        figure(time, 2),
                        ratio(time, last_time),
                        figure(memory, 0),
                        ratio(memory, last_memory),
                    ],
                );
                (last_time, last_memory) = (time, memory);
            }
        }
    }
    Ok(format!(
        "## Ten times the rules\n\n`cargo check` of a command with one lexer: the unoptimised \
         derive, and the compiler's checks of what it wrote.\n\n{table}"
    ))
}

/// A workspace for each selected contestant among `offered`, with its place in [`CONTESTANTS`].
fn workspaces(
    offered: &[Contestant],
    purpose: Purpose,
    options: &Options,
) -> Result<Vec<(usize, Workspace)>> {
    let selected = options.contestants(offered);
    (CONTESTANTS.into_iter().enumerate())
        .filter(|(_, contestant)| selected.contains(contestant))
        .map(|(column, contestant)| Ok((column, Workspace::new(contestant, purpose, options)?)))
        .collect()
}

/// The cost of a cargo command after a new comment at the end of the crate's file.
fn after_edit(
    workspace: &Workspace,
    name: &str,
    source: &str,
    verb: &str,
    profile: Profile,
) -> Result<Cost> {
    let package = workspace.add(name, &format!("{source}// {:?}\n", SystemTime::now()))?;
    command::measure(&mut workspace.cargo(verb, profile, &[package]))
}

/// The quickest of a few builds.
fn best(options: &Options, build: impl Fn() -> Result<Cost>) -> Result<Cost> {
    let start = Instant::now();
    let mut best = build()?;
    for _ in 1..options.rounds.unwrap_or(3) {
        if options.rounds.is_none() && start.elapsed() > PATIENCE {
            break;
        }
        best = std::cmp::min_by_key(best, build()?, |cost| cost.time);
    }
    Ok(best)
}

/// The code and initialised data of a binary, as binutils' `size` counts them.
fn kibibytes(binary: &Path) -> Result<f64> {
    let report = command::output(Command::new("size").arg("-B").arg(binary))?;
    let figures = report.lines().nth(1).context("`size` printed no figures")?;
    let bytes: Result<u64, _> = figures.split_whitespace().take(2).map(str::parse::<u64>).sum();
    Ok(bytes.context("`size` printed no figures")? as f64 / 1024.0)
}

fn comparison(heading: &str, rows: &[(&str, Figures)], decimals: usize) -> Table {
    let ratios = ["lexgen ÷ logos", "lexgen-size ÷ logos"].map(String::from);
    let mut table =
        Table::new(&[heading], CONTESTANTS.iter().map(Contestant::to_string).chain(ratios));
    for &(name, figures @ [lexgen, size, logos]) in rows {
        let ratios = [ratio(lexgen, logos), ratio(size, logos)];
        table.row(&[name], figures.map(|it| figure(it, decimals)).into_iter().chain(ratios));
    }
    table
}
