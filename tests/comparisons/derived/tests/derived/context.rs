//! The previous token, layouts and the texts of modes: in diagnostics, under a stream's limit, and
//! on texts that random ones seldom come near.

use lexgen_oracle::{Cause, MockReader, Oracle, Rng, seeds};
use lexgen_runtime::{DiagnosticKind, StreamError};

use crate::tokens::texts;
use crate::{agree, check_all, compare, compiled, show};

fn cause(kind: DiagnosticKind) -> Cause {
    match kind {
        DiagnosticKind::TooLong { .. } | DiagnosticKind::Rejected { .. } => Cause::Refused,
        DiagnosticKind::Invalid { message: "its own message" } => Cause::Invalid,
        DiagnosticKind::ModeOverflow => Cause::Overflow,
        DiagnosticKind::ModeUnderflow => Cause::Underflow,
        DiagnosticKind::UnclosedMode { .. } => Cause::Unclosed,
        DiagnosticKind::Misaligned => Cause::Misaligned,
        DiagnosticKind::TooDeep => Cause::TooDeep,
        _ => Cause::NoMatch,
    }
}

#[test]
fn each_error_is_diagnosed_by_its_cause_and_each_mode_has_its_text() {
    check_all(|subject, oracle, inputs| {
        for (mode, text) in texts(oracle, inputs, 24, 12) {
            let expected = oracle.lex(mode, &text, &subject.default.lex(mode, &text));
            let mut lexer = (subject.default.open)(&text, mode, false);
            for (item, expected) in expected.items.iter().zip(expected.details) {
                lexer.next_item();
                let found = (lexer.diagnostic().map(|it| cause(it.kind())), lexer.carried().into());
                if found != expected {
                    return Err(format!(
                        "{}, {item:?}: {found:?} for {expected:?}",
                        show(mode, &text)
                    ));
                }
            }
        }
        Ok(())
    });
}

#[test]
fn a_stream_with_a_small_limit_gives_the_same_items_as_far_as_it_gets() {
    let (rng, mut finished) = (&mut Rng::new(seeds(1).start), 0);
    check_all(|subject, oracle, inputs| {
        let count = if oracle.grammar().has_context() { 120 } else { 0 };
        for (mode, text) in texts(oracle, inputs, count, 40) {
            let (name, build) = rng.pick(&subject.builds());
            let (limit, mut expected) = (rng.between(1, 40), build.lex(mode, &text));
            let mut reader = MockReader::cutting(&text, || Ok(rng.between(1, 9)));
            let (mut stream, mut found) = ((build.limited)(&mut reader, mode, limit), Vec::new());
            loop {
                match stream.next_item() {
                    Some(Ok(item)) => found.push(item),
                    Some(Err(StreamError::TooLong { .. } | StreamError::OutOfView { .. })) => {
                        break expected.truncate(found.len());
                    }
                    Some(Err(error)) => return Err(error.to_string()),
                    None => break finished += usize::from(text.len() > 2 * limit),
                }
            }
            compare(&format!("{name}, limit {limit}"), mode, &text, &found, &expected)?;
        }
        Ok(())
    });
    assert!(finished > 10, "only {finished} long texts came to their end");
}

#[test]
fn texts_that_are_dense_with_near_matches_of_a_reference_lex_as_the_oracle_says() {
    let families = [
        ("looping_references", "<a: <b: <ab: [a: [b: a b a b ; = > - -- % x y ! ? + # ~ &"),
        ("rivals", "<a: <b: <aa: <ab: a b ?"),
        ("indented", "<a: <ab: a ab \n \n \n\t \t ${ ( ) ' #"),
    ];
    for (name, pieces) in families {
        let Some(subject) = compiled(name) else { continue };
        let oracle = Oracle::new(&(subject.grammar)());
        for seed in seeds(300) {
            let rng = &mut Rng::new(seed);
            let all = Vec::from_iter(pieces.split(' '));
            let (opener, stock) = (rng.pick(&all[..4]), rng.sample(all, 9));
            let mut piece = |_| rng.pick(&stock).repeat(rng.pick(&[1, 1, 1, 1, 2, 3, 12]));
            let text = opener.to_owned() + &(0..1 + seed % 24).map(&mut piece).collect::<String>();
            agree(subject, &oracle, 0, text.as_bytes())
                .unwrap_or_else(|fault| panic!("{name}: {fault}"));
        }
    }
}
