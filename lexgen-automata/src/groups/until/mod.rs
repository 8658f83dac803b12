//! Plans the search for the closer of an `until`, and refuses those that could take more than linear
//! time.
//!
//! A closer is written out as *branches*, each a row of [`Part`]s. `(?m)^\s*\k<tag>$|EOF` gives
//! `[LineStart, Automaton, Reference, LineEnd]` and `[Literal]`. At each place the runtime tries the
//! branches in order, and never goes back into a part. `linear.rs` checks that it need not. An
//! `escape` and a `nested` opener are written out in the same way.

mod anchored;
mod branches;
mod delimiters;
mod doubt;
mod error;
mod linear;
mod part;
mod prefilter;
mod sample;
mod shape;

pub use self::anchored::Anchored;
use self::branches::Piece;
pub use self::delimiters::{Delimiter, Delimiters, Nested};
pub use self::doubt::Doubt;
use self::error::MOST_MEMOS;
pub use self::error::UntilError;
use self::linear::Restarts;
pub use self::part::Part;
pub use self::prefilter::{Expected, Prefilter};
use crate::{Case, Limits, Look, ModeId, Regex, Rule, RuleId, SymbolSet, Unit, compile};

/// How to find a closer. The runtime has a type of the same name and fields.
#[derive(Clone, Debug)]
pub struct Until {
    /// The closer's alternatives, in order of preference.
    pub branches: Vec<Vec<Part>>,
    /// The alternatives of what opens a further level, of which the longest counts.
    pub openers: Vec<Vec<Part>>,
    /// The alternatives of what is passed over, of which the longest counts.
    pub escapes: Vec<Vec<Part>>,
    /// How to reach the next place where one of those may match.
    pub prefilter: Prefilter,
    /// Whether the closer can take no text, and so stand at the end of the input.
    pub may_be_empty: bool,
    /// Whether the samples of its parts spell only one of several texts that it asks for.
    pub has_choices: bool,
    /// The groups that the parts refer to, by their numbers.
    pub references: Vec<String>,
    /// How many memos the parts use.
    pub memos: usize,
}

impl Until {
    /// The search for the closer of `delimiters`.
    ///
    /// # Errors
    ///
    /// If one of them has no meaning there, or its search would be too large or not linear.
    pub fn new(delimiters: &Delimiters, limits: Limits) -> Result<Self, (Delimiter, UntilError)> {
        let (groups, unit) = (delimiters.groups, delimiters.groups.lexers_unit);
        let closer = delimiters.regex(delimiters.closer);
        let mut planner = Planner {
            unit,
            limits,
            delimiters,
            closer: &closer,
            may_be_empty: false,
            starts: Vec::new(),
            references: Vec::new(),
            memos: 0,
        };
        let mut plan = |delimiter| planner.delimiter(delimiter).map_err(|error| (delimiter, error));
        let branches = plan(Delimiter::Closer)?;
        let (openers, escapes) = (plan(Delimiter::Nested)?, plan(Delimiter::Escape)?);

        let Planner { may_be_empty, starts, references, memos, .. } = planner;
        let is_never_empty = |group: usize| !groups.written.can_leave_empty(&[&references[group]]);
        let all: Vec<&[Part]> =
            branches.iter().chain(&openers).chain(&escapes).map(Vec::as_slice).collect();
        let prefilter = Prefilter::new(&all, &starts, unit, &is_never_empty);
        let has_choices =
            shape::has_choices(&delimiters.closer.substitute(&mut |_, _| Regex::Empty));
        Ok(Self {
            branches,
            openers,
            escapes,
            prefilter,
            may_be_empty,
            has_choices,
            references,
            memos,
        })
    }

    /// The parts of all its delimiters.
    pub fn parts(&self) -> impl Iterator<Item = &Part> {
        self.branches.iter().chain(&self.openers).chain(&self.escapes).flatten()
    }
}

