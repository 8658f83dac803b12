//! Takes the keywords out of a machine.
//!
//! With `if` and `[a-z]+`, the states after `i` and `if` go on and stop just where the state that loops
//! on names does. So that state, their *host*, can stand in for them. It gets the shape of a few words
//! wrong, and those are listed.

use alloc::vec;
use alloc::vec::Vec;

use super::columns::Columns;
use super::mealy::{LOST, Mealy, Step, UNKNOWN};
use super::numbering::{Numbering, number};

/// A state that more words lead to stays.
const MOST_SPELLINGS: usize = 2_000;
/// With more words in all, no table of them would be found.
const MOST_WORDS: usize = 4_000;

/// An ASCII character, and whether it may have either case.
pub(super) type Letter = (u8, bool);

/// A lexeme whose shape is not the one that its host gives.
pub(super) struct Word {
    pub(super) letters: Vec<Letter>,
    pub(super) shape: usize,
}

/// A machine without its keywords.
pub(super) struct Reduced {
    pub(super) mealy: Mealy,
    pub(super) words: Vec<Word>,
    /// The shapes that hosts give, and that a word may therefore have in their place.
    pub(super) names: Vec<usize>,
}

impl Reduced {
    /// `None` if the words are too many. They may add to the `shapes`.
    #[inline]
    pub(super) fn new(mut full: Mealy, columns: &Columns, shapes: &mut Numbering) -> Option<Self> {
        let states: Vec<usize> = (0..full.rows.len()).collect();
        let (mut hosts, mut is_on_word) = (states.clone(), vec![false; states.len()]);
        let order = spelt_states(&full, columns);
        for &state in order.iter().rev() {
            hosts[state] = host(&full, state, &hosts, columns).unwrap_or(state);
            let leads_on =
                full.rows[state].iter().any(|it| it.target().is_some_and(|it| is_on_word[it]));
            is_on_word[state] = leads_on || hosts[state] != state;
        }

        // Words are ASCII. A lexeme that may be spelt otherwise, as `k` may by U+212A, is lost.
        for column in (0..columns.list.len()).filter(|&it| columns.list[it].ascii.is_none()) {
            full.first[column] =
                Some(full.first[column]).filter(|&it| !is_on_word[it]).unwrap_or(LOST);
            for &state in &order {
                let (step, host) = (full.rows[state][column], hosts[state]);
                let is_same = match (step, full.rows[host][column]) {
                    (Step::End(_), Step::End(_)) => true,
                    (step, hosts_step) => {
                        step == hosts_step && step.target().is_some_and(|it| !is_on_word[it])
                    }
                };
                if !is_same {
                    full.rows[host][column] = Step::Enter(LOST);
                }
            }
        }

        let (mut words, mut names) = (Vec::new(), Vec::new());
        let mut pending = vec![(Vec::new(), None::<usize>)];
        while let Some((letters, state)) = pending.pop() {
            let target = |column: usize| {
                state.map_or(Some(full.first[column]), |it| full.rows[it][column].target())
            };
            for (letter, next) in edges(columns, &target).into_iter().filter(|it| is_on_word[it.1])
            {
                let letters = [&letters[..], &[letter]].concat();
                if let Some(shape) =
                    shape(&full.rows[next], &full.rows[hosts[next]], &mut names, shapes)
                {
                    words.push(Word { letters: letters.clone(), shape });
                }
                pending.push((letters, Some(next)));
            }
            if words.len() > MOST_WORDS {
                return None;
            }
        }
        Some(Self { mealy: full.renumbered(&states, &hosts), words, names })
    }
}

/// Each ASCII letter with the state that it leads to, given that of each column.
#[inline]
fn edges(columns: &Columns, target: &dyn Fn(usize) -> Option<usize>) -> Vec<(Letter, usize)> {
    let on = |byte: u8| target(*columns.of_byte.get(usize::from(byte))?);
    let edge = |byte: u8| {
        let next = on(byte)?;
        let is_caseless = byte.is_ascii_alphabetic() && on(byte ^ 0x20) == Some(next);
        (!is_caseless || byte.is_ascii_lowercase()).then_some(((byte, is_caseless), next))
    };
    (0..0x80).filter_map(edge).collect()
}

/// The states that no loop and only a few words lead to, each before its successors.
#[inline]
fn spelt_states(mealy: &Mealy, columns: &Columns) -> Vec<usize> {
    let (mut waiting, mut spellings) = (vec![0_usize; mealy.rows.len()], vec![0; mealy.rows.len()]);
    mealy.rows.iter().flatten().filter_map(|step| step.target()).for_each(|it| waiting[it] += 1);
    edges(columns, &|column| Some(mealy.first[column])).iter().for_each(|it| spellings[it.1] += 1);
    let mut ready: Vec<usize> = (1..waiting.len()).filter(|&it| waiting[it] == 0).collect();
    let mut order = Vec::new();
    while let Some(state) = ready.pop() {
        if spellings[state] <= MOST_SPELLINGS {
            let row = &mealy.rows[state];
            for (_, next) in edges(columns, &|column| row[column].target()) {
                spellings[next] += spellings[state];
            }
            for next in row.iter().filter_map(|step| step.target()).filter(|&it| it != LOST) {
                waiting[next] -= 1;
                ready.extend((waiting[next] == 0).then_some(next));
            }
            order.push(state);
        }
    }
    order
}

/// A state that loops, and that on ASCII goes on and stops as `state` does.
#[inline]
fn host(mealy: &Mealy, state: usize, hosts: &[usize], columns: &Columns) -> Option<usize> {
    let row = &mealy.rows[state];
    let stands_in = |&host: &usize| {
        let mut steps = row.iter().zip(&mealy.rows[host]).zip(&columns.list);
        mealy.rows[host].contains(&Step::Enter(host))
            && steps.all(|(steps, column)| match steps {
                _ if column.ascii.is_none() => true,
                (_, Step::Enter(LOST)) | (Step::End(_) | Step::Enter(LOST), Step::End(_)) => true,
                (&Step::Enter(next), &Step::Enter(hosts_next)) => hosts[next] == hosts_next,
                _ => false,
            })
    };
    let mut successors = Vec::new();
    for next in row.iter().filter_map(|step| step.target()) {
        number(&mut successors, hosts[next]);
    }
    successors.into_iter().find(stands_in)
}

/// The shape of a word that ends in `row`, unless its host's row is right. `names` gains what that gives.
#[inline]
fn shape(
    row: &[Step],
    hosts_row: &[Step],
    names: &mut Vec<usize>,
    shapes: &mut Numbering,
) -> Option<usize> {
    let (mut own, mut hosts) = (Vec::new(), Vec::new());
    let mut differs = false;
    for (&step, &hosts_step) in row.iter().zip(hosts_row) {
        if let Step::End(name) = hosts_step {
            number(&mut hosts, name);
            number(&mut own, if let Step::End(shape) = step { shape } else { UNKNOWN });
            differs |= step != hosts_step;
        }
    }
    let first = *own.first().filter(|_| differs)?;
    hosts.into_iter().for_each(|name| _ = number(names, name));
    // The table of words does not see the next symbol, so it has only the actions that do not depend on that.
    let is_certain =
        |pair: &&[u32]| own.iter().all(|&it| shapes.list[it].chunks(2).any(|it| it == *pair));
    let certain: Vec<u32> =
        shapes.list[first].chunks(2).filter(is_certain).flatten().copied().collect();
    Some(shapes.number(&certain))
}
