//! Writes a closer out as alternatives, so that no reference stands in a choice or a repeat.

use super::error::UntilError;
use super::shape;
use crate::groups::closer::Closer;
use crate::groups::named::Groups;
use crate::{Case, Look, Regex, SymbolSet};

/// The most pieces in all branches together.
const MOST_PIECES: usize = 64;

#[derive(Clone)]
pub(super) enum Piece {
    Plain(Regex),
    Reference(String, Case),
    /// The pieces after it stand in a lookahead.
    Ahead,
}

/// The groups that `branch` refers to.
pub(super) fn references(branch: &[Piece]) -> Vec<&str> {
    let names = branch.iter().filter_map(|piece| match piece {
        Piece::Reference(name, _) => Some(name.as_str()),
        Piece::Plain(_) | Piece::Ahead => None,
    });
    names.collect()
}

/// The pieces of `branch` that take text.
pub(super) fn taken(branch: &[Piece]) -> &[Piece] {
    branch.split(|piece| matches!(piece, Piece::Ahead)).next().unwrap_or(branch)
}

/// Whether some opener lets `branch` match the empty string, if its conditions come out as `holds`.
/// None does for two groups of which one always takes text.
pub(super) fn can_be_empty(branch: &[Piece], groups: &Groups, holds: bool) -> bool {
    let takes_text =
        |piece: &Piece| matches!(piece, Piece::Plain(regex) if !shape::can_be_empty(regex, holds));
    !branch.iter().any(takes_text) && groups.written.can_leave_empty(&references(branch))
}

/// The symbols before which `branch` can match, whatever the opener was.
pub(super) fn starts(branch: &[Piece], groups: &Groups) -> SymbolSet {
    let unit = groups.lexers_unit;
    let taking = (1..=branch.len()).find(|&len| !can_be_empty(&branch[..len], groups, true));
    let next = if taking.is_some() { SymbolSet::of_list(Vec::new()) } else { unit.all() };
    branch[..taking.unwrap_or(branch.len())].iter().rfold(next, |next, piece| match piece {
        Piece::Plain(regex) => shape::starts(regex, &next, unit),
        Piece::Ahead => next,
        Piece::Reference(name, case) => {
            shape::starts(&shape::text_of(groups, name, *case), &next, unit)
        }
    })
}

type Branches = Vec<Vec<Piece>>;

/// The branches of `closer`, in the order in which a backtracking engine would try them.
pub(super) fn branches(closer: &Closer) -> Result<Branches, UntilError> {
    match closer {
        // Apart from `\z`, the rest of `\*/|\z` needs no automaton, and is found by two bytes.
        Closer::Plain(Regex::Alternation(parts))
            if parts.len() == 2 && shape::factors(&parts[1]) == [Regex::Look(Look::text_end())] =>
        {
            Ok(parts.iter().map(|part| vec![Piece::Plain(part.clone())]).collect())
        }
        Closer::Plain(regex) => Ok(vec![vec![Piece::Plain(regex.clone())]]),
        Closer::Reference(name, case) => Ok(vec![vec![Piece::Reference(name.clone(), *case)]]),
        Closer::Concat(parts) => {
            let mut all = vec![Vec::new()];
            for part in parts {
                all = join(&all, &branches(part)?)?;
            }
            Ok(all)
        }
        Closer::Alternation(parts) => {
            let mut all = Vec::new();
            for part in parts {
                all.append(&mut branches(part)?);
                all = checked(all)?;
            }
            Ok(all)
        }
        Closer::Repeat { body, min, max: Some(max), lazy } => {
            let (body, mut all) = (branches(body)?, vec![Vec::new()]);
            if *max as usize > MOST_PIECES {
                return Err(UntilError::TooManyParts);
            }
            for count in (0..*max).rev() {
                all = join(&body, &all)?;
                if count >= *min {
                    all.insert(if *lazy { 0 } else { all.len() }, Vec::new());
                }
            }
            Ok(all)
        }
        Closer::Lookahead { body, negated: false } => {
            join(&vec![vec![Piece::Ahead]], &branches(body)?)
        }
        Closer::Repeat { .. } | Closer::Lookahead { .. } => Err(UntilError::MisplacedReference),
    }
}

fn join(heads: &Branches, tails: &Branches) -> Result<Branches, UntilError> {
    let mut joined = Vec::new();
    for head in heads {
        for tail in tails {
            if taken(head).len() < head.len() && !tail.is_empty() && head.len() > 1 {
                return Err(UntilError::MisplacedReference);
            }
            joined.push([&head[..], tail].concat());
        }
    }
    checked(joined)
}

fn checked(branches: Branches) -> Result<Branches, UntilError> {
    let pieces: usize = branches.iter().map(|branch| branch.len().max(1)).sum();
    if pieces > MOST_PIECES { Err(UntilError::TooManyParts) } else { Ok(branches) }
}
