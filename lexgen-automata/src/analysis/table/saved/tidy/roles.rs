//! Words that say whether a state is the start or final.

use crate::analysis::table::saved::marks::Marked;

const START: [&str; 3] = ["start", "starting", "initial"];
const FINAL: [&str; 6] = ["final", "accept", "accepts", "accepting", "accepted", "acceptance"];
const FILLERS: [&str; 7] = ["state", "states", "is", "a", "the", "and", "also"];
const NEGATIONS: [&str; 2] = ["not", "non"];

/// What a state's marks say.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Role {
    pub(super) is_start: bool,
    pub(super) is_final: bool,
}

impl Role {
    pub(super) const START: Self = Self { is_start: true, is_final: false };
    pub(super) const FINAL: Self = Self { is_start: false, is_final: true };

    /// What `text` says, if it is no more than `initial state` or `start, not final`.
    pub(super) fn of_words(text: &str) -> Option<Self> {
        let (mut role, mut is_negated) = (Self::default(), false);
        for word in words(text) {
            match &*word {
                word if START.contains(&word) => role.is_start = !is_negated,
                word if FINAL.contains(&word) => role.is_final = !is_negated,
                word if !NEGATIONS.contains(&word) => return None,
                _ => {}
            }
            is_negated = NEGATIONS.contains(&&*word);
        }
        Some(role)
    }

    pub(super) fn of_marks(marked: &Marked) -> Self {
        Self { is_start: marked.is_start, is_final: marked.is_starred }
    }

    pub(super) fn has(self, part: Self) -> bool {
        self.or(part) == self
    }

    pub(super) fn or(self, other: Self) -> Self {
        Self {
            is_start: self.is_start || other.is_start,
            is_final: self.is_final || other.is_final,
        }
    }

    /// `name` after the arrow and the star of this role.
    pub(super) fn mark(self, name: &str) -> String {
        format!(
            "{}{}{name}",
            if self.is_start { "->" } else { "" },
            if self.is_final { "*" } else { "" }
        )
    }
}

/// The words of `text` that count, in lower case.
pub(super) fn words(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase);
    words.filter(|word| !word.is_empty() && !FILLERS.contains(&&**word))
}

pub(super) fn speaks_of_acceptance(text: &str) -> bool {
    words(text).any(|word| FINAL.contains(&&*word))
}

/// A cell of a column that answers a question such as `Final?`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Answer {
    Yes,
    No,
    /// `x` or `F`, which is no in a column that has a plain yes, and else yes.
    Either,
}

impl Answer {
    /// What `cell` says under the heading for `role`.
    pub(super) fn of(cell: &str, role: Role) -> Option<Self> {
        match &*cell.to_lowercase() {
            "yes" | "y" | "true" | "t" | "1" | "*" | "+" | "->" | "→" | "✓" | "✔" | "☑" | "✅" => {
                Some(Self::Yes)
            }
            "" | "no" | "n" | "false" | "0" | "-" | "–" | "—" | "☐" | "reject" | "rejecting" => {
                Some(Self::No)
            }
            "x" | "×" | "✗" | "✘" | "❌" | "f" => Some(Self::Either),
            _ if words(cell).next().is_none() => None,
            _ => Role::of_words(cell).map(|said| if said.has(role) { Self::Yes } else { Self::No }),
        }
    }
}
