//! Prints the frames of a sample capture.

use protocol::Frame;

const CAPTURE: &[u8] = b"\xCA\xFE\x01\0\0\x02\x00\xD7\x03\xE5\x8E\x26\xFF\x01\x04\x02hi";

fn main() {
    for (frame, span) in Frame::lexer(CAPTURE).spanned() {
        println!("{:<18} {frame:?}", format!("{:02X?}", &CAPTURE[span]));
    }
}
