//! Buffers hold what the iterator gives: filled whole, in pieces, and after edits.

use std::ops::Range;

use lexgen_oracle::{Item, Rng};
use lexgen_runtime::__private::{Lanes, force_lanes_of};
use lexgen_runtime::buffer::Change;

use crate::Verdict;
use crate::model::{Case, check_cases};
use crate::prying::Prying;
use crate::subject::{AnyBuffer, AnyLexer, Buffered, Start};

/// A lexer that may be partial, and may start in mid-text.
fn start(case: &Case, text: &[u8], rng: &mut Rng) -> Start {
    let bumped = if rng.one_in(3) { span(case, text, rng).start } else { 0 };
    Start { mode: case.mode, partial: rng.one_in(3), bumped, taken: rng.pick(&[0, 0, 0, 1, 5]) }
}

fn compare(what: &str, found: &Buffered, expected: &Buffered) -> Verdict {
    let index = found.iter().zip(expected).take_while(|(a, b)| a == b).count();
    match (found.get(index), expected.get(index)) {
        (None, None) => Ok(()),
        (found, expected) => Err(format!("{what}, item {index}: {found:?} for {expected:?}")),
    }
}

/// Checks that a lexer goes on from an item of `buffer` as the one did that began at `from`.
fn check_seek(
    case: &Case,
    text: &[u8],
    from: Start,
    buffer: &dyn AnyBuffer,
    restores_extras: bool,
    rng: &mut Rng,
) -> Verdict {
    let len = buffer.items().len();
    let index = if rng.one_in(4) { len.saturating_sub(rng.below(3)) } else { rng.below(len + 1) };
    let other = Start { partial: from.partial || rng.one_in(2), ..start(case, text, rng) };
    let (mut found, mut expected) =
        (buffer.sought(text, other, index), (case.build.start)(text, from));
    (0..index).for_each(|_| _ = expected.next_item());
    for at in index..=len {
        let next = |lexer: &mut dyn AnyLexer| {
            let item = lexer.next_item()?;
            let diagnostic = (at < index + 3 || item.span.is_empty()).then(|| lexer.diagnostic());
            // A repair guesses the context from the text before, which a sought lexer may not see.
            let is_exact = !case.oracle.grammar().has_context();
            let diagnostic = diagnostic.flatten().map(|it| {
                (it.span(), it.location(), it.kind(), it.opened(), is_exact.then_some(it))
            });
            Some((Item { count: if restores_extras { item.count } else { 0 }, ..item }, diagnostic))
        };
        let (found, expected) = (next(&mut *found), next(&mut *expected));
        if found != expected {
            return Err(format!("{from:?}, item {at} from {index}: {found:?} for {expected:?}"));
        }
    }
    Ok(())
}

#[test]
fn a_buffer_equals_the_iterator_however_small_its_pieces() {
    check_cases(200, Prying::Explaining, |case, rng| {
        let start = start(case, &case.text, rng);
        let expected = (case.build.iterated)(&case.text, start);
        [None, Some(rng.between(1, 8)), Some(rng.between(9, 300))].into_iter().try_for_each(|len| {
            let found = (case.build.buffer)(&case.text, start, len);
            compare(&format!("{start:?}, pieces of {len:?}"), &found.items(), &expected)?;
            check_seek(case, &case.text, start, &*found, false, rng)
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
        span.start >= replaced.end && (variant.clone(), shift(span.start)..shift(span.end)) == **new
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
    let (mut text, mut from) = (case.text.clone(), start(case, &case.text, rng));
    let (mut live, mut old) = ((case.build.live)(&text, from), (case.build.iterated)(&text, from));
    compare(&format!("new, {from:?}"), &live.items(), &old)?;
    for round in 0..rounds {
        let put = &case.text[span(case, &case.text, rng)];
        let replaced =
            if rng.one_in(8) { from.bumped..from.bumped } else { span(case, &text, rng) };
        text.splice(replaced.clone(), put.iter().copied());
        // The start mostly moves with the text.
        if rng.one_in(10) || (replaced.start + 1..replaced.end).contains(&from.bumped) {
            from = start(case, &text, rng);
        } else if from.bumped > 0 && from.bumped >= replaced.end {
            from.bumped = from.bumped - replaced.len() + put.len();
        }
        let what = format!("edit {round}, \"{}\" for {replaced:?}, {from:?}", put.escape_ascii());
        let found = live.edit(&text, from, replaced.clone(), put.len());
        let new = (case.build.iterated)(&text, from);
        compare(&what, &live.items(), &new)?;
        let expected = change(&old, &new, &replaced, put.len());
        if found != expected {
            return Err(format!("{what}: {found:?} for {expected:?}"));
        }
        old = new;
    }
    check_seek(case, &text, from, &*live, true, rng)
}

#[test]
fn a_live_buffer_equals_a_fresh_lex_after_each_edit_and_its_change_is_exact() {
    check_cases(220, Prying::Explaining, |case, rng| follow_edits(case, rng, 8));
}

#[test]
fn eight_lanes_change_no_token_of_any_buffer() {
    check_lanes(Lanes::Eight);
}

#[test]
fn wide_lanes_in_plain_code_change_no_token_of_any_buffer() {
    check_lanes(Lanes::Plain);
}

#[test]
fn the_widest_lanes_here_change_no_token_of_any_buffer() {
    check_lanes(Lanes::Widest);
}

fn check_lanes(kind: Lanes) {
    force_lanes_of(kind);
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
                let start = start(&case, &case.text, rng);
                let found = (case.build.buffer)(
                    &case.text,
                    start,
                    (way == 1).then(|| rng.pick(&[500, 3_000])),
                );
                compare("lanes", &found.items(), &(case.build.iterated)(&case.text, start))?;
                check_seek(&case, &case.text, start, &*found, false, rng)
            }
        }
    });
}
