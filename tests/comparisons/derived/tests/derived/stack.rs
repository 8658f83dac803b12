//! The stack stays flat, also in a debug build, where no tail call is removed.

use crate::subject;

/// Checks that `text` is one item that starts at `start`, on a stack too small for a frame each.
fn assert_one_item(name: &'static str, text: String, start: usize, is_token: bool) {
    let check = move || {
        for (build_name, build) in subject(name).builds() {
            let items = build.lex(0, text.as_bytes());
            let items: Vec<_> =
                items.into_iter().map(|item| (item.variant.is_some(), item.span)).collect();
            assert_eq!(items, [(is_token, start..text.len())], "{name}, {build_name}");
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(check).unwrap().join().unwrap();
}

#[test]
fn a_token_of_ten_megabytes_fits_a_small_stack() {
    assert_one_item("json", format!("\"{}\"", r"fourteen é  \n\u00e9".repeat(500_000)), 0, true);
}

#[test]
fn an_error_of_a_megabyte_fits_a_small_stack() {
    assert_one_item("json", format!("\"{}", r"\n".repeat(500_000)), 0, false);
}

#[test]
fn a_million_skips_in_a_row_fit_a_small_stack() {
    // One of ASCII, one beyond it, one with a callback, and one that its callback decides on.
    for skipped in [" é", ",;"] {
        assert_one_item("skips", skipped.repeat(500_000) + ".", skipped.len() * 500_000, true);
    }
}
