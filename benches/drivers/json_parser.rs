#[derive(lexgen_runtime::Lexer)]
#[lexer(skip r"[ \t\r\n]+")]
enum Token<'s> {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    #[regex(r#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#, |lex| unquote(lex.slice()))]
    String(&'s str),
}

fn unquote(lexeme: &str) -> &str {
    &lexeme[1..lexeme.len() - 1]
}

enum Value<'s> {
    Null,
    Bool(bool),
    Number(f64),
    String(&'s str),
    Array(Vec<Value<'s>>),
    Object(Vec<(&'s str, Value<'s>)>),
}

struct Parser<L>(L);

impl<'s, L: Iterator<Item = Result<Token<'s>, ()>>> Parser<L> {
    fn token(&mut self) -> Option<Token<'s>> {
        self.0.next()?.ok()
    }

    fn document(&mut self) -> Option<Value<'s>> {
        let first = self.token()?;
        let value = self.value(first)?;
        self.0.next().is_none().then_some(value)
    }

    fn value(&mut self, first: Token<'s>) -> Option<Value<'s>> {
        match first {
            Token::Null => Some(Value::Null),
            Token::Bool(value) => Some(Value::Bool(value)),
            Token::Number(value) => Some(Value::Number(value)),
            Token::String(value) => Some(Value::String(value)),
            Token::OpenBracket => {
                self.list(|token| matches!(token, Token::CloseBracket), Self::value).map(Value::Array)
            }
            Token::OpenBrace => {
                self.list(|token| matches!(token, Token::CloseBrace), Self::member).map(Value::Object)
            }
            _ => None,
        }
    }

    fn member(&mut self, first: Token<'s>) -> Option<(&'s str, Value<'s>)> {
        let (Token::String(key), Token::Colon) = (first, self.token()?) else { return None };
        let first = self.token()?;
        Some((key, self.value(first)?))
    }

    /// Parses items with commas between them, and the token that closes the list.
    fn list<T>(
        &mut self,
        closes: impl Fn(&Token<'s>) -> bool,
        item: impl Fn(&mut Self, Token<'s>) -> Option<T>,
    ) -> Option<Vec<T>> {
        let mut items = Vec::new();
        let mut first = self.token()?;
        if closes(&first) {
            return Some(items);
        }
        loop {
            items.push(item(self, first)?);
            match self.token()? {
                Token::Comma => first = self.token()?,
                last => return closes(&last).then_some(items),
            }
        }
    }
}

fn walk(value: &Value, digest: &mut Digest) {
    match value {
        Value::Null => digest.add(1, 0, 0),
        Value::Bool(value) => digest.add(2, u64::from(*value), 0),
        Value::Number(value) => digest.add(value.to_bits(), 3, 0),
        Value::String(value) => digest.add(4, value.len() as u64, 0),
        Value::Array(items) => {
            digest.add(5, items.len() as u64, 0);
            items.iter().for_each(|item| walk(item, digest));
        }
        Value::Object(members) => {
            for (key, value) in members {
                digest.add(6, members.len() as u64, key.len() as u64);
                walk(value, digest);
            }
        }
    }
}

fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    walk(&Parser(Token::lexer(text)).document().expect("the text is JSON"), &mut digest);
    digest
}
