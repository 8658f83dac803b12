//! The kinds of input that a lexer reads.

use core::fmt::Debug;
use core::ops::Range;

use super::substring::substring;

mod sealed {
    pub trait Sealed {}
    impl Sealed for str {}
    impl Sealed for [u8] {}
}

/// What a lexer reads: `str`, or `[u8]` under `#[lexer(utf8 = false)]`. Offsets are in bytes.
///
/// ```
/// use lexgen_runtime::Source;
///
/// assert_eq!("aéb".find_boundary(2), 3);
/// assert_eq!("aéb".slice(0..2), None);
/// assert!("aéb".as_bytes().is_boundary(2));
/// ```
#[allow(clippy::len_without_is_empty)]
pub trait Source: sealed::Sealed + Send + Sync + 'static {
    /// A borrowed part of the source: `&str` or `&[u8]`.
    type Slice<'a>: Copy + Eq + Debug;

    /// Whether the source is UTF-8, and so is read a character at a time.
    #[doc(hidden)]
    const UTF8: bool;

    /// The source's bytes.
    #[doc(hidden)]
    fn raw(&self) -> &[u8];

    /// Whichever of the two is a source of this kind.
    #[doc(hidden)]
    fn choose<'a>(bytes: &'a [u8], text: impl FnOnce() -> &'a str) -> &'a Self;

    /// A source with nothing in it.
    #[doc(hidden)]
    #[inline]
    fn empty() -> &'static Self {
        Self::choose(b"", || "")
    }

    /// The source up to the first boundary from `len` on, or all of it.
    #[doc(hidden)]
    fn cut(&self, len: usize) -> &Self;

    /// The length in bytes.
    #[inline]
    fn len(&self) -> usize {
        self.raw().len()
    }

    /// The part in `range`, if both its ends are boundaries.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// Whether a token may begin or end at `index`: not past the end, nor inside a character.
    fn is_boundary(&self, index: usize) -> bool;

    /// The first boundary from `index` on, or `index` if that is past the end.
    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&index| self.is_boundary(index)).unwrap_or(index)
    }

    /// The byte, or array of bytes, at `offset`, if the source is long enough.
    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_slice(self.raw().get(offset..)?)
    }
}

impl Source for str {
    type Slice<'a> = &'a str;
    const UTF8: bool = true;

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline]
    fn choose<'a>(_: &'a [u8], text: impl FnOnce() -> &'a str) -> &'a str {
        text()
    }

    #[inline]
    fn cut(&self, len: usize) -> &str {
        self.get(..self.find_boundary(len)).unwrap_or(self)
    }

    #[inline(always)]
    fn slice(&self, range: Range<usize>) -> Option<&str> {
        substring(self, range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];
    const UTF8: bool = false;

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self
    }

    #[inline]
    fn choose<'a>(bytes: &'a [u8], _: impl FnOnce() -> &'a str) -> &'a [u8] {
        bytes
    }

    #[inline]
    fn cut(&self, len: usize) -> &[u8] {
        &self[..len.min(self.len())]
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

/// What [`Source::read`] can read: `u8` or `&[u8; N]`.
///
/// ```
/// use lexgen_runtime::Source;
///
/// assert_eq!("abc".read::<u8>(0), Some(b'a'));
/// assert_eq!("abc".read::<&[u8; 2]>(1), Some(b"bc"));
/// assert_eq!("abc".read::<&[u8; 2]>(2), None);
/// ```
pub trait Chunk<'a>: Copy + Eq {
    /// The chunk that `bytes` begins with, if there are enough of them.
    fn from_slice(bytes: &'a [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    #[inline]
    fn from_slice(bytes: &[u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'a, const N: usize> Chunk<'a> for &'a [u8; N] {
    #[inline]
    fn from_slice(bytes: &'a [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}
