//! Compares a language of the example with a lexer that runs as another program.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Write};
use std::ops::Range;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{fs, iter};

/// A token's class, by the reference's name for it, and its span.
pub(crate) type Token<'c> = (&'c str, Range<usize>);

/// A difference that the README lists.
pub(crate) struct Listed {
    pub(crate) name: &'static str,
    /// How many tokens it takes in: of ours, and of the reference's.
    pub(crate) tokens: (usize, usize),
    /// Whether, in a text, these tokens of ours and those of the reference differ in just this way.
    pub(crate) explains: fn(&str, &[Token], &[Token]) -> bool,
}

/// Checks that `ours` gives the same tokens as the `reference`, a script of `references/`, for
/// each file that the script takes. Gives the number of those. The `listed` differences are counted.
pub(crate) fn compare(
    files: &[PathBuf],
    reference: &mut Command,
    ours: fn(&str) -> Vec<Token<'static>>,
    listed: &[Listed],
) -> usize {
    let child = reference.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut child = child.unwrap_or_else(|error| panic!("cannot run {reference:?}: {error}"));
    let paths = Vec::from_iter(files.iter().map(|path| path.to_str().unwrap()));
    child.stdin.take().unwrap().write_all(paths.join("\n").as_bytes()).unwrap();

    let (mut compared, mut count, mut seen, mut mismatches) = (0, 0, BTreeMap::new(), Vec::new());
    for (path, line) in iter::zip(paths, BufReader::new(child.stdout.take().unwrap()).lines()) {
        let line = line.unwrap();
        let theirs: Option<Vec<(&str, usize, usize)>> = serde_json::from_str(&line).unwrap();
        let (Some(theirs), Ok(text)) = (theirs, fs::read_to_string(path)) else { continue };
        let theirs =
            Vec::from_iter(theirs.into_iter().map(|(class, start, end)| (class, start..end)));
        (compared, count) = (compared + 1, count + theirs.len());
        match differences(&text, &ours(&text), &theirs, listed) {
            Ok(names) => names.into_iter().for_each(|name| *seen.entry(name).or_insert(0) += 1),
            Err(mismatch) => mismatches.push(format!("{path}: {mismatch}")),
        }
    }
    assert!(child.wait().unwrap().success(), "{reference:?} failed");
    let (refused, differ) = (files.len() - compared, mismatches.len());
    println!("{compared} files, {count} tokens; {refused} more are invalid or not UTF-8");
    println!("listed differences: {seen:?}; {differ} files have others");
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
    compared
}

/// The name of each listed difference in a file, or else the first one that is not listed.
fn differences(
    text: &str,
    mut ours: &[Token],
    mut theirs: &[Token],
    listed: &[Listed],
) -> Result<Vec<&'static str>, String> {
    let mut names = Vec::new();
    loop {
        let same = iter::zip(ours, theirs).take_while(|(a, b)| a == b).count();
        (ours, theirs) = (&ours[same..], &theirs[same..]);
        if ours.is_empty() && theirs.is_empty() {
            return Ok(names);
        }
        let fits = |it: &&Listed| {
            let tokens = ours.get(..it.tokens.0).zip(theirs.get(..it.tokens.1));
            tokens.is_some_and(|(ours, theirs)| (it.explains)(text, ours, theirs))
        };
        let Some(difference) = listed.iter().find(fits) else {
            return Err(format!("{:?}, and the reference has {:?}", ours.first(), theirs.first()));
        };
        names.push(difference.name);
        (ours, theirs) = (&ours[difference.tokens.0..], &theirs[difference.tokens.1..]);
    }
}
