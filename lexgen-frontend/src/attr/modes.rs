//! `mode = ..` and `then = ..`.

use syn::ext::IdentExt;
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
    /// Notes the mode for later.
    Queue(M),
    /// Pushes all that are noted.
    Dequeue,
}

impl<M> Then<M> {
    /// The mode that it enters or notes.
    pub fn mode(&self) -> Option<&M> {
        match self {
            Self::Push(mode) | Self::Switch(mode) | Self::Queue(mode) => Some(mode),
            Self::Pop | Self::Dequeue => None,
        }
    }

    pub(crate) fn map<N>(&self, convert: impl FnOnce(&M) -> N) -> Then<N> {
        match self {
            Self::Push(mode) => Then::Push(convert(mode)),
            Self::Switch(mode) => Then::Switch(convert(mode)),
            Self::Queue(mode) => Then::Queue(convert(mode)),
            Self::Pop => Then::Pop,
            Self::Dequeue => Then::Dequeue,
        }
    }
}

/// A mode in `modes(..)`, and the group whose text it carries.
pub(super) struct Declaration(pub(super) Ident, pub(super) Option<Ident>);

impl Parse for Declaration {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let mode: Ident = input.parse()?;
        if !input.peek(token::Paren) {
            return Ok(Self(mode, None));
        }
        let inside;
        parenthesized!(inside in input);
        match Ident::parse_any(&inside) {
            Ok(group) if inside.is_empty() => Ok(Self(mode, Some(group.unraw()))),
            _ => Err(syn::Error::new(
                mode.span(),
                format!("a mode carries the text of one group, as in `{mode}(tag)`"),
            )),
        }
    }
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
            "queue" => Self::Queue,
            "dequeue" if !input.peek(token::Paren) => return Ok(Self::Dequeue),
            "pop" if !input.peek(token::Paren) => return Ok(Self::Pop),
            _ => return Err(input.error("expected a change of mode")),
        };
        let mode;
        parenthesized!(mode in input);
        mode.parse().map(change)
    }
}
