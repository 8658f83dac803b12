//! The four-array compression of a transition table: DEFAULT, BASE, NEXT and CHECK.
//!
//! A row stores only where it differs from its default row, and the rows are laid over one
//! another so that their entries fill each other's gaps. A default row has no default of its own,
//! so a look-up takes two probes at most.

use crate::hash::{Lists, Numbering, mix};
use crate::sort::sort_by_key;
use crate::words::Words;
use crate::{ClassId, Dfa, StateId};

/// A DFA's transitions in four arrays. Index 0 of DEFAULT and BASE is the dead state's.
///
/// ```
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile, compress};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("(a|b)*abb".into())?)];
/// let dfa = compile(Unit::Char, &rules, Limits::default())?.minimal;
/// let a = dfa.alphabet().class_of('a'.into());
/// assert_eq!(compress(&dfa).lookup(dfa.start(), a), dfa.next(dfa.start(), a));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompressedTable {
    /// The column of each class. Classes that every state treats alike share one.
    pub columns: Vec<usize>,
    /// For each state, the state whose row fills the gaps in its own; the dead state if none does.
    pub default: Vec<StateId>,
    /// For each state, where its row begins in NEXT and CHECK.
    pub base: Vec<usize>,
    /// The targets of transitions.
    pub next: Vec<StateId>,
    /// The state that each entry of NEXT belongs to; the dead state if the entry is unused.
    pub check: Vec<StateId>,
}

impl CompressedTable {
    /// Where `state` goes on a symbol of `class`.
    pub fn lookup(&self, state: StateId, class: ClassId) -> StateId {
        let entry = |owner: StateId| {
            let slot = self.base[owner.index()] + self.columns[class.index()];
            (self.check.get(slot) == Some(&owner)).then(|| self.next[slot])
        };
        entry(state).or_else(|| entry(self.default[state.index()])).unwrap_or(StateId::DEAD)
    }
}

/// Compresses the transitions of `dfa`.
pub fn compress(dfa: &Dfa) -> CompressedTable {
    let (columns, kept) = merge_equal_columns(dfa);
    let cells = gather(dfa, &kept);
    let rows: Vec<&[u32]> = cells.chunks(kept.len()).collect();
    let rows = rows.as_slice();
    let default = choose_defaults(rows);

    // Many rows have their entries in the same columns, and each such shape is kept once.
    let (mut shapes, mut shape_of, mut found) =
        (Lists::default(), Words::default(), Words::default());
    let mut order = Vec::new();
    while shape_of.len < rows.len() {
        let state = shape_of.len;
        differences(rows[state], rows[default[state].index()], usize::MAX, &mut found);
        shape_of.push(shapes.number(found.as_slice()).0 as u32);
        if found.len > 0 {
            order.push((state as u32, found.len as u32));
        }
    }
    // Long rows go first, so that the short ones can fill their gaps.
    sort_by_key(&mut order, &|(_, len)| u32::MAX - len);

    let mut packer = Packer { tried: vec![0; shapes.len()].into(), probes: 0 };
    let (mut base, mut next, mut check) = (vec![0; rows.len()], Words::default(), Words::default());
    for (state, _) in order {
        let shape = shape_of.slots[state as usize] as usize;
        let mut entries = shapes.get(shape);
        let own = packer.lowest_base(shape, entries, check.as_slice());
        base[state as usize] = own;
        while let [column, rest @ ..] = entries {
            let slot = own + *column as usize;
            while check.len <= slot {
                check.push(0);
                next.push(0);
            }
            check.slots[slot] = state;
            next.slots[slot] = rows[state as usize][*column as usize];
            entries = rest;
        }
    }
    let ids = |words: &Words| words.as_slice().iter().map(|&id| StateId(id)).collect();
    CompressedTable { columns, default, base, next: ids(&next), check: ids(&check) }
}

/// The column of each class, and a class of each column.
fn merge_equal_columns(dfa: &Dfa) -> (Vec<usize>, Vec<usize>) {
    let (next, width) = (&dfa.next[..], dfa.width);
    // Going row by row is kind to the cache, so columns are told apart by their hashes first.
    let (mut hashes, mut row) = (vec![0; width].into_boxed_slice(), 0);
    while row < next.len() {
        let mut class = 0;
        while class < width {
            hashes[class] = mix(hashes[class], next[row + class].0);
            class += 1;
        }
        row += width;
    }
    let equal = |a: usize, b: usize| {
        let mut row = 0;
        while row < next.len() && next[row + a].0 == next[row + b].0 {
            row += width;
        }
        row == next.len()
    };
    let (mut numbering, mut columns, mut kept) = (Numbering::default(), Vec::new(), Vec::new());
    for class in 0..width {
        let column = numbering.number(hashes[class], &|column| equal(kept[column], class));
        if column == kept.len() {
            kept.push(class);
        }
        columns.push(column);
    }
    (columns, kept)
}

