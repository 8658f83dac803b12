//! `#[lexer(other)]`, in the grammar and in the fast path.

use lexgen_automata::ModeId;
use lexgen_frontend::{ActionId, Rules};
use proc_macro2::TokenStream;

use super::mode_text;
use crate::expand::hygiene::{code, private};
use crate::expand::run;
use crate::fast::{FastPath, OtherPlan, Run};
use crate::literals::option;

/// An expression for the grammar's `others`.
pub(crate) fn list(rules: &Rules, fast_path: Option<&FastPath>) -> TokenStream {
    let private = private();
    let other = |first: usize, ActionId(action)| {
        let skip = match fast_path.and_then(|it| it.others[first].as_ref()).map(run::skip) {
            Some(skip) => code!(|__text| { let __at = 0; #skip }),
            None => code!(|_| 0),
        };
        let later = rules.start_in_other(ModeId::new(first));
        let (text_rules, later) = (mode_text::of(rules, later), later.index());
        code!(#private::Other { action: #action, later: (#later, #text_rules), skip: #skip, find_end: #private::Other::find_end })
    };
    let count = rules.others.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
    let others =
        (0..count).map(|first| option(rules.others[first].map(|it| other(first, it)), &private));
    code!(&[#(#others),*])
}

/// A statement that finds an `other` whose first byte is passed by `first`. `probe` reads on from the
/// `__end` of a run, and leaves with the action if a match begins there, or by `'failed` if none does.
pub(crate) fn shortcut(other: &OtherPlan, first: &Run, probe: &TokenStream) -> TokenStream {
    /// A longer failure may be one of many, which only the scanner's guard keeps linear.
    const SHORT: usize = 32;
    let (private, action) = (private(), other.action.0);
    let (passes, skip) = (run::passes(first), run::skip(other));
    code! {
        let __byte = __text[__at];
        // The scanner knows a byte-order mark.
        if __byte != 0xEF && #passes {
            loop {
                let __end = #skip;
                __at = __end;
                if __at >= __text.len() && !#private::is_partial(__lexer) {
                    break 'found #action;
                }
                'failed: { #probe }
                if __at - __end > #SHORT || __text[__end] >= 0x80 {
                    break 'tables;
                }
                #private::note_reach(__lexer, __at);
                __at = __end + 1;
            }
        }
    }
}
