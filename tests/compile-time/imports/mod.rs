//! Files depend on each other one way only.
//!
//! A file depends on those that define what it names, wherever it imports that from. A call of a
//! method names nothing, so an `impl` in another file than its type's is not followed.

mod graph;
#[allow(dead_code, unreachable_pub)]
#[path = "../../../examples/tokenize/languages/rust.rs"]
mod rust;
mod syntax;

use std::fs;
use std::path::{Path, PathBuf};

use graph::{Crate, Files};

/// The runtime's folders, each with those that it may know beside `dfa`, which all may.
const LAYERS: [(&str, &[&str]); 11] = [
    ("dfa", &[]),
    ("lexer", &[]),
    ("simd", &[]),
    ("position", &["lexer", "simd"]),
    ("notes", &["lexer", "position"]),
    ("rules", &["lexer", "simd"]),
    ("generated", &["lexer", "rules", "simd"]),
    ("navigate", &["lexer", "position", "notes"]),
    ("diagnose", &["lexer", "position", "rules", "simd"]),
    ("stream", &["lexer", "simd", "position", "notes", "rules", "generated", "diagnose"]),
    ("buffer", &["lexer", "simd", "rules", "generated", "navigate"]),
];

fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn on_disk(folder: &Path) -> Crate {
    Crate::load(&|file| fs::read_to_string(folder.join(file)).ok())
}

fn in_memory(files: &[(&str, &str)]) -> Crate {
    Crate::load(&|file| files.iter().find(|it| file == it.0).map(|it| it.1.to_owned()))
}

/// A line for each file of each circle, with the files in the circle that it names.
fn circles(subject: &Crate, allowed: &Files) -> Vec<String> {
    let graph = subject.dependencies();
    let mut lines = Vec::new();
    for circle in subject.circles().iter().filter(|&circle| circle != allowed) {
        let line = |file: &&Path| format!("{} -> {:?}", file.display(), &graph[file] & circle);
        lines.extend(circle.iter().map(line));
    }
    lines
}

/// A line for each import by which a folder comes to know one that it may not.
fn breaches(subject: &Crate) -> Vec<String> {
    fn folder(file: &Path) -> Option<&str> {
        file.parent()?.iter().next()?.to_str()
    }
    let (closure, mut lines) = (subject.closure(), Vec::new());
    for (file, used) in subject.dependencies() {
        let Some(layer) = folder(file) else { continue };
        let Some((_, known)) = LAYERS.iter().find(|it| it.0 == layer) else {
            lines.push(format!("{} is in no layer", file.display()));
            continue;
        };
        let is_unknown = |file: &Path| {
            folder(file).is_some_and(|it| it != layer && it != "dfa" && !known.contains(&it))
        };
        // A file outside the folders stands for all that it depends on.
        let is_breach = |&other: &&Path| match folder(other) {
            Some(_) => is_unknown(other),
            None => closure[other].iter().any(|&it| is_unknown(it)),
        };
        let wrong = used.into_iter().filter(is_breach);
        lines.extend(wrong.map(|other| format!("{} -> {}", file.display(), other.display())));
    }
    lines
}

#[test]
fn no_files_form_a_circle_but_those_of_lexer_and_lexicon() {
    let packages = ["", "examples", "tests"].map(|it| checkout().join(it).read_dir().unwrap());
    let sources = packages.into_iter().flatten().map(|entry| entry.unwrap().path().join("src"));
    let mut folders: Vec<PathBuf> = sources.filter(|it| it.is_dir()).collect();
    // The fuzz targets' library is made of other crates' files.
    folders.retain(|it| !it.ends_with("fuzz/src"));
    folders.push(checkout().join("examples/tokenize"));
    assert!(folders.iter().any(|it| it.ends_with("lexgen-derive/src")), "{folders:?}");
    let mut report = String::new();
    for folder in folders {
        let subject = on_disk(&folder);
        let is_runtime = folder.ends_with("lexgen-runtime/src");
        let allowed = subject.homes(if is_runtime { &["Lexer", "Lexicon"] } else { &[] });
        for line in circles(&subject, &allowed) {
            report += &format!("{}/{line}\n", folder.strip_prefix(checkout()).unwrap().display());
        }
    }
    assert!(report.is_empty(), "these files form circles:\n{report}");
}

#[test]
fn the_runtime_s_folders_depend_one_way() {
    let breaches = breaches(&on_disk(&checkout().join("lexgen-runtime/src")));
    assert!(breaches.is_empty(), "these go against the layers:\n{}", breaches.join("\n"));
}

/// Whether `a.rs`, with this text, closes a circle with `b/c.rs`.
fn closes_a_circle(text: &str) -> bool {
    let subject = in_memory(&[
        ("lib.rs", "mod a; mod b; pub use b::C as Renamed; pub mod all { pub use crate::b::*; }"),
        ("a.rs", &format!("pub struct A; {text}")),
        ("b/mod.rs", "mod c; pub(crate) use self::c::{c, C}; pub struct B;"),
        ("b/c.rs", "use crate::a::A; pub struct C(A); pub const fn c() {}"),
    ]);
    !circles(&subject, &Files::new()).is_empty()
}

#[test]
fn a_circle_is_found_however_its_names_are_reached() {
    for text in [
        "use crate::b::c::C;",
        "use crate::{b::{B, C as _}};",
        "use super::Renamed;",
        "use crate::b::{self}; fn f() { b::c() }",
        "use crate::all::*; fn f(_: C) {}",
        "fn f() -> &'static crate::all::C {}",
        "mod inner { use super::super::b::c; }",
        "pub use crate::b::C; fn f(_: Vec<C>) {}",
        "#[cfg(test)] use std::{fs, io}; use crate::b::C;",
    ] {
        assert!(closes_a_circle(text), "{text}");
    }
}

#[test]
fn links_tests_quoted_code_and_reexports_make_no_circle() {
    for text in [
        "use crate::b::B;",
        "/// [`crate::b::C`]\nconst S: &str = \"crate::b::C\";",
        "#[cfg(test)] mod tests { use crate::b::C; }",
        "#[cfg(test)] mod tests;",
        "fn f() { quote!(crate::b::C); }",
        "pub use crate::b::C;",
    ] {
        assert!(!closes_a_circle(text), "{text}");
    }
}

#[test]
fn a_folder_that_looks_up_or_sideways_is_found() {
    let subject = in_memory(&[
        ("lib.rs", "mod buffer; mod lexer; mod other; mod dfa; mod stream; mod top;"),
        ("top.rs", "pub struct Top(crate::lexer::Lexer);"),
        ("buffer/mod.rs", "use crate::{lexer::Lexer, stream::Stream};"),
        ("lexer/mod.rs", "pub struct Lexer(crate::dfa::Scan);"),
        ("other/mod.rs", ""),
        ("dfa/mod.rs", "pub struct Scan(crate::top::Top);"),
        ("stream/mod.rs", "pub struct Stream(crate::top::Top);"),
    ]);
    let found = Vec::from_iter(breaches(&subject).iter().map(|line| line.replace('\\', "/")));
    let expected =
        ["buffer/mod.rs -> stream/mod.rs", "dfa/mod.rs -> top.rs", "other/mod.rs is in no layer"];
    assert_eq!(found, expected);
}
