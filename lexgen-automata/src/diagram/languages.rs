//! A diagram as Graphviz's DOT and as Mermaid, in which every name stays text.

use std::fmt::{self, Write};

use super::{Arrow, Diagram, Node};
use crate::{RuleId, State};

impl Diagram {
    /// The diagram in Graphviz's language.
    pub fn dot(&self) -> impl fmt::Display {
        Written(self, Self::write_dot)
    }

    fn write_dot(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.is_tree {
            out.write_str("digraph {\n  ordering=out\n  edge [dir=none]\n")?;
            out.write_str("  node [shape=box, style=rounded, fontname=\"Helvetica\"]\n")?;
        } else {
            out.write_str("digraph {\n  rankdir=LR\n")?;
            out.write_str("  node [shape=circle, fontname=\"Helvetica\", margin=0.03]\n")?;
            out.write_str("  edge [fontname=\"Helvetica\", arrowsize=0.8]\n")?;
        }
        for (index, node) in self.nodes.iter().enumerate() {
            let label = self.caption(node, escape_dot, r"\n");
            let shape = match node.state {
                State::Read(None) if node.output.is_some() && !self.is_tree => ", shape=ellipse",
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
        for Arrow { from, to, label, reads, .. } in &self.arrows {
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
        out.write_str(if self.is_tree { "flowchart TB\n" } else { "flowchart LR\n" })?;
        for (index, node) in self.nodes.iter().enumerate() {
            let (open, close) = match node.state {
                _ if self.is_tree => ("(", ")"),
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
        for Arrow { from, to, label, reads, .. } in &self.arrows {
            let line = if *reads { "-->" } else { "-.->" };
            match self.is_tree {
                true => writeln!(out, "  s{from} --- s{to}")?,
                false => writeln!(out, "  s{from} {line}|\"{}\"| s{to}", escape_mermaid(label))?,
            }
        }
        Ok(())
    }

    /// Each mode that has a start, with its name and that node.
    fn entries(&self) -> impl Iterator<Item = (usize, &str, usize)> {
        self.starts.iter().enumerate().filter_map(|(mode, start)| {
            Some((mode, self.mode_names.get(mode).map_or("start", String::as_str), (*start)?))
        })
    }

    /// A node's name, and below it its output, its rule or its question.
    fn caption(&self, node: &Node, escape: fn(&str) -> String, line_break: &str) -> String {
        let rule_name = |rule: RuleId| self.rule_names.get(rule.index()).cloned();
        let below = match &node.state {
            State::Read(accept) => node.output.clone().or(accept.and_then(rule_name)),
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
        let is_plain = match c {
            // Wherever it stands in a line, `direction TB` is taken for a statement.
            ' ' => !escaped.ends_with("direction"),
            '-' => !escaped.is_empty(),
            _ => !c.is_ascii_punctuation() || "[]^,?".contains(c),
        };
        if is_plain {
            escaped.push(c);
        } else {
            let _ = write!(escaped, "#{};", u32::from(c));
        }
    }
    escaped
}
