//! An opener that loses, since it competes by its own length and another rule reads on.
//!
//! That alone is no mistake: `begin` should lose to the name `beginning`, and `/*` to `/**`. So the
//! lexer is tried on a few ordinary lexemes of the rule, and only what takes those is blamed.

use lexgen_automata::groups::Delimiters;
use lexgen_automata::{Dfa, Match, ModeId, RuleId, Unit};

use crate::rules::Rules;
use crate::warning::{Warning, WarningKind};
use crate::wording::quoted;

/// The warning for `rule`, which has `delimiters`, if it loses in `dfa`.
pub(super) fn find<'d>(
    rules: &Rules<'d>,
    rule: RuleId,
    delimiters: &Delimiters,
    dfa: &Dfa,
) -> Option<Warning<'d>> {
    let (origin, closer) = (rules.origin(rule), delimiters.sample_closer());
    let (opener, (text, taken)) = delimiters.sample_openers().iter().find_map(|opener| {
        let loss = |&mode| Trial { rules, dfa, rule, mode, opener, closer: &closer }.loss();
        Some((opener.clone(), delimiters.opener.modes.iter().find_map(loss)?))
    })?;
    let (name, winner) = (origin.name(), rules.origin(taken.rule).name());
    let message = format!(
        "the opener {} of {name} competes by its own length, whatever `until` adds, so it loses: \
         in {}, {winner} takes {}\nkeep {winner} from there by adding `not = {:?}` to it",
        quoted(&opener),
        quoted(&text),
        quoted(&text[..taken.end]),
        exclusion(rules, rule, &opener),
    );
    let (kind, span) = (WarningKind::OpenerLoses, origin.written.text.span);
    Some(Warning { kind, span, message, variant: origin.variant })
}

/// Lexemes of `rule` that have the same delimiters, as they are read in one mode.
struct Trial<'t> {
    rules: &'t Rules<'t>,
    dfa: &'t Dfa,
    rule: RuleId,
    mode: ModeId,
    opener: &'t [u8],
    closer: &'t [u8],
}

impl Trial<'_> {
    /// A text that shows the loss, and what is matched there instead.
    fn loss(&self) -> Option<(Vec<u8>, Match)> {
        let (text, taken) = self.loss_of_any_body().or_else(|| self.loss_to_a_run())?;
        // The opener is only a guess, which its own conditions may refuse.
        let own = self.longest_match(&self.rules.minimal_dfa(&[self.rule])?, &text)?;
        (own.end < taken.end).then_some((text, taken))
    }

    /// As `--[[` loses to `--.*`, or `<!--` to `<[^>]*>`.
    fn loss_of_any_body(&self) -> Option<(Vec<u8>, Match)> {
        self.rival(b"a b", b"\n")?;
        self.rival(b" a b ", b"\n")?;
        // A rival that gives the same token for the same text is only a shortcut.
        [(&b" a\nb "[..], &b""[..]), (b" a b ", b""), (b" a b ", b" c\n")].iter().find_map(
            |(body, after)| {
                let (text, taken) = self.rival(body, after)?;
                let variant = |rule| self.rules.origin(rule).variant.map(|it| it.0);
                let is_alike = variant(taken.rule) == variant(self.rule);
                (!is_alike || taken.end != text.len() - after.len()).then_some((text, taken))
            },
        )
    }

    /// As `/*` loses to the operator `[*/+-]+` in `/** a */`. That rival knows nothing of the opener,
    /// and so matches without its last sign too. A line comment is often meant to yield, as to `-->`.
    fn loss_to_a_run(&self) -> Option<(Vec<u8>, Match)> {
        let (&last, start) = self.opener.split_last()?;
        if !last.is_ascii_punctuation() || self.closer.iter().all(u8::is_ascii_whitespace) {
            return None;
        }
        [b'a', last].into_iter().find_map(|first| {
            let (text, taken) = self.rival(&[first, b' '], b"")?;
            let shorter = [start, &text[self.opener.len()..taken.end]].concat();
            let found = self.longest_match(&self.rules.minimal_dfa(&[taken.rule])?, &shorter)?;
            let is_opener = self.rules.origin(taken.rule).written.until.is_some();
            (found.end == shorter.len() && !is_opener).then_some((text, taken))
        })
    }

    /// The lexeme with `body`, followed by `after`, if another rule takes more of it than the opener.
    fn rival(&self, body: &[u8], after: &[u8]) -> Option<(Vec<u8>, Match)> {
        let text = [self.opener, body, self.closer, after].concat();
        let taken = self.longest_match(self.dfa, &text)?;
        (taken.rule != self.rule && taken.end > self.opener.len()).then_some((text, taken))
    }

    fn longest_match(&self, dfa: &Dfa, text: &[u8]) -> Option<Match> {
        dfa.longest_match(*dfa.starts().get(self.mode.index())?, text, 0)
    }
}

/// A pattern for all that begins with an opener of `rule`, such as `sample`.
fn exclusion(rules: &Rules, rule: RuleId, sample: &[u8]) -> String {
    let (origin, pattern) = (rules.origin(rule), rules.origin(rule).written.text.pattern());
    let mut opener = String::new();
    // A lookahead cannot stand before more text.
    if origin.is_token() || ["(?=", "(?!"].iter().any(|it| pattern.contains(it)) {
        for chunk in sample.utf8_chunks() {
            for c in chunk.valid().chars() {
                opener.extend(r"\.+*?()|[]{}^$".contains(c).then_some('\\'));
                opener.push(c);
            }
            opener.extend(chunk.invalid().iter().map(|byte| format!(r"(?-u:\x{byte:02X})")));
        }
    } else {
        opener = if pattern.contains('|') { format!("(?:{pattern})") } else { pattern };
    }
    let flags = if origin.written.case.is_some() { "(?i)" } else { "" };
    let rest = if rules.definition.unit() == Unit::Byte { "(?s-u).*" } else { "(?s).*" };
    format!("{flags}{opener}{rest}")
}
