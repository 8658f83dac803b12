//! Named fields.

use lexgen_frontend::{AfterMatch, FieldSource, Reading, RuleDefinition, generated};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::spanned::Spanned;

use crate::expand::callback::at;
use crate::expand::hygiene::{code, private};
use crate::literals;

/// A statement that leaves the token of `rule` in `__filled`, if it has named fields. The constant
/// `name` holds its `after_match`.
pub(super) fn fill(
    rule: &RuleDefinition,
    after_match: &AfterMatch,
    name: &Ident,
) -> Option<TokenStream> {
    let (private, (_, variant)) = (private(), rule.variant.filter(|_| rule.has_named_fields())?);
    let plans = after_match.fields.iter().zip(&after_match.readings);
    let fields =
        rule.fields().zip(plans).enumerate().map(|(position, (field, (source, reading)))| {
            let group = |index: &usize| code!(#name.group(#index, __start..__at, &__progress));
            let (is_optional, span) = match source {
                FieldSource::Group(index) => (false, group(index)),
                FieldSource::OptionalGroup(index) => (true, group(index)),
                FieldSource::Body => (false, code!(#private::Some(__at..__closer.start))),
                FieldSource::Absent => (true, code!(#private::None)),
            };
            // A wrong type is reported at the field.
            let value = value(rule, reading, is_optional, &span, at(field.ty.span()));
            let field = field.ident.as_ref().map(generated);
            let position = u8::try_from(position).unwrap_or(u8::MAX);
            code! {
                #field: match #value {
                    #private::Some(__value) => __value,
                    #private::None => return #private::bad_field(__lexer, __rule, #position),
                }
            }
        });
    let variant = generated(&variant.ident);
    Some(code!(let __filled = Self::#variant { #(#fields),* };))
}

/// An `Option` of the field whose text has `span`, written at `place`.
fn value(
    rule: &RuleDefinition,
    reading: &Reading,
    is_optional: bool,
    span: &TokenStream,
    place: Span,
) -> TokenStream {
    let call = |function, argument: &dyn ToTokens| {
        let function = Ident::new(function, place);
        let call =
            |span| quote_spanned!(place=> __lexgen_private::#function(__lexer, #span, #argument));
        if !is_optional {
            return call(span);
        }
        let bound = &code!(__span);
        let call = call(bound);
        quote_spanned!(place=> __lexgen_private::or_none(#span, |#bound| #call))
    };
    match *reading {
        Reading::Plain if is_optional => {
            quote_spanned!(place=> __lexgen_private::optional_field(__lexer, #span))
        }
        Reading::Plain => quote_spanned!(place=> __lexgen_private::field(__lexer, #span)),
        Reading::With(ref function) => call("made_field", function),
        Reading::Notated { needs_integer, needs_number } => {
            let (private, radix) = (private(), rule.written.radix.unwrap_or(10));
            let separator = literals::option(rule.written.separator, &private);
            let notation = code!(#private::Notation { radix: #radix, separator: #separator });
            let value = call("notated_field", &notation);
            match (needs_integer, needs_number) {
                (true, _) => quote_spanned!(place=> __lexgen_private::integer(#value)),
                (_, true) => quote_spanned!(place=> __lexgen_private::number(#value)),
                _ => value,
            }
        }
    }
}
