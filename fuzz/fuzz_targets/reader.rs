//! The generator reads any bytes as any UCD file without a panic. The first byte picks the file.

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Some((&file, bytes)) = input.split_first()
        && let Err(error) = xtask::read_untrusted(file.into(), bytes)
    {
        assert!(!format!("{error:#}").is_empty());
    }
});
