//! Plans the search for the closer of an `until`, and refuses those that could take more than linear
//! time.
//!
//! A closer is written out as *branches*, each a row of [`Part`]s. `(?m)^\s*\k<tag>$|EOF` gives
//! `[LineStart, Automaton, Reference, LineEnd]` and `[Literal]`. At each place the runtime tries the
//! branches in order, and never goes back into a part. `linear.rs` checks that it need not.

mod branches;
mod error;
mod linear;
mod part;
mod prefilter;
mod shape;

use self::branches::{Piece, branches};
use self::error::MOST_MEMOS;
pub use self::error::UntilError;
pub use self::part::Part;
pub use self::prefilter::{Expected, Prefilter};
use super::closer::Closer;
use super::named::Groups;
use crate::{Case, Limits, Look, ModeId, Regex, Rule, RuleId, Unit, compile};

/// How to find a closer. The runtime has a type of the same name and fields.
#[derive(Clone, Debug)]
pub struct Until {
    /// The closer's alternatives, in order of preference.
    pub branches: Vec<Vec<Part>>,
    /// What opens a further level, if the rule is `nested`.
    pub opener: Option<Vec<Part>>,
    /// How to reach the next place where one of those may match.
    pub prefilter: Prefilter,
    /// The groups that the closer refers to, by their numbers.
    pub references: Vec<String>,
    /// How many memos the parts use.
    pub memos: usize,
}

impl Until {
    /// The search for `closer` after a match of `opener`, whose groups are `groups`.
    ///
    /// # Errors
    ///
    /// If the closer has no meaning there, or its search would be too large or not linear.
    pub fn new(
        closer: &Closer,
        opener: &Rule,
        groups: &Groups,
        nested: bool,
        limits: Limits,
    ) -> Result<Self, UntilError> {
        let references = closer.references();
        for name in &references {
            match groups.get(name) {
                _ if nested => return Err(UntilError::NestedReference(name.clone())),
                None => return Err(UntilError::UnknownGroup(name.clone())),
                Some(group) if group.in_lookahead => {
                    return Err(UntilError::GroupInLookahead(name.clone()));
                }
                Some(_) => {}
            }
        }
        let whole = closer.substitute(&mut |name, case| shape::text_of(groups, name, case));
        if whole.shortest_len() == Some(0) {
            return Err(UntilError::Empty(references.first().cloned()));
        }
        let delimiters = linear::Delimiters { opener: &opener.regex, closer: &whole, nested };
        delimiters.check_lookaheads()?;

        let unit = groups.lexers_unit;
        let mut planner = Planner { unit, limits, delimiters, references, memos: 0 };
        let (mut planned, mut firsts) = (Vec::new(), Vec::new());
        for branch in branches(closer)? {
            let regexes: Vec<Regex> = branch.iter().map(|piece| piece.regex(groups)).collect();
            planned.push(planner.branch(&branch, &regexes)?);
            firsts.push(shape::first(&regexes));
        }
        if nested {
            planned.push(planner.opener(opener)?);
            firsts.push(shape::first(std::slice::from_ref(&opener.regex)));
        }
        let Planner { references, memos, .. } = planner;
        if memos > MOST_MEMOS {
            return Err(UntilError::TooManyParts);
        }
        let is_never_empty = |group: usize| {
            shape::text_of(groups, &references[group], Case::Exact).shortest_len() != Some(0)
        };
        let prefilter = Prefilter::new(&planned, &firsts, unit, &is_never_empty);
        let opener = if nested { planned.pop() } else { None };
        Ok(Self { branches: planned, opener, prefilter, references, memos })
    }
}

struct Planner<'p> {
    unit: Unit,
    limits: Limits,
    delimiters: linear::Delimiters<'p>,
    references: Vec<String>,
    memos: usize,
}

impl Planner<'_> {
    /// The parts of `branch`, whose pieces match no more than `regexes`.
    fn branch(&mut self, branch: &[Piece], regexes: &[Regex]) -> Result<Vec<Part>, UntilError> {
        let mut parts = Vec::new();
        for (index, piece) in branch.iter().enumerate() {
            let rest = &regexes[index + 1..];
            match piece {
                Piece::Reference(name, case) => parts.push(Part::Reference {
                    group: self.references.iter().position(|it| it == name).unwrap_or_default(),
                    caseless: *case != Case::Exact,
                    memo: self.new_memo(),
                }),
                Piece::Plain(regex) => {
                    let Some(left) = self.peel(regex, &mut parts) else { continue };
                    if rest.is_empty() {
                        parts.push(self.automaton(Rule::new(shape::ordered(left)), true)?);
                    } else {
                        let left = shape::greedy(&left);
                        linear::check_one_end(regex, rest, self.unit, self.limits)?;
                        parts.push(self.automaton(Rule::new(left), false)?);
                    }
                }
            }
        }
        Ok(parts)
    }

    fn opener(&mut self, opener: &Rule) -> Result<Vec<Part>, UntilError> {
        let (mut parts, mut rule) = (Vec::new(), opener.clone());
        rule.modes = vec![ModeId::new(0)];
        if rule.and.is_empty() && rule.not.is_empty() {
            let Some(left) = self.peel(&opener.regex, &mut parts) else { return Ok(parts) };
            rule.regex = left;
        }
        parts.push(self.automaton(rule, true)?);
        Ok(parts)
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

    fn automaton(&mut self, rule: Rule, is_last: bool) -> Result<Part, UntilError> {
        let loops = rule.regexes().into_iter().any(shape::is_unbounded);
        let automata = compile(self.unit, &[rule], self.limits).map_err(UntilError::TooLarge)?;
        if loops {
            self.delimiters.check_loops(&automata.minimal, is_last)?;
        }
        let sample = automata.contest.shortest_lexeme(RuleId::new(0)).unwrap_or_default().to_vec();
        Ok(Part::Automaton { dfa: automata.minimal, memo: loops.then(|| self.new_memo()), sample })
    }

    fn new_memo(&mut self) -> usize {
        self.memos += 1;
        self.memos - 1
    }
}
