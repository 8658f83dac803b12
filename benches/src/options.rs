//! The command line.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::builder::PossibleValuesParser;
use clap::{Parser, ValueEnum, value_parser};

use crate::contestant::Contestant;
use crate::language::Language;
use crate::program::Program;
use crate::text::Text;
use crate::workload::{Group, WORKLOADS, Workload};

/// The name that selects every workload of [`Group::Core`].
const CORE: &str = "core";

/// Measures lexgen beside other lexer generators, and prints the figures as Markdown.
#[derive(Debug, Parser)]
pub struct Options {
    /// What to measure
    #[arg(default_value = "throughput")]
    sections: Vec<Section>,
    /// Measure every section but `profile`
    #[arg(long, conflicts_with = "sections")]
    all: bool,
    /// Only these workloads; `core` stands for those of the geometric mean
    #[arg(short, long, value_delimiter = ',', value_name = "NAMES", value_parser = workload_names())]
    workloads: Vec<String>,
    /// Only these contestants
    #[arg(short, long, value_delimiter = ',', value_name = "NAMES")]
    contestants: Vec<Contestant>,
    /// Take the best of N runs [default: 25; up to 5 for `linear`; 3 for `debug` and builds]
    #[arg(short, long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub rounds: Option<u32>,
    /// The folder of input files [default: ../shared/corpora, beside the checkout]
    #[arg(long, env = "LEXGEN_CORPORA", value_name = "DIR")]
    pub corpora: Option<PathBuf>,
    /// The folder in which Debian's packages are unpacked [default: target/packages]
    #[arg(long, env = "LEXGEN_PACKAGES", value_name = "DIR")]
    pub packages: Option<PathBuf>,
    /// Another checkout of lexgen, to measure as the contestant `baseline`
    #[arg(long, value_name = "DIR", required_if_eq("contestants", "baseline"))]
    pub baseline: Option<PathBuf>,
    /// Write a chart of the `headline` section to this SVG file
    #[arg(long, value_name = "FILE")]
    pub chart: Option<PathBuf>,
}

/// A part of the report.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Section {
    /// The iterator, the buffer and two threads against logos, as the chart shows them
    Headline,
    /// Speed of release builds
    Throughput,
    /// Whole languages, file by file, against logos and the baseline
    Languages,
    /// The share of each language's bytes that leave the fast path
    Steps,
    /// Tokens with `&str` payloads, through a call that is not inlined
    Pull,
    /// The same tokens, with their spans, into a `Vec`
    Collect,
    /// Speed as WebAssembly with simd128, under Node
    Wasm,
    /// `Stream` and `Feed` against reading the whole text first
    Stream,
    /// `Tokens::refill` against logos filling bare arrays
    Refill,
    /// `Tokens::parallel` against `Tokens::new`
    Parallel,
    /// `LiveTokens::relex` after one keystroke
    Keystroke,
    /// Time and memory of `LiveTokens::new` against `Tokens::new`
    Live,
    /// Hostile inputs, ten times longer at each step, in every way of lexing
    Linear,
    /// Rebuild time and size of a crate with one lexer
    Rebuild,
    /// Build time with dependencies
    Clean,
    /// Time and memory of the derive at ten times the rules
    Scaling,
    /// Speed of debug builds
    Debug,
    /// One contestant on one workload, for a profiler
    Profile,
}

fn workload_names() -> PossibleValuesParser {
    PossibleValuesParser::new(WORKLOADS.iter().map(|workload| workload.name).chain([CORE]))
}

impl Options {
    /// Refuses a request that could not be met, before any time is spent on it.
    pub fn check(&self) -> Result<()> {
        if self.chart.is_some() {
            ensure!(
                self.sections().contains(&Section::Headline)
                    && self.contestants(&[Contestant::Lexgen, Contestant::Logos]).len() == 2,
                "--chart needs the section `headline`, with the contestants lexgen and logos"
            );
        }
        Ok(())
    }

    /// The sections to measure, in order.
    pub fn sections(&self) -> Vec<Section> {
        if !self.all {
            return self.sections.clone();
        }
        Section::value_variants().iter().copied().filter(|&it| it != Section::Profile).collect()
    }

    /// The selected workloads among those that a section `offers`.
    pub fn workloads(&self, offers: impl Fn(&Workload) -> bool) -> Vec<&'static Workload> {
        let named = |name: &str| self.workloads.iter().any(|given| given == name);
        let selected = |workload: &Workload| {
            self.workloads.is_empty()
                || named(workload.name)
                || (workload.group == Group::Core && named(CORE))
        };
        WORKLOADS.iter().filter(|workload| offers(workload) && selected(workload)).collect()
    }

    /// The text of each workload.
    pub fn texts(&self, workloads: &[&Workload]) -> Result<Vec<Text>> {
        workloads
            .iter()
            .map(|it| it.input.load(self.corpora.as_deref(), self.packages.as_deref()))
            .collect()
    }

    /// Whether `contestant` takes part in workloads that run `program`, and has a lexer for it.
    pub fn runs(&self, contestant: Contestant, program: Program) -> bool {
        let has_lexer = |it: Language| it.file(contestant, self.baseline.as_deref()).is_some();
        contestant.runs(program) && program.language().is_none_or(has_lexer)
    }

    /// The selected contestants among those that a section offers.
    pub fn contestants(&self, offered: &[Contestant]) -> Vec<Contestant> {
        let selected = |contestant: &Contestant| match contestant {
            Contestant::Baseline if self.contestants.is_empty() => self.baseline.is_some(),
            _ => self.contestants.is_empty() || self.contestants.contains(contestant),
        };
        offered.iter().copied().filter(selected).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(line: &str) -> Result<Options, clap::Error> {
        Options::try_parse_from(["bench"].into_iter().chain(line.split_whitespace()))
    }

    #[test]
    fn core_selects_the_workloads_of_the_mean() {
        let selected = parse("-w core,csv").unwrap().workloads(|_| true);
        let names: Vec<_> = selected.iter().map(|workload| workload.name).collect();
        assert_eq!(names, ["twitter", "citm", "canada", "sql", "c", "rust", "csv"]);
    }

    #[test]
    fn requests_that_cannot_be_met_are_refused() {
        for line in ["-w cobol", "-c yacc", "-r 0", "-c lexgen,baseline", "--all stream"] {
            assert!(parse(line).is_err(), "{line}");
        }
        assert!(parse("stream --chart x.svg").unwrap().check().is_err());
        assert!(parse("--all --chart x.svg").unwrap().check().is_ok());
    }
}
