//! The generated Cargo workspaces under `target/`, one for each contestant and purpose.

use std::env::consts;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::command::cargo;
use crate::contestant::Contestant;
use crate::files::{package_dir, scratch_dir, write};
use crate::options::Options;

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
    /// Commands, built as a user would build them.
    Binaries,
    /// Commands, with a target folder that nothing else shares.
    Clean,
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
            Purpose::Libraries | Purpose::Threads => {
                ("src/lib.rs", "\n[lib]\ncrate-type = [\"cdylib\"]\n")
            }
            Purpose::Binaries | Purpose::Clean => ("src/main.rs", ""),
        };
        let features = if self.purpose == Purpose::Threads { r#""rayon""# } else { "" };
        let memchr = if source.contains("memchr::") { "memchr = \"2\"\n" } else { "" };
        let manifest = format!(
            "[package]\nname = \"{package}\"\nedition = \"2024\"\n\n\
             [dependencies]\n{} = {{ workspace = true, features = [{features}] }}\n{memchr}{target}",
            crate_name(self.contestant)
        );
        let dir = self.dir.join("crates").join(name);
        write(&dir.join("Cargo.toml"), &manifest)?;
        write(&dir.join(file), source)?;
        Ok(package)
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
        let mut command = cargo(&self.dir);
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
            Purpose::Libraries | Purpose::Threads => {
                format!("{}{package}{}", consts::DLL_PREFIX, consts::DLL_SUFFIX)
            }
            Purpose::Binaries | Purpose::Clean => package.to_owned(),
        };
        self.target_dir().join(format!("{profile:?}").to_lowercase()).join(file)
    }

    /// The folder of build products. Contestants share it, and so their common dependencies.
    fn target_dir(&self) -> PathBuf {
        match self.purpose {
            Purpose::Libraries | Purpose::Threads | Purpose::Binaries => {
                self.dir.with_file_name("target")
            }
            Purpose::Clean => self.dir.join("target"),
        }
    }
}

fn crate_name(contestant: Contestant) -> &'static str {
    match contestant {
        Contestant::Logos | Contestant::LogosSm => "logos",
        Contestant::Herring => "herring",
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
        Contestant::Lexgen | Contestant::LexgenSize => runtime_in(&package_dir().join(".."))?,
        Contestant::Baseline => runtime_in(options.baseline.as_ref().context("no --baseline")?)?,
        Contestant::Logos => r#""0.16""#.to_owned(),
        Contestant::LogosSm => {
            r#"{ version = "0.16", features = ["state_machine_codegen"] }"#.to_owned()
        }
        Contestant::Herring => r#""0.1""#.to_owned(),
        Contestant::Re2c | Contestant::Flex => bail!("{contestant} is not a crate"),
    };
    Ok((crate_name(contestant), source))
}
