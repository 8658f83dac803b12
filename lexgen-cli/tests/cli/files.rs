//! Texts and tables, as people save them.

use crate::{Ran, run};

const SCAN: [&str; 8] = ["scan", "-r", "Word=[a-zé𝄞]+", "-r", "Note=#.*", "-s", r"[ \n]+", "-"];
const TEXT: &str = "é𝄞 a # b\n\n  c";
const TABLE: &str = "# é\nstate é\n-> p q\n* q -\n";

fn saved_in_every_way(text: &str) -> [Vec<u8>; 6] {
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    [
        text.into(),
        format!("{text}\n").into(),
        text.replace('\n', "\r").into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.into(),
    ]
}

fn clean(out: &str) -> Ran {
    Ran { out: out.into(), err: String::new(), status: 0 }
}

#[test]
fn marks_and_line_ends_change_no_token_or_position() {
    let tokens = "1:1\tWord\t\"é𝄞\"\n1:4\tWord\t\"a\"\n1:6\tNote\t\"# b\"\n3:3\tWord\t\"c\"\n";
    for bytes in saved_in_every_way(TEXT) {
        assert_eq!(run(&SCAN, &bytes), clean(tokens), "{bytes:?}");
    }
}

#[test]
fn marks_and_line_ends_change_no_table() {
    for bytes in saved_in_every_way(TABLE) {
        assert_eq!(run(&["regex", "@-"], &bytes), clean("é\n"), "{bytes:?}");
    }
}

#[test]
fn rules_can_see_carriage_returns() {
    let ran = run(&["scan", "--keep-cr", "-r", r"Any=[\s\S]", "-"], b"\r\na");
    assert_eq!(ran, clean("1:1\tAny\t\"\\r\"\n2:1\tAny\t\"\\n\"\n2:1\tAny\t\"a\"\n"));
}

#[test]
fn a_wrong_encoding_is_named_as_the_cause() {
    for (bytes, message) in [
        (
            &b"a\r\ncaf\xE9 b"[..],
            "line 2, column 4: the byte 0xE9 is not UTF-8; the file may be in",
        ),
        (b"\xEF\xBB\xBFa\xC3", "line 1, column 2: the byte 0xC3 is not UTF-8"),
        (b"\xFF\xFEa\0\0\xD8b\0", "line 1, column 2: this is not UTF-16"),
        (b"a\0b\0c\0", "UTF-16 without a byte-order mark"),
        (b"\xFF\xFE\0\0a\0\0\0", "UTF-32"),
    ] {
        let Ran { out, err, status } = run(&SCAN, bytes);
        assert!(err.contains(message) && err.contains("encoding"), "{err}");
        assert_eq!((&*out, status), ("", 2));
    }
}

#[test]
fn a_missing_file_or_a_directory_gets_one_line() {
    for arguments in [
        &["scan", "-r", "A=a", "missing"][..],
        &["scan", "-r", "A=a", "."],
        &["explain", "@missing"],
        &["explain", "@."],
    ] {
        let Ran { err, status, .. } = run(arguments, b"");
        assert!(err.starts_with("error: missing: ") || err.starts_with("error: .: "), "{err}");
        assert_eq!((err.lines().count(), status), (1, 2));
    }
}
