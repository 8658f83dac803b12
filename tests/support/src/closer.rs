//! What `until` means: the closer with its references written out, tried at each place in turn.

use crate::matcher::Matcher;
use crate::text::Text;
use crate::{Grammar, Pattern, Rule, Until, syntax};

/// The closer of one lexeme.
pub(crate) struct Closer {
    matcher: Matcher,
    /// What opens a further level.
    opener: Option<Matcher>,
    escape: Option<Matcher>,
}

impl Closer {
    /// The closer of `rule`, which has matched `opener`. `None` if it has no `until`.
    pub(crate) fn new(rule: &Rule, opener: &[u8], grammar: &Grammar) -> Option<Self> {
        let Until { closer, nested, escape, margins: (before, after) } = rule.until.as_ref()?;
        let group = opener.get(*before..opener.len().saturating_sub(*after)).unwrap_or_default();
        let matcher = |pattern: &str| {
            let pattern = with_reference(pattern, group);
            Matcher::new(&Rule { pattern, and: None, not: None, ..rule.clone() }, grammar)
        };
        let own = || Matcher::new(rule, grammar);
        Some(Self {
            // A lazy repeat makes the matcher choose as the regex crate does.
            matcher: matcher(&format!("(?:)??(?:{closer})")),
            opener: nested.as_ref().map(|pattern| pattern.as_deref().map_or_else(own, matcher)),
            escape: escape.as_deref().map(matcher),
        })
    }

    /// Where the lexeme ends, if its opener ends at `at` and it has a closer. Notes in `text` if more
    /// could change that.
    pub(crate) fn end(&self, text: &Text, mut at: usize) -> Option<usize> {
        let mut open = 1;
        while open > 0 {
            if at == text.bytes.len() {
                text.end_mattered.set(true);
            }
            let end = |matcher: Option<&Matcher>| match_at(matcher?, text, at);
            (at, open) = if let Some(end) = end(self.escape.as_ref()) {
                (end, open)
            } else if let Some(end) = end(Some(&self.matcher)) {
                (end, open - 1)
            } else if let Some(end) = end(self.opener.as_ref()) {
                (end, open + 1)
            } else {
                (text.symbol(at)?.1, open)
            };
        }
        Some(at)
    }

    /// The closer's own matcher, and then those of the other things that the search looks for.
    pub(crate) fn matchers(&self) -> impl Iterator<Item = &Matcher> {
        [&self.matcher].into_iter().chain(&self.opener).chain(&self.escape)
    }
}

/// `pattern` with `text` in place of each `\k<g>`, which ignores the case of ASCII letters only.
pub(crate) fn with_reference(pattern: &str, text: &[u8]) -> Pattern {
    let spell = |run: &[u8]| {
        format!("(?{}:{})", if run.is_ascii() { "" } else { "-i" }, syntax::escape(run))
    };
    let text: String = text.chunk_by(|a, b| a.is_ascii() == b.is_ascii()).map(spell).collect();
    Pattern::Regex(pattern.replace(r"\k<g>", &format!("(?:{text})")))
}

fn match_at(matcher: &Matcher, text: &Text, at: usize) -> Option<usize> {
    let mut last = None;
    matcher.scan(text, at, |end, state, matches| {
        last = if matches { Some(end) } else { last };
        if end == text.bytes.len() && matcher.can_grow(state) {
            text.end_mattered.set(true);
        }
    });
    last
}
