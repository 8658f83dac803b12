//! `#[lexer(..)]`.

use lexgen_automata::Unit;
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{
    Attribute, Expr, Ident, Lifetime, LitBool, LitStr, Path, Token, Type, parenthesized, token,
};

use super::allow::allow;
use super::layout::LayoutOptions;
use super::modes::Declaration;
use super::options::{
    LEXER_OPTIONS, each_option, number, parse_arguments, set_once, unknown_option, value,
};
use super::rule::{RuleAttribute, RuleKind, callback};
use super::text::Text;
use crate::errors::Errors;
use crate::warning::WarningKind;
use crate::wording::nearest;

/// The options of a whole lexer, as they were written.
#[derive(Default)]
pub struct LexerOptions {
    /// Each `skip` and `invalid`.
    pub(crate) skips: Vec<RuleAttribute>,
    /// The options in `default(..)`.
    pub(crate) default: Option<RuleAttribute>,
    pub(crate) layout: Option<LayoutOptions>,
    /// Each `subpattern name = ".."`.
    pub subpatterns: Vec<(Ident, Text)>,
    /// The type of the extras.
    pub extras: Option<Type>,
    /// The error type, and the callback that makes one.
    pub error: Option<(Type, Option<Expr>)>,
    /// The name of the enum of kinds to declare.
    pub kind: Option<Ident>,
    pub(crate) utf8: Option<bool>,
    pub(crate) recover: Option<()>,
    pub(crate) modes: Option<Vec<Ident>>,
    /// For each mode, the group whose text it carries.
    pub(crate) carried: Vec<Option<Ident>>,
    /// How many bytes of text they may carry, and where that was given.
    pub(crate) mode_text: Option<(Span, usize)>,
    /// The depth of the mode stack, and where it was given.
    pub mode_depth: Option<(Span, usize)>,
    /// Whether it says `optimize = size`.
    pub small: bool,
    optimize: Option<()>,
    pub(crate) max_states: Option<usize>,
    pub(crate) allowed: Vec<WarningKind>,
    pub(crate) lifetime: Option<SourceLifetime>,
    pub(crate) types: Vec<(Ident, Type)>,
    /// The path in `crate = ..`.
    pub runtime: Option<Path>,
    /// Where diagrams and a report are written.
    pub export_dir: Option<LitStr>,
    /// Whether an option had a mistake, so that a name which seems unknown may not be.
    pub(crate) broken: bool,
}

/// Which lifetime the source has.
pub(crate) enum SourceLifetime {
    Named(Lifetime),
    /// None of the enum's.
    Apart,
}

impl Parse for SourceLifetime {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if input.peek(Lifetime) {
            return input.parse().map(Self::Named);
        }
        let word: Ident = input.parse()?;
        if word == "none" { Ok(Self::Apart) } else { Err(input.error("expected a lifetime")) }
    }
}

/// A path that `use` can take: one without generic arguments or `Self`.
struct ModulePath(Path);

impl Parse for ModulePath {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let path = Path::parse_mod_style(input)?;
        match path.segments.iter().find(|segment| segment.ident == "Self") {
            Some(segment) => Err(syn::Error::new_spanned(segment, "`Self` is no module")),
            None => Ok(Self(path)),
        }
    }
}

