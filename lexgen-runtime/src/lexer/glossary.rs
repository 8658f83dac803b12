//! What the derive knows of a lexer that scanning does not need.

use super::modes::Then;
use crate::scan::sequel::Sequels;

/// Names and facts for diagnostics. It is apart from the tables, so that the linker drops it from
/// a program that never diagnoses.
pub struct Glossary {
    /// The names of the variants, or those given to them, with a NUL between each two.
    pub variants: &'static str,
    /// The names of the modes, with a space between each two.
    pub modes: &'static str,
    /// One symbol of each class, the likeliest to mend an error first. A byte is the character of
    /// the same number.
    pub samples: &'static str,
    /// One character beyond ASCII of each class that has any.
    pub beyond_ascii: &'static str,
    /// An action below this number only gives the variant of that number.
    pub plain: u32,
    /// The other actions, in order.
    pub actions: &'static [Action],
    /// What is read after the rules with `until` or named fields, if there are any.
    pub sequels: Option<&'static Sequels>,
    /// [`with_state_sets`], sized for the lexer's states.
    pub with_state_sets: fn(UseSets),
}

/// What is done with a lexeme, short of its callback.
#[derive(Clone, Copy)]
pub struct Action {
    /// The variant's position; `None` for a skip.
    pub variant: Option<u32>,
    /// The most symbols that the lexeme may have.
    pub max_len: Option<usize>,
    /// The changes of mode, by the modes' positions.
    pub then: &'static [Then<usize>],
}

type UseSets<'f> = &'f mut dyn FnMut(&mut [u64], &mut [u64]);

/// Lends two empty bit sets from the stack.
pub fn with_state_sets<const WORDS: usize>(borrower: UseSets) {
    borrower(&mut [0; WORDS], &mut [0; WORDS]);
}

impl Glossary {
    /// The glossary of a lexer without rules.
    pub const EMPTY: Self = Self {
        variants: "",
        modes: "",
        samples: "",
        beyond_ascii: "",
        plain: 0,
        actions: &[],
        sequels: None,
        with_state_sets: with_state_sets::<0>,
    };

    pub(crate) fn action(&self, action: u32) -> Action {
        let plain = Action { variant: Some(action), max_len: None, then: &[] };
        let listed = action.checked_sub(self.plain).and_then(|n| self.actions.get(n as usize));
        listed.copied().unwrap_or(plain)
    }

    pub(crate) fn variant_name(&self, variant: u32) -> Option<&'static str> {
        self.variants.split('\0').nth(variant as usize)
    }

    pub(crate) fn mode_name(&self, mode: usize) -> Option<&'static str> {
        self.modes.split(' ').nth(mode)
    }
}
