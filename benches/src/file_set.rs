//! Sets of real files, each of which is lexed by itself.

use std::collections::HashSet;
use std::fmt;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::files::{package_dir, read};
use crate::pinned::crate_dir;
use crate::text::Text;

const ORIGINS: &str = "\
Unpack these packages of Debian 12 into one folder, and name it with --packages or LEXGEN_PACKAGES:
  apt-get download golang-1.19-src python3.11-doc wordpress
  for package in *.deb; do dpkg -x $package FOLDER; done
The workload `python-files` needs none of them.";

/// Parts of the names of files that a tool has made from another: minified, or right to left.
const DERIVED: [&str; 2] = [".min.", "-rtl."];

/// A small file has fewer bytes than this.
const SMALL: usize = 10_000;

/// A published package.
#[derive(Clone, Copy, Debug)]
pub enum Package {
    /// A crate that Cargo.toml pins.
    Crate(&'static str),
    /// A package of Debian 12, and a folder that it installs.
    Debian(&'static str, &'static str),
}

/// The files of one language in a package.
#[derive(Clone, Copy, Debug)]
pub struct FileSet {
    package: Package,
    /// They are searched to any depth.
    folders: &'static [&'static str],
    extension: &'static str,
    only_small: bool,
}

impl FileSet {
    /// The files with `extension` under some folders of `package`.
    pub const fn new(
        package: Package,
        folders: &'static [&'static str],
        extension: &'static str,
    ) -> Self {
        Self { package, folders, extension, only_small: false }
    }

    /// Those of them under 10 KB.
    pub const fn small(self) -> Self {
        Self { only_small: true, ..self }
    }

    /// A piece for each file, in the order of their paths, less empty files and copies. Debian's
    /// packages are unpacked in `packages`, or else in `target/packages`.
    pub fn load(self, packages: Option<&Path>) -> Result<Text> {
        let root = match self.package {
            Package::Crate(name) => crate_dir(name)?,
            Package::Debian(_, folder) => {
                let default = package_dir().join("target/packages");
                let root = packages.unwrap_or(&default).join(folder);
                ensure!(root.exists(), "{} is missing.\n{ORIGINS}", root.display());
                root
            }
        };
        let mut paths = Vec::new();
        for folder in self.folders {
            self.find(&root.join(folder), &mut paths)?;
        }
        paths.sort();
        let mut files = paths.iter().map(|path| read(path)).collect::<Result<Vec<_>>>()?;
        files.retain(|file| !file.is_empty() && (!self.only_small || file.len() < SMALL));
        let mut seen = HashSet::new();
        Text::new(files.iter().filter(|&file| seen.insert(file)))
    }

    /// Follows no link, since Debian's lead into other packages.
    fn find(self, folder: &Path, paths: &mut Vec<PathBuf>) -> Result<()> {
        let entries =
            fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
        for entry in entries {
            let entry = entry?;
            let (path, kind) = (entry.path(), entry.file_type()?);
            if kind.is_dir() {
                self.find(&path, paths)?;
            } else if kind.is_file()
                && path.extension().is_some_and(|it| it == self.extension)
                && !DERIVED.iter().any(|part| entry.file_name().to_string_lossy().contains(part))
            {
                paths.push(path);
            }
        }
        Ok(())
    }
}

impl fmt::Display for FileSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Package::Crate(name) | Package::Debian(name, _)) = self.package;
        write!(f, "{name} `*.{}`", self.extension)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::{scratch_dir, write};

    const SET: FileSet = FileSet::new(Package::Debian("sample", "sample"), &["."], "js");

    #[test]
    fn each_file_counts_once() {
        let (packages, large) = (scratch_dir().join("file-set"), "x".repeat(SMALL));
        let files = [
            ("a.js", "a"),
            ("a.min.js", "minified"),
            ("b.css", "another language"),
            ("c/copy.js", "a"),
            ("c/d.js", "d"),
            ("empty.js", ""),
            ("large.js", &large),
        ];
        for (name, text) in files {
            write(&packages.join("sample").join(name), text).unwrap();
        }
        assert!(SET.load(Some(&packages)).unwrap().pieces().eq(["a", "d", &large]));
        assert!(SET.small().load(Some(&packages)).unwrap().pieces().eq(["a", "d"]));
    }

    #[test]
    fn a_missing_package_says_where_to_get_it() {
        let message = SET.load(Some(package_dir())).unwrap_err().to_string();
        assert!(message.contains("apt-get download"), "{message}");
    }
}
