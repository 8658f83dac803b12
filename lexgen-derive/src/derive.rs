//! The whole derive, a call for each pass.

use lexgen_frontend::{Compiled, Definition, Errors, Tables, compile};
use proc_macro2::TokenStream;

use crate::fast::FastPath;
use crate::{expand, export};

pub(crate) fn derive(input: TokenStream) -> TokenStream {
    let input = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let definition = Definition::new(&input, &mut errors);
    let expansion = match compile(&definition, &mut errors) {
        Some(compiled) => implement(&compiled, &mut errors),
        None => expand::stub(&definition),
    };
    errors.into_iter().map(syn::Error::into_compile_error).chain([expansion]).collect()
}

fn implement(compiled: &Compiled, errors: &mut Errors) -> TokenStream {
    let Compiled { actions, rules, automata, warnings } = compiled;
    let (definition, minimal) = (rules.definition, &automata.minimal);
    let tables = Tables::new(minimal, rules);
    let fast_path = (!definition.options.small).then(|| FastPath::new(minimal, rules, &tables));
    export::export(rules, automata, &tables, fast_path.as_ref(), errors);
    let mut expansion = expand::lexicon(rules, actions, &tables, fast_path.as_ref());
    expansion.extend(warnings.iter().map(|warning| expand::warn(warning, definition)));
    expansion
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    #[ignore = "slow: works up to a limit"]
    fn a_definition_with_a_mistake_gets_no_more_than_its_budget() {
        let expand = |count: u32| {
            let patterns = (0..count).map(|index| format!("{index}:(?=[ab]*a[ab]{{6}}c{index};)"));
            let expansion = super::derive(quote! {
                #[lexer(max_states = 400)]
                enum Token {
                    #(#[regex(#patterns)])* Large,
                    #[regex("(")] Broken,
                    #[token("x")] One,
                    #[token("x")] Other,
                }
            });
            ["unclosed group", "both match"].map(|error| expansion.to_string().contains(error))
        };
        assert_eq!([expand(5), expand(60)], [[true, true], [true, false]]);
    }

    #[test]
    #[ignore = "slow: works up to a limit"]
    fn closers_share_one_limit() {
        let is_refused = |count: u32| {
            let openers = (0..count).map(|index| format!("<{index}>"));
            let expansion = super::derive(quote! {
                #[lexer(max_states = 100)]
                enum Token { #(#[token(#openers, until = "[ab]{30}")])* Block }
            });
            expansion.to_string().contains("closers of `Token` together")
        };
        assert_eq!([3, 4].map(is_refused), [false, true]);
    }

    #[test]
    #[ignore = "slow: works up to a limit"]
    fn automata_that_fit_but_pass_the_budget_build_with_a_warning() {
        let is_slow = |count: u32| {
            // Each takes millions of steps, and leaves a rule of a few states.
            let excluded = (0..count).map(|index| format!("(?:a?){{1000}}{index}"));
            let patterns = (0..count).map(|index| format!("{index};"));
            let expansion = super::derive(quote! {
                enum Token { #(#[regex(#patterns, not = #excluded)])* Slow }
            });
            assert!(!expansion.to_string().contains("compile_error"));
            expansion.to_string().contains("`Token` is slow to build")
        };
        assert_eq!([1, 8].map(is_slow), [false, true]);
    }

    #[test]
    fn the_same_definition_always_has_the_same_expansion() {
        let keywords = (0..40).map(|index| format!("key{}", index * 37));
        let input = quote! {
            #[lexer(skip r"\s+", modes(Code, Text), subpattern name = r"\p{L}\w*")]
            enum Token<'s> {
                #(#[token(#keywords, ignore(case))])* Keyword,
                #[regex("(?&name)")] Name(&'s str),
                #[regex(r"[0-9]+(?!\.)", |lex| lex.slice().parse().ok())] Number(u8),
                #[regex(r"/\*.*?\*/", then = push(Text))] #[token("/")] Slash,
                #[regex(r".+\b", not = "a+", mode = Text, then = pop)] Text,
                #[token("x", priority = 0)] Shadowed,
            }
        };
        let first = super::derive(input.clone()).to_string();
        assert!(!first.contains("compile_error"), "{first}");
        // Every hash map draws a seed of its own, so an order that leaks from one shows here.
        for _ in 0..4 {
            assert!(first == super::derive(input.clone()).to_string());
        }
    }
}
