//! Tries edits, the likeliest first, by lexing the text that each would give.
//!
//! Every symbol read is charged to a budget in proportion to the error's length. Errors do not
//! overlap, so repairing them all takes linear time.

use core::cell::Cell;
use core::iter;

use super::closer::Closer;
use super::diagnostic::DiagnosticKind;
use super::repair::{Edit, Repair};
use super::replay::{Halt, Replay};
use super::scene::Scene;
use super::stack::Stack;
use super::symbol::Symbol;
use super::text::Text;
use crate::lexer::modes::Then;
use crate::scan::input::Behind;

/// How many bytes before an error are lexed again, since an edit can join two lexemes.
const LOOK_BACK: usize = 32;
/// How many bytes after an error are lexed, for each of its first [`SHORT`] bytes.
const LOOK_AHEAD: usize = 128;
/// How many symbols may be read for any error.
const BUDGET: usize = 2048;
/// How many more for each of its first [`SHORT`] bytes, which pays for every edit among them.
const BUDGET_PER_BYTE: usize = 512;
/// The length beyond which an error earns no more of either.
const SHORT: usize = 16;
/// The most bytes after an error that a search reads.
pub(super) const REACH: usize = SHORT * LOOK_AHEAD;
/// More errors in a streak than this are a flood, in which no single edit is worth a long search.
const FLOOD: u8 = 100;
/// How many bytes after an error are lexed in a flood of errors.
const FLOOD_LOOK_AHEAD: usize = 32;
/// How many symbols may be read for each error of a flood.
const FLOOD_BUDGET: usize = 160;
/// How many times the whole error may be read beyond that.
const PASSES: usize = 8;

pub(super) struct Search<'e> {
    scene: &'e Scene<'e>,
    /// Whether something is likelier to be missing than to be in the way.
    inserts_first: bool,
    /// The closer that is missing, whose symbols the rules may not know.
    closer: Option<Closer>,
    /// The offset at which trials stop reading.
    horizon: usize,
    budget: Cell<usize>,
}

/// What an edit achieves.
enum Effect {
    /// The text lexes, as far as it was read.
    Clean,
    /// The lexer gets past this error, and meets another.
    Passes,
    Fails,
}

impl<'e> Search<'e> {
    #[inline]
    pub(super) fn new(scene: &'e Scene, kind: &DiagnosticKind) -> Self {
        let (len, end) = (scene.span.len(), scene.span.end);
        let weight = len.clamp(1, SHORT);
        let (look_ahead, budget) = if scene.streak > FLOOD {
            (FLOOD_LOOK_AHEAD, FLOOD_BUDGET)
        } else {
            (weight * LOOK_AHEAD, BUDGET + weight * BUDGET_PER_BYTE)
        };
        Self {
            scene,
            inserts_first: matches!(kind, DiagnosticKind::Unfinished(_)),
            closer: if let DiagnosticKind::Unfinished(token) = kind {
                token.closer()
            } else {
                None
            },
            horizon: scene.input.text.len().min(end + look_ahead),
            budget: Cell::new(len.saturating_mul(PASSES).saturating_add(budget)),
        }
    }

    /// The first edit that leaves the text clean, or else the first that passes the error.
    #[inline]
    pub(super) fn run(&self, focus: usize) -> Option<Repair> {
        let origin = self.origin();
        let mut passing = None;
        for at in self.places(focus, origin.start) {
            // All the edits at one place share the work up to it.
            let mut replay = origin;
            let before = self.text([&self.scene.input.text[..at], &[], &[]], true);
            while replay.next(&before, self.scene.glossary).is_ok() {}

            for repair in self.edits(at).map(|edit| Repair::new(at, edit)) {
                match self.judge(replay, &repair) {
                    _ if self.budget.get() == 0 => return passing,
                    Effect::Clean => return Some(repair),
                    Effect::Passes if self.scene.streak > FLOOD => return Some(repair),
                    Effect::Passes => passing = passing.or(Some(repair)),
                    Effect::Fails => {}
                }
            }
        }
        passing
    }

    /// Where trials start. The lexer keeps no record of earlier lexemes, but lexing soon falls into
    /// step, so this is the furthest place back from which it arrives at the error.
    #[inline]
    fn origin(&self) -> Replay {
        let Scene { input, span, modes, glossary, .. } = self.scene;
        let budget = Cell::new(LOOK_BACK * LOOK_BACK);
        let text = Text { budget: &budget, ..self.text([input.text, &[], &[]], input.partial) };
        let arrives = |&(mut replay): &Replay| {
            // Empty skips may have popped at the error's very start.
            let is_before = |it: &Replay| (it.start, modes.depth) < (span.start, it.modes.depth);
            while is_before(&replay) && replay.next(&text, glossary).is_ok() {}
            let place = |start, modes: &Stack| (start, modes.current(), modes.depth);
            place(replay.start, &replay.modes) == place(span.start, modes)
        };
        // Nor are the modes of that place known: the present ones, or those before the last push.
        let guesses = [Some(*modes), modes.after(Then::Pop)];
        let replays = |at| {
            let initial = (at == input.seam).then(|| modes.initial());
            iter::once(initial).chain(guesses).flatten().map(move |modes| Replay::new(modes, at))
        };
        (span.start.saturating_sub(LOOK_BACK).max(input.seam)..span.start)
            .filter(|&at| self.scene.symbol(at).is_some())
            .flat_map(replays)
            .find(arrives)
            .unwrap_or(Replay::new(*modes, span.start))
    }

