const PLACES: usize = 500;
const BYTES_APART: usize = 101;

/// Types a letter and deletes it again, at places about the middle. The median's cost is left.
fn digest(text: &str) -> Digest {
    let mut live = lexgen_runtime::buffer::LiveTokens::new(Token::lexer(text));
    let first = (text.len() / 2).saturating_sub(PLACES / 2 * BYTES_APART);
    let (mut edited, mut letter) = (format!("x{text}"), 0);
    let mut costs = Vec::new();
    for place in 0..PLACES {
        let at = text.floor_char_boundary(first + place * BYTES_APART);
        // Moving the letter leaves the rest of the text where it is, and so the caches too.
        edited.replace_range(letter..=at, &format!("{}x", &text[letter..at]));
        letter = at;
        measure(|| live.relex(Token::lexer(&edited), at..at, 1));
        costs.push(last_cost());
        if place == PLACES - 1 {
            assert_eq!(digest_of(live.iter()), digest_of(Token::lexer(&edited).spanned()));
        }
        measure(|| live.relex(Token::lexer(text), at..at + 1, 0));
        costs.push(last_cost());
    }
    costs.sort_by_key(|cost| cost.nanoseconds);
    *LAST_COST.lock().unwrap() = costs[costs.len() / 2];
    digest_of(live.iter())
}
