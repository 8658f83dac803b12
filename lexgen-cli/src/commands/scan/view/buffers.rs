//! A trace of the buffer pair: each load, and where the two pointers are at each lexeme.

use std::iter::from_fn;
use std::num::NonZeroU16;

use lexgen_automata::analysis::{BufferCell, BufferPair};
use lexgen_automata::{StateId, Symbol, Unit};

use super::{Setting, View};
use crate::commands::scan::lexeme::Lexeme;
use crate::error::{Error, Result};
use crate::position::Position;
use crate::print::{Printer, excerpt, printable, quoted};
use crate::stages::{past_tests, step};

pub(super) struct Buffers<'s> {
    setting: Setting<'s>,
    pair: BufferPair<Box<dyn Iterator<Item = Symbol> + 's>>,
    /// The byte offset of the next lexeme.
    at: usize,
}

impl<'s> Buffers<'s> {
    pub(super) fn open(
        setting: Setting<'s>,
        size: NonZeroU16,
        printer: &mut Printer,
    ) -> Result<Self> {
        let input: Box<dyn Iterator<Item = _>> = Box::new(
            symbols(setting.dfa.alphabet().unit(), setting.text).map(|(symbol, _)| symbol),
        );
        let buffers = Self { setting, pair: BufferPair::new(input, size), at: 0 };
        printer.title("Load the first half")?;
        buffers.show(printer)?;
        Ok(buffers)
    }

    fn unit(&self) -> Unit {
        self.setting.dfa.alphabet().unit()
    }

    /// How many times `forward` advances for `lexeme`: through it, and on while a longer match may come.
    fn lookahead(&self, lexeme: &Lexeme) -> usize {
        let Setting { dfa, modes, text, .. } = self.setting;
        let mode = modes.iter().position(|mode| Some(&**mode) == lexeme.mode).unwrap_or(0);
        let (mut state, mut at) =
            (dfa.starts().get(mode).copied().unwrap_or(StateId::DEAD), self.at);
        let (mut rest, mut reads) = (symbols(self.unit(), &text[at..]), 0);
        // More would not fit the buffers anyway.
        while !dfa.successors(state).is_empty() && reads < self.pair.cells().len() {
            reads += 1;
            let Some((symbol, len)) = rest.next() else { break };
            state = step(dfa, past_tests(dfa, state, text, at), symbol);
            at += len;
        }
        reads
    }

    /// Advances `forward`, and shows any load that this takes.
    fn advance(&mut self, position: Position, printer: &mut Printer) -> Result<()> {
        let loads = self.pair.loads();
        self.pair.advance().map_err(|cause| Error::BufferOverflow { position, cause })?;
        if self.pair.loads() > loads {
            let size = self.pair.cells().len() / 2;
            let (sentinel, half) =
                if loads % 2 == 1 { (size - 1, "second") } else { (2 * size - 1, "first") };
            printer.heading(format_args!(
                "forward meets the sentinel at {sentinel}: load the {half} half"
            ))?;
            self.show(printer)?;
        }
        Ok(())
    }

    fn show(&self, printer: &mut Printer) -> Result<()> {
        let spell = |cell: &BufferCell| match *cell {
            BufferCell::Blank => String::new(),
            BufferCell::Eof => "eof".into(),
            BufferCell::Symbol(0x20) => "␣".into(),
            BufferCell::Symbol(byte @ 0x80..) if self.unit() == Unit::Byte => {
                format!("\\x{byte:02x}")
            }
            BufferCell::Symbol(symbol) => printable(&String::from_iter(char::from_u32(symbol))),
        };
        let cells = self.pair.cells();
        let numbers = (0..cells.len()).map(|number| number.to_string()).collect();
        printer.grid(2, &[numbers, cells.iter().map(spell).collect()])
    }
}

impl View for Buffers<'_> {
    fn add(&mut self, position: Position, lexeme: &Lexeme, printer: &mut Printer) -> Result<()> {
        let len = symbols(self.unit(), lexeme.text).count();
        let reads = self.lookahead(lexeme).max(len);
        for _ in 0..reads {
            self.advance(position, printer)?;
        }
        let (begin, forward) = (self.pair.lexeme_begin(), self.pair.forward());
        let retraction =
            if reads > len { format!(", retract {}", reads - len) } else { String::new() };
        self.pair.take(len);
        self.at += lexeme.text.len();
        let (name, text) = (lexeme.kind.name(), excerpt(quoted(lexeme.text)));
        printer.line(format_args!(
            "  lexemeBegin {begin}, forward {forward}{retraction}: {name} {text}"
        ))
    }

    fn close(&mut self, printer: &mut Printer) -> Result<()> {
        self.advance(Position::past(self.setting.text, self.unit()), printer)?;
        let forward = self.pair.forward();
        printer
            .heading(format_args!("forward meets eof at {forward}, inside a half: the input ends"))
    }
}

/// Each symbol of `text`, with its length in bytes.
fn symbols(unit: Unit, mut text: &[u8]) -> impl Iterator<Item = (Symbol, usize)> {
    from_fn(move || unit.first(text).inspect(|&(_, len)| text = &text[len..]))
}
