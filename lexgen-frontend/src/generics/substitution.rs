//! Writes the source's lifetime and the fixed types into the user's types and bounds.
//!
//! Under `type T = u8`, `(&str, fn(&T))` becomes `(&'s str, fn(&u8))`.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{
    Attribute, BoundLifetimes, Expr, GenericArgument, GenericParam, Lifetime, Macro,
    ParenthesizedGenericArguments, Path, PathArguments, PredicateType, TraitBound, Type, TypeFnPtr,
    TypeParamBound, TypeReference, WherePredicate,
};

use crate::syntax::{Fragments, is_punct, leaves, map_group};

/// What names mean in the enum's options and bounds.
pub(super) struct Scope {
    pub(super) source: Lifetime,
    /// The lifetimes that the enum declares.
    pub(super) lifetimes: Vec<Ident>,
    pub(super) fixed: Vec<Fixed>,
}

/// A type parameter under `type T = ..`.
pub(super) struct Fixed {
    name: Ident,
    pub(super) concrete: Type,
    /// The trait of `T::Item`. A parameter may leave it unsaid, but a concrete type may not.
    owner: Option<Path>,
}

impl Fixed {
    pub(super) fn new(name: &Ident, concrete: Type, declared: &syn::Generics) -> Self {
        const ITEMLESS: &str = "Clone Copy Debug Default Display Eq From Hash Into Ord PartialEq PartialOrd Send Sized Sync";
        let mut bounds = Vec::new();
        for parameter in declared.type_params().filter(|it| it.ident == *name) {
            bounds.extend(&parameter.bounds);
        }
        for predicate in written_predicates(declared) {
            match predicate {
                WherePredicate::Type(it) if as_name(&it.bounded_ty) == Some(name) => {
                    bounds.extend(&it.bounds)
                }
                _ => {}
            }
        }
        let mut owners = bounds.into_iter().filter_map(|bound| {
            let TypeParamBound::Trait(TraitBound { path, .. }) = bound else { return None };
            let mut path = path.clone();
            let last = path.segments.last_mut()?;
            if let PathArguments::AngleBracketed(list) = &mut last.arguments {
                let is_argument = |it: &_| {
                    !matches!(it, GenericArgument::AssocType(_) | GenericArgument::Constraint(_))
                };
                list.args =
                    std::mem::take(&mut list.args).into_iter().filter(is_argument).collect();
            }
            ITEMLESS.split(' ').all(|name| last.ident != name).then_some(path)
        });
        let owner = owners.next().filter(|_| owners.next().is_none());
        Self { name: name.clone(), concrete: Fragments::in_one_piece(concrete), owner }
    }
}

impl Scope {
    pub(super) fn find(&self, name: &Ident) -> Option<&Fixed> {
        self.fixed.iter().find(|fixed| fixed.name == *name)
    }

    pub(super) fn find_type(&self, ty: &Type) -> Option<&Fixed> {
        self.find(as_name(ty)?)
    }

    pub(super) fn resolve(&self, written: &Type) -> Type {
        let mut ty = written.clone();
        Fragments.visit_type_mut(&mut ty);
        // logos needed parentheses around a type with a comma, and rustc warns of them.
        while let Type::Paren(inner) = ty {
            ty = *inner.elem;
        }
        self.substitution(true).visit_type_mut(&mut ty);
        ty
    }

    pub(super) fn bound(&self, written: &TypeParamBound) -> TypeParamBound {
        let mut bound = written.clone();
        self.substitution(false).visit_type_param_bound_mut(&mut bound);
        bound
    }

    pub(super) fn predicate(&self, mut predicate: WherePredicate) -> WherePredicate {
        self.substitution(false).visit_where_predicate_mut(&mut predicate);
        predicate
    }

    fn substitution(&self, fills_elided: bool) -> Substitution<'_> {
        Substitution { scope: self, known: self.lifetimes.clone(), fills_elided }
    }
}

/// The predicates of the `where` clause, if there is one.
pub(super) fn written_predicates(declared: &syn::Generics) -> Vec<&WherePredicate> {
    declared.where_clause.as_ref().map_or(Vec::new(), |it| it.predicates.iter().collect())
}

