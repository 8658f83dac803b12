//! Rule sets, the same for every contestant.

use std::fs;

use anyhow::{Context, Result};
use serde::Deserialize;

use crate::files::package_dir;
use crate::synthetic::{KEYWORDS, distinct_words};

/// A rule set. A token's kind is its place among `caseless_tokens`, `tokens`, `regexes` and
/// `attributes`, taken in that order. Literals win ties against patterns.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Grammar {
    /// Patterns whose matches are dropped.
    pub skip: Vec<String>,
    /// Literals in any ASCII letter case.
    pub caseless_tokens: Vec<String>,
    /// Literals.
    pub tokens: Vec<String>,
    /// Patterns in the regex crate's syntax.
    pub regexes: Vec<String>,
    /// Rules that only lexgen has, as they stand inside `#[…]`.
    pub attributes: Vec<String>,
}

impl Grammar {
    /// Reads `grammars/NAME.toml`; the grammar `keywords` is generated.
    pub fn named(name: &str) -> Result<Self> {
        if name == "keywords" {
            return Ok(Self::keywords(KEYWORDS));
        }
        let path = package_dir().join(format!("grammars/{name}.toml"));
        let read = || anyhow::Ok(toml::from_str(&fs::read_to_string(&path)?)?);
        read().with_context(|| format!("cannot read {}", path.display()))
    }

    /// `count` caseless keywords, with identifiers, numbers and punctuation.
    pub fn keywords(count: usize) -> Self {
        Self {
            skip: vec![r"[ \t\r\n]+".into()],
            caseless_tokens: distinct_words(count),
            tokens: ["(", ")", ",", ";", "="].map(String::from).into(),
            regexes: vec!["[a-zA-Z_][a-zA-Z0-9_]*".into(), "[0-9]+".into()],
            attributes: Vec::new(),
        }
    }

    /// `count` patterns such as `word-[0-9]+`, which no keyword table can take out of the automaton.
    pub fn patterns(count: usize) -> Self {
        let mut grammar = Self::keywords(0);
        grammar.regexes.extend(distinct_words(count).iter().map(|word| format!("{word}-[0-9]+")));
        grammar
    }
}

/// A pattern for `literal` in any ASCII letter case, for generators with no option to that effect.
pub fn caseless_pattern(literal: &str) -> String {
    let either_case = |c: char| match c.is_ascii_alphabetic() {
        true => format!("[{}{}]", c.to_ascii_lowercase(), c.to_ascii_uppercase()),
        false => regex_syntax::escape(&c.to_string()),
    };
    literal.chars().map(either_case).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::program::Program;
    use crate::workload::WORKLOADS;

    #[test]
    fn every_workload_has_a_grammar_of_valid_patterns() {
        for workload in WORKLOADS
            .iter()
            .filter(|it| !matches!(it.program, Program::Declared(_) | Program::Whole(..)))
        {
            let grammar = Grammar::named(workload.program.grammar()).unwrap();
            assert!(!grammar.regexes.is_empty(), "{}", workload.name);
            for pattern in grammar.skip.iter().chain(&grammar.regexes) {
                regex_syntax::parse(pattern).unwrap();
            }
        }
    }

    #[test]
    fn a_caseless_pattern_folds_letters_and_escapes_the_rest() {
        assert_eq!(caseless_pattern("Ok_+"), r"[oO][kK]_\+");
    }
}