    /// The offsets at which to edit: the focus, the error's start, the rest of it from its end, and
    /// the symbol before it.
    #[inline]
    fn places(&self, focus: usize, origin: usize) -> impl Iterator<Item = usize> {
        let (start, end) = (self.scene.span.start, self.scene.span.end);
        let is_symbol = |&at: &usize| self.scene.symbol(at).is_some();
        let rest = (start + 1..end).rev().filter(is_symbol);
        let others = iter::once(start).chain(rest).filter(move |&at| at != focus);
        // To spoil an opener hides that its closer is missing.
        let Scene { tables, input, modes, .. } = self.scene;
        let first = self.closer.map_or(0, |_| tables.scan(input, modes.current(), start).1);
        let all = iter::once(focus).chain(others).chain((origin..start).rfind(is_symbol));
        all.filter(move |&at| at >= first)
    }

    /// The edits at offset `at`, the likeliest first. Before the error, only a swap reaches into it.
    #[inline]
    fn edits(&self, at: usize) -> impl Iterator<Item = Edit> {
        let Scene { input, tables, glossary, span, .. } = self.scene;
        let old = self.scene.symbol(at);
        let swap =
            old.and_then(|old| Some(Edit::Transpose(old, self.scene.symbol(at + old.len())?)));
        // A backslash that begins no escape was most likely meant for itself.
        let doubled = input.text[..at].ends_with(b"\\").then(|| Symbol::new('\\', tables.utf8));
        let missing = self.closer.iter().flat_map(Closer::symbols);
        let samples = missing.chain(doubled).chain(Symbol::samples(glossary, tables.utf8));
        let delete = old.map(Edit::Delete);
        let (early, late) = if self.inserts_first { (None, delete) } else { (delete, None) };
        let edits = early
            .into_iter()
            .chain(samples.clone().map(Edit::Insert))
            .chain(late)
            .chain(samples.filter_map(move |new| Some(Edit::Replace(old?, new))));
        (at >= span.start).then_some(edits).into_iter().flatten().chain(swap)
    }

    /// Lexes the edited text from `replay`, which has read nothing that the edit changes.
    #[inline]
    fn judge(&self, mut replay: Replay, repair: &Repair) -> Effect {
        let Scene { input, span, glossary, .. } = self.scene;
        let (gone, new) = (repair.span(), repair.replacement_bytes());
        let pieces = [&input.text[..gone.start], new, &input.text[gone.end..self.horizon]];
        let text = self.text(pieces, input.partial || self.horizon < input.text.len());
        // Where both the error and the edit are over, in the edited text.
        let goal = span.end.max(gone.end) - gone.len() + new.len();
        let is_mark = new.first().is_some_and(u8::is_ascii_punctuation);
        // The depth to come back to, while a mode that the new mark has pushed is open.
        let mut pushed_from = None;
        let halt = loop {
            let before = replay;
            let action = match replay.next(&text, glossary) {
                Ok(action) => action,
                Err(halt) => break halt,
            };
            let opens =
                is_mark && before.start == gone.start && replay.start > gone.start + new.len();
            // To open a comment hides an error and does not mend it.
            if opens && (action.variant.is_none() || self.takes_any_text(before.modes, new)) {
                return Effect::Fails;
            }
            if is_mark && before.start == gone.start {
                pushed_from = Some(before.modes.depth);
            }
            pushed_from = pushed_from.filter(|&depth| replay.modes.depth > depth);
        };
        match halt {
            // Nor does a mode that is never closed.
            _ if pushed_from.is_some() => Effect::Fails,
            Halt::End => Effect::Clean,
            Halt::Starved if replay.matched() > goal => Effect::Clean,
            Halt::Error if replay.start > goal => Effect::Passes,
            Halt::Starved | Halt::Error => Effect::Fails,
        }
    }

    /// Whether a token that begins with `mark` takes in whatever follows, and needs no closing.
    #[inline]
    fn takes_any_text(&self, modes: Stack, mark: &[u8]) -> bool {
        const ANY_TEXT: &[u8] = b" a ~";
        let mut replay = Replay::new(modes, 0);
        let text =
            Text { seam: 0, behind: Behind::Start, ..self.text([mark, ANY_TEXT, &[]], false) };
        replay.next(&text, self.scene.glossary).is_ok()
            && replay.start == mark.len() + ANY_TEXT.len()
    }

    #[inline]
    fn text<'t>(&'t self, pieces: [&'t [u8]; 3], partial: bool) -> Text<'t> {
        let Scene { tables, input, .. } = self.scene;
        Text {
            tables,
            pieces,
            partial,
            seam: input.seam,
            behind: input.behind,
            budget: &self.budget,
        }
    }
}
