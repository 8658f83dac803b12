//! What the name of a field's type tells about it.

use syn::{GenericArgument, PathArguments, Type};

/// The type of a field, or what its `Option` holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FieldType {
    Signed,
    Unsigned,
    Float,
    Char,
    Bool,
    /// A slice, a `String` or a `Span`.
    Text,
    /// It may be an alias of any of those, which the compiler will judge.
    Unknown,
}

impl FieldType {
    pub(crate) fn of(field: &Type) -> Self {
        let last = match field {
            Type::Group(group) => return Self::of(&group.elem),
            Type::Reference(_) => return Self::Text,
            Type::Path(path) => path.path.segments.last(),
            _ => None,
        };
        let Some(last) = last else { return Self::Unknown };
        let name = last.ident.to_string();
        if let ("Option" | "NonZero", PathArguments::AngleBracketed(list)) =
            (&*name, &last.arguments)
        {
            let Some(GenericArgument::Type(inner)) = list.args.first() else {
                return Self::Unknown;
            };
            return Self::of(inner);
        }
        match &*name.strip_prefix("NonZero").map_or(name.clone(), str::to_lowercase) {
            "i8" | "i16" | "i32" | "i64" | "i128" | "isize" => Self::Signed,
            "u8" | "u16" | "u32" | "u64" | "u128" | "usize" => Self::Unsigned,
            "f32" | "f64" => Self::Float,
            "char" => Self::Char,
            "bool" => Self::Bool,
            "Range" | "Span" | "String" => Self::Text,
            _ => Self::Unknown,
        }
    }

    pub(crate) fn may_be_integer(self) -> bool {
        matches!(self, Self::Signed | Self::Unsigned | Self::Unknown)
    }

    pub(crate) fn may_be_number(self) -> bool {
        self.may_be_integer() || self == Self::Float
    }
}
