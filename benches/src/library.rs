//! Building contestants' lexers as shared libraries, and loading them.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ffi::c_char;
use std::fmt::Write;
use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;

use crate::contestant::Contestant;
use crate::cost::Cost;
use crate::digest::Digest;
use crate::options::Options;
use crate::program::Program;
use crate::text::Text;
use crate::workspace::{Profile, Purpose, Workspace};
use crate::{c_library, race, rust_source};

/// A loaded library. It stays loaded, so that profilers can name its functions at exit.
#[derive(Debug)]
pub struct Library {
    /// The file that it came from.
    pub path: PathBuf,
    lex_text: unsafe extern "C" fn(*const c_char, usize) -> Digest,
    /// Only a library that measures itself has this.
    last_cost: Option<extern "C" fn() -> Cost>,
    /// Only a library that counts steps has this.
    take_steps: Option<extern "C" fn() -> usize>,
}

impl Library {
    fn load(path: PathBuf) -> Result<Self> {
        // SAFETY: the library was built from `drivers/`, where its functions have these types. It
        // has no initialisers of its own, and is never unloaded.
        unsafe {
            let library = ManuallyDrop::new(libloading::Library::new(&path)?);
            let last_cost = library.get(b"last_cost").ok().map(|symbol| *symbol);
            let take_steps = library.get(b"take_steps").ok().map(|symbol| *symbol);
            Ok(Self { path, lex_text: *library.get(b"lex_text")?, last_cost, take_steps })
        }
    }

    /// Runs the library's program on each piece of `text`.
    pub fn run(&self, text: &Text) -> Digest {
        self.run_and(text, || {})
    }

    fn run_and(&self, text: &Text, mut after_piece: impl FnMut()) -> Digest {
        let mut total = Digest::default();
        for piece in text.pieces() {
            // SAFETY: a piece is valid UTF-8, and followed by a NUL.
            let digest = unsafe { (self.lex_text)(piece.as_ptr().cast(), piece.len()) };
            total.add(digest.sum, 0, 0);
            total.errors += digest.errors;
            after_piece();
        }
        total
    }

    /// Runs it, and gives the time of the parts that count.
    pub fn time(&self, text: &Text) -> (Digest, Duration) {
        let Some(last_cost) = self.last_cost else { return race::timed(|| self.run(text)) };
        let mut nanoseconds = 0;
        let digest = self.run_and(text, || nanoseconds += last_cost().nanoseconds);
        (digest, Duration::from_nanos(nanoseconds))
    }

    /// The steps that it takes off the fast path, if it counts them.
    pub fn steps(&self, text: &Text) -> Option<usize> {
        self.run(text);
        self.take_steps.map(|take| take())
    }

    /// The bytes that its buffer holds for a text of one piece. Without a buffer, none.
    pub fn heap(&self, text: &Text) -> u64 {
        self.run(text);
        self.last_cost().map_or(0, |cost| cost.bytes)
    }

    /// What it measured of its last run, if it measures itself.
    pub fn last_cost(&self) -> Option<Cost> {
        self.last_cost.map(|cost| cost())
    }
}

/// The libraries of some contestants for some programs.
#[derive(Debug, Default)]
pub struct Libraries {
    loaded: HashMap<(Contestant, Program), Library>,
    /// A paragraph for each optional contestant that could not be built.
    pub left_out: String,
}

impl Libraries {
    /// Builds and loads each program for each contestant that runs it.
    pub fn build(
        contestants: &[Contestant],
        programs: impl IntoIterator<Item = Program>,
        profile: Profile,
        options: &Options,
    ) -> Result<Self> {
        let pairs =
            programs.into_iter().flat_map(|it| contestants.iter().map(move |&who| (who, it)));
        Self::build_each(pairs, profile, options)
    }

    /// Builds and loads each program for the contestant beside it, if that runs it.
    pub fn build_each(
        pairs: impl IntoIterator<Item = (Contestant, Program)>,
        profile: Profile,
        options: &Options,
    ) -> Result<Self> {
        let mut wanted = BTreeMap::<_, BTreeSet<_>>::new();
        for (contestant, program) in pairs.into_iter().filter(|&(who, it)| options.runs(who, it)) {
            wanted.entry(contestant).or_default().insert(program);
        }
        let mut libraries = Self::default();
        for (contestant, programs) in wanted {
            eprintln!("building {contestant}");
            match build(contestant, &programs, profile, options) {
                Ok(paths) => {
                    for (program, path) in paths {
                        libraries.loaded.insert((contestant, program), Library::load(path)?);
                    }
                }
                Err(error) if contestant.is_optional() => {
                    eprintln!("leaving out {contestant}: {error:#}");
                    writeln!(
                        libraries.left_out,
                        "\n{contestant} is left out: it could not be built."
                    )?;
                }
                Err(error) => return Err(error.context(format!("cannot build {contestant}"))),
            }
        }
        Ok(libraries)
    }

    /// The contestant's library for `program`, if it takes part.
    pub fn get(&self, contestant: Contestant, program: Program) -> Option<&Library> {
        self.loaded.get(&(contestant, program))
    }
}

fn build(
    contestant: Contestant,
    programs: &BTreeSet<Program>,
    profile: Profile,
    options: &Options,
) -> Result<HashMap<Program, PathBuf>> {
    let each = |build: fn(&str) -> Result<PathBuf>| {
        programs.iter().map(|&it| Ok((it, build(it.grammar())?))).collect()
    };
    match contestant {
        Contestant::Re2c => each(c_library::re2c),
        Contestant::Flex => each(c_library::flex),
        Contestant::Simdjson => each(|_| c_library::simdjson()),
        _ => {
            let mut paths = HashMap::new();
            for purpose in [Purpose::Libraries, Purpose::Threads, Purpose::Steps] {
                let crates = (programs.iter().filter(|&&it| Purpose::of(it) == purpose))
                    .map(|&it| Ok((it, rust_source::library(contestant, it, options)?)))
                    .collect::<Result<Vec<_>>>()?;
                if !crates.is_empty() {
                    let workspace = Workspace::new(contestant, purpose, options)?;
                    paths.extend(workspace.build(&crates, profile)?);
                }
            }
            Ok(paths)
        }
    }
}
