//! The list of workloads: each a program and an input.

use crate::input::Input::{self, Corpus, Crate, CrateFolder, Lines, Micro, Repeated, Seeded};
use crate::rust_source::Program::{self, JsonParser, Tokens};
use crate::synthetic;
use Group::{Core, Hostile, Other};

/// Where a workload's figures are shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    /// In the geometric mean.
    Core,
    /// Apart from the mean.
    Other,
    /// In the section on linear time.
    Hostile,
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

const fn workload(group: Group, name: &'static str, program: Program, input: Input) -> Workload {
    Workload { group, name, program, input }
}

/// Every workload, in the order of the tables.
pub const WORKLOADS: &[Workload] = &[
    workload(Core, "twitter", Tokens("json"), Corpus("twitter.json")),
    workload(Core, "citm", Tokens("json"), Corpus("citm_catalog.json")),
    workload(Core, "canada", Tokens("json"), Corpus("canada.json")),
    workload(Core, "sql", Tokens("sql"), Corpus("Chinook_Sqlite.sql")),
    workload(Core, "sql-lines", Tokens("sql"), Lines("Chinook_Sqlite.sql")),
    workload(Core, "c", Tokens("c"), Crate("libsqlite3-sys", "sqlite3/sqlite3.c")),
    workload(Core, "rust", Tokens("rust"), CrateFolder("syn", "src", "rs")),
    workload(Other, "python", Tokens("python"), CrateFolder("rustpython-pylib", "Lib", "py")),
    workload(Other, "xml", Tokens("xml"), Crate("khronos_api", "api/xml/gl.xml")),
    workload(Other, "csv", Tokens("csv"), Crate("csv", "examples/data/bench/nfl.csv")),
    workload(Other, "russian", Tokens("words"), Corpus("opensubtitles-ru.txt")),
    workload(Other, "chinese", Tokens("words"), Corpus("opensubtitles-zh.txt")),
    workload(Other, "keywords", Tokens("keywords"), Seeded(synthetic::keyword_text)),
    workload(Other, "identifiers", Tokens("micro"), Micro(|_| synthetic::identifiers())),
    workload(Other, "operators", Tokens("micro"), Micro(synthetic::operators)),
    workload(Other, "strings", Tokens("micro"), Micro(|_| synthetic::strings())),
    workload(Other, "parse-twitter", JsonParser, Corpus("twitter.json")),
    workload(Other, "parse-citm", JsonParser, Corpus("citm_catalog.json")),
    workload(Other, "parse-canada", JsonParser, Corpus("canada.json")),
    workload(Hostile, "open-comments", Tokens("c"), Repeated("/* ")),
    workload(Hostile, "optional-tail", Tokens("optional-tail"), Repeated("x")),
    workload(Hostile, "out-of-phase", Tokens("out-of-phase"), Repeated("a")),
];
