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
    use quote::{format_ident, quote};

    #[test]
    fn ten_thousand_keywords_fit_beside_unicode_identifiers() {
        // The digits of a hash, as letters: keywords that share little but their first letters.
        let spell = |index: u64| -> String {
            let digits = index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 20;
            (0..9).map(|place| char::from(b'a' + (digits / 26_u64.pow(place) % 26) as u8)).collect()
        };
        let (keywords, names) =
            ((0..10_000).map(spell), (0..10_000_u32).map(|n| format_ident!("K{n}")));
        let expansion = super::derive(quote! {
            enum Token {
                #(#[token(#keywords, ignore(case))] #names,)*
                #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,
            }
        });
        assert!(!expansion.to_string().contains("compile_error"));
    }

    #[test]
    fn chinese_keywords_fit_beside_unicode_identifiers() {
        let spell = |index: u32| -> String {
            let letter = |step: u32| char::from_u32(0x4E00 + index * step % 3001).unwrap();
            [7, 131, 1009].map(letter).iter().collect()
        };
        let keywords = (0..1500).map(spell);
        let names = (0..1500_u32).map(|n| format_ident!("K{n}"));
        let expansion = super::derive(quote! {
            enum Token {
                #(#[token(#keywords)] #names,)*
                #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,
            }
        });
        assert!(!expansion.to_string().contains("compile_error"));
    }

    #[test]
    fn many_large_rules_with_not_are_refused_before_all_are_built() {
        let patterns = (0..200).map(|index| format!("{index}:[ab]*a[ab]{{5}}"));
        let expansion = super::derive(quote! {
            #[lexer(max_states = 200)]
            enum Token {
                #(#[regex(#patterns, not = "c")])* Large,
                #[regex("(")] NeverRead,
            }
        });
        let expansion = expansion.to_string();
        assert!(expansion.contains("too large") && !expansion.contains("unclosed group"));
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
