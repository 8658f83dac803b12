use std::vec::Vec;

use super::run::{run, run_singly_first};
use super::window::{WIDTH, window};
use super::{Block, Vector};

/// Checks a block type against plain comparisons, for every byte in every place.
macro_rules! block_tests {
    ($module:ident, $block:path) => {
        mod $module {
            use $block;

            use super::Vector;

            #[test]
            fn every_range_marks_exactly_its_bytes() {
                for (low, high) in
                    (0..=255).flat_map(|low| (low..=255).step_by(7).map(move |high| (low, high)))
                {
                    let Some(outside) = (0..=255).find(|byte| !(low..=high).contains(byte)) else {
                        continue;
                    };
                    for byte in 0..=255_u8 {
                        let (mut bytes, place) = ([outside; 16], usize::from(byte ^ low) % 16);
                        bytes[place] = byte;
                        let expected = (low..=high).contains(&byte).then_some(place);
                        assert_eq!(
                            Block::new(bytes).within(low, high).first(),
                            expected,
                            "{byte} in {low}..={high}"
                        );
                    }
                }
            }

            #[test]
            fn marks_combine_as_booleans_do() {
                for first in 0..=255_u8 {
                    let bytes: [u8; 16] =
                        core::array::from_fn(|place| first.wrapping_add(place as u8 * 13));
                    let block = Block::new(bytes);
                    for probe in 0..=255 {
                        let marks = block
                            .is(probe)
                            .or(block.lower().within(b'a', b'f').and(block.is(b'C').others()));
                        let plain = |&byte: &u8| {
                            byte == probe || (b'a'..=b'f').contains(&(byte | 0x20)) && byte != b'C'
                        };
                        assert_eq!(marks.first(), bytes.iter().position(plain));
                        let bits =
                            bytes.iter().rfold(0, |bits, it| bits << 1 | u16::from(plain(it)));
                        assert_eq!(marks.bits(), bits);
                    }
                }
            }
        }
    };
}

block_tests!(portable, crate::simd::block::portable::Block);
block_tests!(native, crate::simd::Block);

#[test]
fn a_test_for_constant_bytes_marks_what_the_plain_one_does() {
    for first in (0..=u8::MAX).step_by(WIDTH) {
        let block = Block::new(core::array::from_fn(|place| first + place as u8));
        macro_rules! check {
            ($($low:literal..=$high:literal),+) => {$(
                assert_eq!(block.is_const::<$high>().bits(), block.is($high).bits());
                assert_eq!(block.within_const::<$low, $high>().bits(), block.within($low, $high).bits());
            )+};
        }
        check!(
            0..=0,
            0..=0x1F,
            0..=0x7F,
            0..=0xFE,
            1..=0xFF,
            0x30..=0x39,
            0x7F..=0x80,
            0x80..=0xFF
        );
    }
}

#[test]
fn a_run_stops_at_the_first_stop_or_the_end() {
    let (passes, stops) = (|byte| byte != b';', |block: Block, _| block.is(b';'));
    for len in 0..3 * WIDTH + 2 {
        for stop in 0..=len {
            let text: Vec<u8> = (0..len).map(|at| if at == stop { b';' } else { b'a' }).collect();
            for from in 0..=len {
                let expected = if from <= stop { stop } else { len };
                assert_eq!(run::<0>(&text, from, passes, stops), expected);
                assert_eq!(run::<3>(&text, from, passes, stops), expected);
                assert_eq!(run_singly_first::<5>(&text, from, passes, stops), expected);
            }
        }
    }
}

#[test]
fn a_window_never_reaches_past_the_text() {
    let text: Vec<u8> = (0..40).collect();
    for len in 0..=text.len() {
        for at in (0..=len + 1).chain(usize::MAX - 20..=usize::MAX) {
            let bytes = text[..len].get(at..).and_then(<[u8]>::first_chunk::<17>);
            let expected =
                bytes.map(|bytes| (*bytes.first_chunk().unwrap(), *bytes.last_chunk().unwrap()));
            assert_eq!(window(&text[..len], at), expected);
        }
    }
}
