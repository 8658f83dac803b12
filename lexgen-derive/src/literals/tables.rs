//! The tables as Rust. Byte strings cost the compiler far less than arrays of numbers.

use lexgen_frontend::Tables;
use lexgen_frontend::tables::{Arrays, ClassTrie, Question, Records, little_endian};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

/// The runtime's `Tables`, as an expression.
pub(crate) fn tables(tables: &Tables, private: &TokenStream) -> TokenStream {
    let Arrays {
        utf8,
        low_classes,
        high_classes,
        starts,
        states,
        entries,
        conditions,
        word_edges,
        samples,
    } = &tables.arrays;
    let ClassTrie { direct, top, middle, leaves, large_leaves, rest } = high_classes;
    let [starts, states, entries, top, middle, large_leaves] =
        [starts, states, entries, top, middle, large_leaves].map(|it| records(it, private));
    let [low_classes, direct, leaves, word_edges] =
        [low_classes, direct, leaves, word_edges].map(|bytes| Literal::byte_string(bytes));
    let has_tests = !conditions.is_empty();
    let conditions = conditions.iter().map(|question| match question {
        Question::Look(truth) => quote!(#private::Condition::Look(#truth)),
        Question::Lookbehind(edges) => {
            let edges = Literal::byte_string(edges);
            quote!(#private::Condition::Lookbehind { utf8: #utf8, edges: #edges })
        }
        Question::Lookahead(start) => quote!(#private::Condition::Lookahead(#start)),
    });
    let samples = samples.iter().map(|sample| Literal::byte_string(sample));
    let tests = quote!(&#private::Conditions { list: &[#(#conditions),*], word_edges: #word_edges, samples: &[#(#samples),*] });
    let tests = option(has_tests.then_some(tests), private);
    let tracked = tables.tracked;
    quote! {
        #private::Tables {
            utf8: #utf8,
            low_classes: #low_classes,
            high_classes: #private::ClassTrie {
                direct: #direct,
                top: #top,
                middle: #middle,
                leaves: #leaves,
                large_leaves: #large_leaves,
                rest: #rest,
            },
            starts: #starts,
            states: #states,
            entries: #entries,
            tests: #tests,
            tracked: #tracked,
        }
    }
}

pub(crate) fn records(records: &Records, private: &TokenStream) -> TokenStream {
    let (width, bytes) = match records {
        Records::Narrow(bytes) => (quote!(narrow), bytes),
        Records::Wide(bytes) => (quote!(wide), bytes),
    };
    let bytes = Literal::byte_string(bytes);
    quote!(#private::Records::#width(#bytes))
}

/// A byte string of little-endian cells, each `width` bytes.
pub(crate) fn bytes(cells: &[usize], width: usize) -> Literal {
    Literal::byte_string(&little_endian(cells, width))
}

/// `value` as an expression.
pub(crate) fn option(value: Option<impl ToTokens>, private: &TokenStream) -> TokenStream {
    value.map_or_else(|| quote!(#private::None), |value| quote!(#private::Some(#value)))
}
