//! A language server for SQL, with semantic tokens and lexical errors. It speaks on standard input
//! and output, and lexes again only what an edit can have changed.

mod diagnostics;
mod document;
mod highlight;
mod server;
#[path = "../../tokenize/languages/sql.rs"]
pub mod sql;
mod text;

use std::error::Error;

use lsp_server::{Connection, Message};
use lsp_types::notification::{Exit, Notification};

use crate::server::Server;

fn main() -> Result<(), Box<dyn Error>> {
    let (connection, threads) = Connection::stdio();
    connection.initialize(serde_json::to_value(server::capabilities())?)?;
    serve(connection)?;
    Ok(threads.join()?)
}

fn serve(connection: Connection) -> Result<(), Box<dyn Error>> {
    let mut server = Server::default();
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => return Ok(()),
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(note) if note.method == Exit::METHOD => break,
            Message::Notification(note) => match server.take_note(note) {
                Ok(Some(reply)) => connection.sender.send(reply.into())?,
                Ok(None) => {}
                Err(complaint) => eprintln!("ignoring a notification: {complaint}"),
            },
            Message::Response(_) => {}
        }
    }
    Err("the client has left without a shutdown".into())
}
