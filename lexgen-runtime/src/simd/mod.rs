//! Many bytes at a time: the runs and the keywords of the fast path.

mod block;
mod keywords;
mod long_run;
mod run;
#[cfg(test)]
mod tests;
mod vector;
mod widest;
mod window;

pub use self::block::Block;
pub use self::keywords::Keywords;
pub use self::long_run::long_run;
pub(crate) use self::run::{leap, run};
pub use self::run::{look_up, token_run};
pub use self::vector::Vector;
pub(crate) use self::widest::widest;
pub(crate) use self::window::WIDTH;
