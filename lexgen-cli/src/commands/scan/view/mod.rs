//! What `scan` can print in place of its list or its page.

mod buffers;
mod json;
mod pairs;

use std::num::NonZeroU16;

use clap::builder::TypedValueParser;
use lexgen_automata::{Dfa, Rule};

use self::buffers::Buffers;
use self::json::Json;
use self::pairs::Pairs;
use super::lexeme::Lexeme;
use crate::error::Result;
use crate::position::Position;
use crate::print::Printer;

#[derive(clap::Args)]
pub(super) struct ViewArguments {
    /// Write one JSON object a line, with the rule, start, end and text of a token
    #[arg(long, conflicts_with = "html")]
    json: bool,
    /// Write each token with its attribute, and then the symbol table
    #[arg(long, conflicts_with_all = ["html", "json", "why"])]
    pairs: bool,
    /// With --pairs, the tokens that go into the symbol table [default: those like identifiers]
    #[arg(long, value_name = "NAMES", requires = "pairs", value_delimiter = ',')]
    symbols: Option<Vec<String>>,
    /// Trace a buffer pair, with N characters in each half, up to 4096
    #[arg(value_parser = clap::value_parser!(u16).range(1..=4096).try_map(NonZeroU16::try_from))]
    #[arg(long, value_name = "N", conflicts_with_all = ["html", "json", "why", "pairs"])]
    buffers: Option<NonZeroU16>,
}

/// What a view knows of a scan beyond its lexemes.
pub(super) struct Setting<'s> {
    /// Each rule that has a pattern, after its name.
    pub(super) rules: Vec<(String, &'s Rule)>,
    pub(super) dfa: &'s Dfa,
    pub(super) modes: &'s [String],
    /// The text as the rules see it.
    pub(super) text: &'s [u8],
    /// The same with its byte-order mark and its CRs.
    pub(super) saved: &'s [u8],
}

pub(super) trait View {
    /// Takes the next lexeme, which is at `position`.
    fn add(&mut self, position: Position, lexeme: &Lexeme, printer: &mut Printer) -> Result<()>;

    fn close(&mut self, _printer: &mut Printer) -> Result<()> {
        Ok(())
    }
}

impl ViewArguments {
    /// The view that was asked for, if any was. With `why` it shows skips and errors too.
    pub(super) fn open<'s>(
        &self,
        setting: Setting<'s>,
        why: bool,
        printer: &mut Printer,
    ) -> Result<Option<Box<dyn View + 's>>> {
        Ok(Some(match self.buffers {
            Some(size) => Box::new(Buffers::open(setting, size, printer)?),
            None if self.json => Box::new(Json::new(&setting, why)),
            None if self.pairs => Box::new(Pairs::new(&setting, self.symbols.as_deref())),
            None => return Ok(None),
        }))
    }
}
