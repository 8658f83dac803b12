//! `#[lexer(..)]` on a field.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{ExprPath, Field, Ident};

use super::options::{
    FIELD_OPTIONS, each_option, parse_arguments, set_once, unknown_option, value,
};
use crate::errors::Errors;

/// The function that `with` names for `field`, if it does.
pub(super) fn maker(field: &Field, errors: &mut Errors) -> Option<ExprPath> {
    let mut maker = None;
    let mut option = |input: ParseStream| {
        let name = Ident::parse_any(input)
            .map_err(|_| input.error("expected an option, such as `with = function`"))?;
        match &field.ident {
            _ if name != "with" => Err(unknown_option(&name, FIELD_OPTIONS)),
            Some(_) => set_once(&mut maker, &name, value(input, &name, "path::to::function")?),
            None => Err(syn::Error::new(
                name.span(),
                "`with` fills a named field from its group; name this field, or give the rule a callback",
            )),
        }
    };
    for attribute in field.attrs.iter().filter(|attribute| attribute.path().is_ident("lexer")) {
        parse_arguments(attribute, "#[lexer(with = function)]", errors, |input, errors| {
            each_option(input, errors, |input, _| option(input));
        });
    }
    maker
}
