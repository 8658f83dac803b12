//! Whether a text fills a named field, as far as the name of the field's type tells.

use std::str::FromStr;

use lexgen_runtime::__private::Notation;
use syn::{GenericArgument, PathArguments, Type};

/// Tells whether a text can fill a field.
pub(crate) type Check = fn(&[u8], Notation) -> bool;

/// The check for a field of type `field`, unless that takes the user's own `FromStr`.
pub(crate) fn check(field: &Type) -> Option<Check> {
    let name = match field {
        Type::Reference(it) if matches!(*it.elem, Type::Slice(_)) => return Some(|_, _| true),
        Type::Reference(_) => return Some(parses::<String>),
        Type::Path(it) => it.path.segments.last()?,
        _ => return None,
    };
    macro_rules! known {
        ($($standard:ident)*) => {
            match (&*name.ident.to_string(), &name.arguments) {
                $((stringify!($standard), _) => Some(parses::<$standard>),)*
                ("Span" | "Range", _) => Some(|_, _| true),
                ("Option", PathArguments::AngleBracketed(list)) => match list.args.first()? {
                    GenericArgument::Type(inner) => check(inner),
                    _ => None,
                },
                _ => None,
            }
        };
    }
    known!(bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize String)
}

fn parses<T: FromStr + 'static>(text: &[u8], notation: Notation) -> bool {
    str::from_utf8(text).is_ok_and(|text| notation.parse::<T>(text).is_some())
}
