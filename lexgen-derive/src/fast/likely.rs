//! Takes a node's likeliest arms out of its `match`.
//!
//! A processor foresees a few two-way branches better than one jump with many places to go. So a table
//! sorts the byte first. In C it gives `(`, `;` and their like their tokens, and marks the blanks and
//! the letters. Only what is left, such as a digit or a quote, takes the jump.

use super::node::{Arms, Step};

/// Fewer tokens than this do not earn a table.
const FEW_TOKENS: usize = 3;
/// With fewer arms than this, the compiler makes no jump.
const FEW_ARMS: usize = 4;
/// An arm of so many ASCII bytes, as the letters' is, counts as likely.
const WIDE: usize = 8;

pub(crate) struct Likely {
    /// For each byte: below [`STEPS`](Self::STEPS), the token that it ends, less `first_token`. From
    /// there on, its place in `steps`. The last value leaves it to the `match`.
    pub(crate) table: [u8; 256],
    pub(crate) first_token: Option<u32>,
    pub(crate) steps: Vec<Step>,
}

impl Likely {
    pub(crate) const STEPS: u8 = 253;

    /// Removes from `arms` what it stands for. `token` tells which steps only give a variant.
    pub(crate) fn take(
        arms: &mut Arms<u8>,
        is_start: bool,
        token: impl Fn(&Step) -> Option<u32>,
    ) -> Option<Self> {
        let mut likely = Self { table: [u8::MAX; 256], first_token: None, steps: Vec::new() };
        likely.take_tokens(arms, &|step| {
            if let Step::Take(then) = step { token(then) } else { None }
        });
        if is_start && arms.len() >= FEW_ARMS {
            likely.take_arm(arms, arms.iter().position(|arm| arm.0.contains(&b' ')));
            let width =
                |&index: &usize| arms[index].0.iter().filter(|byte| byte.is_ascii()).count();
            let widest = (0..arms.len()).max_by_key(width).filter(|index| width(index) >= WIDE);
            likely.take_arm(arms, widest);
        }
        (likely.first_token.is_some() || !likely.steps.is_empty()).then_some(likely)
    }

    fn take_tokens(&mut self, arms: &mut Arms<u8>, token: &dyn Fn(&Step) -> Option<u32>) {
        let tokens: Vec<u32> = arms.iter().filter_map(|arm| token(&arm.1)).collect();
        let Some(&least) = tokens.iter().min().filter(|_| tokens.len() >= FEW_TOKENS) else {
            return;
        };
        let first = if tokens.iter().all(|&token| token < Self::STEPS.into()) { 0 } else { least };
        arms.retain(|(bytes, step)| {
            let entry =
                token(step).map(|token| token - first).filter(|&it| it < Self::STEPS.into());
            entry.inspect(|&entry| self.mark(bytes, entry as u8)).is_none()
        });
        self.first_token = Some(first);
    }

    fn take_arm(&mut self, arms: &mut Arms<u8>, index: Option<usize>) {
        let Some((bytes, step)) = index.map(|index| arms.remove(index)) else { return };
        self.mark(&bytes, Self::STEPS + self.steps.len() as u8);
        self.steps.push(step);
    }

    fn mark(&mut self, bytes: &[u8], entry: u8) {
        bytes.iter().for_each(|&byte| self.table[usize::from(byte)] = entry);
    }
}
