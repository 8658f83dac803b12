//! Classes beyond ASCII, by plain arithmetic on ranges: in the fast path, the driver and the lanes.

use std::ops::RangeInclusive;

use lexgen_oracle::{Rng, seeds};
use lexgen_runtime::__private::force_lanes;
use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;

/// They begin and end amid the characters of one first byte, and amid those of one leaf of the trie.
const ODD: [RangeInclusive<u32>; 6] = [
    0xE9..=0xE9,
    0x7F5..=0x812,
    0x3FF0..=0x3FFF,
    0x1_F980..=0x1_F9BF,
    0x2_1041..=0x2_1043,
    0x7_FFFF..=0x7_FFFF,
];

macro_rules! lexer {
    ($name:ident, $($option:tt)*) => {
        #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
        #[lexer(subpattern odd = r"[\xE9\x{7F5}-\x{812}\x{3FF0}-\x{3FFF}\x{1F980}-\x{1F9BF}\x{21041}-\x{21043}\x{7FFFF}]", $($option)*)]
        enum $name {
            #[regex("(?&odd)", priority = 9)]
            Odd,
            #[regex(r"x\b", priority = 9)]
            Whole,
            #[regex("y(?=x|zz)", priority = 9)]
            Before,
            #[regex("(?s).")]
            Any,
        }
    };
}

lexer!(Fast,);
lexer!(Small, optimize = size);

#[test]
fn every_character_finds_its_class_however_it_is_lexed() {
    force_lanes();
    for seed in seeds(10) {
        let (rng, mut text, mut expected) = (&mut Rng::new(seed), String::new(), Vec::new());
        while text.len() < 30_000 {
            let range = rng.pick(&ODD);
            let edge = rng.pick(&[*range.start(), *range.end()]);
            let flipped = edge ^ 1 << rng.below(21);
            let near = char::from_u32(rng.pick(&[edge - 1, edge, edge + 1, flipped]));
            if let Some(c) = near.filter(|c| !c.is_ascii()) {
                text.push(c);
                let is_odd = ODD.iter().any(|range| range.contains(&c.into()));
                expected.push(if is_odd { Fast::Odd } else { Fast::Any });
            }
            let (piece, first) = rng.pick(&[
                ("x ", Fast::Whole),
                ("x€", Fast::Whole),
                ("xж", Fast::Any),
                ("xa", Fast::Any),
                ("yzz", Fast::Before),
                ("yz ", Fast::Any),
                ("yxa", Fast::Before),
                ("ya", Fast::Any),
            ]);
            text.push_str(piece);
            expected.extend(
                piece.chars().enumerate().map(|(at, _)| if at == 0 { first } else { Fast::Any }),
            );
        }
        let expected = expected.iter().map(|&token| Ok(token as usize));
        let fast = Fast::lexer(&text).map(|token| token.map(|token| token as usize));
        let small = Small::lexer(&text).map(|token| token.map(|token| token as usize));
        let buffer = Tokens::new(Small::lexer(&text));
        let lanes = buffer.iter().map(|(token, _)| token.map(|token| token as usize));
        assert!(fast.eq(expected.clone()), "the fast path, seed {seed}");
        assert!(small.eq(expected.clone()), "the driver, seed {seed}");
        assert!(lanes.eq(expected), "the lanes, seed {seed}");
    }
}
