//! Patterns that simplify as they are put together.
//!
//! Equal terms are stored once, so comparing two is comparing their indices, and a label that
//! elimination copies many times costs its memory once.

use std::collections::HashMap;

use crate::{Regex, SymbolSet};

/// A pattern in a [`Terms`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Term(usize);

impl Term {
    /// The empty string.
    pub(super) const EMPTY: Self = Self(0);
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Shape {
    Set(SymbolSet),
    Sequence(Vec<Term>),
    Choice(Vec<Term>),
    Repeat(Repeat),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Repeat {
    body: Term,
    min: u32,
    max: Option<u32>,
}

struct Entry {
    shape: Shape,
    size: usize,
    depth: usize,
}

pub(super) struct Terms {
    entries: Vec<Entry>,
    ids: HashMap<Shape, Term>,
    work: usize,
}

impl Terms {
    pub(super) fn new() -> Self {
        let mut terms = Self { entries: Vec::new(), ids: HashMap::new(), work: 0 };
        terms.intern(Shape::Sequence(Vec::new()));
        terms
    }

    /// The number of sets and repeats in `term`, written out as a tree.
    pub(super) fn size(&self, term: Term) -> usize {
        self.entries[term.0].size
    }

    pub(super) fn depth(&self, term: Term) -> usize {
        self.entries[term.0].depth
    }

    /// The steps taken so far.
    pub(super) fn work(&self) -> usize {
        self.work
    }

    pub(super) fn set(&mut self, set: SymbolSet) -> Term {
        self.intern(Shape::Set(set))
    }

    pub(super) fn repeat(&mut self, body: Term, min: u32, max: Option<u32>) -> Term {
        match self.as_repeat(body) {
            _ if body == Term::EMPTY || (min, max) == (1, Some(1)) => body,
            // `(x+)?` is `x*`, and `(x{1,3})*` is too.
            Repeat { body, min: 0 | 1, max: inner }
                if min == 0 && matches!(max, None | Some(1)) =>
            {
                self.intern(Shape::Repeat(Repeat { body, min, max: max.and(inner) }))
            }
            _ => self.intern(Shape::Repeat(Repeat { body, min, max })),
        }
    }

    /// `terms` one after another, with `xx*` and `x*x` as `x+`.
    pub(super) fn sequence(&mut self, terms: &[Term]) -> Term {
        let mut parts = Vec::new();
        for part in terms.iter().flat_map(|&term| self.parts(term)).collect::<Vec<_>>() {
            parts.push(part);
            while self.merge_tail(&mut parts) {}
        }
        match parts[..] {
            [only] => only,
            _ => self.intern(Shape::Sequence(parts)),
        }
    }

    /// Joins a repeat near the end of `parts` with a neighbouring copy or repeat of its body.
    fn merge_tail(&mut self, parts: &mut Vec<Term>) -> bool {
        /// How far back a repeat is looked for whose body follows it.
        const REACH: usize = 8;

        let last = parts.len() - 1;
        for index in (last.saturating_sub(REACH)..=last).rev() {
            let Shape::Repeat(own) = self.entries[parts[index].0].shape else { continue };
            let (body, once) = (self.parts(own.body), self.as_repeat_of(own.body, own.body));
            // `x(yx)*y` is `(xy)+`.
            let (before, after) = (&parts[..index], &parts[index + 1..]);
            let turns =
                |rest: &&[Term]| !rest.is_empty() && !after.is_empty() && before.ends_with(rest);
            if let Some(rest) = body.strip_prefix(after).filter(turns) {
                let turned = self.sequence(&[rest, after].concat());
                parts.truncate(index - rest.len());
                parts.push(self.repeat(turned, own.min + 1, own.max.map(|max| max + 1)));
                return true;
            }
            let (from, other) = if index < last {
                (index, once.filter(|_| parts[index + 1..] == body))
            } else if parts[..last].ends_with(&body) {
                (last - body.len(), once)
            } else {
                let before = last.checked_sub(1).map(|before| parts[before]);
                (last.saturating_sub(1), before.and_then(|it| self.as_repeat_of(it, own.body)))
            };
            if let Some(other) = other {
                let max = own.max.zip(other.max).map(|(a, b)| a + b);
                parts.truncate(from);
                parts.push(self.repeat(own.body, own.min + other.min, max));
                return true;
            }
        }
        false
    }

    /// Either of two terms, with what alternatives have in common taken out of them.
    pub(super) fn either(&mut self, a: Term, b: Term) -> Term {
        let ((mut choices, a_optional), (new, b_optional)) = (self.choices(a), self.choices(b));
        for mut term in new {
            while let Some((index, merged)) = (choices.iter().enumerate())
                .find_map(|(index, &known)| Some((index, self.merge(known, term)?)))
            {
                choices.remove(index);
                term = merged;
            }
            choices.push(term);
        }
        let choice = match choices[..] {
            [] => Term::EMPTY,
            [only] => only,
            _ => self.intern(Shape::Choice(choices)),
        };
        self.repeat(choice, u32::from(!a_optional && !b_optional), Some(1))
    }

    /// One term for two alternatives, if they have something in common.
    fn merge(&mut self, a: Term, b: Term) -> Option<Term> {
        if let (Shape::Set(a), Shape::Set(b)) = (&self.entries[a.0].shape, &self.entries[b.0].shape)
        {
            return Some(self.set(SymbolSet::new([a.ranges(), b.ranges()].concat())));
        }
        let (x, y) = (self.as_repeat(a), self.as_repeat(b));
        let reaches = |x: Repeat, y: Repeat| x.max.is_none_or(|max| max + 1 >= y.min);
        if x.body == y.body && reaches(x, y) && reaches(y, x) {
            let max = x.max.zip(y.max).map(|(x, y)| x.max(y));
            return Some(self.repeat(x.body, x.min.min(y.min), max));
        }
        let (a, b) = (self.parts(a), self.parts(b));
        self.work += 4 + (a.len() + b.len()) / 8;
        let head = a.iter().zip(&b).take_while(|(a, b)| a == b).count();
        let rests = a[head..].iter().rev().zip(b[head..].iter().rev());
        let tail = rests.take_while(|(a, b)| a == b).count();
        if head + tail == 0 {
            return None;
        }
        let [of_a, of_b] = [&a, &b].map(|parts| self.sequence(&parts[head..parts.len() - tail]));
        let middle = self.either(of_a, of_b);
        Some(self.sequence(&[&a[..head], &[middle], &a[a.len() - tail..]].concat()))
    }

    /// The tree for `term`, with long runs of one part as counted repeats.
    pub(super) fn regex(&self, term: Term) -> Regex {
        let repeat = |body, min, max| Regex::Repeat {
            body: Box::new(self.regex(body)),
            min,
            max,
            lazy: false,
        };
        match &self.entries[term.0].shape {
            Shape::Set(set) => Regex::Set(set.clone()),
            Shape::Repeat(Repeat { body, min, max }) => repeat(*body, *min, *max),
            Shape::Choice(choices) => {
                Regex::Alternation(choices.iter().map(|&choice| self.regex(choice)).collect())
            }
            Shape::Sequence(parts) if parts.is_empty() => Regex::Empty,
            Shape::Sequence(parts) => {
                let mut written = Vec::new();
                for run in parts.chunk_by(|a, b| a == b) {
                    let is_symbol =
                        matches!(&self.entries[run[0].0].shape, Shape::Set(set) if set.len() == 1);
                    if run.len() > if is_symbol { 4 } else { 1 } {
                        written.push(repeat(run[0], run.len() as u32, Some(run.len() as u32)));
                    } else {
                        written.extend(run.iter().map(|&part| self.regex(part)));
                    }
                }
                Regex::Concat(written)
            }
        }
    }

    fn parts(&self, term: Term) -> Vec<Term> {
        match &self.entries[term.0].shape {
            Shape::Sequence(parts) => parts.clone(),
            _ => vec![term],
        }
    }

    /// The alternatives of `term` but the empty string, and whether that is one too.
    fn choices(&self, term: Term) -> (Vec<Term>, bool) {
        match &self.entries[term.0].shape {
            _ if term == Term::EMPTY => (Vec::new(), true),
            Shape::Choice(choices) => (choices.clone(), false),
            Shape::Repeat(Repeat { body, min: 0, max: Some(1) }) => (self.choices(*body).0, true),
            _ => (vec![term], false),
        }
    }

    fn as_repeat(&self, term: Term) -> Repeat {
        match self.entries[term.0].shape {
            Shape::Repeat(repeat) => repeat,
            _ => Repeat { body: term, min: 1, max: Some(1) },
        }
    }

    /// `term` as some number of copies of `body`, if it is that.
    fn as_repeat_of(&self, term: Term, body: Term) -> Option<Repeat> {
        let once = (term == body).then_some(Repeat { body, min: 1, max: Some(1) });
        once.or(Some(self.as_repeat(term)).filter(|repeat| repeat.body == body))
    }

    fn intern(&mut self, shape: Shape) -> Term {
        let (own, children) = match &shape {
            Shape::Set(_) => (1, &[][..]),
            Shape::Sequence(terms) | Shape::Choice(terms) => (0, &terms[..]),
            Shape::Repeat(repeat) => (1, std::slice::from_ref(&repeat.body)),
        };
        self.work += 60 + 4 * children.len();
        let size = children.iter().map(|&child| self.size(child)).fold(own, usize::saturating_add);
        let depth = children.iter().map(|&child| self.depth(child) + 1).max().unwrap_or(0);
        *self.ids.entry(shape).or_insert_with_key(|shape| {
            self.entries.push(Entry { shape: shape.clone(), size, depth });
            Term(self.entries.len() - 1)
        })
    }
}
