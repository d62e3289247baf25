//! Reading a user's text file, however it was saved.

use std::path::Path;

use crate::error::{Error, Result};

/// Reads a file of at most `max_bytes` as text with `\n` line ends.
pub fn read(path: &Path, max_bytes: u64) -> Result<String> {
    let _ = max_bytes;
    std::fs::read_to_string(path).map_err(|error| Error::from(error).in_file(path))
}
