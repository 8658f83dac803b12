//! Writes a closer out as alternatives, so that no reference stands in a choice or a repeat.

use super::error::UntilError;
use super::shape;
use crate::groups::closer::Closer;
use crate::groups::named::Groups;
use crate::{Case, Regex};

/// The most pieces in all branches together.
const MOST_PIECES: usize = 64;

#[derive(Clone)]
pub(super) enum Piece {
    Plain(Regex),
    Reference(String, Case),
}

impl Piece {
    /// All that the piece can match, whatever the opener was.
    pub(super) fn regex(&self, groups: &Groups) -> Regex {
        match self {
            Self::Plain(regex) => regex.clone(),
            Self::Reference(name, case) => shape::text_of(groups, name, *case),
        }
    }
}

type Branches = Vec<Vec<Piece>>;

/// The branches of `closer`, in the order in which a backtracking engine would try them.
pub(super) fn branches(closer: &Closer) -> Result<Branches, UntilError> {
    match closer {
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
        Closer::Repeat { .. } | Closer::Lookahead { .. } => Err(UntilError::MisplacedReference),
    }
}

fn join(heads: &Branches, tails: &Branches) -> Result<Branches, UntilError> {
    let mut joined = Vec::new();
    for head in heads {
        for tail in tails {
            joined.push([&head[..], tail].concat());
        }
    }
    checked(joined)
}

fn checked(branches: Branches) -> Result<Branches, UntilError> {
    let pieces: usize = branches.iter().map(|branch| branch.len().max(1)).sum();
    if pieces > MOST_PIECES { Err(UntilError::TooManyParts) } else { Ok(branches) }
}
