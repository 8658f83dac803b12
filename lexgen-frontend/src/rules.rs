//! Turns the definition's patterns into the automata library's rules.

use lexgen_automata::{
    Automata, Case, Parser, Pattern, PatternErrorKind, Regex, Rule, RuleId, TooLarge, Unit, compile,
};

use crate::actions::{ActionId, Actions};
use crate::attr::Text;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::too_large;
use crate::wording::suggestion;

const BYTES_ADVICE: &str = "to lex bytes, write `#[lexer(utf8 = false)]`";

/// The rules that have no mistake.
pub struct Rules<'d> {
    /// What they come from.
    pub definition: &'d Definition<'d>,
    /// The rules, by their ids.
    pub list: Vec<Rule>,
    origins: Vec<(&'d RuleDefinition<'d>, ActionId)>,
}

impl<'d> Rules<'d> {
    pub(crate) fn new(
        definition: &'d Definition,
        parser: &mut Parser,
        actions: &Actions,
        errors: &mut Errors,
    ) -> Self {
        let mut reader = Reader::new(definition, parser, errors);
        let mut rules = Self { definition, list: Vec::new(), origins: Vec::new() };
        for (index, origin) in definition.rules.iter().enumerate() {
            if let Some(mut rule) = reader.rule(origin).filter(|_| !origin.written.broken) {
                let action = actions.of_rule(index);
                rule.action = Some(action.0 as usize);
                rules.list.push(rule);
                rules.origins.push((origin, action));
            }
        }
        rules
    }

    /// The id of each rule.
    pub fn ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.list.len()).map(RuleId::new)
    }

    /// Where `rule` was written.
    pub fn origin(&self, rule: RuleId) -> &'d RuleDefinition<'d> {
        self.origins[rule.index()].0
    }

    /// What is done with a lexeme of `rule`.
    pub fn action(&self, rule: RuleId) -> ActionId {
        self.origins[rule.index()].1
    }

    pub(crate) fn compile(&self, errors: &mut Errors) -> Option<Automata> {
        let compiled = compile(self.definition.unit(), &self.list, self.definition.limits());
        let report = |error: &TooLarge| {
            too_large::report(
                error,
                error.rule.map(|rule| self.origin(rule)),
                self.definition,
                errors,
            );
        };
        compiled.inspect_err(report).ok()
    }
}

/// Parses patterns, and reports each mistake once, where it was made.
struct Reader<'r> {
    definition: &'r Definition<'r>,
    parser: &'r mut Parser,
    errors: &'r mut Errors,
    /// The subpatterns in the cycles reported so far.
    cyclic: Vec<String>,
    /// Whether a limit on size has been passed. Every later pattern might pass it again, slowly.
    exhausted: bool,
}

impl<'r> Reader<'r> {
    fn new(definition: &'r Definition, parser: &'r mut Parser, errors: &'r mut Errors) -> Self {
        for (name, text) in &definition.options.subpatterns {
            parser.define(&name.to_string(), pattern(&text.pattern(), text, Case::Exact));
        }
        let mut reader = Self { definition, parser, errors, cyclic: Vec::new(), exhausted: false };
        for (name, text) in &definition.options.subpatterns {
            reader.regex(text, Case::Exact, &|| format!("the subpattern `{name}`"));
        }
        reader
    }

    fn rule(&mut self, origin: &RuleDefinition) -> Option<Rule> {
        let written = &origin.written;
        let (case, name) = (written.case.unwrap_or_default(), || origin.name());
        let regex = if origin.is_token() {
            self.literal(origin, case)
        } else {
            self.regex(&written.text, case, &name)
        };
        let [and, not] = [&written.and, &written.not].map(|texts| {
            let regexes: Vec<Option<Regex>> =
                texts.iter().map(|text| self.regex(text, case, &name)).collect();
            regexes.into_iter().collect::<Option<Vec<Regex>>>()
        });
        let mut rule = Rule::new(regex?);
        (rule.and, rule.not, rule.literal) = (and?, not?, origin.is_token());

        let shortest = self.shortest_len(&rule, origin)?;
        if shortest == Some(0) && !written.broken {
            let advice = if origin.is_token() {
                "give it some text"
            } else if !takes_text(&rule.regex) {
                "an assertion or lookahead takes no text, so join it to some that the rule takes"
            } else if written.text.bytes.contains(&b'*') {
                "make it take at least one character, as with `+` in place of `*`"
            } else {
                "make it take at least one character, with no empty alternative and not all optional"
            };
            let message = format!(
                "{} can match the empty string, so the lexer would never move on; {advice}",
                name()
            );
            self.errors.at(written.text.span, message);
            return None;
        }
        rule.priority = written.priority.unwrap_or(shortest.unwrap_or(0).saturating_mul(2));
        rule.modes.clone_from(&origin.modes);
        Some(rule)
    }

