//! Replays each `$` line of the manual and the snapshots, and compares what it prints.
//!
//! After a change that is meant, `LEXGEN_BLESS=1` writes the new output into those files.

use std::fs;

use crate::{path, run};

/// Standard output, then standard error, then any exit status but 0.
fn transcript(command: &str) -> String {
    match &shlex::split(command).unwrap()[..] {
        [program, file] if program == "cat" => read(&format!("samples/{file}")),
        [program, arguments @ ..] if program == "lexgen" => {
            let ran = run(arguments, b"");
            let status = (ran.status != 0).then(|| format!("[exit status {}]\n", ran.status));
            ran.out + &ran.err + &status.unwrap_or_default()
        }
        _ => panic!("cannot replay `{command}`"),
    }
}

fn read(file: &str) -> String {
    fs::read_to_string(path(file)).unwrap().replace("\r\n", "\n")
}

/// Of `output`, the sections whose headings `shown` has, with a line `…` for what is left out.
fn abridged(output: &str, shown: &[&str]) -> String {
    let (mut kept, mut is_kept) = (String::new(), false);
    for line in output.lines() {
        if !line.is_empty() && !line.starts_with(' ') {
            is_kept = shown.contains(&line);
        }
        match is_kept {
            true => kept.extend([line, "\n"]),
            false if kept.ends_with("…\n") => {}
            false => kept = (kept.trim_end().to_owned() + "\n…\n").trim_start().into(),
        }
    }
    kept
}

fn check(file: &str) {
    let (old, mut new) = (read(file), String::new());
    let mut lines = old.lines().peekable();
    while let Some(line) = lines.next() {
        new.extend([line, "\n"]);
        let Some(command) = line.strip_prefix("$ ") else { continue };
        let is_output = |line: &&str| !line.starts_with("$ ") && *line != "```";
        let shown = Vec::from_iter(std::iter::from_fn(|| lines.next_if(is_output)));
        let output = transcript(command);
        new += &if shown.contains(&"…") { abridged(&output, &shown) } else { output };
    }
    if std::env::var_os("LEXGEN_BLESS").is_some() {
        return fs::write(path(file), new).unwrap();
    }
    for (number, (new, old)) in (1..).zip(new.lines().zip(old.lines())) {
        assert_eq!(new, old, "line {number} of {file}");
    }
    assert_eq!(new.len(), old.len(), "the end of {file}");
}

#[test]
fn the_manual_shows_what_the_commands_print() {
    check("../../../docs/workbench.md");
    check("../../../docs/courses.md");
}

#[test]
fn the_working_of_exercises_prints_its_snapshots() {
    check("snapshots/working.txt");
}

#[test]
fn explain_prints_its_snapshots() {
    check("snapshots/explain.txt");
}

#[test]
fn trace_draw_equal_and_regex_print_their_snapshots() {
    check("snapshots/automata.txt");
}

#[test]
fn course_notation_and_its_notes_print_their_snapshots() {
    check("snapshots/textbook.txt");
}

#[test]
fn machines_with_outputs_print_their_snapshots() {
    check("snapshots/machines.txt");
}

#[test]
fn scan_prints_its_snapshots() {
    check("snapshots/scan.txt");
}

#[test]
fn enums_print_their_snapshots() {
    check("snapshots/enums.txt");
    check("snapshots/context.txt");
}

#[test]
fn mistakes_and_blow_ups_print_their_snapshots() {
    check("snapshots/errors.txt");
}
