//! The loose-matching keys of UAX #44: LM3 for aliases and LM2 for character names.

/// The capacity of a key in bytes. The generator fails on a name that is too long for it.
pub(crate) const KEY_CAPACITY: usize = 96;

/// A name in lowercase ASCII, without the characters that loose matching ignores.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key {
    /// Zero past `len`.
    bytes: [u8; KEY_CAPACITY],
    len: u8,
    /// The hash of an alias key, computed in the same pass as its bytes. Zero in a name key.
    digest: u64,
}

/// Marks a byte that a key leaves out.
const IGNORED: u8 = 0;
/// Marks a byte that needs context: a hyphen in a name, NUL, or part of a non-ASCII character.
const SPECIAL: u8 = 0xFF;

/// Builds the table of what each byte becomes in a key. `hyphen` is the entry for `-`.
const fn folding(hyphen: u8) -> [u8; 256] {
    let mut table = [SPECIAL; 256];
    let mut byte = 1u8;
    while byte < 0x80 {
        table[byte as usize] = match byte {
            b' ' | b'\t'..=b'\r' | b'_' => IGNORED,
            b'-' => hyphen,
            _ => byte.to_ascii_lowercase(),
        };
        byte += 1;
    }
    table
}

impl Key {
    pub(crate) const EMPTY: Self = Self { bytes: [0; KEY_CAPACITY], len: 0, digest: 0 };

    /// Returns the UAX44-LM3 key of `text`, with any leading `is` still in place, or `None` if no
    /// alias can match `text`.
    pub(crate) fn of_alias(text: &str) -> Option<Self> {
        { Self::EMPTY }.read_alias(text).copied()
    }

    /// Returns the UAX44-LM2 key of `text`, or `None` if no character name can match it.
    pub(crate) fn of_name(text: &str) -> Option<Self> {
        { Self::EMPTY }.read_name(text).copied()
    }

    /// Writes the key of `of_alias` into this empty key. It works in place because moving a key
    /// that was just written byte by byte stalls the processor.
    #[inline]
    pub(crate) fn read_alias(&mut self, text: &str) -> Option<&Self> {
        static FOLDING: [u8; 256] = folding(IGNORED);
        self.digest = self.fold(text, &FOLDING, |_, _| false)?;
        Some(self)
    }

    /// Writes the key of `of_name` into this empty key.
    #[inline]
    pub(crate) fn read_name(&mut self, text: &str) -> Option<&Self> {
        static FOLDING: [u8; 256] = folding(SPECIAL);
        let bytes = text.as_bytes();
        let is_word = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
        let mut last_dropped = 0;
        self.fold(text, &FOLDING, |at, key_len| {
            let is_medial = is_word(at.wrapping_sub(1)) && is_word(at + 1);
            if is_medial {
                last_dropped = key_len;
            }
            !is_medial
        })?;
        // U+1180 HANGUL JUNGSEONG O-E differs from U+116C by a medial hyphen alone.
        const OE: &[u8] = b"hanguljungseongoe";
        if last_dropped == OE.len() - 1 && self.as_bytes() == OE {
            self.bytes[last_dropped..][..2].copy_from_slice(b"-e");
            self.len += 1;
        }
        Some(self)
    }

    /// Copies `text` into the key through the table `folding`, and returns the digest.
    ///
    /// `keeps_hyphen` is given a hyphen's offset in the text and in the key.
    #[inline(always)]
    fn fold(
        &mut self,
        text: &str,
        folding: &[u8; 256],
        mut keeps_hyphen: impl FnMut(usize, usize) -> bool,
    ) -> Option<u64> {
        let (mut len, mut digest) = (0, 0);
        for (at, &byte) in text.as_bytes().iter().enumerate() {
            let mut folded = folding[usize::from(byte)];
            if folded == SPECIAL {
                folded = match byte {
                    b'-' if keeps_hyphen(at, len) => b'-',
                    b'-' => IGNORED,
                    _ if is_blank_at(text, at) => IGNORED,
                    _ => return None,
                };
            }
            // Storing without a test keeps the spaces between words from costing a branch.
            *self.bytes.get_mut(len)? = folded;
            len += usize::from(folded != IGNORED);
            digest =
                core::hint::select_unpredictable(folded == IGNORED, digest, mix(digest, folded));
        }
        self.len = len as u8;
        Some(digest)
    }

    #[inline]
    pub(crate) fn as_bytes(&self) -> &[u8] {
        &self.bytes[..usize::from(self.len)]
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        core::str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    /// The key in groups of eight bytes, the last one filled with zeros.
    #[inline]
    pub(crate) fn words(&self) -> impl Iterator<Item = u64> {
        let chunks = self.bytes.as_chunks().0;
        chunks.iter().take(usize::from(self.len).div_ceil(8)).map(|word| u64::from_le_bytes(*word))
    }

    /// Returns the value that phf hashes instead of the alias. It has six bytes, because SipHash
    /// takes an extra round for eight.
    #[inline(always)]
    pub(crate) fn digest(&self) -> (u32, u16) {
        (self.digest as u32 ^ (self.digest >> 48) as u32, (self.digest >> 32) as u16)
    }

    /// Calls `find` on the key and, if that fails, on the key without a leading `is`.
    #[inline]
    pub(crate) fn find<T>(&self, mut find: impl FnMut(&Self) -> Option<T>) -> Option<T> {
        find(self).or_else(|| find(&self.without_prefix(b"is")?))
    }

    pub(crate) fn without_prefix(&self, prefix: &[u8]) -> Option<Self> {
        let rest = self.as_bytes().strip_prefix(prefix)?;
        let digest = rest.iter().copied().fold(0, mix);
        let mut key = Self { len: rest.len() as u8, digest, ..Self::EMPTY };
        key.bytes[..rest.len()].copy_from_slice(rest);
        Some(key)
    }
}

#[inline(always)]
const fn mix(digest: u64, byte: u8) -> u64 {
    digest.rotate_left(7).wrapping_add(byte as u64)
}

/// Returns whether the byte at `at` is part of a whitespace character. Every earlier character was
/// accepted, so a continuation byte must belong to whitespace.
#[cold]
fn is_blank_at(text: &str, at: usize) -> bool {
    text.get(at..).is_none_or(|rest| rest.starts_with(char::is_whitespace))
}
