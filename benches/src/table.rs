//! Markdown tables of figures.

use std::fmt;

/// A table: a few columns of text, then columns of figures. A column with no entry is not shown.
#[derive(Debug)]
pub struct Table {
    text_columns: usize,
    /// The headings, then the body.
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with these headings over its text and its figures.
    pub fn new(text: &[&str], figures: impl IntoIterator<Item = impl ToString>) -> Self {
        let mut table = Self { text_columns: text.len(), rows: Vec::new() };
        table.row(text, figures.into_iter().map(|heading| heading.to_string()));
        table
    }

    /// Adds a row, with a cell for each heading.
    pub fn row(&mut self, text: &[&str], figures: impl IntoIterator<Item = String>) {
        self.rows.push(text.iter().map(|&cell| cell.to_owned()).chain(figures).collect());
    }

    /// Adds a row that has only a label and its last figures.
    pub fn last_cells(&mut self, label: &str, figures: impl ExactSizeIterator<Item = String>) {
        let blanks = vec![String::new(); self.rows[0].len() - 1 - figures.len()];
        self.row(&[label], blanks.into_iter().chain(figures));
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let columns: Vec<(usize, usize)> = (0..self.rows[0].len())
            .filter(|&i| self.rows[1..].iter().any(|row| !row[i].is_empty()))
            .map(|i| (i, self.rows.iter().map(|row| row[i].chars().count()).fold(1, usize::max)))
            .collect();
        if columns.is_empty() {
            return writeln!(f, "Nothing in this section is selected.");
        }
        for (number, row) in self.rows.iter().enumerate() {
            for &(i, width) in &columns {
                match i < self.text_columns {
                    true => write!(f, "| {:<width$} ", row[i])?,
                    false => write!(f, "| {:>width$} ", row[i])?,
                }
            }
            writeln!(f, "|")?;
            if number == 0 {
                for &(i, width) in &columns {
                    let alignment = if i < self.text_columns { '-' } else { ':' };
                    write!(f, "|-{:-<width$}{alignment}", "")?;
                }
                writeln!(f, "|")?;
            }
        }
        Ok(())
    }
}

/// A figure with so many decimals, or an empty cell.
pub fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or_else(String::new, |value| format!("{value:.decimals$}"))
}

/// One figure as a multiple of another, or an empty cell.
pub fn ratio(value: Option<f64>, base: Option<f64>) -> String {
    value.zip(base).map_or_else(String::new, |(value, base)| format!("{:.2}×", value / base))
}

/// The mean that suits ratios.
pub fn geometric_mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let logarithms = Vec::from_iter(values.into_iter().map(f64::ln));
    (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_align_right_and_empty_columns_go() {
        let mut table = Table::new(&["Name"], ["absent", "ratio"]);
        table.row(&["c"], [figure(None, 0), ratio(Some(3.0), Some(2.0))]);
        assert_eq!(table.to_string(), "| Name | ratio |\n|------|------:|\n| c    | 1.50× |\n");
    }
}
