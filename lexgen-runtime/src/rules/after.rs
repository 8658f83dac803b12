//! `after` and `not_after`: rules that depend on the previous token.
//!
//! Variants that no such rule tells apart form a group, and each pair of a group and a mode has a
//! start state. So a scan pays nothing, and each token stores one number.

use crate::lexer::modes::Modes;

/// Where the start states for each previous token are.
pub struct After {
    /// How many modes the lexer has, and so how many start states each group.
    pub modes: usize,
    /// For each variant, the number of its group's first start state, or [`After::TRIVIA`].
    pub firsts: &'static [u16],
}

impl After {
    /// Marks a variant that leaves the previous token as it was.
    pub const TRIVIA: u16 = u16::MAX;

    /// The number that the start states count from after a token of that variant, unless it is trivia.
    #[inline(always)]
    pub(crate) fn first(&self, variant: u32) -> Option<u16> {
        self.firsts.get(variant as usize).copied().filter(|&it| it != Self::TRIVIA)
    }

    /// Notes in `modes` that a token of that variant has been given.
    #[inline(always)]
    pub fn note(&self, variant: u32, modes: &mut impl Modes) {
        if let Some(first) = self.first(variant) {
            modes.follow(first);
        }
    }
}
