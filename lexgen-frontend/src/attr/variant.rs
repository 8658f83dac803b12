//! `#[lexer(..)]` on a variant.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{ExprPath, Ident, LitStr, Token, Variant};

use super::allow::allow;
use super::field::maker;
use super::options::{
    VARIANT_OPTIONS, each_option, parse_arguments, set_once, unknown_option, value,
};
use super::rule::{RuleAttribute, RuleKind};
use crate::errors::Errors;
use crate::warning::WarningKind;

/// The options of one variant, as they were written.
#[derive(Default)]
pub(crate) struct VariantOptions {
    pub(crate) name: Option<String>,
    pub(crate) allowed: Vec<WarningKind>,
    pub(crate) trivia: Option<()>,
    /// Each `other`, and then each `end`.
    pub(crate) rules: Vec<RuleAttribute>,
    /// For each field, the function that makes it, if it has one.
    pub(crate) makers: Vec<Option<ExprPath>>,
}

impl VariantOptions {
    pub(crate) fn new(variant: &Variant, errors: &mut Errors) -> Self {
        let mut options = Self::default();
        options.makers.extend(variant.fields.iter().map(|field| maker(field, errors)));
        for attribute in variant.attrs.iter().filter(|attribute| attribute.path().is_ident("lexer"))
        {
            parse_arguments(
                attribute,
                r#"#[lexer(name = "a number")]"#,
                errors,
                |input, errors| {
                    each_option(input, errors, |input, errors| options.option(input, errors));
                },
            );
        }
        options
    }

    fn option(&mut self, input: ParseStream, errors: &mut Errors) -> syn::Result<()> {
        let option = Ident::parse_any(input)
            .map_err(|_| input.error(r#"expected an option, such as `name = "a number"`"#))?;
        match option.to_string().as_str() {
            "name" => {
                set_once(&mut self.name, &option, name(value(input, &option, "\"a number\"")?)?)
            }
            "trivia" if input.is_empty() || input.peek(Token![,]) => {
                set_once(&mut self.trivia, &option, ())
            }
            "trivia" => {
                Err(input.error("`trivia` takes no value; write it alone, or leave it out"))
            }
            "allow" => allow(input, &option).map(|kinds| self.allowed.extend(kinds)),
            word @ ("other" | "end") => {
                let kind = if word == "end" { RuleKind::End } else { RuleKind::Other };
                let rule = RuleAttribute::without_pattern(kind, &option, input, errors)?;
                let place = match self.rules.iter().position(|it| it.kind == RuleKind::End) {
                    Some(first_end) if kind == RuleKind::Other => first_end,
                    _ => self.rules.len(),
                };
                self.rules.insert(place, rule);
                Ok(())
            }
            _ => Err(unknown_option(&option, VARIANT_OPTIONS)),
        }
    }
}

fn name(literal: LitStr) -> syn::Result<String> {
    let mistake = match literal.value() {
        name if name.is_empty() => {
            "a name cannot be empty; say what messages should call this token"
        }
        // The runtime keeps one between each two names.
        name if name.contains('\0') => "a name cannot hold a NUL; remove it",
        name => return Ok(name),
    };
    Err(syn::Error::new(literal.span(), mistake))
}
