//! What a parser does with a buffer, whatever its grammar: look, take, and say what it has missed.

use lexgen_runtime::buffer::Tokens;
use lexgen_runtime::kind::Kind;
use lexgen_runtime::{Lexer, Location, Span};
use rowan::{Checkpoint, GreenNodeBuilder, Language};

use crate::syntax::{Lexeme, Node, Syntax, Token};

pub struct Mistake {
    pub location: Location,
    pub message: String,
}

pub struct Cursor<'t> {
    text: &'t str,
    tokens: Tokens<Token>,
    /// For what the buffer does not hold: payloads, diagnostics and lines.
    lexer: Lexer<'t, Lexeme>,
    /// The index of the first token that is not yet in the tree, and where the one before it ends.
    next: usize,
    end: usize,
    /// The kinds that have been asked for since a token was taken.
    expected: Vec<Token>,
    tree: GreenNodeBuilder<'static>,
    mistakes: Vec<Mistake>,
}

impl<'t> Cursor<'t> {
    /// The tree that `grammar` makes of `text`, and the mistakes that it finds.
    pub fn parse(text: &'t str, grammar: impl FnOnce(&mut Self)) -> (Node, Vec<Mistake>) {
        let (lexer, tree) = (Lexeme::lexer(text), GreenNodeBuilder::new());
        let tokens = Tokens::new(lexer.clone());
        let (expected, mistakes) = (Vec::new(), Vec::new());
        let mut cursor = Self { text, tokens, lexer, next: 0, end: 0, expected, tree, mistakes };
        cursor.tree.start_node(Syntax::kind_to_raw(Syntax::Program));
        grammar(&mut cursor);
        cursor.take_trivia();
        cursor.tree.finish_node();
        (Node::new_root(cursor.tree.finish()), cursor.mistakes)
    }

    /// The next token that the grammar cares about.
    pub fn peek(&self) -> Option<(Result<Token, ()>, Span)> {
        self.tokens.iter().skip(self.next).find(|&(token, _)| !is_trivia(token))
    }

    /// The same token with its payload. It leaves the lexer there.
    fn read(&mut self) -> Option<Result<Lexeme, ()>> {
        let trivia = self.tokens.iter().skip(self.next).take_while(|&(token, _)| is_trivia(token));
        self.tokens.seek(&mut self.lexer, self.next + trivia.count());
        self.lexer.next()
    }

    /// Takes the next token if it is of this kind.
    pub fn eat(&mut self, kind: Token) -> bool {
        self.expected.push(kind);
        let is_next = self.peek().is_some_and(|(token, _)| token == Ok(kind));
        if is_next {
            self.take();
        }
        is_next
    }

    /// Takes the next token, whatever it is.
    pub fn take(&mut self) {
        self.take_trivia();
        if let Some((token, span)) = self.tokens.get(self.next) {
            self.add(token.map_or(Syntax::Unknown, Syntax::Token), span.end);
            self.next += 1;
        }
        self.expected.clear();
    }

    fn take_trivia(&mut self) {
        // A lexer passes over a byte-order mark, so that is the one thing that no token covers.
        if self.end == 0 && self.text.starts_with('\u{FEFF}') {
            self.add(Syntax::Token(Token::Blanks), '\u{FEFF}'.len_utf8());
        }
        while let Some((Ok(token), span)) = self.tokens.get(self.next)
            && is_trivia(Ok(token))
        {
            self.add(Syntax::Token(token), span.end);
            self.next += 1;
        }
    }

    fn add(&mut self, kind: Syntax, end: usize) {
        self.tree.token(Syntax::kind_to_raw(kind), &self.text[self.end..end]);
        self.end = end;
    }

    /// Where a node may prove to start. Blanks and comments before it stay outside.
    pub fn start(&mut self) -> Checkpoint {
        self.take_trivia();
        self.tree.checkpoint()
    }

    /// Makes one node of all that has been taken since `start`.
    pub fn wrap(&mut self, start: Checkpoint, kind: Syntax) {
        self.tree.start_node_at(start, Syntax::kind_to_raw(kind));
        self.tree.finish_node();
    }

    /// Notes a mistake at the next token.
    pub fn complain(&mut self, message: String) {
        let offset = self.peek().map_or(self.text.len(), |(_, span)| span.start);
        self.mistakes.push(Mistake { location: self.lexer.location_at(offset), message });
    }

    /// Says what could have come next, in the kinds' own names. Text that is no token explains itself.
    pub fn expectation(&mut self) -> String {
        let names = Vec::from_iter(self.expected.iter().map(Kind::name));
        let expected = match names.split_last() {
            Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
            _ => names.concat(),
        };
        let found = match self.read() {
            Some(Ok(Lexeme::Number(value))) => format!("the number {value}"),
            Some(Ok(lexeme)) => lexeme.kind().name().into(),
            Some(Err(())) => return self.lexer.diagnose().expect("an error").kind().to_string(),
            None => "the end".into(),
        };
        format!("expected {expected}, but found {found}")
    }
}

fn is_trivia(token: Result<Token, ()>) -> bool {
    matches!(token, Ok(Token::Blanks | Token::Comment))
}
