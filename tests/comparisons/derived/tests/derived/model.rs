//! Memory, `Stream`, `Feed`, partial input and `resume` agree, however the text is cut, whenever the
//! reader fails, and whatever is asked in between.

use std::collections::HashMap;
use std::io::ErrorKind;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use lexgen_oracle::{Action, Inputs, Item, MockReader, Oracle, Rng, is_deep, seeds};
use lexgen_runtime::{Diagnostic, Location, StreamError};

use crate::prying::{self, Prying};
use crate::subject::{AnyStream, Build, drain};
use crate::{Verdict, check_all, compare, show};

/// One text for one lexer.
pub(crate) struct Case<'c> {
    pub(crate) build: &'c Build,
    pub(crate) oracle: &'c Oracle,
    pub(crate) mode: usize,
    pub(crate) text: Vec<u8>,
    pub(crate) prying: Prying,
}

/// An item, with all else that can be asked at it.
#[derive(Debug, PartialEq)]
struct Fact {
    item: Item,
    location: Location,
    /// The message, and the open push.
    diagnosis: Option<(String, Option<std::ops::Range<usize>>)>,
    answer: Option<u64>,
}

impl Case<'_> {
    fn facts(&self) -> Vec<Fact> {
        let mut lexer = (self.build.open)(&self.text, self.mode, false);
        let next = || {
            let item = lexer.next_item()?;
            let (answer, location) = (self.answer(&item), lexer.locate());
            let diagnosis = lexer.diagnostic().map(diagnosis);
            Some(Fact { item: self.comparable(item), location, diagnosis, answer })
        };
        std::iter::from_fn(next).collect()
    }

    fn answer(&self, item: &Item) -> Option<u64> {
        let rules = &self.oracle.grammar().rules;
        // Which of a variant's rules has matched is not known.
        let is_shared = rules.iter().any(|rule| rule.joins == item.variant);
        let action = rules.get(item.variant.filter(|_| !is_shared)?)?.action;
        let pries = matches!(action, Action::Measure | Action::RejectOdd | Action::SkipOdd);
        (pries && self.prying != Prying::Not).then(prying::answer)
    }

    /// A callback that lexes on may run twice, and with it those that count.
    fn comparable(&self, item: Item) -> Item {
        if self.prying >= Prying::Anywhere { Item { count: 0, ..item } } else { item }
    }

    pub(crate) fn is_boundary(&self, at: usize) -> bool {
        self.oracle.grammar().bytes || self.text.get(at).is_none_or(|byte| byte & 0xC0 != 0x80)
    }

    /// Takes all items from `stream`, with random questions in between. `stall` is called when there
    /// is none, and tells whether to try again.
    fn follow(
        &self,
        stream: &mut dyn AnyStream,
        rng: &mut Rng,
        mut stall: impl FnMut(&mut dyn AnyStream) -> bool,
    ) -> Verdict {
        let (mut facts, curiosity) = (self.facts().into_iter(), rng.pick(&[1, 3, 50]));
        loop {
            let item = match catch_unwind(AssertUnwindSafe(|| stream.next_item())) {
                Ok(Some(Ok(item))) => Some(item),
                Ok(None) if !stall(stream) => break,
                Ok(None | Some(Err(StreamError::Io(_)))) => None,
                Ok(Some(Err(error))) => return Err(error.to_string()),
                Err(panic) if panic.is::<ReaderPanic>() => None,
                Err(panic) => resume_unwind(panic),
            };
            let is_curious = rng.one_in(curiosity);
            if is_curious {
                self.look_around(stream, rng.below(30))?;
            }
            let Some(item) = item else {
                _ = is_curious.then(|| (stream.locate(), stream.diagnostic()));
                continue;
            };
            let fact = facts.next().ok_or_else(|| format!("{item:?} is too many"))?;
            // The last error may tell of a push whose text is long gone.
            let found = match is_curious || item.span.is_empty() {
                true => (stream.locate(), stream.diagnostic().map(diagnosis)),
                false => (fact.location, fact.diagnosis.clone()),
            };
            let (answer, item) = (self.answer(&item), self.comparable(item));
            let found = Fact { item, location: found.0, diagnosis: found.1, answer };
            if found != fact {
                return Err(format!("\n   found {found:?}\nexpected {fact:?}"));
            }
        }
        facts.next().map_or(Ok(()), |fact| Err(format!("{fact:?} is missing")))
    }

    fn look_around(&self, stream: &dyn AnyStream, n: usize) -> Verdict {
        let span = stream.current_span();
        let [behind, lexeme, ahead] = match catch_unwind(AssertUnwindSafe(|| stream.around(n))) {
            Ok(around) => around,
            Err(panic) if panic.is::<ReaderPanic>() => return Ok(()),
            Err(panic) => resume_unwind(panic),
        };
        let is_right = self.text[..span.start].ends_with(behind)
            && behind.len() + 3 >= span.start.min(256)
            && self.text[span.clone()] == *lexeme
            && self.text[span.end..].starts_with(ahead);
        if is_right { Ok(()) } else { Err(format!("the text around {span:?} is wrong")) }
    }
}

