//! Speed and size beside the peer crates. docs/performance.md gives the method.

pub mod corpus;
pub mod recipe;
pub mod report;
pub mod scanning;
pub mod task;
pub mod variants;

#[cfg(feature = "tables")]
pub mod lookups;
#[cfg(feature = "tables")]
pub mod segmenting;

#[cfg(feature = "all")]
pub mod builds;
#[cfg(feature = "all")]
pub mod chart;
#[cfg(feature = "all")]
pub mod cost;
#[cfg(feature = "all")]
pub mod growth;
#[cfg(feature = "all")]
pub mod layout;
#[cfg(feature = "all")]
pub mod layouts;
#[cfg(feature = "all")]
pub mod matcher;
#[cfg(feature = "all")]
pub mod names;
#[cfg(feature = "all")]
pub mod programs;
#[cfg(feature = "all")]
pub mod resolving;
#[cfg(feature = "all")]
pub mod transforming;
#[cfg(feature = "all")]
pub mod wasm;
