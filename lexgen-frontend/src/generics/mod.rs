//! The generic parameters of the impls: which lifetime is the source's, and which types are fixed.

mod substitution;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{DeriveInput, GenericParam, Lifetime, Type, TypeParamBound, WherePredicate};

use self::substitution::{Fixed, Scope, written_predicates};
use crate::attr::{LexerOptions, SourceLifetime};
use crate::errors::Errors;
use crate::syntax::{Fragments, generated, is_punct, leaves, map_group};

/// What the impls for an enum say of its generic parameters.
pub struct Generics {
    /// The source's lifetime. No `for<..>` in the definition binds its name.
    pub source: Lifetime,
    /// Whether the enum's type holds that lifetime, as its own or inside a fixed type.
    pub holds_source: bool,
    /// The parameters that the enum's type holds, with their bounds, each followed by a comma.
    pub parameters: TokenStream,
    /// The type that the impls are for.
    pub self_type: TokenStream,
    /// The enum's `where` clause.
    pub where_clause: TokenStream,
    scope: Scope,
    extras_hold_source: bool,
}

impl Generics {
    pub(crate) fn new(input: &DeriveInput, options: &LexerOptions, errors: &mut Errors) -> Self {
        let mut declared = input.generics.clone();
        Fragments.visit_generics_mut(&mut declared);
        let lifetimes: Vec<Ident> =
            declared.lifetimes().map(|it| it.lifetime.ident.clone()).collect();
        let source = source_lifetime(&lifetimes, options, errors)
            .unwrap_or_else(|| fresh_lifetime(input, &lifetimes));
        let mut scope = Scope { source: source.clone(), lifetimes, fixed: Vec::new() };
        for (name, concrete) in &options.types {
            if declared.type_params().any(|parameter| parameter.ident == *name) {
                scope.fixed.push(Fixed::new(name, scope.resolve(concrete), &declared));
            } else {
                errors.at(name.span(), format!("`{}` has no type parameter `{name}`", input.ident));
            }
        }

        let is_declared = scope.lifetimes.contains(&source.ident);
        let holds_source =
            is_declared || scope.fixed.iter().any(|it| mentions(&it.concrete, &source) > 0);
        let mut parameters = if holds_source && !is_declared { quote!(#source,) } else { quote!() };
        let mut arguments = Vec::new();
        for parameter in &declared.params {
            let (argument, declaration) = match parameter {
                GenericParam::Lifetime(syn::LifetimeParam { lifetime, bounds, .. }) => {
                    // An impl that uses it only once is not the user's to tidy.
                    let ident = generated(&lifetime.ident);
                    let own = Lifetime { apostrophe: ident.span(), ident };
                    (quote!(#lifetime), Some(quote!(#own: #bounds,)))
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    (quote!(#ident), Some(quote!(const #ident: #ty,)))
                }
                GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => match scope.find(ident)
                {
                    Some(fixed) => (fixed.concrete.to_token_stream(), None),
                    None => {
                        let bounds = bounds.iter().map(|bound| scope.bound(bound));
                        (quote!(#ident), Some(quote!(#ident: #(#bounds)+*,)))
                    }
                },
            };
            arguments.push(argument);
            parameters.extend(declaration);
        }
        let name = generated(&input.ident);
        let extras = options.extras.as_ref().map(|extras| scope.resolve(extras));
        Self {
            extras_hold_source: mentions(&extras, &source) > 0,
            source,
            holds_source,
            parameters,
            self_type: quote!(#name<#(#arguments),*>),
            where_clause: where_clause(&declared, &scope),
            scope,
        }
    }

    /// A type from an option, as the impls must write it: a lifetime that is left out or that the
    /// enum does not declare is the source's.
    pub fn resolve(&self, written: &Type) -> TokenStream {
        self.scope.resolve(written).into_token_stream()
    }

    /// The enum's type with `'static` for the source's lifetime, unless the extras, a bound or
    /// another lifetime may be tied to that.
    pub fn static_type(&self) -> Option<TokenStream> {
        let Self { source, parameters, where_clause, .. } = self;
        let is_bounded = mentions(&quote!(#parameters #where_clause), source) > 1;
        let is_tied = self.holds_source && (is_bounded || self.scope.lifetimes.len() > 1);
        (!is_tied && !self.extras_hold_source).then(|| make_static(self.self_type.clone(), source))
    }
}

/// The enum's predicates, and the bounds that a fixed parameter puts on those that are not.
fn where_clause(declared: &syn::Generics, scope: &Scope) -> TokenStream {
    let is_open = |token: &TokenTree| {
        let TokenTree::Ident(name) = token else { return false };
        let is_type = declared.type_params().any(|it| it.ident == *name);
        is_type && scope.find(name).is_none() || declared.const_params().any(|it| it.ident == *name)
    };
    let mut predicates = Vec::new();
    for parameter in declared.type_params() {
        let Some(Fixed { concrete, .. }) = scope.find(&parameter.ident) else { continue };
        for bound in parameter.bounds.iter().filter(|bound| leaves(bound).iter().any(is_open)) {
            let bound = scope.bound(bound);
            predicates.push(quote!(#concrete: #bound));
        }
    }
    for predicate in written_predicates(declared) {
        let mut predicate = predicate.clone();
        match &mut predicate {
            // Only a parameter can be `?Sized`.
            WherePredicate::Type(it) if scope.find_type(&it.bounded_ty).is_some() => {
                let is_kept =
                    |it: &_| !matches!(it, TypeParamBound::Trait(it) if it.maybe.is_some());
                it.bounds = std::mem::take(&mut it.bounds).into_iter().filter(is_kept).collect();
            }
            _ => {}
        }
        predicates.push(scope.predicate(predicate).into_token_stream());
    }
    if predicates.is_empty() { quote!() } else { quote!(where #(#predicates),*) }
}

fn mentions(syntax: &dyn ToTokens, lifetime: &Lifetime) -> usize {
    let is_it = |pair: &&[TokenTree]| {
        is_punct(pair.first(), '\'')
            && matches!(&pair[1], TokenTree::Ident(it) if *it == lifetime.ident)
    };
    leaves(syntax).windows(2).filter(is_it).count()
}

fn make_static(tokens: TokenStream, lifetime: &Lifetime) -> TokenStream {
    let mut after_apostrophe = false;
    let replace = |token| {
        let token = match token {
            TokenTree::Group(group) => map_group(&group, make_static(group.stream(), lifetime)),
            TokenTree::Ident(name) if after_apostrophe && name == lifetime.ident => {
                Ident::new("static", name.span()).into()
            }
            other => other,
        };
        after_apostrophe = is_punct(Some(&token), '\'');
        token
    };
    tokens.into_iter().map(replace).collect()
}

/// The one of the enum's lifetimes that is the source's, if any is.
fn source_lifetime(
    declared: &[Ident],
    options: &LexerOptions,
    errors: &mut Errors,
) -> Option<Lifetime> {
    let lifetime = |ident: &Ident| Lifetime { apostrophe: ident.span(), ident: ident.clone() };
    match (&options.lifetime, declared) {
        (Some(SourceLifetime::Named(named)), _) if declared.contains(&named.ident) => {
            return Some(named.clone());
        }
        (Some(SourceLifetime::Named(named)), _) => {
            errors.over(named, format!("the enum has no lifetime `{named}`; name one of its own, or write `lifetime = none`"));
        }
        (Some(SourceLifetime::Apart), _) | (None, []) => {}
        (None, [only]) => return Some(lifetime(only)),
        (None, [first, ..]) => {
            if !options.broken {
                let message = format!(
                    "with several lifetimes, say which is the source's: `#[lexer(lifetime = '{first})]`"
                );
                errors.over(lifetime(first), message);
            }
            return Some(lifetime(first));
        }
    }
    None
}

/// `'s`, unless the enum declares that or a `for<..>` anywhere in it binds it.
fn fresh_lifetime(input: &DeriveInput, declared: &[Ident]) -> Lifetime {
    let (leaves, mut taken) = (leaves(input), declared.to_vec());
    for (index, leaf) in leaves.iter().enumerate() {
        if is_punct(Some(leaf), '<') && index > 0 && leaves[index - 1].to_string() == "for" {
            for leaf in leaves[index..].iter().take_while(|&leaf| !is_punct(Some(leaf), '>')) {
                let TokenTree::Ident(name) = leaf else { continue };
                taken.push(name.clone());
            }
        }
    }
    let mut fresh = String::from("'s");
    while taken.iter().any(|name| *name == fresh[1..]) {
        fresh.push('_');
    }
    Lifetime::new(&fresh, Span::call_site())
}
