//! The messages of the protocol, each handed to its document.

use std::collections::HashMap;

use lsp_server::{ErrorCode, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{
    Initialize, Request as _, SemanticTokensFullDeltaRequest, SemanticTokensFullRequest, Shutdown,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    PublishDiagnosticsParams, SemanticTokensDeltaParams, SemanticTokensFullOptions,
    SemanticTokensOptions, SemanticTokensParams, ServerCapabilities, TextDocumentSyncKind, Uri,
};
use serde_json::{Value, from_value, json};

use crate::colour;
use crate::document::Document;

/// Why a message could not be followed.
type Complaint = Box<dyn std::error::Error>;

/// Positions are in UTF-16, which is the default, and the one encoding that every client has.
fn capabilities() -> ServerCapabilities {
    let semantic_tokens = SemanticTokensOptions {
        legend: colour::legend(),
        full: Some(SemanticTokensFullOptions::Delta { delta: Some(true) }),
        ..Default::default()
    };
    ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::INCREMENTAL.into()),
        semantic_tokens_provider: Some(semantic_tokens.into()),
        ..Default::default()
    }
}

/// The server works only between the requests `initialize` and `shutdown`.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Phase {
    #[default]
    Starting,
    Working,
    ShutDown,
}

#[derive(Default)]
pub struct Server {
    pub phase: Phase,
    documents: HashMap<Uri, Document>,
    /// How many results have been sent. No two have the same id, even if a file is opened anew.
    results: u64,
}

impl Server {
    pub fn answer(&mut self, Request { id, method, params }: Request) -> Response {
        self.results += 1;
        let refuse = |code: ErrorCode, why: &str| {
            Response::new_err(id.clone(), code as i32, format!("{method}: {why}"))
        };
        let result = match (self.phase, &*method) {
            (Phase::Starting, Initialize::METHOD) => {
                self.phase = Phase::Working;
                Ok(json!({ "capabilities": capabilities() }))
            }
            (Phase::Starting, _) => return refuse(ErrorCode::ServerNotInitialized, "too early"),
            (Phase::ShutDown, _) => return refuse(ErrorCode::InvalidRequest, "after the shutdown"),
            (_, Initialize::METHOD) => return refuse(ErrorCode::InvalidRequest, "done already"),
            (_, Shutdown::METHOD) => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (_, SemanticTokensFullRequest::METHOD) => self.all_tokens(params),
            (_, SemanticTokensFullDeltaRequest::METHOD) => self.changed_tokens(params),
            _ => return refuse(ErrorCode::MethodNotFound, "no such method"),
        };
        match result {
            Ok(result) => Response::new_ok(id, result),
            Err(why) => refuse(ErrorCode::InvalidParams, &why.to_string()),
        }
    }

    fn all_tokens(&mut self, params: Value) -> Result<Value, Complaint> {
        let (params, id): (SemanticTokensParams, _) = (from_value(params)?, self.result_id());
        Ok(json!(self.document(&params.text_document.uri)?.all_tokens(id)))
    }

    fn changed_tokens(&mut self, params: Value) -> Result<Value, Complaint> {
        let (params, id): (SemanticTokensDeltaParams, _) = (from_value(params)?, self.result_id());
        let document = self.document(&params.text_document.uri)?;
        Ok(json!(document.tokens_since(&params.previous_result_id, id)))
    }

    /// Follows a notification. If that was about a document, the reply lists its errors.
    pub fn take_note(&mut self, note: Notification) -> Result<Option<Notification>, Complaint> {
        let (uri, version) = match &*note.method {
            _ if self.phase != Phase::Working => return Ok(None),
            DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document: it } = from_value(note.params)?;
                self.documents.insert(it.uri.clone(), Document::new(&it.language_id, it.text));
                (it.uri, Some(it.version))
            }
            DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document: it, content_changes } =
                    from_value(note.params)?;
                let document = self.document(&it.uri)?;
                for change in content_changes {
                    document.edit(change.range, &change.text);
                }
                (it.uri, Some(it.version))
            }
            DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document: it } = from_value(note.params)?;
                self.documents.remove(&it.uri);
                (it.uri, None)
            }
            _ => return Ok(None),
        };
        let diagnostics = self.documents.get(&uri).map(Document::diagnostics).unwrap_or_default();
        let params = PublishDiagnosticsParams { uri, diagnostics, version };
        Ok(Some(Notification::new(PublishDiagnostics::METHOD.into(), params)))
    }

    fn document(&mut self, uri: &Uri) -> Result<&mut Document, String> {
        self.documents.get_mut(uri).ok_or_else(|| format!("{} is not open", uri.as_str()))
    }

    fn result_id(&self) -> String {
        self.results.to_string()
    }
}
