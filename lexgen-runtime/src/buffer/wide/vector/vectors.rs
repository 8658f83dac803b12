//! The operations on vectors.

use crate::buffer::record::Record;

/// A vector in memory.
pub(in crate::buffer) type Bytes = [u8; 64];

/// Operations on vectors of 64 bytes. A mask has a bit for each byte, the lowest for the first.
///
/// A value of this type shows that the processor has them.
pub(in crate::buffer) trait Vectors: Copy {
    type Vector: Copy;

    /// Calls `work`. The other methods are fast only where they are inlined into it.
    fn enable<R>(self, work: impl FnOnce() -> R) -> R;

    /// Asks for this byte to be fetched into the cache.
    fn prefetch(self, byte: &u8);

    fn load(self, bytes: &Bytes) -> Self::Vector;

    fn store(self, vector: Self::Vector) -> Bytes;

    fn splat(self, byte: u8) -> Self::Vector;

    /// The sums, modulo 256.
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    /// The differences, modulo 256.
    fn subtract(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    /// A mask of the pairs that have a bit in common.
    fn overlap(self, a: Self::Vector, b: Self::Vector) -> u64;

    fn equal(self, a: Self::Vector, b: Self::Vector) -> u64;

    fn top_bits(self, vector: Self::Vector) -> u64;

    /// The bytes of `set` where the mask has a bit, and those of `clear` elsewhere.
    fn select(self, mask: u64, set: Self::Vector, clear: Self::Vector) -> Self::Vector;

    /// The cell of `table` that the low seven bits of each index name.
    fn look_up(self, table: &[Bytes; 2], indices: Self::Vector) -> Self::Vector;

    /// The bytes that the mask has, moved to the front, and then zeros.
    fn compress(self, mask: u64, vector: Self::Vector) -> Self::Vector;

    /// The numbers that have these low and high bytes.
    fn zip(self, low: Self::Vector, high: Self::Vector) -> [u16; 64];

    /// Makes the columns of 64 rows into rows. Each slice comes with the distance between its rows.
    fn transpose(self, from: (&[Bytes], usize), to: (&mut [Bytes], usize));

    /// A mask of the numbers that are less than `bound`.
    fn less(self, numbers: &[u16; 32], bound: u16) -> u32;

    /// Writes a record for each lexeme that the mask has, and anything after those. A lexeme lies
    /// between two neighbours among `bounds`, and `shift` is added to its end.
    fn pack(
        self,
        mask: u32,
        bounds: &[u16; 33],
        kinds: &[u16; 32],
        shift: u32,
        to: &mut [Record; 32],
    );

    /// The cell of a table of 256 that each index names.
    #[inline(always)]
    fn look_up_any(self, table: &[[Bytes; 2]; 2], indices: Self::Vector) -> Self::Vector {
        let (low, high) = (self.look_up(&table[0], indices), self.look_up(&table[1], indices));
        self.select(self.top_bits(indices), high, low)
    }

    /// The low and the high bytes of the places of a mask's bits, each added to `first`, which is a multiple of 64.
    #[inline(always)]
    fn places(self, mask: u64, first: usize) -> [Self::Vector; 2] {
        const PLACES: Bytes = {
            let (mut places, mut place) = ([0; 64], 0);
            while place < 64 {
                places[place] = place as u8;
                place += 1;
            }
            places
        };
        let low = self.add(self.compress(mask, self.load(&PLACES)), self.splat(first as u8));
        [low, self.splat((first >> 8) as u8)]
    }
}
