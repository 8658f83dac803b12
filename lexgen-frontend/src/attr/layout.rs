//! `layout(Newline, Indent, Dedent, ..)`.

use syn::parse::ParseStream;
use syn::{Ident, Token, parenthesized, token};

use super::options::{number, set_once, unknown_option, value};

/// A layout as it was written.
pub(crate) struct LayoutOptions {
    /// The variants for a line's end, for a block's start, and for its end.
    pub(crate) variants: [Ident; 3],
    pub(crate) blank: Option<Ident>,
    pub(crate) tab: Option<u32>,
    pub(crate) depth: Option<usize>,
}

impl LayoutOptions {
    /// Parses what follows `word`.
    pub(super) fn parse(input: ParseStream, word: &Ident) -> syn::Result<Self> {
        let mistake = || {
            syn::Error::new(
                word.span(),
                "`layout` names three variants first, as in `layout(Newline, Indent, Dedent)`",
            )
        };
        if !input.peek(token::Paren) {
            return Err(mistake());
        }
        let list;
        parenthesized!(list in input);
        let variant = || {
            let name = list
                .parse::<Ident>()
                .ok()
                .filter(|_| list.is_empty() || list.parse::<Token![,]>().is_ok());
            name.ok_or_else(mistake)
        };
        let mut layout = Self {
            variants: [variant()?, variant()?, variant()?],
            blank: None,
            tab: None,
            depth: None,
        };
        while !list.is_empty() {
            let name: Ident = list.parse()?;
            match name.to_string().as_str() {
                "blank" => set_once(&mut layout.blank, &name, value(&list, &name, "BlankLine")?),
                "tab" => set_once(&mut layout.tab, &name, number(&list, &name, "4", 1..=1000)?),
                "depth" => {
                    set_once(&mut layout.depth, &name, number(&list, &name, "20", 1..=10_000)?)
                }
                _ => Err(unknown_option(&name, &["blank", "tab", "depth"])),
            }?;
            if !list.is_empty() {
                list.parse::<Token![,]>()?;
            }
        }
        Ok(layout)
    }
}
