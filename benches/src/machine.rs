//! A record of what the figures were measured on.

use std::env::consts::{ARCH, OS};
use std::process::Command;
use std::{fs, thread};

use anyhow::Result;

use crate::files::package_dir;
use crate::{clock, command};

/// The processor, the system, and the versions of the tools, as a Markdown paragraph.
pub fn describe() -> Result<String> {
    let cores = thread::available_parallelism()?;
    let mut versions = Vec::from_iter(first_line("rustc", &["--version"]));
    let manifest: toml::Table = fs::read_to_string(package_dir().join("Cargo.toml"))?.parse()?;
    for peer in ["logos", "herring", "ra-ap-rustc_lexer"] {
        let pin = manifest["target"]["cfg(any())"]["dependencies"][peer].as_str();
        versions.extend(pin.map(|pin| format!("{peer} {}", pin.trim_start_matches('='))));
    }
    versions.extend(["re2c", "flex"].iter().filter_map(|tool| first_line(tool, &["--version"])));
    versions.extend(first_line("gcc", &["-dumpfullversion"]).map(|it| format!("gcc {it}")));
    let simdjson = first_line("pkg-config", &["--modversion", "simdjson"]);
    versions.extend(simdjson.map(|it| format!("simdjson {it}")));
    let cycles = clock::megahertz().map(|rate| {
        format!(
            "\nCycles are not counted, but derived from time: a chain of dependent additions runs \
             at {:.2} GHz.",
            rate / 1e3
        )
    });
    Ok(format!(
        "Measured on {}, {cores} cores, {ARCH} {OS}.\n{}.{}",
        processor(),
        versions.join(", "),
        cycles.unwrap_or_default()
    ))
}

fn processor() -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name| {
        let mut fields = info.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim())
    };
    // A virtual machine may give only a brand as the name.
    match (field("model name"), field("cpu family"), field("model")) {
        (Some(name), Some(family), Some(model)) => {
            format!("{name} (family {family}, model {model})")
        }
        _ => first_line("sysctl", &["-n", "machdep.cpu.brand_string"])
            .unwrap_or_else(|| "an unnamed processor".to_owned()),
    }
}

fn first_line(program: &str, arguments: &[&str]) -> Option<String> {
    let output = command::output(Command::new(program).args(arguments)).ok()?;
    output.lines().next().map(str::to_owned)
}
