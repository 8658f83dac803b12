//! Prints the tokens of a reply that arrives five bytes at a time.

use byte_queue::{Queue, Token};

const REPLY: &[u8] = b"+COPS: 0,\"A long network name\"\r\n+CSQ: 21,99\r\nOK\r\n";

fn main() {
    let mut queue = Queue::<16>::default();
    for burst in REPLY.chunks(5) {
        burst.iter().for_each(|&byte| queue.push(byte).expect("every lexeme fits"));
        print!("{:12}", burst.escape_ascii().to_string());
        queue.poll(|token| match token {
            Ok(Token::Report(text) | Token::Text(text)) => print!(" [{}]", text.escape_ascii()),
            other => print!(" {other:?}"),
        });
        println!();
    }
}