/// Which rule the previous token has barred depends on the text at hand, as a repair does.
fn diagnosis(diagnostic: Diagnostic) -> (String, Option<std::ops::Range<usize>>) {
    let mut message = diagnostic.to_string();
    if message.ends_with("but not after the previous token") {
        message.truncate(message.rfind("; ").unwrap_or(0));
    }
    (message, diagnostic.opened())
}

struct ReaderPanic;

/// Gives pieces of random lengths, and fails in every way that can be survived.
fn unreliable(text: &[u8], mut rng: Rng, longest: usize) -> MockReader<'_> {
    use ErrorKind::{ConnectionReset, Interrupted, TimedOut, WouldBlock};
    MockReader::cutting(text, move || match rng.below(12) {
        0..3 => Err(rng.pick(&[WouldBlock, TimedOut, Interrupted, ConnectionReset])),
        3 => resume_unwind(Box::new(ReaderPanic)),
        _ => Ok(rng.between(1, longest)),
    })
}

/// A text of about `pieces` lexemes, with line ends and byte-order marks among them.
pub(crate) fn text(inputs: &mut Inputs, rng: &mut Rng, pieces: usize) -> Vec<u8> {
    let mut text = Vec::from(if rng.one_in(4) { "\u{FEFF}" } else { "" });
    for _ in 0..pieces.div_ceil(6) {
        text.extend(inputs.text(6));
        text.extend(rng.pick(&["", "", "", "\n", "\r\n", "\r", "\u{FEFF}", "é"]).bytes());
        if rng.one_in(8) {
            let unit = inputs.pumps(1).pop().map(|pump| pump.1).unwrap_or_default();
            text.extend(unit.repeat(rng.below(90) / unit.len().max(1)));
        }
    }
    text
}

/// Runs `check` on texts of about `pieces` lexemes, with callbacks that pry up to `most`.
pub(crate) fn check_cases(
    pieces: usize,
    most: Prying,
    mut check: impl FnMut(&Case, &mut Rng) -> Verdict,
) {
    let rng = &mut Rng::new(seeds(1).start);
    let pieces = if is_deep() { pieces } else { pieces.min(30) };
    check_all(|subject, oracle, inputs| {
        for prying in [Prying::Not, Prying::Ahead, most] {
            prying::set(prying);
            for (name, build) in subject.builds() {
                let mode = rng.below(oracle.grammar().mode_count());
                let case = Case { build, oracle, mode, text: text(inputs, rng, pieces), prying };
                check(&case, rng).map_err(|fault| {
                    format!("{name}, prying {prying:?}, {}: {fault}", show(mode, &case.text))
                })?;
            }
        }
        Ok(())
    });
}

