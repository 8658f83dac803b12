//! The syntax tree of the direct construction as a textbook draws it: binary, and ending in `#`.

use std::fmt;

use super::Error;
use crate::diagram::{Diagram, Node};
use crate::{Limits, Regex, State, SymbolSet, Unit};

/// The tree of a pattern and its end marker. Positions are those of [`direct`](super::direct).
///
/// ```
/// use lexgen_automata::analysis::syntax_tree;
/// use lexgen_automata::{Limits, Parser, Unit};
///
/// let regex = Parser::new(Unit::Char).parse("(a|b)*abb".into())?;
/// let tree = syntax_tree(&regex, Limits::default())?;
/// assert_eq!(tree.nodes.last().unwrap().firstpos, [1, 2, 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SyntaxTree {
    /// Each node after its children, so the root is the last.
    pub nodes: Vec<TreeNode>,
}

/// A node of a [`SyntaxTree`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TreeNode {
    /// What it does.
    pub operator: Operator,
    /// The indices of its operands, from left to right.
    pub children: Vec<usize>,
    /// Whether it matches the empty string.
    pub nullable: bool,
    /// The positions that can match its first symbol.
    pub firstpos: Vec<usize>,
    /// The positions that can match its last symbol.
    pub lastpos: Vec<usize>,
}

/// What a [`TreeNode`] does. It displays as its sign.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// A leaf for one of these characters. Its position is its `firstpos`.
    Symbols(SymbolSet),
    /// The leaf `#`, which has the last position.
    EndMarker,
    /// The leaf ε, which has no position.
    Empty,
    /// One operand after the other.
    Concatenation,
    /// Either operand.
    Union,
    /// Any number of its operand.
    Star,
    /// One or more.
    Plus,
    /// At most one.
    Optional,
}

impl fmt::Display for Operator {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::Symbols(set) => match set.label(Unit::Char) {
                label if matches!(&*label, "#" | "·" | "⁺") => return write!(out, "[{label}]"),
                label => return out.write_str(&label),
            },
            Self::EndMarker => "#",
            Self::Empty => "ε",
            Self::Concatenation => "·",
            Self::Union => "|",
            Self::Star => "*",
            Self::Plus => "⁺",
            Self::Optional => "?",
        })
    }
}

/// The tree of `regex`, which reads characters, with its counted repeats written out.
///
/// # Errors
///
/// If it holds an assertion, a lookahead or a lazy repeat, or is too large for `limits`.
pub fn syntax_tree(regex: &Regex, limits: Limits) -> Result<SyntaxTree, Error> {
    // A tree may be as deep as it is large, and then its sets and its picture take the square.
    let size = regex.expanded_size();
    limits.check_work(size.saturating_mul(size).saturating_mul(4))?;
    let mut builder = Builder::default();
    let operands = [builder.visit(regex)?, builder.add(Operator::EndMarker, &[])];
    builder.add(Operator::Concatenation, &operands);
    Ok(SyntaxTree { nodes: builder.nodes })
}

#[derive(Default)]
struct Builder {
    nodes: Vec<TreeNode>,
    positions: usize,
}

impl Builder {
    fn visit(&mut self, regex: &Regex) -> Result<usize, Error> {
        match regex {
            Regex::Set(set) => Ok(self.add(Operator::Symbols(set.clone()), &[])),
            Regex::Empty | Regex::Concat(_) | Regex::Utf8(_) => {
                let joined = self.join(Operator::Concatenation, regex.children())?;
                Ok(joined.unwrap_or_else(|| self.add(Operator::Empty, &[])))
            }
            Regex::Alternation(choices) => {
                let joined = self.join(Operator::Union, choices)?;
                Ok(joined.unwrap_or_else(|| self.add(Operator::Union, &[])))
            }
            Regex::Repeat { lazy: true, .. } => Err(Error::Lazy),
            Regex::Repeat { body, min, max, .. } => self.repeat(body, *min, *max),
            Regex::Look(_) | Regex::Lookahead { .. } | Regex::Lookbehind { .. } => {
                Err(Error::Condition(regex.display(Unit::Char).to_string()))
            }
        }
    }

