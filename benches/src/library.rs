//! Building contestants' lexers as shared libraries, and loading them.

use std::collections::{BTreeSet, HashMap};
use std::env::consts::DLL_EXTENSION;
use std::ffi::c_char;
use std::fmt::Write;
use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;

use crate::contestant::Contestant;
use crate::cost::Cost;
use crate::digest::Digest;
use crate::files::{package_dir, scratch_dir, write};
use crate::grammar::Grammar;
use crate::options::Options;
use crate::program::Program;
use crate::text::Text;
use crate::workspace::{Profile, Purpose, Workspace};
use crate::{c_source, command, race, rust_source};

/// A loaded library. It stays loaded, so that profilers can name its functions at exit.
#[derive(Debug)]
pub struct Library {
    /// The file that it came from.
    pub path: PathBuf,
    lex_text: unsafe extern "C" fn(*const c_char, usize) -> Digest,
    /// Only a library that fills a buffer has this.
    last_cost: Option<extern "C" fn() -> Cost>,
}

impl Library {
    fn load(path: PathBuf) -> Result<Self> {
        // SAFETY: the library was built from `drivers/`, where its functions have these types. It
        // has no initialisers of its own, and is never unloaded.
        unsafe {
            let library = ManuallyDrop::new(libloading::Library::new(&path)?);
            let last_cost = library.get(b"last_cost").ok().map(|symbol| *symbol);
            Ok(Self { path, lex_text: *library.get(b"lex_text")?, last_cost })
        }
    }

    /// Runs the library's program on each piece of `text`.
    pub fn run(&self, text: &Text) -> Digest {
        let mut total = Digest::default();
        for piece in text.pieces() {
            // SAFETY: a piece is valid UTF-8, and followed by a NUL.
            let digest = unsafe { (self.lex_text)(piece.as_ptr().cast(), piece.len()) };
            total.add(digest.sum, 0, 0);
            total.errors += digest.errors;
        }
        total
    }

    /// Runs it on a text of one piece, and gives the time of the part that counts.
    pub fn time(&self, text: &Text) -> (Digest, Duration) {
        let (digest, whole) = race::timed(|| self.run(text));
        (digest, self.last_cost.map_or(whole, |cost| Duration::from_nanos(cost().nanoseconds)))
    }

    /// The bytes that its buffer holds for a text of one piece. Without a buffer, none.
    pub fn heap(&self, text: &Text) -> u64 {
        self.run(text);
        self.last_cost.map_or(0, |cost| cost().bytes)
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
        let all = BTreeSet::from_iter(programs);
        let mut libraries = Self::default();
        for &contestant in contestants {
            let programs: Vec<_> = all.iter().copied().filter(|&it| contestant.runs(it)).collect();
            if programs.is_empty() {
                continue;
            }
            eprintln!("building {contestant}");
            match build(contestant, &programs, profile, options) {
                Ok(paths) => {
                    for (program, path) in programs.into_iter().zip(paths) {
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
    programs: &[Program],
    profile: Profile,
    options: &Options,
) -> Result<Vec<PathBuf>> {
    let c = |template, generator: &[&str]| {
        programs.iter().map(|it| build_c(it.grammar(), template, generator)).collect()
    };
    match contestant {
        Contestant::Re2c => c(c_source::RE2C, &["re2c", "-b"]),
        Contestant::Flex => c(c_source::FLEX, &["flex"]),
        _ => {
            let uses_threads = programs.iter().any(|it| it.uses_threads());
            let purpose = if uses_threads { Purpose::Threads } else { Purpose::Libraries };
            let workspace = Workspace::new(contestant, purpose, options)?;
            let add = |&it: &Program| {
                workspace.add(&it.to_string(), &rust_source::library(contestant, it)?)
            };
            let packages = programs.iter().map(add).collect::<Result<Vec<_>>>()?;
            command::output(&mut workspace.cargo("build", profile, &packages))?;
            Ok(packages.iter().map(|package| workspace.artifact(profile, package)).collect())
        }
    }
}

fn build_c(grammar: &str, template: &str, generator: &[&str]) -> Result<PathBuf> {
    let stem = scratch_dir().join("libraries").join(generator[0]).join(grammar);
    let [specification, source, library] =
        ["in", "c", DLL_EXTENSION].map(|it| stem.with_extension(it));
    write(&specification, &c_source::specification(template, &Grammar::named(grammar)?)?)?;
    let mut generate = Command::new(generator[0]);
    command::output(generate.args(&generator[1..]).arg("-o").args([&source, &specification]))?;
    let mut gcc = Command::new("gcc");
    // Hidden symbols are reached directly, as they would be in an executable.
    gcc.args(["-O3", "-falign-functions=64", "-shared", "-fPIC", "-fvisibility=hidden"]);
    gcc.arg("-I").arg(package_dir().join("drivers")).arg("-o").args([&library, &source]);
    command::output(&mut gcc)?;
    Ok(library)
}
