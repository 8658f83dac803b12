//! Finding and loading the texts to lex.

use std::fmt;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use crate::file_set::FileSet;
use crate::files::{package_dir, read};
use crate::grammar::Grammar;
use crate::pinned::crate_dir;
use crate::text::Text;

const ORIGINS: &str = "\
Put these public files in one folder, and name it with --corpora or LEXGEN_CORPORA:
  twitter.json, citm_catalog.json, canada.json
      github.com/serde-rs/json-benchmark at 17b13dd, in data/
  Chinook_Sqlite.sql
      github.com/lerocha/chinook-database at 7f67772
  opensubtitles-ru.txt, opensubtitles-zh.txt
      github.com/BurntSushi/rebar at 09cfc23, its OpenSubtitles samples of 613 KB
Workloads such as `-w c,rust,python` need none of them.";

/// How often a micro-benchmark's text is lexed in one timing, to outlast the clock's resolution.
const MICRO_REPEATS: usize = 200;

/// Where a workload's text comes from.
#[derive(Clone, Copy, Debug)]
pub enum Input {
    /// A file among the corpora.
    Corpus(&'static str),
    /// A file among the corpora, with a new lexer for each line.
    Lines(&'static str),
    /// A crate, and a file in it.
    Crate(&'static str, &'static str),
    /// A crate, a folder in it and an extension: those files, joined in the order of their names.
    CrateFolder(&'static str, &'static str, &'static str),
    /// Many files, with a new lexer for each.
    Files(FileSet),
    /// A JSON file among the corpora, on one line and without blanks between its tokens.
    Minified(&'static str),
    /// So many copies of another input, joined.
    Copies(usize, &'static Input),
    /// A generated text.
    Seeded(fn() -> String),
    /// A short text made from the literals of the grammar `micro`, lexed many times over.
    Micro(fn(&[String]) -> String),
    /// A string, repeated.
    Repeated(&'static str),
    /// A description, and a generator of texts of about so many bytes.
    Scaled(&'static str, fn(usize) -> String),
}

impl Input {
    /// Reads or generates the text. Files are looked for in the folders `corpora` and `packages`.
    pub fn load(self, corpora: Option<&Path>, packages: Option<&Path>) -> Result<Text> {
        match self {
            Self::Corpus(file) => Text::new([corpus(corpora, file)?]),
            Self::Lines(file) => Text::new(corpus(corpora, file)?.lines()),
            Self::Crate(name, file) => Text::new([read(&crate_dir(name)?.join(file))?]),
            Self::CrateFolder(name, folder, extension) => {
                Text::new([read_folder(&crate_dir(name)?.join(folder), extension)?])
            }
            Self::Files(set) => set.load(packages),
            Self::Minified(file) => {
                Text::new([corpus(corpora, file)?.parse::<serde_json::Value>()?.to_string()])
            }
            Self::Copies(count, input) => {
                Text::new([input.load(corpora, packages)?.joined().repeat(count)])
            }
            Self::Seeded(generate) => Text::new([generate()]),
            Self::Micro(generate) => {
                Text::new(vec![generate(&Grammar::named("micro")?.tokens); MICRO_REPEATS])
            }
            Self::Repeated(_) | Self::Scaled(..) => self.at_size(50_000),
        }
    }

    /// The text at about so many bytes, if its size can be chosen.
    pub fn at_size(self, bytes: usize) -> Result<Text> {
        match self {
            Self::Repeated(unit) => Text::new([unit.repeat(bytes / unit.len())]),
            Self::Scaled(_, generate) => Text::new([generate(bytes)]),
            _ => bail!("{self} has a fixed size"),
        }
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Corpus(file) => write!(f, "{file}"),
            Self::Lines(file) => write!(f, "{file}, by line"),
            Self::Crate(_, path) => write!(f, "{}", path.rsplit('/').next().unwrap_or(path)),
            Self::CrateFolder(name, folder, extension) => {
                write!(f, "{name} `{folder}/*.{extension}`")
            }
            Self::Files(set) => write!(f, "{set}"),
            Self::Minified(file) => write!(f, "{file}, minified"),
            Self::Copies(count, input) => write!(f, "{input}, {count} times over"),
            Self::Seeded(_) => write!(f, "generated"),
            Self::Micro(_) => write!(f, "generated, {MICRO_REPEATS} times over"),
            Self::Repeated(unit) => write!(f, "`{unit:?}` repeated"),
            Self::Scaled(description, _) => write!(f, "{description}"),
        }
    }
}

/// Without a folder of `corpora`, it looks beside the checkout.
fn corpus(corpora: Option<&Path>, file: &str) -> Result<String> {
    let beside_checkout = || package_dir().join("../../shared/corpora");
    let path = corpora.map_or_else(beside_checkout, Path::to_owned).join(file);
    ensure!(path.exists(), "{} is missing.\n{ORIGINS}", path.display());
    read(&path)
}

fn read_folder(folder: &Path, extension: &str) -> Result<String> {
    let entries =
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|it| it == extension));
    paths.sort();
    paths.iter().map(|path| read(path)).collect()
}
