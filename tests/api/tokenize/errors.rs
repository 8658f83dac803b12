//! How lexical errors are shown.

use super::run;

#[test]
fn an_error_is_shown_in_its_line_and_lexing_goes_on() {
    let found = run(&["-"], "a\n\t\"中\" @ b\nc");
    let expected = "\
<stdin>:2:6: error: unexpected character '@'
 2 |     \"中\" @ b
   |          ^ help: delete '@'
";
    assert_eq!((found.status, &*found.errors), (1, expected));
    assert!(found.out.ends_with("3:1\tIdentifier\tc\n"));
}

#[test]
fn an_error_of_many_lines_shows_its_first() {
    let errors = run(&["-"], "a /* b\nc\nd").errors;
    let lines: Vec<_> = errors.lines().collect();
    assert_eq!((lines.len(), lines[1]), (3, " 1 | a /* b"));
    assert!(lines[2].starts_with("   |   ^^^^"), "{errors}");
}

#[test]
fn python_shows_a_line_that_fits_no_block() {
    let found = run(&["--lang", "python", "--count", "-"], "a\n    b\n  c ?\n");
    let expected = "\
<stdin>:3:1: error: the indentation is that of no enclosing block
 3 |   c ?
   | ^^
<stdin>:3:5: error: unexpected character '?'
";
    assert!(found.errors.starts_with(expected), "{}", found.errors);
    assert_eq!((found.status, &*found.out), (1, "8 tokens, 2 errors\n"));
}

#[test]
fn control_characters_in_the_line_are_escaped() {
    let errors = run(&["-"], "\"\x07\" \x1B").errors;
    assert!(errors.contains(" 1 | \"\\u{7}\" \\u{1b}\n   |         ^^^^^^"), "{errors}");
}

#[test]
fn errors_on_a_line_of_a_megabyte_stay_short() {
    let unit = "abcdefghi ".repeat(200) + "@";
    let found = run(&["--count", "-"], unit.repeat(500) + " \"" + &"a".repeat(100_000));
    assert_eq!(found.out, "100000 tokens, 501 errors\n");
    let lines: Vec<_> = found.errors.lines().collect();
    assert!(lines.len() == 3 * 501 && lines.iter().all(|line| line.len() < 200));
    for report in lines[..3 * 500].chunks(3) {
        assert_eq!(report[1].find('@'), report[2].find('^'));
        assert!(report[1].starts_with(" 1 | ...") && report[1].ends_with("..."), "{report:?}");
    }
}

#[test]
fn a_mode_left_open_is_shown_where_it_was_opened() {
    let errors = |text: &str| run(&["--lang", "javascript", "-"], text).errors;
    let message = "<stdin>:2:5: error: unclosed Template at the end of the input\n";
    assert_eq!(errors("a;\né = `b\nc\n"), format!("{message} 2 | é = `b\n   |     ^\n"));
    // A stream has long since dropped this line.
    assert_eq!(errors(&format!("a;\né = `b{}", "\nc".repeat(1000))), message);
}