/// Each state's targets on `classes`, end to end.
fn gather(dfa: &Dfa, classes: &[usize]) -> Box<[u32]> {
    let mut cells = vec![0; dfa.states.len() * classes.len()].into_boxed_slice();
    let (next, mut row, mut cell) = (dfa.next.as_slice(), 0, 0);
    while row < next.len() {
        let mut left = classes;
        while let [class, rest @ ..] = left {
            (cells[cell], cell, left) = (next[row + *class].0, cell + 1, rest);
        }
        row += dfa.width;
    }
    cells
}

/// Makes `columns` those in which two rows differ, up to `most` of them.
fn differences(row: &[u32], other: &[u32], most: usize, columns: &mut Words) {
    /// Equal stretches of this length are passed at once.
    const STRIDE: usize = 64;

    let mut column = 0;
    columns.len = 0;
    while column < row.len() && columns.len < most {
        if column % STRIDE == 0
            && column + STRIDE <= row.len()
            && row[column..column + STRIDE] == other[column..column + STRIDE]
        {
            column += STRIDE;
            continue;
        }
        if row[column] != other[column] {
            columns.push(column as u32);
        }
        column += 1;
    }
}

/// Gives each row the most similar of a few rows that have no default themselves.
fn choose_defaults(rows: &[&[u32]]) -> Vec<StateId> {
    const RECENT_ROOTS: usize = 12;

    // A keyword's state is most like the identifier's, which is where most of its row leads. So
    // looping states become defaults first, and a row tries its commonest target first.
    let (mut order, mut others) = (Vec::new(), Vec::new());
    for (state, row) in rows.iter().enumerate() {
        let (commonest, live) = survey(row);
        if live > 2 {
            if commonest == state { &mut order } else { &mut others }
                .push((state, commonest, live));
        }
    }
    order.append(&mut others);
    let mut default = [StateId::DEAD].repeat(rows.len());
    let mut is_root = vec![false; rows.len()].into_boxed_slice();
    let (mut roots, mut found) = (Words::default(), Words::default());
    for (state, commonest, live) in order {
        // The driver spends its time in loops, so they must gain more to pay for a second probe.
        let (mut fewest, mut best) = (if commonest == state { live / 4 } else { live }, 0);
        let mut age = if is_root[commonest] { 0 } else { 1 };
        while fewest > 2 && age <= roots.len && age <= RECENT_ROOTS {
            let root = if age == 0 { commonest } else { roots.slots[roots.len - age] as usize };
            differences(rows[state], rows[root], fewest, &mut found);
            if found.len < fewest {
                (fewest, best) = (found.len, root);
            }
            age += 1;
        }
        default[state] = StateId::new(best);
        if best == 0 {
            is_root[state] = true;
            roots.push(state as u32);
        }
    }
    default
}

/// The live target that most of the row's live entries have, if one does (Boyer and Moore's vote),
/// and the number of those entries.
fn survey(row: &[u32]) -> (usize, usize) {
    let (mut leader, mut lead, mut live, mut column) = (0, 0, row.len(), 0);
    while column < row.len() {
        match row[column] {
            0 => live -= 1,
            target if target == leader => lead += 1,
            target if lead == 0 => (leader, lead) = (target, 1),
            _ => lead -= 1,
        }
        column += 1;
    }
    (leader as usize, live)
}

/// Finds room for rows.
struct Packer {
    /// For each shape, the base below which it is known not to fit.
    tried: Box<[usize]>,
    probes: usize,
}

impl Packer {
    /// Past this many probes in all, only the end of the table is searched, to bound the time.
    const PROBES: usize = 20_000_000;

    fn lowest_base(&mut self, shape: usize, columns: &[u32], check: &[u32]) -> usize {
        let mut base = self.tried[shape];
        if self.probes > Self::PROBES {
            base = base.max(check.len().saturating_sub(columns[columns.len() - 1] as usize));
        }
        let mut fitted = 0;
        while fitted < columns.len() {
            let slot = base + columns[fitted] as usize;
            if slot < check.len() && check[slot] != 0 {
                (base, fitted) = (base + 1, 0);
            } else {
                fitted += 1;
            }
            self.probes += 1;
        }
        self.tried[shape] = base + 1;
        base
    }
}
