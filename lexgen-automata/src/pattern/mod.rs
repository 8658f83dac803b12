//! From the text of a pattern to a [`Regex`].

mod class;
mod error;
mod flags;
mod fold;
mod foreign;
mod habit;
mod leaf;
mod lower;
mod shared_names;
mod source;
mod syntax;
mod tree;
mod utf8;

use regex_syntax::ast::{self, Ast};

pub use self::error::{PatternError, PatternErrorKind};
use self::flags::Flags;
pub use self::habit::{Habit, HabitKind, Role};
use self::leaf::Leaves;
use self::lower::{Place, Scope};
use self::source::Definitions;
pub use self::source::{Case, Pattern};
pub(crate) use self::tree::Tree;
use crate::{Regex, SymbolSet, Unit};

/// Parses the patterns of one lexer, which share its regular definitions.
///
/// ```
/// use lexgen_automata::{Parser, Unit};
///
/// let mut parser = Parser::new(Unit::Char);
/// parser.define("digits", "[0-9]+".into());
/// assert_eq!(parser.parse(r"(?&digits)\.(?&digits)".into())?.shortest_len(), Some(3));
/// assert!(parser.parse("(?&letters)".into()).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Parser {
    definitions: Definitions,
    leaves: Leaves,
}

impl Parser {
    /// A parser for patterns over `unit`. Over bytes, a character stands for its UTF-8.
    pub fn new(unit: Unit) -> Self {
        Self { definitions: Definitions::default(), leaves: Leaves::new(unit) }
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
        let mut scope = Scope {
            definitions: &self.definitions,
            leaves: &mut self.leaves,
            expanding: Vec::new(),
        };
        let parsed = scope.lower(pattern, Place { depth: 0, last: true });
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
                parts.push(self.leaves.get(&escaped, &ast, Flags::new(case, true))?);
            }
            if self.unit() == Unit::Char && !chunk.invalid().is_empty() {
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
        self.leaves.unit
    }

    /// A parser for `unit` with the same subpatterns, and its own count of nodes.
    pub(crate) fn afresh(&self, unit: Unit) -> Self {
        Self { definitions: self.definitions.clone(), ..Self::new(unit) }
    }

    /// The habits in `pattern`, from left to right: none, if its syntax is broken.
    ///
    /// Ask for each subpattern too, as a [`Role::Part`]. Only a lazy repeat that ends a rule is
    /// reported where its subpattern is used.
    pub fn habits(&self, pattern: Pattern, role: Role) -> Vec<Habit> {
        habit::find(pattern.text, role, &self.definitions)
    }
}
