//! Tries edits, the likeliest first, by lexing the text that each would give.
//!
//! Every symbol read is charged to a budget in proportion to the error's length. Errors do not
//! overlap, so repairing them all takes linear time.

use core::cell::{Cell, RefCell};
use core::iter;

use super::diagnostic::DiagnosticKind;
use super::edited_text::EditedText;
use super::missing_closer::MissingCloser;
use super::repair::{Edit, Repair};
use super::replay::{Halt, Replay};
use super::scene::Scene;
use super::symbol::Symbol;
use crate::dfa::input::Input;
use crate::lexer::action::Action;
use crate::lexer::modes::{Modes, Then};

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

pub(super) struct RepairSearch<'e, M: Modes> {
    scene: &'e Scene<'e>,
    modes: &'e RefCell<M>,
    /// The way back to the modes at the error.
    present: M::Undo,
    /// Whether something is likelier to be missing than to be in the way.
    inserts_first: bool,
    /// The closer that is missing, whose symbols the rules may not know.
    closer: Option<MissingCloser>,
    /// Where the lexeme starts that has opened the mode, if the error adjoins it.
    opener: Option<usize>,
    is_unclosed: bool,
    /// The offset at which trials stop reading.
    horizon: usize,
    budget: Cell<usize>,
}

/// What an edit achieves.
enum Effect {
    /// The text lexes, as far as it was read.
    Clean,
    /// So it does, but it ends in a long lexeme that may be an error of the edit's making.
    Doubtful,
    /// The lexer gets past this error, and meets another.
    Passes,
    Fails,
}

impl<'e, M: Modes> RepairSearch<'e, M> {
    /// The search for an error that begins at `start` in the whole input.
    #[inline]
    pub(super) fn new(
        scene: &'e Scene,
        modes: &'e RefCell<M>,
        kind: &DiagnosticKind,
        start: usize,
    ) -> Self {
        let push = modes.borrow().pushes().into_iter().flatten().last();
        let push = push.filter(|push| push.start.wrapping_add(push.len as usize) == start);
        let (len, end) = (scene.span.len(), scene.span.end);
        let weight = len.clamp(1, SHORT);
        let (look_ahead, budget) = if scene.streak > FLOOD {
            (FLOOD_LOOK_AHEAD, FLOOD_BUDGET)
        } else {
            (weight * LOOK_AHEAD, BUDGET + weight * BUDGET_PER_BYTE)
        };
        Self {
            scene,
            modes,
            present: modes.borrow().prepare_undo(),
            inserts_first: matches!(kind, DiagnosticKind::Unfinished(_)),
            closer: if let DiagnosticKind::Unfinished(token) = kind {
                token.closer()
            } else {
                None
            },
            opener: push.and_then(|push| scene.span.start.checked_sub(push.len as usize)),
            is_unclosed: matches!(kind, DiagnosticKind::UnclosedMode { .. }),
            horizon: scene.input.text.len().min(end + look_ahead),
            budget: Cell::new(len.saturating_mul(PASSES).saturating_add(budget)),
        }
    }

    /// The first edit that leaves the text clean, or else the first that passes the error. None
    /// is tried before `earliest`.
    #[inline]
    pub(super) fn run(&self, focus: usize, earliest: usize) -> Option<Repair> {
        let origin = self.origin();
        let (mut doubtful, mut passing) = (None, None);
        for at in self.places(focus, origin.start).filter(|&at| at >= earliest) {
            // All the edits at one place share the work up to it.
            let mut replay = origin;
            let before = self.text([&self.scene.input.text[..at], &[], &[]], true);
            while replay.next(&before).is_ok() {}

            for repair in self.edits(at).map(|edit| Repair::new(at, edit)) {
                match self.judge(replay, &repair) {
                    _ if self.budget.get() == 0 => return doubtful.or(passing),
                    Effect::Clean => return Some(repair),
                    Effect::Doubtful | Effect::Passes if self.scene.streak > FLOOD => {
                        return Some(repair);
                    }
                    Effect::Doubtful => doubtful = doubtful.or(Some(repair)),
                    Effect::Passes => passing = passing.or(Some(repair)),
                    Effect::Fails => {}
                }
            }
        }
        doubtful.or(passing)
    }

