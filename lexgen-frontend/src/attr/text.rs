//! The literals that hold patterns, and the macros that may stand for them.

use std::fmt::Write;

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::{Lit, Macro, Token};

/// A string or byte string in an attribute.
#[derive(Clone)]
pub struct Text {
    /// Its value.
    pub bytes: Vec<u8>,
    /// Whether it was written as a string, not a byte string.
    pub unicode: bool,
    /// Where it stands.
    pub span: Span,
    /// What follows the closing quote, as in `"select"i`.
    pub(crate) suffix: String,
}

impl Parse for Text {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let span = input.span();
        if input.fork().parse::<Macro>().is_ok() {
            let bytes = expand(&input.parse()?)?.into_bytes();
            return Ok(Self { bytes, unicode: true, span, suffix: String::new() });
        }
        let (bytes, unicode, suffix) = match input.parse() {
            Ok(Lit::Str(text)) => (text.value().into_bytes(), true, text.suffix().to_owned()),
            Ok(Lit::ByteStr(text)) => (text.value(), false, text.suffix().to_owned()),
            Ok(Lit::Char(c)) => {
                return Err(syn::Error::new(
                    span,
                    format!("expected a string; write {:?}", c.value().to_string()),
                ));
            }
            _ => {
                return Err(syn::Error::new(
                    span,
                    "expected a string literal, such as \"if\" or r\"[0-9]+\"",
                ));
            }
        };
        Ok(Self { bytes, unicode, span, suffix })
    }
}

/// The string that `call` stands for. The compiler expands no macro in a derive's attributes.
fn expand(call: &Macro) -> syn::Result<String> {
    let path: Vec<String> = call.path.segments.iter().map(|it| it.ident.to_string()).collect();
    let path: Vec<&str> = path.iter().map(String::as_str).collect();
    match path[..] {
        ["stringify"] | ["core" | "std", "stringify"] => Ok(call.tokens.to_string()),
        ["concat"] | ["core" | "std", "concat"] => call
            .parse_body_with(|input: ParseStream| input.parse_terminated(argument, Token![,]))
            .map(|pieces| pieces.into_iter().collect()),
        _ => Err(syn::Error::new_spanned(
            &call.path,
            "a derive can expand only `concat!` and `stringify!`; write the text out, or share it \
             as a `subpattern`",
        )),
    }
}

/// What `concat!` makes of one argument.
fn argument(input: ParseStream) -> syn::Result<String> {
    if input.fork().parse::<Macro>().is_ok() {
        return expand(&input.parse()?);
    }
    let span = input.span();
    match input.parse() {
        Ok(Lit::Str(text)) => Ok(text.value()),
        Ok(Lit::Char(c)) => Ok(c.value().to_string()),
        Ok(Lit::Int(number)) => Ok(number.base10_digits().to_owned()),
        Ok(Lit::Float(number)) => Ok(number.base10_digits().to_owned()),
        Ok(Lit::Bool(truth)) => Ok(truth.value.to_string()),
        _ => Err(syn::Error::new(
            span,
            "`concat!` joins strings, characters and numbers, and cannot read a constant or bytes; \
             write the text out, or share it as a `subpattern`",
        )),
    }
}

impl Text {
    /// The text as a pattern, in which a byte string's bytes beyond ASCII are escapes.
    pub fn pattern(&self) -> String {
        if self.unicode {
            return String::from_utf8_lossy(&self.bytes).into_owned();
        }
        let (mut pattern, mut escaped) = (String::new(), false);
        for &byte in &self.bytes {
            if byte.is_ascii() {
                pattern.push(byte.into());
            } else {
                let _ = write!(pattern, "{}x{byte:02X}", if escaped { "" } else { "\\" });
            }
            escaped = byte == b'\\' && !escaped;
        }
        pattern
    }
}
