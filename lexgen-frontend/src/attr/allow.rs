//! `allow(..)`, on the enum or on a variant.

use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Ident, Token, parenthesized, token};

use crate::warning::WarningKind;
use crate::wording::suggestion;

/// Parses the list of warnings after `option`.
pub(super) fn allow(input: ParseStream, option: &Ident) -> syn::Result<Vec<WarningKind>> {
    if !input.peek(token::Paren) {
        let message = "expected the names of warnings, as in `allow(lazy_at_end)`";
        return Err(syn::Error::new(option.span(), message));
    }
    let list;
    parenthesized!(list in input);
    let mut allowed = Vec::new();
    for name in Punctuated::<Ident, Token![,]>::parse_terminated(&list)? {
        let Some(&kind) = WarningKind::ALL.iter().find(|kind| name == kind.name()) else {
            let advice = suggestion(&name.to_string(), &WarningKind::ALL.map(WarningKind::name));
            return Err(syn::Error::new(
                name.span(),
                format!("unknown warning `{name}`; {advice}"),
            ));
        };
        allowed.push(kind);
    }
    Ok(allowed)
}
