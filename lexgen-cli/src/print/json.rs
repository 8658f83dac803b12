//! JSON that is safe to print.

use serde_json::Value;

/// `value` on one line. Beyond what JSON asks for, whatever does not print is an escape, such as
/// the characters that end a line or change the direction of text.
pub(crate) fn json_line(value: &Value) -> String {
    let mut line = String::new();
    for c in value.to_string().chars() {
        match c {
            ' '..='~' => line.push(c),
            _ if c.escape_debug().len() == 1 => line.push(c),
            _ => {
                line.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")))
            }
        }
    }
    line
}
