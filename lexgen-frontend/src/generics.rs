//! The generic parameters of the impls: which lifetime is the source's, and which types are fixed.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, GenericParam, Lifetime};

use crate::attr::{LexerOptions, SourceLifetime};
use crate::errors::Errors;
use crate::ident::generated;

/// What the impls for an enum say of its generic parameters.
pub struct Generics {
    /// The source's lifetime.
    pub source: Lifetime,
    /// Whether the enum's type holds that lifetime, as its own or inside a fixed type.
    pub holds_source: bool,
    /// The parameters that the enum's type holds, with their bounds, each followed by a comma.
    pub parameters: TokenStream,
    /// The type that the impls are for.
    pub self_type: TokenStream,
    /// The enum's `where` clause.
    pub where_clause: TokenStream,
    lifetimes: Vec<Ident>,
    fixed: Vec<(Ident, TokenStream)>,
}

impl Generics {
    pub(crate) fn new(input: &DeriveInput, options: &LexerOptions, errors: &mut Errors) -> Self {
        let lifetimes: Vec<Ident> =
            input.generics.lifetimes().map(|declared| declared.lifetime.ident.clone()).collect();
        let source = source_lifetime(&lifetimes, options, errors);
        let mut generics = Self {
            holds_source: lifetimes.contains(&source.ident),
            source,
            parameters: TokenStream::new(),
            self_type: TokenStream::new(),
            where_clause: TokenStream::new(),
            lifetimes,
            fixed: Vec::new(),
        };
        for (name, concrete) in &options.types {
            if !input.generics.type_params().any(|declared| declared.ident == *name) {
                errors.at(name.span(), format!("`{}` has no type parameter `{name}`", input.ident));
                continue;
            }
            let resolved = generics.resolve(concrete);
            // `&T` must not become `&dyn A + B`.
            let is_sum = matches!(concrete, syn::Type::TraitObject(_) | syn::Type::ImplTrait(_));
            let whole = if is_sum { quote!((#resolved)) } else { resolved };
            generics.fixed.push((name.clone(), whole));
        }

        let source = &generics.source;
        if !generics.holds_source && generics.fixed.iter().any(|(_, ty)| mentions(ty, source)) {
            (generics.holds_source, generics.parameters) = (true, quote!(#source,));
        }

        let mut arguments = Vec::new();
        for parameter in &input.generics.params {
            let (argument, declaration) = match parameter {
                GenericParam::Lifetime(declared) => {
                    (declared.lifetime.to_token_stream(), declared.to_token_stream())
                }
                GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => {
                    (quote!(#ident), quote!(#ident: #bounds))
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    (quote!(#ident), quote!(const #ident: #ty))
                }
            };
            if !generics.fixed.iter().any(|(name, _)| *name == argument.to_string()) {
                let declaration = generics.substitute(declaration, false);
                generics.parameters.extend(quote!(#declaration,));
            }
            arguments.push(generics.substitute(argument, false));
        }
        let name = generated(&input.ident);
        generics.self_type = quote!(#name<#(#arguments),*>);
        generics.where_clause =
            generics.substitute(input.generics.where_clause.to_token_stream(), false);
        generics
    }

    /// A type from an option, as the impls must write it: a lifetime that is left out or that the
    /// enum does not declare is the source's.
    pub fn resolve(&self, written: &syn::Type) -> TokenStream {
        // logos needed parentheses around a type with a comma, and rustc warns of them.
        if let syn::Type::Paren(inner) = written {
            return self.resolve(&inner.elem);
        }
        let tokens = written.to_token_stream();
        // Lifetimes in the signature of a function are that function's own.
        let binds = |word: &str| matches!(word, "for" | "fn" | "Fn" | "FnMut" | "FnOnce");
        let has_signature =
            tokens.to_string().split(|c: char| !c.is_alphanumeric() && c != '_').any(binds);
        self.substitute(tokens, !has_signature)
    }

    /// The enum's type with `'static` for the source's lifetime, unless more is tied to that.
    pub fn static_type(&self) -> Option<TokenStream> {
        let (Self { source, parameters, where_clause, .. }, mut mentions) = (self, 0);
        make_static(quote!(#parameters #where_clause), &source.ident, &mut mentions);
        let is_tied = self.holds_source && (mentions > 1 || self.lifetimes.len() > 1);
        (!is_tied).then(|| make_static(self.self_type.clone(), &source.ident, &mut 0))
    }

    fn substitute(&self, tokens: TokenStream, fill_lifetimes: bool) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut output = TokenStream::new();
        for (index, token) in tokens.iter().enumerate() {
            let (before, after) =
                (index.checked_sub(1).map(|index| &tokens[index]), tokens.get(index + 1));
            match token {
                TokenTree::Group(group) => {
                    let mut inner = Group::new(
                        group.delimiter(),
                        self.substitute(group.stream(), fill_lifetimes),
                    );
                    inner.set_span(group.span());
                    inner.to_tokens(&mut output);
                }
                TokenTree::Ident(name) if is(before, '\'') => {
                    let is_open = if fill_lifetimes { name != "static" } else { name == "s" };
                    let kept = !is_open || self.lifetimes.contains(name);
                    (if kept { name } else { &self.source.ident }).to_tokens(&mut output);
                }
                TokenTree::Ident(name) if !ends_in_path_separator(&tokens[..index]) => {
                    match self.fixed.iter().find(|(parameter, _)| parameter == name) {
                        Some((_, concrete)) if is(after, ':') && is(tokens.get(index + 2), ':') => {
                            output.extend(quote!(<#concrete>))
                        }
                        Some((_, concrete)) => concrete.to_tokens(&mut output),
                        None => token.to_tokens(&mut output),
                    }
                }
                _ => token.to_tokens(&mut output),
            }
            if fill_lifetimes && is(Some(token), '&') && !after.is_some_and(begins_lifetime) {
                self.source.to_tokens(&mut output);
            }
        }
        output
    }
}

fn is(token: Option<&TokenTree>, c: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == c)
}

/// A `$lifetime` of `macro_rules!` arrives in an invisible group, which prints as what it holds.
fn begins_lifetime(token: &TokenTree) -> bool {
    token.to_string().starts_with('\'')
}

fn ends_in_path_separator(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [.., first, second] if is(Some(first), ':') && is(Some(second), ':'))
}

fn mentions(tokens: &TokenStream, lifetime: &Lifetime) -> bool {
    let (text, lifetime) = (tokens.to_string(), lifetime.to_string());
    text.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '\'').any(|word| word == lifetime)
}

fn source_lifetime(declared: &[Ident], options: &LexerOptions, errors: &mut Errors) -> Lifetime {
    let lifetime = |ident: &Ident| Lifetime { apostrophe: ident.span(), ident: ident.clone() };
    match (&options.lifetime, declared) {
        (Some(SourceLifetime::Named(named)), _) if declared.contains(&named.ident) => {
            return named.clone();
        }
        (Some(SourceLifetime::Named(named)), _) => {
            errors.over(named, format!("the enum has no lifetime `{named}`; name one of its own, or write `lifetime = none`"));
        }
        (Some(SourceLifetime::Apart), _) | (None, []) => {}
        (None, [only]) => return lifetime(only),
        (None, [first, ..]) => {
            if !options.broken {
                let message = format!(
                    "with several lifetimes, say which is the source's: `#[lexer(lifetime = '{first})]`"
                );
                errors.over(lifetime(first), message);
            }
            return lifetime(first);
        }
    }
    let mut fresh = String::from("s");
    while declared.iter().any(|name| *name == fresh) {
        fresh.push('_');
    }
    lifetime(&Ident::new(&fresh, Span::call_site()))
}

/// `tokens` with `'static` in place of `lifetime`, whose mentions it counts.
fn make_static(tokens: TokenStream, lifetime: &Ident, mentions: &mut usize) -> TokenStream {
    let mut after_apostrophe = false;
    let replace = |token| {
        let token: TokenTree = match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), make_static(group.stream(), lifetime, mentions))
                    .into()
            }
            TokenTree::Ident(name) if after_apostrophe && name == *lifetime => {
                *mentions += 1;
                Ident::new("static", name.span()).into()
            }
            other => other,
        };
        after_apostrophe = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        token
    };
    tokens.into_iter().map(replace).collect()
}
