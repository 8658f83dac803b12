//! A pattern as instructions. Its forks are the regex crate's, so that it prefers the same ways.

use super::node::Node;
use super::plan::{Bound, Instruction, PlanError};
use crate::hash::QuickMap;
use crate::{Alphabet, ClassId, Regex, SymbolSet, Unit};

/// The instructions, in which a `Read` names its set by an index of `sets`.
pub(super) struct Program {
    pub(super) instructions: Vec<Instruction>,
    pub(super) start: u16,
    pub(super) alphabet: Alphabet,
    pub(super) sets: Vec<Vec<ClassId>>,
    /// What the checks ask: assertions, and lookaheads that are not negated.
    pub(super) conditions: Vec<Regex>,
}

impl Program {
    /// The program that saves the slots among the `bounds` of the groups called `names`.
    pub(super) fn new(
        tree: &Node,
        unit: Unit,
        names: &[&str],
        bounds: &[[Bound; 2]],
    ) -> Result<Self, PlanError> {
        let mut compiler = Compiler {
            instructions: vec![Instruction::Match],
            sets: Vec::new(),
            set_numbers: QuickMap::default(),
            conditions: Vec::new(),
            wanted: names.iter().copied().zip(bounds.iter().copied()).collect(),
            open: Vec::new(),
            steps: 0,
        };
        let start = compiler.certain(tree, 0)?;
        let alphabet = Alphabet::new(unit, compiler.sets.iter().copied());
        narrow(alphabet.class_count())?;
        let sets = compiler.sets.iter().map(|set| alphabet.classes_of(set)).collect();
        let Compiler { instructions, conditions, .. } = compiler;
        Ok(Self { instructions, start, alphabet, sets, conditions })
    }
}

/// `number` as the tables hold it.
pub(super) fn narrow(number: usize) -> Result<u16, PlanError> {
    u16::try_from(number).map_err(|_| PlanError::TooLong)
}

/// Compiles back to front: each method is given the instruction that follows, and returns the first.
struct Compiler<'a> {
    instructions: Vec<Instruction>,
    sets: Vec<&'a SymbolSet>,
    /// Indices of `sets`, by their address.
    set_numbers: QuickMap<usize, usize>,
    conditions: Vec<Regex>,
    wanted: Vec<(&'a str, [Bound; 2])>,
    /// The groups around the node in hand.
    open: Vec<&'a str>,
    steps: usize,
}

impl<'a> Compiler<'a> {
    /// Bounds the time spent on counted repeats that add no instruction.
    const MOST_STEPS: usize = 1_000_000;

    /// Compiles a node that ends the lexeme, and that every match passes. The conditions that close
    /// it are known to hold, and are left out.
    fn certain(&mut self, node: &'a Node, next: u16) -> Result<u16, PlanError> {
        let is_condition = |node: &Node| {
            matches!(node, Node::Look(_) | Node::Lookahead { .. } | Node::Lookbehind(..))
        };
        let Node::Concat(parts) = node else { return self.node(node, next) };
        let end = parts.iter().rposition(|part| !is_condition(part)).map_or(0, |last| last + 1);
        parts[..end].iter().try_rfold(next, |next, part| self.node(part, next))
    }

    fn node(&mut self, node: &'a Node, next: u16) -> Result<u16, PlanError> {
        self.steps += 1;
        match node {
            _ if self.steps > Self::MOST_STEPS => Err(PlanError::TooLong),
            Node::Set(set) => {
                let number = *self.set_numbers.get_or_insert(set.address(), || {
                    self.sets.iter().position(|known| *known == set).unwrap_or_else(|| {
                        self.sets.push(set);
                        self.sets.len() - 1
                    })
                });
                self.add(Instruction::Read(narrow(number)?, next))
            }
            Node::Look(look) => self.check(Regex::Look(*look), true, next),
            Node::Lookbehind(set, negated) => {
                self.check(Regex::Lookbehind { set: set.clone(), negated: false }, !negated, next)
            }
            Node::Lookahead { body, negated } => {
                let body = Box::new(body.regex());
                self.check(Regex::Lookahead { body, negated: false }, !negated, next)
            }
            Node::Concat(parts) => parts.iter().try_rfold(next, |next, part| self.node(part, next)),
            Node::Alternation(parts) => {
                let Some((last, earlier)) = parts.split_last() else { return Ok(next) };
                let last = self.node(last, next)?;
                earlier.iter().try_rfold(last, |otherwise, part| {
                    let part = self.node(part, next)?;
                    self.add(Instruction::Fork(part, otherwise))
                })
            }
            Node::Repeat { body, min, max, lazy } => self.repeat(body, *min, *max, *lazy, next),
            Node::Named(name, body) => {
                let wanted = self.wanted.iter().find(|(wanted, _)| wanted == name);
                let Some(&(name, [start, end])) = wanted.filter(|it| !self.open.contains(&it.0))
                else {
                    return self.node(body, next);
                };
                let next = self.save(end, next)?;
                self.open.push(name);
                let body = self.node(body, next)?;
                self.open.pop();
                self.save(start, body)
            }
        }
    }

    fn repeat(
        &mut self,
        body: &'a Node,
        min: u32,
        max: Option<u32>,
        lazy: bool,
        exit: u16,
    ) -> Result<u16, PlanError> {
        let choice = |entry| {
            if lazy { Instruction::Fork(exit, entry) } else { Instruction::Fork(entry, exit) }
        };
        let (required, rest) = if let Some(max) = max {
            let optional =
                |next, _| self.node(body, next).and_then(|entry| self.add(choice(entry)));
            (min, (min..max).try_fold(exit, optional)?)
        } else {
            let again = self.add(Instruction::Match)?;
            let entry = self.node(body, again)?;
            self.instructions[usize::from(again)] = choice(entry);
            match min {
                // `x*` is `(x+)?` if `x` can be empty, so that an empty round can still leave.
                0 if body.is_nullable() => (0, self.add(choice(entry))?),
                0 => (0, again),
                _ => (min - 1, entry),
            }
        };
        (0..required).try_fold(rest, |next, _| self.node(body, next))
    }

    fn save(&mut self, bound: Bound, next: u16) -> Result<u16, PlanError> {
        let Bound::Slot(slot) = bound else { return Ok(next) };
        self.add(Instruction::Save(narrow(slot)?, next))
    }

    fn check(&mut self, condition: Regex, answer: bool, next: u16) -> Result<u16, PlanError> {
        let known = self.conditions.iter().position(|known| *known == condition);
        let number = known.unwrap_or_else(|| {
            self.conditions.push(condition);
            self.conditions.len() - 1
        });
        self.add(Instruction::Check(narrow(number)?, answer, next))
    }

    fn add(&mut self, instruction: Instruction) -> Result<u16, PlanError> {
        self.instructions.push(instruction);
        narrow(self.instructions.len()).map(|len| len - 1)
    }
}
