//! The syntax tree, with nullable, firstpos and lastpos at each node.

use std::iter::{from_fn, once};

use lexgen_automata::Regex;
use lexgen_automata::analysis::{TreeNode, syntax_tree};

use super::page::Page;
use crate::error::Result;

pub(super) fn show(page: &mut Page, regex: &Regex) -> Result<()> {
    page.printer.heading("Syntax tree")?;
    let nodes = match syntax_tree(regex, page.stages.subject.limits) {
        Ok(tree) => tree.nodes,
        Err(error) => return page.printer.note(format_args!("Left out: {error}.")),
    };
    let detail = page.detail;
    // Each node that is due, with the lines to its left, and those to the left of its children.
    let mut stack = vec![(nodes.len() - 1, String::new(), String::new())];
    let rows = from_fn(|| {
        let (index, branch, trunk) = stack.pop()?;
        let TreeNode { operator, children, nullable, firstpos, lastpos, .. } = &nodes[index];
        for (from_last, &child) in children.iter().rev().enumerate() {
            let (fork, line) =
                if from_last == 0 { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            stack.push((child, trunk.clone() + fork, trunk.clone() + line));
        }
        let position = firstpos.first().filter(|_| children.is_empty());
        Some(vec![
            format!("{branch}{operator}"),
            position.map(ToString::to_string).unwrap_or_default(),
            if *nullable { "yes" } else { "no" }.into(),
            detail.set(firstpos),
            detail.set(lastpos),
        ])
    });
    let header = ["node", "position", "nullable", "firstpos", "lastpos"].map(String::from).to_vec();
    page.printer.table(detail, once(header).chain(rows))
}
