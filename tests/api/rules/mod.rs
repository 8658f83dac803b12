//! The attributes that declare what would otherwise take a callback.

mod after;
mod defaults;
mod end;
mod fields;
mod invalid;
mod layout;
mod look_behind;
mod mode_text;
mod other;
mod recover;
mod shorthands;
mod shown;
mod until;
mod unused;
