//! Gives callbacks the text that they ask for, and voids the result of one that did not get it.

use super::Notes;
use super::host::Host;
use super::reads::{Caller, Shortfall};
use crate::dfa::polyfill::cold_path;
use crate::dfa::tables::Tables;
use crate::lexer::layers::{Hooks, Need};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::Modes;
use crate::lexer::place::Place;
use crate::lexer::source::Source;

impl<'s, T: Lexicon<'s>> Hooks<'s, T::Source> for Lexer<'s, T> {
    #[inline(always)]
    fn tables(&self) -> &'static Tables {
        T::__grammar().tables
    }

    #[inline(always)]
    fn reveal(&self, need: Need) -> (&'s T::Source, bool) {
        let (source, partial) = match need {
            Need::UpTo(len) => self.extend_to(len, Shortfall::Needed),
            Need::Rest | Need::WholeInput => self.extend_to(usize::MAX, Shortfall::Tail),
        };
        if let Need::WholeInput = need {
            self.notes.reads.note_position_used();
            if self.notes.host.is_some() && (partial || self.place.origin != 0) {
                self.miss();
            }
        }
        (source, partial)
    }

    #[inline(always)]
    fn make_room(&mut self, end: usize) -> usize {
        if self.place.partial || self.notes.host.is_some() {
            // The host has a say in a lexeme's length, even where the text is at hand.
            self.notes.reads.note(Shortfall::Nothing);
            (self.source, self.place.partial) = self.reveal(Need::UpTo(end));
            if self.notes.reads.in_callback() && end > self.source.len() {
                self.miss();
                return self.source.len();
            }
        }
        end
    }

    #[inline(always)]
    fn note_position_used(&self) {
        self.notes.reads.note_position_used();
    }

    #[inline(always)]
    fn note_jump(&mut self) {
        self.notes.reads.note_position_used();
        self.notes.reads.note_reach(self.place.end);
        self.notes.parked = None;
    }

    #[inline(always)]
    fn supervise<V, E>(
        &mut self,
        start: usize,
        callback: impl FnOnce(&mut Self) -> Result<V, E>,
    ) -> Option<Result<V, E>> {
        let (source, place, host) = (self.source, self.place, self.notes.host);
        let (undo, is_nested) = (self.modes.prepare_undo(), self.notes.reads.in_callback());
        let outer = self.notes.reads.replace_shortfall(Shortfall::NotAsked);
        if !is_nested {
            self.notes.reads.caller = Caller::Callback;
        }
        let result = callback(self);
        // A new lexer in this one's place is in no callback, and has no notes.
        let is_replaced = !self.notes.reads.in_callback();
        if !is_nested {
            self.notes.reads.caller = Caller::Parser;
        }
        let shortfall = self.notes.reads.replace_shortfall(outer);
        if result.is_err() {
            self.modes.undo(&undo);
        }
        if shortfall == Shortfall::NotAsked && !is_replaced {
            return Some(result);
        }
        cold_path();
        let gave_up = result.is_err() || is_replaced;
        let mut stands = shortfall.is_harmless(gave_up);
        if is_replaced {
            self.notes.reads.note_anything();
        }
        match host {
            _ if is_nested && stands => self.notes.reads.note(shortfall),
            _ if is_nested => self.miss(),
            Some(host) => {
                stands = host.review(self.place.start..self.place.end, gave_up);
                // The lexer must come to a stop now and then, or the host could never drop any text.
                if !is_replaced && self.source.len() != source.len() {
                    (self.source, self.place.partial) = (self.source.cut(self.place.end), true);
                }
            }
            None => {}
        }
        if !stands {
            self.modes.undo(&undo);
            (self.source, self.place) = (source, Place { start, end: start, ..place });
            (self.notes.host, self.last_error.cause) = (host, None);
        }
        stands.then_some(result)
    }

    #[inline(always)]
    fn read_on(&mut self) -> bool {
        let len = self.source.len();
        if let Caller::Callback = self.notes.reads.caller {
            // The lexeme is scanned again each time, so the steps grow with it.
            let step = 1 + (len - self.place.start) / 16;
            (self.source, self.place.partial) = self.extend_to(len + step, Shortfall::Tail);
        }
        let has_grown = self.source.len() > len || !self.place.partial;
        // A callback that lexes on would take this for the end of the input.
        if !has_grown && self.notes.reads.in_callback() {
            self.miss();
        }
        has_grown
    }
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// Whether the running callback has asked for text that it could not get, so that its result
    /// will be dropped. A feed or a partial lexer then runs it again once there is more text.
    ///
    /// What a callback does to the extras is never undone. So take the text, ask this, and only
    /// then change them. With the whole text in memory it is `false`.
    ///
    /// ```
    /// use lexgen_runtime::Lexer;
    /// use lexgen_runtime::stream::Feed;
    ///
    /// #[derive(Lexer)]
    /// #[lexer(extras = Vec<String>)]
    /// enum Token {
    ///     #[token("<<", heredoc)]
    ///     Heredoc,
    /// }
    ///
    /// fn heredoc(lex: &mut Lexer<Token>) -> Option<()> {
    ///     let (body, _) = lex.remainder().split_once("END")?;
    ///     lex.bump(body.len() + "END".len());
    ///     (!lex.text_was_missing()).then(|| lex.extras.push(body.into()))
    /// }
    ///
    /// let mut feed = Feed::<Token>::new();
    /// feed.push(b"<<a END");
    /// assert!(feed.next().is_none()); // the remainder may go on
    /// feed.finish();
    /// assert!(feed.next().is_some());
    /// assert_eq!(feed.extras(), &["a "]);
    /// ```
    #[inline]
    pub fn text_was_missing(&self) -> bool {
        let Notes { reads, host, .. } = &self.notes;
        reads.in_callback()
            && (reads.shortfall() == Shortfall::Needed || host.is_some_and(Host::has_missed))
    }

    /// The source, grown to `len` bytes if a callback asks and it can be, and whether more may
    /// follow that. To get no more than a part is the shortfall `if_cut`.
    #[inline(always)]
    fn extend_to(&self, len: usize, if_cut: Shortfall) -> (&'s T::Source, bool) {
        let (notes, mut source, mut partial) = (&self.notes, self.source, self.place.partial);
        if notes.reads.in_callback() {
            notes.reads.note_reach(len);
            if partial && len > source.len() {
                let mut shortfall = if_cut;
                if let Some(host) = notes.host {
                    (source, partial, shortfall) = host.extend(self.place.start, len, if_cut);
                }
                notes.reads.note(shortfall);
            }
        }
        (source, partial)
    }

    /// Voids the result of the running callback, which has missed text.
    #[inline(always)]
    pub(crate) fn miss(&self) {
        self.notes.reads.note(Shortfall::Needed);
        if let Some(host) = self.notes.host {
            host.miss();
        }
    }
}
