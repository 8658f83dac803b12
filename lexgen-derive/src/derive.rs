//! The whole derive, a call for each pass.

use proc_macro2::TokenStream;

use crate::actions::Actions;
use crate::definition::Definition;
use crate::errors::Errors;
use crate::fast::FastPath;
use crate::rules::Rules;
use crate::tables::Tables;
use crate::{expand, export, verdicts};

pub(crate) fn derive(input: TokenStream) -> TokenStream {
    let input = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let definition = Definition::new(&input, &mut errors);
    let actions = Actions::new(&definition);
    // Rules with mistakes are left out and the rest go on, so that every error comes at once.
    let rules = Rules::new(&definition, &actions, &mut errors);
    let automata = rules.compile(&mut errors);
    if let Some(automata) = &automata {
        verdicts::report_ties(&rules, &automata.contest, &mut errors);
    }
    let (Some(automata), true) = (automata, errors.is_empty()) else {
        return errors.into_tokens(expand::stub(&definition));
    };

    let tables = Tables::new(&automata.minimal, &rules);
    let fast_path =
        (!definition.options.small).then(|| FastPath::new(&automata.minimal, &rules, &tables));
    export::export(&rules, &automata, &tables, fast_path.as_ref(), &mut errors);
    let mut expansion = expand::lexicon(&definition, &actions, &tables, fast_path.as_ref());
    expansion.extend(verdicts::warn_of_shadows(&rules, &automata.contest));
    errors.into_tokens(expansion)
}

#[cfg(test)]
mod tests {
    use quote::{format_ident, quote};

    #[test]
    fn two_thousand_keywords_fit_beside_unicode_identifiers() {
        // The digits of a hash, as letters: keywords that share little but their first letters.
        let spell = |index: u64| -> String {
            let digits = index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 20;
            (0..9).map(|place| char::from(b'a' + (digits / 26_u64.pow(place) % 26) as u8)).collect()
        };
        let (keywords, names) =
            ((0..2000).map(spell), (0..2000_u32).map(|n| format_ident!("K{n}")));
        let expansion = super::derive(quote! {
            enum Token {
                #(#[token(#keywords, ignore(case))] #names,)*
                #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,
            }
        });
        assert!(!expansion.to_string().contains("compile_error"));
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
