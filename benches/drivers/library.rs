/// The entry point of a contestant's shared library.
///
/// # Safety
///
/// `text` must point to `len` bytes of valid UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lex_text(text: *const u8, len: usize) -> Digest {
    // SAFETY: the caller's promise.
    digest(unsafe { std::str::from_utf8_unchecked(std::slice::from_raw_parts(text, len)) })
}
