//! The languages that the server knows. Each is a lexer, and a colour for each of its tokens.

use lexgen_runtime::Lexicon;
use lexgen_runtime::kind::{HasKind, Kind};

use crate::colour::Colour;
use crate::{python, sql};

pub trait Language:
    for<'s> Lexicon<'s, Source = str, Error = (), Extras = ()> + HasKind<Kind = Self> + Kind
{
    fn colour(self) -> Colour;
}

impl Language for python::Token {
    fn colour(self) -> Colour {
        match self {
            Self::Keyword => Colour::Keyword,
            Self::Name => Colour::Variable,
            Self::Integer | Self::Float | Self::Imaginary => Colour::Number,
            Self::String | Self::Bytes | Self::FormatString => Colour::String,
            _ => Colour::Operator,
        }
    }
}

impl Language for sql::Token {
    fn colour(self) -> Colour {
        match self {
            Self::Keyword => Colour::Keyword,
            Self::Identifier | Self::QuotedIdentifier => Colour::Variable,
            Self::Parameter => Colour::Parameter,
            Self::Integer | Self::Real => Colour::Number,
            Self::String | Self::Blob => Colour::String,
            _ => Colour::Operator,
        }
    }
}