    /// Where trials start. The lexer keeps no record of earlier lexemes, but lexing soon falls into
    /// step, so this is the furthest place back from which it arrives at the error.
    #[inline]
    fn origin(&self) -> Replay<'e, M> {
        let (Scene { input, span, .. }, present) = (self.scene, self.present);
        let replay = |modes, at| Replay::new(self.modes, modes, input, at);
        let place = |it: &Replay<M>| {
            let modes = it.modes();
            (it.start, modes.start(), modes.depth())
        };
        let goal @ (_, _, depth) = place(&replay(present, span.start));
        let budget = Cell::new(LOOK_BACK * LOOK_BACK);
        let text = EditedText::new(self.scene, [input.text, &[], &[]], input.partial, &budget);
        let arrives = |&(mut replay): &Replay<M>| {
            // Empty skips may have popped at the error's very start.
            let is_before = |it: &Replay<M>| (it.start, depth) < (span.start, it.modes().depth());
            while is_before(&replay) && replay.next(&text).is_ok() {}
            place(&replay) == goal
        };
        // Nor are the modes of that place known: the present ones, or those before the last push.
        let outer = self.outer();
        // A replay is large, so it stays out of the iterators, each of which would hold a copy.
        let arriving_from = |at| {
            let initial = (at == input.resumed_at).then(|| M::INITIAL.prepare_undo());
            let mut all = [initial, Some(present), outer].into_iter().flatten();
            all.find(|&modes| arrives(&replay(modes, at))).map(|modes| (modes, at))
        };
        let (modes, at) = (span.start.saturating_sub(LOOK_BACK).max(input.resumed_at)..span.start)
            .filter(|&at| self.scene.symbol(at).is_some())
            .find_map(arriving_from)
            .unwrap_or((present, span.start));
        replay(modes, at)
    }

    /// The modes at the error, less their last push.
    #[inline]
    fn outer(&self) -> Option<M::Undo> {
        let mut modes = self.modes.borrow_mut();
        modes.undo(&self.present);
        modes.apply(&[Then::Pop], 0..0, &[]).is_ok().then(|| modes.prepare_undo())
    }

    /// The offsets at which to edit: the focus, the error's start, the rest of it from its end, and
    /// the symbol before it.
    #[inline]
    fn places(&self, focus: usize, origin: usize) -> impl Iterator<Item = usize> {
        let (start, end) = (self.scene.span.start, self.scene.span.end);
        let is_symbol = |&at: &usize| self.scene.symbol(at).is_some();
        let rest = (start + 1..end).rev().filter(is_symbol);
        let others = iter::once(start).chain(rest).filter(move |&at| at != focus);
        iter::once(focus).chain(others).chain((origin..start).rfind(is_symbol))
    }

    /// The edits at offset `at`, the likeliest first. Before the error, only a swap reaches into it.
    #[inline]
    fn edits(&self, at: usize) -> impl Iterator<Item = Edit> {
        let (Scene { input, names, span, .. }, tables) = (self.scene, self.scene.grammar.tables);
        let old = self.scene.symbol(at);
        let swap =
            old.and_then(|old| Some(Edit::Transpose(old, self.scene.symbol(at + old.len())?)));
        // A backslash that begins no escape was most likely meant for itself.
        let doubled = input.text[..at].ends_with(b"\\").then(|| Symbol::new('\\', tables.utf8));
        let missing = self.closer.iter().flat_map(MissingCloser::symbols);
        let samples = missing.chain(doubled).chain(Symbol::samples(names, tables.utf8));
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
    fn judge(&self, mut replay: Replay<M>, repair: &Repair) -> Effect {
        let Scene { input, span, .. } = self.scene;
        let (gone, new) = (repair.span(), repair.replacement_bytes());
        let pieces = [&input.text[..gone.start], new, &input.text[gone.end..self.horizon]];
        let text = self.text(pieces, input.partial || self.horizon < input.text.len());
        // Where both the error and the edit are over, in the edited text.
        let goal = span.end.max(gone.end) - gone.len() + new.len();
        let is_mark = new.first().is_some_and(u8::is_ascii_punctuation);
        let edit_end = gone.start + new.len();
        if gone.start <= span.start && self.spoils_opener(&text, is_mark) {
            return Effect::Fails;
        }
        // The depth to come back to, while a mode that the edit has pushed is open.
        let mut pushed_from = None;
        let halt = loop {
            let (start, modes, depth) = (replay.start, replay.own, replay.modes().depth());
            let action = match replay.next(&text) {
                Ok(action) => action,
                Err(halt) => break halt,
            };
            // To spoil an opener, as a letter does after its `\b`, hides that its closer is missing.
            let is_opener = (start..replay.start).contains(&span.start);
            if is_opener && self.closer.is_some_and(|closer| closer.action != action.number) {
                return Effect::Fails;
            }
            // To open a comment hides an error and does not mend it.
            let opens = is_mark && start == gone.start && replay.start > edit_end;
            if opens && (action.variant.is_none() || self.takes_any_text(modes, new)) {
                return Effect::Fails;
            }
            if start < edit_end && gone.start < replay.start {
                // Nor does it to open what only the end of the input closes.
                let takes_rest = replay.start == text.len() && replay.start > goal;
                if takes_rest && self.closes_at_end(action) {
                    return Effect::Fails;
                }
                pushed_from = pushed_from.or(Some(depth));
            }
            pushed_from = pushed_from.filter(|&depth| replay.modes().depth() > depth);
        };
        let is_open = replay.scanner.opener().is_some();
        match halt {
            // Nor a mode or an opener that is not seen to close.
            _ if pushed_from.is_some() => Effect::Fails,
            Halt::NeedMore if is_open && replay.start < goal => Effect::Fails,
            Halt::End => Effect::Clean,
            Halt::NeedMore if replay.scanner.sure_end() > goal => {
                let is_long =
                    replay.scanner.sure_end() - goal < text.len().saturating_sub(goal) / 2;
                if is_long && self.horizon < input.text.len() {
                    Effect::Doubtful
                } else {
                    Effect::Clean
                }
            }
            Halt::Error if replay.start > goal => Effect::Passes,
            Halt::NeedMore | Halt::Error => Effect::Fails,
        }
    }

    /// Whether the edit that gives `text` changes the opener of the mode. Trials would then take the
    /// mode's old text for its new one, or hide that it is unclosed. Only a mark may finish an
    /// opener as another token, as `"` does in `""`.
    #[inline]
    fn spoils_opener(&self, text: &EditedText, is_mark: bool) -> bool {
        let Scene { input, span, .. } = self.scene;
        let matters = !input.mode_text.is_empty() || self.is_unclosed && !is_mark;
        let Some(start) = self.opener.filter(|_| matters) else { return false };
        let mut replay =
            Replay::new(self.modes, self.outer().unwrap_or(self.present), input, start);
        let end = if replay.next(text).is_ok() { replay.start } else { replay.scanner.sure_end() };
        end != span.start
    }

    /// Whether a lexeme with `action` may end without a closer's text, as by `\z`.
    #[inline]
    fn closes_at_end(&self, action: Action) -> bool {
        let until = self.scene.grammar.after_match(action.number).and_then(|it| it.until.as_ref());
        until.is_some_and(|until| until.may_be_empty)
    }

    /// Whether a token that begins with `mark` takes in whatever follows, and needs no closing.
    #[inline]
    fn takes_any_text(&self, modes: M::Undo, mark: &[u8]) -> bool {
        let text = self.text([mark, b" a ~", &[]], false);
        let mut replay = Replay::new(self.modes, modes, &Input::new(&[], false), 0);
        replay.next(&text).is_ok() && replay.start == text.len()
    }

    #[inline]
    fn text<'t>(&'t self, pieces: [&'t [u8]; 3], partial: bool) -> EditedText<'t> {
        EditedText::new(self.scene, pieces, partial, &self.budget)
    }
}
