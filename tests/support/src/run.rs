//! The reference lexer's way through one text: what becomes of each lexeme that the oracle finds.

use crate::lines::Lines;
use crate::modes::Modes;
use crate::oracle::Context;
use crate::{Action, Cause, Grammar, Item, Lexed, Oracle, Role, Rule};

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// A variant, nothing for a skip, or an error.
type Outcome = Result<Option<usize>, Cause>;

struct Run<'r> {
    oracle: &'r Oracle,
    grammar: &'r Grammar,
    hints: &'r [Item],
    text: &'r [u8],
    /// The length of a byte-order mark that was passed over, and is no part of `text` any more.
    mark: usize,
    /// The current lexeme.
    start: usize,
    end: usize,
    modes: Modes,
    previous: Option<usize>,
    lines: Lines,
    count: usize,
    is_certain: bool,
    lexed: Lexed,
}

impl Oracle {
    /// Lexes `text`, starting in `mode`. Where an error may end at several offsets, it ends as the
    /// one in `hints` does, if that is among them.
    pub fn lex(&self, mode: usize, text: &[u8], hints: &[Item]) -> Lexed {
        let mut run = Run {
            oracle: self,
            grammar: self.grammar(),
            hints,
            text,
            mark: 0,
            start: 0,
            end: 0,
            modes: Modes::new(mode),
            previous: None,
            lines: Lines::default(),
            count: 0,
            is_certain: true,
            lexed: Lexed::default(),
        };
        while run.next_lexeme() {}
        run.finish()
    }
}

