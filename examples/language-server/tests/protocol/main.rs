//! The server, as an editor meets it.

mod client;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::client::{Client, range, replace};

const FILE: &str = "file:///a.sql";
const PYTHON: &str = "file:///a.py";

#[test]
fn tokens_are_cut_at_every_kind_of_line_end_and_measured_in_utf16() {
    let mut client = Client::start();
    for end in ["\n", "\r\n", "\r"] {
        let text = "\u{FEFF}select '🦀\n\n é', :p /* a\n b */ 1 #-- c\n".replace('\n', end);
        client.open(FILE, &text);
        let held = client.full(FILE);
        assert_eq!(
            client.coloured(&text, &held).join("|"),
            "keyword select|string '🦀|string  é'|operator ,|parameter :p|comment /* a|\
             comment b */|number 1|invalid #|comment -- c"
        );
    }
    client.stop();
}

#[test]
fn an_error_is_reported_until_it_is_mended_or_its_file_is_closed() {
    let mut client = Client::start();
    let errors = client.open(FILE, "a\r\n'🦀' # 'b");
    let places = Vec::from_iter(errors.iter().map(|error| error["range"].clone()));
    assert_eq!(places, [range([1, 5], [1, 6]), range([1, 7], [1, 9])]);
    assert!(errors[0]["message"].as_str().unwrap().starts_with("unexpected character '#'"));
    assert!(errors[1]["message"].as_str().unwrap().starts_with("unfinished String"));
    assert_eq!(client.change(FILE, &[replace([1, 9], [1, 9], "'")]).len(), 1);
    assert_eq!(client.close(FILE).len(), 0);
    assert_eq!(client.open(FILE, "a \u{FEFF} b").len(), 1);
    assert_eq!(client.open(FILE, &"# ".repeat(500)).len(), 100);
    client.stop();
}

#[test]
fn a_keystroke_in_a_long_file_gives_a_short_delta() {
    let mut client = Client::start();
    client.open(FILE, &"select a, 'b' from c; -- d\n".repeat(2000));
    let mut held = client.full(FILE);
    assert_eq!(client.update(FILE, &mut held), 0);
    client.change(FILE, &[replace([1000, 8], [1000, 8], "x")]);
    assert_eq!(client.update(FILE, &mut held), 2 * 5);
    assert_eq!(held.data, client.full(FILE).data);
    client.stop();
}

#[test]
fn a_delta_from_a_result_that_is_not_the_last_is_a_full_result() {
    let mut client = Client::start();
    client.open(FILE, "a");
    let old = client.full(FILE);
    client.open(FILE, "1 2");
    let new = client.full(FILE);
    assert_eq!(client.delta(FILE, &old.id)["data"], json!(new.data));
    client.stop();
}

#[test]
fn positions_that_the_text_lacks_mean_the_nearest_that_it_has() {
    let mut client = Client::start();
    client.open(FILE, "a\r\n🦀b");
    let changes = [
        replace([0, 9], [0, 9], "1"),
        replace([7, 0], [7, 0], "2"),
        replace([1, 1], [1, 1], "c"),
        replace([0, 1], [0, 0], "d"),
    ];
    client.change(FILE, &changes);
    let held = client.full(FILE);
    assert_eq!(client.coloured("d1\r\nc🦀b2", &held), ["variable d1", "variable c🦀b2"]);
    client.stop();
}

#[test]
fn a_bad_message_gets_an_error_and_the_server_goes_on() {
    let mut client = Client::start();
    client.notify("textDocument/didChange", json!({}));
    let mut code = |method, params| client.request(method, params)["error"]["code"].take();
    assert_eq!(code("textDocument/hover", json!({})), -32601);
    for params in [json!({}), json!({ "textDocument": { "uri": FILE } })] {
        assert_eq!(code("textDocument/semanticTokens/full", params), -32602);
    }
    client.stop();
}

#[test]
fn python_has_colours_and_errors_of_layout() {
    let (mut client, text) = (Client::start(), "if a: # b\n    'c'\n  d(1,\n");
    let errors = client.open(PYTHON, text);
    let places = Vec::from_iter(errors.iter().map(|error| error["range"].clone()));
    assert_eq!(places, [range([2, 2], [2, 2]), range([2, 3], [2, 4])]);
    assert!(errors[0]["message"].as_str().unwrap().contains("indentation"));
    assert!(errors[1]["message"].as_str().unwrap().starts_with("unclosed"));
    let held = client.full(PYTHON);
    assert_eq!(
        client.coloured(text, &held).join("|"),
        "keyword if|variable a|operator :|comment # b|string 'c'|variable d|operator (|number 1|operator ,"
    );
    let mends = [replace([2, 6], [2, 6], ")"), replace([2, 0], [2, 0], "  ")];
    assert_eq!(client.change(PYTHON, &mends).len(), 0);
    client.stop();
}