    /// The number of characters in the rule's shortest match, if it has a match; `None` on a blow-up.
    fn shortest_len(&mut self, rule: &Rule, origin: &RuleDefinition) -> Option<Option<usize>> {
        if rule.and.is_empty() && rule.not.is_empty() {
            return Some(rule.regex.shortest_len());
        }
        // Only the automaton knows what is left after `and` and `not`.
        let alone =
            compile(self.definition.unit(), std::slice::from_ref(rule), self.definition.limits());
        let alone = alone.inspect_err(|error| {
            too_large::report(error, Some(origin), self.definition, self.errors)
        });
        self.exhausted |= alone.is_err();
        let characters = |lexeme: &[u8]| {
            std::str::from_utf8(lexeme).map_or(lexeme.len(), |text| text.chars().count())
        };
        Some(alone.ok()?.contest.shortest_lexeme(RuleId::new(0)).map(characters))
    }

    fn literal(&mut self, origin: &RuleDefinition, case: Case) -> Option<Regex> {
        let text = &origin.written.text;
        // A byte string has no letters beyond ASCII.
        let case = if case == Case::Ignored && !text.unicode { Case::AsciiIgnored } else { case };
        match self.parser.literal(&text.bytes, case) {
            Ok(regex) => return Some(regex),
            Err(PatternErrorKind::InvalidUtf8) => {
                self.errors.at(
                    text.span,
                    format!("{} matches invalid UTF-8; {BYTES_ADVICE}", origin.name()),
                );
            }
            Err(kind) if !std::mem::replace(&mut self.exhausted, true) => {
                self.errors.at(text.span, kind)
            }
            Err(_) => {}
        }
        None
    }

    fn regex(&mut self, text: &Text, case: Case, owner: &dyn Fn() -> String) -> Option<Regex> {
        if self.exhausted {
            return None;
        }
        let error = match self.parser.parse(pattern(&text.pattern(), text, case)) {
            Ok(regex) => return Some(regex),
            Err(error) => error,
        };
        let advice = match &error.kind {
            PatternErrorKind::BrokenSubpattern(_) => return None,
            PatternErrorKind::SubpatternCycle(names) if self.cyclic.contains(&names[0]) => {
                return None;
            }
            PatternErrorKind::SubpatternCycle(names) => {
                self.cyclic.extend_from_slice(names);
                None
            }
            PatternErrorKind::UnknownSubpattern(name) => Some(self.subpattern_advice(name)?),
            PatternErrorKind::InvalidUtf8 if self.definition.unit() == Unit::Char => {
                Some(BYTES_ADVICE.to_owned())
            }
            PatternErrorKind::TooLarge | PatternErrorKind::TooDeep => {
                self.exhausted = true;
                None
            }
            _ => None,
        };
        let advice = advice.map(|advice| format!("\n{advice}")).unwrap_or_default();
        self.errors.at(text.span, format!("in the pattern of {}: {error}{advice}", owner()));
        None
    }

    /// What to do about an unknown subpattern, unless it may be the one in a broken option.
    fn subpattern_advice(&self, name: &str) -> Option<String> {
        let known: Vec<String> =
            self.definition.options.subpatterns.iter().map(|(name, _)| name.to_string()).collect();
        let known: Vec<&str> = known.iter().map(String::as_str).collect();
        match known[..] {
            _ if self.definition.options.broken => None,
            [] => Some(format!("define it with `#[lexer(subpattern {name} = \"..\")]`")),
            _ => Some(suggestion(name, &known)),
        }
    }
}

fn takes_text(regex: &Regex) -> bool {
    match regex {
        Regex::Set(_) => true,
        Regex::Lookahead { .. } => false,
        _ => regex.children().iter().any(takes_text),
    }
}

fn pattern<'p>(source: &'p str, text: &Text, case: Case) -> Pattern<'p> {
    let mut pattern = Pattern::from(source);
    (pattern.case, pattern.unicode) = (case, text.unicode);
    pattern
}
