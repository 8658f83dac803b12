//! Delimiters that have a search, but hardly find what their author means.

use super::branches::{self, Piece};
use super::delimiters::{Delimiter, Delimiters};
use super::sample::samples;
use super::shape;
use crate::groups::closer::Closer;
use crate::{Dfa, Limits, Look, Regex, Rule, SymbolSet, compile};

/// What seems wrong with a delimiter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// It asks for the start of the input, which lies before the opener.
    StartOfInput,
    /// It asks for the end of the input, and then for more text.
    TextAfterEnd,
    /// It matches only at the end of the input.
    OnlyAtEnd,
    /// The opener allows CRLF, but the closer's line must end in a bare LF.
    MissesCrlf,
    /// Where this group takes no part, the closer matches what it should not.
    AbsentGroup(String),
    /// An escape begins wherever the closer does.
    HiddenByEscape,
}

impl Delimiters<'_> {
    /// The gravest doubt about `delimiter`, if there is any.
    pub fn doubt(&self, delimiter: Delimiter, limits: Limits) -> Option<Doubt> {
        let pattern = self.pattern(delimiter)?;
        let regex = with_one_text(pattern);
        if regex.any(&|it| *it == Regex::Look(Look::text_start())) {
            Some(Doubt::StartOfInput)
        } else if has_text_after_end(&regex, false) {
            Some(Doubt::TextAfterEnd)
        } else if needs_end(&regex) {
            Some(Doubt::OnlyAtEnd)
        } else if delimiter != Delimiter::Closer {
            None
        } else if self.is_hidden_by_escape(&regex, limits) == Some(true) {
            Some(Doubt::HiddenByEscape)
        } else if let Some(name) = self.absent_group() {
            Some(Doubt::AbsentGroup(name))
        } else {
            let misses = allows_crlf(&self.opener.regex) && self.misses_crlf(&regex, limits)?;
            misses.then_some(Doubt::MissesCrlf)
        }
    }

    /// A group without which a branch matches blank lines, or matches in place of another group's.
    /// One that is merely empty then, as in `\$\k<tag>\$`, is as likely meant so.
    fn absent_group(&self) -> Option<String> {
        let all = branches::branches(self.closer).ok()?;
        all.iter().find_map(|branch| {
            let names = branches::references(branch);
            let is_rival = |other: &Vec<Piece>| {
                let theirs = branches::references(other);
                !theirs.is_empty() && theirs.iter().all(|name| !names.contains(name))
            };
            let has_text = |piece: &Piece| matches!(piece, Piece::Plain(it) if !can_be_blank(it));
            let misleads = all.iter().any(is_rival) || !branch.iter().any(has_text);
            let name = names.first().filter(|_| misleads)?;
            self.groups.written.can_leave_out(&names).then(|| (*name).to_owned())
        })
    }

    /// Whether some line that `closer` finds is lost once its line ends are CRLF.
    fn misses_crlf(&self, closer: &Regex, limits: Limits) -> Option<bool> {
        let dfa = self.dfa(closer, limits)?;
        let finds = |text: &str| {
            let mut places = text.char_indices();
            places.any(|(at, _)| dfa.longest_match(dfa.start(), text.as_bytes(), at).is_some())
        };
        Some(self.texts(closer).iter().any(|line| {
            let text = format!("\u{1}\n{}\n\u{1}", String::from_utf8_lossy(line));
            finds(&text) && !finds(&text.replace('\n', "\r\n"))
        }))
    }

    fn is_hidden_by_escape(&self, closer: &Regex, limits: Limits) -> Option<bool> {
        let dfa = self.dfa(&with_one_text(self.escape?), limits)?;
        let is_hidden = |text: &Vec<u8>| {
            [&b" "[..], b"a"]
                .iter()
                .all(|after| dfa.longest_match(dfa.start(), &[text, *after].concat(), 0).is_some())
        };
        let mut texts = self.texts(closer);
        texts.retain(|text| !text.is_empty());
        Some(!texts.is_empty() && texts.iter().all(is_hidden))
    }

    fn texts(&self, closer: &Regex) -> Vec<Vec<u8>> {
        samples(&shape::with_lookaheads_taken(closer), self.groups.lexers_unit)
    }

    fn dfa(&self, regex: &Regex, limits: Limits) -> Option<Dfa> {
        Some(compile(self.groups.lexers_unit, &[Rule::new(regex.clone())], limits).ok()?.minimal)
    }
}

/// `pattern` where each group holds the same letter.
fn with_one_text(pattern: &Closer) -> Regex {
    pattern.substitute(&mut |_, _| Regex::Set(SymbolSet::single(b'Q'.into())))
}

fn is_end(regex: &Regex) -> bool {
    *regex == Regex::Look(Look::text_end())
}

/// Whether text must come after some `\z` of `regex`. `is_followed` if it must after all of `regex`.
fn has_text_after_end(regex: &Regex, mut is_followed: bool) -> bool {
    match regex {
        Regex::Look(_) => is_followed && is_end(regex),
        Regex::Lookahead { body, .. } => has_text_after_end(body, false),
        Regex::Concat(parts) => parts.iter().rev().any(|part| {
            let found = has_text_after_end(part, is_followed);
            is_followed |= part.shortest_len() != Some(0);
            found
        }),
        _ => regex.children().iter().any(|part| has_text_after_end(part, is_followed)),
    }
}

fn needs_end(regex: &Regex) -> bool {
    match regex {
        Regex::Lookahead { negated: true, .. } | Regex::Repeat { min: 0, .. } => false,
        Regex::Alternation(parts) => parts.iter().all(needs_end),
        _ => is_end(regex) || regex.children().iter().any(needs_end),
    }
}

fn blanks() -> SymbolSet {
    SymbolSet::of_list(vec![(9, 10), (13, 13), (32, 32)])
}

/// Whether `regex` can match a text of blanks and line ends alone.
fn can_be_blank(regex: &Regex) -> bool {
    match regex {
        Regex::Set(set) => !set.within(&blanks()).is_empty(),
        Regex::Lookahead { negated: true, .. } | Regex::Repeat { min: 0, .. } => true,
        Regex::Alternation(parts) => parts.iter().any(can_be_blank),
        _ => regex.children().iter().all(can_be_blank),
    }
}

/// Whether `opener` provides for CRLF, as by `\r?\n`, `\s*\n` or `(?mR)$`. A `.*` that happens to
/// take a CR does not.
fn allows_crlf(opener: &Regex) -> bool {
    let names_it = |regex: &Regex| match regex {
        Regex::Set(set) => set.contains(13) && set.without(&blanks()).is_empty(),
        _ => *regex == Regex::Look(Look::crlf_line_end()),
    };
    let is_space = |regex: &Regex| matches!(regex, Regex::Set(set) if set.contains(13) && !set.contains(b'~'.into()));
    let is_line_end = |regex: &Regex| {
        *regex == Regex::Set(SymbolSet::single(10)) || *regex == Regex::Look(Look::line_end())
    };
    opener.any(&names_it)
        || matches!(&shape::factors(opener)[..], [.., space, end] if space.any(&is_space) && is_line_end(end))
}
