//! The version of the data.

use core::fmt;

/// The version of Unicode from which every table was generated.
///
/// ```
/// assert!(ucd_tables::UNICODE_VERSION.major >= 15);
/// ```
pub const UNICODE_VERSION: Version = {
    let (major, minor, update) = ucd_generated::UNICODE_VERSION;
    Version { major, minor, update }
};

/// A version of the Unicode Standard.
///
/// ```
/// let version = ucd_tables::Version { major: 15, minor: 1, update: 0 };
/// assert_eq!(version.to_string(), "15.1.0");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    /// The major version: 15 in 15.1.0.
    pub major: u8,
    /// The minor version: 1 in 15.1.0.
    pub minor: u8,
    /// The update version: 0 in 15.1.0.
    pub update: u8,
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}.{}", self.major, self.minor, self.update)
    }
}
