//! A table's records, before their meaning is read.

use std::ops::RangeInclusive;

use super::dialect::Record;
use crate::analysis::table::TableError;

/// The lines of a table, parted into fields.
pub(super) struct Layout {
    pub(super) records: Vec<Record>,
    /// The lines that were taken for the header, if the columns were rearranged by it.
    pub(super) header: Option<RangeInclusive<usize>>,
    /// What is wrong in the columns that were taken out.
    pub(super) mistake: Option<TableError>,
}

impl From<Vec<Record>> for Layout {
    fn from(records: Vec<Record>) -> Self {
        Self { records, header: None, mistake: None }
    }
}
