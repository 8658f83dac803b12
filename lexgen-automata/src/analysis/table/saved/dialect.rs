//! The ways in which a line is parted into fields.

use super::marks::is_only_marks;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    /// Markdown, or a table drawn with bars.
    Bars,
    /// What a spreadsheet saves, with this delimiter.
    Delimited(u8),
    /// Any blanks, outside quotes.
    Blanks,
    /// Two blanks or more, so that a field may be several words.
    Gaps,
}

/// A line that is neither empty nor a ruling.
#[derive(Clone)]
pub(super) struct Record {
    pub(super) line: usize,
    pub(super) fields: Vec<String>,
}

const BARS: [char; 3] = ['|', '│', '║'];

impl Dialect {
    pub(super) const TABS: Self = Self::Delimited(b'\t');
    pub(super) const ALL: [Self; 6] = [
        Self::Bars,
        Self::TABS,
        Self::Delimited(b';'),
        Self::Delimited(b','),
        Self::Blanks,
        Self::Gaps,
    ];

    pub(super) fn has_empty_cells(self) -> bool {
        matches!(self, Self::Bars | Self::Delimited(_))
    }

    pub(super) fn records(self, lines: &[&str]) -> Vec<Record> {
        let lines = lines.iter().map(|&line| if is_ruling(line) { "" } else { line });
        let each = |fields: fn(&str) -> Vec<String>| {
            let record = |(line, text)| Record { line, fields: fields(text) };
            (1..).zip(lines.clone()).map(record).collect()
        };
        let mut records: Vec<Record> = match self {
            Self::Bars => each(between_bars),
            Self::Delimited(delimiter) => delimited(lines.clone(), delimiter),
            // A bar in more lines than the header is no symbol, and sets the names off.
            Self::Blanks
                if lines.clone().filter(|it| it.matches(BARS).count() == 1).count() > 1 =>
            {
                each(|line| words(&line.replacen(BARS, " ", 1), 1))
            }
            Self::Blanks => each(|line| words(line, 1)),
            Self::Gaps => each(|line| words(line, 2)),
        };
        records.retain(|record| record.fields.iter().any(|field| !field.is_empty()));
        records
    }

    /// The fields of a state's row, with what belongs together joined: `->` and the name, `{p,` and
    /// `q}`, or `q`, `/` and `0`.
    pub(super) fn row(self, record: &Record) -> Vec<String> {
        let mut row: Vec<String> = Vec::new();
        for field in &record.fields {
            let is_name = row.len() == 1;
            let Some(last) = row.last_mut() else {
                row.push(field.clone());
                continue;
            };
            let is_open = last.starts_with('{') && !last.contains('}');
            let joint = match self {
                Self::Delimited(b',') => is_open.then_some(","),
                Self::Bars | Self::Delimited(_) => None,
                Self::Blanks | Self::Gaps => {
                    let is_marks = is_name && (is_only_marks(last) || field == "*");
                    let is_cut = last.ends_with([',', '/']) || field.starts_with([',', '/']);
                    (is_open || is_marks || is_cut).then_some(" ")
                }
            };
            match joint {
                Some(joint) => last.extend([joint, field]),
                None => row.push(field.clone()),
            }
        }
        row
    }
}

/// Whether `line` only draws a line, as `|---|:-:|` does, or fences a block of Markdown.
fn is_ruling(line: &str) -> bool {
    const STROKES: [&str; 8] = ["--", ":-", "-:", "-|", "| - |", "==", "─", "═"];

    let draws = |c: char| "-=+|: \t".contains(c) || ('─'..='╿').contains(&c);
    let is_fence = line.trim_start().starts_with("```");
    is_fence || (line.chars().all(draws) && STROKES.iter().any(|stroke| line.contains(stroke)))
}

fn between_bars(line: &str) -> Vec<String> {
    if !line.contains(BARS) {
        return Vec::new();
    }
    // No line holds a line feed, so one can stand in for a bar that parts nothing.
    let line = line.trim().replace(r"\|", "\n");
    let inside = line.strip_suffix(BARS).filter(|_| line.starts_with(BARS));
    let fields = inside.unwrap_or(&line).split(BARS);
    fields.map(|field| without_markup(field.trim()).replace('\n', "|")).collect()
}

