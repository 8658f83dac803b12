//! The languages that `tokenize` reads. Each file stands alone, ready to be copied.

pub mod c;
pub mod go;
pub mod javascript;
pub mod json;
pub mod pascal;
pub mod php;
pub mod python;
pub mod rust;
pub mod sql;
