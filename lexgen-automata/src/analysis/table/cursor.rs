//! Names, and sets of them, in a line of a table.

use super::TableErrorKind as Kind;

pub(super) const NOTHING: [&str; 5] = ["-", "–", "—", "∅", "Ø"];

/// Whether a cell that holds just `text` is safe to print, and reads back as that one name.
pub(super) fn is_name(text: &str) -> bool {
    !text.starts_with('#')
        && !text.contains(char::is_control)
        && Cursor(text).cell().is_ok_and(|names| names == [text])
}

/// What is left of a line, without blanks before it.
pub(super) struct Cursor<'t>(pub(super) &'t str);

impl<'t> Cursor<'t> {
    pub(super) fn eat(&mut self, mark: &str) -> bool {
        self.0.strip_prefix(mark).map(|rest| self.0 = rest.trim_start()).is_some()
    }

    pub(super) fn name(&mut self) -> Result<&'t str, Kind> {
        let end = self.0.find(|c: char| c.is_whitespace() || matches!(c, ',' | '{' | '}'));
        match self.0.split_at(end.unwrap_or(self.0.len())) {
            ("", rest) => Err(Kind::ExpectedName(rest.chars().take(1).collect())),
            (name, rest) => {
                self.0 = rest.trim_start();
                Ok(name)
            }
        }
    }

    /// All the cells that are left.
    pub(super) fn cells(&mut self) -> Result<Vec<Vec<&'t str>>, Kind> {
        std::iter::from_fn(|| (!self.0.is_empty()).then(|| self.cell())).collect()
    }

    /// Names with commas between them, in braces or not.
    pub(super) fn cell(&mut self) -> Result<Vec<&'t str>, Kind> {
        let braced = self.eat("{");
        if braced && self.eat("}") {
            return Ok(Vec::new());
        }
        let mut names = vec![self.name()?];
        while self.eat(",") {
            names.push(self.name()?);
        }
        if braced && !self.eat("}") {
            return Err(Kind::UnclosedSet);
        }
        names.retain(|name| !NOTHING.contains(name));
        Ok(names)
    }
}

/// A comment begins at a `#` that begins a word.
pub(super) fn without_comment(line: &str) -> &str {
    let begins_word = |at: &usize| line[..*at].chars().next_back().is_none_or(char::is_whitespace);
    let comment = line.match_indices('#').map(|(at, _)| at).find(begins_word);
    &line[..comment.unwrap_or(line.len())]
}

/// Whether `fields`, which tabs part, are one cell each and also as many cells when blanks part
/// them, but other ones: an empty field makes up for one such as `p q`.
pub(super) fn reads_two_ways(fields: &[impl AsRef<str>]) -> bool {
    let counts =
        fields.iter().map(|field| Cursor(field.as_ref().trim()).cells().map(|it| it.len()));
    let counts: Vec<usize> = counts.collect::<Result<_, _>>().unwrap_or_default();
    counts.contains(&0) && counts.iter().sum::<usize>() == fields.len()
}
