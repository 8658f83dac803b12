//! Whether a text fills a named field, as far as the name of the field's type tells.

use std::str::FromStr;

use syn::{GenericArgument, PathArguments, Type};

/// Tells whether a text can fill a field.
pub(crate) type Check = fn(&[u8]) -> bool;

/// The check for a field of type `field`, unless that takes the user's own `FromStr`.
pub(crate) fn check(field: &Type) -> Option<Check> {
    let name = match field {
        Type::Reference(it) if matches!(*it.elem, Type::Slice(_)) => return Some(|_| true),
        Type::Reference(_) => return Some(parses::<String>),
        Type::Path(it) => it.path.segments.last()?,
        _ => return None,
    };
    macro_rules! known {
        ($($standard:ident)*) => {
            match (&*name.ident.to_string(), &name.arguments) {
                $((stringify!($standard), _) => Some(parses::<$standard>),)*
                ("Span" | "Range", _) => Some(|_| true),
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

fn parses<T: FromStr>(text: &[u8]) -> bool {
    str::from_utf8(text).is_ok_and(|text| text.parse::<T>().is_ok())
}
