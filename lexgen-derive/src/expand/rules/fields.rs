//! Named fields.

use lexgen_frontend::{FieldSource, RuleDefinition, generated};
use proc_macro2::{Ident, TokenStream};
use quote::quote_spanned;
use syn::spanned::Spanned;

use crate::expand::callback::at;
use crate::expand::hygiene::{code, private};

/// A statement that leaves the token of `rule` in `__filled`, if it has named fields. The constant
/// `after_match` knows their groups.
pub(super) fn fill(
    rule: &RuleDefinition,
    sources: &[FieldSource],
    after_match: &Ident,
) -> Option<TokenStream> {
    let (private, (_, variant)) = (private(), rule.variant.filter(|_| rule.has_named_fields())?);
    let fields = rule.fields().zip(sources).map(|(field, source)| {
        let group = |index: &usize| code!(#after_match.group(#index, __start..__at, &__progress));
        let (fill, span) = match source {
            FieldSource::Group(index) => ("field", group(index)),
            FieldSource::OptionalGroup(index) => ("optional_field", group(index)),
            FieldSource::Body => ("field", code!(#private::Some(__at..__closer.start))),
            FieldSource::Absent => ("optional_field", code!(#private::None)),
        };
        // A wrong type is reported at the field.
        let place = at(field.ty.span());
        let fill = Ident::new(fill, place);
        let value = quote_spanned!(place=> __lexgen_private::#fill(__lexer, #span));
        let field = field.ident.as_ref().map(generated);
        code! {
            #field: match #value {
                #private::Some(__value) => __value,
                #private::None => return #private::bad_field(__lexer, __rule),
            }
        }
    });
    let variant = generated(&variant.ident);
    Some(code!(let __filled = Self::#variant { #(#fields),* };))
}
