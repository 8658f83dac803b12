//! What `scan` can print in place of its list or its page.

mod buffers;
mod common;
mod json;
mod pairs;

use std::num::NonZeroU16;

use clap::builder::TypedValueParser;

use self::buffers::Buffers;
pub(super) use self::common::{Setting, View};
use self::json::Json;
use self::pairs::Pairs;
use crate::error::Result;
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
