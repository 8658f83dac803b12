//! Thompson's construction, one subexpression at a time.

use std::iter::once;

use lexgen_automata::analysis::{Piece, pieces};
use lexgen_automata::{Edge, Label, NfaStateId, Regex};

use super::page::Page;
use crate::error::Result;
use crate::input::Notation;
use crate::print::excerpt;

pub(super) fn show(page: &mut Page, regex: &Regex, notation: Notation) -> Result<()> {
    let (subject, detail) = (&page.stages.subject, page.detail);
    let alphabet = subject.nfa.alphabet();
    let pieces = pieces(regex, alphabet, subject.limits)?;
    let edge = |(from, Edge { label, target, .. }): &(NfaStateId, Edge)| {
        let label = match label {
            Label::Classes(classes) => {
                alphabet.union(classes.iter().copied()).label(subject.unit())
            }
            Label::If(condition, true) => format!("if {condition}"),
            Label::If(condition, false) => format!("unless {condition}"),
            _ => "ε".into(),
        };
        format!("{} -{label}-> {}", subject.name(*from), subject.name(*target))
    };
    let name = |index: usize| format!("r{}", index + 1);
    let row = |(index, Piece { regex, parts, start, end, edges, .. }): (usize, &Piece)| {
        let spelled = if **regex == Regex::Empty { "ε".into() } else { notation.spell(regex) };
        vec![
            format!("{} = {}", name(index), excerpt(spelled)),
            detail.list(parts.iter().map(|&part| name(part))),
            subject.name(*start),
            subject.name(*end),
            detail.list(edges.iter().map(edge)),
        ]
    };
    page.printer.heading("Thompson's construction, piece by piece")?;
    let header = ["piece", "made of", "start", "end", "new edges"].map(String::from).to_vec();
    page.printer.table(detail, once(header).chain(pieces.iter().enumerate().map(row)))
}
