//! A bit-packed array of integers of one width. Every table is built from such columns.
//!
//! The bytes of a column are its width, its length as four little-endian bytes, the values packed
//! from the lowest bit up, and padding that lets any value be fetched with one wide load.

const HEADER: usize = 5;
const PADDING: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Column<'a> {
    bytes: &'a [u8],
    len: u32,
    width: u8,
}

impl<'a> Column<'a> {
    /// The widest value that four bytes hold at any bit offset.
    pub(crate) const MAX_WIDTH: u8 = 25;

    /// Returns the size in bytes of a column of `len` values of `width` bits.
    pub(crate) const fn size(len: usize, width: u8) -> usize {
        HEADER + (len * width as usize).div_ceil(8) + PADDING
    }

    /// Returns how many bits the largest of `values` needs.
    pub(crate) fn width_of(values: &[u32]) -> u8 {
        (u32::BITS - values.iter().fold(0, |all, value| all | value).leading_zeros()) as u8
    }

    /// Writes `values` at the least width that holds them.
    pub(crate) fn write_narrow(values: &[u32], output: &mut impl Extend<u8>) {
        Self::write(values, Self::width_of(values), output);
    }

    pub(crate) fn write(values: &[u32], width: u8, output: &mut impl Extend<u8>) {
        assert!(Self::width_of(values) <= width && width <= Self::MAX_WIDTH, "column overflow");
        output.extend([width]);
        output.extend((values.len() as u32).to_le_bytes());
        let (mut pending, mut pending_bits) = (0u64, 0);
        for &value in values {
            pending |= u64::from(value) << pending_bits;
            pending_bits += width;
            while pending_bits >= 8 {
                output.extend([pending as u8]);
                pending >>= 8;
                pending_bits -= 8;
            }
        }
        output.extend((pending_bits > 0).then_some(pending as u8));
        output.extend([0; PADDING]);
    }

    /// Reads the column at the start of `bytes`, and returns it with the remaining bytes.
    #[inline(always)]
    pub(crate) const fn read(bytes: &'a [u8]) -> (Self, &'a [u8]) {
        let (header, body) = bytes.split_at(HEADER);
        let width = header[0];
        let len = u32::from_le_bytes([header[1], header[2], header[3], header[4]]);
        let (bytes, rest) = body.split_at(Self::size(len as usize, width) - HEADER);
        (Self { bytes, len, width }, rest)
    }

    #[inline(always)]
    pub(crate) const fn len(self) -> u32 {
        self.len
    }

    #[inline(always)]
    pub(crate) const fn width(self) -> u8 {
        self.width
    }

    /// The packed values and their padding.
    #[inline(always)]
    pub(crate) const fn bytes(self) -> &'a [u8] {
        self.bytes
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn get(self, index: u32) -> u32 {
        assert!(index < self.len);
        // SAFETY: just checked.
        unsafe { self.get_unchecked(index as usize) }
    }

    /// # Safety
    /// `index` must be below the length.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const unsafe fn get_unchecked(self, index: usize) -> u32 {
        debug_assert!(index < self.len as usize);
        let (start, width) = (self.bytes.as_ptr(), self.width as usize);
        // SAFETY: `read` took the bytes of all `len` values and at least four more.
        unsafe {
            match width {
                // Spelt out so that these compile to a plain indexed load.
                8 => start.add(index).read() as u32,
                16 => u16::from_le_bytes(start.cast::<[u8; 2]>().add(index).read()) as u32,
                _ => {
                    let word =
                        u32::from_le_bytes(start.add(index * width / 8).cast::<[u8; 4]>().read());
                    (word >> (index * width % 8)) & ((1 << width) - 1)
                }
            }
        }
    }

    /// Returns the 64 bits that start at the offset `byte`.
    ///
    /// # Safety
    /// `byte` must lie within the packed values, not in the padding.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const unsafe fn word_unchecked(self, byte: usize) -> u64 {
        debug_assert!(byte + PADDING < self.bytes.len());
        // SAFETY: `read` took the bytes of all the values and eight more.
        u64::from_le_bytes(unsafe { self.bytes.as_ptr().add(byte).cast::<[u8; 8]>().read() })
    }

    /// Returns the first index in `low..high` whose value exceeds `value`. That range must be
    /// sorted.
    #[inline]
    pub(crate) const fn first_above(self, value: u32, mut low: u32, mut high: u32) -> u32 {
        while low < high {
            let middle = (low + high) / 2;
            if self.get(middle) <= value {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }
}
