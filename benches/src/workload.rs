//! The list of workloads: each a program and an input.

use crate::file_set::{FileSet, Package};
use crate::input::Input::{
    self, Copies, Corpus, Crate, CrateFolder, Files, Lines, Micro, Minified, Repeated, Scaled,
    Seeded,
};
use crate::language::Language;
use crate::program::Program::{self, Declared, JsonParser, Tokens};
use crate::program::Rule;
use crate::{hostile, synthetic};
use Group::{Core, Hostile, Other, Small, Threads};

/// Where a workload's figures are shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    /// In the geometric mean.
    Core,
    /// Apart from the mean.
    Other,
    /// In the sections on whole languages.
    Languages,
    /// Only in the section on `refill`: files under 10 KB.
    Small,
    /// In the section on linear time.
    Hostile,
    /// Only in the section on threads: texts in which a place to cut is hard to find.
    Threads,
}

/// A program and its input.
#[derive(Debug)]
pub struct Workload {
    /// Where its figures are shown.
    pub group: Group,
    /// Its name in tables and on the command line.
    pub name: &'static str,
    /// What is run.
    pub program: Program,
    /// What is read.
    pub input: Input,
}

impl Workload {
    /// Whether it is one lexer's run over real files.
    pub fn lexes_a_file(&self) -> bool {
        matches!(
            (self.program, self.input),
            (Tokens(_), Corpus(..) | Crate(..) | CrateFolder(..) | Copies(..))
        )
    }

    /// Whether it is among the real workloads: whole files, not chosen to be hard to cut.
    pub fn is_real(&self) -> bool {
        self.lexes_a_file() && self.group != Group::Threads
    }

    /// Whether it counts in the mean of the real workloads, which has no file twice.
    pub fn is_in_real_mean(&self) -> bool {
        self.is_real() && !matches!(self.input, Copies(..))
    }

    /// Whether it counts in the mean of the whole languages, which has no file twice.
    pub fn is_in_language_mean(&self) -> bool {
        self.program.language().is_some_and(|it| !it.is_second())
    }
}

const fn workload(group: Group, name: &'static str, program: Program, input: Input) -> Workload {
    Workload { group, name, program, input }
}

const fn language(language: Language, files: FileSet) -> Workload {
    workload(Group::Languages, language.name(), Program::Whole(language, None), Files(files))
}

const PYLIB: Package = Package::Crate("rustpython-pylib");
const GOLANG: Package = Package::Debian("golang-1.19-src", "usr/share/go-1.19/src");
const PYTHON_DOC: Package = Package::Debian("python3.11-doc", "usr/share/doc/python3.11/html");
const WORDPRESS: Package = Package::Debian("wordpress", "usr/share/wordpress");

/// The modules directly in `Lib` are those of the workload `python`.
const PYTHON: FileSet = FileSet::new(
    PYLIB,
    &[
        "Lib/asyncio",
        "Lib/email",
        "Lib/http",
        "Lib/importlib",
        "Lib/logging",
        "Lib/multiprocessing",
        "Lib/unittest",
        "Lib/urllib",
        "Lib/xml",
    ],
    "py",
);
const JAVASCRIPT: FileSet = FileSet::new(WORDPRESS, &["wp-admin", "wp-includes/js/jquery"], "js");
const PHP: FileSet = FileSet::new(WORDPRESS, &["wp-admin"], "php");
const SMALL_RUST: FileSet = FileSet::new(Package::Crate("rayon"), &["."], "rs").small();
const SMALL_PYTHON: FileSet = FileSet::new(PYLIB, &["Lib"], "py").small();

