//! What the layers keep in a lexer, and the hooks by which the core lets them keep it true.

mod hooks;
pub(crate) mod host;
pub(crate) mod reads;

use self::host::Host;
use self::reads::Reads;
use crate::dfa::tables::Tables;
use crate::position::bookmark::SharedBookmark;

/// The part of a lexer that is the same for every token type, and so survives a `morph`.
pub struct Notes<'s, S: ?Sized> {
    pub(crate) reads: Reads,
    /// What holds the input, if the source is only a window on it.
    pub(crate) host: Option<&'s dyn Host<S>>,
    pub(crate) bookmark: SharedBookmark,
    /// What the guard of another token type knew, kept until the lexer morphs back.
    pub(crate) parked: Option<(&'static Tables, [u64; 2])>,
}

impl<S: ?Sized> Default for Notes<'_, S> {
    #[inline(always)]
    fn default() -> Self {
        Self {
            reads: Reads::default(),
            host: None,
            bookmark: SharedBookmark::default(),
            parked: None,
        }
    }
}

impl<S: ?Sized> Clone for Notes<'_, S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        let bookmark = SharedBookmark::new(self.bookmark.get());
        Self { reads: self.reads.clone(), bookmark, ..*self }
    }
}
