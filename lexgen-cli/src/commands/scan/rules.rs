//! The rules on the command line, checked as the derive checks an enum's.

use std::collections::BTreeSet;

use lexgen_automata::analysis::to_regex;
use lexgen_automata::{Contest, Dfa, Limits, Regex, Rule, RuleId, SymbolSet, Unit, compile};

use super::why::Entrant;
use crate::error::{Error, Result, RuleError};
use crate::input::{Named, Settings, Source};
use crate::print::{complain, excerpt, printable, quoted};
use crate::stages::{Origin, Subject};

#[derive(clap::Args)]
#[group(conflicts_with = "EnumArguments")]
pub(crate) struct RuleArguments {
    /// A rule, as `#[regex]` makes one; several may share a name
    #[arg(short, long, value_name = "NAME=PATTERN")]
    rule: Vec<Named<String>>,
    /// A rule that matches TEXT as written, as `#[token]` makes one
    #[arg(short, long, value_name = "NAME=TEXT")]
    token: Vec<Named<String>>,
    /// A pattern whose matches are dropped
    #[arg(short, long, value_name = "PATTERN", allow_hyphen_values = true)]
    skip: Vec<String>,
    /// The priority of the rules called NAME
    #[arg(short, long, value_name = "NAME=N")]
    priority: Vec<Named<usize>>,
}

/// How a rule was written.
#[derive(Clone, Copy)]
enum Written<'a> {
    Token(&'a Named<String>),
    Pattern(&'a Named<String>),
    Skip(&'a str),
}

impl<'a> Written<'a> {
    fn name(self) -> Option<&'a str> {
        match self {
            Self::Token(named) | Self::Pattern(named) => Some(&named.name),
            Self::Skip(_) => None,
        }
    }

    /// What messages call the rule.
    fn title(self) -> String {
        match self {
            Self::Token(named) | Self::Pattern(named) => format!("`{}`", printable(&named.name)),
            Self::Skip(pattern) => format!("the skip `{}`", excerpt(printable(pattern))),
        }
    }

    fn rule(self, settings: &Settings) -> Result<Rule> {
        let mut rule = Rule::new(match self {
            Self::Token(named) => Regex::Concat(
                named.value.chars().map(|c| Regex::Set(SymbolSet::single(c.into()))).collect(),
            ),
            Self::Pattern(named) => regex(&named.value, settings)?,
            Self::Skip(pattern) => regex(pattern, settings)?,
        });
        if rule.regex.shortest_len() == Some(0) {
            return Err(RuleError::MatchesEmpty.into());
        }
        rule.literal = matches!(self, Self::Token(_));
        Ok(rule)
    }
}

/// A rule is a syntax tree, so a table is turned into one.
fn regex(argument: &str, settings: &Settings) -> Result<Regex> {
    let limits = settings.limits();
    match settings.source(argument)? {
        Source::Pattern(regex) => Ok(regex),
        table => Ok(to_regex(&Subject::new(table, limits)?.minimal()?, limits)?),
    }
}

pub(crate) struct Rules<'a> {
    list: Vec<Rule>,
    written: Vec<Written<'a>>,
    limits: Limits,
}

impl<'a> Rules<'a> {
    pub(crate) fn new(arguments: &'a RuleArguments, settings: &Settings) -> Result<Self> {
        let RuleArguments { rule, token, skip, priority } = arguments;
        let written: Vec<Written> = (token.iter().map(Written::Token))
            .chain(rule.iter().map(Written::Pattern))
            .chain(skip.iter().map(|pattern| Written::Skip(pattern)))
            .collect();
        let first_called = |name| written.iter().position(|rule| rule.name() == name);
        if let Some(unknown) = priority.iter().find(|it| first_called(Some(&it.name)).is_none()) {
            return Err(RuleError::UnknownName(printable(&unknown.name)).into());
        }

        let mut list = Vec::new();
        for origin in &written {
            let mut rule = origin.rule(settings).map_err(|error| error.within(origin.title()))?;
            let given = priority.iter().rfind(|given| Some(&*given.name) == origin.name());
            rule.priority = given.map_or(rule.priority, |given| given.value);
            // Rules of one name act alike, and so do all skips.
            rule.action = first_called(origin.name());
            list.push(rule);
        }
        Ok(Self { list, written, limits: settings.limits() })
    }

