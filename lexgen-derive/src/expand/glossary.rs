//! The names and facts that only diagnostics need.

use lexgen_automata::{Alphabet, SymbolSet, Unit};
use lexgen_frontend::{Actions, RuleDefinition, Rules, Tables, Then};
use proc_macro2::{Literal, TokenStream};
use syn::ext::IdentExt;

use super::hygiene::{code, private};
use super::sequel;

/// The item of the impl that holds the glossary.
pub(super) fn glossary(rules: &Rules, actions: &Actions, tables: &Tables) -> TokenStream {
    let (definition, private) = (rules.definition, private());
    let sequels = sequel::list(&rules.sequels);
    let variants = definition.diagnostic_names().join("\0");
    let modes: Vec<String> = definition.modes().iter().map(|it| it.unraw().to_string()).collect();
    let modes = modes.join(" ");
    let beyond_ascii = beyond_ascii(tables.dfa.alphabet());
    let samples = samples(tables.dfa.alphabet());
    let plain = actions.plain;
    // Actions get their numbers in the order of the list.
    let others = actions.list.iter().filter(|(id, _)| id.0 >= plain).map(|(_, rule)| action(rule));
    let words = tables.dfa.state_count() / 64 + 1;
    code! {
        const __GLOSSARY: &'static #private::Glossary = &#private::Glossary {
            variants: #variants,
            modes: #modes,
            samples: #samples,
            beyond_ascii: #beyond_ascii,
            plain: #plain,
            actions: &[#(#others),*],
            sequels: #sequels,
            with_state_sets: #private::with_state_sets::<#words>,
        };
    }
}

/// One symbol of each class, in the order in which a repair should try them.
fn samples(alphabet: &Alphabet) -> String {
    let last = if alphabet.unit() == Unit::Char { '\x7F' } else { '\u{FF}' };
    let likely = [' ', '0', '"', '\''].into_iter().chain('1'..='9').chain('a'..='z');
    let low = likely.chain('!'..='~').chain(['\n', '\t', '\r']).chain('\0'..=last);
    let high = alphabet.classes().filter_map(|class| {
        let members = alphabet.members(class);
        char::from_u32(members.sample()?)
    });
    // Assertions tell words and line ends from other symbols, even within one class.
    let mut seen = vec![[false; 3]; alphabet.class_count()];
    let is_new = |&c: &char| {
        let is_word = c.is_ascii_alphanumeric() || c == '_';
        let kind = if c == '\n' { 2 } else { usize::from(is_word) };
        !std::mem::replace(&mut seen[alphabet.class_of(c.into()).index()][kind], true)
    };
    low.chain(high).filter(is_new).collect()
}

/// One character beyond ASCII of each class that has any.
fn beyond_ascii(alphabet: &Alphabet) -> String {
    let ascii = SymbolSet::new([(0, 0x7F)]);
    let classes = alphabet.classes().filter(|_| alphabet.unit() == Unit::Char);
    let samples = classes.filter_map(|class| alphabet.members(class).without(&ascii).sample());
    samples.filter_map(char::from_u32).collect()
}

fn action(rule: &RuleDefinition) -> TokenStream {
    let private = private();
    let option = |value: Option<usize>| match value.map(Literal::usize_unsuffixed) {
        Some(value) => code!(#private::Some(#value)),
        None => code!(#private::None),
    };
    let variant = option(rule.variant.map(|(position, _)| position));
    let max_len = option(rule.written.max_len);
    let then = rule.then.iter().map(|change| match change {
        Then::Pop => code!(Pop),
        Then::Push(mode) => {
            let mode = mode.index();
            code!(Push(#mode))
        }
        Then::Switch(mode) => {
            let mode = mode.index();
            code!(Switch(#mode))
        }
    });
    code!(#private::Action { variant: #variant, max_len: #max_len, then: &[#(#private::Then::#then),*] })
}
