//! The code for a rule with `until` or named fields.

use lexgen_frontend::{FieldSource, RuleDefinition, Sequel, Tables, generated};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote_spanned};
use syn::spanned::Spanned;

use super::callback::at;
use super::hygiene::{code, private};
use crate::literals;

/// A constant for each sequel. Their values are known where they are used, so they fold into code.
pub(super) fn constants(sequels: &[Sequel], tables: &Tables) -> TokenStream {
    let private = private();
    let constants = sequels.iter().map(|sequel| {
        let (name, value) = (name(sequel), literals::sequel(sequel, tables, &private));
        code!(const #name: &#private::Sequel = &#value;)
    });
    constants.collect()
}

/// An expression for the glossary's list of `sequels`.
pub(super) fn list(sequels: &[Sequel]) -> TokenStream {
    let private = private();
    if sequels.is_empty() {
        return code!(#private::None);
    }
    let (actions, names) = (sequels.iter().map(|it| it.action.0), sequels.iter().map(name));
    code! {
        #private::Some(&#private::Sequels { list: &[#((#actions, #names)),*], read: #private::Sequel::read_any })
    }
}

/// Statements that read the rest of the lexeme, and for named fields leave its token in `__filled`.
/// They leave by `'lexeme` if it is undecided, and return if it is an error.
pub(super) fn read(sequel: &Sequel, rule: &RuleDefinition, is_small: bool) -> TokenStream {
    let (private, name, action) =
        (private(), name(sequel), Literal::u32_unsuffixed(sequel.action.0));
    let (slots, memos) = (sequel.plan.slots, sequel.until.as_ref().map_or(0, |it| it.memos));
    let (reading, read) = match is_small {
        true => (code!(AnyReading), code!(read_any)),
        false => (code!(Reading::<#slots, #memos>), code!(read)),
    };
    let filled = rule.variant.filter(|_| rule.has_named_fields()).map(|(_, variant)| {
        let fields = rule.fields().zip(&sequel.fields).map(|(field, source)| {
            let group = |index: &usize| code!(#name.group(#index, __start..__at, &__reading));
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
                    #private::None => return #private::reject(__lexer, __rule),
                }
            }
        });
        let variant = generated(&variant.ident);
        code!(let __filled = Self::#variant { #(#fields),* };)
    });
    code! {
        let mut __reading = #private::#reading::NEW;
        let __closer = match #private::read_sequel(__lexer, |__tables, __input| #name.#read(__tables, __input, __start..__at, &mut __reading)) {
            #private::Ending::Closed(__closer) => __closer,
            #private::Ending::Unclosed => return #private::no_closer(__lexer, #action),
            #private::Ending::Undecided => break 'lexeme,
        };
        #filled
    }
}

fn name(sequel: &Sequel) -> Ident {
    format_ident!("__LEXGEN_SEQUEL_{}", sequel.action.0, span = Span::mixed_site())
}