impl Run<'_> {
    /// Takes one lexeme, and tells whether there was any.
    fn next_lexeme(&mut self) -> bool {
        let (oracle, text, at) = (self.oracle, self.text, self.end);
        let (mode, mode_text) = self.modes.current().clone();
        let context = Context { mode, previous: self.previous, mode_text };
        self.start = at;
        self.is_certain =
            self.is_certain && at < text.len() && oracle.is_certain(&context, text, at);
        if let Some((rule, end)) = oracle.winner(&context, text, at) {
            return self.take(rule, end);
        }
        if at == text.len() {
            return false;
        }
        if at + self.mark == 0 && !self.grammar.bytes && text.starts_with(BYTE_ORDER_MARK) {
            self.mark = BYTE_ORDER_MARK.len();
            self.text = &text[self.mark..];
        } else if let Some(other) = oracle.rule_in(Role::Other, &context) {
            let end = self.end_of_other(other, context);
            return self.take(other, end);
        } else {
            self.is_certain &= !self.grammar.recover;
            self.begin_line();
            let hint = self.hints.get(self.lexed.items.len());
            let hint = hint.map(|hint| hint.span.end.saturating_sub(self.mark));
            let ends = oracle.joined_error_ends(&context, text, at, hint.unwrap_or(at));
            let end = hint.filter(|end| ends.contains(end)).or(ends.last().copied());
            self.end = end.unwrap_or(text.len());
            self.give(Err(Cause::NoMatch), self.end);
        }
        true
    }

    fn end_of_other(&mut self, other: usize, mut context: Context) -> usize {
        let (oracle, text) = (self.oracle, self.text);
        if !self.grammar.is_trivia(other) {
            context.previous = Some(self.grammar.variant(other));
        }
        let later = || oracle.places(text, self.start).skip(1);
        let end = later().find(|&at| oracle.winner(&context, text, at).is_some());
        let end = end.unwrap_or(text.len());
        self.is_certain = self.is_certain
            && later().take_while(|&at| at < end).all(|at| oracle.is_certain(&context, text, at))
            && oracle.surely_matches(&context, text, end);
        end
    }

    /// Takes the match of the rule at `index` that ends at `end`. False if it fails at the text's end.
    fn take(&mut self, index: usize, end: usize) -> bool {
        let (grammar, had_push) = (self.grammar, self.modes.has_push());
        let layout = grammar.layout.as_ref().filter(|it| it.newline == grammar.variant(index));
        if layout.is_none() && !grammar.is_trivia(index) {
            self.begin_line();
        }
        let (rule, opener) = (&grammar.rules[index], &self.text[self.start..end]);
        let mut outcome = match self.outcome(index, end) {
            Err(cause) if cause != Cause::Invalid => return self.refuse(cause),
            outcome => outcome,
        };
        let group = opener.get(rule.margins.0..opener.len().saturating_sub(rule.margins.1));
        if let Err(cause) = self.modes.change(&rule.then, group.unwrap_or_default(), grammar) {
            return self.refuse(outcome.err().unwrap_or(cause));
        }
        if let Some(layout) = layout.filter(|it| outcome == Ok(Some(it.newline))) {
            match self.lines.has_begun && !had_push {
                true => self.lines.has_begun = false,
                false => outcome = Ok(layout.blank),
            }
        }
        let took_line_end = matches!(self.text[self.start..self.end], [.., b'\n' | b'\r']);
        if layout.is_some() || had_push && !self.modes.has_push() && took_line_end {
            self.lines.start = self.end;
        }
        outcome.transpose().into_iter().for_each(|given| self.give(given, self.end));
        true
    }

    /// Makes the lexeme an error that changes no mode. An empty one takes a symbol, if there is one.
    fn refuse(&mut self, cause: Cause) -> bool {
        if self.end == self.start {
            let Some(end) = self.oracle.places(self.text, self.start).nth(1) else { return false };
            self.end = end;
        }
        self.begin_line();
        self.give(Err(cause), self.end);
        true
    }

    /// Reads the closer and runs the callback of the rule at `index`, whose match ends at `end`.
    fn outcome(&mut self, index: usize, end: usize) -> Outcome {
        let (rule, input) = (&self.grammar.rules[index], self.oracle.text(self.text));
        let closer = self.oracle.closer(index, &self.text[self.start..end]);
        let closed = closer.map_or(Some(end), |closer| closer.end(&input, end));
        self.is_certain &= !input.end_mattered.get();
        self.end = closed.unwrap_or(self.text.len());
        closed.ok_or(Cause::NoMatch)?;
        let own = self.grammar.has_variant(index).then(|| self.grammar.variant(index));
        let given = self.act(rule, own)?;
        if self.end == self.start && given != own { Err(Cause::Refused) } else { Ok(given) }
    }

    fn act(&mut self, rule: &Rule, own: Option<usize>) -> Outcome {
        let lexeme = &self.text[self.start..self.end];
        let is_first = |byte: &&u8| self.grammar.bytes || !matches!(byte, 0x80..=0xBF);
        if rule.max_len.is_some_and(|most| lexeme.iter().filter(is_first).count() > most) {
            return Err(Cause::Refused);
        }
        match rule.action {
            Action::Count | Action::CountAndSkip => self.count += lexeme.len(),
            Action::Bump => {
                self.end += usize::from(self.text.get(self.end).is_some_and(u8::is_ascii))
            }
            _ => {}
        }
        match (rule.action, lexeme.len() % 2) {
            (Action::Invalid, _) => Err(Cause::Invalid),
            (Action::RejectOdd, 1) => Err(Cause::Refused),
            (Action::SkipOdd, 1) | (Action::CallSkip, _) => Ok(None),
            (Action::ChangeEven(variant), 0) => Ok(Some(variant)),
            _ => Ok(own),
        }
    }

    /// Begins a line at the current lexeme, if one can begin.
    fn begin_line(&mut self) {
        let can_begin = !self.lines.has_begun && !self.modes.has_push();
        let Some(layout) = self.grammar.layout.as_ref().filter(|_| can_begin) else { return };
        self.is_certain &= self.lines.start + self.lines.blanks(self.text).len() < self.text.len();
        for given in self.lines.begin(layout, self.text) {
            let previous = self.previous;
            self.give(given, self.start);
            self.previous = previous;
        }
    }

    /// Gives a token or an error, from the current lexeme's start to `end`.
    fn give(&mut self, given: Result<usize, Cause>, end: usize) {
        let (variant, span) = (given.ok(), self.start + self.mark..end + self.mark);
        let is_trivia = |&variant: &usize| self.grammar.is_trivia(variant);
        self.previous = variant.filter(|it| !is_trivia(it)).or(self.previous);
        let (mode, mode_text) = self.modes.current().clone();
        self.lexed.items.push(Item { variant, span, mode, count: self.count });
        self.lexed.details.push((given.err(), mode_text));
        self.lexed.certain += usize::from(self.is_certain);
    }

    fn finish(mut self) -> Lexed {
        let unclosed = self.modes.is_unclosed().then_some(Err(Cause::Unclosed));
        let closing = self.grammar.layout.as_ref().map(|layout| self.lines.finish(layout));
        let end = self.grammar.rules.iter().position(|rule| rule.role == Role::End);
        for given in unclosed.into_iter().chain(closing.into_iter().flatten()).chain(end.map(Ok)) {
            self.give(given, self.end);
        }
        self.lexed
    }
}
