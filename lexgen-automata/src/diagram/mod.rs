//! Transition diagrams, as Graphviz's DOT and as Mermaid.

mod languages;

#[cfg(feature = "analysis")]
pub(crate) use self::languages::printable;
use crate::hash::QuickMap;
use crate::{Alphabet, ClassId, Dfa, Label, Nfa, State, StateId, SymbolSet, Unit};

/// A picture of an automaton, without its dead state. All symbols that lead from one state to
/// another share one edge.
///
/// ```
/// use lexgen_automata::{Diagram, Limits, Parser, Rule, Unit, compile};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("(0|1|2)+".into())?)];
/// let dfa = compile(Unit::Char, &rules, Limits::default())?.minimal;
/// let dot = Diagram::of_dfa(&dfa).name_rules(["Number"]).dot().to_string();
///
/// assert!(dot.contains(r#"s0 -> s1 [label="[0-2]"]"#));
/// assert!(dot.contains("Number"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Diagram {
    pub(crate) nodes: Vec<Node>,
    arrows: Vec<Arrow>,
    /// The node at which each mode starts, unless the mode matches nothing.
    pub(crate) starts: Vec<Option<usize>>,
    rule_names: Vec<String>,
    mode_names: Vec<String>,
    /// Whether it is a syntax tree, which is drawn downwards and has plain lines for edges.
    pub(crate) is_tree: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) state: State,
    /// What a Moore machine writes here.
    pub(crate) output: Option<String>,
}

#[derive(Clone, Debug)]
struct Arrow {
    from: usize,
    to: usize,
    label: String,
    /// Whether following it reads a symbol. The others are dashed.
    reads: bool,
    /// The characters that the label stands for, if it is a class of a few.
    members: Option<Vec<char>>,
}

impl Diagram {
    /// The diagram of `nfa`.
    pub fn of_nfa(nfa: &Nfa) -> Self {
        let starts = nfa.starts().iter().map(|start| Some(start.index())).collect();
        let mut diagram = Self { starts, ..Self::default() };
        let mut labels = Labels::new(nfa.alphabet());
        for state in nfa.states() {
            let from = state.index();
            diagram.add_node(from, State::Read(nfa.accept(state)));
            let mut reading: Vec<(usize, Vec<ClassId>)> = Vec::new();
            for edge in nfa.edges(state) {
                let to = edge.target.index();
                match &edge.label {
                    Label::Classes(classes) => match reading.binary_search_by_key(&to, |it| it.0) {
                        Ok(index) => reading[index].1.extend_from_slice(classes),
                        Err(index) => reading.insert(index, (to, classes.to_vec())),
                    },
                    Label::Epsilon => diagram.add_arrow(from, to, "ε".into(), false),
                    Label::If(condition, holds) => {
                        let word = if *holds { "if" } else { "unless" };
                        diagram.add_arrow(from, to, format!("{word} {condition}"), false);
                    }
                }
            }
            for (to, classes) in reading {
                diagram.arrows.push(labels.arrow(from, to, classes));
            }
        }
        diagram
    }

    /// The diagram of `dfa`.
    pub fn of_dfa(dfa: &Dfa) -> Self {
        let node = |state: &StateId| state.index().checked_sub(1);
        let starts = dfa.starts().iter().map(node).collect();
        let mut diagram = Self { starts, ..Self::default() };
        let mut labels = Labels::new(dfa.alphabet());
        for (from, state) in dfa.states().enumerate() {
            diagram.add_node(state.index(), dfa.state(state).clone());
            if let State::Test { yes, no, .. } = dfa.state(state) {
                for (target, answer) in [(yes, "yes"), (no, "no")] {
                    if let Some(to) = node(target) {
                        diagram.add_arrow(from, to, answer.into(), false);
                    }
                }
            }
            for (target, classes) in dfa.edges(state) {
                diagram.arrows.push(labels.arrow(from, target.index() - 1, classes));
            }
        }
        diagram
    }

    fn add_node(&mut self, number: usize, state: State) {
        self.nodes.push(Node { name: number.to_string(), state, output: None });
    }

    pub(crate) fn add_arrow(&mut self, from: usize, to: usize, label: String, reads: bool) {
        self.arrows.push(Arrow { from, to, label, reads, members: None });
    }

    /// Names the states, in order, in place of their numbers.
    #[must_use]
    pub fn name_states(mut self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        self.nodes.iter_mut().zip(names).for_each(|(node, name)| node.name = name.into());
        self
    }

    /// Names the rules, in order. An accepting state shows the name of its rule.
    #[must_use]
    pub fn name_rules(self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { rule_names: names.into_iter().map(Into::into).collect(), ..self }
    }

    /// Names the modes, in order. The arrow into a start state shows the name of its mode.
    #[must_use]
    pub fn name_modes(self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { mode_names: names.into_iter().map(Into::into).collect(), ..self }
    }

    /// Labels an edge on a few characters as a course does: `a, b` in place of `[ab]`.
    #[must_use]
    pub fn list_symbols(mut self) -> Self {
        let name = |c: &char| SymbolSet::single((*c).into()).label(Unit::Char);
        for arrow in &mut self.arrows {
            if let Some(members) = &arrow.members {
                arrow.label = members.iter().map(name).collect::<Vec<_>>().join(", ");
            }
        }
        self
    }

    /// The number of edges, which is what makes a diagram slow to lay out.
    pub fn edge_count(&self) -> usize {
        self.arrows.len()
    }

    /// The number of arrows into start states, which are not among the edges.
    pub fn start_count(&self) -> usize {
        self.starts.iter().flatten().count()
    }
}

/// The labels of edges, each worked out once: naming a Unicode class is slow.
struct Labels<'a> {
    alphabet: &'a Alphabet,
    known: QuickMap<Vec<ClassId>, (String, Option<Vec<char>>)>,
}

impl<'a> Labels<'a> {
    fn new(alphabet: &'a Alphabet) -> Self {
        Self { alphabet, known: QuickMap::default() }
    }

    fn arrow(&mut self, from: usize, to: usize, classes: Vec<ClassId>) -> Arrow {
        let label = || {
            let (set, unit) = (self.alphabet.union(classes.iter().copied()), self.alphabet.unit());
            (set.label(unit), set.few_members().filter(|_| unit == Unit::Char))
        };
        let (label, members) = self.known.get_or_insert(classes.clone(), label).clone();
        Arrow { from, to, label, reads: true, members }
    }
}
