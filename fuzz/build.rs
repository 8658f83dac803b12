//! Declares the derive's modules for `src/lib.rs`, since no program can link a proc-macro crate.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../lexgen-derive/src");
    let root = source.join("lib.rs");
    println!("cargo::rerun-if-changed={}", root.display());
    let modules: String = fs::read_to_string(root)?
        .lines()
        .filter(|line| line.starts_with("mod ") && *line != "mod tests;")
        .map(|line| format!("pub(crate) {line}\n"))
        .collect();
    let code = format!("#[path = {source:?}]\nmod modules {{\n{modules}}}\n");
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("modules.rs"), code)?)
}
