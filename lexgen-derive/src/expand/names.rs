//! What only messages need.

use lexgen_frontend::{Actions, Definition, Tables, beyond_ascii, samples};
use proc_macro2::TokenStream;

use super::hygiene::{code, private};

/// The runtime's `Names`, as an expression.
pub(super) fn names(definition: &Definition, actions: &Actions, tables: &Tables) -> TokenStream {
    let (private, alphabet) = (private(), tables.dfa.alphabet());
    let (variants, modes) =
        (definition.diagnostic_names().join("\0"), definition.mode_names().join(" "));
    let (samples, beyond_ascii) = (samples(alphabet), beyond_ascii(alphabet));
    let messages = actions.messages().map(|(action, message)| {
        let action = action.0;
        code!((#action, #message))
    });
    let fields = definition.field_names().map(|(position, names)| code!((#position, #names)));
    let words = tables.dfa.state_count() / 64 + 1;
    code! {
        #private::Names {
            variants: #variants,
            fields: &[#(#fields),*],
            modes: #modes,
            samples: #samples,
            beyond_ascii: #beyond_ascii,
            messages: &[#(#messages),*],
            with_state_sets: #private::with_state_sets::<#words>,
        }
    }
}
