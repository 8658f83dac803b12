//! Writes each random rule set that logos accepts as two lexers: one of logos's, one of lexgen's.

use std::fmt::Write;
use std::path::PathBuf;

use lexgen_oracle::{Case, Grammar, Pattern, Rule, random, seeds};

/// How many rule sets are drawn, unless `LEXGEN_SCALE` says otherwise. Most are left out.
const DRAWN: u64 = 240;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-env-changed=LEXGEN_SEED");
    println!("cargo::rerun-if-env-changed=LEXGEN_SCALE");
    let mut pairs = String::new();
    for seed in seeds(DRAWN) {
        let grammar = random::lexer(seed);
        if !is_common(&grammar) {
            continue;
        }
        let ours = grammar.to_string();
        let renamed = ours.replace("#[lexer(", "#[logos(");
        let expansion = logos_codegen::generate(renamed.parse()?).to_string();
        if expansion.contains("compile_error") {
            continue;
        }
        let bare = logos_codegen::strip_attributes(renamed.parse()?);
        let source = if grammar.bytes { "bytes" } else { "text" };
        writeln!(
            pairs,
            "Pair {{ seed: {seed},
                lexgen: {{ use lexgen_runtime::*; #[derive(Lexer, Debug)] {ours} run!({source}) }},
                logos: {{ use logos::*; #[derive(Debug)] {bare} {expansion} run!({source}) }},
            }},"
        )?;
    }
    let path = PathBuf::from(std::env::var("OUT_DIR")?).join("pairs.rs");
    Ok(std::fs::write(path, format!("&[{pairs}]"))?)
}

/// Whether the rule set stays clear of lexgen's additions and of the listed differences.
fn is_common(grammar: &Grammar) -> bool {
    let is_plain = |pattern: &str| {
        let lazy = ["*?", "+?", "??", "}?"];
        // These mean the same, but take logos seconds to build.
        let large = [r"\p", r"\P", r"\w", r"\W"];
        !lazy.iter().chain(&large).any(|part| pattern.contains(part))
    };
    let rule = |rule: &Rule| {
        let pattern = match &rule.pattern {
            Pattern::Token(text) => rule.priority.is_some() || text.is_ascii(),
            Pattern::Regex(text) => {
                is_plain(text) && !(text.contains("(?i") && text.contains("(?&"))
            }
        };
        pattern && !(rule.action.is_skip() && rule.case != Case::Exact)
    };
    grammar.mode_count() == 1
        && grammar.rules.iter().all(rule)
        && grammar.subpatterns.iter().all(|(_, pattern)| is_plain(pattern))
}
