//! What `other` and `recover` add to the tables and to the fast path.

use lexgen_frontend::tables::Gaps;
use proc_macro2::TokenStream;

use super::hygiene::{code, private};
use super::run;
use crate::fast::{FastPath, OtherPlan};
use crate::literals;

/// The constant `__LEXGEN_GAPS`, which the tables name.
pub(super) fn constant(gaps: &Gaps, fast_path: Option<&FastPath>) -> TokenStream {
    let (private, Gaps { others, recovers, homes, tracked }) = (private(), gaps);
    let others = others.iter().enumerate().map(|(mode, action)| {
        let Some(action) = action else { return code!(#private::None) };
        let skip =
            match fast_path.and_then(|fast_path| fast_path.others[mode].as_ref()).map(run::skip) {
                Some(skip) => code!(#private::Some(|__text, __at| #skip)),
                None => code!(#private::None),
            };
        code!(#private::Some(#private::Other { action: #action, skip: #skip }))
    });
    let homes = literals::records(homes, &private);
    code! {
        const __LEXGEN_GAPS: #private::Gaps = #private::Gaps {
            others: &[#(#others),*],
            recovers: #recovers,
            homes: #homes,
            tracked: #tracked,
            search: #private::Tables::search,
        };
    }
}

/// A statement that finds an `other` whose first byte begins no match. `probe` reads on from the
/// `__end` of that, and leaves with the action if a match begins there.
pub(super) fn shortcut(other: &OtherPlan, probe: &TokenStream) -> TokenStream {
    let (private, action) = (private(), other.action.0);
    let (passes, skip) = (run::passes(&other.run), run::skip(other));
    code! {
        let __byte = __text[__at];
        // The tables know a byte-order mark.
        if __byte != 0xEF && #passes {
            let __end = #skip;
            __at = __end;
            if __at >= __text.len() && !#private::is_partial(__lexer) {
                break 'found #action;
            }
            #probe
        }
    }
}
