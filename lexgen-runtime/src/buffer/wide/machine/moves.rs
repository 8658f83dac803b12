//! What the lexer does with the next symbol, as far as that symbol and the one before it decide.

use alloc::vec::Vec;

use super::closers;
use super::columns::{Column, Columns, holds};
use crate::dfa::tables::{DEAD, StateKind};
use crate::rules::grammar::Grammar;
use crate::rules::other::Other;

/// A longer chain of tests is left to the ordinary lexer.
const MOST_TESTS: usize = 6;

/// How far a lexeme has come.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Node {
    /// To a state, after a character like this one, if that is known and a test may ask.
    State(usize, Option<u8>),
    /// Into the `other` text of the start with this number.
    Gap(usize),
    /// Past the opener of this action, and through so many bytes of its closer.
    Closer(u32, u8),
}

impl Node {
    /// The most states, starts and actions that a node's bits have room for.
    pub(super) const MOST: usize = 1 << 24;

    #[inline]
    pub(super) fn to_bits(self) -> u32 {
        match self {
            Self::State(state, before) => (state as u32) << 8 | u32::from(before.unwrap_or(0x80)),
            Self::Gap(start) => (start as u32) << 8 | 0xFF,
            Self::Closer(action, matched) => action << 8 | u32::from(0x81 + matched),
        }
    }

    #[inline]
    pub(super) fn from_bits(bits: u32) -> Self {
        match ((bits >> 8) as usize, bits as u8) {
            (start, 0xFF) => Self::Gap(start),
            (action, tag @ 0x81..) => Self::Closer(action as u32, tag - 0x81),
            (state, before) => Self::State(state, before.is_ascii().then_some(before)),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Move {
    Enter(Node),
    /// The lexeme ends before the symbol, with this action. It has none if it must fall back.
    End(Option<u32>),
    Unknown,
}

pub(super) struct Moves<'g> {
    pub(super) grammar: &'g Grammar,
    pub(super) columns: &'g Columns,
}

impl Moves<'_> {
    /// The move for each column.
    #[inline]
    pub(super) fn row(&self, node: Node) -> Vec<Move> {
        let next = |&column| match node {
            Node::State(state, before) => match self.next(state, before, column, MOST_TESTS) {
                Move::End(Some(action)) => self.close(action, 0, column),
                other => other,
            },
            Node::Closer(action, matched) => self.close(action, matched.into(), column),
            Node::Gap(start)
                if self.other(start).is_some_and(|it| self.begins_nothing(it.later.0, column)) =>
            {
                Move::Enter(node)
            }
            // That is its end only if a match follows, which is checked for each lexeme.
            Node::Gap(start) => Move::End(self.other(start).map(|it| it.action)),
        };
        self.columns.list.iter().map(next).collect()
    }

    /// The moves that begin a lexeme from the start with this number.
    #[inline]
    pub(super) fn first_row(&self, start: usize, before: Option<u8>) -> Vec<Move> {
        let state = self.grammar.tables.start(start);
        let next = |&column| match self.next(state, before, column, MOST_TESTS) {
            // A rule with `\k` is no part of the automaton.
            _ if matches!(self.grammar.text_rules.get(start), Some(Some(_))) => Move::Unknown,
            entered @ Move::Enter(_) => entered,
            _ if self.other(start).is_some() && self.begins_nothing(start, column) => {
                Move::Enter(Node::Gap(start))
            }
            _ => Move::Unknown,
        };
        self.columns.list.iter().map(next).collect()
    }

    /// The move after a match with `action` and so many bytes of its closer, if that is a literal.
    #[inline]
    fn close(&self, action: u32, matched: usize, column: Column) -> Move {
        match self.grammar.after_match(action).and_then(closers::literal) {
            Some(closer) if matched < closer.len() => Move::Enter(Node::Closer(
                action,
                closers::advance(closer, matched, column.ascii) as u8,
            )),
            _ => Move::End(Some(action)),
        }
    }

    #[inline]
    fn other(&self, start: usize) -> Option<&Other> {
        self.grammar.others.get(start)?.as_ref()
    }

    /// Whether no match from that start begins with such a symbol, wherever it stands.
    #[inline]
    fn begins_nothing(&self, start: usize, column: Column) -> bool {
        self.next(self.grammar.tables.start(start), None, column, MOST_TESTS) == Move::End(None)
    }

    #[inline]
    fn next(&self, state: usize, before: Option<u8>, column: Column, tests: usize) -> Move {
        let tables = self.grammar.tables;
        match tables.kind(state) {
            _ if state == DEAD => Move::End(None),
            StateKind::Read { action, row, .. } => match tables.next(row, column.class) {
                DEAD => Move::End(action),
                next => {
                    let is_test = matches!(tables.kind(next), StateKind::Test { .. });
                    let byte = column.ascii.filter(|_| is_test);
                    Move::Enter(Node::State(
                        next,
                        byte.map(|it| self.columns.before[usize::from(it)]),
                    ))
                }
            },
            StateKind::Test { .. } if tests == 0 => Move::Unknown,
            StateKind::Test { condition, yes, no } => {
                let branch = |state| self.next(state, before, column, tests - 1);
                match self.answer(condition, before, column, tests - 1) {
                    Some(holds) => branch(if holds { yes } else { no }),
                    None => {
                        Some(branch(yes)).filter(|&it| it == branch(no)).unwrap_or(Move::Unknown)
                    }
                }
            }
        }
    }

    #[inline]
    fn answer(
        &self,
        condition: usize,
        before: Option<u8>,
        column: Column,
        tests: usize,
    ) -> Option<bool> {
        let tables = self.grammar.tables;
        let Some(start) = tables.tests?.lookahead(condition) else {
            return holds(tables, condition, before?, column.ascii?);
        };
        match self.next(start, before, column, tests) {
            Move::End(action) => Some(action.is_some()),
            Move::Enter(Node::State(next, _)) => {
                matches!(tables.kind(next), StateKind::Read { action: Some(_), .. }).then_some(true)
            }
            _ => None,
        }
    }
}
