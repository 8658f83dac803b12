//! Lexemes as one page, which has no script and loads nothing.
//!
//! Each lexeme is a `span` whose `title` says why it won, and CSS shows that in a panel.

use std::collections::HashMap;
use std::fmt::{self, Display, Write};

use super::lexeme::{Contender, Kind, Lexeme};
use crate::error::Result;
use crate::position::Position;
use crate::print::{Printer, aligned, counted};

/// A page that is being written.
pub(super) struct Page {
    /// The names of tokens in order of first use, each with its count.
    legend: Vec<(String, usize)>,
    places: HashMap<String, usize>,
    errors: usize,
}

impl Page {
    pub(super) fn open(title: &str, note: Option<&str>, printer: &mut Printer) -> Result<Self> {
        printer.text(format_args!(
            r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
<h1>{title}</h1>
{note}<pre>"#,
            title = Escaped(title.as_bytes()),
            note = note.map_or(String::new(), |it| format!("<p>{}</p>\n", Escaped(it.as_bytes()))),
            style = include_str!("page.css"),
        ))?;
        Ok(Self { legend: Vec::new(), places: HashMap::new(), errors: 0 })
    }

    pub(super) fn add(
        &mut self,
        position: Position,
        lexeme: &Lexeme,
        printer: &mut Printer,
    ) -> Result<()> {
        let mut why = format!("{position}  {}", lexeme.kind.name());
        let attributes = match &lexeme.kind {
            Kind::Token(name) => format!(r#"{} tabindex="0""#, colour(self.count(name))),
            Kind::Skip => r#"class="skip""#.into(),
            Kind::Error(fault) => {
                self.errors += 1;
                why.extend(["  ", &fault.summary]);
                r#"class="error" tabindex="0""#.into()
            }
        };
        why.extend(lexeme.mode.map(|mode| format!("  in mode {mode}")));
        why.extend(lexeme.remarks.iter().map(|remark| format!("  ({remark})")));
        let rows: Vec<_> = lexeme.contenders.iter().map(Contender::cells).collect();
        aligned(&rows).for_each(|line| why.extend(["\n", &line]));
        let (why, text) = (Escaped(why.as_bytes()), Escaped(lexeme.text));
        printer
            .text(format_args!(r#"<span id="{position}" {attributes} title="{why}">{text}</span>"#))
    }

    /// Counts a token, and gives the place of its name in the legend.
    fn count(&mut self, name: &str) -> usize {
        let place = *self.places.entry(name.into()).or_insert_with(|| {
            self.legend.push((name.into(), 0));
            self.legend.len() - 1
        });
        self.legend[place].1 += 1;
        place
    }

    pub(super) fn close(self, printer: &mut Printer) -> Result<()> {
        printer.line("</pre>\n<ul>")?;
        for (place, (name, count)) in self.legend.iter().enumerate() {
            printer.line(format_args!(
                "<li {}>{} × {count}</li>",
                colour(place),
                Escaped(name.as_bytes())
            ))?;
        }
        if self.errors > 0 {
            printer.line(format_args!(
                r#"<li class="error">{}</li>"#,
                counted(self.errors, "error")
            ))?;
        }
        printer.line("</ul>\n<footer>Point at a token, or click it, to see why it won.</footer>")
    }
}

/// Steps of the golden section keep the hues far apart. They leave out red, which is for errors.
fn colour(place: usize) -> String {
    format!(r#"style="--hue:{}""#, 35 + (180 + place * 102) % 267)
}

/// Text that stays text, in an element or between double quotes.
struct Escaped<'t>(&'t [u8]);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.utf8_chunks().try_for_each(|chunk| {
            Self::write(chunk.valid(), out)?;
            chunk.invalid().escape_ascii().fmt(out)
        })
    }
}

impl Escaped<'_> {
    fn write(text: &str, out: &mut fmt::Formatter) -> fmt::Result {
        text.chars().try_for_each(|c| match c {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '"' => out.write_str("&quot;"),
            '\r' => out.write_str("&#13;"),
            '\n' | '\t' => out.write_char(c),
            // A browser would drop these, or let them turn the text after them round.
            _ if c.is_control() || sets_direction(c) => write!(out, "{}", c.escape_unicode()),
            _ => out.write_char(c),
        })
    }
}

/// Whether `c` is a direction mark, an embedding, an override or an isolate, or a separator that
/// would end the isolation of a lexeme.
fn sets_direction(c: char) -> bool {
    matches!(c, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{206F}')
}
