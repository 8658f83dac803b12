//! The generated Cargo workspaces under `target/`, one for each contestant and purpose.

use std::collections::HashMap;
use std::env::consts;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::command::{self, cargo, cross_tool};
use crate::contestant::Contestant;
use crate::files::{package_dir, scratch_dir, write};
use crate::options::Options;
use crate::program::{Program, Way};

/// The target of WebAssembly modules.
pub const WASM: &str = "wasm32-unknown-unknown";

/// One of cargo's default profiles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Profile {
    /// `cargo build --release`.
    Release,
    /// `cargo build`.
    Debug,
}

/// What a workspace's crates are for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    /// Shared libraries, to be timed.
    Libraries,
    /// The same with lexgen's feature `rayon`, which no other figure is to depend on.
    Threads,
    /// The same with lexgen's hidden feature that counts steps.
    Steps,
    /// WebAssembly modules with simd128.
    Wasm,
    /// Commands, built as a user would build them.
    Binaries,
    /// Commands, with a target folder that nothing else shares.
    Clean,
}

impl Purpose {
    /// That of the shared library that runs `program`.
    pub fn of(program: Program) -> Self {
        match (program, program.way()) {
            (Program::Steps(_), _) => Self::Steps,
            (_, Some(Way::Parallel | Way::TwoThreads)) => Self::Threads,
            _ => Self::Libraries,
        }
    }
}

/// A workspace whose crates all depend on one contestant.
#[derive(Debug)]
pub struct Workspace {
    contestant: Contestant,
    purpose: Purpose,
    dir: PathBuf,
}

impl Workspace {
    /// Writes the workspace's manifest.
    pub fn new(contestant: Contestant, purpose: Purpose, options: &Options) -> Result<Self> {
        let dir = scratch_dir().join(format!("{purpose:?}/{contestant}").to_lowercase());
        let (name, source) = dependency(contestant, options)?;
        let manifest = format!(
            "[workspace]\nmembers = [\"crates/*\"]\nresolver = \"3\"\n\n\
             [workspace.dependencies]\n{name} = {source}\n"
        );
        write(&dir.join("Cargo.toml"), &manifest)?;
        // Cargo prunes the copy, and keeps the versions that it pins.
        fs::copy(package_dir().join("Cargo.lock"), dir.join("Cargo.lock"))?;
        Ok(Self { contestant, purpose, dir })
    }

    /// Writes a crate, and gives its package name. An unchanged crate is not rebuilt.
    pub fn add(&self, name: &str, source: &str) -> Result<String> {
        let package = format!("{}-{name}", self.contestant).replace('-', "_");
        let (file, target) = match self.purpose {
            Purpose::Libraries | Purpose::Threads | Purpose::Steps | Purpose::Wasm => {
                ("src/lib.rs", "\n[lib]\ncrate-type = [\"cdylib\"]\n")
            }
            Purpose::Binaries | Purpose::Clean => ("src/main.rs", ""),
        };
        let features = match self.purpose {
            Purpose::Threads => r#""rayon""#,
            Purpose::Steps => r#""__count_steps""#,
            _ => "",
        };
        // The lock file settles their versions.
        let others = ["memchr", "rayon"].iter().filter(|it| source.contains(&format!("{it}::")));
        let others = String::from_iter(others.map(|it| format!("{it} = \"*\"\n")));
        let manifest = format!(
            "[package]\nname = \"{package}\"\nedition = \"2024\"\n\n\
             [dependencies]\n{} = {{ workspace = true, features = [{features}] }}\n{others}{target}",
            crate_name(self.contestant)
        );
        let dir = self.dir.join("crates").join(name);
        write(&dir.join("Cargo.toml"), &manifest)?;
        write(&dir.join(file), source)?;
        Ok(package)
    }

    /// Writes and builds a crate for each program from its source, and gives what each came to.
    pub fn build(
        &self,
        crates: &[(Program, String)],
        profile: Profile,
    ) -> Result<HashMap<Program, PathBuf>> {
        let packages =
            crates.iter().map(|(program, source)| self.add(&program.to_string(), source));
        let packages = packages.collect::<Result<Vec<_>>>()?;
        if !packages.is_empty() {
            command::output(&mut self.cargo("build", profile, &packages))?;
        }
        let artifacts = packages.iter().map(|package| self.artifact(profile, package));
        Ok(crates.iter().map(|&(program, _)| program).zip(artifacts).collect())
    }

