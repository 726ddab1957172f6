//! Decompresses gzip. Some servers send it unasked, so a copy of such a site contains it too.

use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

use super::MAX_FILE_BYTES;

/// The gzip signature. No UTF-8 text starts with it, so it is more reliable than a header or a file
/// name.
const MAGIC: &[u8] = b"\x1F\x8B";

/// Decompresses `bytes` if they are gzip, and otherwise returns them. It stops one byte past
/// [`MAX_FILE_BYTES`].
pub(super) fn unpacked(bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    if !bytes.starts_with(MAGIC) {
        return Ok(bytes);
    }
    let mut text = Vec::new();
    MultiGzDecoder::new(&*bytes).take(MAX_FILE_BYTES + 1).read_to_end(&mut text)?;
    Ok(text)
}
