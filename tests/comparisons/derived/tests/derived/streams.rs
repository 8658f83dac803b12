//! A stream gives the items of the whole text, however that arrives.

use std::io::Read;

use lexgen_oracle::{Item, MockReader, Rng, seeds};
use lexgen_runtime::StreamError;

use crate::subject::Build;
use crate::tokens::texts;
use crate::{check_all, compare};

/// All the items of a stream, which reads on after each error of the reader.
pub(crate) fn pour(build: &Build, mode: usize, mut reader: impl Read, size: usize) -> Vec<Item> {
    let mut stream = (build.stream)(&mut reader, mode, size);
    let items = std::iter::from_fn(|| stream.next_item());
    items.filter(|item| !matches!(item, Err(StreamError::Io(_)))).map(Result::unwrap).collect()
}

#[test]
fn a_short_text_streams_alike_under_every_chunking() {
    check_all(|subject, oracle, inputs| {
        for (mode, mut text) in texts(oracle, inputs, 12, 4) {
            let is_whole =
                |&len: &usize| oracle.grammar().bytes || str::from_utf8(&text[..len]).is_ok();
            text.truncate((0..=text.len().min(7)).rfind(is_whole).unwrap_or(0));
            for (name, build) in subject.builds() {
                let expected = build.lex(mode, &text);
                for cuts in 0..1_usize << text.len().saturating_sub(1) {
                    let mut left = cuts | 1 << text.len();
                    let len = || {
                        let len = left.trailing_zeros() + 1;
                        left = left.unbounded_shr(len);
                        Ok(len as usize)
                    };
                    let found = pour(build, mode, MockReader::cutting(&text, len), 16);
                    compare(&format!("{name}, cut at {cuts:#b}"), mode, &text, &found, &expected)?;
                }
            }
        }
        Ok(())
    });
}

#[test]
fn a_long_text_streams_alike_while_text_is_dropped_and_reads_fail() {
    let mut rng = Rng::new(seeds(1).start);
    check_all(|subject, oracle, inputs| {
        for round in 0..4 {
            let mut text = Vec::new();
            for _ in 0..8 {
                text.extend(inputs.text(40));
                for (_, unit) in inputs.pumps(1) {
                    text.extend(unit.repeat(rng.below(120) / unit.len().max(1)));
                }
            }
            let (mode, longest) = (round % oracle.grammar().mode_count(), [1, 5, 40, 300][round]);
            for (name, build) in subject.builds() {
                let fails = rng.one_in(2);
                let size = rng.between(1, 300);
                let reader =
                    MockReader::cutting(&text, || Ok(rng.between(1, longest))).stalling(fails);
                let found = pour(build, mode, reader, size);
                compare(name, mode, &text, &found, &build.lex(mode, &text))?;
            }
        }
        Ok(())
    });
}
