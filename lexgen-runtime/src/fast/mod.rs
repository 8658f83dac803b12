//! The parts of the fast path that are the same for every lexer.

mod keywords;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", any(test, not(lexgen_portable))))]
mod sse2;
#[cfg(test)]
mod tests;
#[cfg(any(test, lexgen_portable, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod words;

pub use keywords::Keywords;

core::cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2", not(lexgen_portable)) => {
        pub use sse2::Block;
    }
    _ => {
        pub use words::Block;
    }
}

/// The number of bytes in a [`Block`].
const LANES: usize = 16;

/// The byte at `at`, unless the text has ended.
#[inline(always)]
pub fn byte(text: &[u8], at: usize) -> Option<u8> {
    if at < text.len() { Some(text[at]) } else { None }
}

/// The offset of the first byte from `at` on that `stops` marks, or else the end of the text.
///
/// `filler` must be a byte that it marks. It stands in for what lies past the end.
#[inline(always)]
pub fn run(text: &[u8], mut at: usize, filler: u8, stops: impl Fn(Block) -> Block) -> usize {
    loop {
        if let Some(lane) = stops(Block::new(load(text, at, filler))).first() {
            return at + lane;
        }
        at += LANES;
    }
}

/// The 16 bytes from `at` on, with `filler` for those past the end.
#[inline(always)]
fn load(text: &[u8], at: usize, filler: u8) -> [u8; LANES] {
    match text.get(at..at.wrapping_add(LANES)).and_then(<[u8]>::first_chunk) {
        Some(bytes) => *bytes,
        None => load_tail(text, at, filler).to_le_bytes(),
    }
}

/// Builds the block in registers: one stored in pieces would stall the load that follows.
#[cold]
#[inline(never)]
fn load_tail(text: &[u8], at: usize, filler: u8) -> u128 {
    let tail = text.get(at..).unwrap_or_default();
    let fill = u128::from_le_bytes([filler; LANES]);
    match text.last_chunk() {
        Some(&last) if (1..LANES).contains(&tail.len()) => {
            u128::from_le_bytes(last) >> (8 * (LANES - tail.len())) | fill << (8 * tail.len())
        }
        _ => tail.iter().rfold(fill, |block, &byte| block << 8 | u128::from(byte)),
    }
}
