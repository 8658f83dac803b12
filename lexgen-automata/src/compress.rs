//! The four-array compression of a transition table: DEFAULT, BASE, NEXT and CHECK.
//!
//! A row stores only where it differs from its default row, and the rows are laid over one
//! another so that their entries fill each other's gaps. A default row has no default of its own,
//! so a look-up takes two probes at most.

use crate::hash::QuickMap;
use crate::sort::sort_by_key;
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
    let (columns, rows) = merge_equal_columns(dfa);
    let default = choose_defaults(&rows);
    let entries: Vec<Vec<u32>> = (0..rows.len())
        .map(|state| differences(&rows[state], &rows[default[state].index()], usize::MAX))
        .collect();

    // Long rows go first, so that the short ones can fill their gaps.
    let mut order: Vec<usize> =
        (0..rows.len()).filter(|&state| !entries[state].is_empty()).collect();
    sort_by_key(&mut order, |state| u32::MAX - entries[state].len() as u32);
    let mut table = CompressedTable {
        columns,
        default,
        base: vec![0; rows.len()],
        next: Vec::new(),
        check: Vec::new(),
    };
    let mut packer = Packer::default();
    for state in order {
        let base = packer.lowest_base(&entries[state], &table.check);
        table.base[state] = base;
        for &column in &entries[state] {
            let slot = base + column as usize;
            if table.check.len() <= slot {
                table.check.resize(slot + 1, StateId::DEAD);
                table.next.resize(slot + 1, StateId::DEAD);
            }
            table.check[slot] = StateId::new(state);
            table.next[slot] = StateId(rows[state][column as usize]);
        }
    }
    table
}

/// The column of each class, and each state's row over those columns.
fn merge_equal_columns(dfa: &Dfa) -> (Vec<usize>, Vec<Vec<u32>>) {
    let (next, width) = (&dfa.next[..], dfa.width);
    // Going row by row is kind to the cache, so columns are told apart by their hashes first.
    let mut hashes = vec![0_u64; width];
    for row in next.chunks(width) {
        let (hashes, mut class) = (&mut hashes[..], 0);
        while class < width {
            hashes[class] = ((hashes[class] >> 32) + (hashes[class] & 0xFFFF_FFFF) * 0x7FED_CB49)
                ^ row[class].0 as u64;
            class += 1;
        }
    }
    let equal = |a: usize, b: usize| next.chunks(width).all(|row| row[a].0 == row[b].0);
    let mut by_hash: QuickMap<u64, Vec<usize>> = QuickMap::default();
    let mut kept: Vec<usize> = Vec::new();
    let column_of = |class: usize| {
        let alike = by_hash.get_or_insert(hashes[class], Vec::new);
        alike.iter().copied().find(|&column| equal(kept[column], class)).unwrap_or_else(|| {
            alike.push(kept.len());
            kept.push(class);
            kept.len() - 1
        })
    };
    let columns = (0..width).map(column_of).collect();
    (columns, next.chunks(width).map(|row| gather(row, &kept)).collect())
}

fn gather(row: &[StateId], classes: &[usize]) -> Vec<u32> {
    let mut values = vec![0; classes.len()];
    let (slots, mut index) = (&mut values[..], 0);
    while index < classes.len() {
        slots[index] = row[classes[index]].0;
        index += 1;
    }
    values
}

/// The columns in which two rows differ, up to `most` of them.
fn differences(row: &[u32], other: &[u32], most: usize) -> Vec<u32> {
    /// Equal stretches of this length are passed at once.
    const STRIDE: usize = 64;

    let (mut columns, mut column) = (Vec::new(), 0);
    while column < row.len() {
        if column % STRIDE == 0
            && column + STRIDE <= row.len()
            && row[column..column + STRIDE] == other[column..column + STRIDE]
        {
            column += STRIDE;
            continue;
        }
        if row[column] != other[column] {
            columns.push(column as u32);
            if columns.len() >= most {
                break;
            }
        }
        column += 1;
    }
    columns
}

/// Gives each row the most similar of a few rows that have no default themselves.
fn choose_defaults(rows: &[Vec<u32>]) -> Vec<StateId> {
    const RECENT_ROOTS: usize = 12;

    // A keyword's state is most like the identifier's, which is where most of its row leads. So
    // looping states become defaults first, and a row tries its commonest target first.
    let (commonest, live): (Vec<usize>, Vec<usize>) = rows.iter().map(|row| survey(row)).unzip();
    let mut order: Vec<usize> = (1..rows.len()).collect();
    sort_by_key(&mut order, |state| (commonest[state] != state).into());
    let mut default = vec![StateId::DEAD; rows.len()];
    let mut is_root = vec![false; rows.len()];
    let mut roots: Vec<usize> = Vec::new();
    for state in order {
        let own = live[state];
        // The driver spends its time in loops, so they must gain more to pay for a second probe.
        let mut fewest = if commonest[state] == state { own / 4 } else { own };
        let likeliest = Some(&commonest[state]).filter(|&&target| is_root[target]);
        for &root in likeliest.into_iter().chain(roots.iter().rev().take(RECENT_ROOTS)) {
            if fewest <= 2 {
                break;
            }
            let count = differences(&rows[state], &rows[root], fewest).len();
            if count < fewest {
                (fewest, default[state]) = (count, StateId::new(root));
            }
        }
        if default[state] == StateId::DEAD && own > 2 {
            is_root[state] = true;
            roots.push(state);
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
#[derive(Default)]
struct Packer<'e> {
    /// For each set of columns, the base below which it is known not to fit.
    tried: QuickMap<&'e [u32], usize>,
    probes: usize,
}

impl<'e> Packer<'e> {
    /// Past this many probes in all, only the end of the table is searched, to bound the time.
    const PROBES: usize = 20_000_000;

    fn lowest_base(&mut self, columns: &'e [u32], check: &[StateId]) -> usize {
        let known = self.tried.get_or_insert(columns, || 0);
        let mut base = *known;
        if self.probes > Self::PROBES {
            base = base.max(check.len().saturating_sub(columns[columns.len() - 1] as usize));
        }
        let mut fitted = 0;
        while fitted < columns.len() {
            let slot = base + columns[fitted] as usize;
            if slot < check.len() && check[slot].0 != 0 {
                (base, fitted) = (base + 1, 0);
            } else {
                fitted += 1;
            }
            self.probes += 1;
        }
        *known = base + 1;
        base
    }
}
