//! Checks that a property query gives a self-consistent class, or an error that points into the
//! query.

#![no_main]

use ucd_tables::{Class, Property};

libfuzzer_sys::fuzz_target!(|query: &str| {
    if let Ok(property) = Property::from_name(query) {
        assert_eq!(Property::from_name(property.long_name()), Ok(property));
    }
    match Class::resolve(query) {
        Ok(class) => {
            assert_eq!(Class::resolve(&class.to_string()), Ok(class));
            for range in class.ranges().take(4) {
                assert!(class.contains_u32(*range.start()) && class.contains_u32(*range.end()));
                assert!(!class.contains_u32(range.end() + 1));
            }
        }
        Err(error) => {
            assert!(query.get(error.span()).is_some());
            // The message searches for near names, so it is tried on a share of the inputs.
            if query.bytes().map(usize::from).sum::<usize>() % 32 == 0 {
                assert!(!error.to_string().contains(char::is_control));
            }
        }
    }
});
