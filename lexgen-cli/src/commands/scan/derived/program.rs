//! What the derive would write for an enum, as data.

use std::collections::HashMap;

use lexgen_frontend::{ActionId, FieldSource, Reading, RuleDefinition, RuleKind};

use super::grammar::{grammar, names};
use super::limits::Loaded;
use super::tables::keep;
use crate::commands::scan::lexeme::Contender;
use crate::commands::scan::why::Entrant;
use crate::enums::{Enum, rule};
use crate::error::Result;
use crate::print::{excerpt, quoted};

pub(crate) struct Program<'d> {
    pub(super) lexer: &'d Enum<'d>,
    pub(super) loaded: Loaded,
    /// For each action, by its number, a rule that has it.
    pub(super) rules: HashMap<u32, &'d RuleDefinition<'d>>,
    finds_contenders: bool,
    /// None, unless the contenders for each lexeme are wanted.
    pub(super) entrants: Vec<Entrant>,
}

impl<'d> Program<'d> {
    pub(crate) fn new(lexer: &'d Enum, finds_contenders: bool) -> Result<Self> {
        let (compiled, rules, definition) =
            (&lexer.compiled, &lexer.compiled.rules, lexer.definition());
        let laid_out = lexgen_frontend::Tables::new(&compiled.automata.minimal, rules);
        let entrant = |id| {
            let (origin, limits) = (rules.origin(id), lexer.definition().limits());
            let (name, written) = (lexer.rule_name(origin), rule::written(origin));
            Entrant::new(name, written, &rules.list[id.index()], lexer.unit(), limits)
        };
        Ok(Self {
            lexer,
            finds_contenders,
            loaded: Loaded {
                grammar: keep(grammar(compiled, &laid_out)),
                names: keep(names(compiled, &laid_out)),
                mode_depth: definition.mode_depth(),
                mode_text: definition.mode_text().unwrap_or(0),
                blocks: definition.layout.as_ref().map_or(0, |it| it.depth),
                tab: definition.layout.as_ref().map_or(1, |it| it.tab),
            },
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

    /// The groups that give the modes of the rule with `action` their texts.
    pub(super) fn texts(&self, action: u32) -> &[Option<usize>] {
        self.lexer.compiled.rules.after_match(ActionId(action)).map_or(&[], |it| &it.texts)
    }

    /// Why `rule` took `lexeme`, if it has no automaton to compete with.
    pub(super) fn outsider(&self, rule: &RuleDefinition, lexeme: &[u8]) -> Option<Contender> {
        let refers =
            self.lexer.compiled.rules.text_rules.iter().any(|it| std::ptr::eq(it.origin, rule));
        let verdict = match rule.written.kind {
            RuleKind::Other => "wins: no rule matches anywhere in it",
            _ if refers => "wins: it matches with the mode's text, and no other rule matches more",
            _ => return None,
        };
        self.finds_contenders.then(|| Contender {
            name: self.lexer.rule_name(rule),
            written: rule::written(rule),
            priority: None,
            read: excerpt(quoted(lexeme)),
            verdict: verdict.into(),
        })
    }
}
