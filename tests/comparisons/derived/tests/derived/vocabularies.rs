//! Long lists of keywords, for the build script to compile and for `keywords.rs` to lex.

use lexgen_oracle::scaled;

/// Ten thousand words at full depth, which share little but their first letters.
pub(crate) fn latin() -> Vec<String> {
    // The digits of a hash, as letters.
    let spell = |index: u64| {
        let digits = index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 20;
        (0..9).map(|place| char::from(b'a' + (digits / 26_u64.pow(place) % 26) as u8)).collect()
    };
    (0..10_000).take(scaled(10_000)).map(spell).collect()
}

/// Words that are spelled with thousands of different characters.
pub(crate) fn chinese() -> Vec<String> {
    let spell = |index: u32| {
        let letter = |step: u32| char::from_u32(0x4E00 + index * step % 3001).unwrap();
        [7, 131, 1009].map(letter).iter().collect()
    };
    (0..1500).map(spell).collect()
}