fn as_name(ty: &Type) -> Option<&Ident> {
    match ty {
        Type::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

struct Substitution<'s> {
    scope: &'s Scope,
    /// The enum's lifetimes, and those of each `for<..>` around this place.
    known: Vec<Ident>,
    /// Whether a lifetime that is left out is the source's. In a signature it is the function's.
    fills_elided: bool,
}

impl Substitution<'_> {
    /// Runs `visit` under a binder, and in a signature unless `fills_elided`.
    fn within(
        &mut self,
        binder: Option<BoundLifetimes>,
        fills_elided: bool,
        visit: &mut dyn FnMut(&mut Self),
    ) {
        let outside = (self.known.len(), self.fills_elided);
        for parameter in &binder.unwrap_or_default().lifetimes {
            if let GenericParam::Lifetime(it) = parameter {
                self.known.push(it.lifetime.ident.clone());
            }
        }
        self.fills_elided &= fills_elided;
        visit(self);
        self.known.truncate(outside.0);
        self.fills_elided = outside.1;
    }

    fn is_source(&self, lifetime: &Ident) -> bool {
        if lifetime == "_" {
            self.fills_elided
        } else {
            lifetime != "static" && !self.known.contains(lifetime)
        }
    }

    /// The same for what has no tree: a macro's arguments, which may bind lifetimes of their own.
    fn tokens(&self, tokens: TokenStream, fills: bool) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut output = TokenStream::new();
        for (index, token) in tokens.iter().enumerate() {
            let is_at = |offset, c| {
                is_punct(index.checked_add_signed(offset).and_then(|at| tokens.get(at)), c)
            };
            let is_member = is_at(-1, ':') && is_at(-2, ':') || is_at(-1, '.') && !is_at(-2, '.');
            output.extend(match token {
                TokenTree::Group(group) => {
                    map_group(group, self.tokens(group.stream(), fills)).into()
                }
                TokenTree::Ident(name) if is_at(-1, '\'') => {
                    let is_source = (fills || name == "s") && self.is_source(name);
                    (if is_source { &self.scope.source.ident } else { name }).to_token_stream()
                }
                TokenTree::Ident(name) if !is_member => match self.scope.find(name) {
                    Some(Fixed { concrete, .. }) if is_at(1, ':') && is_at(2, ':') => {
                        quote!(<#concrete>)
                    }
                    Some(Fixed { concrete, .. }) => quote!(#concrete),
                    None => quote!(#name),
                },
                _ => quote!(#token),
            });
            // A `$lifetime` arrives in an invisible group, which prints as what it holds.
            let is_elided =
                || tokens.get(index + 1).is_some_and(|next| !next.to_string().starts_with('\''));
            if fills && is_at(0, '&') && is_elided() {
                self.scope.source.to_tokens(&mut output);
            }
        }
        output
    }
}

impl VisitMut for Substitution<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        let Type::Path(syn::TypePath { qself: None, path, .. }) = ty else { return };
        let first = path.segments.first().filter(|_| path.leading_colon.is_none());
        let Some(Fixed { concrete, owner, .. }) = first.and_then(|it| self.scope.find(&it.ident))
        else {
            return;
        };
        let rest = path.segments.iter().skip(1);
        *ty = match owner.clone() {
            _ if path.segments.len() == 1 => concrete.clone(),
            Some(owner) => {
                let owner = self.tokens(owner.into_token_stream(), false);
                Type::Verbatim(quote!(<#concrete as #owner> #(::#rest)*))
            }
            None => Type::Verbatim(quote!(<#concrete> #(::#rest)*)),
        };
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if self.is_source(&lifetime.ident) {
            lifetime.ident = self.scope.source.ident.clone();
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut TypeReference) {
        visit_mut::visit_type_reference_mut(self, reference);
        if self.fills_elided && reference.lifetime.is_none() {
            reference.lifetime = Some(self.scope.source.clone());
        }
    }

    fn visit_type_fn_ptr_mut(&mut self, it: &mut TypeFnPtr) {
        self.within(it.lifetimes.clone(), false, &mut |this| {
            visit_mut::visit_type_fn_ptr_mut(this, it)
        });
    }

    fn visit_parenthesized_generic_arguments_mut(
        &mut self,
        it: &mut ParenthesizedGenericArguments,
    ) {
        self.within(None, false, &mut |this| {
            visit_mut::visit_parenthesized_generic_arguments_mut(this, it)
        });
    }

    fn visit_trait_bound_mut(&mut self, it: &mut TraitBound) {
        self.within(it.lifetimes.clone(), true, &mut |this| {
            visit_mut::visit_trait_bound_mut(this, it)
        });
    }

    fn visit_predicate_type_mut(&mut self, it: &mut PredicateType) {
        self.within(it.lifetimes.clone(), true, &mut |this| {
            visit_mut::visit_predicate_type_mut(this, it)
        });
    }

    /// A constant can name a fixed type, but not the source's lifetime.
    fn visit_expr_mut(&mut self, constant: &mut Expr) {
        *constant = Expr::Verbatim(self.tokens(constant.to_token_stream(), false));
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        call.tokens = match call.parse_body() {
            Ok(mut ty) => {
                self.visit_type_mut(&mut ty);
                ty.into_token_stream()
            }
            Err(_) => {
                let is_binder = |word: &TokenTree| {
                    ["for", "fn", "Fn", "FnMut", "FnOnce"].contains(&&*word.to_string())
                };
                let fills = self.fills_elided && !leaves(&call.tokens).iter().any(is_binder);
                self.tokens(call.tokens.clone(), fills)
            }
        };
    }

    fn visit_attribute_mut(&mut self, _: &mut Attribute) {}
}
