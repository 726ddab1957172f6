//! The kinds of character that the rules of UAX #29 tell apart.
//!
//! Each kind stands for one combination of property values, so that a rule needs one lookup.

macro_rules! classes {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $values:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $name { $($variant,)* }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant,)*];
            /// For each class, the combinations of values that it stands for, with `|` between.
            pub(crate) const VALUES: &[&str] = &[$($values,)*];
        }
    };
}

classes! {
    /// Grapheme_Cluster_Break, then any Indic_Conjunct_Break, then any Extended_Pictographic.
    GraphemeClass {
        Other = "Other",
        CarriageReturn = "CR",
        LineFeed = "LF",
        Control = "Control",
        Extend = "Extend",
        ConjunctExtend = "Extend Extend",
        ExtendingLinker = "Extend Linker",
        StandingLinker = "Other Linker",
        Consonant = "Other Consonant",
        Joiner = "ZWJ Extend|ZWJ",
        RegionalIndicator = "Regional_Indicator",
        Prepend = "Prepend",
        SpacingMark = "SpacingMark",
        Leading = "L",
        Vowel = "V",
        Trailing = "T",
        OpenSyllable = "LV",
        ClosedSyllable = "LVT",
        Pictograph = "Other Yes",
    }
}

classes! {
    /// Word_Break, then any Extended_Pictographic.
    WordClass {
        Other = "Other",
        CarriageReturn = "CR",
        LineFeed = "LF",
        Newline = "Newline",
        Extend = "Extend|Format",
        Joiner = "ZWJ",
        RegionalIndicator = "Regional_Indicator",
        Katakana = "Katakana",
        HebrewLetter = "Hebrew_Letter",
        Letter = "ALetter",
        SingleQuote = "Single_Quote",
        DoubleQuote = "Double_Quote",
        MidNumberOrLetter = "MidNumLet",
        MidLetter = "MidLetter",
        MidNumber = "MidNum",
        Numeric = "Numeric",
        Connector = "ExtendNumLet",
        Space = "WSegSpace",
        Pictograph = "Other Yes",
        PictographicLetter = "ALetter Yes",
    }
}

classes! {
    /// Sentence_Break.
    SentenceClass {
        Other = "Other",
        CarriageReturn = "CR",
        LineFeed = "LF",
        Separator = "Sep",
        Extend = "Extend|Format",
        Space = "Sp",
        Lower = "Lower",
        Upper = "Upper",
        OtherLetter = "OLetter",
        Numeric = "Numeric",
        FullStop = "ATerm",
        Terminal = "STerm",
        Continue = "SContinue",
        Close = "Close",
    }
}
