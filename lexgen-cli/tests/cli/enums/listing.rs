//! Runs `scan --enum --why`, and reads its list back.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use syn::Lit;

use crate::run;

/// A line of the list, with the contenders under it.
#[derive(Debug)]
pub(super) struct Listed {
    pub(super) position: String,
    pub(super) name: String,
    pub(super) span: Range<usize>,
    pub(super) mode: Option<String>,
    /// The name of the rule that is said to win.
    pub(super) winner: Option<String>,
}

/// The lexemes of `text`, which they must cover, skips included.
pub(super) fn scan(file: &Path, options: &[&str], text: &[u8]) -> Vec<Listed> {
    let arguments = ["scan", "--why", "--enum", file.to_str().unwrap(), "-"];
    let ran = run(&[&arguments, options].concat(), text);
    let (mut list, mut at) = (Vec::<Listed>::new(), 0);
    for line in ran.out.lines() {
        let [position, name, lexeme, rest @ ..] = &line.split('\t').collect::<Vec<_>>()[..] else {
            if line.contains("  wins: ") {
                list.last_mut().unwrap().winner = line.split_whitespace().next().map(String::from);
            }
            continue;
        };
        let lexeme = match syn::parse_str(lexeme).unwrap() {
            Lit::Str(text) => text.value().into_bytes(),
            Lit::ByteStr(bytes) => bytes.value(),
            _ => panic!("{line}"),
        };
        assert!(text[at..].starts_with(&lexeme), "{line}");
        list.push(Listed {
            position: position.to_string(),
            name: name.to_string(),
            span: at..at + lexeme.len(),
            mode: rest.iter().find(|it| !it.starts_with('(')).map(ToString::to_string),
            winner: None,
        });
        at += lexeme.len();
    }
    let has_errors = list.iter().any(|it| it.name == "(error)");
    assert_eq!((at, ran.status), (text.len(), has_errors.into()), "{file:?}: {}", ran.err);
    list
}

/// Saves a file for one test.
pub(super) fn save(name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("enums").join(name);
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(&file, contents).unwrap();
    file
}
