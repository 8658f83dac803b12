//! Byte offsets, and the protocol's positions. There a line ends at LF, CRLF or a lone CR, and a
//! column counts units of UTF-16.

use lexgen_runtime::Span;
use lsp_types::{Position, Range};

const LINE_ENDS: [char; 2] = ['\r', '\n'];

pub struct Text {
    text: String,
    line_starts: Vec<usize>,
}

impl Text {
    pub fn new(text: String) -> Self {
        let ends = memchr::memchr2_iter(b'\r', b'\n', text.as_bytes());
        let starts = ends.filter(|&at| !text[at..].starts_with("\r\n")).map(|at| at + 1);
        Self { line_starts: [0].into_iter().chain(starts).collect(), text }
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Puts `new` in place of `range`, or of everything, and gives the span that was replaced.
    pub fn replace(&mut self, range: Option<Range>, new: &str) -> Span {
        let span = range.map_or(0..self.text.len(), |Range { start, end }| {
            self.offset(start.min(end))..self.offset(start.max(end))
        });
        self.text.replace_range(span.clone(), new);
        *self = Self::new(std::mem::take(&mut self.text));
        span
    }

    /// A position past the end of its line, or of the text, means that end. One between the halves
    /// of a surrogate pair means its start.
    fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.line_starts.get(position.line as usize) else {
            return self.text.len();
        };
        let mut units = 0;
        let len = self.text[start..].find(|c: char| {
            units += c.len_utf16();
            units > position.character as usize || LINE_ENDS.contains(&c)
        });
        len.map_or(self.text.len(), |len| start + len)
    }

    pub fn range(&self, span: Span) -> Range {
        Range::new(self.distance(0..span.start), self.distance(0..span.end))
    }

    /// The position of the end of `span`, in a text that begins at its start.
    pub fn distance(&self, span: Span) -> Position {
        let line = |offset| self.line_starts.partition_point(|&start| start <= offset) - 1;
        let (first, last) = (line(span.start), line(span.end));
        let on_last_line = &self.text[span.start.max(self.line_starts[last])..span.end];
        Position::new((last - first) as u32, on_last_line.encode_utf16().count() as u32)
    }

    /// The parts of `span` between its line ends, but for empty ones.
    pub fn lines(&self, span: Span) -> impl Iterator<Item = Span> {
        let mut next = span.start;
        self.text[span].split(LINE_ENDS).filter_map(move |line| {
            let start = next;
            next += line.len() + 1;
            (!line.is_empty()).then_some(start..start + line.len())
        })
    }
}
