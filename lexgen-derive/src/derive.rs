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
