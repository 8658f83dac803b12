//! Compiled lexers: the fast path, the table driver, streams and buffers must give the same items.
//!
//! The input's first three bytes pick the lexer, the sizes of reads and pieces, and the item to
//! diagnose, since diagnosing all would be slow. The last two also seed the edits. The rest is the text.

#![no_main]

mod case;
mod drivers;
mod grammars;
mod restart;

use lexgen_runtime::__private::{Lanes, force_lanes_of};
use libfuzzer_sys::fuzz_target;

use self::case::Case;
use self::grammars::{GRAMMARS, Grammar};

fuzz_target!(|input: &[u8]| {
    let &[grammar, sizes, diagnosed, ref text @ ..] = input else { return };
    let Grammar { utf8, asks_place, fast, tables } =
        &GRAMMARS[usize::from(grammar) % GRAMMARS.len()];
    let case = Case { text, sizes, diagnosed: diagnosed.into() };
    if *utf8 && str::from_utf8(text).is_err() {
        // Only these can be given such bytes, and they must stop with an error.
        (fast.stream)(case);
        (fast.feed)(case);
        return;
    }
    // In an allocation of its own size, where the sanitizer sees a read on either side.
    let case = Case { text: &Box::<[u8]>::from(text), ..case };

    let expected = (tables.whole)(case);
    assert!(expected.is_sorted_by(|a, b| a.span.end <= b.span.start), "lexemes overlap");
    assert_eq!((fast.whole)(case), expected, "the fast path");
    for (drivers, name) in [(fast, "the fast path"), (tables, "the table driver")] {
        assert_eq!((drivers.stream)(case), expected, "a stream over {name}");
        assert_eq!((drivers.feed)(case), expected, "a feed over {name}");
        (drivers.resume)(case, *asks_place);
        (drivers.buffers)(case);
    }

    // Lanes need more text. Its copies fall differently in each lane.
    let kinds = [Lanes::Plain, Lanes::Widest, Lanes::Eight];
    if let Some(&kind) = kinds.get(usize::from(sizes % 8)).filter(|_| !text.is_empty()) {
        force_lanes_of(kind);
        let len = if kind == Lanes::Eight { 9_000 } else { 800 + 50 * usize::from(diagnosed) };
        let text = &text.repeat(len.div_ceil(text.len())).into_boxed_slice();
        (fast.buffers)(Case { text, ..case });
    }
});