/// A cell of Markdown without its bold type, code marks and escapes.
fn without_markup(field: &str) -> String {
    let bare = ["**", "__", "`"].iter().fold(field.to_owned(), |text, mark| {
        match text.rsplit_once(mark).and_then(|(head, tail)| Some((head.split_once(mark)?, tail))) {
            Some(((before, inside), after)) => [before, inside, after].concat(),
            None => text,
        }
    });
    let escapes = [(r"\*", "*"), (r"\_", "_"), (r"\>", ">"), ("&gt;", ">"), ("&rarr;", "→")];
    escapes.iter().fold(bare, |text, (escape, plain)| text.replace(escape, plain))
}

fn delimited<'l>(lines: impl Iterator<Item = &'l str>, delimiter: u8) -> Vec<Record> {
    // The reader would give a record the number of any empty line before it.
    let text: String =
        lines.flat_map(|line| [if line.is_empty() { " " } else { line }, "\n"]).collect();
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    // Text in memory, in rows of any length, gives the reader no cause to fail.
    let records = builder.from_reader(text.as_bytes()).into_records().map_while(Result::ok);
    let record = |record: csv::StringRecord| Record {
        line: record.position().map_or(1, |position| position.line() as usize),
        fields: quoted_after_blanks(&record, delimiter.into()),
    };
    records.map(record).collect()
}

/// The trimmed fields of `record`. In `p, "q,r"` the blank keeps the reader from seeing a quote.
fn quoted_after_blanks(record: &csv::StringRecord, delimiter: char) -> Vec<String> {
    let (mut fields, mut rest) = (Vec::new(), record.iter());
    while let Some(field) = rest.next() {
        let mut text = field.to_owned();
        let is_quoted = field.starts_with(' ') && field.trim_start().starts_with('"');
        if is_quoted && field.matches('"').count() == 1 {
            for more in rest.by_ref() {
                text.push(delimiter);
                text.push_str(more);
                if more.contains('"') {
                    break;
                }
            }
        }
        fields.push(match unquoted(text.trim()).filter(|_| is_quoted) {
            Some((inside, "")) => inside,
            // A line feed stays, as the sign of a quote that is not closed.
            _ => text.trim_matches(|c: char| c.is_whitespace() && c != '\n').into(),
        });
    }
    fields
}

/// The fields of `line`, which `gap` blanks or a tab part.
fn words(line: &str, gap: usize) -> Vec<String> {
    let (mut fields, mut rest) = (Vec::new(), line.trim());
    while !rest.is_empty() {
        let is_gap = |at: &usize| {
            let blanks = rest[*at..].chars().take(gap).filter(|c| c.is_whitespace());
            blanks.count() == gap || rest[*at..].starts_with('\t')
        };
        // Marks may touch the quote of a name.
        let opener = rest.find(|c| !"->*".contains(c)).unwrap_or(0);
        let quoted = unquoted(&rest[opener..]).filter(|(inside, after)| {
            !inside.starts_with(' ') && after.chars().next().is_none_or(char::is_whitespace)
        });
        let (field, after) = match quoted {
            Some((inside, after)) => (rest[..opener].to_owned() + &inside, after),
            None => {
                let end = rest.char_indices().map(|(at, _)| at).find(is_gap);
                let (field, after) = rest.split_at(end.unwrap_or(rest.len()));
                (field.into(), after)
            }
        };
        fields.push(field);
        rest = after.trim_start();
    }
    fields
}

/// What the quotes at the start of `text` hold, where `""` is one quote, and what follows them.
fn unquoted(text: &str) -> Option<(String, &str)> {
    let (mut inside, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        inside.push_str(part);
        let Some(more) = after.strip_prefix('"') else { return Some((inside, after)) };
        inside.push('"');
        rest = more;
    }
}
