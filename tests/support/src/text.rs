//! The input, and what assertions and lookahead say about a place in it.

use std::cell::Cell;

use regex_syntax::hir::Look;

use crate::program::{Condition, Program};

/// An input that notes whether an answer depended on where it ends.
pub(crate) struct Text<'t> {
    pub(crate) bytes: &'t [u8],
    /// Whether a symbol is a byte and not a character.
    bytewise: bool,
    pub(crate) end_mattered: Cell<bool>,
}

impl<'t> Text<'t> {
    pub(crate) fn new(bytes: &'t [u8], bytewise: bool) -> Self {
        Self { bytes, bytewise, end_mattered: Cell::new(false) }
    }

    /// The symbol at `at`, and where it ends.
    pub(crate) fn symbol(&self, at: usize) -> Option<(u32, usize)> {
        let byte = *self.bytes.get(at)?;
        if self.bytewise || byte.is_ascii() {
            return Some((byte.into(), at + 1));
        }
        let c = self.char_after(at).expect("the text is UTF-8");
        Some((c.into(), at + c.len_utf8()))
    }

    pub(crate) fn holds(&self, condition: &Condition, at: usize) -> bool {
        match condition {
            Condition::Look(look) => self.look(*look, at),
            Condition::Ahead { body, negated } => self.begins_with(body, at) != *negated,
            Condition::Behind { body, negated } => {
                // A lexer may wait for the next symbol at any condition.
                self.end_mattered.set(self.end_mattered.get() || at == self.bytes.len());
                let is_first = |&at: &usize| self.bytewise || self.bytes[at] & 0xC0 != 0x80;
                (0..at).rfind(is_first).is_some_and(|at| self.begins_with(body, at)) != *negated
            }
        }
    }

    fn begins_with(&self, body: &Program, mut at: usize) -> bool {
        let mut threads = body.start();
        while !threads.is_empty() {
            let closed = body.close(&threads, false, &|condition| self.holds(condition, at));
            if closed.matched {
                return true;
            }
            let Some((symbol, end)) = self.symbol(at) else {
                self.end_mattered.set(true);
                break;
            };
            (threads, at) = (body.step(&closed, symbol), end);
        }
        false
    }

    fn look(&self, look: Look, at: usize) -> bool {
        let (before, after) = (self.bytes[..at].last().copied(), self.bytes.get(at).copied());
        let (char_before, char_after) = (self.char_before(at), self.char_after(at));
        if char_after.is_none() && self.bytes.len() - at < 4 {
            self.end_mattered.set(true);
        }
        let is_ascii_word = |byte: Option<u8>| byte.is_some_and(regex_syntax::is_word_byte);
        let is_word = |c: Option<char>| c.is_some_and(regex_syntax::is_word_character);
        let ascii = (is_ascii_word(before), is_ascii_word(after));
        let word = (is_word(char_before), is_word(char_after));
        let valid_before = before.is_none() || char_before.is_some();
        let valid_after = after.is_none() || char_after.is_some();
        let inside_crlf = (before, after) == (Some(b'\r'), Some(b'\n'));
        match look {
            Look::Start => before.is_none(),
            Look::End => after.is_none(),
            Look::StartLF => matches!(before, None | Some(b'\n')),
            Look::EndLF => matches!(after, None | Some(b'\n')),
            Look::StartCRLF => matches!(before, None | Some(b'\n' | b'\r')) && !inside_crlf,
            Look::EndCRLF => matches!(after, None | Some(b'\n' | b'\r')) && !inside_crlf,
            Look::WordAscii => ascii.0 != ascii.1,
            Look::WordAsciiNegate => ascii.0 == ascii.1,
            Look::WordStartAscii => ascii == (false, true),
            Look::WordEndAscii => ascii == (true, false),
            Look::WordStartHalfAscii => !ascii.0,
            Look::WordEndHalfAscii => !ascii.1,
            Look::WordUnicode => word.0 != word.1,
            Look::WordUnicodeNegate => word.0 == word.1 && valid_before && valid_after,
            Look::WordStartUnicode => word == (false, true),
            Look::WordEndUnicode => word == (true, false),
            Look::WordStartHalfUnicode => !word.0 && valid_before,
            Look::WordEndHalfUnicode => !word.1 && valid_after,
        }
    }

    fn char_after(&self, at: usize) -> Option<char> {
        (1..=4).find_map(|len| str::from_utf8(self.bytes.get(at..at + len)?).ok()?.chars().next())
    }

    fn char_before(&self, at: usize) -> Option<char> {
        (1..=at.min(4))
            .find_map(|len| str::from_utf8(&self.bytes[at - len..at]).ok()?.chars().last())
    }
}
