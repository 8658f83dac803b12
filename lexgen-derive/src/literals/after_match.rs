//! The plans for groups and closers as Rust, field for field.

use lexgen_automata::groups::{
    Bound, Classes, Expected, Instruction, OnePass, Part, Pike, Prefilter, Search, Step, Until,
};
use lexgen_frontend::{AfterMatch, Tables};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::tables::{option, tables};

/// The runtime's `AfterMatch`, as an expression. `lexers` are the tables that answer its conditions.
pub(crate) fn after_match(
    after_match: &AfterMatch,
    lexers: &Tables,
    private: &TokenStream,
) -> TokenStream {
    let (writer, slots) = (Writer { private }, after_match.plan.slots);
    let bounds = after_match.plan.bounds.iter().map(|bounds| {
        let [start, end] = bounds.map(|bound| writer.bound(bound));
        quote!([#start, #end])
    });
    let search = match &after_match.plan.search {
        Search::None => quote!(None),
        Search::OnePass(one_pass) => writer.one_pass(one_pass),
        Search::Pike(pike) => writer.pike(pike, lexers),
    };
    let until = writer.option(after_match.until.as_ref().map(|until| writer.until(until)));
    let has_fields = !after_match.fields.is_empty();
    quote!(#private::AfterMatch { bounds: &[#(#bounds),*], slots: #slots, search: #private::GroupSearch::#search, until: #until, has_fields: #has_fields })
}

struct Writer<'p> {
    private: &'p TokenStream,
}

impl Writer<'_> {
    fn option(&self, value: Option<impl ToTokens>) -> TokenStream {
        option(value, self.private)
    }

    fn bound(&self, bound: Bound) -> TokenStream {
        let private = self.private;
        match bound {
            Bound::FromStart(distance) => quote!(#private::Bound::FromStart(#distance)),
            Bound::FromEnd(distance) => quote!(#private::Bound::FromEnd(#distance)),
            Bound::Slot(slot) => quote!(#private::Bound::Slot(#slot)),
        }
    }

    fn classes(&self, Classes { utf8, ascii, stretches }: &Classes) -> TokenStream {
        let private = self.private;
        let stretches = stretches.iter().map(|(start, class)| quote!((#start, #class)));
        quote!(#private::Classes { utf8: #utf8, ascii: &[#(#ascii),*], stretches: &[#(#stretches),*] })
    }

    fn one_pass(&self, OnePass { classes, prefix, steps }: &OnePass) -> TokenStream {
        let (private, classes) = (self.private, self.classes(classes));
        let (prefix, steps) = (self.steps(prefix), self.steps(steps));
        quote!(OnePass(#private::OnePass { classes: #classes, prefix: #prefix, steps: #steps }))
    }

    fn steps(&self, steps: &[Step]) -> TokenStream {
        let private = self.private;
        let steps = steps.iter().map(|&Step { row, saves, forced, exit }| {
            let exit = self.option(exit);
            quote!(#private::Step { row: #row, saves: #saves, forced: #forced, exit: #exit })
        });
        quote!(&[#(#steps),*])
    }

    fn pike(&self, pike: &Pike, lexers: &Tables) -> TokenStream {
        let Pike { classes, sets, program, start, threads, conditions, scratch } = pike;
        let (private, classes, sets) =
            (self.private, self.classes(classes), Literal::byte_string(sets));
        let program = program.iter().map(|instruction| match instruction {
            Instruction::Read(set, next) => quote!(Read(#set, #next)),
            Instruction::Fork(first, second) => quote!(Fork(#first, #second)),
            Instruction::Save(slot, next) => quote!(Save(#slot, #next)),
            Instruction::Check(asked, answer, next) => quote!(Check(#asked, #answer, #next)),
            Instruction::Match => quote!(Match),
        });
        let conditions = conditions.iter().filter_map(|condition| lexers.condition(condition));
        quote! {
            Pike {
                pike: #private::Pike {
                    classes: #classes,
                    sets: #sets,
                    program: &[#(#private::Instruction::#program),*],
                    start: #start,
                    threads: #threads,
                },
                conditions: &[#(#conditions),*],
                with_words: #private::with_words::<#scratch>,
            }
        }
    }

    fn until(&self, until: &Until) -> TokenStream {
        let (private, prefilter) = (self.private, self.prefilter(&until.prefilter));
        let [branches, openers, escapes] =
            [&until.branches, &until.openers, &until.escapes].map(|branches| {
                let branches = branches.iter().map(|parts| self.parts(parts));
                quote!(&[#(#branches),*])
            });
        let Until { may_be_empty, has_choices, .. } = until;
        quote! {
            #private::Until {
                branches: #branches,
                openers: #openers,
                escapes: #escapes,
                prefilter: #private::Prefilter::#prefilter,
                may_be_empty: #may_be_empty,
                has_choices: #has_choices,
            }
        }
    }

    fn parts(&self, parts: &[Part]) -> TokenStream {
        let private = self.private;
        let parts = parts.iter().map(|part| match part {
            Part::Literal(text) => {
                let text = Literal::byte_string(text);
                quote!(Literal(#text))
            }
            Part::LineStart => quote!(LineStart),
            Part::LineEnd => quote!(LineEnd),
            Part::Ahead => quote!(Ahead),
            Part::Reference { group, caseless, memo } => {
                quote!(Reference { group: #group, caseless: #caseless, memo: #memo })
            }
            Part::Automaton { dfa, memo, sample } => {
                let (tables, memo) = (tables(&Tables::of_part(dfa), private), self.option(*memo));
                let sample = Literal::byte_string(sample);
                quote!(Automaton { tables: &#tables, memo: #memo, sample: #sample })
            }
        });
        quote!(&[#(#private::Part::#parts),*])
    }

    fn prefilter(&self, prefilter: &Prefilter) -> TokenStream {
        let private = self.private;
        let expected = |expected: Expected| match expected {
            Expected::Byte(byte) => quote!(#private::Expected::Byte(#byte)),
            Expected::Group(group) => quote!(#private::Expected::Group(#group)),
            Expected::Any => quote!(#private::Expected::Any),
        };
        match prefilter {
            Prefilter::Pairs(pairs) => {
                let pairs = pairs.iter().map(|pair| pair.map(expected));
                let pairs = pairs.map(|[first, second]| quote!([#first, #second]));
                quote!(Pairs(&[#(#pairs),*]))
            }
            Prefilter::Line(first) => {
                let first = expected(*first);
                quote!(Line(#first))
            }
            Prefilter::Table(table) => {
                let table = Literal::byte_string(table);
                quote!(Table(#table))
            }
        }
    }
}

/// The runtime's parts, as an expression for a slice.
pub(crate) fn parts(parts: &[Part], private: &TokenStream) -> TokenStream {
    Writer { private }.parts(parts)
}
