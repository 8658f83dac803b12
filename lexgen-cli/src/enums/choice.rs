//! Which enum `FILE[:NAME]` means.

use std::collections::{HashSet, VecDeque};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use super::find::{Contents, Found, contents};
use crate::error::{EnumError, Result};
use crate::input::name_of;
use crate::print::{aligned, printable};

#[derive(Debug, PartialEq)]
pub(super) struct Choice {
    pub(super) file: PathBuf,
    /// The end of the enum's path, as in `inner::Token`, or the line of its name.
    name: Option<String>,
}

impl Choice {
    /// A path may hold colons too, as `C:\lexer.rs` does. So only one before a name parts the two.
    pub(super) fn new(argument: &OsStr) -> Self {
        let is_word = |word: &str| {
            let word = word.trim_start_matches("r#");
            !word.is_empty() && !word.contains(|c: char| c.is_ascii_punctuation() && c != '_')
        };
        let text = argument.to_str().filter(|text| !Path::new(text).is_file()).unwrap_or_default();
        let mut parts = text.match_indices(':').map(|(at, _)| (&text[..at], &text[at + 1..]));
        match parts.find(|(_, name)| name.split("::").all(is_word)) {
            Some((file, name)) => Self { file: file.into(), name: Some(name.replace("r#", "")) },
            None => Self { file: argument.into(), name: None },
        }
    }

    /// The one enum that is meant. The files of modules are searched if the file itself has none.
    pub(super) fn find(&self) -> Result<Found> {
        let Contents { mut lexers, modules } = contents(&self.file)?;
        if !lexers.iter().any(|found| self.fits(found)) {
            lexers.extend(in_modules(&self.file, modules)?);
        }
        let is_exact = |found: &Found| Some(found.path.join("::")) == self.name;
        let has_exact = lexers.iter().any(is_exact);
        let (mut chosen, others): (Vec<_>, Vec<_>) = (lexers.into_iter())
            .partition(|found| if has_exact { is_exact(found) } else { self.fits(found) });
        let file = name_of(&self.file);
        let error = match (chosen.len(), &self.name) {
            (1, _) => return Ok(chosen.remove(0)),
            (0, Some(name)) if !others.is_empty() => {
                EnumError::Unknown { file, name: printable(name), choices: choices(&others) }
            }
            (0, _) => EnumError::Missing { file },
            _ => EnumError::Several { file, choices: choices(&chosen) },
        };
        Err(error.into())
    }

    fn fits(&self, found: &Found) -> bool {
        let Some(name) = &self.name else { return true };
        match name.parse::<usize>() {
            Ok(line) => found.file == self.file && line == found.ident.span().start().line,
            Err(_) => found.path.ends_with(&Vec::from_iter(name.split("::").map(String::from))),
        }
    }
}

/// The lexers in the files of `modules`, which `file` declares, and in those of their modules.
fn in_modules(file: &Path, modules: Vec<Vec<String>>) -> Result<Vec<Found>> {
    let (mut lexers, mut seen) = (Vec::new(), HashSet::from([file.canonicalize().ok()]));
    let mut queue = VecDeque::from_iter(modules.into_iter().map(|it| (file.to_owned(), it)));
    while let Some((parent, module)) = queue.pop_front() {
        // A crate's root and a `mod.rs` have their modules beside them, and others in a folder.
        let folders = [parent.with_extension(""), parent.with_file_name("")];
        let stems = folders.map(|folder| folder.join(module.join("/")));
        let mut files = stems.iter().flat_map(|it| [it.with_extension("rs"), it.join("mod.rs")]);
        let file = files.find(|file| file.is_file());
        let Some(file) = file.filter(|file| seen.insert(file.canonicalize().ok())) else {
            continue;
        };
        let inner = contents(&file)?;
        lexers.extend(inner.lexers);
        queue.extend(inner.modules.into_iter().map(|module| (file.clone(), module)));
    }
    Ok(lexers)
}

/// A line for each of `lexers`, with the argument that chooses it.
fn choices(lexers: &[Found]) -> String {
    let row = |found: &Found| {
        let (path, line) = (printable(&found.path.join("::")), found.ident.span().start().line);
        let twins = lexers.iter().filter(|it| it.file == found.file && it.path == found.path);
        let file = name_of(&found.file);
        match twins.count() {
            1 => vec![format!("--enum {file}:{path}"), format!("(line {line})")],
            _ => vec![format!("--enum {file}:{line}"), format!("({path})")],
        }
    };
    aligned(&Vec::from_iter(lexers.iter().map(row))).map(|line| format!("\n  {line}")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_colon_before_a_name_parts_the_argument() {
        for (argument, file, name) in [
            ("lexer.rs", "lexer.rs", None),
            ("lexer.rs:Token", "lexer.rs", Some("Token")),
            ("lexer.rs:r#mod::Tökén", "lexer.rs", Some("mod::Tökén")),
            (r"C:\src\lexer.rs", r"C:\src\lexer.rs", None),
            (r"C:lexer.rs", r"C:lexer.rs", None),
            (r"C:\src\lexer.rs:a::Token", r"C:\src\lexer.rs", Some("a::Token")),
            ("12:30/lexer.rs:7", "12:30/lexer.rs", Some("7")),
        ] {
            let expected = Choice { file: file.into(), name: name.map(String::from) };
            assert_eq!(Choice::new(argument.as_ref()), expected);
        }
    }
}
