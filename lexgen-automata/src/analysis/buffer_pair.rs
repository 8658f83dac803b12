//! Input buffering: two halves that are loaded in turn, each with a sentinel at its end.

use std::fmt;
use std::num::NonZeroU16;

use crate::Symbol;

/// What one place in a [`BufferPair`] holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BufferCell {
    /// Nothing has been loaded here.
    Blank,
    /// A symbol of the input.
    Symbol(Symbol),
    /// The sentinel: the end of a half or, inside one, of the input.
    Eof,
}

/// A half had to be loaded while the lexeme still began in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LexemeTooLong;

impl fmt::Display for LexemeTooLong {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("loading the next half would overwrite the beginning of the lexeme")
    }
}

impl std::error::Error for LexemeTooLong {}

/// A buffer pair, with its pointers `lexemeBegin` and `forward`.
///
/// ```
/// use lexgen_automata::analysis::BufferPair;
///
/// let mut buffers = BufferPair::new("if x".chars().map(u32::from), 2.try_into()?);
/// for _ in 0..3 {
///     buffers.advance()?;
/// }
/// assert_eq!((buffers.lexeme_begin(), buffers.forward(), buffers.loads()), (0, 3, 2));
/// assert_eq!(buffers.take(2), ['i', 'f'].map(u32::from));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct BufferPair<I> {
    input: I,
    /// The symbols in a half.
    size: usize,
    cells: Vec<BufferCell>,
    loads: usize,
    /// How many symbols of the input come before the lexeme.
    begin: usize,
    /// How many have been read since.
    read: usize,
    forward: usize,
}

impl<I: Iterator<Item = Symbol>> BufferPair<I> {
    /// Two halves of `size` symbols, with the first loaded from `input`.
    pub fn new(input: I, size: NonZeroU16) -> Self {
        let size = usize::from(size.get());
        let half = [vec![BufferCell::Blank; size], vec![BufferCell::Eof]].concat();
        let mut pair =
            Self { input, size, cells: half.repeat(2), loads: 0, begin: 0, read: 0, forward: 0 };
        pair.load();
        pair
    }

    /// Moves `forward` to the next symbol and gives it, or `None` at the end of the input. Past a
    /// half's sentinel it loads the other half, unless it has been there and was retracted.
    ///
    /// # Errors
    ///
    /// If the lexeme begins in the half that has to be loaded.
    pub fn advance(&mut self) -> Result<Option<Symbol>, LexemeTooLong> {
        let offset = self.begin + self.read;
        if offset / self.size == self.loads {
            if self.begin / self.size + 2 == self.loads {
                return Err(LexemeTooLong);
            }
            self.load();
        }
        self.forward = self.place(offset);
        let BufferCell::Symbol(symbol) = self.cells[self.forward] else { return Ok(None) };
        self.read += 1;
        Ok(Some(symbol))
    }

    /// Gives the first `len` of the symbols read as the lexeme. It retracts `forward` over the rest,
    /// and moves `lexemeBegin` past the lexeme.
    pub fn take(&mut self, len: usize) -> Vec<Symbol> {
        let offsets = self.begin..self.begin + len.min(self.read);
        (self.begin, self.read) = (offsets.end, 0);
        self.forward = self.place(self.begin);
        let symbol = |offset| match self.cells[self.place(offset)] {
            BufferCell::Symbol(symbol) => Some(symbol),
            _ => None,
        };
        offsets.filter_map(symbol).collect()
    }

    /// Both halves, each with its sentinel.
    pub fn cells(&self) -> &[BufferCell] {
        &self.cells
    }

    /// The cell at which the lexeme begins.
    pub fn lexeme_begin(&self) -> usize {
        self.place(self.begin)
    }

    /// The cell that was looked at last, or the lexeme's first before any was.
    pub fn forward(&self) -> usize {
        self.forward
    }

    /// How many times a half has been loaded. The odd times are the first half's.
    pub fn loads(&self) -> usize {
        self.loads
    }

    fn place(&self, offset: usize) -> usize {
        offset / self.size % 2 * (self.size + 1) + offset % self.size
    }

    fn load(&mut self) {
        let start = self.place(self.loads * self.size);
        let symbols = self.input.by_ref().take(self.size).map(BufferCell::Symbol);
        let mut new = symbols.chain([BufferCell::Eof]);
        self.cells[start..][..self.size].fill_with(|| new.next().unwrap_or(BufferCell::Blank));
        self.loads += 1;
    }
}
