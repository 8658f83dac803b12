//! What the search for a closer looks for, many bytes at a time, before it tries the branches.

use super::part::Part;
use crate::{SymbolSet, Unit};

/// The most pairs that a block of text is compared with.
const MOST_PAIRS: usize = 4;

/// The bytes at which a closer, an escape or a nested opener can begin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prefilter {
    /// One of these pairs, of which the first is never [`Expected::Any`].
    Pairs(Vec<[Expected; 2]>),
    /// This byte, at the start of a line.
    Line(Expected),
    /// A byte for which this table of 256 has a one.
    Table(Vec<u8>),
}

/// One byte of a [`Prefilter`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    /// This one.
    Byte(u8),
    /// The first of the group of this number; any, if the group is empty.
    Group(usize),
    /// Any.
    Any,
}

impl Prefilter {
    /// The prefilter of `branches`, each of which can match only before one of its `firsts`.
    pub(super) fn new(
        branches: &[&[Part]],
        firsts: &[SymbolSet],
        unit: Unit,
        is_never_empty: &dyn Fn(usize) -> bool,
    ) -> Self {
        if branches.iter().all(|branch| matches!(branch.first(), Some(Part::LineStart))) {
            return Self::Line(if let [branch] = branches {
                known(branch)[0]
            } else {
                Expected::Any
            });
        }
        let (mut pairs, mut table) = (Vec::new(), vec![0; 256]);
        for (branch, first) in branches.iter().zip(firsts) {
            let bytes = first_bytes(first, unit);
            bytes.iter().for_each(|&byte| table[usize::from(byte)] = 1);
            match known(branch) {
                pair @ [Expected::Byte(_), _] => pairs.push(pair),
                pair @ [Expected::Group(group), _] if is_never_empty(group) => pairs.push(pair),
                _ => pairs
                    .extend(bytes.into_iter().map(|byte| [Expected::Byte(byte), Expected::Any])),
            }
        }
        // An escape often begins as the closer does, and then the closer's byte covers both.
        let mut needed: Vec<[Expected; 2]> = Vec::new();
        for &pair in &pairs {
            let wider = [pair[0], Expected::Any];
            if !needed.contains(&pair) && (pair == wider || !pairs.contains(&wider)) {
                needed.push(pair);
            }
        }
        if needed.len() <= MOST_PAIRS { Self::Pairs(needed) } else { Self::Table(table) }
    }
}

/// What is known of the first two bytes of `branch`.
fn known(branch: &[Part]) -> [Expected; 2] {
    let mut expected = Vec::new();
    for part in branch {
        match part {
            Part::Literal(bytes) => expected.extend(bytes.iter().copied().map(Expected::Byte)),
            Part::LineStart | Part::LineEnd | Part::Ahead => {}
            Part::Reference { group, caseless: false, .. } => {
                expected.push(Expected::Group(*group));
                break;
            }
            Part::Reference { .. } | Part::Automaton { .. } => break,
        }
    }
    [0, 1].map(|index| expected.get(index).copied().unwrap_or(Expected::Any))
}

/// The bytes with which `symbols` begin. None of them lies inside a character.
fn first_bytes(symbols: &SymbolSet, unit: Unit) -> Vec<u8> {
    let mut bytes = Vec::new();
    for &(low, high) in symbols.ranges() {
        for byte in unit.encode(&[low])[0]..=unit.encode(&[high])[0] {
            if (unit == Unit::Byte || byte & 0xC0 != 0x80) && bytes.last() != Some(&byte) {
                bytes.push(byte);
            }
        }
    }
    bytes
}
