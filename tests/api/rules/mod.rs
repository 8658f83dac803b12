//! The attributes that declare what would otherwise take a callback.

mod end;
mod fields;
mod other;
mod recover;
mod shorthands;
mod until;