    /// `parts`, grouped from the left.
    fn join(&mut self, operator: Operator, parts: &[Regex]) -> Result<Option<usize>, Error> {
        parts.iter().try_fold(None, |left, part| {
            let right = self.visit(part)?;
            Ok(Some(left.map_or(right, |left| self.add(operator.clone(), &[left, right]))))
        })
    }

    /// Takes `x{1,3}` as `x(x(x)?)?` and `x{2,}` as `xx⁺`.
    fn repeat(&mut self, body: &Regex, min: u32, max: Option<u32>) -> Result<usize, Error> {
        let copies = (0..max.unwrap_or(min.max(1))).map(|index| Ok((index, self.visit(body)?)));
        let mut rest = None;
        for (index, copy) in copies.collect::<Result<Vec<_>, Error>>()?.into_iter().rev() {
            let node = match rest {
                Some(rest) => self.add(Operator::Concatenation, &[copy, rest]),
                None if max.is_some() => copy,
                None => self.add(if min == 0 { Operator::Star } else { Operator::Plus }, &[copy]),
            };
            let is_optional = max.is_some() && index >= min;
            rest = Some(if is_optional { self.add(Operator::Optional, &[node]) } else { node });
        }
        Ok(rest.unwrap_or_else(|| self.add(Operator::Empty, &[])))
    }

    fn add(&mut self, operator: Operator, children: &[usize]) -> usize {
        let operands = Vec::from_iter(children.iter().map(|&child| &self.nodes[child]));
        let all = |of: fn(&TreeNode) -> &[usize]| {
            operands.iter().flat_map(|it| of(it)).copied().collect()
        };
        let (mut firstpos, mut lastpos): (Vec<_>, Vec<_>) =
            (all(|it| &it.firstpos), all(|it| &it.lastpos));
        let nullable = match (&operator, &operands[..]) {
            (Operator::Symbols(_) | Operator::EndMarker, _) => {
                self.positions += 1;
                (firstpos, lastpos) = (vec![self.positions], vec![self.positions]);
                false
            }
            (Operator::Concatenation, [left, right]) => {
                if !left.nullable {
                    firstpos.clone_from(&left.firstpos);
                }
                if !right.nullable {
                    lastpos.clone_from(&right.lastpos);
                }
                left.nullable && right.nullable
            }
            (Operator::Union | Operator::Plus, _) => operands.iter().any(|it| it.nullable),
            _ => true,
        };
        self.nodes.push(TreeNode {
            operator,
            children: children.into(),
            nullable,
            firstpos,
            lastpos,
        });
        self.nodes.len() - 1
    }
}

impl Diagram {
    /// The diagram of `tree`. Each node has its firstpos on the left and its lastpos on the right.
    pub fn of_syntax_tree(tree: &SyntaxTree) -> Self {
        const MOST_POSITIONS: usize = 24;

        let set = |positions: &[usize]| {
            let shown = Vec::from_iter(positions.iter().take(MOST_POSITIONS).map(usize::to_string));
            format!(
                "{{{}{}}}",
                shown.join(","),
                if shown.len() < positions.len() { ",…" } else { "" }
            )
        };
        let mut diagram = Self::default();
        diagram.is_tree = true;
        for (parent, node) in tree.nodes.iter().enumerate() {
            diagram.nodes.push(Node {
                name: format!("{}  {}  {}", set(&node.firstpos), node.operator, set(&node.lastpos)),
                state: State::Read(None),
                output: Some(if node.nullable { "nullable" } else { "not nullable" }.into()),
            });
            for &child in &node.children {
                diagram.add_arrow(parent, child, String::new(), true);
            }
        }
        diagram
    }
}
