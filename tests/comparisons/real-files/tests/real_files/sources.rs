//! Real files: those of the crates and npm packages in the lock files, of Go, and of WordPress.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;

/// Every file of every published dependency. Cargo fetches them if need be.
pub(crate) fn files() -> impl Iterator<Item = PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--format-version=1"]).current_dir(env!("CARGO_MANIFEST_DIR"));
    let metadata: Value = serde_json::from_str(&run(&mut cargo)).unwrap();
    let mut files = Vec::new();
    for package in metadata["packages"].as_array().unwrap() {
        if !package["source"].is_null() {
            let manifest = Path::new(package["manifest_path"].as_str().unwrap());
            files.extend(under(manifest.parent().unwrap()));
        }
    }
    files.into_iter()
}

/// The folder in which npm has installed the packages of `references/`.
pub(crate) fn node_modules() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    for file in ["package.json", "package-lock.json"] {
        fs::copy(references().join(file), folder.join(file)).unwrap();
    }
    let mut npm = Command::new("npm");
    npm.args(["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--no-bin-links"]);
    run(npm.current_dir(folder));
    folder.join("node_modules")
}

/// The folder of the sources of Go's compiler and library.
pub(crate) fn go() -> PathBuf {
    Path::new(run(Command::new("go").args(["env", "GOROOT"])).trim_end()).join("src")
}

/// The folder in which Debian's package of WordPress is unpacked.
pub(crate) fn wordpress() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("wordpress");
    fs::create_dir_all(&folder).unwrap();
    let script = "rm -f ./*.deb && apt-get download wordpress && dpkg -x wordpress_*.deb .";
    run(Command::new("sh").args(["-c", script]).current_dir(&folder));
    folder
}

/// The files with one of these extensions: those of the `sample`, or else of the folder that
/// `REAL_FILES` names, if it is set.
pub(crate) fn chosen(extensions: &[&str], sample: impl FnOnce() -> Vec<PathBuf>) -> Vec<PathBuf> {
    let mut files = env::var_os("REAL_FILES").map_or_else(sample, |it| under(it.as_ref()));
    files.retain(|path| is(path, extensions));
    files
}

/// The folder of the scripts that run other lexers.
pub(crate) fn references() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("references")
}

/// Whether the file has one of these extensions.
pub(crate) fn is(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|&it| found == it))
}

/// Every file in a folder and those below it, in a fixed order. Links are left out.
pub(crate) fn under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        match entry.file_type().unwrap() {
            kind if kind.is_dir() => files.extend(under(&entry.path())),
            kind if kind.is_file() => files.push(entry.path()),
            _ => {}
        }
    }
    files.sort();
    files
}

/// What a command prints. It must succeed.
fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
