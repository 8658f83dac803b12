//! The report: sizes, rules, overlaps and the fast path, as plain text.

use std::fmt::{self, Formatter};

use lexgen_automata::groups::Search;
use lexgen_automata::{Automata, Dfa, Overlap, RuleId};
use lexgen_frontend::{ActionId, AfterMatch, RuleKind, Rules, Tables, quoted};
use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;

use crate::fast::{FastPath, Step};
use crate::literals;

pub(super) struct Report<'r> {
    pub(super) rules: &'r Rules<'r>,
    pub(super) automata: &'r Automata,
    pub(super) tables: &'r Tables,
    pub(super) fast_path: Option<&'r FastPath>,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(out, "The lexer of `{}`", self.rules.definition.input.ident)?;
        self.stages(out)?;
        self.rules(out)?;
        self.after_matches(out)?;
        self.gaps(out)?;
        self.overlaps(out)?;
        let Some(fast_path) = self.fast_path else {
            return writeln!(out, "\nFast path\n\n  none: `optimize = size` emits tables alone");
        };
        writeln!(out, "\nFast path\n")?;
        self.plan(out, fast_path)?;
        for (mode, other) in
            fast_path.others.iter().enumerate().take(self.rules.definition.mode_count())
        {
            if let Some(other) = other {
                let (passed, mode) = (other.run.bytes.len(), self.in_mode(mode));
                writeln!(out, "  `other` runs over the {passed} bytes that begin no match{mode}")?;
            }
        }
        Ok(())
    }
}

