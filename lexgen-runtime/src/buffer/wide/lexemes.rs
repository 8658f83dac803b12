//! Lists some of a block's lexemes, and writes them as records.

use core::ops::Range;

use super::block::Block;
use super::machine::{HELP, Machine, SKIP, Table};
use super::vector::Vectors;
use crate::buffer::record::Record;
use crate::dfa::polyfill::as_chunks;

/// A list ends once it has this many, so that it stays in the first cache.
const ENOUGH: usize = 1024 - 64;
/// Room for a vector at any index below 1024.
const ROOM: usize = 1024 + 64;

/// Lexeme `i` lies between bounds `i` and `i + 1`. Offsets count from the start of the block.
#[repr(C, align(64))]
pub(super) struct Lexemes {
    bounds: [u16; ROOM],
    codes: [u16; ROOM],
    /// The indices of those that may be keywords.
    names: [u16; ROOM],
    /// For each bound, the two bytes of its offset, its cell, and the bytes of text before and after it.
    lows: [u8; ROOM],
    highs: [u8; ROOM],
    cells: [u8; ROOM],
    befores: [u8; ROOM],
    afters: [u8; ROOM],
    /// The number of bounds, and the index of the one that was reached last.
    count: usize,
    reached: usize,
    /// No bound between this offset and that one is missing.
    from: usize,
}

/// Where records go.
pub(super) struct Output<'r> {
    pub(super) records: &'r mut [Record],
    /// How many are written.
    pub(super) count: usize,
    /// What makes an offset in the block the end of a record.
    pub(super) shift: u32,
    /// No lexeme is taken that ends at this offset in the block, or later.
    pub(super) until: usize,
}

impl Output<'_> {
    /// Writes a token without text, at that offset in the block.
    #[inline(always)]
    pub(super) fn push_empty(&mut self, kind: u16, at: usize) {
        self.records[self.count] = Record { end: self.shift.wrapping_add(at as u32), len: 0, kind };
        self.count += 1;
    }
}

/// A mask of `count` bits, or of all.
#[inline(always)]
fn low_bits(count: usize) -> u64 {
    if count < 64 { (1 << count) - 1 } else { u64::MAX }
}

#[inline(always)]
fn window<T, const N: usize>(array: &mut [T; ROOM], at: usize) -> &mut [T; N] {
    array[at % 1024..].first_chunk_mut().expect("there is room for a vector")
}

impl Lexemes {
    pub(super) const EMPTY: Self = Self {
        bounds: [0; ROOM],
        lows: [0; ROOM],
        highs: [0; ROOM],
        cells: [0; ROOM],
        befores: [0; ROOM],
        afters: [0; ROOM],
        codes: [0; ROOM],
        names: [0; ROOM],
        count: 0,
        reached: 0,
        from: 0,
    };

    #[inline]
    pub(super) fn clear(&mut self) {
        (self.count, self.reached) = (0, 0);
    }

    /// The offset of the bound that was reached last.
    #[inline(always)]
    pub(super) fn offset(&self) -> usize {
        self.bounds[self.reached].into()
    }

    /// That of the bound after it, or the same if there is none.
    #[inline(always)]
    pub(super) fn next_offset(&self) -> usize {
        self.bounds[self.reached + usize::from(self.has_more())].into()
    }

    /// Whether a listed lexeme begins there.
    #[inline(always)]
    pub(super) fn has_more(&self) -> bool {
        self.reached + 1 < self.count
    }

    /// Goes to the first bound from `at` on, and tells whether a listed lexeme begins there.
    #[inline(always)]
    pub(super) fn seek<V: Vectors>(&mut self, v: V, at: usize) -> bool {
        if at < core::mem::replace(&mut self.from, at) {
            self.clear();
        }
        while self.has_more() {
            let passed = v.less(window(&mut self.bounds, self.reached), at as u16).trailing_ones();
            self.reached = (self.reached + passed as usize).min(self.count - 1);
            if passed < 32 {
                break;
            }
        }
        self.has_more()
    }

    /// Lists the lexemes from the first bound at `from` or later, up to no further than `to`, which is a multiple of 64.
    #[inline(never)]
    pub(super) fn list<V: Vectors>(
        &mut self,
        v: V,
        machine: &Machine,
        block: &Block,
        text: &[u8],
        from: usize,
        to: usize,
    ) {
        (self.reached, self.from) = (0, from);
        v.enable(
            #[inline(always)]
            move || {
                let after_byte = machine.effects.and_then(|it| it.after_byte.as_ref());
                self.find_bounds(
                    v,
                    machine.sieve.is_some() || after_byte.is_some(),
                    block,
                    text,
                    from..to,
                );
                let names = self.find_codes(v, machine);
                self.find_keywords(machine, names, &text[block.span.start..]);
                if let Some(table) = after_byte {
                    self.add_befores(v, table);
                }
            },
        );
    }

