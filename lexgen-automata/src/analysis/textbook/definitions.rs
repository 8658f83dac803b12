//! Regular definitions, which a pattern uses by their bare names.

use std::collections::BTreeMap;

/// The pattern of each name.
#[derive(Clone, Debug, Default)]
pub(super) struct Definitions(pub(super) BTreeMap<String, String>);

impl Definitions {
    /// The longest name that `text` begins with, and its pattern.
    pub(super) fn at(&self, text: &str) -> Option<(&str, &str)> {
        // Of two names that both fit, one begins the other, and so sorts before it.
        let fits = |(name, _): &(&String, _)| !name.is_empty() && text.starts_with(*name);
        self.0.iter().rfind(fits).map(|(name, pattern)| (&**name, &**pattern))
    }
}
