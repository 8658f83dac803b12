//! A tree in the notation of courses.

use super::brackets::Square;
use super::definitions::Definitions;
use super::signs::{MINUS, is_sign};
use crate::spelling::Binding;
use crate::{Regex, SymbolSet, Unit};

/// A longer repeat is written as a power.
const MOST_COPIES: u32 = 8;

pub(super) fn spell(regex: &Regex) -> String {
    spelled(regex).0
}

fn bracketed((text, own): (String, Binding), place: Binding) -> String {
    if own < place { format!("({text})") } else { text }
}

/// The text, and how tightly it binds.
fn spelled(regex: &Regex) -> (String, Binding) {
    match regex {
        Regex::Empty => ("ε".into(), Binding::Atom),
        Regex::Set(set) => match set.few_members() {
            Some(members) => union(members.into_iter().map(|c| (symbol(c), Binding::Atom))),
            None => (class(regex, set), Binding::Atom),
        },
        Regex::Concat(parts) => sequence(parts.iter().map(spelled)),
        Regex::Alternation(choices) => union(choices.iter().map(spelled)),
        Regex::Repeat { body, min, max, .. } => repeat(spelled(body), *min, *max),
        _ => (regex.display(Unit::Char).to_string(), Binding::Alternation),
    }
}

fn repeat(body: (String, Binding), min: u32, max: Option<u32>) -> (String, Binding) {
    let raised = |base, sign: &str| (bracketed(base, Binding::Atom) + sign, Binding::Repeat);
    let copies = |base: (String, Binding), count: u32| match count {
        0..=MOST_COPIES => vec![base; count as usize],
        _ => vec![raised(base, &format!("^{{{count}}}"))],
    };
    let (required, tail) = match (min, max) {
        (0, None) => (0, vec![raised(body.clone(), "*")]),
        (_, None) => (min - 1, vec![raised(body.clone(), "⁺")]),
        (_, Some(max)) => {
            let optional = union([body.clone(), spelled(&Regex::Empty)]);
            (min, copies(optional, max.saturating_sub(min)))
        }
    };
    sequence(copies(body, required).into_iter().chain(tail))
}

fn sequence(parts: impl IntoIterator<Item = (String, Binding)>) -> (String, Binding) {
    // After an operand these two may be read as operators.
    let guarded = |(index, (text, binding)): (usize, (String, Binding))| {
        let is_bare = index > 0 && binding >= Binding::Concat;
        let is_risky = is_bare && text.starts_with(|c| MINUS.contains(c) || c == ',');
        (if is_risky { format!("\\{text}") } else { text }, binding)
    };
    joined(parts.into_iter().enumerate().map(guarded), "ε", "", Binding::Concat)
}

fn union(choices: impl IntoIterator<Item = (String, Binding)>) -> (String, Binding) {
    joined(choices, "∅", "+", Binding::Alternation)
}

fn joined(
    parts: impl IntoIterator<Item = (String, Binding)>,
    identity: &str,
    sign: &str,
    binding: Binding,
) -> (String, Binding) {
    let mut parts = Vec::from_iter(parts);
    if parts.len() <= 1 {
        return parts.pop().unwrap_or((identity.into(), Binding::Atom));
    }
    let parts: Vec<String> = parts.into_iter().map(|part| bracketed(part, binding)).collect();
    (parts.join(sign), binding)
}

/// `regex`, which is `set`, as a class that cannot be taken for a group.
fn class(regex: &Regex, set: &SymbolSet) -> String {
    let text = regex.display(Unit::Char).to_string();
    if !text.starts_with('[') || Square::of(&text, &Definitions::default()) != Square::Group {
        return text;
    }
    let range = |(low, high): &(u32, u32)| format!(r"\x{{{low:X}}}-\x{{{high:X}}}");
    format!("[{}]", set.ranges().iter().map(range).collect::<String>())
}

fn symbol(c: char) -> String {
    match c {
        ' ' => r"\x20".into(),
        '$' => c.into(),
        _ if is_sign(c) => format!("\\{c}"),
        _ => SymbolSet::single(c.into()).display(Unit::Char).to_string(),
    }
}
