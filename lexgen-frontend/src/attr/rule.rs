//! `#[token(..)]`, `#[regex(..)]`, `skip(..)`, `invalid(..)`, `other(..)`, `end(..)` and `default(..)`.

use lexgen_automata::Case;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Expr, Ident, Lit, LitBool, LitChar, LitStr, Token, parenthesized, token};

use super::modes::{ModeSet, OneOrMore, Then};
use super::options::{
    RULE_OPTIONS, each_option, number, parse_arguments, set_once, unknown_option, value,
};
use super::text::Text;
use crate::errors::Errors;
use crate::syntax::Fragments;
use crate::wording::nearest;

/// How a rule's text is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RuleKind {
    /// As it is written.
    Token,
    /// As a pattern.
    Regex,
    /// It has none, and takes the text up to where a pattern matches.
    Other,
    /// It has none, and stands at the end of the input.
    End,
}

impl RuleKind {
    /// Whether such a rule is part of the automaton.
    pub fn has_pattern(self) -> bool {
        matches!(self, Self::Token | Self::Regex)
    }
}

/// One rule as it was written.
#[derive(Clone)]
pub struct RuleAttribute {
    /// How `text` is read.
    pub kind: RuleKind,
    /// The literal or pattern.
    pub text: Text,
    /// What runs on the lexeme.
    pub callback: Option<Expr>,
    /// The priority, if one was given.
    pub priority: Option<usize>,
    /// What `ignore(..)` says.
    pub case: Option<Case>,
    /// Patterns that the lexeme must match too.
    pub and: Vec<Text>,
    /// Patterns that the lexeme must not match.
    pub not: Vec<Text>,
    /// The pattern through whose first match the lexeme runs on.
    pub until: Option<Text>,
    /// Present if each further opener needs a closer of its own. It holds the pattern of such an
    /// opener, unless that is the rule's.
    pub nested: Option<Option<Text>>,
    /// The pattern whose matches the search for the closer passes over.
    pub escape: Option<Text>,
    /// The base in which its integer fields are read.
    pub radix: Option<u32>,
    /// The character that is left out of its number fields.
    pub separator: Option<char>,
    /// The most symbols that the lexeme may have.
    pub max_len: Option<usize>,
    /// The variants of which the previous token must be one.
    pub after: Option<Vec<Ident>>,
    /// Those of which it must be none.
    pub not_after: Option<Vec<Ident>>,
    /// The message, if it is an `invalid`.
    pub message: Option<String>,
    pub(crate) modes: Option<ModeSet>,
    pub(crate) then: Option<Vec<Then<Ident>>>,
    /// Whether an option had a mistake, so that the rule is not what its author meant.
    pub(crate) broken: bool,
}

impl RuleAttribute {
    pub(super) fn new(kind: RuleKind, text: Text) -> Self {
        Self {
            kind,
            text,
            callback: None,
            priority: None,
            case: None,
            and: Vec::new(),
            not: Vec::new(),
            until: None,
            nested: None,
            escape: None,
            radix: None,
            separator: None,
            max_len: None,
            after: None,
            not_after: None,
            message: None,
            modes: None,
            then: None,
            broken: false,
        }
    }

    /// The kind of rule that `attribute` is, if it is one.
    pub(crate) fn kind_of(attribute: &Attribute) -> Option<RuleKind> {
        let is = |name| attribute.path().is_ident(name);
        is("token").then_some(RuleKind::Token).or_else(|| is("regex").then_some(RuleKind::Regex))
    }

