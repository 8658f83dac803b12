//! Lexes a modem's replies from a small queue of bytes, with neither `std` nor `alloc`.
//!
//! Each poll makes a partial lexer over what has arrived, and resumes it in the state that the last
//! one saved. So a quote may stay open from one poll to the next, and `^` still knows its line.

#![no_std]

use lexgen_runtime::Lexer;
use lexgen_runtime::state::State;

/// A part of a reply.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, modes(Line, Quoted), mode_depth = 1, skip "[ ,\r\n]")]
pub enum Token<'s> {
    /// `+CSQ:`, at the start of a line.
    #[regex(r"(?m)^\+[A-Z]+:")]
    Report(&'s [u8]),
    /// `OK`.
    #[token("OK")]
    Done,
    /// `21`.
    #[regex("[0-9]+", |lex| core::str::from_utf8(lex.slice()).ok()?.parse().ok())]
    Number(u16),
    /// `"`.
    #[token("\"", then = push(Quoted))]
    #[token("\"", mode = Quoted, then = pop)]
    Quote,
    /// Up to eight bytes between quotes, so that a text of any length passes through the queue.
    #[regex(br#"[^"]{1,8}"#, mode = Quoted)]
    Text(&'s [u8]),
}

/// The bytes that have arrived and are not yet tokens, and the state before the first of them.
pub struct Queue<const N: usize> {
    bytes: [u8; N],
    len: usize,
    state: State,
}

/// The queue has no room. Poll it; if that frees none, one lexeme is longer than the queue.
#[derive(Debug, PartialEq)]
pub struct Full;

impl<const N: usize> Queue<N> {
    /// Adds a byte, as an interrupt handler would.
    pub fn push(&mut self, byte: u8) -> Result<(), Full> {
        *self.bytes.get_mut(self.len).ok_or(Full)? = byte;
        self.len += 1;
        Ok(())
    }

    /// Hands over every token that no further byte could change, and frees its room.
    pub fn poll(&mut self, handle: impl FnMut(Result<Token, ()>)) {
        let mut lex = Lexer::<Token>::new_partial(&self.bytes[..self.len]);
        lex.resume(0, &self.state);
        lex.by_ref().for_each(handle);
        self.state = lex.save_state();
        let used = lex.span().start;
        self.bytes.copy_within(used..self.len, 0);
        self.len -= used;
    }
}

impl<const N: usize> Default for Queue<N> {
    fn default() -> Self {
        Self { bytes: [0; N], len: 0, state: Token::lexer(b"").save_state() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tokens_are_those_of_the_whole_reply_however_often_the_queue_is_polled() {
        let reply = b"+COPS: 0,\"A network, +NO: 5\" +NO:\r\n+CSQ: 21,99\r\nOK\r\n";
        for burst in 1..8 {
            let (mut queue, mut whole) = (Queue::<16>::default(), Token::lexer(reply));
            for bytes in reply.chunks(burst) {
                bytes.iter().for_each(|&byte| queue.push(byte).unwrap());
                queue.poll(|token| assert_eq!(Some(token), whole.next()));
            }
            assert_eq!(whole.next(), None);
        }
    }

    #[test]
    fn a_lexeme_longer_than_the_queue_fills_it() {
        let mut queue = Queue::<4>::default();
        b"0000".iter().for_each(|&byte| queue.push(byte).unwrap());
        queue.poll(|token| panic!("{token:?} is not certain"));
        assert_eq!(queue.push(b'0'), Err(Full));
    }
}