/// Every workload, in the order of the tables.
pub const WORKLOADS: &[Workload] = &[
    workload(Core, "twitter", Tokens("json"), Corpus("twitter.json")),
    workload(Core, "citm", Tokens("json"), Corpus("citm_catalog.json")),
    workload(Core, "canada", Tokens("json"), Corpus("canada.json")),
    workload(Core, "sql", Tokens("sql"), Corpus("Chinook_Sqlite.sql")),
    workload(Core, "c", Tokens("c"), Crate("libsqlite3-sys", "sqlite3/sqlite3.c")),
    workload(Core, "rust", Tokens("rust"), CrateFolder("syn", "src", "rs")),
    workload(Other, "python", Tokens("python"), CrateFolder("rustpython-pylib", "Lib", "py")),
    workload(Other, "xml", Tokens("xml"), Crate("khronos_api", "api/xml/gl.xml")),
    workload(Other, "csv", Tokens("csv"), Crate("csv", "examples/data/bench/nfl.csv")),
    workload(Other, "russian", Tokens("words"), Corpus("opensubtitles-ru.txt")),
    workload(Other, "chinese", Tokens("words"), Corpus("opensubtitles-zh.txt")),
    workload(Other, "minified", Tokens("json"), Copies(4, &Minified("twitter.json"))),
    workload(Other, "sql-lines", Tokens("sql"), Lines("Chinook_Sqlite.sql")),
    workload(Other, "keywords", Tokens("keywords"), Seeded(synthetic::keyword_text)),
    workload(Other, "identifiers", Tokens("micro"), Micro(|_| synthetic::identifiers())),
    workload(Other, "operators", Tokens("micro"), Micro(synthetic::operators)),
    workload(Other, "strings", Tokens("micro"), Micro(|_| synthetic::strings())),
    workload(Other, "parse-twitter", JsonParser, Corpus("twitter.json")),
    workload(Other, "parse-citm", JsonParser, Corpus("citm_catalog.json")),
    workload(Other, "parse-canada", JsonParser, Corpus("canada.json")),
    workload(Other, "template", Declared(Rule::Other), Seeded(synthetic::template)),
    workload(Other, "log", Declared(Rule::Fields), Seeded(synthetic::access_log)),
    workload(Other, "nested", Declared(Rule::Nested), Crate("libsqlite3-sys", "sqlite3/sqlite3.h")),
    workload(Small, "small-rust", Tokens("rust"), Files(SMALL_RUST)),
    workload(Small, "small-python", Tokens("python"), Files(SMALL_PYTHON)),
    language(Language::Python, PYTHON),
    language(Language::JavaScript, JAVASCRIPT),
    language(Language::Go, FileSet::new(GOLANG, &["net"], "go")),
    language(Language::Php, PHP),
    language(Language::Html, FileSet::new(PYTHON_DOC, &["howto", "reference", "tutorial"], "html")),
    language(Language::Css, FileSet::new(WORDPRESS, &["wp-admin", "wp-includes"], "css")),
    language(Language::PhpCallbacks, PHP),
    language(Language::OldPython, PYTHON),
    language(Language::OldJavaScript, JAVASCRIPT),
    workload(
        Threads,
        "comments",
        Tokens("c"),
        Copies(3, &Crate("libsqlite3-sys", "sqlite3/sqlite3.h")),
    ),
    workload(Hostile, "open-comments", Tokens("c"), Repeated("/* ")),
    workload(Hostile, "optional-tail", Tokens("optional-tail"), Repeated("x")),
    workload(Hostile, "out-of-phase", Tokens("out-of-phase"), Repeated("a")),
    workload(Hostile, "almost-tokens", Tokens("other"), Repeated("{a")),
    workload(
        Hostile,
        "deep-nesting",
        Tokens("until"),
        Scaled("comments within comments", hostile::deep_nesting),
    ),
    workload(
        Hostile,
        "long-delimiter",
        Tokens("until"),
        Scaled("a raw string full of closers that lack one `#`", hostile::long_delimiter),
    ),
    workload(
        Hostile,
        "periodic-tag",
        Tokens("until"),
        Scaled("a long tag that matches everywhere up to its last letter", hostile::periodic_tag),
    ),
];