impl LexerOptions {
    pub(crate) fn new(attributes: &[Attribute], errors: &mut Errors) -> Self {
        let (mut options, before) = (Self::default(), errors.len());
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("lexer")) {
            parse_arguments(attribute, r#"#[lexer(skip " +")]"#, errors, |input, errors| {
                each_option(input, errors, |input, errors| options.option(input, errors));
            });
        }
        Self { broken: errors.len() > before, ..options }
    }

    pub(crate) fn unit(&self) -> Unit {
        if self.utf8 == Some(false) { Unit::Byte } else { Unit::Char }
    }

    fn option(&mut self, input: ParseStream, errors: &mut Errors) -> syn::Result<()> {
        let name = Ident::parse_any(input)
            .map_err(|_| input.error(r#"expected an option, such as `skip " +"`"#))?;
        let written = name.to_string();
        if LEXER_OPTIONS.contains(&written.as_str()) {
            return self.known_option(name, input, errors);
        }
        // Read as what was meant, a misspelt `extras` or `error` breaks no code that relies on it.
        if let Some(meant) = nearest(&written, LEXER_OPTIONS) {
            let meant = Ident::new(meant, name.span());
            let _ = self.known_option(meant, input, &mut Errors::default());
        }
        Err(unknown_option(&name, LEXER_OPTIONS))
    }

    fn known_option(
        &mut self,
        name: Ident,
        input: ParseStream,
        errors: &mut Errors,
    ) -> syn::Result<()> {
        let mistake = |form| syn::Error::new(name.span(), format!("expected `{form}`"));
        match name.to_string().as_str() {
            "skip" if input.peek(token::Paren) => {
                let rule;
                parenthesized!(rule in input);
                if rule.is_empty() {
                    return Err(mistake(r#"skip("pattern", ..options)"#));
                }
                self.skips.extend(RuleAttribute::parse(RuleKind::Regex, &rule, errors));
                Ok(())
            }
            "skip" => {
                let is_macro = input.fork().parse::<syn::Macro>().is_ok();
                let forms = r#"skip "pattern"` or `skip("pattern", ..options)"#;
                let text =
                    input.parse().map_err(|it| if is_macro { it } else { mistake(forms) })?;
                self.skips.push(RuleAttribute::new(RuleKind::Regex, text));
                Ok(())
            }
            "invalid" if input.peek(token::Paren) => {
                let rule;
                parenthesized!(rule in input);
                self.skips.extend(RuleAttribute::invalid(&name, &rule, errors));
                Ok(())
            }
            "invalid" => Err(mistake(r#"invalid("pattern", "message")"#)),
            "default" if input.peek(token::Paren) => {
                set_once(&mut self.default, &name, RuleAttribute::default(&name, input, errors)?)
            }
            "default" => Err(mistake("default(mode = Code, ignore(case))")),
            "layout" => set_once(&mut self.layout, &name, LayoutOptions::parse(input, &name)?),
            "mode_text" => set_once(
                &mut self.mode_text,
                &name,
                (name.span(), number(input, &name, "64", 0..=65_535)?),
            ),
            "subpattern" => {
                let defined = Ident::parse_any(input)
                    .map_err(|_| mistake(r#"subpattern name = "pattern""#))?
                    .unraw();
                define(&mut self.subpatterns, value(input, &defined, "\"pattern\"")?, defined)
            }
            "type" => {
                let parameter = input.parse().map_err(|_| mistake("type T = u32"))?;
                define(&mut self.types, value(input, &parameter, "u32")?, parameter)
            }
            "extras" => set_once(&mut self.extras, &name, value(input, &name, "MyState")?),
            "error" if input.peek(token::Paren) => {
                set_once(&mut self.error, &name, error_with_callback(input)?)
            }
            "error" => set_once(&mut self.error, &name, (value(input, &name, "MyError")?, None)),
            "kind" => set_once(&mut self.kind, &name, value(input, &name, "TokenKind")?),
            "utf8" => {
                set_once(&mut self.utf8, &name, value::<LitBool>(input, &name, "false")?.value)
            }
            "recover" if input.is_empty() || input.peek(Token![,]) => {
                set_once(&mut self.recover, &name, ())
            }
            "recover" => Err(syn::Error::new(
                name.span(),
                "`recover` takes no value; write it alone, or leave it out",
            )),
            "source" => {
                let source: Type = value(input, &name, "[u8]")?;
                let written =
                    quote::ToTokens::to_token_stream(&source).to_string().replace(' ', "");
                if written != "str" && written != "[u8]" {
                    return Err(syn::Error::new_spanned(
                        source,
                        "a source is `str` or `[u8]`; borrow one of those from your type",
                    ));
                }
                set_once(&mut self.utf8, &name, written == "str")
            }
            "modes" if input.peek(token::Paren) => {
                let list;
                parenthesized!(list in input);
                let modes = Punctuated::<Declaration, Token![,]>::parse_terminated(&list)?;
                if modes.is_empty() {
                    return Err(mistake("modes(Code, Text)"));
                }
                let (modes, carried) =
                    modes.into_iter().map(|Declaration(mode, group)| (mode, group)).unzip();
                self.carried = carried;
                set_once(&mut self.modes, &name, modes)
            }
            "modes" => Err(mistake("modes(Code, Text)")),
            "mode_depth" => set_once(
                &mut self.mode_depth,
                &name,
                (name.span(), number(input, &name, "16", 0..=65_536)?),
            ),
            "max_states" => set_once(
                &mut self.max_states,
                &name,
                number(input, &name, "200_000", 1..=50_000_000)?,
            ),
            "optimize" => {
                let goal: Ident = value(input, &name, "size")?;
                if goal != "size" && goal != "speed" {
                    return Err(syn::Error::new(goal.span(), "expected `size` or `speed`"));
                }
                self.small = goal == "size";
                set_once(&mut self.optimize, &name, ())
            }
            "allow" => allow(input, &name).map(|kinds| self.allowed.extend(kinds)),
            "lifetime" => {
                set_once(&mut self.lifetime, &name, value(input, &name, "'a` or `lifetime = none")?)
            }
            "crate" if input.peek2(LitStr) => {
                let ModulePath(path) = value::<LitStr>(input, &name, "path")?.parse()?;
                set_once(&mut self.runtime, &name, path)
            }
            "crate" => {
                let ModulePath(path) = value(input, &name, "facade::lexgen_runtime")?;
                set_once(&mut self.runtime, &name, path)
            }
            "export_dir" => {
                set_once(&mut self.export_dir, &name, value(input, &name, "\"target/lexer\"")?)
            }
            _ => Err(unknown_option(&name, LEXER_OPTIONS)),
        }
    }
}

fn define<T>(known: &mut Vec<(Ident, T)>, meaning: T, name: Ident) -> syn::Result<()> {
    if known.iter().any(|(other, _)| *other == name) {
        return Err(syn::Error::new(
            name.span(),
            format!("`{name}` is defined twice; remove or rename one"),
        ));
    }
    known.push((name, meaning));
    Ok(())
}

/// `(Type)`, `(Type, callback)` or `(Type, callback = callback)`.
fn error_with_callback(input: ParseStream) -> syn::Result<(Type, Option<Expr>)> {
    let arguments;
    parenthesized!(arguments in input);
    let error = arguments.parse()?;
    if arguments.parse::<Option<Token![,]>>()?.is_none() || arguments.is_empty() {
        return Ok((error, None));
    }
    if arguments.peek(Ident) && arguments.peek2(Token![=]) {
        let name: Ident = arguments.parse()?;
        if name != "callback" {
            return Err(unknown_option(&name, &["callback"]));
        }
        arguments.parse::<Token![=]>()?;
    }
    let callback = callback(&arguments)?;
    arguments.parse::<Option<Token![,]>>()?;
    Ok((error, Some(callback)))
}
