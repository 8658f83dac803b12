//! Writes the Rust. Nothing here can fail.
//!
//! Generated code names everything by its full path, and its locals and labels are hygienic, so it
//! means the same whatever the user has imported, shadowed or denied.

mod callback;
mod dispatch;
mod grammar;
mod hygiene;
mod kind;
mod lints;
mod modes;
mod names;
mod rebind;
mod rules;
mod run;
mod scan;
mod variants;

use lexgen_automata::Unit;
use lexgen_frontend::{Actions, Definition, Generics, Rules, Tables};
use proc_macro2::TokenStream;
use quote::quote;

use self::hygiene::{code, keyword_table, private};
use self::lints::allows;
pub(crate) use self::lints::warn;
use self::rules::layout;
use crate::fast::FastPath;

/// The whole expansion.
pub(crate) fn lexicon(
    rules: &Rules,
    actions: &Actions,
    tables: &Tables,
    fast_path: Option<&FastPath>,
) -> TokenStream {
    let (definition, private) = (rules.definition, private());
    let keywords = fast_path.into_iter().flat_map(|fast_path| &fast_path.keywords);
    let keyword_tables = keywords.enumerate().map(|(index, table)| {
        let (name, table) = (keyword_table(index), table.to_tokens(&private));
        code!(const #name: #private::Keywords = #table;)
    });
    // The guard keeps an offset and a bit for each state, and then the memos of the rules with `\k`.
    let spare = 7 * rules.text_memos;
    let guard = if tables.tracked + spare == 0 { 0 } else { tables.tracked / 64 + 2 + spare };
    let scan = scan::scan(fast_path, rules, actions);
    let dispatch = dispatch::dispatch(rules, actions, &scan);
    let owed = layout::step(definition, "owed", code!())
        .map(|owed| code!(if let #private::Some(__next) = #owed { return __next; }));
    let lex = code! {
        #owed
        let (mut __text, mut __at) = #private::begin(__lexer);
        let __first = __at;
        'token: loop {
            if __COPY == #private::STOPS_AT_SKIPS && __at > __first {
                #private::select(__lexer, __first, __at);
                return #private::None;
            }
            let __start = __at;
            #dispatch
        }
    };
    let items = grammar::items(rules, actions, tables, fast_path);
    let (items, names) =
        (code!(#items #(#keyword_tables)*), names::names(definition, actions, tables));
    let error = [Some(dispatch::error(definition)), layout::before_error(definition)]
        .into_iter()
        .flatten()
        .collect();
    implement(definition, &Body { items, guard, names, lex, error })
}

/// An impl that does nothing, so that a mistake in the definition is the only error.
pub(crate) fn stub(definition: &Definition) -> TokenStream {
    let private = private();
    let items = code!(const __LEXGEN_GRAMMAR: &#private::Grammar = &#private::Grammar::EMPTY;);
    let (names, lex) = (code!(#private::Names::EMPTY), code!(#private::None));
    implement(definition, &Body { items, guard: 0, names, lex, error: code!() })
}

/// The parts in which a real impl and a stub differ.
struct Body {
    items: TokenStream,
    /// How many words the guard needs.
    guard: usize,
    names: TokenStream,
    lex: TokenStream,
    error: TokenStream,
}

fn implement(
    definition: &Definition,
    Body { items, guard, names, lex, error }: &Body,
) -> TokenStream {
    let (rebind, variants) = (rebind::rebind(definition), variants::implementation(definition));
    let (options, generics, private) = (&definition.options, &definition.generics, private());
    let runtime =
        options.runtime.as_ref().map_or_else(|| quote!(::lexgen_runtime), |path| quote!(#path));
    let Generics { source: lifetime, parameters, self_type, where_clause, .. } = generics;
    let own_lifetime = (!generics.holds_source).then(|| quote!(#lifetime,));
    let source = if definition.unit() == Unit::Byte {
        quote!([::core::primitive::u8])
    } else {
        quote!(::core::primitive::str)
    };
    let extras =
        options.extras.as_ref().map_or_else(|| quote!(()), |extras| generics.resolve(extras));
    let error_type =
        options.error.as_ref().map_or_else(|| quote!(()), |(error, _)| generics.resolve(error));
    // It fails, with advice, before the bare bounds of `Lexicon::Error` do.
    let error_check = options.error.is_some().then(|| code! {
        #[automatically_derived]
        impl<#own_lifetime #parameters> #private::CheckError<#lifetime> for #self_type #where_clause {
            type Error = #error_type;
        }
    });
    let modes::Modes { declaration, implementation, stack } = modes::Modes::new(definition);
    let (kind, kind_impls) = (kind::declaration(definition), kind::implementation(definition));
    let (visibility, allows) = (&definition.input.vis, allows(&definition.input.attrs));
    code! {
        #declaration
        #kind

        #allows
        const _: () = {
            use #runtime as __lexgen;
            use #runtime::__private as #private;
            #items
            #rebind
            #variants
            #implementation
            #kind_impls
            #error_check

            #[automatically_derived]
            impl<#own_lifetime #parameters> __lexgen::Lexicon<#lifetime> for #self_type #where_clause {
                type Source = #source;
                type Extras = #extras;
                type Error = #error_type;
                type __Modes = #stack;
                type __Guard = [::core::primitive::u64; #guard];

                #[inline(always)]
                fn __grammar() -> &'static #private::Grammar {
                    __LEXGEN_GRAMMAR
                }

                #[inline(always)]
                fn __names() -> &'static #private::Names {
                    &#names
                }

                #[inline]
                fn __lex<const __COPY: ::core::primitive::u8>(__lexer: &mut __lexgen::Lexer<#lifetime, Self>) -> #private::Next<#lifetime, Self> {
                    #lex
                }

                #error
            }

            impl<#parameters> #self_type #where_clause {
                /// A lexer that reads these tokens from `source`.
                #[inline]
                #visibility fn lexer<#own_lifetime>(__source: &#lifetime #source) -> __lexgen::Lexer<#lifetime, Self>
                where
                    // The binder puts the check off until a call, as the extras may have no default.
                    for<'__any> #extras: ::core::default::Default,
                {
                    __lexgen::Lexer::with_extras(__source, ::core::default::Default::default())
                }
            }
        };
    }
}
