//! Spells names, lexemes and sets so that a terminal only prints them.

use std::borrow::Borrow;
use std::fmt::Display;

/// How much of something large is shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    Summary,
    Everything,
}

impl Detail {
    /// The rows to show, and whether any were left out.
    pub(super) fn rows<T>(self, rows: impl IntoIterator<Item = T>) -> (Vec<T>, bool) {
        self.cut(rows, 64, 10)
    }

    /// The columns or members to show, and whether any were left out.
    pub(crate) fn items<T>(self, items: impl IntoIterator<Item = T>) -> (Vec<T>, bool) {
        self.cut(items, 24, 10)
    }

    /// Such as `1, 2, 3`.
    pub(crate) fn list(self, members: impl IntoIterator<Item: Display>) -> String {
        let (members, is_cut) = self.items(members.into_iter().map(|member| member.to_string()));
        members.join(", ") + if is_cut { ", …" } else { "" }
    }

    /// Such as `{1, 2, 3}`.
    pub(crate) fn set(self, members: impl IntoIterator<Item: Display>) -> String {
        format!("{{{}}}", self.list(members))
    }

    /// Such as `{1, 3} {2}`.
    pub(crate) fn sets(self, sets: impl IntoIterator<Item: IntoIterator<Item: Display>>) -> String {
        let (sets, is_cut) = self.items(sets.into_iter().map(|members| self.set(members)));
        sets.join(" ") + if is_cut { " …" } else { "" }
    }

    /// A summary shows up to `most` items, and of any more only a `head`.
    fn cut<T>(self, all: impl IntoIterator<Item = T>, most: usize, head: usize) -> (Vec<T>, bool) {
        if self == Self::Everything {
            return (all.into_iter().collect(), false);
        }
        let mut shown: Vec<T> = all.into_iter().take(most + 1).collect();
        let is_cut = shown.len() > most;
        shown.truncate(if is_cut { head } else { most });
        (shown, is_cut)
    }
}

/// `text`, with an escape for whatever does not print.
pub(crate) fn printable(text: &str) -> String {
    let spell = |c: char| match c {
        '\\' | '"' | '\'' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    text.chars().map(spell).collect()
}

/// The same for a message, whose lines stay apart.
pub(crate) fn printable_lines(message: &str) -> String {
    message.split('\n').map(printable).collect::<Vec<_>>().join("\n")
}

/// A string of a language, as a Rust literal: a byte string, if it is not UTF-8.
pub(crate) fn quoted(text: &[u8]) -> String {
    match str::from_utf8(text) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", text.escape_ascii()),
    }
}

/// The start of a line of printable `text`.
pub(crate) fn excerpt(mut text: String) -> String {
    if let Some((cut, _)) = text.char_indices().nth(60) {
        text.replace_range(cut.., "…");
    }
    text
}

/// A machine's inputs or outputs in a line, with commas too if one of them is several words.
pub(crate) fn spaced(words: &[impl Borrow<str>]) -> String {
    words.join(if words.iter().any(|word| word.borrow().contains(' ')) { ", " } else { " " })
}

/// Such as `1 state` or `2 states`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
