//! One pattern as a list of instructions, which threads run in order of preference.

use regex_syntax::hir::{Class, Hir, HirKind, Look, Repetition};
use regex_syntax::utf8::Utf8Sequences;

/// Ascending, inclusive ranges of characters or of bytes.
pub(crate) type Ranges = Vec<(u32, u32)>;
/// Indices of instructions, the most preferred first.
pub(crate) type Threads = Vec<usize>;

/// A question about a place in the text.
#[derive(Clone)]
pub(crate) enum Condition {
    Look(Look),
    Ahead { body: Program, negated: bool },
    Behind { body: Program, negated: bool },
}

#[derive(Clone)]
enum Instruction {
    Match,
    Read(Ranges, usize),
    Fork(Threads),
    Check(Condition, usize),
}

#[derive(Clone)]
pub(crate) struct Program {
    instructions: Vec<Instruction>,
    entry: usize,
    bytewise: bool,
    fold_ascii: bool,
}

/// Threads that have run as far as they can without reading.
pub(crate) struct Closed {
    readers: Threads,
    pub(crate) matched: bool,
}

pub(crate) fn contains(ranges: &Ranges, symbol: u32) -> bool {
    let first = ranges.partition_point(|range| range.1 < symbol);
    ranges.get(first).is_some_and(|range| range.0 <= symbol)
}

impl Program {
    pub(crate) fn new(hir: &Hir, bytewise: bool, fold_ascii: bool) -> Self {
        let mut program =
            Self { instructions: vec![Instruction::Match], entry: 0, bytewise, fold_ascii };
        program.entry = program.compile(hir, 0);
        program
    }

    pub(crate) fn start(&self) -> Threads {
        vec![self.entry]
    }

    /// With `first_wins`, a match ends the threads that are preferred less, as backtracking would.
    pub(crate) fn close(
        &self,
        threads: &Threads,
        first_wins: bool,
        holds: &dyn Fn(&Condition) -> bool,
    ) -> Closed {
        let mut closed = Closed { readers: Vec::new(), matched: false };
        let mut seen = vec![false; self.instructions.len()];
        let mut stack: Threads = threads.iter().rev().copied().collect();
        while let Some(thread) = stack.pop() {
            if std::mem::replace(&mut seen[thread], true) {
                continue;
            }
            match &self.instructions[thread] {
                Instruction::Match if first_wins => return Closed { matched: true, ..closed },
                Instruction::Match => closed.matched = true,
                Instruction::Read(..) => closed.readers.push(thread),
                Instruction::Fork(targets) => stack.extend(targets.iter().rev()),
                Instruction::Check(condition, next) => {
                    stack.extend(holds(condition).then_some(next))
                }
            }
        }
        if !first_wins {
            closed.readers.sort_unstable();
        }
        closed
    }

    pub(crate) fn step(&self, closed: &Closed, symbol: u32) -> Threads {
        let step = |&thread: &usize| match &self.instructions[thread] {
            Instruction::Read(ranges, next) if contains(ranges, symbol) => Some(*next),
            _ => None,
        };
        closed.readers.iter().filter_map(step).collect()
    }

    pub(crate) fn has_conditions(&self) -> bool {
        self.instructions.iter().any(|instruction| matches!(instruction, Instruction::Check(..)))
    }

    /// Every set that is read, in lookaheads too.
    pub(crate) fn sets(&self) -> Vec<&Ranges> {
        let mut sets = Vec::new();
        for instruction in &self.instructions {
            match instruction {
                Instruction::Read(ranges, _) => sets.push(ranges),
                Instruction::Check(
                    Condition::Ahead { body, .. } | Condition::Behind { body, .. },
                    _,
                ) => sets.extend(body.sets()),
                _ => {}
            }
        }
        sets
    }

    /// Adds instructions that match `hir` and go on at `next`, and returns the first.
    fn compile(&mut self, hir: &Hir, next: usize) -> usize {
        match hir.kind() {
            HirKind::Empty => next,
            HirKind::Literal(literal) => {
                let symbols: Vec<u32> = match str::from_utf8(&literal.0) {
                    Ok(text) if !self.bytewise => text.chars().map(u32::from).collect(),
                    _ => literal.0.iter().map(|&byte| byte.into()).collect(),
                };
                symbols.iter().rfold(next, |next, &symbol| self.read(vec![(symbol, symbol)], next))
            }
            HirKind::Class(class) => self.class(class, next),
            HirKind::Look(look) => self.add(Instruction::Check(Condition::Look(*look), next)),
            HirKind::Repetition(repetition) => self.repeat(repetition, next),
            HirKind::Capture(group) => match &group.name {
                Some(name) => {
                    let body = Self::new(&group.sub, self.bytewise, self.fold_ascii);
                    let negated = name.starts_with("not");
                    let condition = match name.contains("behind") {
                        true => Condition::Behind { body, negated },
                        false => Condition::Ahead { body, negated },
                    };
                    self.add(Instruction::Check(condition, next))
                }
                None => self.compile(&group.sub, next),
            },
            HirKind::Concat(parts) => {
                parts.iter().rfold(next, |next, part| self.compile(part, next))
            }
            HirKind::Alternation(parts) => {
                let entries = parts.iter().map(|part| self.compile(part, next)).collect();
                self.add(Instruction::Fork(entries))
            }
        }
    }

    fn class(&mut self, class: &Class, next: usize) -> usize {
        match class {
            Class::Bytes(class) => {
                self.read(class.iter().map(|r| (r.start().into(), r.end().into())).collect(), next)
            }
            Class::Unicode(class) if !self.bytewise => {
                self.read(class.iter().map(|r| (r.start().into(), r.end().into())).collect(), next)
            }
            Class::Unicode(class) => {
                let mut entries = Vec::new();
                for bytes in class.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end())) {
                    entries.push(bytes.as_slice().iter().rfold(next, |next, byte| {
                        self.read(vec![(byte.start.into(), byte.end.into())], next)
                    }));
                }
                self.add(Instruction::Fork(entries))
            }
        }
    }

    fn repeat(&mut self, repetition: &Repetition, exit: usize) -> usize {
        let &Repetition { min, max, greedy, ref sub } = repetition;
        let choice =
            |body| Instruction::Fork(if greedy { vec![body, exit] } else { vec![exit, body] });
        let (required, rest) = match max {
            Some(max) => {
                let optional = |next, _| {
                    let body = self.compile(sub, next);
                    self.add(choice(body))
                };
                (min, (min..max).fold(exit, optional))
            }
            None => {
                let again = self.add(Instruction::Match);
                let body = self.compile(sub, again);
                self.instructions[again] = choice(body);
                match min {
                    0 if sub.properties().minimum_len() != Some(0) => (0, again),
                    0 => (0, self.add(choice(body))),
                    _ => (min - 1, body),
                }
            }
        };
        (0..required).fold(rest, |next, _| self.compile(sub, next))
    }

    fn read(&mut self, mut ranges: Ranges, next: usize) -> usize {
        for letter in (0x41..=0x5A).chain(0x61..=0x7A) {
            if self.fold_ascii && contains(&ranges, letter ^ 0x20) && !contains(&ranges, letter) {
                ranges.push((letter, letter));
                ranges.sort_unstable();
            }
        }
        self.add(Instruction::Read(ranges, next))
    }

    fn add(&mut self, instruction: Instruction) -> usize {
        self.instructions.push(instruction);
        self.instructions.len() - 1
    }
}
