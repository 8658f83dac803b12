//! Tells the core which types the layers keep in it.

use crate::diagnose::names::Names;
use crate::lexer::layers::{Layers, Outside};
use crate::notes::Notes;
use crate::rules::grammar::Grammar;

impl Layers for Outside {
    type Grammar = Grammar;
    type Names = Names;
    type Notes<'s, S: ?Sized + 'static> = Notes<'s, S>;
}
