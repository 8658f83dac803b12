//! Why a lexeme won: runs each rule by itself, and says what set the winner apart.

use lexgen_automata::{Dfa, Match, RuleId};

use super::lexeme::Contender;
use super::rules::Rules;
use super::scanner::Scanner;
use crate::print::{excerpt, quoted};

pub(super) struct Referee<'a> {
    rules: &'a Rules<'a>,
    text: &'a str,
    /// One for each rule.
    scanners: Vec<Scanner<'a>>,
}

/// What decides between the winner and a rival. Each counts only where those before it are even.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ground {
    Length,
    Priority,
    Literal,
    SameName,
}

impl<'a> Referee<'a> {
    /// `dfas` holds the automaton of each rule.
    pub(super) fn new(rules: &'a Rules, dfas: &'a [Dfa], text: &'a str) -> Self {
        Self { rules, text, scanners: dfas.iter().map(|dfa| Scanner::new(dfa, text)).collect() }
    }

    /// Each rule that matched at `start`, the winner first. Then each that read
    /// past the winner, and came to nothing there.
    pub(super) fn judge(&mut self, start: usize, winner: Option<Match>) -> Vec<Contender> {
        let (mut matches, mut attempts) = (Vec::new(), Vec::new());
        for (index, scanner) in self.scanners.iter_mut().enumerate() {
            let (rule, run) = (RuleId::new(index), scanner.run(start));
            matches.extend(run.found.map(|found| Match { rule, ..found }));
            if run.reach > winner.map_or(start, |winner| winner.end) {
                attempts.push(Match { rule, end: run.reach });
            }
        }

        let mut contenders = Vec::new();
        if let Some(winner) = winner {
            matches.retain(|rival| rival.rule != winner.rule);
            contenders.push(self.contender(start, winner, self.victory(winner, &matches)));
            contenders.extend(
                matches.iter().map(|&it| self.contender(start, it, self.defeat(winner, it))),
            );
        }
        let unfinished =
            |attempt| self.contender(start, attempt, "fails: it got this far, unfinished");
        contenders.extend(attempts.into_iter().map(unfinished));
        contenders
    }

    fn victory(&self, winner: Match, rivals: &[Match]) -> &'static str {
        match rivals.iter().map(|&rival| self.ground(winner, rival)).max() {
            None => "wins: the only match",
            Some(Ground::Length) => "wins: the longest match",
            Some(Ground::Priority) => "wins: the highest priority among the longest matches",
            Some(Ground::Literal) => "wins: a token beats a pattern of equal length and priority",
            Some(Ground::SameName) => "wins: the first of rules that act alike",
        }
    }

    fn defeat(&self, winner: Match, rival: Match) -> &'static str {
        let outranks = self.rules.rule(rival.rule).outranks(self.rules.rule(winner.rule));
        match self.ground(winner, rival) {
            Ground::Length if outranks => "loses: shorter, and length comes before priority",
            Ground::Length => "loses: shorter",
            Ground::Priority => "loses: as long, but of lower priority",
            Ground::Literal => "loses: as long and of equal priority, but a pattern",
            Ground::SameName => "ties: it would give the same token",
        }
    }

    fn ground(&self, winner: Match, rival: Match) -> Ground {
        let (won, lost) = (self.rules.rule(winner.rule), self.rules.rule(rival.rule));
        if winner.end != rival.end {
            Ground::Length
        } else if won.priority != lost.priority {
            Ground::Priority
        } else if won.literal != lost.literal {
            Ground::Literal
        } else {
            Ground::SameName
        }
    }

    fn contender(
        &self,
        start: usize,
        Match { rule, end }: Match,
        verdict: &'static str,
    ) -> Contender {
        /// Enough bytes for an excerpt. To quote all that a failing rule read would be quadratic.
        const ENOUGH: usize = 256;

        let read = &self.text[start..self.text.floor_char_boundary(end.min(start + ENOUGH))];
        Contender {
            name: self.rules.name(rule),
            written: self.rules.text(rule),
            priority: self.rules.rule(rule).priority,
            read: excerpt(quoted(read.as_bytes())),
            verdict,
        }
    }
}
