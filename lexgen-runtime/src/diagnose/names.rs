//! What messages call a lexer's variants, modes and symbols.

/// It stands apart from the grammar, so that the linker drops it from a program that never diagnoses.
pub struct Names {
    /// The names of the variants, or those given to them, with a NUL between each two.
    pub variants: &'static str,
    /// Each variant that has named fields, and their names, with a space between each two.
    pub fields: &'static [(u32, &'static str)],
    /// The names of the modes, with a space between each two.
    pub modes: &'static str,
    /// One symbol of each class, the likeliest to mend an error first. A byte is the character of
    /// the same number.
    pub samples: &'static str,
    /// One character beyond ASCII of each class that has any.
    pub beyond_ascii: &'static str,
    /// The action and the message of each `invalid`.
    pub messages: &'static [(u32, &'static str)],
    /// [`with_state_sets`], sized for the lexer's states.
    pub with_state_sets: fn(UseSets),
}

type UseSets<'f> = &'f mut dyn FnMut(&mut [u64], &mut [u64]);

/// Lends two empty bit sets from the stack.
pub fn with_state_sets<const WORDS: usize>(borrower: UseSets) {
    borrower(&mut [0; WORDS], &mut [0; WORDS]);
}

impl Names {
    /// Those of a lexer without rules.
    pub const EMPTY: Self = Self {
        variants: "",
        fields: &[],
        modes: "",
        samples: "",
        beyond_ascii: "",
        messages: &[],
        with_state_sets: with_state_sets::<0>,
    };

    #[inline]
    pub(super) fn variant(&self, variant: Option<u32>) -> Option<&'static str> {
        self.variants.split('\0').nth(variant? as usize)
    }

    #[inline]
    pub(super) fn field(&self, variant: Option<u32>, position: u8) -> Option<&'static str> {
        let (_, fields) = self.fields.iter().find(|it| Some(it.0) == variant)?;
        fields.split(' ').take(u8::MAX.into()).nth(position.into())
    }

    #[inline]
    pub(super) fn mode(&self, mode: usize) -> Option<&'static str> {
        self.modes.split(' ').nth(mode)
    }
}
