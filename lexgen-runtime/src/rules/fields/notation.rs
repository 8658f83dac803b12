//! Reads numbers that are written with a `radix` or a `separator`, without an allocator.

use core::any::Any;
use core::fmt::{self, Write};
use core::num::NonZero;
use core::str::{self, FromStr};

/// How a rule writes its numbers.
#[derive(Clone, Copy)]
pub struct Notation {
    /// The base of its integers, from 2 to 36.
    pub radix: u32,
    /// What is left out of its integers and floats.
    pub separator: Option<char>,
}

/// The type of a field that `radix` applies to.
#[diagnostic::on_unimplemented(
    message = "`radix` reads no `{Self}`",
    label = "must be a primitive integer, a `NonZero`, or an `Option` of one",
    note = "for another type, remove `radix` and put `#[lexer(with = function)]` on the field"
)]
pub trait Integer {}

/// The type of a field that `separator` applies to.
#[diagnostic::on_unimplemented(
    message = "`separator` reads no `{Self}`",
    label = "must be a primitive integer or float, a `NonZero`, or an `Option` of one",
    note = "for another type, remove `separator` and put `#[lexer(with = function)]` on the field"
)]
pub trait Number {}

impl<I: Integer> Integer for Option<I> {}
impl<N: Number> Number for Option<N> {}
impl Number for f32 {}
impl Number for f64 {}

macro_rules! integers {
    ($($integer:ty)*) => {
        $(
            #[diagnostic::do_not_recommend]
            impl Integer for $integer {}
            #[diagnostic::do_not_recommend]
            impl Integer for NonZero<$integer> {}
            #[diagnostic::do_not_recommend]
            impl Number for $integer {}
            #[diagnostic::do_not_recommend]
            impl Number for NonZero<$integer> {}
        )*

        impl Notation {
            /// The value of `text`. For a type that is no number, that is what `FromStr` gives.
            ///
            /// The type is asked and not its name, so that an alias counts. The answers are constants.
            #[inline]
            pub fn parse<F: FromStr + 'static>(self, text: &str) -> Option<F> {
                let mut value: Option<F> = None;
                let is_number = $(
                    set(&mut value, || self.integer::<$integer>(text))
                        || set(&mut value, || NonZero::new(self.integer::<$integer>(text)?)) ||
                )* set(&mut value, || self.float::<f32>(text))
                    || set(&mut value, || self.float::<f64>(text));
                if is_number { value } else { text.parse().ok() }
            }
        }
    };
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// Fills `slot` if it is for a `V`, and tells whether it is.
#[inline(always)]
fn set<V: 'static>(slot: &mut dyn Any, value: impl FnOnce() -> Option<V>) -> bool {
    slot.downcast_mut().map(|slot| *slot = value()).is_some()
}

/// No more significant digits than these can change how a float rounds, but for being all zero.
const FLOAT_DIGITS: usize = 768;

impl Notation {
    #[inline(always)]
    fn characters(self, text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(move |&c| Some(c) != self.separator)
    }

    /// As `from_str_radix`.
    #[inline]
    fn integer<I: TryFrom<u128> + TryFrom<i128>>(self, text: &str) -> Option<I> {
        let mut characters = self.characters(text).peekable();
        let is_signed = I::try_from(-1_i128).is_ok();
        let sign = characters.next_if(|&c| c == '+' || c == '-' && is_signed);
        characters.peek()?;
        let magnitude = characters.try_fold(0_u128, |sum, c| {
            sum.checked_mul(self.radix.into())?.checked_add(c.to_digit(self.radix)?.into())
        })?;
        match sign {
            Some('-') => I::try_from(0_i128.checked_sub_unsigned(magnitude)?).ok(),
            _ => I::try_from(magnitude).ok(),
        }
    }

    #[inline]
    fn float<F: FromStr>(self, text: &str) -> Option<F> {
        if !self.separator.is_some_and(|separator| text.contains(separator)) {
            return text.parse().ok();
        }
        let mut copy = Buffer { bytes: [0; Buffer::SIZE], len: 0 };
        if self.characters(text).try_for_each(|c| copy.write_char(c)).is_err() {
            copy.len = 0;
            shorten(self.characters(text), &mut copy)?;
        }
        str::from_utf8(&copy.bytes[..copy.len]).ok()?.parse().ok()
    }
}

/// Writes a float of any length as one that rounds alike and fits: `0012.5e3` as `0.125e5`.
#[cold]
fn shorten(characters: impl Iterator<Item = char>, out: &mut Buffer) -> Option<()> {
    let mut characters = characters.peekable();
    let is_sign = |c: &char| matches!(c, '+' | '-');
    write!(out, "{}0.", characters.next_if(is_sign).unwrap_or('+')).ok()?;

    let (mut has_digits, mut has_point, mut is_inexact) = (false, false, false);
    let (mut significant, mut scale) = (0, 0_i64);
    while let Some(c) = characters.next_if(|&c| c.is_ascii_digit() || c == '.' && !has_point) {
        has_digits |= c != '.';
        match c {
            '.' => has_point = true,
            '0' if significant == 0 => scale -= i64::from(has_point),
            _ if significant < FLOAT_DIGITS => {
                out.write_char(c).ok()?;
                (significant, scale) = (significant + 1, scale + i64::from(!has_point));
            }
            _ => (is_inexact, scale) = (is_inexact || c != '0', scale + i64::from(!has_point)),
        }
    }
    if characters.next_if(|c| matches!(c, 'e' | 'E')).is_some() {
        let sign = if characters.next_if(is_sign) == Some('-') { -1 } else { 1 };
        characters.peek()?;
        let exponent = characters.try_fold(0_i64, |sum, c| {
            Some(sum.saturating_mul(10).saturating_add(c.to_digit(10)?.into()))
        })?;
        scale = scale.saturating_add(sign * exponent);
    }
    (has_digits && characters.next().is_none()).then_some(())?;
    write!(out, "{}e{scale}", u8::from(is_inexact)).ok()
}

/// A short text on the stack.
struct Buffer {
    bytes: [u8; Self::SIZE],
    len: usize,
}

impl Buffer {
    /// Room for all that [`shorten`] writes.
    const SIZE: usize = FLOAT_DIGITS + 32;
}

impl Write for Buffer {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room = self.bytes.get_mut(self.len..self.len + text.len()).ok_or(fmt::Error)?;
        room.copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}
