//! Unpacks gzip. Some servers send it unasked, and a copy of such a site then holds it too.

use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

use super::MAX_FILE_BYTES;

/// No UTF-8 text starts like this, so the bytes can be believed over any header or file name.
const MAGIC: &[u8] = b"\x1F\x8B";

/// `bytes` themselves, unless they are gzip. It stops one byte past [`MAX_FILE_BYTES`].
pub(super) fn unpacked(bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    if !bytes.starts_with(MAGIC) {
        return Ok(bytes);
    }
    let mut text = Vec::new();
    MultiGzDecoder::new(&*bytes).take(MAX_FILE_BYTES + 1).read_to_end(&mut text)?;
    Ok(text)
}