    /// A cargo command, such as `build`, for some of the workspace's packages.
    pub fn cargo(&self, verb: &str, profile: Profile, packages: &[String]) -> Command {
        let mut flags = Vec::new();
        if matches!(self.purpose, Purpose::Libraries | Purpose::Threads) {
            // Unaligned, two copies of one lexer can differ in speed by a quarter.
            flags.push("-Cllvm-args=-align-all-functions=6");
            if self.contestant == Contestant::Herring {
                flags.push("-Cllvm-args=-enable-dfa-jump-thread");
            }
        }
        if self.contestant == Contestant::LexgenWords {
            flags.push("--cfg=lexgen_portable");
        }
        let mut command = cargo(&self.dir);
        if self.contestant == Contestant::LexgenNarrow {
            // Cargo tells builds apart by their flags, and not by their wrappers.
            flags.push("-Cmetadata=narrow");
            command.env("RUSTC_WRAPPER", package_dir().join("drivers/without-avx512"));
        }
        if self.purpose == Purpose::Wasm {
            flags.push("-Ctarget-feature=+simd128");
            command = cross_tool("cargo");
            command.current_dir(&self.dir).env("CARGO_BUILD_TARGET", WASM);
        }
        command.arg(verb).arg("--quiet").env("CARGO_TARGET_DIR", self.target_dir());
        command.args((profile == Profile::Release).then_some("--release"));
        command.args(packages.iter().map(|package| format!("--package={package}")));
        // This overrides the flags of the environment and of configuration files.
        command.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
        command
    }

    /// Where cargo puts the library or command of `package`.
    pub fn artifact(&self, profile: Profile, package: &str) -> PathBuf {
        let file = match self.purpose {
            Purpose::Libraries | Purpose::Threads | Purpose::Steps => {
                format!("{}{package}{}", consts::DLL_PREFIX, consts::DLL_SUFFIX)
            }
            Purpose::Wasm => format!("{package}.wasm"),
            Purpose::Binaries | Purpose::Clean => package.to_owned(),
        };
        let target = if self.purpose == Purpose::Wasm { WASM } else { "" };
        self.target_dir().join(target).join(format!("{profile:?}").to_lowercase()).join(file)
    }

    /// The folder of build products. Contestants share it, and so their common dependencies.
    fn target_dir(&self) -> PathBuf {
        match self.purpose {
            Purpose::Clean => self.dir.join("target"),
            _ => self.dir.with_file_name("target"),
        }
    }
}

fn crate_name(contestant: Contestant) -> &'static str {
    match contestant {
        Contestant::Logos | Contestant::LogosSm => "logos",
        Contestant::Herring => "herring",
        Contestant::RustcLexer => "ra-ap-rustc_lexer",
        _ => "lexgen-runtime",
    }
}

/// The name of the contestant's crate, and where it comes from in Cargo.toml's syntax.
fn dependency(contestant: Contestant, options: &Options) -> Result<(&'static str, String)> {
    let runtime_in = |checkout: &Path| {
        let path = checkout.join("lexgen-runtime");
        let path =
            path.canonicalize().with_context(|| format!("cannot find {}", path.display()))?;
        anyhow::Ok(format!("{{ path = {} }}", toml::Value::try_from(path)?))
    };
    // The lock file settles the peers' versions.
    let source = match contestant {
        Contestant::Lexgen
        | Contestant::LexgenSize
        | Contestant::LexgenWords
        | Contestant::LexgenNarrow => runtime_in(&package_dir().join(".."))?,
        Contestant::Baseline => runtime_in(options.baseline.as_ref().context("no --baseline")?)?,
        Contestant::Logos => r#""0.16""#.to_owned(),
        Contestant::LogosSm => {
            r#"{ version = "0.16", features = ["state_machine_codegen"] }"#.to_owned()
        }
        Contestant::Herring => r#""0.1""#.to_owned(),
        Contestant::RustcLexer => r#""0.150""#.to_owned(),
        Contestant::Re2c | Contestant::Flex | Contestant::Simdjson => {
            bail!("{contestant} is not a crate")
        }
    };
    Ok((crate_name(contestant), source))
}
