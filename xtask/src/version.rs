//! A version of Unicode.

use std::fmt;
use std::str::FromStr;

use anyhow::{Error, anyhow};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Version {
    pub(crate) major: u8,
    pub(crate) minor: u8,
    pub(crate) update: u8,
}

impl Version {
    /// The first version with the `@missing` lines and segmentation rules that we rely on.
    pub(crate) const OLDEST: Self = Self::new(15, 0);

    pub(crate) const fn new(major: u8, minor: u8) -> Self {
        Self { major, minor, update: 0 }
    }
}

impl FromStr for Version {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let parts: Result<Vec<u8>, _> = text.split('.').map(str::parse).collect();
        match parts.as_deref() {
            Ok(&[major]) => Ok(Self::new(major, 0)),
            Ok(&[major, minor]) => Ok(Self::new(major, minor)),
            Ok(&[major, minor, update]) => Ok(Self { major, minor, update }),
            _ => Err(anyhow!("`{text}` is not a Unicode version; write it like 18.0.0")),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}.{}", self.major, self.minor, self.update)
    }
}
