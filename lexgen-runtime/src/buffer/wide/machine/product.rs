//! Runs a lexer's start states side by side, so that lanes need not know the mode.
//!
//! Modes, and groups of previous tokens, mostly agree on where a lexeme ends. So one start leads and
//! decides that. The others follow for as long as they agree. A lexeme's *shape* is then its action
//! under each start that has followed it to its end.

use alloc::vec;
use alloc::vec::Vec;

use super::mealy::{LOST, Mealy, Step};
use super::moves::{Move, Moves, Node};
use super::numbering::{Numbering, distinct, number};

/// Further states are lost. They would take long to build, and keywords are all that could fit.
const MOST_STATES: usize = 6_000;

pub(super) struct Product {
    pub(super) mealy: Mealy,
    /// For each shape, pairs of a context and the action there.
    pub(super) shapes: Numbering,
    pub(super) contexts: Contexts,
}

/// A start and the byte before a lexeme give its context. Those with equal moves share one.
pub(super) struct Contexts {
    /// For each start and each kind of byte, the context.
    pub(super) of_start: Vec<Vec<u32>>,
    /// The kind of each byte.
    pub(super) kinds: [u8; 256],
}

impl Product {
    #[inline]
    pub(super) fn new(moves: &Moves) -> Self {
        let (befores, kinds) = befores(moves);
        let mut first_rows = Vec::new();
        let mut context =
            |start, before| number(&mut first_rows, moves.first_row(start, before)) as u32;
        let of_start = (0..moves.grammar.tables.starts.len())
            .map(|start| befores.iter().map(|&before| context(start, before)).collect())
            .collect();

        // The richest start is that of the code, where tokens are short and lanes gain most.
        let mut members: Vec<(u32, &[Move])> =
            (0..).zip(first_rows.iter().map(Vec::as_slice)).collect();
        if let Some(leader) =
            (0..members.len()).rev().max_by_key(|&it| richness(members[it].1, moves))
        {
            members.swap(0, leader);
        }
        let mut builder = Builder::default();
        let width = moves.columns.list.len();
        let mut rows = vec![vec![Step::End(builder.shapes.number(&[])); width]];
        builder.states.number(&[]);
        let first =
            builder.row(&members, width).iter().map(|step| step.target().unwrap_or(LOST)).collect();
        while rows.len() < builder.states.list.len() {
            rows.push(builder.row_of(rows.len(), moves));
        }
        Self {
            mealy: Mealy { first, rows },
            shapes: builder.shapes,
            contexts: Contexts { of_start, kinds },
        }
    }
}

/// The characters before a lexeme that some start tells apart, and the position there of each byte.
#[inline]
fn befores(moves: &Moves) -> (Vec<Option<u8>>, [u8; 256]) {
    let (mut befores, mut kinds) = (vec![None], [0; 256]);
    let starts = 0..moves.grammar.tables.starts.len();
    let differs = |before| {
        starts.clone().any(|it| moves.first_row(it, Some(before)) != moves.first_row(it, Some(0)))
    };
    if (1..)
        .zip(moves.columns.before.iter().skip(1))
        .any(|(byte, &like)| byte == like && differs(byte))
    {
        for (kind, &like) in kinds.iter_mut().zip(&moves.columns.before) {
            *kind = number(&mut befores, Some(like)) as u8;
        }
    }
    (befores, kinds)
}

/// How many different moves there are for the first two symbols of a lexeme.
#[inline]
fn richness(first_row: &[Move], moves: &Moves) -> usize {
    let second =
        |first| if let Move::Enter(node) = first { distinct(&moves.row(node)).len() } else { 0 };
    distinct(first_row).into_iter().map(second).sum()
}

#[derive(Default)]
struct Builder {
    /// For each state, pairs of a context and its node. The leader's is the first.
    states: Numbering,
    shapes: Numbering,
}

impl Builder {
    #[inline]
    fn row_of(&mut self, state: usize, moves: &Moves) -> Vec<Step> {
        let (pairs, mut nodes) = (self.states.list[state].chunks(2), Vec::new());
        let members: Vec<_> = pairs.map(|pair| (pair[0], number(&mut nodes, pair[1]))).collect();
        let rows: Vec<_> = nodes.iter().map(|&node| moves.row(Node::from_bits(node))).collect();
        // One that may read on where the leader stops is of another language, and would multiply the states.
        let outruns = |row: &[Move]| {
            row.iter().zip(&rows[0]).any(|pair| matches!(pair, (Move::Enter(_), Move::End(_))))
        };
        let members = members.into_iter().map(|(context, node)| (context, &rows[node][..]));
        self.row(&members.filter(|(_, row)| !outruns(row)).collect::<Vec<_>>(), rows[0].len())
    }

    /// The steps of those contexts together, given the moves of each.
    #[inline]
    fn row(&mut self, members: &[(u32, &[Move])], width: usize) -> Vec<Step> {
        let (mut steps, mut pairs) = (Vec::with_capacity(width), Vec::new());
        for column in 0..width {
            let is_same =
                |earlier: &usize| members.iter().all(|(_, row)| row[*earlier] == row[column]);
            if let Some(earlier) = (0..column).rev().take(4).find(is_same) {
                steps.push(steps[earlier]);
                continue;
            }
            let leading = members.first().map_or(Move::Unknown, |(_, row)| row[column]);
            pairs.clear();
            for &(context, row) in members {
                match (leading, row[column]) {
                    (Move::Enter(_), Move::Enter(node)) => pairs.extend([context, node.to_bits()]),
                    (Move::End(_), Move::End(Some(action))) => pairs.extend([context, action]),
                    _ => {}
                }
            }
            steps.push(match leading {
                Move::End(_) => Step::End(self.shapes.number(&pairs)),
                _ => Step::Enter(self.states.number_within(&pairs, MOST_STATES).unwrap_or(LOST)),
            });
        }
        steps
    }
}
