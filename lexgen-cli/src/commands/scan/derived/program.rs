//! What the derive would write for an enum, as data.

use std::collections::HashMap;

use lexgen_frontend::{ActionId, FieldSource, Reading, RuleDefinition, RuleKind};
use lexgen_runtime::__private::{Grammar, Names};

use super::grammar::{grammar, names};
use super::tables::keep;
use crate::commands::scan::lexeme::Contender;
use crate::commands::scan::why::Entrant;
use crate::enums::{Enum, rule};
use crate::error::Result;
use crate::print::{excerpt, quoted};

pub(crate) struct Program<'d> {
    pub(super) lexer: &'d Enum<'d>,
    pub(super) grammar: &'static Grammar,
    pub(super) names: &'static Names,
    /// For each action, by its number, a rule that has it.
    pub(super) rules: HashMap<u32, &'d RuleDefinition<'d>>,
    finds_contenders: bool,
    /// None, unless the contenders for each lexeme are wanted.
    pub(super) entrants: Vec<Entrant>,
}

impl<'d> Program<'d> {
    pub(crate) fn new(lexer: &'d Enum, finds_contenders: bool) -> Result<Self> {
        let (compiled, rules) = (&lexer.compiled, &lexer.compiled.rules);
        let laid_out = lexgen_frontend::Tables::new(&compiled.automata.minimal, rules);
        let entrant = |id| {
            let (origin, limits) = (rules.origin(id), lexer.definition().limits());
            let (name, written) = (lexer.rule_name(origin), rule::written(origin));
            Entrant::new(name, written, &rules.list[id.index()], lexer.unit(), limits)
        };
        Ok(Self {
            lexer,
            finds_contenders,
            grammar: keep(grammar(compiled, &laid_out)),
            names: keep(names(compiled, &laid_out)),
            rules: compiled.actions.list.iter().map(|&(id, rule)| (id.0, rule)).collect(),
            entrants: rules
                .ids()
                .filter(|_| finds_contenders)
                .map(entrant)
                .collect::<Result<_>>()?,
        })
    }

    /// Where the named fields of the rule with `action` come from, and how they are read.
    pub(super) fn fields(&self, action: u32) -> (&[FieldSource], &[Reading]) {
        let after_match = self.lexer.compiled.rules.after_match(ActionId(action));
        after_match.map_or((&[], &[]), |it| (&it.fields, &it.readings))
    }

    /// Why `rule` took `lexeme`, if it is an `other`, which has no automaton to compete with.
    pub(super) fn other(&self, rule: &RuleDefinition, lexeme: &[u8]) -> Option<Contender> {
        (self.finds_contenders && rule.written.kind == RuleKind::Other).then(|| Contender {
            name: self.lexer.rule_name(rule),
            written: rule::written(rule),
            priority: None,
            read: excerpt(quoted(lexeme)),
            verdict: "wins: no rule matches anywhere in it".into(),
        })
    }
}
