//! One module for each thing that `ucd` does.

pub(crate) mod audit;
pub(crate) mod character;
pub(crate) mod compare;
pub(crate) mod convert;
pub(crate) mod emit;
pub(crate) mod manual;
pub(crate) mod matches;
pub(crate) mod name;
pub(crate) mod props;
pub(crate) mod replace;
pub(crate) mod search;
pub(crate) mod set;
pub(crate) mod split;
pub(crate) mod translate;
pub(crate) mod width;
