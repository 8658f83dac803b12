//! Where the text comes from.

use std::fs::{File, Metadata};
use std::io::{self, Read};
use std::path::PathBuf;

pub(crate) enum Input {
    Sample,
    Standard,
    File(PathBuf),
}

impl Input {
    /// What messages call it.
    pub(crate) fn name(&self) -> String {
        match self {
            Self::Sample => "<sample>".into(),
            Self::Standard => "<stdin>".into(),
            Self::File(path) => path.display().to_string(),
        }
    }

    /// The length of a regular file. A pipe or a device has none.
    pub(crate) fn file_len(&self) -> Option<u64> {
        let Self::File(path) = self else { return None };
        path.metadata().ok().filter(Metadata::is_file).map(|it| it.len())
    }

    pub(crate) fn open(&self) -> io::Result<Box<dyn Read>> {
        Ok(match self {
            Self::Sample => Box::new(&include_bytes!("sample.c")[..]),
            Self::Standard => Box::new(io::stdin().lock()),
            Self::File(path) if path.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Self::File(path) => Box::new(File::open(path)?),
        })
    }
}
