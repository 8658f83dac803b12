//! An editor's side of the protocol, over the server's standard input and output.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, from_value, json};

pub struct Client {
    server: Child,
    replies: BufReader<ChildStdout>,
    legend: Vec<String>,
}

/// The semantic tokens that a client holds.
pub struct Held {
    pub id: Value,
    pub data: Vec<usize>,
}

impl Client {
    pub fn start() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_language-server"));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(server.stdout.take().unwrap());
        let mut client = Self { server, replies, legend: Vec::new() };
        let reply = client.request("initialize", json!({ "capabilities": {} }));
        let legend = &reply["result"]["capabilities"]["semanticTokensProvider"]["legend"];
        client.legend = from_value(legend["tokenTypes"].clone()).unwrap();
        client.notify("initialized", json!({}));
        client
    }

    pub fn stop(mut self) {
        self.request("shutdown", Value::Null);
        assert!(self.exit());
    }

    /// Tells whether the server has ended with success.
    pub fn exit(mut self) -> bool {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().success()
    }

    /// Sends bytes that no `Value` would give, and gives the reply.
    pub fn exchange(&mut self, json: &[u8]) -> Value {
        let header = format!("Content-Length: {}\r\n\r\n", json.len());
        self.server.stdin.as_mut().unwrap().write_all(&[header.as_bytes(), json].concat()).unwrap();
        self.receive()
    }

    fn send(&mut self, message: impl Into<Message>) {
        message.into().write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn receive(&mut self) -> Value {
        let headers = self.replies.by_ref().lines().map(Result::unwrap);
        let header = headers.take_while(|line| !line.is_empty()).last();
        let len = header.expect("the server has ended").replace("Content-Length: ", "");
        serde_json::from_reader(self.replies.by_ref().take(len.parse().unwrap())).unwrap()
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(Request::new(1.into(), method.into(), params));
        self.receive()
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params));
    }

    /// Sends a notification about a document, and gives the diagnostics that answer it.
    fn tell(&mut self, method: &str, params: Value) -> Vec<Value> {
        self.notify(method, params);
        from_value(self.receive()["params"]["diagnostics"].take()).unwrap()
    }

    pub fn open(&mut self, uri: &str, text: &str) -> Vec<Value> {
        let language = if uri.ends_with(".py") { "python" } else { "sql" };
        let document = json!({ "uri": uri, "languageId": language, "version": 0, "text": text });
        self.tell("textDocument/didOpen", json!({ "textDocument": document }))
    }

    pub fn change(&mut self, uri: &str, changes: &[Value]) -> Vec<Value> {
        let document = json!({ "uri": uri, "version": 1 });
        let params = json!({ "textDocument": document, "contentChanges": changes });
        self.tell("textDocument/didChange", params)
    }

    pub fn close(&mut self, uri: &str) -> Vec<Value> {
        self.tell("textDocument/didClose", json!({ "textDocument": { "uri": uri } }))
    }

    pub fn full(&mut self, uri: &str) -> Held {
        let params = json!({ "textDocument": { "uri": uri } });
        let mut result = self.request("textDocument/semanticTokens/full", params)["result"].take();
        Held { id: result["resultId"].take(), data: from_value(result["data"].take()).unwrap() }
    }

    pub fn delta(&mut self, uri: &str, previous: &Value) -> Value {
        let params = json!({ "textDocument": { "uri": uri }, "previousResultId": previous });
        self.request("textDocument/semanticTokens/full/delta", params)["result"].take()
    }

    /// Asks for a delta and applies it. Gives how many integers it has brought.
    pub fn update(&mut self, uri: &str, held: &mut Held) -> usize {
        let (delta, mut count) = (self.delta(uri, &held.id), 0);
        for edit in delta["edits"].as_array().expect("a delta has edits").iter().rev() {
            let [start, len] = ["start", "deleteCount"].map(|it| edit[it].as_u64().unwrap());
            let data: Vec<usize> = from_value(edit["data"].clone()).unwrap();
            count += data.len();
            held.data.splice(start as usize..(start + len) as usize, data);
        }
        held.id = delta["resultId"].clone();
        count
    }

    /// Each token's type, and the part of `text` that it covers.
    pub fn coloured(&self, text: &str, held: &Held) -> Vec<String> {
        let text = text.replace("\r\n", "\n");
        let lines =
            Vec::from_iter(text.split(['\r', '\n']).map(|it| Vec::from_iter(it.encode_utf16())));
        let (mut line, mut column) = (0, 0);
        let place = |&[down, right, len, kind, _]: &[usize; 5]| {
            (line, column) = (line + down, if down == 0 { column + right } else { right });
            let part = String::from_utf16(&lines[line][column..column + len]).unwrap();
            format!("{} {part}", self.legend[kind])
        };
        held.data.as_chunks().0.iter().map(place).collect()
    }
}

/// A change of the text between two positions, each a line and a column.
pub fn replace(start: [usize; 2], end: [usize; 2], text: &str) -> Value {
    json!({ "range": range(start, end), "text": text })
}

pub fn range(start: [usize; 2], end: [usize; 2]) -> Value {
    let position = |[line, character]: [usize; 2]| json!({ "line": line, "character": character });
    json!({ "start": position(start), "end": position(end) })
}
