//! Checks that the character that a name resolves to has that name, under loose matching.

#![no_main]

use ucd_tables::names;

fn significant(name: &str) -> String {
    name.replace(|character: char| character.is_whitespace() || "_-".contains(character), "")
        .to_ascii_uppercase()
}

libfuzzer_sys::fuzz_target!(|name: &str| {
    let named = match names::lookup(name) {
        Ok(named) => named,
        Err(error) => {
            // The search for near names reads them all, so it is tried on a share of the inputs.
            if name.bytes().fold(1, |hash, byte| (hash * 31 + u32::from(byte)) % 2039) == 0 {
                assert!(!error.to_string().contains(char::is_control));
                assert!(error.suggestions().all(|near| names::lookup(&near).is_ok()));
            }
            return;
        }
    };
    let wanted = significant(name);
    let Some(code_point) = named.as_code_point() else {
        let text = named.to_string();
        assert!(names::sequences().any(|(own, name)| own == text && significant(&name) == wanted));
        return;
    };
    if let Some(digits) = wanted.strip_prefix("U+") {
        assert_eq!(u32::from_str_radix(digits, 16), Ok(code_point));
        return;
    }
    let aliases = named.as_char().into_iter().flat_map(names::aliases).map(|alias| alias.name());
    let mut own = aliases.chain(names::name_u32(code_point)).chain(names::label(code_point));
    assert!(own.any(|name| significant(&name) == wanted));
});