#[test]
fn after_random_edits_of_sql_the_deltas_add_up_to_a_full_result() {
    edit_at_random(FILE, "select|a|é|🦀|1|.|e|'b'|'|\"|/*|*/|--|-|;|#|:| | | |\n|\n|\r\n|\r\n|\r");
}

#[test]
fn after_random_edits_of_python_the_deltas_add_up_to_a_full_result() {
    edit_at_random(PYTHON, "if|a|é|🦀|1|'b'|'|'''|(|)|)|#|:|\\| | |\n|\n |\n  |\n    |\r\n|\r");
}

#[test]
fn after_a_shutdown_requests_are_refused_and_notifications_dropped() {
    let mut client = Client::start();
    client.open(FILE, "select 1");
    assert_eq!(client.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    let params = json!({ "textDocument": { "uri": FILE } });
    client.notify("textDocument/didClose", params.clone());
    for method in ["textDocument/semanticTokens/full", "shutdown", "initialize", "unknown"] {
        assert_eq!(client.request(method, params.clone())["error"]["code"], -32600);
    }
    assert!(client.exit());
    assert!(!Client::start().exit());
}

#[test]
fn a_lone_surrogate_takes_one_unit() {
    let mut client = Client::start();
    let halves: [(&[u8], usize); 6] = [
        (br"\ud83e", 1),
        (br"\uDD80", 1),
        (b"\xED\xA0\xBE", 1),
        (br"\udd80\ud83e", 2),
        (br"\ud83e\ud83e\udd80", 3),
        (br"\\ud83e", 6),
    ];
    for (half, units) in halves {
        let document = json!({ "uri": FILE, "languageId": "sql", "version": 0, "text": "'@' 1" });
        let params = json!({ "textDocument": document });
        let json = json!({ "method": "textDocument/didOpen", "params": params }).to_string();
        let (before, after) = json.split_once('@').unwrap();
        client.exchange(&[before.as_bytes(), half, after.as_bytes()].concat());
        let data = client.full(FILE).data;
        assert_eq!((data[2], data[6]), (units + 2, units + 3), "{}", half.escape_ascii());
    }
    client.stop();
}

#[test]
fn what_is_no_message_gets_an_error_and_the_server_goes_on() {
    let mut client = Client::start();
    for (json, code) in [(&b"{"[..], -32700), (b"\"\xFF\"", -32700), (b"[]", -32600)] {
        assert_eq!(client.exchange(json)["error"]["code"], code);
    }
    client.stop();
}

/// Edits texts that are made of `parts`, which have a bar between each two.
fn edit_at_random(file: &str, parts: &str) {
    let (mut client, copy) = (Client::start(), &file.replace("/a.", "/b."));
    let parts = &Vec::from_iter(parts.split('|'));
    for seed in 0..20 {
        let rng = &mut Rng::with_seed(seed);
        let mut text = random_text(rng, parts, 60 * seed as usize);
        client.open(file, &text);
        let mut held = client.full(file);
        for step in 0..40 {
            let changes =
                Vec::from_iter((0..rng.u8(1..4)).map(|_| random_edit(rng, parts, &mut text)));
            let errors = client.change(file, &changes);
            if rng.bool() {
                client.update(file, &mut held);
                assert_eq!(errors, client.open(copy, &text), "seed {seed}, step {step}");
                assert_eq!(held.data, client.full(copy).data, "seed {seed}, step {step}");
                // That covers all of the text but its blanks, once and in order.
                let coloured = client.coloured(&text, &held);
                let parts =
                    String::from_iter(coloured.iter().map(|it| it.split_once(' ').unwrap().1));
                assert_eq!(parts.replace(' ', ""), text.replace([' ', '\r', '\n'], ""));
            }
        }
    }
    client.stop();
}

fn random_text(rng: &mut Rng, parts: &[&str], len: usize) -> String {
    (0..len).map(|_| parts[rng.usize(..parts.len())]).collect()
}

/// Changes `text`, and gives the change as a client would send it.
fn random_edit(rng: &mut Rng, parts: &[&str], text: &mut String) -> Value {
    if rng.u8(..50) == 0 {
        *text = random_text(rng, parts, 200);
        return json!({ "text": text });
    }
    // No position lies between CR and LF.
    let is_position = |&at: &usize| {
        text.is_char_boundary(at) && !(text[..at].ends_with('\r') && text[at..].starts_with('\n'))
    };
    let offsets = Vec::from_iter((0..=text.len()).filter(is_position));
    let (first, len) = (rng.usize(..offsets.len()), rng.usize(..4));
    let span = offsets[first]..offsets[(first + rng.usize(..5)).min(offsets.len() - 1)];
    let position = |offset: usize| {
        let before = text[..offset].replace("\r\n", "\n");
        let lines = Vec::from_iter(before.split(['\r', '\n']));
        [lines.len() - 1, lines[lines.len() - 1].encode_utf16().count()]
    };
    let new = random_text(rng, parts, len);
    let change = replace(position(span.start), position(span.end), &new);
    text.replace_range(span, &new);
    change
}
