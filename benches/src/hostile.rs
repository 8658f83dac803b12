//! Texts of about so many bytes that make the search for a closer hard. Each is one token of the
//! grammar `until`.

/// Comments nested as deeply as the length allows.
pub fn deep_nesting(bytes: usize) -> String {
    "/* ".repeat(bytes / 6) + &" */".repeat(bytes / 6)
}

/// A raw string whose delimiter is a tenth of it, and whose body is closers that lack one `#`.
pub fn long_delimiter(bytes: usize) -> String {
    let almost = "#".repeat(bytes / 10);
    format!("r#{almost}\"{}\"#{almost}", format!("\"{almost}").repeat(8))
}

/// A tag that is a tenth of the text, and matches everywhere up to its last letter.
pub fn periodic_tag(bytes: usize) -> String {
    let almost = "A".repeat(bytes / 10);
    format!("@{almost}B:{}B", almost.repeat(9))
}
