/// Pieces of text, each for a new lexer, and what was last made of them.
pub struct Job {
    pieces: Vec<&'static str>,
    total: Digest,
}

/// Memory for the host to write a text into. It is never freed.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(len: usize) -> *mut u8 {
    vec![0; len].leak().as_mut_ptr()
}

/// Takes a text in which a NUL follows each piece.
///
/// # Safety
///
/// `text` must come from `reserve(len)`, and must not be written again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn prepare(text: *const u8, len: usize) -> Box<Job> {
    // SAFETY: the caller's promise.
    let text = str::from_utf8(unsafe { std::slice::from_raw_parts(text, len) }).unwrap();
    Box::new(Job { pieces: text.split_terminator('\0').collect(), total: Digest::default() })
}

/// Lexes each piece.
#[unsafe(no_mangle)]
pub extern "C" fn run(job: &mut Job) -> &Digest {
    job.total = Digest::default();
    for piece in &job.pieces {
        let digest = lex_text(piece);
        job.total.add(digest.sum, 0, 0);
        job.total.errors += digest.errors;
    }
    &job.total
}

/// A call for each piece, as in a shared library.
#[inline(never)]
fn lex_text(text: &str) -> Digest {
    digest(text)
}
