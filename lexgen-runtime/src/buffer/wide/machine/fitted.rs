//! As much of a plan as the registers hold, with all else that the lanes read.

use alloc::vec::Vec;

use super::columns::Columns;
use super::effects::Effects;
use super::keywords::Keywords;
use super::mealy::UNKNOWN;
use super::plan::Plan;
use super::registers::{CONTINUATION, MOST_STATES, Packed, Registers, Table, UNDECODED, table};
use super::sieve::Sieve;
use crate::rules::grammar::Grammar;

pub(in crate::buffer) struct Machine {
    pub(in crate::buffer) grammar: &'static Grammar,
    pub(in crate::buffer) registers: Registers,
    /// Whether those hold every state of the plan.
    pub(in crate::buffer) is_whole: bool,
    /// The column of each byte.
    pub(in crate::buffer) columns: [Table; 2],
    /// The column of each class beyond ASCII.
    class_columns: Vec<u8>,
    /// For each cell that ends a lexeme, the low and the high byte of its code.
    pub(in crate::buffer) codes: [Table; 2],
    /// For each such cell, a top bit if the lexeme may be a keyword.
    pub(in crate::buffer) names: Table,
    pub(in crate::buffer) keywords: Keywords,
    pub(in crate::buffer) sieve: Option<&'static Sieve>,
    /// There are none if each code is a kind.
    pub(in crate::buffer) effects: Option<&'static Effects>,
}

impl Machine {
    /// The states with the most `visits` that fit. A lexeme that needs another is left to the ordinary lexer.
    #[inline]
    pub(in crate::buffer) fn new(plan: &'static Plan, visits: &[usize]) -> Option<Self> {
        let Plan { grammar, ref columns, ref mealy, ref codes, ref names, keywords, .. } = *plan;
        let order = mealy.by_need(visits, MOST_STATES);
        let pack = |count: usize| Packed::new(&mealy.only(&order[..count]), columns);
        let (packed, is_whole) = match pack(order.len()) {
            Some(packed) => (packed, order.len() == mealy.rows.len()),
            None => {
                let counts: Vec<usize> = (1..order.len()).collect();
                (pack(*counts[..counts.partition_point(|&it| pack(it).is_some())].last()?)?, false)
            }
        };
        let shape = |cell: usize| packed.shapes.get(cell).copied().unwrap_or(UNKNOWN);
        let column = |byte: usize| column_of_byte(byte, columns, &packed.columns);
        Some(Self {
            grammar,
            is_whole,
            columns: [table(column), table(|byte| column(128 + byte))],
            class_columns: class_columns(columns, &packed.columns),
            codes: [0, 8].map(|shift| table(|cell| (codes[shape(cell)] >> shift) as u8)),
            names: table(|cell| u8::from(names.contains(&shape(cell))) << 7),
            keywords,
            sieve: plan.sieve.as_ref(),
            effects: plan.effects.as_ref(),
            registers: packed.registers,
        })
    }

    /// The column of the character beyond ASCII that `text` begins with.
    #[inline(always)]
    pub(in crate::buffer) fn decode(&self, text: &[u8]) -> u8 {
        let class = self.grammar.tables.high_classes.first(text);
        class.and_then(|(class, _)| self.class_columns.get(class).copied()).unwrap_or(CONTINUATION)
    }
}

#[inline]
fn column_of_byte(byte: usize, columns: &Columns, numbers: &[u8]) -> u8 {
    let Some(further) = byte.checked_sub(columns.of_byte.len()) else {
        return numbers[columns.of_byte[byte]];
    };
    let mut begun = columns.begun_by[further].iter().map(|&column| numbers[column]);
    match begun.next() {
        None => CONTINUATION,
        Some(first) if begun.all(|it| it == first) => first,
        Some(_) => UNDECODED,
    }
}

#[inline]
fn class_columns(columns: &Columns, numbers: &[u8]) -> Vec<u8> {
    let mut of_class = Vec::new();
    for (column, &number) in columns.list.iter().zip(numbers).filter(|it| it.0.ascii.is_none()) {
        of_class.resize(of_class.len().max(column.class + 1), CONTINUATION);
        of_class[column.class] = number;
    }
    of_class
}
