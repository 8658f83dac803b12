//! Buffers hold what the iterator gives: filled whole, in pieces, and after edits.

use std::ops::Range;

use lexgen_oracle::Rng;
use lexgen_runtime::buffer::Change;

use crate::Verdict;
use crate::model::{Case, check_cases};
use crate::prying::Prying;
use crate::subject::Buffered;

fn iterated(case: &Case, text: &[u8]) -> Buffered {
    case.build.lex(case.mode, text).into_iter().map(|item| (item.variant, item.span)).collect()
}

fn compare(what: &str, found: &Buffered, expected: &Buffered) -> Verdict {
    let index = found.iter().zip(expected).take_while(|(a, b)| a == b).count();
    match (found.get(index), expected.get(index)) {
        (None, None) => Ok(()),
        (found, expected) => Err(format!("{what}, item {index}: {found:?} for {expected:?}")),
    }
}

#[test]
fn a_buffer_equals_the_iterator_however_small_its_pieces() {
    check_cases(200, Prying::Anywhere, |case, rng| {
        let expected = iterated(case, &case.text);
        [None, Some(rng.between(1, 8)), Some(rng.between(9, 300))].into_iter().try_for_each(|len| {
            let found = (case.build.buffer)(&case.text, case.mode, len);
            compare(&format!("pieces of {len:?}"), &found, &expected)
        })
    });
}

/// What `relex` must return, by a plain comparison.
fn change(old: &Buffered, new: &Buffered, replaced: &Range<usize>, len: usize) -> Change {
    let pairs = old.iter().zip(new);
    let first = pairs.take_while(|(old, new)| old == new && old.1.end <= replaced.start).count();
    let shift = |at: usize| at - replaced.len() + len;
    let pairs = old[first..].iter().rev().zip(new[first..].iter().rev());
    let moved = pairs.take_while(|((variant, span), new)| {
        span.start >= replaced.end && (*variant, shift(span.start)..shift(span.end)) == **new
    });
    let last = moved.count();
    Change { first, removed: old.len() - first - last, inserted: new.len() - first - last }
}

/// A span of `text` between boundaries, which is usually short and is often at an end.
fn span(case: &Case, text: &[u8], rng: &mut Rng) -> Range<usize> {
    let boundary = |at: usize| {
        let is_boundary = |&at: &usize| case.oracle.grammar().bytes || text[at] & 0xC0 != 0x80;
        (at..text.len()).find(is_boundary).unwrap_or(text.len())
    };
    let anywhere = rng.below(text.len() + 1);
    let start = boundary(rng.pick(&[0, text.len(), anywhere, anywhere, anywhere, anywhere]));
    let longest = rng.pick(&[1, 2, 2, 4, 30, 300]);
    start..boundary(start + rng.below(longest))
}

fn follow_edits(case: &Case, rng: &mut Rng, rounds: usize) -> Verdict {
    let (mut text, mut live) = (case.text.clone(), (case.build.live)(&case.text, case.mode));
    let mut old = iterated(case, &text);
    compare("new", &live.items(), &old)?;
    for round in 0..rounds {
        let (replaced, put) = (span(case, &text, rng), &case.text[span(case, &case.text, rng)]);
        text.splice(replaced.clone(), put.iter().copied());
        let what = format!("edit {round}, \"{}\" for {replaced:?}", put.escape_ascii());
        let found = live.edit(&text, case.mode, replaced.clone(), put.len());
        let new = iterated(case, &text);
        compare(&what, &live.items(), &new)?;
        let expected = change(&old, &new, &replaced, put.len());
        if found != expected {
            return Err(format!("{what}: {found:?} for {expected:?}"));
        }
        old = new;
    }
    Ok(())
}

#[test]
fn a_live_buffer_equals_a_fresh_lex_after_each_edit_and_its_change_is_exact() {
    check_cases(220, Prying::Anywhere, |case, rng| follow_edits(case, rng, 8));
}

#[test]
fn lanes_change_no_token_of_any_buffer() {
    lexgen_runtime::__private::force_lanes();
    check_cases(100, Prying::Anywhere, |case, rng| {
        if rng.one_in(2) {
            return Ok(());
        }
        // More than a block, of parts that fall differently in each lane.
        let mut text = Vec::new();
        while text.len() < 10_000 {
            text.extend(&case.text[span(case, &case.text, rng)]);
            text.push(rng.pick(b"\n a"));
        }
        let case = Case { text, ..*case };
        match rng.below(4) {
            0 => follow_edits(&case, rng, 1),
            way => {
                let found = (case.build.buffer)(&case.text, case.mode, (way == 1).then_some(500));
                compare("lanes", &found, &iterated(&case, &case.text))
            }
        }
    });
}
