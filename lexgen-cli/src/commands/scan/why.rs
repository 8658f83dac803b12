//! Why a lexeme won: runs each rule by itself, and says what set the winner apart.

use std::cmp::Reverse;

use lexgen_automata::{Dfa, Limits, ModeId, Rule, Unit, compile};

use super::lexeme::Contender;
use super::scanner::Scanner;
use crate::error::Result;
use crate::print::{excerpt, quoted};

/// A rule, with an automaton of its own.
pub(super) struct Entrant {
    name: String,
    written: String,
    rule: Rule,
    dfa: Dfa,
}

impl Entrant {
    pub(super) fn new(
        name: String,
        written: String,
        rule: &Rule,
        unit: Unit,
        limits: Limits,
    ) -> Result<Self> {
        let mut alone = rule.clone();
        alone.modes = vec![ModeId::new(0)];
        let dfa = compile(unit, &[alone], limits)?.minimal;
        Ok(Self { name, written, rule: rule.clone(), dfa })
    }
}

pub(super) struct Referee<'a> {
    scanners: Vec<(&'a Entrant, Scanner<'a>)>,
    modes: &'a [String],
    text: &'a [u8],
}

/// How far a rule got.
#[derive(Clone, Copy)]
struct Attempt<'a> {
    entrant: &'a Entrant,
    end: usize,
}

/// What decides between the winner and a rival. Each counts only where those before it are even.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ground {
    Length,
    Condition,
    Priority,
    Literal,
    SameName,
}

impl<'a> Referee<'a> {
    /// `modes` holds the names of the modes, if there are any.
    pub(super) fn new(entrants: &'a [Entrant], modes: &'a [String], text: &'a [u8]) -> Self {
        let scanners = entrants.iter().map(|it| (it, Scanner::new(&it.dfa, text))).collect();
        Self { scanners, modes, text }
    }

    /// Each rule of the start state `mode` that matched at `start`, the winner first. Then each that read past the
    /// winner, and came to nothing there.
    pub(super) fn judge(&mut self, mode: ModeId, start: usize) -> Vec<Contender> {
        let (mut matches, reaches) = self.run(start, |rule| rule.modes.contains(&mode));
        let rank = |it: &Attempt| {
            (it.end, it.entrant.rule.conditional, it.entrant.rule.priority, it.entrant.rule.literal)
        };
        let best = (0..matches.len()).min_by_key(|&index| Reverse(rank(&matches[index])));
        let winner = best.map(|index| matches.remove(index));

        let mut verdicts: Vec<(Attempt, String)> = Vec::new();
        if let Some(winner) = winner {
            verdicts.push((winner, victory(winner, &matches).into()));
            verdicts.extend(matches.iter().map(|&rival| (rival, defeat(winner, rival).into())));
        }
        let further = reaches.into_iter().filter(|it| it.end > winner.map_or(start, |it| it.end));
        verdicts.extend(further.map(|it| (it, "fails: it got this far, unfinished".into())));
        verdicts.into_iter().map(|(it, verdict)| self.contender(start, it, verdict)).collect()
    }

    /// The rules that would have matched at `start`, but for the previous token. With `anywhere`, also
    /// those that would have in another mode than that of the start state `first`.
    pub(super) fn absentees(
        &mut self,
        first: ModeId,
        start: usize,
        anywhere: bool,
    ) -> Vec<Contender> {
        let count = self.modes.len().max(1);
        let shares_mode =
            |rule: &Rule| rule.modes.iter().any(|it| it.index() % count == first.index() % count);
        let (mut absent, _) =
            self.run(start, |rule| !rule.modes.contains(&first) && (anywhere || shares_mode(rule)));
        absent.retain(|it| it.end > start);
        let verdict = |rule: &Rule| match shares_mode(rule) {
            true => "would match, but not after the previous token".into(),
            false => self.absence(rule),
        };
        absent.into_iter().map(|it| self.contender(start, it, verdict(&it.entrant.rule))).collect()
    }

    /// The matches at `start` of the rules that take part, and how far each of those read.
    fn run(
        &mut self,
        start: usize,
        takes_part: impl Fn(&Rule) -> bool,
    ) -> (Vec<Attempt<'a>>, Vec<Attempt<'a>>) {
        let (mut matches, mut reaches) = (Vec::new(), Vec::new());
        for (entrant, scanner) in self.scanners.iter_mut().filter(|it| takes_part(&it.0.rule)) {
            let run = scanner.run(start);
            matches.extend(run.found.map(|found| Attempt { entrant, end: found.end }));
            reaches.extend((run.reach > start).then_some(Attempt { entrant, end: run.reach }));
        }
        (matches, reaches)
    }

    fn absence(&self, rule: &Rule) -> String {
        let has = |&mode: &usize| rule.modes.iter().any(|it| it.index() % self.modes.len() == mode);
        let modes: Vec<&str> =
            (0..self.modes.len()).filter(has).map(|mode| &*self.modes[mode]).collect();
        format!("would match, but only in mode {}", modes.join(" or "))
    }

    fn contender(
        &self,
        start: usize,
        Attempt { entrant, end }: Attempt,
        verdict: String,
    ) -> Contender {
        /// Enough bytes for an excerpt. To quote all that a failing rule read would be quadratic.
        const ENOUGH: usize = 256;

        let is_boundary = |at: &usize| !matches!(self.text[*at], 0x80..=0xBF);
        let cut = (start + ENOUGH..end).take(4).find(is_boundary);
        Contender {
            name: entrant.name.clone(),
            written: entrant.written.clone(),
            priority: Some(entrant.rule.priority),
            read: excerpt(quoted(&self.text[start..cut.unwrap_or(end.min(start + ENOUGH + 4))])),
            verdict,
        }
    }
}

fn victory(winner: Attempt, rivals: &[Attempt]) -> &'static str {
    match rivals.iter().map(|&rival| ground(winner, rival)).max() {
        None => "wins: the only match",
        Some(Ground::Length) => "wins: the longest match",
        Some(Ground::Condition) => {
            "wins: among the longest matches, a rule with `after` or `not_after` comes first"
        }
        Some(Ground::Priority) => "wins: the highest priority among the longest matches",
        Some(Ground::Literal) => "wins: a token beats a pattern of equal length and priority",
        Some(Ground::SameName) => "wins: the first of rules that act alike",
    }
}

fn defeat(winner: Attempt, rival: Attempt) -> &'static str {
    let outranks = rival.entrant.rule.outranks(&winner.entrant.rule);
    match ground(winner, rival) {
        Ground::Length if outranks => "loses: shorter, and length comes before priority",
        Ground::Length => "loses: shorter",
        Ground::Condition => "loses: as long, but a rule with `after` or `not_after` comes first",
        Ground::Priority => "loses: as long, but of lower priority",
        Ground::Literal => "loses: as long and of equal priority, but a pattern",
        Ground::SameName => "ties: it would give the same token",
    }
}

fn ground(winner: Attempt, rival: Attempt) -> Ground {
    let (won, lost) = (&winner.entrant.rule, &rival.entrant.rule);
    if winner.end != rival.end {
        Ground::Length
    } else if won.conditional != lost.conditional {
        Ground::Condition
    } else if won.priority != lost.priority {
        Ground::Priority
    } else if won.literal != lost.literal {
        Ground::Literal
    } else {
        Ground::SameName
    }
}