#[test]
fn a_stream_equals_memory_under_failing_reads_and_questions() {
    check_cases(150, Prying::Anywhere, |case, rng| {
        let (seed, longest) = (rng.below(usize::MAX) as u64, rng.pick(&[1, 4, 30, 400]));
        let mut reader = unreliable(&case.text, Rng::new(seed), longest);
        let mut stream = (case.build.stream)(&mut reader, case.mode, rng.between(1, 200));
        case.follow(&mut *stream, rng, |_| false)
    });
}

#[test]
fn a_feed_equals_memory_under_random_pushes_and_questions() {
    check_cases(150, Prying::Anywhere, |case, rng| {
        let mut pieces = case.text.chunks(rng.pick(&[1, 3, 30, 400])).map(Some).chain([None]);
        let (mut feed, count) = ((case.build.feed)(case.mode), rng.between(1, 3));
        let push = |feed: &mut dyn AnyStream| {
            pieces.by_ref().take(count).map(|piece| feed.give(piece)).count() > 0
        };
        case.follow(&mut *feed, rng, push)
    });
}

#[test]
fn partial_input_equals_memory_when_each_piece_resumes_the_last() {
    check_cases(40, Prying::Ahead, |case, rng| {
        // Such a callback accepts whatever remains, and is believed.
        if case.oracle.grammar().rules.iter().any(|rule| rule.action == Action::Bump) {
            return Ok(());
        }
        let (mut from, mut to, longest) = (0, 0, rng.pick(&[1, 4, 30]));
        let (mut state, mut count) = ((case.build.open)(b"", case.mode, true).save(), 0);
        let (mut found, mut partial) = (Vec::new(), true);
        while partial {
            partial = to < case.text.len();
            let further = (to + rng.between(1, longest)).min(case.text.len());
            to = (further..).find(|&at| case.is_boundary(at)).unwrap_or(further);
            let mut lexer = (case.build.open)(&case.text[from..to], 0, partial);
            lexer.go_on(0, &state, count);
            let shift =
                |item: Item| Item { span: item.span.start + from..item.span.end + from, ..item };
            found.extend(drain(&mut *lexer, &case.text).into_iter().map(shift));
            (state, count) = (lexer.save(), lexer.extras());
            from += lexer.current_span().start;
        }
        compare("partial", case.mode, &case.text, &found, &case.build.lex(case.mode, &case.text))
    });
}

#[test]
fn a_lexer_resumes_after_any_item_whatever_text_stands_before() {
    check_cases(24, Prying::Ahead, |case, rng| {
        let expected = case.build.lex(case.mode, &case.text);
        let mut lexer = (case.build.open)(&case.text, case.mode, false);
        for taken in 0..=expected.len() {
            let end = lexer.current_span().end;
            let before = rng.pick(&["", "a", "\n", "\r", "-", "é", "\u{FEFF}"]).as_bytes();
            let text = [before, &case.text[end..]].concat();
            let mut other = (case.build.open)(&text, 0, false);
            other.stray(2);
            other.next_item();
            other.go_on(before.len(), &lexer.save(), lexer.extras());
            if other.save() != lexer.save() {
                return Err(format!("{:?} is saved again as {:?}", lexer.save(), other.save()));
            }
            let shift = |at: usize| at + end - before.len();
            let found: Vec<Item> = (drain(&mut *other, &text).into_iter())
                .map(|item| Item { span: shift(item.span.start)..shift(item.span.end), ..item })
                .collect();
            compare(&format!("from {end}"), case.mode, &case.text, &found, &expected[taken..])?;
            lexer.next_item();
        }
        Ok(())
    });
}

#[test]
fn states_differ_only_by_what_the_lexer_can_tell() {
    check_cases(100, Prying::Not, |case, _| {
        let grammar = case.oracle.grammar();
        if case.oracle.has_conditions() || grammar.mode_count() > 1 || grammar.has_context() {
            return Ok(());
        }
        let (mut lexer, mut states) = ((case.build.open)(&case.text, 0, false), HashMap::new());
        while let Some(item) = lexer.next_item().filter(|item| !item.span.is_empty()) {
            states.insert(lexer.save(), item.span);
        }
        if states.len() <= 1 { Ok(()) } else { Err(format!("{states:?}")) }
    });
}
