//! Lexemes as one JSON object a line.

use serde_json::{Value, json};

use super::{Setting, View};
use crate::commands::scan::lexeme::{Contender, Kind, Lexeme};
use crate::error::Result;
use crate::position::Position;
use crate::print::{Printer, json_line};

/// Offsets and texts are those of the file as it was saved, so that a program can slice it by them.
pub(super) struct Json<'s> {
    saved: &'s [u8],
    at: usize,
    why: bool,
}

impl<'s> Json<'s> {
    pub(super) fn new(&Setting { text, saved, .. }: &Setting<'s>, why: bool) -> Self {
        let mark = "\u{FEFF}".as_bytes();
        let marks = |text: &[u8]| text.chunks(mark.len()).take_while(|it| *it == mark).count();
        Self { saved, at: (marks(saved) - marks(text)) * mark.len(), why }
    }

    /// Passes the bytes that were read as `text`, in which an LF may stand for CRLF.
    fn pass(&mut self, text: &[u8]) {
        for byte in text {
            self.at +=
                1 + usize::from(*byte == b'\n' && self.saved[self.at..].starts_with(b"\r\n"));
        }
    }
}

impl View for Json<'_> {
    fn add(&mut self, position: Position, lexeme: &Lexeme, printer: &mut Printer) -> Result<()> {
        let start = self.at;
        self.pass(lexeme.text);
        if !self.why && !matches!(lexeme.kind, Kind::Token(_)) {
            return Ok(());
        }
        let text = &self.saved[start..self.at];
        let mut object = json!({
            "rule": lexeme.kind.name(),
            "start": start,
            "end": self.at,
            "line": position.line,
            "column": position.column,
            "text": String::from_utf8_lossy(text),
        });
        let fault = if let Kind::Error(fault) = &lexeme.kind { Some(fault) } else { None };
        for (key, value) in [
            ("bytes", str::from_utf8(text).is_err().then(|| json!(text))),
            ("mode", lexeme.mode.map(Value::from)),
            ("error", fault.map(|it| json!(it.summary))),
            ("diagnostic", fault.map(|it| json!(it.diagnostic))),
            ("repair", fault.and_then(|it| it.repair.as_deref()).map(Value::from)),
            ("remarks", (!lexeme.remarks.is_empty()).then(|| json!(lexeme.remarks))),
            ("why", self.why.then(|| lexeme.contenders.iter().map(contender).collect())),
        ] {
            value.into_iter().for_each(|value| object[key] = value);
        }
        printer.line(json_line(&object))
    }
}

fn contender(Contender { name, written, priority, read, verdict }: &Contender) -> Value {
    json!({ "rule": name, "written": written, "priority": priority, "read": read, "verdict": verdict })
}
