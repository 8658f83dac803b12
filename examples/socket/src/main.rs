//! Lexes a tokio socket through a `Feed`: a server on loopback that adds up each line of numbers.

use std::io;
use std::net::{Ipv4Addr, SocketAddr};

use lexgen_runtime::Lexer;
use lexgen_runtime::stream::Feed;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};

#[derive(Lexer)]
#[lexer(skip "[ \r]+")]
enum Token {
    #[regex("-?[0-9]+", |lex| lex.slice().parse().ok())]
    Number(i32),
    #[token("\n")]
    LineEnd,
}

/// Answers each line as soon as it ends, however its bytes were cut on the way.
async fn serve(mut socket: TcpStream) -> io::Result<()> {
    // A peer may send anything, so a lexeme gets far less room than the usual 16 MiB.
    let mut feed = Feed::<Token>::new().with_limit(64);
    let (mut bytes, mut sum) = ([0; 4096], Ok(0_i64));
    loop {
        let count = socket.read(&mut bytes).await?;
        match count {
            0 => feed.finish(),
            _ => feed.push(&bytes[..count]),
        }
        while let Some(item) = feed.next() {
            match item? {
                Ok(Token::Number(n)) => sum = sum.map(|sum| sum.saturating_add(n.into())),
                Ok(Token::LineEnd) => {
                    let answer = match std::mem::replace(&mut sum, Ok(0)) {
                        Ok(sum) => format!("{sum}\n"),
                        Err(error) => format!("{error}\n"),
                    };
                    socket.write_all(answer.as_bytes()).await?;
                }
                Err(()) => sum = sum.and(feed.diagnose().map_or(Ok(0), Err)),
            }
        }
        if count == 0 {
            return Ok(());
        }
    }
}

/// Starts a server for one connection, on a free port.
async fn listen() -> io::Result<SocketAddr> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
    let address = listener.local_addr()?;
    tokio::spawn(async move { serve(listener.accept().await?.0).await });
    Ok(address)
}

/// Sends each line a byte at a time, and waits for its answer before it sends the next.
async fn ask(lines: &[&str]) -> io::Result<Vec<String>> {
    let mut socket = BufReader::new(TcpStream::connect(listen().await?).await?);
    socket.get_ref().set_nodelay(true)?;
    let mut answers = Vec::new();
    for line in lines {
        for byte in line.bytes().chain(*b"\n") {
            socket.write_u8(byte).await?;
            tokio::task::yield_now().await;
        }
        let mut answer = String::new();
        socket.read_line(&mut answer).await?;
        answers.push(answer.trim_end().to_owned());
    }
    Ok(answers)
}

const LINES: [&str; 3] = ["100 20 3", "1 × 2", "-5 5"];

#[tokio::main(flavor = "current_thread")]
async fn main() -> io::Result<()> {
    for (line, answer) in LINES.iter().zip(ask(&LINES).await?) {
        println!("{line:10} -> {answer}");
    }
    Ok(())
}

#[tokio::test]
async fn each_line_is_answered_before_the_next_is_sent() {
    let answers = ask(&LINES).await.unwrap();
    assert_eq!(answers, ["123", "2:3: unexpected character '×' (U+00D7)", "0"]);
}
