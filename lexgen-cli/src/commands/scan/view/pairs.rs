//! Tokens as ⟨token, attribute⟩ pairs, and their symbol table.

use std::collections::{HashMap, HashSet};

use lexgen_automata::{Regex, Rule};

use super::{Setting, View};
use crate::commands::scan::lexeme::{Kind, Lexeme};
use crate::error::Result;
use crate::position::Position;
use crate::print::{Printer, complain, printable, quoted};

pub(super) struct Pairs {
    /// The tokens that have one lexeme, and so need no attribute, each with that one's length.
    fixed: HashMap<String, usize>,
    /// The tokens that go into the symbol table.
    entered: HashSet<String>,
    /// Whether those were named. If not, a lexeme must also begin as an identifier does.
    are_named: bool,
    /// The number of each lexeme in the symbol table.
    entries: HashMap<Vec<u8>, usize>,
    table: Vec<Vec<String>>,
    /// The line of the text that is being read, and its pairs so far.
    line: (usize, Vec<String>),
}

impl Pairs {
    pub(super) fn new(Setting { rules, .. }: &Setting, symbols: Option<&[String]>) -> Self {
        let mut by_name: HashMap<&String, Vec<&Rule>> = HashMap::new();
        rules.iter().for_each(|(name, rule)| by_name.entry(name).or_default().push(rule));
        let fixed = by_name.iter().filter_map(|(&name, rules)| match rules[..] {
            [rule] if rule.literal || !rule.regex.any(&is_choice) => {
                Some((name.clone(), rule.regex.shortest_len()?))
            }
            _ => None,
        });
        let entered: HashSet<String> = match symbols {
            Some(names) => names.iter().map(|name| printable(name.trim())).collect(),
            None => {
                let repeating = rules.iter().filter(|(_, rule)| rule.regex.any(&is_loop));
                repeating.map(|(name, _)| name.clone()).collect()
            }
        };
        for name in symbols.unwrap_or_default().iter().map(|name| printable(name.trim())) {
            if !name.is_empty() && !by_name.contains_key(&name) {
                complain(format_args!(
                    "warning: --symbols names `{name}`, and no pattern gives that token"
                ));
            }
        }
        Self {
            fixed: fixed.collect(),
            entered,
            are_named: symbols.is_some(),
            entries: HashMap::new(),
            table: Vec::new(),
            line: (0, Vec::new()),
        }
    }

    fn attribute(&mut self, name: &str, position: Position, text: &[u8]) -> Option<String> {
        let spelled = String::from_utf8_lossy(text);
        let is_word = spelled.starts_with(|c: char| c.is_alphabetic() || c == '_' || c == '$');
        if !self.entered.contains(name) || !(self.are_named || is_word) {
            // A rule with a closer takes more than its pattern.
            let is_fixed = self.fixed.get(name) == Some(&spelled.chars().count());
            return (!is_fixed && !text.is_empty()).then(|| quoted(text));
        }
        let entry = *self.entries.entry(text.into()).or_insert_with(|| {
            let number = self.table.len() + 1;
            self.table.push(vec![
                number.to_string(),
                quoted(text),
                name.into(),
                position.to_string(),
            ]);
            number
        });
        Some(entry.to_string())
    }

    fn end_line(&mut self, printer: &mut Printer) -> Result<()> {
        let pairs = std::mem::take(&mut self.line.1);
        if pairs.is_empty() { Ok(()) } else { printer.line(pairs.join(" ")) }
    }
}

impl View for Pairs {
    fn add(&mut self, position: Position, lexeme: &Lexeme, printer: &mut Printer) -> Result<()> {
        if std::mem::replace(&mut self.line.0, position.line) != position.line {
            self.end_line(printer)?;
        }
        if let Kind::Token(name) = &lexeme.kind {
            let attribute = self.attribute(name, position, lexeme.text);
            self.line.1.push(attribute.map_or(format!("⟨{name}⟩"), |it| format!("⟨{name}, {it}⟩")));
        }
        Ok(())
    }

    fn close(&mut self, printer: &mut Printer) -> Result<()> {
        self.end_line(printer)?;
        if self.table.is_empty() {
            return printer.heading("Symbol table: empty");
        }
        printer.heading("Symbol table")?;
        self.table.insert(0, ["entry", "lexeme", "token", "first at"].map(String::from).to_vec());
        printer.grid(2, &self.table)
    }
}

fn is_choice(regex: &Regex) -> bool {
    match regex {
        Regex::Set(set) => set.len() > 1,
        Regex::Repeat { min, max, .. } => Some(*min) != *max,
        _ => matches!(regex, Regex::Alternation(_)),
    }
}

fn is_loop(regex: &Regex) -> bool {
    matches!(regex, Regex::Repeat { max, .. } if *max != Some(1))
}
