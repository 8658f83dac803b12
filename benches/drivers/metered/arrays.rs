#[derive(Default)]
struct Arrays {
    kinds: Vec<Result<Token, ()>>,
    starts: Vec<u32>,
    ends: Vec<u32>,
}

#[inline(never)]
fn refill(arrays: &mut Arrays, text: &str) {
    arrays.kinds.clear();
    arrays.starts.clear();
    arrays.ends.clear();
    let mut lexer = Token::lexer(text);
    while let Some(token) = lexer.next() {
        let span = lexer.span();
        arrays.kinds.push(token);
        arrays.starts.push(span.start as u32);
        arrays.ends.push(span.end as u32);
    }
}

fn digest(text: &str) -> Digest {
    let mut arrays = Arrays::default();
    refill(&mut arrays, text);
    measure(|| refill(&mut arrays, text));
    let spans =
        arrays.starts.iter().zip(&arrays.ends).map(|(&start, &end)| start as usize..end as usize);
    digest_of(arrays.kinds.iter().copied().zip(spans))
}
