//! A lexer's definition, as plain data.

/// What a `#[derive(Lexer)]` enum says.
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    /// Whether the input is `[u8]` and not `str`.
    pub bytes: bool,
    /// How many pushes the mode stack holds, unless it is the default.
    pub mode_depth: Option<usize>,
    /// The modes that carry the text of a group `g`.
    pub carrying: Vec<usize>,
    /// How many bytes they may carry, unless it is the default.
    pub mode_text: Option<usize>,
    /// Its `layout`.
    pub layout: Option<Layout>,
    /// The modes and the case in its `default`. The rules hold theirs anyway, and so only the way
    /// that they are written depends on it.
    pub default: Option<(Vec<usize>, Case)>,
    /// Whether it says `recover`.
    pub recover: bool,
    /// Regular definitions, by name. Each may use those before it.
    pub subpatterns: Vec<(String, String)>,
    /// The tokens, patterns and skips.
    pub rules: Vec<Rule>,
}

impl Grammar {
    /// A grammar over `str` with these rules.
    pub fn new(rules: impl IntoIterator<Item = Rule>) -> Self {
        Self { rules: rules.into_iter().collect(), ..Self::default() }
    }

    /// The number of modes.
    pub fn mode_count(&self) -> usize {
        self.rules.iter().flat_map(|rule| &rule.modes).max().map_or(1, |last| last + 1)
    }

    /// The variant of `rule`, which is named after the first rule that it holds.
    pub fn variant(&self, rule: usize) -> usize {
        let is_stacked = |rule: &Rule| rule.action == Action::Stacked;
        let first = self.rules.iter().position(is_stacked);
        let stacked = first.filter(|_| is_stacked(&self.rules[rule]));
        self.rules[rule].joins.or(stacked).unwrap_or(rule)
    }

    /// Whether `rule` is written on a variant.
    pub fn has_variant(&self, rule: usize) -> bool {
        !self.rules[rule].action.is_skip() && self.rules[rule].action != Action::Invalid
    }

    /// Whether the lexemes of `rule` are trivia.
    pub fn is_trivia(&self, rule: usize) -> bool {
        let (action, variant) = (self.rules[rule].action, self.variant(rule));
        action.is_skip()
            || action == Action::CallSkip
            || self.rules[variant].trivia
            || self.layout.as_ref().is_some_and(|layout| layout.blank == Some(variant))
    }

    /// Whether a lexer remembers more than its modes.
    pub fn has_context(&self) -> bool {
        self.layout.is_some()
            || !self.carrying.is_empty()
            || self.rules.iter().any(Rule::is_conditional)
    }

    /// Every variant.
    pub fn variants(&self) -> impl Iterator<Item = usize> {
        (0..self.rules.len()).filter(|&rule| self.variant(rule) == rule && self.has_variant(rule))
    }
}

/// The variants and options of a `layout`.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// The variant that ends a line.
    pub newline: usize,
    /// The one that opens a block.
    pub indent: usize,
    /// The one that closes a block.
    pub dedent: usize,
    /// The `blank` option.
    pub blank: Option<usize>,
    /// The `tab` option.
    pub tab: Option<usize>,
    /// The `depth` option.
    pub depth: Option<usize>,
}

/// One `#[token]`, `#[regex]` or `skip`, with its options.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What it matches.
    pub pattern: Pattern,
    /// Whether it goes by that, or is an `other` or the `end`.
    pub role: Role,
    /// The `ignore` option.
    pub case: Case,
    /// The `priority` option.
    pub priority: Option<usize>,
    /// The `and` option.
    pub and: Option<String>,
    /// The `not` option.
    pub not: Option<String>,
    /// The `until`, `nested` and `escape` options.
    pub until: Option<Until>,
    /// The `max_len` option.
    pub max_len: Option<usize>,
    /// The modes that it belongs to.
    pub modes: Vec<usize>,
    /// The changes in the `then` option.
    pub then: Vec<Then>,
    /// What becomes of its lexemes.
    pub action: Action,
    /// The variants in the `after` option, if there are any.
    pub after: Vec<usize>,
    /// Those in `not_after`.
    pub not_after: Vec<usize>,
    /// Whether the variant that is named after it says `trivia`.
    pub trivia: bool,
    /// The earlier rule on whose variant it is written.
    pub joins: Option<usize>,
    /// How many bytes of every match stand before and after the group `g`, if a mode is to carry that.
    pub margins: (usize, usize),
}

