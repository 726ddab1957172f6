//! Calls the PCRE2 that `.ci/install-engines` pins.
//!
//! The library is loaded at run time, so this crate builds without it. The `pcre2` crate would not serve:
//! it bundles an older release, and has no marks and no callouts.

#![expect(unsafe_code, reason = "this module is the binding to a C library")]

use std::ffi::{CStr, c_int, c_void};
use std::ops::Range;
use std::sync::OnceLock;
use std::{ptr, slice};

use anyhow::{Context, Result, ensure};

use crate::programs;

/// The release that the `pcre2` syntax follows.
pub(crate) const VERSION: &str = "10.47";

// The options of `pcre2_compile`, from pcre2.h. `PCRE2_UTF` is always on.
pub(crate) const CASELESS: u32 = 0x8;
pub(crate) const DOTALL: u32 = 0x20;
pub(crate) const DUPNAMES: u32 = 0x40;
pub(crate) const EXTENDED: u32 = 0x80;
pub(crate) const MULTILINE: u32 = 0x400;
pub(crate) const NO_AUTO_CAPTURE: u32 = 0x2000;
pub(crate) const UCP: u32 = 0x2_0000;
pub(crate) const UNGREEDY: u32 = 0x4_0000;
pub(crate) const EXTENDED_MORE: u32 = 0x100_0000;
/// `NO_AUTO_POSSESS`, `NO_DOTSTAR_ANCHOR` and `NO_START_OPTIMIZE`. Verbs and callouts can observe
/// those optimizations, and the `pcre2` syntax is defined without them.
const NO_SHORTCUTS: u32 = 0x4000 | 0x8000 | 0x1_0000;
const UTF: u32 = 0x8_0000;

const NO_UTF_CHECK: u32 = 0x4000_0000;
/// `SUBSTITUTE_GLOBAL` and `SUBSTITUTE_EXTENDED`.
const REPLACE_ALL: u32 = 0x100 | 0x200;
const JIT_COMPLETE: u32 = 1;
const CONFIG_VERSION: u32 = 11;
const ERROR_NO_MATCH: c_int = -1;
const UNSET: usize = usize::MAX;

type Handle = *mut c_void;

/// A callout, which returns 0 to continue and 1 to backtrack.
pub(crate) type CalloutFunction = extern "C" fn(&Callout, Handle) -> c_int;

/// Declares the functions that we call, and looks each up by its name in the 8-bit library.
macro_rules! functions {
    ($($name:ident($($argument:ty),*) $(-> $result:ty)?;)*) => {
        struct Functions {
            $($name: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
        }

        impl Functions {
            fn find(library: &'static libloading::Library) -> Result<Self> {
                Ok(Self {
                    // SAFETY: each signature is that of pcre2.h, and the library is never unloaded.
                    $($name: *unsafe { library.get(concat!(stringify!($name), "_8").as_bytes()) }?,)*
                })
            }
        }
    };
}

functions! {
    pcre2_config(u32, *mut u8) -> c_int;
    pcre2_get_error_message(c_int, *mut u8, usize) -> c_int;
    pcre2_compile(*const u8, usize, u32, *mut c_int, *mut usize, Handle) -> Handle;
    pcre2_jit_compile(Handle, u32) -> c_int;
    pcre2_code_free(Handle);
    pcre2_match_data_create_from_pattern(Handle, Handle) -> Handle;
    pcre2_match_data_free(Handle);
    pcre2_match_context_create(Handle) -> Handle;
    pcre2_match_context_free(Handle);
    pcre2_set_match_limit(Handle, u32) -> c_int;
    pcre2_set_callout(Handle, CalloutFunction, Handle) -> c_int;
    pcre2_match(Handle, *const u8, usize, usize, u32, Handle, Handle) -> c_int;
    pcre2_substitute(Handle, *const u8, usize, usize, u32, Handle, Handle, *const u8, usize, *mut u8, *mut usize) -> c_int;
    pcre2_get_ovector_count(Handle) -> u32;
    pcre2_get_ovector_pointer(Handle) -> *const [usize; 2];
    pcre2_get_mark(Handle) -> *const u8;
}

static FUNCTIONS: OnceLock<Functions> = OnceLock::new();

/// Loads the library. This must succeed before a pattern is compiled.
pub(crate) fn load() -> Result<()> {
    let path = programs::pcre2_library();
    // SAFETY: loading PCRE2 runs no code that has preconditions.
    let library = unsafe { libloading::Library::new(&path) }
        .with_context(|| format!("cannot load {}; .ci/install installs it", path.display()))?;
    let functions = Functions::find(Box::leak(Box::new(library)))?;
    let mut version = [0; 64];
    // SAFETY: the manual promises that 24 bytes are enough.
    unsafe { (functions.pcre2_config)(CONFIG_VERSION, version.as_mut_ptr()) };
    let version = CStr::from_bytes_until_nul(&version)?.to_str()?;
    ensure!(version.starts_with(VERSION), "{} is PCRE2 {version}, not {VERSION}", path.display());
    FUNCTIONS.get_or_init(|| functions);
    Ok(())
}

fn functions() -> &'static Functions {
    FUNCTIONS.get().expect("PCRE2 is loaded before the engine checks start")
}

