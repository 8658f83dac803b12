//! The lexer generators that take part, and how each is set up.

use std::fmt;

use clap::ValueEnum;

use crate::program::{Program, Way};

/// A lexer generator in one configuration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, ValueEnum)]
pub enum Contestant {
    /// lexgen as it comes
    Lexgen,
    /// lexgen from the checkout that --baseline names
    Baseline,
    /// lexgen with `optimize = size`
    LexgenSize,
    /// lexgen with words in place of vectors, by `--cfg lexgen_portable`
    LexgenWords,
    /// lexgen's `refill` without the lanes that need AVX-512
    LexgenNarrow,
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
    /// rustc's hand-written lexer, on Rust
    RustcLexer,
    /// The first stage of simdjson, on JSON
    Simdjson,
}

impl Contestant {
    /// Whether the benchmark goes on without this contestant if it cannot be built.
    pub fn is_optional(self) -> bool {
        matches!(self, Self::Herring | Self::Re2c | Self::Flex) || self.has_own_job()
    }

    /// Whether it follows no grammar of ours, so that its tokens differ from the others'.
    pub fn has_own_job(self) -> bool {
        matches!(self, Self::RustcLexer | Self::Simdjson)
    }

    /// Whether it is one of logos's two builds.
    pub fn is_logos(self) -> bool {
        matches!(self, Self::Logos | Self::LogosSm)
    }

    /// Whether this contestant takes part in workloads that run `program`.
    pub fn runs(self, program: Program) -> bool {
        let is_lexgen = matches!(self, Self::Lexgen | Self::LexgenSize | Self::LexgenWords);
        match (self, program) {
            (Self::RustcLexer, _) => program == Program::Tokens("rust"),
            (Self::Simdjson, _) => program == Program::Tokens("json"),
            (Self::Re2c | Self::Flex, _) => matches!(program, Program::Tokens("json" | "c")),
            (Self::LexgenNarrow, _) => program.way() == Some(Way::Refill),
            // These grammars have attributes that only lexgen knows.
            _ if matches!(program.grammar(), "other" | "until") => is_lexgen,
            (_, Program::Metered(_, Way::Iterator | Way::Arrays)) => true,
            (Self::Herring, Program::Declared(_)) => false,
            (Self::Herring | Self::LexgenSize, Program::Whole(..)) => false,
            (Self::Baseline, Program::Metered(_, Way::Refill)) => true,
            (_, Program::Feed(_) | Program::Metered(..)) => is_lexgen,
            // logos alone takes minutes to compile these, and its state machine longer still.
            (Self::LogosSm | Self::Herring, Program::Tokens("keywords")) => false,
            // Its tokens cannot carry payloads.
            (Self::Herring, Program::JsonParser) => false,
            _ => true,
        }
    }
}

impl fmt::Display for Contestant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}