    /// The lexer's minimal DFA. A tie is an error, and a rule that never wins gets a warning.
    pub(super) fn compile(&self) -> Result<Dfa> {
        let automata =
            compile(Unit::Char, &self.list, self.limits).map_err(|error| match error.rule {
                Some(rule) => Error::from(error).within(self.title(rule)),
                None => error.into(),
            })?;
        if let Some(tie) = automata.contest.overlaps().find(|overlap| overlap.tie) {
            return Err(Error::from(RuleError::Tie {
                first: self.title(tie.winner),
                second: self.title(tie.loser),
                lexeme: excerpt(quoted(&tie.lexeme)),
                priority: self.rule(tie.winner).priority,
            }));
        }
        self.warn_of_shadows(&automata.contest);
        Ok(automata.minimal)
    }

    /// The lexer's automaton, once it has passed the checks of [`compile`](Self::compile).
    pub(crate) fn subject(&self) -> Result<Subject> {
        self.compile()?;
        let origin = Origin::Lexer { modes: Vec::new() };
        let outputs = self.written.iter().map(|it| it.name().unwrap_or("(skip)").into()).collect();
        Ok(Subject { outputs, ..Subject::of_rules(origin, Unit::Char, &self.list, self.limits)? })
    }

    /// Each rule, after its name and how it was written.
    pub(crate) fn all(&self) -> impl Iterator<Item = (String, String, &Rule)> {
        (0..self.list.len())
            .map(RuleId::new)
            .map(|id| (self.name(id), self.text(id), self.rule(id)))
    }

    pub(super) fn entrants(&self) -> Result<Vec<Entrant>> {
        let entrant =
            |id| Entrant::new(self.name(id), self.text(id), self.rule(id), Unit::Char, self.limits);
        (0..self.list.len()).map(RuleId::new).map(entrant).collect()
    }

    fn warn_of_shadows(&self, contest: &Contest) {
        for rule in (0..self.list.len()).map(RuleId::new) {
            let Some(winners) = contest.shadowed_by(rule) else { continue };
            let winners: BTreeSet<String> = winners.iter().map(|&it| self.title(it)).collect();
            let reason = match Vec::from_iter(winners).join(" or ") {
                names if names.is_empty() => "no text matches it".into(),
                names => format!("all that it matches goes to {names}"),
            };
            complain(format_args!("warning: {} can never win: {reason}", self.title(rule)));
        }
    }

    fn rule(&self, rule: RuleId) -> &Rule {
        &self.list[rule.index()]
    }

    /// The name of each rule but the skips, which come after them.
    pub(super) fn token_names(&self) -> Vec<&str> {
        self.written.iter().filter_map(|rule| rule.name()).collect()
    }

    /// The first rule that acts as `rule` does.
    pub(super) fn first_alike(&self, rule: RuleId) -> RuleId {
        self.rule(rule).action.map_or(rule, RuleId::new)
    }

    pub(super) fn is_skip(&self, rule: RuleId) -> bool {
        self.written[rule.index()].name().is_none()
    }

    /// What the output calls a lexeme of `rule`.
    pub(super) fn name(&self, rule: RuleId) -> String {
        self.written[rule.index()].name().map_or("(skip)".into(), printable)
    }

    /// The rule as it was written, cut short.
    fn text(&self, rule: RuleId) -> String {
        excerpt(match self.written[rule.index()] {
            Written::Token(named) => quoted(named.value.as_bytes()),
            Written::Pattern(named) => format!("/{}/", printable(&named.value)),
            Written::Skip(pattern) => format!("/{}/", printable(pattern)),
        })
    }

    fn title(&self, rule: RuleId) -> String {
        self.written[rule.index()].title()
    }
}
