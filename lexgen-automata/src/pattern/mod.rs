//! From the text of a pattern to a [`Regex`].

mod class;
mod error;
mod flags;
mod fold;
mod habit;
mod leaf;
mod lower;
mod syntax;
mod tree;
mod utf8;

use std::ops::Range;
use std::sync::Arc;

use regex_syntax::ast::{self, Ast};

use self::class::Classes;
pub use self::error::{PatternError, PatternErrorKind};
use self::flags::Flags;
pub use self::habit::{Habit, HabitKind, Role};
use self::lower::{Lowering, Place};
use self::syntax::{Syntax, range};
pub(crate) use self::tree::Tree;
use crate::hash::QuickMap;
use crate::{Regex, SymbolSet, Unit};

/// The deepest nesting of a pattern, subpatterns included. It bounds every recursion on the tree.
const MAX_DEPTH: usize = 250;
/// The most nodes that one parser makes.
const MAX_NODES: usize = 1_000_000;

/// A [`PatternError`] without its pattern.
type Mistake = (PatternErrorKind, Range<usize>);

/// How letters match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// As written.
    #[default]
    Exact,
    /// In any case, by Unicode's simple folding, as under `(?i)`.
    Ignored,
    /// ASCII letters in either case, and the others as written.
    AsciiIgnored,
}

/// The text of a pattern, with the flags that it starts under.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Pattern<'p> {
    /// The regex crate's syntax, with `(?&name)`, `(?=re)` and `(?!re)`.
    pub text: &'p str,
    /// How letters match, here and in the subpatterns that the text uses.
    pub case: Case,
    /// Whether the `u` flag starts on.
    pub unicode: bool,
}

impl<'p> From<&'p str> for Pattern<'p> {
    fn from(text: &'p str) -> Self {
        Self { text, case: Case::Exact, unicode: true }
    }
}

/// Parses the patterns of one lexer, which share its regular definitions.
#[derive(Clone, Debug)]
pub struct Parser {
    unit: Unit,
    /// The text of each subpattern, and whether it starts with the `u` flag on.
    definitions: QuickMap<String, (Arc<str>, bool)>,
    /// The subpatterns that are being written out, outermost first.
    expanding: Vec<String>,
    /// Leaves by their text: large classes are slow to build, and keywords repeat their letters.
    leaves: QuickMap<(String, Flags), (Regex, usize)>,
    classes: Classes,
    nodes: usize,
}

impl Parser {
    /// A parser for patterns over `unit`. Over bytes, a character stands for its UTF-8.
    pub fn new(unit: Unit) -> Self {
        Self {
            unit,
            definitions: QuickMap::default(),
            expanding: Vec::new(),
            leaves: QuickMap::default(),
            classes: Classes::default(),
            nodes: 0,
        }
    }

    /// Makes `(?&name)` stand for `pattern`, as one group that no inline flag enters or leaves.
    /// Definitions may use each other in any order. Their `case` is that of the pattern using them.
    pub fn define(&mut self, name: &str, pattern: Pattern) {
        self.definitions.insert(name.to_owned(), (pattern.text.into(), pattern.unicode));
    }

    /// Parses a pattern.
    ///
    /// # Errors
    ///
    /// At the first mistake in it.
    pub fn parse(&mut self, pattern: Pattern) -> Result<Regex, PatternError> {
        self.parse_tree(pattern)
    }

    pub(crate) fn parse_tree<T: Tree>(&mut self, pattern: Pattern) -> Result<T, PatternError> {
        let parsed = self.lower(pattern, Place { depth: 0, last: true });
        parsed.map_err(|(kind, span)| PatternError { kind, pattern: pattern.text.to_owned(), span })
    }

