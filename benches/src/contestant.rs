//! The lexer generators that take part, and how each is set up.

use std::fmt;

use clap::ValueEnum;

use crate::rust_source::Program;

/// A lexer generator in one configuration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, ValueEnum)]
pub enum Contestant {
    /// lexgen as it comes
    Lexgen,
    /// lexgen from the checkout that --baseline names
    Baseline,
    /// lexgen with `optimize = size`
    LexgenSize,
    /// logos as it comes
    Logos,
    /// logos with its feature `state_machine_codegen`
    LogosSm,
    /// herring, with the LLVM pass that its manual recommends
    Herring,
    /// `re2c -b` and `gcc -O3`
    Re2c,
    /// flex with its default tables, and `gcc -O3`
    Flex,
}

impl Contestant {
    /// Whether the benchmark goes on without this contestant if it cannot be built.
    pub fn is_optional(self) -> bool {
        matches!(self, Self::Herring | Self::Re2c | Self::Flex)
    }

    /// Whether this contestant takes part in workloads that run `program`.
    pub fn runs(self, program: Program) -> bool {
        match self {
            // logos alone takes minutes to compile these, and its state machine longer still.
            Self::LogosSm | Self::Herring if program == Program::Tokens("keywords") => false,
            Self::Lexgen | Self::Baseline | Self::LexgenSize | Self::Logos | Self::LogosSm => true,
            // Its tokens cannot carry payloads.
            Self::Herring => program != Program::JsonParser,
            Self::Re2c | Self::Flex => matches!(program, Program::Tokens("json" | "c")),
        }
    }
}

impl fmt::Display for Contestant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}
