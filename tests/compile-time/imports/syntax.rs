//! As much of a module's syntax as says what it declares and what it names.

use std::collections::BTreeSet;

use super::rust::Token;

/// The macros whose arguments are code to be generated.
const QUOTING: [&str; 5] = ["code", "parse_quote", "parse_quote_spanned", "quote", "quote_spanned"];

pub(crate) type Path = Vec<String>;

/// One leaf of a `use` tree.
pub(crate) struct Import {
    /// The name that it binds, or `*`.
    pub(crate) name: String,
    pub(crate) path: Path,
    pub(crate) is_reexport: bool,
}

/// Where a child module's text is.
pub(crate) enum Body {
    Inline(Syntax),
    /// In a file, which a `#[path]` may name.
    File(Option<String>),
}

#[derive(Default)]
pub(crate) struct Syntax {
    pub(crate) children: Vec<(String, Body)>,
    pub(crate) imports: Vec<Import>,
    /// The names of its own items.
    pub(crate) items: BTreeSet<String>,
    /// Every path in its code, and every bare name.
    pub(crate) mentions: BTreeSet<Path>,
}

/// The lexemes that are left to read.
struct Reader<'l>(&'l [&'l str]);

/// Reads a file, less its comments, its tests and the code that it quotes.
pub(crate) fn parse(text: &str) -> Syntax {
    let lexemes = Vec::from_iter(Token::lexer(text).spanned().map(|(_, span)| &text[span]));
    Reader(&lexemes).module()
}

impl<'l> Reader<'l> {
    fn module(mut self) -> Syntax {
        let mut syntax = Syntax::default();
        let (mut depth, mut is_public, mut file) = (0, false, None);
        while !self.0.is_empty() {
            let follows_pub = std::mem::take(&mut is_public);
            match *self.0 {
                ["#", "[", "cfg", "(", "test" | "doctest", ")", ..]
                | ["#", "[", "cfg", "(", "all", "(", "test", ..] => self.pass_item(),
                ["#", "[", "path", "=", path, ..] => {
                    file = Some(path.trim_matches('"').to_owned());
                    self.pass(5);
                }
                [name, "!", "(" | "{" | "[", ..] if QUOTING.contains(&name) => {
                    _ = self.pass(2).group()
                }
                ["pub", ..] => {
                    is_public = true;
                    if self.pass(1).0.first() == Some(&"(") {
                        self.group();
                    }
                }
                ["mod", name, ";", ..] => {
                    syntax.children.push((name.into(), Body::File(file.take())));
                    self.pass(3);
                }
                ["mod", name, "{", ..] => {
                    syntax
                        .children
                        .push((name.into(), Body::Inline(self.pass(2).group().module())));
                }
                ["use", next, ..] if is_name(next) || next == "{" => {
                    self.pass(1).use_tree(Path::new(), follows_pub, &mut syntax.imports);
                }
                ["const", "fn" | "unsafe" | "{", ..] => _ = self.pass(1),
                ["const" | "enum" | "fn" | "static" | "struct" | "trait" | "type", name, ..]
                    if is_name(name) =>
                {
                    syntax.items.extend((depth == 0).then(|| name.to_owned()));
                    self.pass(2);
                }
                // A field or a method, or a path into another crate or a type.
                [".", name, ..] | ["::", name, ..] if is_name(name) => _ = self.pass(2),
                [first, ..] if is_name(first) => _ = syntax.mentions.insert(self.path()),
                _ => depth += nesting(self.next()),
            }
        }
        syntax
    }

    fn use_tree(&mut self, mut path: Path, is_reexport: bool, imports: &mut Vec<Import>) {
        path.extend(self.path());
        let name = match *self.0 {
            ["::", ..] => return self.pass(1).use_tree(path, is_reexport, imports),
            ["{", ..] => {
                let mut list = self.group();
                while !list.0.is_empty() {
                    list.use_tree(path.clone(), is_reexport, imports);
                    list.next();
                }
                return;
            }
            ["*", ..] => Some(self.next()),
            ["as", ..] => Some(self.pass(1).next()),
            _ => None,
        };
        path.pop_if(|last| last == "self" && name != Some("*"));
        let name = name.map(str::to_owned).or(path.last().cloned()).unwrap();
        imports.push(Import { name, path, is_reexport });
    }

    fn path(&mut self) -> Path {
        let mut path = Path::new();
        loop {
            match *self.0 {
                [name, ..] if path.is_empty() && is_name(name) => path.push(self.next().into()),
                ["::", name, ..] if is_name(name) => path.push(self.pass(1).next().into()),
                _ => return path,
            }
        }
    }

    /// Passes the bracket that comes next and its partner, and gives what lies between them.
    fn group(&mut self) -> Self {
        let mut depth = 0;
        let end = self.0.iter().position(|lexeme| {
            depth += nesting(lexeme);
            depth == 0
        });
        let (group, rest) = self.0.split_at(end.expect("brackets come in pairs") + 1);
        self.0 = rest;
        Self(&group[1..group.len() - 1])
    }

    fn pass_item(&mut self) {
        while let Some(&next) = self.0.first() {
            match nesting(next) {
                1 => _ = self.group(),
                0 => _ = self.pass(1),
                _ => return,
            }
            if next == "{" || next == ";" {
                return;
            }
        }
    }

    fn next(&mut self) -> &'l str {
        self.0.split_off_first().copied().unwrap_or_default()
    }

    fn pass(&mut self, count: usize) -> &mut Self {
        self.0 = &self.0[count..];
        self
    }
}

fn is_name(lexeme: &str) -> bool {
    lexeme.starts_with(|c: char| c.is_alphabetic() || c == '_')
}

fn nesting(lexeme: &str) -> i32 {
    match lexeme {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}
