//! `#[lexer(recover)]`.

use lexgen_frontend::Tables;
use proc_macro2::TokenStream;

use crate::expand::hygiene::{code, private};
use crate::literals::{option, records};

/// An expression for the grammar's `recovery`.
pub(crate) fn recovery(tables: &Tables) -> TokenStream {
    let private = private();
    let lenient = tables.lenient.as_ref().map(|lenient| records(lenient, &private));
    let recovery = |lenient| code!(&#private::Recovery { lenient: #lenient, find_end: #private::Recovery::find_end });
    option(lenient.map(recovery), &private)
}
