//! Files as people save them.

use super::{assert_refused, run, run_on_file};

const CLEAN: &str = "@ int é;\n#define A \\\n 1\nchar *s = \"🦀\" `;\n\"a\\\nb\" x\n";

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
#[ignore = "slow"]
fn marks_encodings_and_line_endings_change_nothing_in_the_output() {
    let clean = CLEAN.repeat(200);
    let expected = run(&["-"], &clean);
    assert_eq!((expected.status, expected.errors.matches("error:").count()), (1, 400));
    for text in [clean.replace('\n', "\r\n"), clean.replace('\n', "\r"), clean.trim_end().into()] {
        let marked = format!("\u{FEFF}{text}");
        let [little, big] = [u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(&marked, order));
        for bytes in [text.into_bytes(), marked.into_bytes(), little, big] {
            assert_eq!(run(&["-"], bytes), expected);
        }
    }
}

#[test]
fn every_kind_of_line_ending_ends_a_comment() {
    let languages =
        [("c", "//"), ("javascript", "//"), ("python", "#"), ("rust", "//"), ("sql", "--")];
    for (language, opener) in languages {
        let [lf, crlf, cr] = ["\n", "\r\n", "\r"]
            .map(|end| run(&["--lang", language, "-"], format!("{opener} a{end}b{end}")));
        assert!(lf.out.starts_with("2:1\t") && lf == crlf && lf == cr, "{language}: {cr:?}");
    }
}

#[test]
fn a_legacy_code_page_is_named_as_the_cause_with_the_position() {
    let found = run_on_file("legacy.c", b"int a;\n/* caf\xE9 */");
    assert_refused(&found, "legacy.c:2:7: the encoding is not UTF-8");
    assert_eq!(found.out.lines().count(), 3);
}

#[test]
fn broken_utf16_is_refused_with_the_position() {
    let start = utf16("\u{FEFF}a\n b", u16::to_le_bytes);
    for broken in [&b"\x00\xD8c\x00"[..], b"\x00\xD8", b"c"] {
        assert_refused(&run(&["-"], [&start, broken].concat()), "2:3: the encoding is UTF-16");
    }
}

#[test]
fn other_wide_encodings_are_refused_by_name() {
    assert_refused(
        &run(&["-"], utf16("int", u16::to_le_bytes)),
        "UTF-16 without a byte-order mark",
    );
    assert_refused(&run(&["-"], b"\xFF\xFE\0\0a\0\0\0"), "UTF-32");
}

#[test]
fn a_missing_file_or_a_directory_gets_one_plain_line() {
    assert_refused(&run(&["missing\n.c"], ""), "cannot read missing\\n.c: ");
    assert_refused(&run(&["."], ""), "cannot read .: is a directory");
}
