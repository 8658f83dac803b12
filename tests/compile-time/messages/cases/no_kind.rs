use lexgen_runtime::Lexer;
use lexgen_runtime::kind::{HasKind, Kind};

#[derive(Lexer)]
enum Payloads<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
}

fn has_kind<T: HasKind>() {}
fn is_kind<K: Kind>() {}

fn main() {
    has_kind::<Payloads>();
    is_kind::<Payloads>();
}
