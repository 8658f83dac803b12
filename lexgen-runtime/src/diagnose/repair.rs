//! Error recovery by one edit: delete, insert, replace or transpose.

use core::{fmt, str};

use super::symbol::Symbol;
use crate::lexer::place::Span;

/// An edit that mends an error: put [`replacement`](Self::replacement) in place of
/// [`span`](Self::span). It displays as advice, such as `insert '"'`.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// #[derive(Lexer)]
/// enum Token {
///     #[token("true")]
///     True,
/// }
///
/// let mut text = String::from("ture");
/// let mut lex = Token::lexer(&text);
/// lex.next();
/// let repair = lex.diagnose().unwrap().repair().unwrap();
/// text.replace_range(repair.span(), repair.replacement().unwrap());
/// assert_eq!(text, "true");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Repair {
    at: usize,
    edit: Edit,
    /// The replacement, with room for two characters, and its length.
    bytes: [u8; 8],
    len: u8,
}

/// What a [`Repair`] does.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::{Edit, Symbol};
///
/// #[derive(Lexer)]
/// enum Token {
///     #[token("true")]
///     True,
/// }
///
/// let mut lex = Token::lexer("tre");
/// lex.next();
/// assert_eq!(lex.diagnose().unwrap().repair().unwrap().edit(), Edit::Insert(Symbol::Char('u')));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit {
    /// Removes this symbol.
    Delete(Symbol),
    /// Adds this symbol.
    Insert(Symbol),
    /// Puts the second symbol in place of the first.
    Replace(Symbol, Symbol),
    /// Swaps two neighbours, given in their present order.
    Transpose(Symbol, Symbol),
}

impl Repair {
    #[inline]
    pub(super) fn new(at: usize, edit: Edit) -> Self {
        let added = match edit {
            Edit::Delete(_) => [None, None],
            Edit::Insert(new) | Edit::Replace(_, new) => [Some(new), None],
            Edit::Transpose(first, second) => [Some(second), Some(first)],
        };
        let (mut bytes, mut len) = ([0; 8], 0);
        for symbol in added.into_iter().flatten() {
            len += symbol.encode(&mut bytes[len..]).len();
        }
        Self { at, edit, bytes, len: len as u8 }
    }

    /// Which of the four edits it is.
    #[inline]
    pub fn edit(&self) -> Edit {
        self.edit
    }

    /// The bytes of the source that go. For an insertion it is empty.
    #[inline]
    pub fn span(&self) -> Span {
        let len = match self.edit {
            Edit::Insert(_) => 0,
            Edit::Delete(old) | Edit::Replace(old, _) => old.len(),
            Edit::Transpose(first, second) => first.len() + second.len(),
        };
        self.at..self.at + len
    }

    /// The text that takes their place. It is `None` only in a lexer of bytes, if they are not
    /// UTF-8.
    #[inline]
    pub fn replacement(&self) -> Option<&str> {
        str::from_utf8(self.replacement_bytes()).ok()
    }

    /// The bytes that take their place.
    #[inline]
    pub fn replacement_bytes(&self) -> &[u8] {
        &self.bytes[..self.len.into()]
    }
}

impl fmt::Debug for Repair {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Repair").field("span", &self.span()).field("edit", &self.edit).finish()
    }
}

impl fmt::Display for Repair {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.edit {
            Edit::Delete(old) => write!(out, "delete {old}"),
            Edit::Insert(new) => write!(out, "insert {new}"),
            Edit::Replace(old, new) => write!(out, "replace {old} with {new}"),
            Edit::Transpose(first, second) => write!(out, "swap {first} and {second}"),
        }
    }
}