impl Rule {
    /// `#[token(literal)]`.
    pub fn token(literal: impl Into<Vec<u8>>) -> Self {
        Self::new(Pattern::Token(literal.into()))
    }

    /// `#[regex(pattern)]`.
    pub fn regex(pattern: impl Into<String>) -> Self {
        Self::new(Pattern::Regex(pattern.into()))
    }

    /// `skip pattern`.
    pub fn skip(pattern: impl Into<String>) -> Self {
        Self { action: Action::Skip, ..Self::regex(pattern) }
    }

    /// `#[lexer(other)]`.
    pub fn other() -> Self {
        Self { role: Role::Other, ..Self::regex("[a&&b]") }
    }

    /// `#[lexer(end)]`.
    pub fn end() -> Self {
        Self { role: Role::End, ..Self::other() }
    }

    /// `invalid(pattern, "its own message")`.
    pub fn invalid(pattern: impl Into<String>) -> Self {
        Self { action: Action::Invalid, ..Self::regex(pattern) }
    }

    /// A variant without rules.
    pub fn bare() -> Self {
        Self { role: Role::Bare, ..Self::other() }
    }

    /// Whether it has `after` or `not_after`.
    pub fn is_conditional(&self) -> bool {
        !self.after.is_empty() || !self.not_after.is_empty()
    }

    /// Its pattern, if that refers to the mode's text with `\k<g>`.
    pub fn referring(&self) -> Option<&str> {
        let Pattern::Regex(pattern) = &self.pattern else { return None };
        pattern.contains(r"\k<g>").then_some(pattern)
    }

    fn new(pattern: Pattern) -> Self {
        Self {
            pattern,
            role: Role::Pattern,
            case: Case::Exact,
            priority: None,
            and: None,
            not: None,
            until: None,
            max_len: None,
            modes: vec![0],
            then: Vec::new(),
            action: Action::Emit,
            after: Vec::new(),
            not_after: Vec::new(),
            trivia: false,
            joins: None,
            margins: (0, 0),
        }
    }
}

/// The closer of a rule.
#[derive(Clone, Debug)]
pub struct Until {
    /// Its pattern, in which `\k<g>` stands for the opener's one group, `(?<g>..)`.
    pub closer: String,
    /// The `nested` option, with its pattern if it has one.
    pub nested: Option<Option<String>>,
    /// The `escape` option.
    pub escape: Option<String>,
    /// How many bytes of every opener stand before that group, and how many after it.
    pub margins: (usize, usize),
}

/// How a rule finds its lexemes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// By its pattern. That of any other matches nothing.
    Pattern,
    /// As the text up to the next match.
    Other,
    /// As the end of the input.
    End,
    /// Not at all, so that only a layout gives its variant.
    Bare,
}

/// The text of a rule.
#[derive(Clone, Debug)]
pub enum Pattern {
    /// A literal.
    Token(Vec<u8>),
    /// A regular expression.
    Regex(String),
}

/// How letters match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// As written.
    Exact,
    /// `ignore(case)`.
    Ignored,
    /// `ignore(ascii_case)`. The oracle folds a class after negating it, so keep `[^a]` away.
    AsciiIgnored,
}

/// A change of mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Then {
    /// `push(mode)`.
    Push(usize),
    /// `switch(mode)`.
    Switch(usize),
    /// `pop`.
    Pop,
    /// `queue(mode)`.
    Queue(usize),
    /// `dequeue`.
    Dequeue,
}

/// What becomes of a lexeme. All but the first five stand for a callback.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// A unit variant.
    Emit,
    /// The one unit variant that all rules with this action share.
    Stacked,
    /// A variant that holds the lexeme.
    Slice,
    /// A `skip` option.
    Skip,
    /// An `invalid` option.
    Invalid,
    /// A variant whose callback is `skip`.
    CallSkip,
    /// This unit variant if the length is even, else its own.
    ChangeEven(usize),
    /// A variant that holds the lexeme's length in bytes.
    Measure,
    /// A token if its length is even, else an error.
    RejectOdd,
    /// A token if its length is even, else skipped.
    SkipOdd,
    /// A token, whose length is added to the extras.
    Count,
    /// A `skip` option whose callback adds the length to the extras.
    CountAndSkip,
    /// A token that takes in one more byte, if an ASCII one follows.
    Bump,
}

impl Action {
    /// Whether the rule is written as a `skip` option, and so has no variant.
    pub fn is_skip(self) -> bool {
        matches!(self, Self::Skip | Self::CountAndSkip)
    }
}
