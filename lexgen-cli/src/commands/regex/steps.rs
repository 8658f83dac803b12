//! The working of `regex --steps`, as one would write it on paper.

use std::collections::HashSet;

use lexgen_automata::analysis::{Bypass, Equation, Path, Removal, Substitution, Vertex, Working};
use lexgen_automata::{Label, Nfa, NfaStateId, Regex};

use crate::error::Result;
use crate::input::Notation;
use crate::print::{Printer, printable};

pub(super) struct Steps<'s> {
    nfa: &'s Nfa,
    /// The name of each state. It is empty for a minimal DFA's dead state.
    names: &'s [String],
    taken: HashSet<&'s str>,
    notation: Notation,
    printer: &'s mut Printer,
}

impl<'s> Steps<'s> {
    pub(super) fn new(
        nfa: &'s Nfa,
        names: &'s [String],
        notation: Notation,
        printer: &'s mut Printer,
    ) -> Self {
        Self { nfa, names, taken: names.iter().map(String::as_str).collect(), notation, printer }
    }

    /// Ends by leading up to `short`, the pattern that is printed without steps.
    pub(super) fn elimination(
        &mut self,
        working: &Working<Path, Removal>,
        short: &Regex,
    ) -> Result<()> {
        self.open("State elimination", &working.useless)?;
        let (start, end) = (self.name(Vertex::Start), self.fresh("end"));
        let ends = |steps: &Self, path: &Path| {
            let to = if path.to == Vertex::End { end.clone() } else { steps.name(path.to) };
            format!("{} -> {to}", steps.name(path.from))
        };
        self.printer.heading(format_args!("Add a new `{start}` and one `{end}`"))?;
        let edges =
            working.given.iter().map(|path| vec![ends(self, path), self.spell(&path.label)]);
        self.printer.grid(2, &edges.collect::<Vec<_>>())?;

        for Removal { state, bypasses, .. } in &working.steps {
            self.printer.heading(format_args!("Eliminate {}", self.name(*state)))?;
            let row = |Bypass { path, formula, .. }: &Bypass| {
                let mut forms = vec![self.spell(formula), self.spell(&path.label)];
                forms.dedup();
                vec![ends(self, path), forms.join("  =  ")]
            };
            self.printer.grid(2, &bypasses.iter().map(row).collect::<Vec<_>>())?;
        }
        match self.spell(&working.regex) == self.spell(short) {
            true => self.printer.heading("The pattern"),
            false => self.printer.heading("The same language, by way of its minimal DFA"),
        }
    }

    pub(super) fn arden(&mut self, working: &Working<Equation, Substitution>) -> Result<()> {
        self.open("Arden's method", &working.useless)?;
        let (nfa, union) = (self.nfa, self.union());
        self.printer
            .line(format_args!("Arden's rule: R = Q{union}RP has the solution R = QP*."))?;
        if nfa.states().flat_map(|state| nfa.edges(state)).any(|edge| edge.label == Label::Epsilon)
        {
            self.printer
                .line("First each state takes the moves of its ε-closure, in place of ε-moves.")?;
        }
        let language = self.name(Vertex::End);
        self.printer.heading(format_args!(
            "The strings that lead to each state, and the language {language}"
        ))?;
        self.equations(&working.given)?;

        for Substitution { equation, solved, results, .. } in &working.steps {
            let name = self.name(equation.unknown);
            if let Some(solved) = solved {
                self.printer.heading(format_args!("Solve for {name} by Arden's rule"))?;
                self.equations([equation, solved])?;
            }
            self.printer.heading(format_args!("Substitute {name}"))?;
            self.equations(results)?;
        }
        self.printer.heading("The pattern")
    }

    fn open(&mut self, method: &str, useless: &[NfaStateId]) -> Result<()> {
        let subject = if self.names[0].is_empty() { "the minimal DFA" } else { "the table" };
        self.printer.line(format_args!("{method}, on {subject}"))?;
        let named = useless.iter().filter(|state| !self.names[state.index()].is_empty());
        let names: Vec<String> = named.map(|&state| self.name(Vertex::State(state))).collect();
        if names.is_empty() {
            return Ok(());
        }
        self.printer
            .line(format_args!("Left out, as no match passes through them: {}", names.join(", ")))
    }

    fn equations<'e>(&mut self, equations: impl IntoIterator<Item = &'e Equation>) -> Result<()> {
        for Equation { unknown, terms, .. } in equations {
            let terms: Vec<String> =
                terms.iter().map(|(from, regex)| self.term(*from, regex)).collect();
            let sum = if terms.is_empty() { "∅".into() } else { terms.join(self.union()) };
            self.printer.line(format_args!("  {} = {sum}", self.name(*unknown)))?;
        }
        Ok(())
    }

    fn term(&self, from: Vertex, regex: &Regex) -> String {
        match (from, regex) {
            (Vertex::Start, _) => self.spell(regex),
            (_, Regex::Empty) => self.name(from),
            _ => format!("{} {}", self.name(from), self.notation.spell_factor(regex)),
        }
    }

    fn union(&self) -> &'static str {
        if self.notation == Notation::Textbook { " + " } else { " | " }
    }

    fn spell(&self, regex: &Regex) -> String {
        if *regex == Regex::Empty { "ε".into() } else { self.notation.spell(regex) }
    }

    fn name(&self, vertex: Vertex) -> String {
        match vertex {
            Vertex::Start => self.fresh("start"),
            Vertex::End => self.fresh("L"),
            Vertex::State(state) => match &self.names[state.index()] {
                // A bare number would read as a symbol.
                name if name.bytes().all(|byte| byte.is_ascii_digit()) => {
                    self.fresh(&format!("q{name}"))
                }
                name => printable(name),
            },
        }
    }

    /// `name`, with primes until no state has it.
    fn fresh(&self, name: &str) -> String {
        let mut name = name.to_owned();
        while self.taken.contains(&*name) {
            name.push('\'');
        }
        name
    }
}
