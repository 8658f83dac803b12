//! What a run needs of an instruction set. Each has a file that implements it.

/// Sixteen bytes: text, or marks that a test has set.
///
/// How a mark is stored is the implementation's business. So `or`, `and`, `others`, `first` and `bits` take
/// marks, and the other methods take text.
pub trait Vector: Copy {
    /// The block of these bytes.
    fn new(bytes: [u8; 16]) -> Self;

    /// Marks the places that hold `byte`.
    fn is(self, byte: u8) -> Self;

    /// Marks the bytes from `low` to `high`, which must not be all 256 values.
    fn within(self, low: u8, high: u8) -> Self;

    /// [`is`](Self::is), for a byte that the derive knows.
    #[inline(always)]
    fn is_const<const BYTE: u8>(self) -> Self {
        self.is(BYTE)
    }

    /// [`within`](Self::within), for bytes that the derive knows.
    #[inline(always)]
    fn within_const<const LOW: u8, const HIGH: u8>(self) -> Self {
        self.within(LOW, HIGH)
    }

    /// Sets the bit that tells ASCII's lower case from its upper, in every place.
    fn lower(self) -> Self;

    /// The bytes that either marks.
    fn or(self, other: Self) -> Self;

    /// The bytes that both mark.
    fn and(self, other: Self) -> Self;

    /// The bytes that are not marked.
    fn others(self) -> Self;

    /// The first marked place.
    fn first(self) -> Option<usize>;

    /// A bit for each marked place, the first place lowest.
    fn bits(self) -> u16;
}
