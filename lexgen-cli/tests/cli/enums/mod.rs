//! `--enum`.

mod attributes;
mod compiled;
mod examples;
mod listing;
mod random;
mod reading;
mod sizes;
