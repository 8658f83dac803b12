//! `--count` on a file, which is lexed whole on every core, against the same bytes in a pipe.

use std::fs;
use std::path::Path;

use super::{Run, run};

/// Checks that a file and a pipe give the same, and gives that.
#[track_caller]
fn count(language: &str, name: &str, bytes: &[u8]) -> Run {
    fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), bytes).unwrap();
    let file = run(&["--count", "--lang", language, name], "");
    let file = Run { errors: file.errors.replace(name, "<stdin>"), ..file };
    assert_eq!(file, run(&["--count", "--lang", language, "-"], bytes), "{language}");
    file
}

#[test]
fn a_long_file_has_the_count_and_the_errors_of_a_pipe() {
    for (language, unit, mistake) in [
        ("c", "#define A \\\n 1\nint é = 'a'; /* b\n\"c */\n", "@\n"),
        ("go", "f(`a\n`) /* b\n*/\nc++\n", "09 @\n"),
        ("javascript", "f(`a\n${b / 2}`, /c/g);\n", "@ (\n"),
        ("json", "{\"a\": [1.5, true, \"é\"]},", " True "),
        ("pascal", "a := 'b'; { c\n' }\n", "?\n"),
        ("php", "a <?php f(\"$b\", <<<C\n$d\nC); ?>\n", "<?php } ?>"),
        ("python", "if a:\n    b('''\n  c''',\n d)\n", "  e $\n"),
        ("rust", "let a = r##\"\n\"#b\"##; /* /* c\n*/ */\n", "`\n"),
        ("sql", "select 'a\n--b', 1; -- c\n", "#\n"),
    ] {
        let half = unit.repeat(100_000 / unit.len());
        let clean = count(language, "long", half.repeat(2).trim_end().as_bytes());
        assert!(clean.status == 0 && !clean.out.starts_with("0 "), "{language}: {clean:?}");
        let faulty = count(language, "long", [&half, mistake, &half].concat().as_bytes());
        assert!(faulty.status == 1 && faulty.errors.contains("error:"), "{language}: {faulty:?}");
    }
}

#[test]
fn a_file_is_decoded_and_refused_as_a_pipe_is() {
    let text = "\u{FEFF}a @\r\n\"🦀\" b";
    let utf16 = Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes));
    for (bytes, status) in [
        (&b""[..], 0),
        (text.as_bytes(), 1),
        (&utf16, 1),
        (&utf16[..utf16.len() - 1], 2),
        (b"a @\n/* caf\xE9 */", 2),
        (b"\xFF\xFE\0\0a\0\0\0", 2),
    ] {
        assert_eq!(count("c", "encoded", bytes).status, status, "{bytes:?}");
    }
}

#[test]
#[ignore = "slow"]
fn a_lexeme_that_is_too_long_for_a_stream_is_so_in_a_file() {
    let found = count("json", "endless", format!("1 \"{}\"", "a".repeat(17 << 20)).as_bytes());
    assert!(found.status == 2 && found.errors.contains("longer than the limit"), "{found:?}");
}
