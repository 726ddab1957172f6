//! The implementations of `Part`.

use std::borrow::Cow;

use super::captures::Joined;
use super::node::{Operation, OwnGroups, PartNode};
use super::part::node_of;
use super::{Anchor, CaptureList, Class, Composed, Part, Pattern, literal};
use crate::{LinearRegex, Regex};

impl<C: CaptureList> Part for Pattern<C> {
    type Captures = C;

    fn into_pattern(self) -> Self {
        self
    }
}

impl<C: CaptureList, R> Part for Composed<C, R> {
    type Captures = C;

    fn into_pattern(self) -> Pattern<C> {
        self.pattern
    }
}

impl<P: Part + Clone> Part for &P {
    type Captures = P::Captures;

    fn into_pattern(self) -> Pattern<P::Captures> {
        P::into_pattern(self.clone())
    }
}

/// Implements `Part`, with no captures, for each type.
macro_rules! plain_parts {
    ($($kind:ty: |$part:ident| $pattern:expr;)*) => {$(
        impl Part for $kind {
            type Captures = ();

            fn into_pattern(self) -> Pattern {
                let $part = self;
                $pattern
            }
        }
    )*};
}

plain_parts! {
    &str: |text| literal(text);
    String: |text| literal(&text);
    Cow<'_, str>: |text| literal(&text);
    char: |scalar| literal(scalar.encode_utf8(&mut [0; 4]));
    Class: |class| Pattern::new(class.0);
    Anchor: |anchor| Pattern::new(PartNode::Anchor(anchor));
    Regex: |regex| Pattern::new(PartNode::Existing(regex, OwnGroups::Hidden));
    LinearRegex: |regex| Regex::from(regex).into_pattern();
}

/// The captures of these parts, one after another.
macro_rules! joined {
    ($last:ident) => { $last::Captures };
    ($first:ident $($rest:ident)+) => { Joined<$first::Captures, joined!($($rest)+)> };
}

/// Implements `Part` for the tuple of these parts, and for each shorter tuple down to a pair.
macro_rules! sequences {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<$first: Part, $($rest: Part),+> Part for ($first, $($rest),+) {
            type Captures = joined!($first $($rest)+);

            #[expect(non_snake_case, reason = "each part is named after its type")]
            fn into_pattern(self) -> Pattern<Self::Captures> {
                let ($first, $($rest),+) = self;
                Pattern::new(PartNode::new(Operation::Sequence, [node_of($first), $(node_of($rest)),+]))
            }
        }

        sequences!($($rest)+);
    };
}

sequences!(A B C D E F G H I J K L M N O P);
