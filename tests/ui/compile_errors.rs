//! Each file in `cases/` must fail to compile with just the messages in the file beside it.
//!
//! After changing a message, run with `TRYBUILD=overwrite` and read the difference.

#[test]
fn each_mistake_gives_one_clear_message() {
    trybuild::TestCases::new().compile_fail("cases/*.rs");
}
