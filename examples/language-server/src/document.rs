//! An open file: its text, its tokens, and how much of them the client already has.

use lsp_types::{
    Diagnostic, Range, SemanticTokens, SemanticTokensDelta, SemanticTokensEdit,
    SemanticTokensFullDeltaResult,
};

use crate::highlight;
use crate::text::Text;
use crate::tokens::{self, Tokens};

/// A delta counts in integers, and a semantic token is five of them.
const INTEGERS: u32 = 5;

pub struct Document {
    text: Text,
    tokens: Box<dyn Tokens>,
    sent: Option<Sent>,
}

/// The last result that the client got.
struct Sent {
    id: String,
    /// How many semantic tokens each [stretch](highlight) had.
    sizes: Vec<u32>,
    /// How many stretches at the front and at the back no edit has touched since, if there was one.
    intact: Option<(usize, usize)>,
}

impl Document {
    pub fn new(language: &str, text: String) -> Self {
        Self { tokens: tokens::lex(language, &text), text: Text::new(text), sent: None }
    }

    /// Puts `new` in place of `range`, or of everything.
    pub fn edit(&mut self, range: Option<Range>, new: &str) {
        let replaced = self.text.replace(range, new);
        let change = self.tokens.follow(&self.text, replaced, new.len());
        if let Some(Sent { intact, .. }) = &mut self.sent {
            // The token after the change is the same, but the text before it is not.
            let (front, back) =
                (change.first, self.tokens.count() - change.first - change.inserted);
            *intact = Some(intact.map_or((front, back), |it| (it.0.min(front), it.1.min(back))));
        }
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.tokens.diagnostics(&self.text)
    }

    /// All semantic tokens, as the result `id`.
    pub fn all_tokens(&mut self, id: String) -> SemanticTokens {
        let (data, sizes) = highlight::encode(&self.text, &*self.tokens, 0..self.stretches());
        self.sent = Some(Sent { id: id.clone(), sizes, intact: None });
        SemanticTokens { result_id: Some(id), data }
    }

    /// What has changed since the result `previous`, or everything if that was not the last.
    pub fn tokens_since(&mut self, previous: &str, id: String) -> SemanticTokensFullDeltaResult {
        let stretches = self.stretches();
        let Some(sent) = self.sent.as_mut().filter(|sent| sent.id == previous) else {
            return self.all_tokens(id).into();
        };
        let edit = sent.intact.take().map(|(front, back)| {
            let changed = highlight::widen(&self.text, &*self.tokens, front..stretches - back);
            let (front, back) = (changed.start, stretches - changed.end);
            let (data, sizes) = highlight::encode(&self.text, &*self.tokens, changed);
            let kept: u32 = sent.sizes[..front].iter().sum();
            let gone: u32 = sent.sizes.splice(front..sent.sizes.len() - back, sizes).sum();
            let (start, delete_count) = (INTEGERS * kept, INTEGERS * gone);
            SemanticTokensEdit { start, delete_count, data: Some(data) }
        });
        sent.id.clone_from(&id);
        SemanticTokensDelta { result_id: Some(id), edits: Vec::from_iter(edit) }.into()
    }

    fn stretches(&self) -> usize {
        self.tokens.count() + 1
    }
}
