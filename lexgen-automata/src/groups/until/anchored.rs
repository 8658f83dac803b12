//! Plans a pattern whose references stand for the text of a mode. It is tried at one place at a time.

use super::branches::branches;
use super::{Delimiters, Part, Planner, UntilError, linear};
use crate::groups::closer::Closer;
use crate::groups::named::Groups;
use crate::groups::node::Node;
use crate::{Limits, Regex, Rule, SymbolSet, Unit};

/// How to match such a pattern.
#[derive(Clone, Debug)]
pub struct Anchored {
    /// Its alternatives, of which the longest counts.
    pub branches: Vec<Vec<Part>>,
    /// All that it can match, whatever the text is.
    pub regex: Regex,
    /// The symbols with which a match can begin, if the text is not empty. Where every match begins a
    /// line, it is only the line feed before that.
    pub stops: SymbolSet,
}

impl Anchored {
    /// The plan for `pattern`, in a mode whose text comes from the rules that have the groups `entries`.
    ///
    /// # Errors
    ///
    /// If a part of it could end in more than one place, or it is too large.
    pub fn new(
        pattern: &Closer,
        entries: &[Groups],
        unit: Unit,
        limits: Limits,
    ) -> Result<Self, UntilError> {
        let mut groups = Groups::none(unit);
        groups.written = Node::Alternation(entries.iter().map(|it| it.written.clone()).collect());
        // Its memos outlive a lexeme, so no opener makes them begin again.
        let nothing = Rule::new(Regex::Alternation(Vec::new()));
        let delimiters = &Delimiters::new(&nothing, &groups, pattern);
        let regex = delimiters.regex(pattern);
        linear::check_lookaheads(&pattern.substitute(&mut |_, _| Regex::Empty))?;
        let mut planner = Planner {
            unit,
            limits,
            delimiters,
            closer: &regex,
            may_be_empty: false,
            starts: Vec::new(),
            references: Vec::new(),
            memos: 0,
        };
        let (mut planned, mut stops) = (Vec::new(), SymbolSet::new([]));
        for branch in branches(pattern)? {
            let parts = planner.branch(&branch, false, None)?;
            let starts =
                planner.starts.pop().filter(|_| !matches!(parts[..], [Part::LineStart, ..]));
            stops = stops.with(&starts.unwrap_or(SymbolSet::single(0x0A)));
            planned.push(parts);
        }
        Ok(Self { branches: planned, regex, stops })
    }
}
