//! A lexer's rules, and their order of precedence.

use crate::{ModeId, Regex};

/// One rule of a lexer.
///
/// ```
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile};
///
/// let mut parser = Parser::new(Unit::Char);
/// let mut name = Rule::new(parser.parse("[a-z]+".into())?);
/// name.not.push(parser.parse("if|else".into())?);
///
/// let dfa = compile(Unit::Char, &[name], Limits::default())?.minimal;
/// assert!(dfa.accepts(b"iffy") && !dfa.accepts(b"if"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rule {
    /// What the rule matches. If it holds a lazy repeat, the rule matches what a backtracking
    /// engine would.
    pub regex: Regex,
    /// Expressions that must each match the whole lexeme too.
    pub and: Vec<Regex>,
    /// Expressions of which none may match the whole lexeme.
    pub not: Vec<Regex>,
    /// Among matches of one length, the highest priority wins.
    pub priority: usize,
    /// Whether the rule was written as a literal, which beats a pattern of the same priority.
    pub literal: bool,
    /// Whether it beats, at any priority, each rule without this, as a rule with `after` does.
    #[doc(hidden)]
    pub conditional: bool,
    /// The modes in which the rule applies.
    pub modes: Vec<ModeId>,
    /// Rules with the same action act alike, so it does not matter which of them wins.
    pub action: Option<usize>,
}

impl Rule {
    /// A rule of the first mode, whose priority is twice the length of its shortest match.
    pub fn new(regex: Regex) -> Self {
        Self {
            priority: regex.shortest_len().unwrap_or(0).saturating_mul(2),
            regex,
            and: Vec::new(),
            not: Vec::new(),
            literal: false,
            conditional: false,
            modes: vec![ModeId::new(0)],
            action: None,
        }
    }

    /// Whether this rule beats `other` when both match the same lexeme.
    pub fn outranks(&self, other: &Self) -> bool {
        self.precedence().rank > other.precedence().rank
    }

    /// Whether the rule has `and` or `not`.
    #[doc(hidden)]
    pub fn is_combined(&self) -> bool {
        !(self.and.is_empty() && self.not.is_empty())
    }

    pub(crate) fn precedence(&self) -> Precedence {
        Precedence { rank: (self.conditional, self.priority, self.literal), action: self.action }
    }

    /// The number of symbols and conditions that the rule spells out beyond its repeats.
    pub(crate) fn spelled(&self) -> usize {
        self.sum(Regex::spelled)
    }

    /// The rule's own expression, those of `and`, and those of `not`.
    pub(crate) fn regexes(&self) -> Vec<&Regex> {
        let mut regexes = vec![&self.regex];
        regexes.extend(&self.and);
        regexes.extend(&self.not);
        regexes
    }

    /// Whether `test` holds for any node of any of its expressions.
    pub(crate) fn any(&self, test: &dyn Fn(&Regex) -> bool) -> bool {
        self.regexes().iter().any(|regex| regex.any(test))
    }

    /// The sum of `measure` over its expressions, or the largest number.
    pub(crate) fn sum(&self, measure: fn(&Regex) -> usize) -> usize {
        let mut sum = 0_usize;
        for regex in self.regexes() {
            sum = sum.saturating_add(measure(regex));
        }
        sum
    }
}

/// What decides between rules that match the same lexeme.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Precedence {
    pub(crate) rank: (bool, usize, bool),
    action: Option<usize>,
}

impl Precedence {
    /// Whether it is of no account that this rule matches, once `other` does.
    pub(crate) fn yields_to(self, other: Self) -> bool {
        self.rank <= other.rank && !self.ties_with(other)
    }

    /// Whether nothing decides between two different rules, though it matters which wins.
    pub(crate) fn ties_with(self, other: Self) -> bool {
        self.rank == other.rank && (self.action.is_none() || self.action != other.action)
    }
}