    /// The rule in `attribute`, if it is one and has a pattern.
    pub(crate) fn from_attribute(attribute: &Attribute, errors: &mut Errors) -> Option<Self> {
        let kind = Self::kind_of(attribute)?;
        let example =
            if kind == RuleKind::Token { r#"#[token("if")]"# } else { r#"#[regex("[0-9]+")]"# };
        let mut rule = None;
        parse_arguments(attribute, example, errors, |input, errors| {
            rule = Self::parse(kind, input, errors)
        });
        rule
    }

    /// Parses a pattern and then options, to the end of `input`.
    pub(super) fn parse(kind: RuleKind, input: ParseStream, errors: &mut Errors) -> Option<Self> {
        Self::parse_with(kind, input, errors, &Self::option)
    }

    /// Parses the inside of the `invalid(..)` at `word`.
    pub(super) fn invalid(word: &Ident, input: ParseStream, errors: &mut Errors) -> Option<Self> {
        let before = errors.len();
        let rule =
            Self::parse_with(RuleKind::Regex, input, errors, &|rule, input| match rule.message {
                None if input.peek(LitStr) => {
                    input.parse().map(|text: LitStr| rule.message = Some(text.value()))
                }
                _ => rule.option(input),
            });
        if let Some(callback) = rule.as_ref().and_then(|rule| rule.callback.as_ref()) {
            errors.over(callback, "`invalid` takes no callback; to make the error, write `#[lexer(error(Type, callback))]`");
        } else if errors.len() == before && rule.as_ref().is_none_or(|rule| rule.message.is_none())
        {
            errors.at(word.span(), r#"`invalid` needs a pattern and a message, as in `invalid("0[0-9]+", "no leading zero")`"#);
        }
        rule.map(|rule| Self { broken: errors.len() > before, ..rule })
    }

    /// Parses the parentheses after the `default` at `word`.
    pub(super) fn default(
        word: &Ident,
        input: ParseStream,
        errors: &mut Errors,
    ) -> syn::Result<Self> {
        Self::some_options(
            RuleKind::Regex,
            word,
            (&["mode", "ignore"], "`mode` and `ignore`"),
            input,
            errors,
        )
    }

    fn parse_with(
        kind: RuleKind,
        input: ParseStream,
        errors: &mut Errors,
        option: &dyn Fn(&mut Self, ParseStream) -> syn::Result<()>,
    ) -> Option<Self> {
        let before = errors.len();
        let (mut rule, mut first) = (None::<Self>, true);
        each_option(input, errors, |input, _| match &mut rule {
            Some(rule) => option(rule, input),
            None if std::mem::take(&mut first) => {
                input.parse().map(|text| rule = Some(Self::new(kind, text)))
            }
            // Parsing the rest as one `TokenStream` would move the fork out of its list.
            None => {
                while input.parse::<proc_macro2::TokenTree>().is_ok() {}
                Ok(())
            }
        });
        let rule = rule?;
        if errors.len() == before {
            rule.check_until(errors);
        }
        Some(Self { broken: errors.len() > before, ..rule })
    }

    /// Reports the options that mean nothing without `until`, if that is missing.
    fn check_until(&self, errors: &mut Errors) {
        let nested = self.nested.as_ref().and_then(Option::as_ref);
        for (option, text) in [("nested", nested), ("escape", self.escape.as_ref())] {
            if let (Some(text), None) = (text, &self.until) {
                let message = format!(
                    "`{option}` concerns the search for a closer; add `until = \"pattern\"`, or remove it"
                );
                errors.at(text.span, message);
            }
        }
    }

    /// Parses the options, if any, after the word `other` or `end`.
    pub(super) fn without_pattern(
        kind: RuleKind,
        word: &Ident,
        input: ParseStream,
        errors: &mut Errors,
    ) -> syn::Result<Self> {
        let allowed = match kind {
            RuleKind::End => (&["callback"][..], "a callback"),
            _ => (
                &["callback", "mode", "then", "max_len"][..],
                "a callback, `mode`, `then` and `max_len`",
            ),
        };
        Self::some_options(kind, word, allowed, input, errors)
    }

    /// A rule without a text, which may have the `allowed` options.
    fn some_options(
        kind: RuleKind,
        word: &Ident,
        (allowed, listed): (&[&str], &str),
        input: ParseStream,
        errors: &mut Errors,
    ) -> syn::Result<Self> {
        let text =
            Text { bytes: Vec::new(), unicode: true, span: word.span(), suffix: String::new() };
        let (mut rule, before) = (Self::new(kind, text), errors.len());
        if input.peek(token::Paren) {
            let options;
            parenthesized!(options in input);
            each_option(&options, errors, |input, _| {
                let is_allowed = |name: Ident| allowed.iter().any(|it| name == it);
                let is_refused = match is_named_option(input, false) {
                    true => !is_allowed(Ident::parse_any(&input.fork())?),
                    false => input.peek(Lit) || !allowed.contains(&"callback"),
                };
                if is_refused {
                    return Err(input.error(format!("`{word}` takes only {listed}; remove this")));
                }
                rule.option(input)
            });
        } else if input.peek(Token![=]) {
            return Err(input.error(format!(
                "`{word}` takes no value; write `{word}`, or `{word}(..)` with {listed}"
            )));
        }
        Ok(Self { broken: errors.len() > before, ..rule })
    }

    fn option(&mut self, input: ParseStream) -> syn::Result<()> {
        if !is_named_option(input, self.until.is_some() || is_until_ahead(input)) {
            let span = input.span();
            return set_once(&mut self.callback, &Ident::new("callback", span), callback(input)?);
        }
        let name = Ident::parse_any(input)?;
        match name.to_string().as_str() {
            "callback" => {
                value::<Expr>(&input.fork(), &name, "|lex| ..")?;
                input.parse::<Token![=]>()?;
                set_once(&mut self.callback, &name, callback(input)?)
            }
            "priority" => {
                set_once(&mut self.priority, &name, number(input, &name, "3", 0..=usize::MAX)?)
            }
            word @ ("after" | "not_after") => {
                let OneOrMore(variants) =
                    value(input, &name, &format!("Name` or `{word} = [Name, Number]"))?;
                set_once(
                    if word == "after" { &mut self.after } else { &mut self.not_after },
                    &name,
                    variants,
                )
            }
            "max_len" => set_once(
                &mut self.max_len,
                &name,
                number::<u32>(input, &name, "31", 1..=u32::MAX)? as usize,
            ),
            "ignore" => set_once(&mut self.case, &name, ignore(input, &name)?),
            "and" => value(input, &name, "\"pattern\"").map(|text| self.and.push(text)),
            "not" => value(input, &name, "\"pattern\"").map(|text| self.not.push(text)),
            "until" => set_once(&mut self.until, &name, value(input, &name, "\"pattern\"")?),
            "nested" if input.is_empty() || input.peek(Token![,]) => {
                set_once(&mut self.nested, &name, None)
            }
            "nested" => {
                let opener = value(input, &name, "\"pattern\"`, or stands alone, as in `nested")?;
                set_once(&mut self.nested, &name, Some(opener))
            }
            "escape" => set_once(&mut self.escape, &name, value(input, &name, "\"pattern\"")?),
            "radix" => set_once(&mut self.radix, &name, number(input, &name, "16", 2..=36)?),
            "separator" => {
                set_once(&mut self.separator, &name, value::<LitChar>(input, &name, "'_'")?.value())
            }
            "mode" => set_once(
                &mut self.modes,
                &name,
                value(
                    input,
                    &name,
                    "Text`, `mode = [Code, Text]`, `mode = *` or `mode = * - Text",
                )?,
            ),
            "then" => {
                let example =
                    "push(Text)`, `then = switch(Text)`, `then = pop` or `then = [pop, push(Text)]";
                let OneOrMore(changes) = value(input, &name, example)?;
                set_once(&mut self.then, &name, changes)
            }
            // Greedy repeats cost nothing here, so there is nothing to allow.
            "allow_greedy" if input.is_empty() || input.peek(Token![,]) => Ok(()),
            "allow_greedy" => value::<LitBool>(input, &name, "true").map(drop),
            _ => Err(unknown_option(&name, RULE_OPTIONS)),
        }
    }
}

/// The words that begin an option also before `(`. Any other, as in `escape('x')`, is a call that
/// gives the callback, so a word added here would break programs.
const NO_CALLS: &[&str] = &[
    "callback",
    "priority",
    "ignore",
    "and",
    "not",
    "until",
    "nested",
    "max_len",
    "mode",
    "then",
    "allow_greedy",
];

/// Tells `name = ..` and `ignore(..)` from a callback, which may be any other expression. Only
/// a rule with `until` cannot have a callback called `nested`.
fn is_named_option(input: ParseStream, has_until: bool) -> bool {
    let ahead = input.fork();
    let Ok(name) = Ident::parse_any(&ahead).map(|name| name.to_string()) else { return false };
    if ahead.peek(token::Paren) {
        return NO_CALLS.contains(&name.as_str()) || nearest(&name, &["ignore"]).is_some();
    }
    ahead.peek(Token![=])
        || name == "allow_greedy"
        || name == "nested" && has_until
        || RULE_OPTIONS.contains(&name.as_str()) && ahead.peek(Lit)
}

fn is_until_ahead(input: ParseStream) -> bool {
    let tokens: Vec<String> =
        input.cursor().token_stream().into_iter().map(|it| it.to_string()).collect();
    tokens.windows(3).any(|tokens| tokens == [",", "until", "="])
}

pub(super) fn callback(input: ParseStream) -> syn::Result<Expr> {
    let mut callback = input.parse()?;
    Fragments.visit_expr_mut(&mut callback);
    while let Expr::Paren(inner) = callback {
        callback = *inner.expr;
    }
    let mistake = match &callback {
        Expr::Lit(_) => {
            "expected a callback or an option; for a second pattern, write a second attribute"
        }
        Expr::Closure(closure) if closure.inputs.len() != 1 => {
            "a callback takes the lexer alone; write `|lex| ..`"
        }
        Expr::Closure(_) if input.peek(Token![;]) => {
            "a closure with statements needs braces, as in `|lex| { lex.extras += 1; }`"
        }
        _ => return Ok(callback),
    };
    Err(syn::Error::new_spanned(callback, mistake))
}

fn ignore(input: ParseStream, name: &Ident) -> syn::Result<Case> {
    let mistake = |span| {
        syn::Error::new(span, "expected `ignore(case)`, `ignore(ascii_case)` or `ignore(none)`")
    };
    if !input.peek(token::Paren) {
        return Err(mistake(name.span()));
    }
    let flags;
    parenthesized!(flags in input);
    let flags = Punctuated::<Ident, Token![,]>::parse_terminated(&flags)
        .map_err(|error| mistake(error.span()))?;
    match flags.iter().collect::<Vec<_>>()[..] {
        [flag] if flag == "case" => Ok(Case::Ignored),
        [flag] if flag == "none" => Ok(Case::Exact),
        [flag] if flag == "ascii_case" => Ok(Case::AsciiIgnored),
        _ => Err(mistake(flags.last().unwrap_or(name).span())),
    }
}
