//! The files of the crates and npm packages in this package's lock files.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// Every file of every published dependency. Cargo fetches them if need be.
pub(crate) fn files() -> impl Iterator<Item = PathBuf> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--format-version=1"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let mut files = Vec::new();
    for package in metadata["packages"].as_array().unwrap() {
        if !package["source"].is_null() {
            let manifest = Path::new(package["manifest_path"].as_str().unwrap());
            collect(manifest.parent().unwrap(), &mut files);
        }
    }
    files.into_iter()
}

/// The folder in which npm has installed the packages of `references/`, and every file in it.
pub(crate) fn node_modules() -> (PathBuf, Vec<PathBuf>) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    for file in ["package.json", "package-lock.json"] {
        fs::copy(references().join(file), folder.join(file)).unwrap();
    }
    let mut npm = Command::new("npm");
    npm.args(["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--no-bin-links"]);
    let output = npm.current_dir(folder).output().expect("cannot run npm");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let (modules, mut files) = (folder.join("node_modules"), Vec::new());
    collect(&modules, &mut files);
    (modules, files)
}

/// The folder of the scripts that run other lexers.
pub(crate) fn references() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("references")
}

/// Whether the file has one of these extensions.
pub(crate) fn is(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|&it| found == it))
}

fn collect(folder: &Path, files: &mut Vec<PathBuf>) {
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() { collect(&path, files) } else { files.push(path) }
    }
}
