//! Lists of options: which attribute takes which, and how one is read.

use std::fmt::Display;
use std::str::FromStr;

use proc_macro2::TokenTree;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Ident, LitInt, Macro, Meta, Token};

use crate::errors::Errors;
use crate::syntax::enclose_patterns;
use crate::wording::suggestion;

pub(super) const LEXER_OPTIONS: &[&str] = &[
    "skip",
    "subpattern",
    "extras",
    "error",
    "kind",
    "utf8",
    "recover",
    "modes",
    "mode_depth",
    "optimize",
    "max_states",
    "allow",
    "lifetime",
    "type",
    "crate",
    "export_dir",
    "source",
    "layout",
    "invalid",
    "default",
    "mode_text",
];

pub(super) const VARIANT_OPTIONS: &[&str] = &["name", "allow", "other", "end", "trivia"];

pub(super) const FIELD_OPTIONS: &[&str] = &["with"];

pub(super) const RULE_OPTIONS: &[&str] = &[
    "callback",
    "priority",
    "ignore",
    "and",
    "not",
    "until",
    "nested",
    "escape",
    "radix",
    "separator",
    "max_len",
    "mode",
    "then",
    "allow_greedy",
    "after",
    "not_after",
];

/// Runs `parse` on what stands between the parentheses of `attribute`.
pub(super) fn parse_arguments(
    attribute: &Attribute,
    example: &str,
    errors: &mut Errors,
    parse: impl FnOnce(ParseStream, &mut Errors),
) {
    if !matches!(&attribute.meta, Meta::List(list) if !list.tokens.is_empty() || list.path.is_ident("lexer"))
    {
        return errors
            .over(attribute, format!("expected arguments in parentheses, as in `{example}`"));
    }
    let mut attribute = attribute.clone();
    if let Meta::List(list) = &mut attribute.meta {
        enclose_patterns(&mut list.tokens);
    }
    let parsed = attribute.parse_args_with(|input: ParseStream| {
        parse(input, errors);
        Ok(())
    });
    parsed.unwrap_or_else(|error| errors.push(error));
}

/// Runs `option` on each part of a list. After a mistake, the next part is still read.
pub(super) fn each_option(
    input: ParseStream,
    errors: &mut Errors,
    mut option: impl FnMut(ParseStream, &mut Errors) -> syn::Result<()>,
) {
    while !input.is_empty() {
        // On a fork, tokens that a failed option leaves in its parentheses cause no second error.
        let part = input.fork();
        match option(&part, errors) {
            Ok(()) if part.is_empty() || part.peek(Token![,]) => input.advance_to(&part),
            Ok(()) => errors.push(part.error("expected `,` before this")),
            Err(error) => errors.push(error),
        }
        while !input.is_empty() && input.parse::<Token![,]>().is_err() {
            let _ = input.parse::<TokenTree>();
        }
    }
}

/// The error for `name`, which is not among the `known` options of its attribute.
pub(super) fn unknown_option(name: &Ident, known: &[&str]) -> syn::Error {
    let written = name.to_string();
    // Each attribute has one of these two, so the other is a slip and not misplaced.
    let belongs_to =
        |options: &[&str]| options.contains(&&*written) && name != "mode" && name != "modes";
    let message = if belongs_to(LEXER_OPTIONS) {
        format!("`{name}` is an option of the whole lexer; move it to `#[lexer(..)]` on the enum")
    } else if belongs_to(VARIANT_OPTIONS) {
        let value = if name == "name" { " = .." } else { "" };
        format!(
            "`{name}` is an option of one variant; put `#[lexer({name}{value})]` on the variant"
        )
    } else if belongs_to(RULE_OPTIONS) {
        format!(
            "`{name}` is an option of one rule; move it into `#[token(..)]`, `#[regex(..)]` or \
             `skip(\"pattern\", ..)`"
        )
    } else if belongs_to(FIELD_OPTIONS) {
        format!(
            "`{name}` is an option of one named field; put `#[lexer({name} = ..)]` on the field"
        )
    } else {
        format!("unknown option `{name}`; {}", suggestion(&written, known))
    };
    syn::Error::new(name.span(), message)
}

/// Fills `slot`, unless the option `name` has filled it already.
pub(super) fn set_once<T>(slot: &mut Option<T>, name: &Ident, value: T) -> syn::Result<()> {
    match slot.replace(value) {
        Some(_) => {
            Err(syn::Error::new(name.span(), format!("`{name}` is given twice; remove one")))
        }
        None => Ok(()),
    }
}

/// Parses `= value` after `name`. If it is anything else, the error shows `example` as the value.
pub(super) fn value<T: Parse>(input: ParseStream, name: &Ident, example: &str) -> syn::Result<T> {
    let (mut span, mut is_macro) = (name.span(), false);
    let parsed = input.parse::<Token![=]>().and_then(|_| {
        span = if input.is_empty() { span } else { input.span() };
        is_macro = input.fork().parse::<Macro>().is_ok();
        input.parse()
    });
    parsed.map_err(|error| {
        if is_macro {
            return error;
        }
        syn::Error::new(span, format!("`{name}` takes a value, as in `{name} = {example}`"))
    })
}

/// Parses `= number` after `name`, which must lie in `range`.
pub(super) fn number<N>(
    input: ParseStream,
    name: &Ident,
    example: &str,
    range: std::ops::RangeInclusive<N>,
) -> syn::Result<N>
where
    N: FromStr<Err: Display> + PartialOrd + Display,
{
    let literal: LitInt = value(input, name, example)?;
    literal.base10_parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
        syn::Error::new(
            literal.span(),
            format!("`{name}` must be from {} to {}", range.start(), range.end()),
        )
    })
}