/// The start of `pcre2_callout_block`.
#[repr(C)]
pub(crate) struct Callout {
    version: u32,
    pub(crate) number: u32,
    capture_top: u32,
    capture_last: u32,
    offset_vector: *const [usize; 2],
    mark: *const u8,
    subject: *const u8,
    subject_length: usize,
    start_match: usize,
    pub(crate) position: usize,
}

impl Callout {
    pub(crate) fn has_group(&self, group: u32) -> bool {
        // SAFETY: the vector has a pair for each group below `capture_top`.
        group < self.capture_top && unsafe { *self.offset_vector.add(group as usize) }[0] != UNSET
    }
}

/// A compiled pattern, with the memory that its searches use.
pub(crate) struct Regex {
    code: Handle,
    data: Handle,
    context: Handle,
}

pub(crate) struct Match {
    /// The byte range of each group, from group 0.
    pub(crate) groups: Vec<Option<Range<usize>>>,
    pub(crate) mark: Option<String>,
}

/// The search ended in an error, such as that of the match limit.
#[derive(Debug)]
pub(crate) struct GaveUp;

/// Returns a pointer that is safe to pass to PCRE2. That of an empty string may dangle, and PCRE2
/// can read the byte there.
fn pointer(text: &str) -> *const u8 {
    if text.is_empty() { c"".as_ptr().cast() } else { text.as_ptr() }
}

impl Regex {
    /// Compiles `pattern`, or returns PCRE2's error message.
    pub(crate) fn new(pattern: &str, options: u32) -> Result<Self, String> {
        let (call, none, mut error) = (functions(), ptr::null_mut(), 0);
        // SAFETY: each pointer comes with its length, and `code` is used only if it is not null.
        unsafe {
            let (start, length) = (pointer(pattern), pattern.len());
            let code = (call.pcre2_compile)(start, length, options | UTF, &mut error, &mut 0, none);
            if code.is_null() {
                let mut message = [0; 256];
                let length = (call.pcre2_get_error_message)(error, message.as_mut_ptr(), 256);
                return Err(String::from_utf8_lossy(&message[..length.max(0) as usize]).into());
            }
            let data = (call.pcre2_match_data_create_from_pattern)(code, none);
            Ok(Self { code, data, context: (call.pcre2_match_context_create)(none) })
        }
    }

