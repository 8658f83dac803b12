//! Finds the lexers of a Rust file.
//!
//! It walks the file's tokens, and parses none. So it sees into functions and macro calls, and a
//! mistake or new syntax elsewhere in the file does no harm.

use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::DeriveInput;
use syn::ext::IdentExt;

use crate::error::{EnumError, Result};
use crate::input::{name_of, read};
use crate::print::printable;

/// Parsing recurses, so delimiters inside an enum may nest only so deep.
const DEEPEST: usize = 64;

/// What a file holds.
#[derive(Default)]
pub(super) struct Contents {
    pub(super) lexers: Vec<Found>,
    /// The path of each module that has a file of its own.
    pub(super) modules: Vec<Vec<String>>,
}

/// An enum that seems to be a lexer.
pub(super) struct Found {
    pub(super) file: PathBuf,
    /// The modules and functions around it, then its own name.
    pub(super) path: Vec<String>,
    pub(super) ident: Ident,
    /// Whether its file has a function `skip`, which is then not the library's.
    pub(super) has_own_skip: bool,
    tokens: TokenStream,
}

impl Found {
    pub(super) fn name(&self) -> String {
        printable(&self.ident.unraw().to_string())
    }

    /// The file, line and column of `span`, or of the enum if `span` is nowhere.
    pub(super) fn place(&self, span: Span) -> String {
        place(&self.file, if span.byte_range().is_empty() { self.ident.span() } else { span })
    }

    pub(super) fn is_logos(&self) -> bool {
        let head = self.tokens.clone().into_iter().take_while(|token| !is(token, "enum"));
        descend(head.collect()).any(|(_, token)| is(&token, "Logos"))
    }

    pub(super) fn parse(&self) -> syn::Result<DeriveInput> {
        let mut is_template = false;
        for (depth, token) in descend(self.tokens.clone()) {
            is_template |= is_sign(&token, '$');
            if depth > DEEPEST {
                let message =
                    format!("the workbench reads no more than {DEEPEST} nested delimiters");
                return Err(syn::Error::new(token.span(), message));
            }
        }
        syn::parse2(self.tokens.clone()).map_err(|error| match is_template {
            true => syn::Error::new(
                error.span(),
                "macros are not expanded here; give the enum as the macro would write it",
            ),
            false => error,
        })
    }
}

pub(super) fn contents(file: &Path) -> Result<Contents> {
    // As in the compiler, a line end inside a literal is always LF.
    let text = read(file)?.replace("\r\n", "\n");
    let tokens = without_shebang(&text).parse::<TokenStream>();
    let tokens = tokens.map_err(|error| EnumError::NotRust { place: place(file, error.span()) })?;

    let (mut contents, mut has_own_skip) = (Contents::default(), false);
    let mut scopes = vec![(Vec::new(), tokens)];
    while let Some((path, tokens)) = scopes.pop() {
        let tokens = Vec::from_iter(tokens);
        let within = |name: &Ident| [&path[..], &[name.unraw().to_string()]].concat();
        // The module or function whose body comes next.
        let mut owner = None;
        for index in 0..tokens.len() {
            match &tokens[index..] {
                [word, TokenTree::Ident(name), end, ..] if is(word, "mod") && is_sign(end, ';') => {
                    contents.modules.push(within(name));
                }
                [word, TokenTree::Ident(name), ..] if is(word, "mod") || is(word, "fn") => {
                    has_own_skip |=
                        is(word, "fn") && name == "skip" && !has_receiver(&tokens[index..]);
                    owner = Some(name);
                }
                [word, TokenTree::Ident(name), ..] if is(word, "enum") => {
                    contents.lexers.extend(lexer_at(&tokens, index).map(|tokens| Found {
                        file: file.into(),
                        path: within(name),
                        ident: name.clone(),
                        has_own_skip: false,
                        tokens,
                    }));
                }
                [TokenTree::Group(group), ..] => {
                    let owner = owner.take_if(|_| group.delimiter() == Delimiter::Brace);
                    scopes.push((owner.map_or_else(|| path.clone(), within), group.stream()));
                }
                [end, ..] if is_sign(end, ';') => owner = None,
                _ => {}
            }
        }
    }
    contents.lexers.iter_mut().for_each(|found| found.has_own_skip = has_own_skip);
    contents.lexers.sort_by_key(|found| found.ident.span().start());
    Ok(contents)
}

/// The whole enum whose keyword is at `keyword`, if it derives a lexer or has a lexer's attributes.
fn lexer_at(tokens: &[TokenTree], keyword: usize) -> Option<TokenStream> {
    let mut before = match &tokens[..keyword] {
        [rest @ .., word, TokenTree::Group(_)] | [rest @ .., word] if is(word, "pub") => rest,
        before => before,
    };
    while let [rest @ .., hash, TokenTree::Group(_)] = before
        && is_sign(hash, '#')
    {
        before = rest;
    }
    let (body, variants) = (keyword..tokens.len())
        .find_map(|index| Some((index, inside(&tokens[index], Delimiter::Brace)?)))?;

    let mut attributes = descend(tokens[before.len()..keyword].iter().cloned().collect());
    let is_derived = attributes.any(|(_, it)| is(&it, "Lexer") || is(&it, "Logos"));
    // The derive may have been imported under another name.
    let mut heads =
        variants.into_iter().filter_map(|it| inside(&it, Delimiter::Bracket)?.into_iter().next());
    let has_rules = heads.any(|it| is(&it, "token") || is(&it, "regex"));
    (is_derived || has_rules).then(|| tokens[before.len()..=body].iter().cloned().collect())
}

/// Whether the function that `tokens` begin with takes `self`.
fn has_receiver(tokens: &[TokenTree]) -> bool {
    let parameters = tokens.iter().find_map(|token| inside(token, Delimiter::Parenthesis));
    parameters.into_iter().flatten().any(|token| is(&token, "self"))
}

/// Every token, each with how deep it lies, in no particular order.
fn descend(tokens: TokenStream) -> impl Iterator<Item = (usize, TokenTree)> {
    let mut stack: Vec<_> = tokens.into_iter().map(|token| (0, token)).collect();
    std::iter::from_fn(move || {
        let (depth, token) = stack.pop()?;
        if let TokenTree::Group(group) = &token {
            stack.extend(group.stream().into_iter().map(|inner| (depth + 1, inner)));
        }
        Some((depth, token))
    })
}

/// A first line such as `#!/usr/bin/env cargo` is no Rust, but `#![..]` is. Its line end is kept.
fn without_shebang(text: &str) -> &str {
    match text.strip_prefix("#!").map(str::trim_start) {
        Some(rest) if !["[", "//", "/*"].iter().any(|start| rest.starts_with(start)) => {
            &text[text.find('\n').unwrap_or(text.len())..]
        }
        _ => text,
    }
}

fn place(file: &Path, span: Span) -> String {
    format!("{}:{}:{}", name_of(file), span.start().line, span.start().column + 1)
}

fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group.stream()),
        _ => None,
    }
}

fn is(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}
