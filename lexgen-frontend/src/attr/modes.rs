//! `mode = ..` and `then = ..`.

use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Ident, Token, bracketed, parenthesized, token};

/// The modes in which a rule applies.
#[derive(Clone)]
pub(crate) enum ModeSet {
    /// `*`, or `* - Text`.
    AllBut(Vec<Ident>),
    Named(Vec<Ident>),
}

/// A change of mode, with modes as `M`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Then<M> {
    /// Enters the mode, and remembers the present one.
    Push(M),
    /// Enters the mode in place of the present one.
    Switch(M),
    /// Returns to the mode before the last push.
    Pop,
}

/// One item, or at least one in brackets.
pub(super) struct OneOrMore<T>(pub(super) Vec<T>);

impl<T: Parse> Parse for OneOrMore<T> {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if !input.peek(token::Bracket) {
            return Ok(Self(vec![input.parse()?]));
        }
        let list;
        bracketed!(list in input);
        let items = Punctuated::<T, Token![,]>::parse_terminated(&list)?;
        if items.is_empty() {
            Err(list.error("expected an item"))
        } else {
            Ok(Self(items.into_iter().collect()))
        }
    }
}

impl Parse for ModeSet {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        match input.parse::<Option<Token![*]>>()? {
            Some(_) if input.parse::<Option<Token![-]>>()?.is_none() => {
                Ok(Self::AllBut(Vec::new()))
            }
            Some(_) => input.parse().map(|OneOrMore(names)| Self::AllBut(names)),
            None => input.parse().map(|OneOrMore(names)| Self::Named(names)),
        }
    }
}

impl Parse for Then<Ident> {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let change = match input.parse::<Ident>()?.to_string().as_str() {
            "push" => Self::Push,
            "switch" => Self::Switch,
            "pop" if !input.peek(token::Paren) => return Ok(Self::Pop),
            _ => return Err(input.error("expected a change of mode")),
        };
        let mode;
        parenthesized!(mode in input);
        mode.parse().map(change)
    }
}
