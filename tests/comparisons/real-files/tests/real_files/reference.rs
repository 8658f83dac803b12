//! Compares a language of the example with a lexer that runs as another program.

use std::io::{BufRead, BufReader, Write};
use std::ops::Range;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{fs, iter};

/// A token's class, by the reference's name for it, and its span.
pub(crate) type Token = (&'static str, Range<usize>);

/// Checks that `ours` gives the same tokens as the `reference`, a script of `references/`, for
/// each file that the script takes. Gives the number of those.
pub(crate) fn compare(
    files: &[PathBuf],
    reference: &mut Command,
    ours: fn(&[u8]) -> Vec<Token>,
) -> usize {
    let child = reference.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut child = child.unwrap_or_else(|error| panic!("cannot run {reference:?}: {error}"));
    let paths = Vec::from_iter(files.iter().map(|path| path.to_str().unwrap()));
    child.stdin.take().unwrap().write_all(paths.join("\n").as_bytes()).unwrap();

    let (mut compared, mut count, mut mismatches) = (0, 0, Vec::new());
    for (path, line) in iter::zip(paths, BufReader::new(child.stdout.take().unwrap()).lines()) {
        let line = line.unwrap();
        let theirs: Option<Vec<(&str, usize, usize)>> = serde_json::from_str(&line).unwrap();
        let Some(theirs) = theirs else { continue };
        let theirs =
            Vec::from_iter(theirs.into_iter().map(|(class, start, end)| (class, start..end)));
        let text = fs::read(path).unwrap();
        let ours = ours(&text);
        (compared, count) = (compared + 1, count + theirs.len());
        if ours != theirs {
            let index = iter::zip(&ours, &theirs).take_while(|(a, b)| a == b).count();
            let [ours, theirs] = [ours.get(index), theirs.get(index)];
            mismatches.push(format!("{path}: {ours:?}, and the reference has {theirs:?}"));
        }
    }
    assert!(child.wait().unwrap().success(), "{reference:?} failed");
    let (refused, differ) = (files.len() - compared, mismatches.len());
    println!(
        "{compared} files, {count} tokens, {differ} files differ; the reference refused {refused}"
    );
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
    compared
}
