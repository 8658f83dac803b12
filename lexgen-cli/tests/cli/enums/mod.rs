//! `--enum`.

mod examples;
mod listing;
mod random;
mod reading;
