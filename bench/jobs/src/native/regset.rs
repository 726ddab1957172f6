//! Calls Oniguruma's `OnigRegSet`, which the onig crate does not wrap.

use std::ptr;

use anyhow::{Result, ensure};
use onig_sys as onig;

pub struct RegSet(*mut onig::OnigRegSet);

impl RegSet {
    /// Compiles `patterns` as a highlighter does.
    pub fn new(patterns: &[String]) -> Result<Self> {
        let mut regexes = Vec::new();
        for pattern in patterns {
            let (mut regex, bytes) = (ptr::null_mut(), pattern.as_bytes().as_ptr_range());
            // SAFETY: the two pointers bound the pattern, and Oniguruma only reads its statics.
            let status = unsafe {
                let (encoding, syntax) =
                    (&raw mut onig::OnigEncodingUTF8, &raw mut onig::OnigSyntaxOniguruma);
                onig::onig_initialize(&mut { encoding }, 1);
                onig::onig_new(
                    &mut regex,
                    bytes.start,
                    bytes.end,
                    onig::ONIG_OPTION_CAPTURE_GROUP,
                    encoding,
                    syntax,
                    ptr::null_mut(),
                )
            };
            ensure!(status == 0, "Oniguruma refuses {pattern}");
            regexes.push(regex);
        }
        let mut set = ptr::null_mut();
        // SAFETY: the count is that of the array. The set takes the regexes over.
        let status = unsafe {
            onig::onig_regset_new(&mut set, regexes.len().try_into()?, regexes.as_mut_ptr())
        };
        ensure!(status == 0, "Oniguruma cannot make the set");
        Ok(Self(set))
    }

    /// Returns the index of the first pattern to match from `start`, and the starts and the ends of its
    /// groups, which are negative for one that is unset.
    pub fn find_at(&mut self, line: &str, start: usize) -> Option<(usize, &[i32], &[i32])> {
        let (text, from) = (line.as_bytes().as_ptr_range(), line[start..].as_ptr());
        let lead = onig::OnigRegSetLead_ONIG_REGSET_POSITION_LEAD;
        // SAFETY: all the pointers lie in `line`. The region lives in the set, until the next search.
        unsafe {
            let index = onig::onig_regset_search(
                self.0, text.start, text.end, from, text.end, lead, 0, &mut 0,
            );
            assert!(index >= onig::ONIG_MISMATCH, "Oniguruma gave up");
            let found = usize::try_from(index).ok()?;
            let region = &*onig::onig_regset_get_region(self.0, index);
            let slice = |first| std::slice::from_raw_parts(first, region.num_regs as usize);
            Some((found, slice(region.beg), slice(region.end)))
        }
    }
}

impl Drop for RegSet {
    fn drop(&mut self) {
        // SAFETY: the set was made in `new`, and is not used again.
        unsafe { onig::onig_regset_free(self.0) }
    }
}
