//! Two automata side by side, for `equal --steps` and for `--and` and `--not`.

use std::iter::once;

use lexgen_automata::analysis::{Combination, product};
use lexgen_automata::{ClassId, Limits, StateId};

use crate::error::Result;
use crate::print::{Detail, Printer, counted};
use crate::stages::NamedDfa;

pub(super) struct Pairing {
    operands: [NamedDfa; 2],
    combination: Combination,
    /// The product, whose states are named as pairs.
    pub(super) product: NamedDfa,
    pairs: Vec<[StateId; 2]>,
}

impl Pairing {
    pub(super) fn new(
        operands: [NamedDfa; 2],
        combination: Combination,
        limits: Limits,
    ) -> Result<Self> {
        let [a, b] = &operands;
        let built = product(&a.dfa, &b.dfa, combination, limits)?;
        let name = |&[p, q]: &[StateId; 2]| format!("({}, {})", a.name(p), b.name(q));
        let product =
            NamedDfa { names: built.pairs[1..].iter().map(name).collect(), dfa: built.dfa };
        Ok(Self { operands, combination, product, pairs: built.pairs })
    }

    /// The table of each operand, and then that of the pairs.
    pub(super) fn show(&self, printer: &mut Printer) -> Result<()> {
        for (title, operand) in ["The first", "The second"].into_iter().zip(&self.operands) {
            let heading = format!("{title}: {}", counted(operand.dfa.state_count(), "state"));
            if title == "The first" {
                printer.title(heading)?
            } else {
                printer.heading(heading)?
            }
            printer.table(Detail::Everything, rows(operand, true))?;
        }
        match self.combination {
            Combination::Intersection => self.show_product("both of its states do", printer),
            Combination::Difference => self.show_product("only its first state does", printer),
            _ => self.show_comparison(printer),
        }?;
        printer.line("")
    }

    fn show_product(&self, accepts: &str, printer: &mut Printer) -> Result<()> {
        let size = counted(self.product.dfa.state_count(), "state");
        printer.heading(format_args!("The product: {size}. A pair accepts if {accepts}."))?;
        printer.table(Detail::Everything, rows(&self.product, true))
    }

    /// As on paper, it ends at the first pair that tells the two apart.
    fn show_comparison(&self, printer: &mut Printer) -> Result<()> {
        let dfa = &self.product.dfa;
        let differing = dfa.states().position(|state| dfa.accept(state).is_some());
        let verdict = |pair: &[StateId; 2]| match [0, 1]
            .map(|side| self.operands[side].dfa.accept(pair[side]).is_some())
        {
            [true, true] => "both",
            [false, false] => "neither",
            [true, false] => "only the first",
            [false, true] => "only the second",
        };
        let verdicts =
            self.pairs[1..].iter().take(differing.map_or(usize::MAX, |at| at + 1)).map(verdict);
        let rows = rows(&self.product, false).zip(once("accepts").chain(verdicts));
        printer.heading("The pairs of states that one text leads to")?;
        printer.table(Detail::Everything, rows.map(|(row, last)| [row, vec![last.into()]].concat()))
    }
}

/// A header, and a row for each state. A class that leads nowhere gets no column.
fn rows(named: &NamedDfa, has_stars: bool) -> impl Iterator<Item = Vec<String>> {
    let (dfa, alphabet) = (&named.dfa, named.dfa.alphabet());
    let is_read = |class: &ClassId| dfa.states().any(|it| dfa.next(it, *class) != StateId::DEAD);
    let classes = Vec::from_iter(alphabet.classes().filter(is_read));
    let labels = classes.iter().map(|&class| alphabet.members(class).label(alphabet.unit()));
    let header = once("state".into()).chain(labels).collect();
    once(header).chain(dfa.states().map(move |state| {
        let arrow = if state == dfa.start() { "->" } else { "  " };
        let star = if has_stars && dfa.accept(state).is_some() { '*' } else { ' ' };
        let cells = classes.iter().map(|&class| named.name(dfa.next(state, class)));
        once(format!("{arrow}{star}{}", named.name(state))).chain(cells).collect()
    }))
}