impl Report<'_> {
    fn stages(&self, out: &mut Formatter) -> fmt::Result {
        let Automata { nfa, subsets, minimal, .. } = self.automata;
        let classes = minimal.alphabet().class_count();
        let edges: usize = nfa.states().map(|state| nfa.edges(state).len()).sum();
        let full = |dfa: &Dfa| (dfa.state_count(), 4 * dfa.state_count() * classes);
        let emitted = data_bytes(literals::tables(self.tables, &TokenStream::new()));
        writeln!(out, "\nStages, over {classes} classes of symbols\n")?;
        writeln!(out, "  stage        states      bytes")?;
        for (stage, (states, bytes), how) in [
            ("NFA", (nfa.state_count(), 8 * edges), "8 for each edge"),
            ("subset DFA", full(subsets.dfa()), "4 for each state and class"),
            ("minimal DFA", full(minimal), "4 for each state and class"),
            ("compressed", (self.tables.dfa.state_count(), emitted), "the tables in the program"),
        ] {
            writeln!(out, "  {stage:11} {states:7} {bytes:10}  {how}")?;
        }
        Ok(())
    }

    fn rules(&self, out: &mut Formatter) -> fmt::Result {
        let contest = &self.automata.contest;
        writeln!(out, "\nRules\n\n  priority  {:16} {:32} shortest lexeme", "name", "rule")?;
        for rule in self.rules.ids() {
            writeln!(
                out,
                "  {:8}  {:16} {:32} {}{}",
                self.rules.list[rule.index()].priority,
                name(self.rules, rule),
                self.text(rule),
                contest.shortest_lexeme(rule).map_or("none".into(), quoted),
                if contest.shadowed_by(rule).is_some() { " (never wins)" } else { "" },
            )?;
        }
        Ok(())
    }

    fn gaps(&self, out: &mut Formatter) -> fmt::Result {
        let definition = self.rules.definition;
        let mut lines = Vec::new();
        for rule in definition.rules.iter().filter(|rule| !rule.written.kind.has_pattern()) {
            let name = rule.variant.map_or(String::new(), |(_, variant)| variant.ident.to_string());
            if rule.written.kind == RuleKind::End {
                lines.push(format!("{name} stands at the end of the input"));
            }
            for mode in &rule.modes {
                lines.push(format!("{name} takes the other text{}", self.in_mode(mode.index())));
            }
        }
        if definition.recovers() {
            lines.push("errors are joined, and run on to the closer of a string or comment".into());
        }
        if !lines.is_empty() {
            writeln!(out, "\nWhere no rule matches\n")?;
        }
        lines.iter().try_for_each(|line| writeln!(out, "  {line}"))
    }

    fn after_matches(&self, out: &mut Formatter) -> fmt::Result {
        if !self.rules.after_matches.is_empty() {
            writeln!(out, "\nRead after a rule has won\n")?;
        }
        for rule in self.rules.ids() {
            let Some(AfterMatch { plan, .. }) = self.rules.after_match(self.rules.action(rule))
            else {
                continue;
            };
            let written = &self.rules.origin(rule).written;
            let groups = match plan.search {
                _ if plan.bounds.is_empty() => "no groups",
                Search::None => "groups at fixed distances",
                Search::OnePass(_) => "groups in one pass",
                Search::Pike(_) => "groups by trying several ways, which is slower",
            };
            write!(out, "  {} {}: {groups}", name(self.rules, rule), self.text(rule))?;
            if let Some(closer) = &written.until {
                write!(out, "; until {}", quoted(&closer.bytes))?;
            }
            match &written.nested {
                Some(Some(opener)) => write!(out, ", nested {}", quoted(&opener.bytes))?,
                Some(None) => write!(out, ", nested")?,
                None => {}
            }
            if let Some(escape) = &written.escape {
                write!(out, ", escape {}", quoted(&escape.bytes))?;
            }
            writeln!(out)?;
        }
        Ok(())
    }

    fn overlaps(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(out, "\nOverlaps: rules that match the same lexeme\n")?;
        let mut overlaps = self.automata.contest.overlaps().peekable();
        if overlaps.peek().is_none() {
            writeln!(out, "  none")?;
        }
        for &Overlap { winner, loser, mode, ref lexeme, .. } in overlaps {
            let (won, lost) = (&self.rules.list[winner.index()], &self.rules.list[loser.index()]);
            let reason = if won.conditional && !lost.conditional {
                "it has a condition".into()
            } else if won.priority > lost.priority {
                format!("priority {} against {}", won.priority, lost.priority)
            } else if won.outranks(lost) {
                "a token beats a pattern".into()
            } else {
                "they act alike".into()
            };
            let [winner, loser] = [winner, loser]
                .map(|rule| format!("{} {}", name(self.rules, rule), self.text(rule)));
            let (lexeme, mode) =
                (quoted(lexeme), self.in_mode(self.rules.definition.mode_of(mode).index()));
            writeln!(out, "  {lexeme}{mode}: {winner} wins over {loser} ({reason})")?;
        }
        Ok(())
    }

    fn plan(&self, out: &mut Formatter, FastPath { plan, keywords, .. }: &FastPath) -> fmt::Result {
        let mut coded = Vec::new();
        for node in &plan.nodes {
            add_actions(&node.stop, &mut coded);
            node.arms.iter().for_each(|(_, step)| add_actions(step, &mut coded));
        }
        writeln!(
            out,
            "  {} states have code, and finish: {}",
            plan.nodes.len(),
            self.names(&coded)
        )?;
        for table in keywords {
            let (words, names) = (table.len, self.names(&table.actions()));
            let bytes = data_bytes(table.to_tokens(&TokenStream::new()));
            writeln!(out, "  a perfect hash of {bytes} bytes finds {words} keywords: {names}")?;
        }
        writeln!(out, "  the tables take the other lexemes, and errors")
    }

    /// The names of the rules that have one of `actions`.
    fn names(&self, actions: &[ActionId]) -> String {
        let mut names: Vec<String> = Vec::new();
        for rule in self.rules.ids().filter(|&rule| actions.contains(&self.rules.action(rule))) {
            names.push(name(self.rules, rule));
        }
        names.dedup();
        if names.is_empty() { "nothing".into() } else { names.join(", ") }
    }

    fn text(&self, rule: RuleId) -> String {
        let origin = self.rules.origin(rule);
        let kind = if origin.is_token() { "token" } else { "regex" };
        format!("{kind}({})", quoted(&origin.written.text.bytes))
    }

    fn in_mode(&self, mode: usize) -> String {
        self.rules.definition.modes().get(mode).map_or(String::new(), |it| format!(" in mode {it}"))
    }
}

/// What the report and the diagrams call `rule`.
pub(super) fn name(rules: &Rules, rule: RuleId) -> String {
    rules.origin(rule).variant.map_or("(skip)".into(), |(_, variant)| variant.ident.to_string())
}

fn add_actions(step: &Step, actions: &mut Vec<ActionId>) {
    match step {
        Step::Accept { action, .. } => actions.push(*action),
        Step::Take(then) => add_actions(then, actions),
        Step::Test { yes, no, .. } => {
            add_actions(yes, actions);
            add_actions(no, actions);
        }
        Step::Decode(arms) | Step::ByStart(arms) => {
            arms.iter().for_each(|(_, step)| add_actions(step, actions))
        }
        Step::Enter(_) | Step::Fail | Step::GiveUp => {}
    }
}

/// The length of all byte strings in `tokens`, which is how tables are emitted.
fn data_bytes(tokens: TokenStream) -> usize {
    let mut bytes = 0;
    for token in tokens {
        match token {
            TokenTree::Group(group) => bytes += data_bytes(group.stream()),
            TokenTree::Literal(literal) => {
                if let Lit::ByteStr(data) = Lit::new(literal) {
                    bytes += data.value().len();
                }
            }
            _ => {}
        }
    }
    bytes
}
