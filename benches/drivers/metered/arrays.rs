struct Arrays {
    kinds: Vec<Result<Kind, ()>>,
    starts: Vec<u32>,
    ends: Vec<u32>,
}

static ARRAYS: Mutex<Arrays> =
    Mutex::new(Arrays { kinds: Vec::new(), starts: Vec::new(), ends: Vec::new() });

#[inline(never)]
fn refill(arrays: &mut Arrays, text: &str) {
    arrays.kinds.clear();
    arrays.starts.clear();
    arrays.ends.clear();
    let mut lexer = Token::lexer(text.as_ref());
    while let Some(token) = lexer.next() {
        let span = lexer.span();
        arrays.kinds.push(token.map(Kind::from));
        arrays.starts.push(span.start as u32);
        arrays.ends.push(span.end as u32);
    }
}

fn digest(text: &str) -> Digest {
    let mut arrays = ARRAYS.lock().unwrap();
    measure(|| refill(&mut arrays, text));
    let spans =
        arrays.starts.iter().zip(&arrays.ends).map(|(&start, &end)| start as usize..end as usize);
    digest_of(arrays.kinds.iter().copied().zip(spans))
}
