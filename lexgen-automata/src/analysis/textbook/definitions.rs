//! Regular definitions, which a pattern uses by their bare names.

use std::collections::BTreeMap;

use super::signs::ALPHABET;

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

    /// Whether `word` is made of names alone.
    pub(super) fn spell(&self, mut word: &str) -> bool {
        while let Some((name, _)) = self.at(word) {
            word = &word[name.len()..];
        }
        word.is_empty()
    }

    /// The definition of `Σ`, in either of its forms.
    pub(super) fn alphabet(&self) -> Option<(&str, &str)> {
        ALPHABET.iter().find_map(|sign| self.at(sign))
    }
}
