//! The ucd command.
