//! Orders a plan's nodes so that every jump can be written in Rust, which has no `goto`.
//!
//! A jump forward is a `break` out of a labelled block, and a jump back is a `continue`. So each
//! cycle must be a loop that is entered at its head alone. This is Bourdoncle's weak topological
//! order; where a cycle has a second way in, the way from there to its head is copied in front of it.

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

/// A jump from outside the loop of `members` to one that is not its `head`.
struct SideEntry {
    target: NodeId,
    head: NodeId,
    members: Set,
}

/// For each node, whether it is a member.
type Set = Vec<bool>;

/// The layout of the nodes that the first `entries` can reach. It may add nodes until there are `most`.
pub(super) fn lay_out(nodes: &mut Vec<Node>, entries: usize, most: usize) -> Vec<Element> {
    loop {
        let graph = Graph { targets: nodes.iter().map(Node::targets).collect() };
        let all = vec![true; nodes.len()];
        let SideEntry { target, head, members } =
            match graph.order(&Vec::from_iter((0..entries).map(NodeId)), &all) {
                Ok(layout) => return layout,
                Err(side_entry) => side_entry,
            };
        // The whole way is copied at once, for a cycle within it would never end node by node.
        let (mut unseen, mut way) = (members.clone(), Vec::new());
        unseen[head.0] = false;
        search(&graph.targets, target, &mut unseen, &mut way);
        let first_copy = nodes.len();
        let fits = first_copy + way.len() <= most;
        if fits {
            way.iter().for_each(|node| nodes.push(nodes[node.0].clone()));
        }
        let detour = |next| match way.iter().position(|&node| node == next) {
            Some(place) if fits => Step::Enter(NodeId(first_copy + place)),
            Some(_) => Step::GiveUp,
            None => Step::Enter(next),
        };
        for (id, node) in nodes.iter_mut().enumerate() {
            if members.get(id) != Some(&true) {
                *node = node.map(detour);
            }
        }
    }
}

struct Graph {
    targets: Vec<Vec<NodeId>>,
}

impl Graph {
    /// Lays out what `entries` reach within `region`.
    fn order(&self, entries: &[NodeId], region: &Set) -> Result<Vec<Element>, SideEntry> {
        let mut elements = Vec::new();
        let mut entered = self.set(entries);
        for component in self.components(entries, region) {
            let mut members = self.set(&component);
            // Nodes are numbered likeliest first, which makes the best head.
            let mut ways_in =
                (0..members.len()).filter(|&id| members[id] && entered[id]).map(NodeId);
            let (Some(head), side) = (ways_in.next(), ways_in.next()) else { continue };
            if let Some(target) = side {
                return Err(SideEntry { target, head, members });
            }
            for member in &component {
                self.targets[member.0].iter().for_each(|target| entered[target.0] = true);
            }
            members[head.0] = false;
            elements.push(if component.len() == 1 && !self.targets[head.0].contains(&head) {
                Element::Node(head)
            } else {
                Element::Loop(head, self.order(&self.targets[head.0], &members)?)
            });
        }
        Ok(elements)
    }

    /// The strongly connected components in topological order, by Kosaraju's two searches.
    fn components(&self, entries: &[NodeId], region: &Set) -> Vec<Vec<NodeId>> {
        let (mut unseen, mut finished) = (region.clone(), Vec::new());
        entries.iter().for_each(|&entry| search(&self.targets, entry, &mut unseen, &mut finished));

        let mut sources = vec![Vec::new(); self.targets.len()];
        for &node in &finished {
            self.targets[node.0].iter().for_each(|target| sources[target.0].push(node));
        }
        let mut unseen = self.set(&finished);
        let component = |&root: &NodeId| {
            let mut members = Vec::new();
            search(&sources, root, &mut unseen, &mut members);
            (!members.is_empty()).then_some(members)
        };
        finished.iter().rev().filter_map(component).collect()
    }

    fn set(&self, members: &[NodeId]) -> Set {
        let mut set = vec![false; self.targets.len()];
        members.iter().for_each(|member| set[member.0] = true);
        set
    }
}

fn search(edges: &[Vec<NodeId>], node: NodeId, unseen: &mut Set, finished: &mut Vec<NodeId>) {
    if std::mem::take(&mut unseen[node.0]) {
        edges[node.0].iter().for_each(|&next| search(edges, next, unseen, finished));
        finished.push(node);
    }
}
