//! `--enum`: from a Rust file to a lexer, through the derive's own front end.
//!
//! `choice` picks one of the enums that `find` finds, `cfg` does to it what the compiler would do
//! before a derive, and `lexer` holds what the front end makes of it.

mod callback;
mod cfg;
mod choice;
pub(crate) mod field;
mod find;
mod lexer;
pub(crate) mod rule;

use std::ffi::OsString;
use std::path::PathBuf;

use lexgen_frontend::{Definition, Errors, Warning, compile};
use syn::{DeriveInput, parse_quote};

use self::cfg::Configuration;
use self::choice::Choice;
use self::find::Found;
pub(crate) use self::lexer::Enum;
use crate::error::{EnumError, Error, Result};
use crate::print::{complain, counted, printable_lines};

#[derive(clap::Args)]
pub(crate) struct EnumArguments {
    /// Take the rules from an enum that derives Lexer or Logos; callbacks are not run
    #[arg(id = "enum", long, value_name = "FILE[:NAME]", allow_hyphen_values = true)]
    choice: Option<OsString>,
    /// With --enum, the mode that scan starts in, or the only one to draw or explain
    #[arg(long, value_name = "NAME", requires = "enum")]
    mode: Option<String>,
    /// With --enum, the options that are set for `#[cfg]`, as in test,feature=x [default: all]
    #[arg(long, value_name = "LIST", requires = "enum", value_delimiter = ',')]
    cfg: Option<Vec<String>>,
}

impl EnumArguments {
    /// The Rust file, if `--enum` was given.
    pub(crate) fn file(&self) -> Option<PathBuf> {
        self.choice.as_ref().map(|argument| Choice::new(argument).file)
    }

    /// Lends the enum to `work`, after printing its warnings. With mistakes it prints those, and fails.
    pub(crate) fn compile<T>(&self, work: impl FnOnce(&Enum) -> Result<T>) -> Result<T> {
        let found = Choice::new(self.choice.as_deref().unwrap_or_default()).find()?;
        let mut input = self.parse(&found).map_err(|error| refuse(&found, error))?;
        if found.is_logos() && needs_bytes(&input) {
            complain(
                "note: a pattern matches invalid UTF-8, so the enum reads bytes, as in logos 0.15; \
                 with lexgen it needs `utf8 = false`",
            );
            input.attrs.push(parse_quote!(#[lexer(utf8 = false)]));
        }
        let mut errors = Errors::default();
        let definition = Definition::new(&input, &mut errors);
        let Some(compiled) = compile(&definition, &mut errors) else {
            return Err(refuse(&found, errors.into_iter().flatten()));
        };
        compiled.warnings.iter().for_each(|warning| warn(&found, warning));
        work(&Enum::new(compiled, &found, self.mode.as_deref())?)
    }

    fn parse(&self, found: &Found) -> syn::Result<DeriveInput> {
        let mut input = found.parse()?;
        let mut configuration = Configuration::new(self.cfg.as_deref());
        configuration.apply(&mut input)?;
        if let Some(note) = configuration.note() {
            complain(format_args!("note: {note}"));
        }
        Ok(input)
    }
}

/// Whether the front end asks for `utf8 = false`, which older releases of logos take as meant.
fn needs_bytes(input: &DeriveInput) -> bool {
    let mut errors = Errors::default();
    compile(&Definition::new(input, &mut errors), &mut errors);
    errors.into_iter().any(|error| error.to_string().contains("`#[lexer(utf8 = false)]`"))
}

fn warn(found: &Found, Warning { kind, span, message, variant }: &Warning) {
    let owner = if variant.is_some() { "variant" } else { "enum" };
    complain(format_args!(
        "{}: warning: {}\nif it is meant, put `#[lexer(allow({}))]` on the {owner}",
        found.place(*span),
        printable_lines(message),
        kind.name(),
    ));
}

/// Prints `mistakes` in the order of the file, and gives the error that sums them up.
fn refuse(found: &Found, mistakes: impl IntoIterator<Item = syn::Error>) -> Error {
    let mut mistakes = Vec::from_iter(mistakes);
    mistakes.sort_by_key(|mistake| mistake.span().start());
    for mistake in &mistakes {
        let message = printable_lines(&mistake.to_string());
        complain(format_args!("{}: error: {message}", found.place(mistake.span())));
    }
    EnumError::Mistakes { name: found.name(), mistakes: counted(mistakes.len(), "mistake") }.into()
}
