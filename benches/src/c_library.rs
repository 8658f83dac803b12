//! Building the contestants in C and C++ as shared libraries.

use std::env::consts::DLL_EXTENSION;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::files::{package_dir, scratch_dir, write};
use crate::grammar::Grammar;
use crate::{c_source, command};

/// re2c's lexer for the named grammar.
pub fn re2c(grammar: &str) -> Result<PathBuf> {
    generate(grammar, c_source::RE2C, &["re2c", "-b"])
}

/// flex's lexer for the named grammar.
pub fn flex(grammar: &str) -> Result<PathBuf> {
    generate(grammar, c_source::FLEX, &["flex"])
}

/// The driver of the simdjson that pkg-config knows.
pub fn simdjson() -> Result<PathBuf> {
    let ask =
        |what: &[&str]| command::output(Command::new("pkg-config").args(what).arg("simdjson"));
    let (flags, folder) = (ask(&["--cflags", "--libs"])?, ask(&["--variable=libdir"])?);
    fs::create_dir_all(scratch_dir())?;
    let library = scratch_dir().join("simdjson").with_extension(DLL_EXTENSION);
    let mut gcc = compiler("g++", &package_dir().join("drivers/simdjson.cpp"), &library);
    gcc.args(flags.split_whitespace()).arg(format!("-Wl,-rpath,{}", folder.trim()));
    command::output(&mut gcc)?;
    Ok(library)
}

fn generate(grammar: &str, template: &str, generator: &[&str]) -> Result<PathBuf> {
    let stem = scratch_dir().join("libraries").join(generator[0]).join(grammar);
    let [specification, source, library] =
        ["in", "c", DLL_EXTENSION].map(|it| stem.with_extension(it));
    write(&specification, &c_source::specification(template, &Grammar::named(grammar)?)?)?;
    let mut generate = Command::new(generator[0]);
    command::output(generate.args(&generator[1..]).arg("-o").args([&source, &specification]))?;
    command::output(&mut compiler("gcc", &source, &library))?;
    Ok(library)
}

fn compiler(name: &str, source: &Path, library: &Path) -> Command {
    let mut gcc = Command::new(name);
    // Hidden symbols are reached directly, as they would be in an executable.
    gcc.args(["-O3", "-falign-functions=64", "-shared", "-fPIC", "-fvisibility=hidden"]);
    gcc.arg("-I").arg(package_dir().join("drivers")).arg("-o").args([library, source]);
    gcc
}
