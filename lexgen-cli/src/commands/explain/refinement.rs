//! Minimisation as it is done on paper: by rounds of partitions, or by a table of marked pairs.

use std::iter::once;

use lexgen_automata::Limits;
use lexgen_automata::analysis::{Machine, MachineStateId, Mark};

use crate::error::Result;
use crate::print::{Detail, Printer, printable};

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum Method {
    /// Mark the pairs of states that some text tells apart
    Pairs,
    /// Split the blocks of a partition, round by round
    Rounds,
}

/// What tells states apart before any input is read.
#[derive(Clone, Copy)]
pub(super) enum Ground {
    Acceptance,
    Outputs,
}

pub(super) struct Refinement<'m> {
    pub(super) machine: &'m Machine,
    pub(super) ground: Ground,
    /// Where each state comes in a list of them.
    pub(super) ranks: Vec<usize>,
    pub(super) detail: Detail,
    pub(super) limits: Limits,
}

impl Refinement<'_> {
    pub(super) fn show(&self, method: Method, printer: &mut Printer) -> Result<()> {
        match method {
            Method::Rounds => self.show_rounds(printer),
            Method::Pairs => self.show_pairs(printer),
        }
    }

    fn show_rounds(&self, printer: &mut Printer) -> Result<()> {
        // Pk holds the states that no text of k symbols tells apart, and an output takes a symbol.
        let first = matches!(self.ground, Ground::Outputs).into();
        let round = |(number, blocks): (usize, _)| {
            let ground = match number == first {
                true => format!("by {}", self.ground()),
                false => format!("by the blocks of P{} that they lead into", number - 1),
            };
            vec![format!("P{number}"), ground, self.partition(blocks)]
        };
        printer.table(self.detail, (first..).zip(self.machine.rounds()).map(round))?;
        printer.note("No block splits further, so each is one state.")
    }

    fn show_pairs(&self, printer: &mut Printer) -> Result<()> {
        let marks = match self.machine.marked_pairs(self.limits) {
            Ok(marks) => marks,
            Err(error) => return printer.note(format_args!("The pairs are left out: {error}.")),
        };
        let states = self.sorted(self.machine.reachable());
        if states.len() < 2 {
            return printer.note("There is one state, and so no pair to mark.");
        }
        let mark = |p: MachineStateId, q: MachineStateId| marks.get(&[p.min(q), p.max(q)]);
        let mut marked = Vec::from_iter(marks.iter().filter(|(_, mark)| mark.pass > 0));
        marked.sort_by_cached_key(|(pair, mark)| {
            (
                mark.pass,
                Vec::from_iter(self.sorted(pair.to_vec()).iter().map(|it| self.ranks[it.index()])),
            )
        });
        let reason = |(&pair, Mark { pass, cause, .. }): (&[MachineStateId; 2], &Mark)| {
            let (input, mut targets) = (*cause)?;
            let mut pair = pair;
            if self.ranks[pair[0].index()] > self.ranks[pair[1].index()] {
                pair.reverse();
                targets.reverse();
            }
            let (input, targets) =
                (printable(&self.machine.inputs()[input].to_string()), self.pair(targets));
            Some(vec![
                format!("X{pass}"),
                format!("{}, as {input} leads to {targets}", self.pair(pair)),
            ])
        };
        let first = vec!["X0".into(), format!("the pairs that differ in {}", self.ground())];
        printer.table(self.detail, once(first).chain(marked.into_iter().filter_map(reason)))?;

        let (shown, is_cut) = self.detail.items(&states);
        let row = |(at, &&p): (usize, &&MachineStateId)| {
            let cell =
                |&&q: &&MachineStateId| mark(p, q).map_or("=".into(), |it| format!("X{}", it.pass));
            once(self.name(p)).chain(shown[..at].iter().map(cell)).collect()
        };
        let footer =
            once(String::new()).chain(shown[..shown.len() - 1].iter().map(|&&it| self.name(it)));
        let rows = shown.iter().enumerate().skip(1).map(row).chain([footer.collect()]);
        printer.table(Detail::Everything, rows)?;
        if is_cut {
            printer.line("  … (--all shows the rest)")?;
        }
        let blocks = self.partition(self.machine.equivalent_states());
        printer.note(format_args!("The states of a pair that is left unmarked, =, merge: {blocks}"))
    }

    fn ground(&self) -> &'static str {
        match self.ground {
            Ground::Acceptance => "what they accept",
            Ground::Outputs => "what they write",
        }
    }

    fn partition(&self, blocks: Vec<Vec<MachineStateId>>) -> String {
        let mut blocks = Vec::from_iter(blocks.into_iter().map(|block| self.sorted(block)));
        blocks.sort_by_key(|block| self.ranks[block[0].index()]);
        self.detail.sets(blocks.iter().map(|block| block.iter().map(|&state| self.name(state))))
    }

    fn sorted(&self, mut states: Vec<MachineStateId>) -> Vec<MachineStateId> {
        states.sort_by_key(|state| self.ranks[state.index()]);
        states
    }

    fn pair(&self, [p, q]: [MachineStateId; 2]) -> String {
        format!("({}, {})", self.name(p), self.name(q))
    }

    fn name(&self, state: MachineStateId) -> String {
        printable(&self.machine.state(state).name)
    }
}