struct Planner<'p> {
    unit: Unit,
    limits: Limits,
    delimiters: &'p Delimiters<'p>,
    /// All that the closer can match.
    closer: &'p Regex,
    may_be_empty: bool,
    /// For each branch so far, the symbols before which it can match.
    starts: Vec<SymbolSet>,
    references: Vec<String>,
    memos: usize,
}

impl<'p> Planner<'p> {
    /// The branches of `delimiter`: none, if the rule lacks it.
    fn delimiter(&mut self, delimiter: Delimiter) -> Result<Vec<Vec<Part>>, UntilError> {
        let (delimiters, is_closer) = (self.delimiters, delimiter == Delimiter::Closer);
        let Some(pattern) = delimiters.pattern(delimiter) else {
            let is_own = delimiter == Delimiter::Nested && delimiters.nested.is_some();
            return Ok(if is_own { vec![self.own_opener()?] } else { Vec::new() });
        };
        let (branches, whole) = (delimiters.branches(pattern)?, delimiters.regex(pattern));
        for branch in &branches {
            if !branches::can_be_empty(branches::taken(branch), delimiters.groups, true) {
                continue;
            }
            if !is_closer || branches::can_be_empty(branch, delimiters.groups, false) {
                let group = branches::references(branch).first().map(|&name| name.to_owned());
                return Err(UntilError::Empty(group));
            }
            self.may_be_empty = true;
        }
        // A group's text is no longer than the opener, so it needs no bound.
        linear::check_lookaheads(&pattern.substitute(&mut |_, _| Regex::Empty))?;
        let passed = (!is_closer || delimiters.nested.is_some()).then_some(&whole);
        let mut planned = Vec::new();
        for branch in &branches {
            planned.push(self.branch(branch, is_closer, passed)?);
        }
        Ok(planned)
    }

    /// The parts of `branch`, of a delimiter whose matches are `passed` if the search goes on after
    /// them. A closer `is_ordered`: it matches as in the regex crate, and not as far as it can.
    fn branch(
        &mut self,
        branch: &[Piece],
        is_ordered: bool,
        passed: Option<&Regex>,
    ) -> Result<Vec<Part>, UntilError> {
        let (groups, mut parts) = (self.delimiters.groups, Vec::new());
        self.starts.push(branches::starts(branch, groups));
        for (index, piece) in branch.iter().enumerate() {
            let rest = &branch[index + 1..];
            match piece {
                Piece::Reference(name, case) => {
                    let (group, memo) = (self.reference(name), self.new_memo()?);
                    parts.push(Part::Reference { group, caseless: *case != Case::Exact, memo });
                }
                Piece::Ahead => parts.push(Part::Ahead),
                Piece::Plain(regex) => {
                    let Some(mut left) = self.peel(regex, &mut parts) else { continue };
                    if !rest.is_empty() {
                        self.check_one_end(regex, rest)?;
                        left = shape::greedy(&left);
                    } else if is_ordered {
                        left = shape::ordered(left);
                    }
                    let restarts = self.restarts(passed, &parts);
                    parts.push(self.automaton(Rule::new(left), rest.is_empty(), &restarts)?);
                }
            }
        }
        Ok(parts)
    }

    /// Checks that `part` has one end before `rest`, and else blames a group if one is the cause.
    fn check_one_end(&self, part: &Regex, rest: &[Piece]) -> Result<(), UntilError> {
        let (groups, unit) = (self.delimiters.groups, self.unit);
        let check = |next| linear::check_one_end(part, next, unit, self.limits);
        let Err(error) = check(branches::starts(rest, groups)) else { return Ok(()) };
        let blame = |piece: &Piece| {
            let Piece::Reference(name, case) = piece else { return None };
            let text = shape::text_of(groups, name, *case);
            match check(shape::starts(&text, &SymbolSet::new([]), unit)) {
                Err(UntilError::Ambiguous(text)) => {
                    Some(UntilError::AmbiguousGroup(name.clone(), text))
                }
                _ => None,
            }
        };
        let can_lead = |&index: &usize| branches::can_be_empty(&rest[..index], groups, true);
        let mut leading = (0..rest.len()).take_while(can_lead).map(|index| &rest[index]);
        Err(leading.find_map(blame).unwrap_or(error))
    }

