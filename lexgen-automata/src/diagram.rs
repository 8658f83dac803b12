//! Transition diagrams, as Graphviz's DOT and as Mermaid.

use std::fmt::{self, Write};

use crate::hash::QuickMap;
use crate::{Alphabet, ClassId, Dfa, Label, Nfa, RuleId, State, StateId};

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
    nodes: Vec<Node>,
    arrows: Vec<Arrow>,
    /// The node at which each mode starts, unless the mode matches nothing.
    starts: Vec<Option<usize>>,
    rule_names: Vec<String>,
    mode_names: Vec<String>,
}

#[derive(Clone, Debug)]
struct Node {
    name: String,
    state: State,
}

#[derive(Clone, Debug)]
struct Arrow {
    from: usize,
    to: usize,
    label: String,
    /// Whether following it reads a symbol. The others are dashed.
    reads: bool,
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
                diagram.add_arrow(from, to, labels.of(classes), true);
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
                diagram.add_arrow(from, target.index() - 1, labels.of(classes), true);
            }
        }
        diagram
    }

    fn add_node(&mut self, number: usize, state: State) {
        self.nodes.push(Node { name: number.to_string(), state });
    }

    fn add_arrow(&mut self, from: usize, to: usize, label: String, reads: bool) {
        self.arrows.push(Arrow { from, to, label, reads });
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

    /// The number of edges, which is what makes a diagram slow to lay out.
    pub fn edge_count(&self) -> usize {
        self.arrows.len()
    }

    /// The diagram in Graphviz's language.
    pub fn dot(&self) -> impl fmt::Display {
        Written(self, Self::write_dot)
    }

    fn write_dot(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("digraph {\n  rankdir=LR\n")?;
        out.write_str("  node [shape=circle, fontname=\"Helvetica\", margin=0.03]\n")?;
        out.write_str("  edge [fontname=\"Helvetica\", arrowsize=0.8]\n")?;
        for (index, node) in self.nodes.iter().enumerate() {
            let label = self.caption(node, escape_dot, r"\n");
            let shape = match node.state {
                State::Read(None) => "",
                State::Read(Some(_)) if label.contains(r"\n") => ", shape=ellipse, peripheries=2",
                State::Read(Some(_)) => ", shape=doublecircle",
                State::Test { .. } => ", shape=diamond",
            };
            writeln!(out, "  s{index} [label=\"{label}\"{shape}]")?;
        }
        for (mode, name, start) in self.entries() {
            writeln!(out, "  m{mode} [label=\"{}\", shape=plain]", escape_dot(name))?;
            writeln!(out, "  m{mode} -> s{start}")?;
        }
        for Arrow { from, to, label, reads } in &self.arrows {
            let style = if *reads { "" } else { ", style=dashed" };
            writeln!(out, "  s{from} -> s{to} [label=\"{}\"{style}]", escape_dot(label))?;
        }
        out.write_str("}\n")
    }

    /// The diagram as a Mermaid flowchart.
    pub fn mermaid(&self) -> impl fmt::Display {
        Written(self, Self::write_mermaid)
    }

    fn write_mermaid(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("flowchart LR\n")?;
        for (index, node) in self.nodes.iter().enumerate() {
            let (open, close) = match node.state {
                State::Read(None) => ("((", "))"),
                State::Read(Some(_)) => ("(((", ")))"),
                State::Test { .. } => ("{", "}"),
            };
            let label = self.caption(node, escape_mermaid, "<br>");
            writeln!(out, "  s{index}{open}\"{label}\"{close}")?;
        }
        for (mode, name, start) in self.entries() {
            writeln!(out, "  m{mode}[\"{}\"] --> s{start}", escape_mermaid(name))?;
            writeln!(out, "  style m{mode} fill:none,stroke:none")?;
        }
        for Arrow { from, to, label, reads } in &self.arrows {
            let line = if *reads { "-->" } else { "-.->" };
            writeln!(out, "  s{from} {line}|\"{}\"| s{to}", escape_mermaid(label))?;
        }
        Ok(())
    }

    /// Each mode that has a start, with its name and that node.
    fn entries(&self) -> impl Iterator<Item = (usize, &str, usize)> {
        self.starts.iter().enumerate().filter_map(|(mode, start)| {
            Some((mode, self.mode_names.get(mode).map_or("start", String::as_str), (*start)?))
        })
    }

    /// A node's name, and below it its rule or its question.
    fn caption(&self, node: &Node, escape: fn(&str) -> String, line_break: &str) -> String {
        let rule_name = |rule: RuleId| self.rule_names.get(rule.index()).cloned();
        let below = match &node.state {
            State::Read(accept) => accept.and_then(rule_name),
            State::Test { condition, .. } => Some(condition.to_string()),
        };
        match below.filter(|below| !below.is_empty()) {
            Some(below) => format!("{}{line_break}{}", escape(&node.name), escape(&below)),
            None => escape(&node.name),
        }
    }
}

/// A diagram, and the function that writes it in some language.
struct Written<'a>(&'a Diagram, fn(&Diagram, &mut fmt::Formatter) -> fmt::Result);

impl fmt::Display for Written<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.1(self.0, out)
    }
}

/// The labels of edges, each worked out once: naming a Unicode class is slow.
struct Labels<'a> {
    alphabet: &'a Alphabet,
    known: QuickMap<Vec<ClassId>, String>,
}

impl<'a> Labels<'a> {
    fn new(alphabet: &'a Alphabet) -> Self {
        Self { alphabet, known: QuickMap::default() }
    }

    fn of(&mut self, classes: Vec<ClassId>) -> String {
        let label = |classes: &Vec<ClassId>| {
            self.alphabet.union(classes.iter().copied()).label(self.alphabet.unit())
        };
        self.known.entry(classes).or_insert_with_key(label).clone()
    }
}

/// `text`, with whatever does not print spelled as an escape.
pub(crate) fn printable(text: &str) -> String {
    let mut printable = String::new();
    for c in text.chars() {
        match c {
            '\\' | '"' | '\'' => printable.push(c),
            _ => printable.extend(c.escape_debug()),
        }
    }
    printable
}

/// Graphviz reads backslash escapes and HTML entities in a quoted label.
fn escape_dot(text: &str) -> String {
    printable(text).replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}

/// Mermaid reads HTML and Markdown in a quoted label, so most punctuation goes by its number.
fn escape_mermaid(text: &str) -> String {
    let mut escaped = String::new();
    for c in printable(text).chars() {
        if !c.is_ascii_punctuation() || "[]^,?".contains(c) || (c == '-' && !escaped.is_empty()) {
            escaped.push(c);
        } else {
            let _ = write!(escaped, "#{};", u32::from(c));
        }
    }
    escaped
}
