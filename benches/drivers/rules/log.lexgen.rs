#[derive(lexgen_runtime::Lexer)]
enum Token<'s> {
    #[regex(
        r#"(?<host>[0-9.]+) - (?<user>[^ \n]+) \[(?<time>[^\]\n]+)\] "(?<method>[A-Z]+) (?<path>[^ \n]+) HTTP/1\.[01]" (?<status>[0-9]{3}) (?<bytes>[0-9]+)\n"#
    )]
    Line {
        host: &'s str,
        user: &'s str,
        time: &'s str,
        method: &'s str,
        path: &'s str,
        status: u16,
        bytes: u64,
    },
}

fn fields<'s>(token: Token<'s>) -> Fields<'s> {
    let Token::Line { host, user, time, method, path, status, bytes } = token;
    ([host, user, time, method, path], status, bytes)
}