    #[inline(always)]
    fn find_bounds<V: Vectors>(
        &mut self,
        v: V,
        with_edges: bool,
        block: &Block,
        text: &[u8],
        span: Range<usize>,
    ) {
        let (rows, start) =
            (span.start / 64..span.end / 64, block.span.start + span.start / 64 * 64);
        let edges = as_chunks(&text[start - 1..]).iter().zip(as_chunks(&text[start..]));
        let (mut count, mut wanted) = (0, u64::MAX << (span.start % 64));
        for ((row, cells), (befores, afters)) in (rows.start..).zip(&block.cells[rows]).zip(edges) {
            let cells = v.load(cells);
            let bounds = v.top_bits(cells) & wanted;
            let [lows, highs] = v.places(bounds, 64 * row);
            *window(&mut self.lows, count) = v.store(lows);
            *window(&mut self.highs, count) = v.store(highs);
            *window(&mut self.cells, count) = v.store(v.compress(bounds, cells));
            if with_edges {
                *window(&mut self.befores, count) = v.store(v.compress(bounds, v.load(befores)));
                *window(&mut self.afters, count) = v.store(v.compress(bounds, v.load(afters)));
            }
            (count, wanted) = (count + bounds.count_ones() as usize, u64::MAX);
            if count >= ENOUGH {
                break;
            }
        }
        self.count = count;
    }

    /// Gives each lexeme the code of its cell. It lists the names that may be keywords, and gives their number.
    #[inline(always)]
    fn find_codes<V: Vectors>(&mut self, v: V, machine: &Machine) -> usize {
        let mut names = 0;
        for at in (0..self.count).step_by(64) {
            let (starts, cells) =
                (v.load(window(&mut self.lows, at)), v.load(window(&mut self.cells, at + 1)));
            *window(&mut self.bounds, at) = v.zip(starts, v.load(window(&mut self.highs, at)));
            *window(&mut self.codes, at) =
                v.zip(v.look_up(&machine.codes[0], cells), v.look_up(&machine.codes[1], cells));
            if let Some(sieve) = machine.sieve {
                let firsts = v.load(window(&mut self.afters, at));
                let lasts = v.load(window(&mut self.befores, at + 1));
                let lens = v.subtract(v.load(window(&mut self.lows, at + 1)), starts);
                let are_names =
                    v.top_bits(v.look_up(&machine.names, cells)) & low_bits(self.count - 1 - at);
                let passed = are_names & sieve.passes(v, [firsts, lasts, lens]);
                let [lows, highs] = v.places(passed, at);
                *window(&mut self.names, names) = v.zip(lows, highs);
                names += passed.count_ones() as usize;
            }
        }
        names
    }

    #[inline(always)]
    fn find_keywords(&mut self, machine: &Machine, names: usize, text: &[u8]) {
        let keywords = machine.keywords;
        for &name in &self.names[..names] {
            let (&mut [start, end], [code]) =
                (window(&mut self.bounds, name.into()), window(&mut self.codes, name.into()));
            let head = text[start.into()..].first_chunk().expect("the block ends before the text");
            *code = keywords.find(*head, (end - start).into(), *code);
        }
    }

    /// Adds to each code what the byte before its lexeme adds.
    #[inline(always)]
    fn add_befores<V: Vectors>(&mut self, v: V, table: &[Table; 2]) {
        for at in (0..self.count).step_by(64) {
            let added =
                v.zip(v.look_up_any(table, v.load(window(&mut self.befores, at))), v.splat(0));
            for (code, added) in window::<_, 64>(&mut self.codes, at).iter_mut().zip(added) {
                *code = code.wrapping_add(added);
            }
        }
    }

    /// How many of the next lexemes end before `output.until`, and surely find room there.
    #[inline(always)]
    pub(super) fn allowed(&self, output: &Output) -> usize {
        let before = match &self.bounds[..self.count] {
            &[.., last] if usize::from(last) < output.until => self.count,
            bounds => bounds.partition_point(|&it| usize::from(it) < output.until),
        };
        before.saturating_sub(self.reached + 1).min(output.records.len() - output.count)
    }

    /// The bounds and the codes of the listed lexemes from here on.
    #[inline(always)]
    pub(super) fn rest(&mut self) -> (&[u16], &mut [u16]) {
        (&self.bounds[self.reached..self.count], &mut self.codes[self.reached..self.count - 1])
    }

    /// Writes up to `most` lexemes, whose codes are their kinds, and stops at one that needs help.
    /// It gives their number.
    #[inline(always)]
    pub(super) fn write<V: Vectors>(&mut self, v: V, most: usize, output: &mut Output) -> usize {
        let (first, shift, records) = (self.reached, output.shift, &mut *output.records);
        let (mut done, mut count) = (0, output.count);
        while done < most {
            let (bounds, kinds) =
                (window(&mut self.bounds, first + done), window(&mut self.codes, first + done));
            let (are_easy, are_tokens) = (v.less(kinds, HELP), v.less(kinds, SKIP));
            let room = records[count..].first_chunk_mut();
            // On this branch the next lexemes need not wait for these to be counted.
            if let (Some(room), u32::MAX, 32..) = (room, are_easy, most - done) {
                v.pack(are_tokens, bounds, kinds, shift, room);
                (done, count) = (done + 32, count + are_tokens.count_ones() as usize);
                continue;
            }
            let len = (are_easy.trailing_ones() as usize).min(most - done);
            let tokens = are_tokens & low_bits(len) as u32;
            let written = tokens.count_ones() as usize;
            if let Some(room) = records[count..].first_chunk_mut() {
                v.pack(tokens, bounds, kinds, shift, room);
            } else {
                let mut spare = [Record::default(); 32];
                v.pack(tokens, bounds, kinds, shift, &mut spare);
                records[count..][..written].copy_from_slice(&spare[..written]);
            }
            (done, count) = (done + len, count + written);
            if len < 32 {
                break;
            }
        }
        (self.reached, output.count) = (first + done, count);
        self.from = self.offset();
        done
    }
}