    /// The tree that matches `text` itself. Bytes that are not UTF-8 stand for themselves.
    ///
    /// # Errors
    ///
    /// If there are such bytes, and the parser is for characters.
    pub fn literal(&mut self, text: &[u8], case: Case) -> Result<Regex, PatternErrorKind> {
        let mut parts = Vec::with_capacity(text.len());
        for chunk in text.utf8_chunks() {
            for c in chunk.valid().chars() {
                let mut escaped = String::new();
                regex_syntax::escape_into(c.encode_utf8(&mut [0; 4]), &mut escaped);
                let span = ast::Span::new(
                    ast::Position::new(0, 1, 1),
                    ast::Position::new(escaped.len(), 1, 2),
                );
                let ast = Ast::literal(ast::Literal { span, kind: ast::LiteralKind::Verbatim, c });
                parts.push(self.leaf(&escaped, &ast, Flags::new(case, true))?);
            }
            if self.unit == Unit::Char && !chunk.invalid().is_empty() {
                return Err(PatternErrorKind::InvalidUtf8);
            }
            parts.extend(
                chunk.invalid().iter().map(|&byte| Regex::Set(SymbolSet::single(byte.into()))),
            );
        }
        Ok(Regex::Concat(parts))
    }

    /// The characters of `\w`.
    #[doc(hidden)]
    pub fn word_characters() -> SymbolSet {
        match Self::new(Unit::Char).parse(r"\w".into()) {
            Ok(Regex::Set(set)) => set,
            _ => unreachable!("regex-syntax is built with its Unicode tables"),
        }
    }

    pub(crate) fn unit(&self) -> Unit {
        self.unit
    }

    /// A parser for `unit` with the same subpatterns, and its own count of nodes.
    pub(crate) fn afresh(&self, unit: Unit) -> Self {
        Self {
            definitions: self.definitions.clone(),
            classes: self.classes.clone(),
            ..Self::new(unit)
        }
    }

    fn lower<T: Tree>(&mut self, pattern: Pattern, place: Place) -> Result<T, Mistake> {
        let syntax = Syntax::parse(pattern.text)?;
        let flags = Flags::new(pattern.case, pattern.unicode);
        Lowering { parser: self, syntax: &syntax, case: pattern.case, flags }
            .lower(&syntax.ast, place)
    }

    /// Writes out the subpattern `name`.
    fn expand<T: Tree>(
        &mut self,
        name: &str,
        case: Case,
        place: Place,
    ) -> Result<T, PatternErrorKind> {
        use PatternErrorKind as Kind;

        let Some((text, unicode)) = self.definitions.get(name).cloned() else {
            return Err(Kind::UnknownSubpattern(name.to_owned()));
        };
        if let Some(first) = self.expanding.iter().position(|outer| outer == name) {
            return Err(Kind::SubpatternCycle(
                [&self.expanding[first..], &[name.to_owned()]].concat(),
            ));
        }
        // Parsing the text again costs as much as making many nodes.
        self.count_nodes(20 + 2 * text.len())?;
        self.expanding.push(name.to_owned());
        let expanded = self.lower(Pattern { text: &text, case, unicode }, place);
        self.expanding.pop();
        expanded.map_err(|(kind, _)| match kind {
            // These depend on where the subpattern is used.
            Kind::SubpatternCycle(_) | Kind::TooDeep | Kind::TooLarge => kind,
            Kind::MisplacedLookahead if !place.last => kind,
            _ => Kind::BrokenSubpattern(name.to_owned()),
        })
    }

    fn leaf(&mut self, text: &str, ast: &Ast, flags: Flags) -> Result<Regex, PatternErrorKind> {
        let written = &text[range(ast.span())];
        // Under `(?x)` the same text can be another class, so one with spaces or comments is not kept.
        let cacheable =
            written.len() == 1 || !written.contains(|c: char| c.is_whitespace() || c == '#');
        let key = (written.to_owned(), flags);
        let (regex, size) = match self.leaves.get(&key) {
            Some(known) => known.clone(),
            None => {
                let regex = leaf::lower(ast, flags, self.unit, &mut self.classes)?;
                let size = regex.expanded_size();
                if cacheable {
                    self.leaves.insert(key, (regex.clone(), size));
                }
                (regex, size)
            }
        };
        self.count_nodes(size).map(|()| regex)
    }

    fn count_nodes(&mut self, nodes: usize) -> Result<(), PatternErrorKind> {
        self.nodes += nodes;
        if self.nodes <= MAX_NODES { Ok(()) } else { Err(PatternErrorKind::TooLarge) }
    }
}
