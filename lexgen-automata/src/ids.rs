//! One type for each kind of index, so that they cannot be mixed up.

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The id at `index`.
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The position that this id stands for.
            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id! {
    /// A class of symbols in an [`Alphabet`](crate::Alphabet).
    ClassId
}
id! {
    /// A lexer's mode, which is one of an automaton's start states.
    ModeId
}
id! {
    /// A state of an [`Nfa`](crate::Nfa).
    NfaStateId
}
id! {
    /// A rule, by its position in the list that the automaton was built from.
    RuleId
}
id! {
    /// A state of a [`Dfa`](crate::Dfa).
    StateId
}

impl StateId {
    /// The state from which nothing is accepted. Every DFA has it.
    pub const DEAD: Self = Self(0);
}
