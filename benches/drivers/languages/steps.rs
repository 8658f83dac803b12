/// The steps off the fast path since the last call.
#[unsafe(no_mangle)]
pub extern "C" fn take_steps() -> usize {
    lexgen_runtime::__private::take_steps()
}
