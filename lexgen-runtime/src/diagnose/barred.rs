//! Finds a rule that would have matched, had the previous token been another.

use super::scene::Scene;
use crate::dfa::input::Input;
use crate::dfa::scan::{Goal, Scan};

/// How many bytes past the error such a match may reach. A bound keeps many errors linear.
const FURTHEST: usize = 256;

/// The variant of such a rule, in the same mode.
#[inline]
pub(super) fn barred(scene: &Scene) -> Option<u16> {
    let Scene { grammar, input, span, first, .. } = scene;
    let (tables, modes) = (grammar.tables, grammar.after?.modes.max(1));
    let text = input.text.get(..span.end.saturating_add(FURTHEST)).unwrap_or(input.text);
    let input =
        Input { text, partial: input.partial || text.len() < input.text.len(), ..input.clone() };
    (first % modes..tables.starts.len()).step_by(modes).find_map(|other| {
        let mut scan = Scan::new(Goal::LongestMatch, tables.start(other), span.start);
        // A match so far is one, however the text goes on.
        let _ = scan.run(tables, &input);
        let action = scan.action.filter(|_| scan.last_end > span.start)?;
        grammar.action(action).variant?.try_into().ok()
    })
}
