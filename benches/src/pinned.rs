//! The published crates whose files are inputs.

use std::path::PathBuf;

use anyhow::{Context, Result};
use serde::Deserialize;

use crate::command::{self, cargo};
use crate::files::package_dir;

/// The folder of a crate that Cargo.toml pins. Cargo fetches it if need be.
pub fn crate_dir(name: &str) -> Result<PathBuf> {
    #[derive(Deserialize)]
    struct Metadata {
        packages: Vec<Package>,
    }
    #[derive(Deserialize)]
    struct Package {
        name: String,
        version: String,
        manifest_path: PathBuf,
        dependencies: Vec<Dependency>,
    }
    #[derive(Deserialize)]
    struct Dependency {
        name: String,
        req: String,
    }

    let json = command::output(cargo(package_dir()).args(["metadata", "--format-version=1"]))?;
    let Metadata { packages } = serde_json::from_str(&json)?;
    // The lock file may hold other versions of the crate too.
    let find = || {
        let this = packages.iter().find(|it| it.name == env!("CARGO_PKG_NAME"))?;
        let version = this.dependencies.iter().find(|it| it.name == name)?.req.strip_prefix('=')?;
        packages.iter().find(|it| it.name == name && it.version == version)?.manifest_path.parent()
    };
    Ok(find().with_context(|| format!("Cargo.toml does not pin {name}"))?.to_owned())
}
