//! What a parser does with a buffer, whatever its grammar: look, take, and say what it has missed.

use lexgen_runtime::Span;
use lexgen_runtime::buffer::Tokens;
use lexgen_runtime::kind::Kind;
use rowan::{Checkpoint, GreenNodeBuilder, Language};

use crate::syntax::{Node, Syntax, Token};

pub struct Mistake {
    pub span: Span,
    pub message: String,
}

pub struct Cursor<'t> {
    text: &'t str,
    tokens: Tokens<Token>,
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
        let (tokens, tree) = (Tokens::new(Token::lexer(text)), GreenNodeBuilder::new());
        let (expected, mistakes) = (Vec::new(), Vec::new());
        let mut cursor = Self { text, tokens, next: 0, end: 0, expected, tree, mistakes };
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
        let span = self.peek().map_or(self.text.len()..self.text.len(), |(_, span)| span);
        self.mistakes.push(Mistake { span, message });
    }

    /// Says what could have come next, in the kinds' own names.
    pub fn expectation(&self) -> String {
        let names = Vec::from_iter(self.expected.iter().map(Kind::name));
        let expected = match names.split_last() {
            Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
            _ => names.concat(),
        };
        let found = match self.peek() {
            Some((Ok(token), _)) => token.name().into(),
            Some((Err(()), span)) => format!("{:?}", &self.text[span]),
            None => "the end".into(),
        };
        format!("expected {expected}, but found {found}")
    }
}

fn is_trivia(token: Result<Token, ()>) -> bool {
    matches!(token, Ok(Token::Blanks | Token::Comment))
}
