//! What the derive would write for an enum, as data.

use std::collections::HashMap;

use lexgen_frontend::{ActionId, FieldSource, RuleDefinition, RuleKind};
use lexgen_runtime::__private::{Sequel, Tables};

use super::{sequel, tables};
use crate::commands::scan::lexeme::Contender;
use crate::commands::scan::why::Entrant;
use crate::enums::{Enum, rule};
use crate::error::Result;
use crate::print::{excerpt, quoted};

pub(crate) struct Program<'d> {
    pub(super) lexer: &'d Enum<'d>,
    pub(super) tables: Tables,
    /// By their numbers.
    pub(super) actions: HashMap<u32, Action<'d>>,
    finds_contenders: bool,
    /// None, unless the contenders for each lexeme are wanted.
    pub(super) entrants: Vec<Entrant>,
}

/// What is done with a lexeme.
pub(super) struct Action<'d> {
    /// A rule that has this action.
    pub(super) rule: &'d RuleDefinition<'d>,
    /// What is read once it has won, and which parts of that fill its variant's fields.
    pub(super) sequel: Option<(Sequel, &'d [FieldSource])>,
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
        let action = |&(id, rule): &(ActionId, _)| {
            let sequel = rules.sequel(id).map(|it| (sequel::load(it, &laid_out), &it.fields[..]));
            (id.0, Action { rule, sequel })
        };
        Ok(Self {
            lexer,
            finds_contenders,
            tables: tables::load(&laid_out),
            actions: compiled.actions.list.iter().map(action).collect(),
            entrants: rules
                .ids()
                .filter(|_| finds_contenders)
                .map(entrant)
                .collect::<Result<_>>()?,
        })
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