    fn own_opener(&mut self) -> Result<Vec<Part>, UntilError> {
        let opener = self.delimiters.opener;
        linear::check_lookaheads(&opener.regex)?;
        self.starts.push(shape::starts(&opener.regex, &self.unit.all(), self.unit));
        let (mut parts, mut rule) = (Vec::new(), opener.clone());
        rule.modes = vec![ModeId::new(0)];
        if !rule.is_combined() {
            let Some(left) = self.peel(&opener.regex, &mut parts) else { return Ok(parts) };
            rule.regex = left;
        }
        let restarts = self.restarts(Some(&opener.regex), &parts);
        parts.push(self.automaton(rule, true, &restarts)?);
        Ok(parts)
    }

    /// What restarts the part that follows `parts` in the latest branch.
    fn restarts<'r>(&self, passed: Option<&'r Regex>, parts: &[Part]) -> Restarts<'r>
    where
        'p: 'r,
    {
        // The text of a group may hold any number of further attempts.
        let starts = match parts.iter().any(|part| matches!(part, Part::Reference { .. })) {
            true => Some(self.unit.all()),
            false => self.starts.last().filter(|_| !parts.is_empty()).cloned(),
        };
        Restarts { opener: &self.delimiters.opener.regex, closer: self.closer, passed, starts }
    }

    /// Adds to `parts` the start of `regex` that needs no automaton, and gives what is left.
    fn peel(&self, regex: &Regex, parts: &mut Vec<Part>) -> Option<Regex> {
        let factors = shape::factors(regex);
        for (index, factor) in factors.iter().enumerate() {
            match factor {
                Regex::Set(set) if set.len() == 1 => {
                    let bytes = self.unit.encode(&[set.ranges()[0].0]);
                    match parts.last_mut() {
                        Some(Part::Literal(literal)) => literal.extend(bytes),
                        _ => parts.push(Part::Literal(bytes)),
                    }
                }
                Regex::Look(look) if *look == Look::line_start() => parts.push(Part::LineStart),
                Regex::Look(look) if *look == Look::line_end() => parts.push(Part::LineEnd),
                _ => return Some(Regex::Concat(factors[index..].to_vec())),
            }
        }
        None
    }

    fn automaton(
        &mut self,
        rule: Rule,
        is_last: bool,
        restarts: &Restarts,
    ) -> Result<Part, UntilError> {
        let loops = rule.regexes().into_iter().any(shape::is_unbounded);
        let spelled = shape::with_lookaheads_taken(&rule.regex);
        let looks_ahead = spelled != rule.regex;
        let compile = |rule| compile(self.unit, &[rule], self.limits).map_err(UntilError::TooLarge);
        let automata = compile(rule)?;
        if loops {
            restarts.check_loops(&automata.minimal, is_last)?;
        }
        // What a lookahead asks for is missing too, though the closer would not take it.
        let contest =
            if looks_ahead { compile(Rule::new(spelled))?.contest } else { automata.contest };
        let sample = contest.shortest_lexeme(RuleId::new(0)).unwrap_or_default().to_vec();
        let memo = loops.then(|| self.new_memo()).transpose()?;
        Ok(Part::Automaton { dfa: automata.minimal, memo, sample })
    }

    /// The number of the group `name`.
    fn reference(&mut self, name: &str) -> usize {
        self.references.iter().position(|it| it == name).unwrap_or_else(|| {
            self.references.push(name.to_owned());
            self.references.len() - 1
        })
    }

    fn new_memo(&mut self) -> Result<usize, UntilError> {
        self.memos += 1;
        if self.memos > MOST_MEMOS { Err(UntilError::TooManyParts) } else { Ok(self.memos - 1) }
    }
}
