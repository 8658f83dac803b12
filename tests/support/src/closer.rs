//! What `until` means: the closer with its references written out, tried at each place in turn.

use crate::matcher::Matcher;
use crate::text::Text;
use crate::{Grammar, Pattern, Rule, Until, syntax};

/// The closer of one lexeme.
pub(crate) struct Closer<'m> {
    matcher: Matcher,
    /// What opens a further level.
    opener: Option<&'m Matcher>,
}

impl<'m> Closer<'m> {
    /// The closer of `rule`, whose `matcher` has matched `opener`. `None` if it has no `until`.
    pub(crate) fn new(
        rule: &Rule,
        matcher: &'m Matcher,
        opener: &[u8],
        grammar: &Grammar,
    ) -> Option<Self> {
        let Until { closer, nested, margins: (before, after) } = rule.until.as_ref()?;
        let group = opener.get(*before..opener.len().saturating_sub(*after)).unwrap_or_default();
        // A reference ignores the case of ASCII letters only.
        let spell = |run: &[u8]| {
            format!("(?{}:{})", if run.is_ascii() { "" } else { "-i" }, syntax::escape(run))
        };
        let group: String =
            group.chunk_by(|a, b| a.is_ascii() == b.is_ascii()).map(spell).collect();
        let written = closer.replace(r"\k<g>", &format!("(?:{group})"));
        // A lazy repeat makes the matcher choose as the regex crate does.
        let pattern = Pattern::Regex(format!("(?:)??(?:{written})"));
        let closer = Rule { pattern, and: None, not: None, ..rule.clone() };
        Some(Self { matcher: Matcher::new(&closer, grammar), opener: nested.then_some(matcher) })
    }

    /// Where the lexeme ends, if its opener ends at `at` and it has a closer. Notes in `text` if more
    /// could change that.
    pub(crate) fn end(&self, text: &Text, mut at: usize) -> Option<usize> {
        let mut open = 1;
        while open > 0 {
            let Some((_, next)) = text.symbol(at) else {
                text.end_mattered.set(true);
                return None;
            };
            (at, open) = match match_at(&self.matcher, text, at) {
                Some(end) => (end, open - 1),
                None => (self.opener.and_then(|opener| match_at(opener, text, at)))
                    .map_or((next, open), |end| (end, open + 1)),
            };
        }
        Some(at)
    }

    pub(crate) fn matcher(&self) -> &Matcher {
        &self.matcher
    }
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
