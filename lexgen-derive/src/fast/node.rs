//! What the fast path does in one state.

use lexgen_frontend::ActionId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NodeId(pub(crate) usize);

/// The code for one state.
#[derive(Clone)]
pub(crate) struct Node<T = NodeId> {
    /// The bytes that lead to each step other than `stop`.
    pub(crate) arms: Arms<u8, T>,
    /// The step for a byte on which the automaton dies, and for the end of the text.
    pub(crate) stop: Step<T>,
    /// Whether a scan could run far from here and fail, so that the guard has a say.
    pub(crate) guarded: bool,
}

/// Different steps, each with the keys that lead to it.
pub(crate) type Arms<K, T = NodeId> = Vec<(Vec<K>, Step<T>)>;

/// A condition: its number in the tables, and its truth table if it is an assertion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Asked {
    pub(crate) number: usize,
    pub(crate) truth: Option<u64>,
}

/// What to do on seeing a symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Step<T = NodeId> {
    /// Take the symbol, and go on there.
    Enter(T),
    /// Take the symbol, which ends the lexeme, and then do this.
    Take(Box<Step<T>>),
    /// The lexeme has ended. The table of keywords of that number may have a better action for it.
    Accept {
        action: ActionId,
        keywords: Option<usize>,
    },
    /// Ask a condition.
    Test {
        condition: Asked,
        yes: Box<Step<T>>,
        no: Box<Step<T>>,
    },
    /// The byte begins a character, whose column in the tables picks the step. Others give up.
    Decode(Arms<usize, T>),
    /// The number of the start state picks the step.
    ByStart(Arms<usize, T>),
    /// In a probe: no match begins here.
    Fail,
    GiveUp,
}

impl<T: Copy + PartialEq> Step<T> {
    pub(super) fn test(condition: Asked, yes: Self, no: Self) -> Self {
        if yes == no { yes } else { Self::Test { condition, yes: Box::new(yes), no: Box::new(no) } }
    }

    pub(super) fn decode(steps: impl IntoIterator<Item = (Vec<usize>, Self)>) -> Self {
        let arms = merge(steps, &Self::GiveUp);
        if arms.is_empty() { Self::GiveUp } else { Self::Decode(arms) }
    }

    pub(super) fn by_start(steps: impl IntoIterator<Item = (Vec<usize>, Self)>) -> Self {
        let mut arms = merge(steps, &Self::ByStart(Vec::new()));
        if arms.len() == 1 { arms.remove(0).1 } else { Self::ByStart(arms) }
    }

    /// Everywhere that this step can go on.
    pub(super) fn targets(&self) -> Vec<T> {
        match self {
            Self::Enter(target) => vec![*target],
            Self::Test { yes, no, .. } => [yes.targets(), no.targets()].concat(),
            Self::Decode(arms) | Self::ByStart(arms) => {
                arms.iter().flat_map(|(_, step)| step.targets()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// This step, with `enter` saying what to do in place of going to each target.
    fn map<U: Copy + PartialEq>(&self, enter: &dyn Fn(T) -> Step<U>) -> Step<U> {
        match self {
            Self::Enter(target) => enter(*target),
            Self::Take(then) => Step::Take(Box::new(then.map(enter))),
            &Self::Accept { action, keywords } => Step::Accept { action, keywords },
            Self::ByStart(arms) => {
                Step::by_start(arms.iter().map(|(starts, step)| (starts.clone(), step.map(enter))))
            }
            Self::Fail => Step::Fail,
            Self::Test { condition, yes, no } => {
                Step::test(*condition, yes.map(enter), no.map(enter))
            }
            Self::Decode(arms) => {
                Step::decode(arms.iter().map(|(columns, step)| (columns.clone(), step.map(enter))))
            }
            Self::GiveUp => Step::GiveUp,
        }
    }
}

impl<T: Copy + PartialEq> Node<T> {
    pub(super) fn new(
        steps: impl IntoIterator<Item = (Vec<u8>, Step<T>)>,
        stop: Step<T>,
        guarded: bool,
    ) -> Self {
        Self { arms: merge(steps, &stop), stop, guarded }
    }

    /// One node for several start states, which asks which it is only where they differ.
    pub(super) fn merged(starts: &[(Vec<usize>, Self)]) -> Self {
        if let [(_, only)] = starts {
            return only.clone();
        }
        let step = |of: &dyn Fn(&Self) -> &Step<T>| {
            Step::by_start(starts.iter().map(|(numbers, node)| (numbers.clone(), of(node).clone())))
        };
        // Bytes that take the same arm in each start state are worked out once.
        let mut alike: Vec<(Vec<u8>, Vec<Option<usize>>)> = Vec::new();
        let tables: Vec<[Option<usize>; 256]> =
            starts.iter().map(|(_, node)| node.arm_of_each_byte()).collect();
        for byte in 0..=u8::MAX {
            let arms: Vec<Option<usize>> =
                tables.iter().map(|table| table[usize::from(byte)]).collect();
            match alike.iter_mut().find(|it| it.1 == arms) {
                Some((bytes, _)) => bytes.push(byte),
                None => alike.push((vec![byte], arms)),
            }
        }
        let steps = alike.iter().map(|(bytes, _)| (bytes.clone(), step(&|node| node.on(bytes[0]))));
        Self::new(steps, step(&|node| &node.stop), false)
    }

    fn arm_of_each_byte(&self) -> [Option<usize>; 256] {
        let mut table = [None; 256];
        for (index, (bytes, _)) in self.arms.iter().enumerate() {
            bytes.iter().for_each(|&byte| table[usize::from(byte)] = Some(index));
        }
        table
    }

    /// The step for `byte`.
    pub(crate) fn on(&self, byte: u8) -> &Step<T> {
        self.arms.iter().find(|arm| arm.0.contains(&byte)).map_or(&self.stop, |arm| &arm.1)
    }

    pub(super) fn targets(&self) -> Vec<T> {
        self.arms.iter().flat_map(|(_, step)| step.targets()).collect()
    }

    pub(super) fn map<U: Copy + PartialEq>(&self, enter: impl Fn(T) -> Step<U>) -> Node<U> {
        let steps = self.arms.iter().map(|(bytes, step)| (bytes.clone(), step.map(&enter)));
        Node::new(steps, self.stop.map(&enter), self.guarded)
    }
}

/// One arm for each step but `default`.
fn merge<K, T: PartialEq>(
    steps: impl IntoIterator<Item = (Vec<K>, Step<T>)>,
    default: &Step<T>,
) -> Arms<K, T> {
    let mut arms: Arms<K, T> = Vec::new();
    for (keys, step) in steps {
        match arms.iter_mut().find(|arm| arm.1 == step) {
            Some(arm) => arm.0.extend(keys),
            None if step != *default => arms.push((keys, step)),
            None => {}
        }
    }
    arms
}
