//! The named groups of a pattern, and the choice of a plan for them.

use super::node::{Node, Site};
use super::plan::{Bound, Plan, PlanError, Search};
use super::program::Program;
use super::{one_pass, pike};
use crate::{Alphabet, Limits, Parser, Pattern, PatternError, Unit};

/// The named groups of a pattern, those of its subpatterns included.
#[derive(Clone, Debug)]
pub struct Groups {
    tree: Node,
    /// What the tree reads. Its lookaheads read what the lexer does.
    unit: Unit,
    list: Vec<Group>,
    /// The tree over the symbols that the lexer reads, and what those are.
    pub(super) written: Node,
    pub(super) lexers_unit: Unit,
}

/// A named group. Where subpatterns bring in a name twice, the last to match counts, or the outer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// Its name.
    pub name: String,
    /// Whether the pattern can match without it.
    pub optional: bool,
    /// Whether it stands only in lookaheads. That is outside the lexeme, so it is never filled.
    pub in_lookahead: bool,
}

impl Groups {
    /// The groups of `pattern`, with the subpatterns and the unit of `parser`.
    ///
    /// # Errors
    ///
    /// At the first mistake in the pattern.
    pub fn new(parser: &Parser, pattern: Pattern) -> Result<Self, PatternError> {
        let mut unit = parser.unit();
        let mut tree: Node = parser.afresh(unit).parse_tree(pattern)?;
        let (written, lexers_unit) = (tree.clone(), unit);
        // A pattern without raw bytes matches only UTF-8, and its plan is far smaller in characters.
        let in_characters =
            (unit == Unit::Byte).then(|| parser.afresh(Unit::Char).parse_tree::<Node>(pattern));
        if let Some(Ok(mut characters)) = in_characters {
            for (theirs, ours) in characters.lookaheads().into_iter().zip(tree.lookaheads()) {
                std::mem::swap(theirs, ours);
            }
            (tree, unit) = (characters, Unit::Char);
        }
        let mut list: Vec<Group> = Vec::new();
        for (name, in_lookahead) in tree.names() {
            match list.iter_mut().find(|group| group.name == name) {
                Some(group) => group.in_lookahead &= in_lookahead,
                None => {
                    let optional = !tree.always_passes(name);
                    list.push(Group { name: name.to_owned(), optional, in_lookahead });
                }
            }
        }
        Ok(Self { tree, unit, list, written, lexers_unit })
    }

    /// The groups of a literal, which has none.
    pub fn none(unit: Unit) -> Self {
        let tree = Node::Concat(Vec::new());
        Self { written: tree.clone(), tree, unit, list: Vec::new(), lexers_unit: unit }
    }

    /// Every group, in the order of the text.
    pub fn list(&self) -> &[Group] {
        &self.list
    }

    /// The group called `name`.
    pub fn get(&self, name: &str) -> Option<&Group> {
        self.list.iter().find(|group| group.name == name)
    }

    /// Each place of a group called `name`, in characters where the pattern allows.
    pub fn sites(&self, name: &str) -> Vec<Site> {
        let mut sites = Vec::new();
        self.tree.find_sites(name, &mut Vec::new(), &mut sites);
        sites
    }

    /// The cheapest plan that finds the groups called `names`. One that the pattern lacks takes no
    /// part. The lookaheads that the plan asks are built over `alphabet`, which is the lexer's.
    ///
    /// # Errors
    ///
    /// If the plan would be too large, or a lookahead too large for `limits`.
    pub fn plan(
        &self,
        names: &[&str],
        alphabet: &Alphabet,
        limits: Limits,
    ) -> Result<Plan, PlanError> {
        let (mut bounds, mut slots) = (Vec::<[Bound; 2]>::new(), 0);
        for (index, name) in names.iter().enumerate() {
            let earlier = names[..index].iter().position(|other| other == name);
            let or_slot = |fixed: Option<Bound>| {
                slots += usize::from(fixed.is_none());
                fixed.unwrap_or_else(|| Bound::Slot(slots - 1))
            };
            bounds.push(match earlier {
                Some(earlier) => bounds[earlier],
                None => self.tree.fixed_bounds(name, self.unit).map(or_slot),
            });
        }
        if slots == 0 {
            return Ok(Plan { bounds, slots, search: Search::None });
        }
        let program = Program::new(&self.tree, self.unit, names, &bounds)?;
        let search = match one_pass::build(&program, slots) {
            Some(one_pass) => Search::OnePass(one_pass),
            None => Search::Pike(pike::build(&program, slots, alphabet, limits)?),
        };
        Ok(Plan { bounds, slots, search })
    }
}
