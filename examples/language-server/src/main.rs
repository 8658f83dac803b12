//! A language server for SQL and Python, with semantic tokens and lexical errors. It speaks on
//! standard input and output, and lexes again only what an edit can have changed.

mod colour;
mod diagnostics;
mod document;
mod highlight;
mod language;
#[path = "../../tokenize/languages/python.rs"]
pub mod python;
mod server;
#[path = "../../tokenize/languages/sql.rs"]
pub mod sql;
mod text;
mod tokens;
mod transport;

use std::error::Error;
use std::io;

use lsp_server::{ErrorCode, Message};
use lsp_types::notification::{Exit, Notification};
use serde_json::json;

use crate::server::{Phase, Server};

fn main() -> Result<(), Box<dyn Error>> {
    let (mut input, mut output, mut server) = (io::stdin().lock(), io::stdout(), Server::default());
    while let Some(json) = transport::receive(&mut input)? {
        let reply = match serde_json::from_slice(&json) {
            Ok(Message::Request(request)) => Some(json!(server.answer(request))),
            Ok(Message::Notification(note)) if note.method == Exit::METHOD => break,
            Ok(Message::Notification(note)) => match server.take_note(note) {
                Ok(reply) => reply.map(|reply| json!(reply)),
                Err(complaint) => {
                    eprintln!("ignoring a notification: {complaint}");
                    None
                }
            },
            Ok(Message::Response(_)) => None,
            Err(why) => {
                let code =
                    if why.is_data() { ErrorCode::InvalidRequest } else { ErrorCode::ParseError };
                let error = json!({ "code": code as i32, "message": why.to_string() });
                Some(json!({ "id": null, "error": error }))
            }
        };
        if let Some(reply) = reply {
            transport::send(&mut output, reply)?;
        }
    }
    match server.phase {
        Phase::ShutDown => Ok(()),
        _ => Err("the client has left without a shutdown".into()),
    }
}
