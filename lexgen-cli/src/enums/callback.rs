//! The callbacks whose effect is plain without running them.

use syn::{Expr, Path, Stmt};

/// Whether `callback` does nothing but drop the lexeme: the library's `skip`, or `|_| Skip`.
pub(super) fn only_skips(callback: &Expr, has_own_skip: bool) -> bool {
    match callback {
        Expr::Path(it) => {
            is_library_item(&it.path, "skip") && !(has_own_skip && it.path.is_ident("skip"))
        }
        Expr::Closure(closure) => is_skip(&closure.body),
        _ => false,
    }
}

fn is_skip(value: &Expr) -> bool {
    match value {
        Expr::Path(it) => is_library_item(&it.path, "Skip"),
        Expr::Block(it) => {
            matches!(&it.block.stmts[..], [Stmt::Expr(value, None)] if is_skip(value))
        }
        _ => false,
    }
}

fn is_library_item(path: &Path, name: &str) -> bool {
    match Vec::from_iter(path.segments.iter().map(|segment| &segment.ident))[..] {
        [item] => item == name,
        [.., library, item] => item == name && (library == "logos" || library == "lexgen_runtime"),
        [] => false,
    }
}
