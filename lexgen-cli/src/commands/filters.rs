//! `--and` and `--not`, which `regex` and `draw` take.

use lexgen_automata::analysis::Combination;
use lexgen_automata::{Dfa, Regex, Role, difference, intersection, minimize};

use super::product::Pairing;
use crate::error::Result;
use crate::input::{Settings, Source};
use crate::stages::{NamedDfa, Subject};

#[derive(clap::Args)]
pub(super) struct FilterArguments {
    /// Keep only the strings that this matches too
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    and: Vec<String>,
    /// Drop the strings that this matches
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    not: Vec<String>,
}

impl FilterArguments {
    pub(super) fn is_empty(&self) -> bool {
        self.and.is_empty() && self.not.is_empty()
    }

    /// The minimal DFA of what is left of `subject`.
    pub(super) fn language(&self, subject: &Subject, settings: &Settings) -> Result<Dfa> {
        let (dfa, limits) = (subject.minimal()?, settings.limits());
        self.operands(settings).try_fold(dfa, |dfa, operand| {
            Ok(minimize(&match operand? {
                (Combination::Intersection, other) => intersection(&dfa, &other.dfa, limits)?,
                (_, other) => difference(&dfa, &other.dfa, limits)?,
            }))
        })
    }

    /// The last product, after `watch` has seen each. One is minimised before it goes into the next.
    pub(super) fn product(
        &self,
        subject: Subject,
        settings: &Settings,
        mut watch: impl FnMut(&Pairing) -> Result<()>,
    ) -> Result<NamedDfa> {
        let mut left = subject.into_own_dfa()?;
        for (index, operand) in self.operands(settings).enumerate() {
            if index > 0 {
                left = NamedDfa::numbered(minimize(&left.dfa));
            }
            let (combination, right) = operand?;
            let pairing = Pairing::new([left, right], combination, settings.limits())?;
            watch(&pairing)?;
            left = pairing.product;
        }
        Ok(left)
    }

    fn operands(
        &self,
        settings: &Settings,
    ) -> impl Iterator<Item = Result<(Combination, NamedDfa)>> {
        let and = self.and.iter().map(|it| ("--and", Combination::Intersection, it));
        let not = self.not.iter().map(|it| ("--not", Combination::Difference, it));
        and.chain(not).map(|(option, combination, argument)| {
            Ok((combination, operand(argument, settings).map_err(|error| error.within(option))?))
        })
    }
}

/// Every string that `argument` can match. As in a rule's `and` and `not`, no repeat is lazy.
fn operand(argument: &str, settings: &Settings) -> Result<NamedDfa> {
    let mut source = settings.source_as(argument, Role::Part)?;
    if let Source::Pattern(regex) = &mut source {
        make_greedy(regex);
    }
    Subject::new(source, settings.limits())?.into_own_dfa()
}

fn make_greedy(regex: &mut Regex) {
    match regex {
        Regex::Concat(parts) | Regex::Alternation(parts) => parts.iter_mut().for_each(make_greedy),
        Regex::Repeat { body, lazy, .. } => {
            *lazy = false;
            make_greedy(body);
        }
        _ => {}
    }
}
