//! All that the core knows of the layers around it: what it stores for them, and when it calls them.

use crate::dfa::tables::Tables;

/// Stands for the rest of this crate.
pub enum Outside {}

/// The types that the layers keep with a token type and in a lexer. The core never looks inside.
pub trait Layers {
    /// What a token type's rules say.
    type Grammar: 'static;
    /// What messages call its variants and modes.
    type Names: 'static;
    /// What they keep in each lexer whose source is a `&'s S`.
    type Notes<'s, S: ?Sized + 'static>: Default;
}

/// How much of the input somebody asks to see.
#[derive(Clone, Copy)]
pub(crate) enum Need {
    /// The source's first so many bytes.
    UpTo(usize),
    /// All that follows the lexeme, or as much as can be had.
    Rest,
    /// All of it, from its very start.
    WholeInput,
}

/// What the layers do for a lexer whose source is a `&'s S`. With a whole text in memory, they
/// only take notes.
pub(crate) trait Hooks<'s, S: ?Sized> {
    /// The tables in the token type's grammar.
    fn tables(&self) -> &'static Tables;

    /// The source, grown to meet `need` if it can be, and whether more may follow that.
    fn reveal(&self, need: Need) -> (&'s S, bool);

    /// Grows the source for a lexeme that is to reach `end`, and gives the end to use.
    fn make_room(&mut self, end: usize) -> usize;

    /// Somebody has learnt where in the input the lexeme is.
    fn note_position_used(&self);

    /// The lexer is about to go elsewhere, in another state.
    fn note_jump(&mut self);

    /// Runs a user's code on the lexeme at `start`. If that lacked text, the lexer goes back to
    /// `start` as it was, and there is no result.
    fn supervise<V, E>(
        &mut self,
        start: usize,
        callback: impl FnOnce(&mut Self) -> Result<V, E>,
    ) -> Option<Result<V, E>>;

    /// The source is partial, and ends before the next lexeme is certain. Tells whether it has grown.
    fn read_on(&mut self) -> bool;
}
