//! Parses the definition's literals and patterns.

use lexgen_automata::groups::{Closer, Groups};
use lexgen_automata::{Case, Parser, Pattern, PatternError, PatternErrorKind, Regex, Rule, Unit};

use crate::attr::Text;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::wording::suggestion;

const BYTES_ADVICE: &str = "to lex bytes, write `#[lexer(utf8 = false)]`";

/// Parses patterns, and reports each mistake once, where it was made.
pub(super) struct Reader<'r> {
    pub(super) definition: &'r Definition<'r>,
    parser: &'r mut Parser,
    pub(super) errors: &'r mut Errors,
    /// The subpatterns in the cycles reported so far.
    cyclic: Vec<String>,
    /// Whether a limit on size has been passed. Every later pattern might pass it again, slowly.
    exhausted: bool,
}

impl<'r> Reader<'r> {
    pub(super) fn new(
        definition: &'r Definition,
        parser: &'r mut Parser,
        errors: &'r mut Errors,
    ) -> Self {
        for (name, text) in &definition.options.subpatterns {
            parser.define(&name.to_string(), pattern(&text.pattern(), text, Case::Exact));
        }
        let mut reader = Self { definition, parser, errors, cyclic: Vec::new(), exhausted: false };
        for (name, text) in &definition.options.subpatterns {
            reader.regex(text, Case::Exact, &|| format!("the subpattern `{name}`"));
        }
        reader
    }

    /// The rule of `origin`, all but its priority and action.
    pub(super) fn rule(&mut self, origin: &RuleDefinition) -> Option<Rule> {
        let written = &origin.written;
        let (case, name) = (written.case.unwrap_or_default(), || origin.name());
        let regex = if origin.is_token() {
            self.literal(origin, case)
        } else {
            self.regex(&written.text, case, &name)
        };
        let and = self.regexes(&written.and, case, &name);
        let not = self.regexes(&written.not, case, &name);
        let mut rule = Rule::new(regex?);
        (rule.and, rule.not, rule.literal) = (and?, not?, origin.is_token());
        rule.modes.clone_from(&origin.starts);
        rule.conditional = origin.is_conditional() && written.priority.is_none();
        Some(rule)
    }

    /// The named groups of the pattern of `origin`.
    pub(super) fn groups(&mut self, origin: &RuleDefinition) -> Option<Groups> {
        if origin.is_token() {
            return Some(Groups::none(self.definition.unit()));
        }
        let (text, case) = (&origin.written.text, origin.written.case.unwrap_or_default());
        self.parse(text, case, &|| origin.name(), |parser, pattern| Groups::new(parser, pattern))
    }

    /// The delimiter `text` of `origin`, which messages call `what`.
    pub(super) fn delimiter(
        &mut self,
        origin: &RuleDefinition,
        text: &Text,
        what: &str,
    ) -> Option<Closer> {
        let owner = || format!("the {what} of {}", origin.name());
        self.parse(text, origin.written.case.unwrap_or_default(), &owner, Closer::new)
    }

    /// Whether the pattern `text` holds a `\k`.
    pub(super) fn refers(&mut self, text: &Text) -> bool {
        let source = text.pattern();
        let parsed = source
            .contains(r"\k<")
            .then(|| Closer::new(self.parser, pattern(&source, text, Case::Exact)));
        // Only a subpattern could hide one, and no subpattern has any.
        parsed.is_some_and(|parsed| !matches!(parsed, Ok(Closer::Plain(_))))
    }

    /// The pattern of `origin`, which may hold `\k`.
    pub(super) fn pattern_with_references(&mut self, origin: &RuleDefinition) -> Option<Closer> {
        let written = &origin.written;
        self.parse(&written.text, written.case.unwrap_or_default(), &|| origin.name(), Closer::new)
    }

    /// Runs `read` on what has its mistakes reported elsewhere.
    pub(super) fn quietly<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let errors = std::mem::take(self.errors);
        let value = read(self);
        *self.errors = errors;
        value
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
        self.parse(text, case, owner, Parser::parse)
    }

    /// Reads on past a mistake, to report the others.
    fn regexes(
        &mut self,
        texts: &[Text],
        case: Case,
        owner: &dyn Fn() -> String,
    ) -> Option<Vec<Regex>> {
        let mut regexes = Vec::new();
        for text in texts {
            if let Some(regex) = self.regex(text, case, owner) {
                regexes.push(regex);
            }
        }
        (regexes.len() == texts.len()).then_some(regexes)
    }

    fn parse<T>(
        &mut self,
        text: &Text,
        case: Case,
        owner: &dyn Fn() -> String,
        parse: fn(&mut Parser, Pattern) -> Result<T, PatternError>,
    ) -> Option<T> {
        if self.exhausted {
            return None;
        }
        let error = match parse(self.parser, pattern(&text.pattern(), text, case)) {
            Ok(tree) => return Some(tree),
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

fn pattern<'p>(source: &'p str, text: &Text, case: Case) -> Pattern<'p> {
    let mut pattern = Pattern::from(source);
    (pattern.case, pattern.unicode) = (case, text.unicode);
    pattern
}
