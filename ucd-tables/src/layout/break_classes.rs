//! The character classes that the boundary rules of UAX #29 and UAX #14 distinguish.
//!
//! Each class stands for a combination of property values, so a rule needs only one lookup per
//! character. The generator reads the combinations from the strings below.

macro_rules! classes {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $values:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $name { $($variant,)* }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant,)*];
            /// For each class, its combinations of property values, separated by `|`.
            pub(crate) const VALUES: &[&str] = &[$($values,)*];
        }
    };
}

classes! {
    /// A class of the grapheme cluster rules: a value of Grapheme_Cluster_Break, followed by those
    /// of Indic_Conjunct_Break and Extended_Pictographic where they are not the default.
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
    /// A class of the word rules: a value of Word_Break, followed by `Yes` if
    /// Extended_Pictographic.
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
    /// A class of the sentence rules: a value of Sentence_Break.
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

classes! {
    /// A class of the line breaking rules: a value of Line_Break as LB1 resolves it, followed by
    /// any other trait that a rule tests.
    LineClass {
        Letter = "Alphabetic|Ambiguous|Surrogate|Unknown|Complex_Context",
        HebrewLetter = "Hebrew_Letter",
        DottedCircle = "Alphabetic Dotted_Circle",
        FutureEmoji = "Unknown Future_Emoji",
        Mark = "Combining_Mark|Complex_Context Mark",
        Joiner = "ZWJ",
        CarriageReturn = "Carriage_Return",
        LineFeed = "Line_Feed",
        Newline = "Mandatory_Break|Next_Line",
        Space = "Space",
        ZeroWidthSpace = "ZWSpace",
        WordJoiner = "Word_Joiner",
        Glue = "Glue",
        Open = "Open_Punctuation",
        EastAsianOpen = "Open_Punctuation East_Asian",
        Close = "Close_Punctuation",
        Parenthesis = "Close_Parenthesis",
        Quote = "Quotation",
        InitialQuote = "Quotation Initial",
        FinalQuote = "Quotation Final",
        Exclamation = "Exclamation",
        Nonstarter = "Nonstarter|Conditional_Japanese_Starter",
        Inseparable = "Inseparable",
        Contingent = "Contingent_Break",
        Hyphen = "Hyphen",
        UnambiguousHyphen = "Unambiguous_Hyphen|Break_After Hyphen",
        BreakAfter = "Break_After",
        EastAsianBreakAfter = "Break_After East_Asian",
        BreakBefore = "Break_Before",
        BreakBoth = "Break_Both",
        Numeric = "Numeric",
        Infix = "Infix_Numeric",
        Slash = "Break_Symbols",
        Prefix = "Prefix_Numeric",
        Postfix = "Postfix_Numeric",
        Ideograph = "Ideographic",
        EmojiBase = "E_Base|Ideographic Future_Emoji",
        EmojiModifier = "E_Modifier",
        RegionalIndicator = "Regional_Indicator",
        Leading = "JL",
        Vowel = "JV",
        Trailing = "JT",
        OpenSyllable = "H2",
        ClosedSyllable = "H3",
        Aksara = "Aksara",
        AksaraPrebase = "Aksara_Prebase",
        AksaraStart = "Aksara_Start",
        Virama = "Virama",
        FinalVirama = "Virama_Final",
    }
}

impl LineClass {
    /// The bit that the table adds to the class of a fullwidth, wide or halfwidth character.
    pub(crate) const EAST_ASIAN: u32 = 0x40;
}
