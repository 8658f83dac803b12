//! Orders a plan's nodes so that every jump can be written in Rust, which has no `goto`.
//!
//! A jump forward is a `break` out of a labelled block, and a jump back is a `continue`. So each
//! cycle must be a loop that is entered at its head alone. This is Bourdoncle's weak topological
//! order; where a cycle has a second way in, that node is copied in front of the loop.

use std::collections::BTreeSet;

use super::node::{Node, NodeId, Step};

/// A node, or a loop of nodes.
pub(crate) enum Element {
    Node(NodeId),
    /// The head, and the rest of its cycles.
    Loop(NodeId, Vec<Element>),
}

impl Element {
    /// The node at which the element is entered.
    pub(crate) fn entry(&self) -> NodeId {
        match self {
            Self::Node(node) | Self::Loop(node, _) => *node,
        }
    }
}

/// A jump from outside the loop of `members` to one that is not its head.
struct SideEntry {
    target: NodeId,
    members: BTreeSet<NodeId>,
}

/// The layout of the nodes that the first can reach. It may add nodes until there are `most`.
pub(super) fn lay_out(nodes: &mut Vec<Node>, most: usize) -> Vec<Element> {
    loop {
        let graph = Graph { targets: nodes.iter().map(Node::targets).collect() };
        let all = (0..nodes.len()).map(NodeId).collect();
        let SideEntry { target, members } = match graph.order(&[NodeId(0)], &all) {
            Ok(layout) => return layout,
            Err(side_entry) => side_entry,
        };
        let detour = if nodes.len() < most {
            nodes.push(nodes[target.0].clone());
            Step::Enter(NodeId(nodes.len() - 1))
        } else {
            Step::GiveUp
        };
        for (_, node) in
            nodes.iter_mut().enumerate().filter(|(index, _)| !members.contains(&NodeId(*index)))
        {
            *node =
                node.map(|next| if next == target { detour.clone() } else { Step::Enter(next) });
        }
    }
}

struct Graph {
    targets: Vec<Vec<NodeId>>,
}

impl Graph {
    /// Lays out what `entries` reach within `region`.
    fn order(
        &self,
        entries: &[NodeId],
        region: &BTreeSet<NodeId>,
    ) -> Result<Vec<Element>, SideEntry> {
        let mut elements = Vec::new();
        let mut entered: BTreeSet<NodeId> = entries.iter().copied().collect();
        for mut members in self.components(entries, region) {
            // Nodes are numbered likeliest first, which makes the best head.
            let mut ways_in = members.intersection(&entered).copied();
            let (Some(head), side) = (ways_in.next(), ways_in.next()) else { continue };
            if let Some(target) = side {
                return Err(SideEntry { target, members });
            }
            entered.extend(members.iter().flat_map(|member| &self.targets[member.0]));
            members.remove(&head);
            elements.push(if members.is_empty() && !self.targets[head.0].contains(&head) {
                Element::Node(head)
            } else {
                Element::Loop(head, self.order(&self.targets[head.0], &members)?)
            });
        }
        Ok(elements)
    }

    /// The strongly connected components in topological order, by Kosaraju's two searches.
    fn components(&self, entries: &[NodeId], region: &BTreeSet<NodeId>) -> Vec<BTreeSet<NodeId>> {
        let (mut unseen, mut finished) = (region.clone(), Vec::new());
        entries.iter().for_each(|&entry| search(&self.targets, entry, &mut unseen, &mut finished));

        let mut sources = vec![Vec::new(); self.targets.len()];
        for &node in &finished {
            self.targets[node.0].iter().for_each(|target| sources[target.0].push(node));
        }
        let mut unseen = finished.iter().copied().collect();
        let component = |&root: &NodeId| {
            let mut members = Vec::new();
            search(&sources, root, &mut unseen, &mut members);
            (!members.is_empty()).then(|| members.into_iter().collect())
        };
        finished.iter().rev().filter_map(component).collect()
    }
}

fn search(
    edges: &[Vec<NodeId>],
    node: NodeId,
    unseen: &mut BTreeSet<NodeId>,
    finished: &mut Vec<NodeId>,
) {
    if unseen.remove(&node) {
        edges[node.0].iter().for_each(|&next| search(edges, next, unseen, finished));
        finished.push(node);
    }
}
