//! Readies an enum's attributes for the front end: `cfg` and `cfg_attr` are worked out, as the
//! compiler does before a derive, and `logos` becomes `lexer`.

use std::collections::BTreeSet;
use std::env::consts::{ARCH, FAMILY, OS};
use std::mem::take;

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, Fields, LitStr, Meta, MetaList};

use crate::print::printable;

/// The attributes that bear on the rules.
const RELEVANT: [&str; 6] = ["lexer", "logos", "token", "regex", "cfg", "cfg_attr"];

/// Whether `value` is the one among those listed that `key` has on this platform.
macro_rules! is_ours {
    ($value:expr, $key:ident: $($known:tt)*) => {
        [$(($known, cfg!($key = $known))),*].iter().any(|&(known, is_set)| is_set && $value == Some(known))
    };
}

/// Which options are set.
pub(super) struct Configuration {
    /// Those of `--cfg`, each as `name` or `name=value`. Without it, all are.
    given: Option<Vec<String>>,
    /// The options that mattered, and were taken to be set.
    assumed: BTreeSet<String>,
}

impl Configuration {
    pub(super) fn new(given: Option<&[String]>) -> Self {
        let plain = |given: &[String]| given.iter().map(|it| it.replace(['"', ' '], "")).collect();
        Self { given: given.map(plain), assumed: BTreeSet::new() }
    }

    pub(super) fn apply(&mut self, input: &mut DeriveInput) -> syn::Result<()> {
        // The enum was asked for, so a `cfg` of its own does not count.
        input.attrs.retain(|attribute| !attribute.path().is_ident("cfg"));
        self.expand(&mut input.attrs)?;
        let Data::Enum(data) = &mut input.data else { return Ok(()) };
        self.retain(&mut data.variants, |variant| &mut variant.attrs)?;
        data.variants.iter_mut().try_for_each(|variant| match &mut variant.fields {
            Fields::Named(fields) => self.retain(&mut fields.named, |field| &mut field.attrs),
            Fields::Unnamed(fields) => self.retain(&mut fields.unnamed, |field| &mut field.attrs),
            Fields::Unit => Ok(()),
        })
    }

    pub(super) fn note(&self) -> Option<String> {
        let assumed = printable(&Vec::from_iter(self.assumed.iter().cloned()).join(","));
        (!assumed.is_empty()).then(|| {
            format!("the enum is read as with `--cfg {assumed}`; `--cfg none` sets nothing")
        })
    }

    fn retain<T, P: Default>(
        &mut self,
        list: &mut Punctuated<T, P>,
        attributes: fn(&mut T) -> &mut Vec<Attribute>,
    ) -> syn::Result<()> {
        for mut item in take(list) {
            if self.expand(attributes(&mut item))? {
                list.push(item);
            }
        }
        Ok(())
    }

    /// Leaves the attributes that apply, and tells whether their item is there at all.
    fn expand(&mut self, attributes: &mut Vec<Attribute>) -> syn::Result<bool> {
        let (mut pending, mut is_there) =
            (Vec::from_iter(take(attributes).into_iter().rev()), true);
        while let Some(mut attribute) = pending.pop() {
            match &mut attribute.meta {
                Meta::List(list) if list.path.is_ident("cfg") => {
                    is_there &= self.holds(&split(list.tokens.clone()), list)?;
                }
                Meta::List(list) if list.path.is_ident("cfg_attr") => {
                    let mut parts = split(list.tokens.clone());
                    let mut inner = parts.split_off(parts.len().min(1));
                    inner.retain(|part| RELEVANT.contains(&&*part[0].to_string()));
                    if !inner.is_empty() && self.holds(&parts, list)? {
                        for part in inner.into_iter().rev() {
                            let meta = syn::parse2(part.into_iter().collect())?;
                            pending.push(Attribute { meta, ..attribute.clone() });
                        }
                    }
                }
                Meta::List(list) if list.path.is_ident("logos") => {
                    list.path = Ident::new("lexer", list.path.segments[0].ident.span()).into();
                    attributes.push(attribute);
                }
                _ => attributes.push(attribute),
            }
        }
        Ok(is_there)
    }

    /// Whether the predicate holds, of which there must be one, in the attribute `whole`.
    fn holds(&mut self, predicate: &[Vec<TokenTree>], whole: &MetaList) -> syn::Result<bool> {
        use TokenTree::{Group, Ident, Literal, Punct};

        let mistake =
            || syn::Error::new_spanned(whole, r#"expected a predicate, such as `feature = "x"`"#);
        let [predicate] = predicate else { return Err(mistake()) };
        Ok(match &predicate[..] {
            [Ident(word)] if word == "true" || word == "false" => word == "true",
            [Ident(name)] => self.is_set(&name.to_string(), None),
            [Ident(name), Punct(_), value @ Literal(_)] => {
                let value: LitStr = syn::parse2(value.clone().into())?;
                self.is_set(&name.to_string(), Some(&value.value()))
            }
            [Ident(word), Group(list)] if word == "not" => {
                !self.holds(&split(list.stream()), whole)?
            }
            [Ident(word), Group(list)] if word == "all" || word == "any" => {
                let parts = split(list.stream());
                let answers = parts.chunks(1).map(|part| self.holds(part, whole));
                let answers = answers.collect::<syn::Result<Vec<bool>>>()?;
                if word == "all" { !answers.contains(&false) } else { answers.contains(&true) }
            }
            _ => return Err(mistake()),
        })
    }

    /// Options that name a platform exclude each other, so unless others are given they are this one's.
    fn is_set(&mut self, name: &str, value: Option<&str>) -> bool {
        let option = value.map_or(name.into(), |value| format!("{name}={value}"));
        if let Some(given) = &self.given {
            return given.contains(&option.replace(' ', ""));
        }
        let is_set = match name {
            "unix" | "windows" => name == FAMILY,
            "target_family" => value == Some(FAMILY),
            "target_os" => value == Some(OS),
            "target_arch" => value == Some(ARCH),
            "target_endian" => is_ours!(value, target_endian: "little" "big"),
            "target_env" => is_ours!(value, target_env: "" "gnu" "musl" "msvc" "uclibc" "ohos"),
            "target_vendor" => is_ours!(value, target_vendor: "unknown" "apple" "pc"),
            "target_abi" => is_ours!(value, target_abi: "" "eabi" "eabihf" "llvm"),
            "target_has_atomic" => {
                is_ours!(value, target_has_atomic: "8" "16" "32" "64" "128" "ptr")
            }
            "target_pointer_width" => value == Some(&usize::BITS.to_string()),
            _ => !name.starts_with("target_"),
        };
        self.assumed.extend(is_set.then_some(option));
        is_set
    }
}

/// The parts between commas. None is empty.
fn split(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let tokens = Vec::from_iter(tokens);
    let parts = tokens.split(|token| matches!(token, TokenTree::Punct(it) if it.as_char() == ','));
    parts.filter(|part| !part.is_empty()).map(<[_]>::to_vec).collect()
}