    /// Compiles `pattern` without PCRE2's optimizations, as the `pcre2` syntax is defined.
    pub(crate) fn as_oracle(pattern: &str, options: u32) -> Result<Self, String> {
        let options = options | NO_SHORTCUTS;
        let regex = Self::new(pattern, options)?;
        if !pattern.contains("){0}") {
            return Ok(regex);
        }
        // One optimization cannot be turned off, and takes `(a|^){0}c` to be anchored. A group in
        // front defeats it.
        let mut body = pattern;
        while let Some((option, rest)) = body.strip_prefix("(*").and_then(|it| it.split_once(')'))
            && Self::new(&format!("(?:)(*{option})"), 0).is_err()
            && Self::new(&format!("(*{option})"), 0).is_ok()
        {
            body = rest;
        }
        Self::new(&format!("{}(?:){body}", &pattern[..pattern.len() - body.len()]), options)
    }

    /// Compiles the pattern to machine code, if PCRE2 can.
    pub(crate) fn with_jit(self) -> Self {
        // SAFETY: the code is alive.
        unsafe { (functions().pcre2_jit_compile)(self.code, JIT_COMPLETE) };
        self
    }

    pub(crate) fn with_match_limit(self, limit: u32) -> Self {
        // SAFETY: the context is alive.
        unsafe { (functions().pcre2_set_match_limit)(self.context, limit) };
        self
    }

    pub(crate) fn with_callout(self, callout: CalloutFunction) -> Self {
        // SAFETY: the context is alive.
        unsafe { (functions().pcre2_set_callout)(self.context, callout, ptr::null_mut()) };
        self
    }

    /// Replaces every match in `text`. Returns `None` on an error, or if the result is over 4 KiB.
    pub(crate) fn replace_all(&mut self, text: &str, replacement: &str) -> Option<String> {
        let mut out = [0; 4096];
        let (mut length, Self { code, data, context }) = (out.len(), &*self);
        // SAFETY: each pointer comes with its length.
        let status = unsafe {
            (functions().pcre2_substitute)(
                *code,
                pointer(text),
                text.len(),
                0,
                REPLACE_ALL,
                *data,
                *context,
                pointer(replacement),
                replacement.len(),
                out.as_mut_ptr(),
                &mut length,
            )
        };
        (status >= 0).then(|| String::from_utf8_lossy(&out[..length]).into())
    }

    /// The first match in `text` that starts at or after the byte `start`.
    pub(crate) fn find_at(&mut self, text: &str, start: usize) -> Result<Option<Match>, GaveUp> {
        assert!(text.is_char_boundary(start));
        let (call, Self { code, data, context }) = (functions(), &*self);
        // SAFETY: the text is UTF-8, and `start` is between two scalars. A match fills all the pairs of
        // the vector, and a mark has its length in the byte before it.
        unsafe {
            let (subject, length) = (pointer(text), text.len());
            match (call.pcre2_match)(*code, subject, length, start, NO_UTF_CHECK, *data, *context) {
                ERROR_NO_MATCH => Ok(None),
                ..=0 => Err(GaveUp),
                _ => {
                    let count = (call.pcre2_get_ovector_count)(*data) as usize;
                    let pairs =
                        slice::from_raw_parts((call.pcre2_get_ovector_pointer)(*data), count);
                    let groups =
                        pairs.iter().map(|&[start, end]| (start != UNSET).then_some(start..end));
                    let mark = Some((call.pcre2_get_mark)(*data)).filter(|mark| !mark.is_null());
                    let mark = mark.map(|mark| slice::from_raw_parts(mark, (*mark.sub(1)).into()));
                    let mark = mark.map(|mark| String::from_utf8_lossy(mark).into());
                    Ok(Some(Match { groups: groups.collect(), mark }))
                }
            }
        }
    }
}

impl Drop for Regex {
    fn drop(&mut self) {
        let call = functions();
        // SAFETY: all three were allocated in `new`, and are not used again.
        unsafe {
            (call.pcre2_match_context_free)(self.context);
            (call.pcre2_match_data_free)(self.data);
            (call.pcre2_code_free)(self.code);
        }
    }
}
