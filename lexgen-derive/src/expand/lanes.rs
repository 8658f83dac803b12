//! What a buffer must know to run the tables in lanes.

use lexgen_frontend::{Actions, RuleDefinition};
use proc_macro2::{Literal, TokenStream};

use super::hygiene::code;

/// The outputs, as the runtime's `buffer/lanes/machine.rs` numbers them.
const SKIP: u8 = 253;
const HELP: u8 = 254;

/// The items of the impl that say so.
pub(super) fn items(actions: &Actions, has_fast_path: bool) -> TokenStream {
    let mut outputs = Vec::new();
    for &(action, rule) in &actions.list {
        let index = action.0 as usize;
        outputs.resize(outputs.len().max(index + 1), HELP);
        outputs[index] = output(rule);
    }
    let outputs = Literal::byte_string(&outputs);
    code! {
        const __OUTPUTS: &'static [::core::primitive::u8] = #outputs;
        const __HAS_FAST_PATH: ::core::primitive::bool = #has_fast_path;
    }
}

/// A buffer drops payloads, so one that only holds the lexeme needs no help.
fn output(rule: &RuleDefinition) -> u8 {
    let checks = rule.written.callback.is_some() || rule.written.max_len.is_some();
    match rule.variant {
        _ if checks || !rule.then.is_empty() || rule.has_sequel() => HELP,
        Some((position, _)) => {
            u8::try_from(position).ok().filter(|&kind| kind < SKIP).unwrap_or(HELP)
        }
        None => SKIP,
    }
}
