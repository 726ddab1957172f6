//! Every item of `ucd-tables` 0.1.0, as a caller can use it.

mod ascii_only {
    use crate::*;
    implements!(t::AsciiOnly: Clone + Copy + Default + PartialEq + Eq + Hash + BitOr<Output = t::AsciiOnly> + BitOrAssign + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::AsciiOnly => t::AsciiOnly: DIGIT NONE POSIX SPACE WORD);
    const fn contains(this: t::AsciiOnly, other: t::AsciiOnly) -> bool { t::AsciiOnly::contains(this, other) }
    const fn with(this: t::AsciiOnly, other: t::AsciiOnly) -> t::AsciiOnly { t::AsciiOnly::with(this, other) }
    const fn without(this: t::AsciiOnly, other: t::AsciiOnly) -> t::AsciiOnly { t::AsciiOnly::without(this, other) }
}

mod builtin_class {
    use crate::*;
    implements!(t::BuiltinClass: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::BuiltinClass => t::BuiltinClass:
        Alnum Alpha Blank Cntrl Digit Graph HorizontalSpace Lower Print Punct Space Upper VerticalSpace Word Xdigit
    );
    constants!(t::BuiltinClass => &'static [t::BuiltinClass]: ALL);
    const fn class(this: t::BuiltinClass) -> t::Class { t::BuiltinClass::class(this) }
    const fn class_in(this: t::BuiltinClass, flavor: t::Flavor) -> t::Class { t::BuiltinClass::class_in(this, flavor) }
    const fn contains(this: t::BuiltinClass, character: char) -> bool { t::BuiltinClass::contains(this, character) }
    const fn from_posix_name(name: &str) -> Option<t::BuiltinClass> { t::BuiltinClass::from_posix_name(name) }
}

mod category_group {
    use crate::*;
    implements!(t::CategoryGroup: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::CategoryGroup => t::CategoryGroup:
        CasedLetter Letter Mark Number Other Punctuation Separator Symbol
    );
    const fn class(this: t::CategoryGroup) -> t::Class { t::CategoryGroup::class(this) }
    const fn contains(this: t::CategoryGroup, character: char) -> bool { t::CategoryGroup::contains(this, character) }
    const fn includes(this: t::CategoryGroup, category: t::GeneralCategory) -> bool { t::CategoryGroup::includes(this, category) }
}

#[cfg(feature = "alloc")]
mod char_set {
    use crate::*;
    implements!(t::CharSet: Clone + Default + PartialEq + Eq + Hash + Extend<RangeInclusive<char>> + Extend<RangeInclusive<u32>> + Extend<char> + From<t::Class> + From<t::FrozenSet> + FromIterator<RangeInclusive<char>> + FromIterator<RangeInclusive<u32>> + FromIterator<char> + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    const fn new() -> t::CharSet { t::CharSet::new() }
    #[cfg(feature = "case")] fn case_closed(this: &t::CharSet) -> t::CharSet { t::CharSet::case_closed(this) }
    fn char_ranges(this: &t::CharSet) -> impl Iterator<Item = RangeInclusive<char>> + Clone { t::CharSet::char_ranges(this) }
    fn complement(this: &t::CharSet) -> t::CharSet { t::CharSet::complement(this) }
    fn contains(this: &t::CharSet, character: char) -> bool { t::CharSet::contains(this, character) }
    fn contains_str(this: &t::CharSet, text: &str) -> bool { t::CharSet::contains_str(this, text) }
    fn contains_u32(this: &t::CharSet, code_point: u32) -> bool { t::CharSet::contains_u32(this, code_point) }
    fn count(this: &t::CharSet) -> u32 { t::CharSet::count(this) }
    fn difference(this: &t::CharSet, other: &t::CharSet) -> t::CharSet { t::CharSet::difference(this, other) }
    fn freeze(this: t::CharSet) -> t::FrozenSet { t::CharSet::freeze(this) }
    fn has_strings(this: &t::CharSet) -> bool { t::CharSet::has_strings(this) }
    fn insert(this: &mut t::CharSet, character: char) { t::CharSet::insert(this, character) }
    fn insert_range(this: &mut t::CharSet, range: RangeInclusive<u32>) { t::CharSet::insert_range(this, range) }
    fn insert_str(this: &mut t::CharSet, text: &str) { t::CharSet::insert_str(this, text) }
    fn intersection(this: &t::CharSet, other: &t::CharSet) -> t::CharSet { t::CharSet::intersection(this, other) }
    fn is_empty(this: &t::CharSet) -> bool { t::CharSet::is_empty(this) }
    fn ranges(this: &t::CharSet) -> impl ExactSizeIterator<Item = RangeInclusive<u32>> + DoubleEndedIterator + Clone { t::CharSet::ranges(this) }
    fn strings<'this>(this: &'this t::CharSet) -> impl ExactSizeIterator<Item = &'this str> + DoubleEndedIterator + Clone { t::CharSet::strings(this) }
    fn symmetric_difference(this: &t::CharSet, other: &t::CharSet) -> t::CharSet { t::CharSet::symmetric_difference(this, other) }
    fn union(this: &t::CharSet, other: &t::CharSet) -> t::CharSet { t::CharSet::union(this, other) }
    #[cfg(feature = "regex-syntax")] implements!(regex_syntax::hir::ClassUnicode: From<&'a t::CharSet>);
    #[cfg(feature = "regex-syntax")] implements!(t::CharSet: From<&'a regex_syntax::hir::ClassUnicode>);
}

mod class {
    use crate::*;
    implements!(t::Class: Clone + Copy + Eq + Hash + PartialEq + FromStr<Err = t::ResolveError> + Debug + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::Class => t::Class: ANY ASCII ASSIGNED);
    #[cfg(feature = "emoji")] const fn emoji_set(this: t::Class) -> Option<t::EmojiSet> { t::Class::emoji_set(this) }
    #[cfg(feature = "normalization")] fn matches_cluster(this: t::Class, cluster: &str) -> bool { t::Class::matches_cluster(this, cluster) }
    const fn is_ascii_only(this: t::Class) -> bool { t::Class::is_ascii_only(this) }
    const fn is_negated(this: t::Class) -> bool { t::Class::is_negated(this) }
    const fn is_restricted(this: t::Class) -> bool { t::Class::is_restricted(this) }
    const fn negated(this: t::Class) -> Option<t::Class> { t::Class::negated(this) }
    const fn restricted(this: t::Class, options: t::AsciiOnly) -> t::Class { t::Class::restricted(this, options) }
    fn char_ranges(this: t::Class) -> impl Iterator<Item = RangeInclusive<char>> + Clone { t::Class::char_ranges(this) }
    fn cluster_rule(this: t::Class) -> t::ClusterRule { t::Class::cluster_rule(this) }
    fn contains(this: t::Class, character: char) -> bool { t::Class::contains(this, character) }
    fn contains_u32(this: t::Class, code_point: u32) -> bool { t::Class::contains_u32(this, code_point) }
    fn count(this: t::Class) -> u32 { t::Class::count(this) }
    fn find(this: t::Class, text: &str) -> Option<Range<usize>> { t::Class::find(this, text) }
    fn property(this: t::Class) -> Option<t::Property> { t::Class::property(this) }
    fn ranges(this: t::Class) -> impl Iterator<Item = RangeInclusive<u32>> + Clone { t::Class::ranges(this) }
    fn resolve(query: &str) -> Result<t::Class, t::ResolveError> { t::Class::resolve(query) }
    fn runs(this: t::Class, text: &str) -> t::Runs<'_> { t::Class::runs(this, text) }
    fn span(this: t::Class, text: &str) -> usize { t::Class::span(this, text) }
    #[cfg(feature = "regex-syntax")] implements!(regex_syntax::hir::ClassUnicode: From<t::Class>);
}

mod cluster_rule {
    use crate::*;
    implements!(t::ClusterRule: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::ClusterRule => t::ClusterRule: First Single);
}

#[cfg(feature = "emoji")]
mod emoji_set {
    use crate::*;
    implements!(t::EmojiSet: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::EmojiSet => t::EmojiSet:
        BasicEmoji FlagSequence KeycapSequence ModifierSequence RgiEmoji TagSequence ZwjSequence
    );
    constants!(t::EmojiSet => &'static [t::EmojiSet]: ALL);
    const fn class(this: t::EmojiSet) -> t::Class { t::EmojiSet::class(this) }
    const fn name(this: t::EmojiSet) -> &'static str { t::EmojiSet::name(this) }
    fn contains(this: t::EmojiSet, text: &str) -> bool { t::EmojiSet::contains(this, text) }
    fn iter(this: t::EmojiSet) -> impl Iterator<Item = t::Text> + Clone { t::EmojiSet::iter(this) }
    fn longest_match(this: t::EmojiSet, text: &str) -> Option<usize> { t::EmojiSet::longest_match(this, text) }
}

mod flavor {
    use crate::*;
    implements!(t::Flavor: Clone + Copy + Debug + Default + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::Flavor => t::Flavor: Ascii CLocale Unicode Uts18Posix Uts18Standard);
}

#[cfg(feature = "alloc")]
mod frozen_set {
    use crate::*;
    implements!(t::FrozenSet: Clone + PartialEq + Eq + Hash + From<t::CharSet> + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn as_set<'this>(this: &'this t::FrozenSet) -> &'this t::CharSet { t::FrozenSet::as_set(this) }
    fn contains(this: &t::FrozenSet, character: char) -> bool { t::FrozenSet::contains(this, character) }
    fn contains_u32(this: &t::FrozenSet, code_point: u32) -> bool { t::FrozenSet::contains_u32(this, code_point) }
    fn find(this: &t::FrozenSet, text: &str) -> Option<Range<usize>> { t::FrozenSet::find(this, text) }
    fn runs<'a>(this: &'a t::FrozenSet, text: &'a str) -> t::Runs<'a> { t::FrozenSet::runs(this, text) }
    fn span(this: &t::FrozenSet, text: &str) -> usize { t::FrozenSet::span(this, text) }
}

mod general_category {
    use crate::*;
    implements!(t::GeneralCategory: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::GeneralCategory => t::GeneralCategory:
        ClosePunctuation ConnectorPunctuation Control CurrencySymbol DashPunctuation DecimalNumber EnclosingMark
        FinalPunctuation Format InitialPunctuation LetterNumber LineSeparator LowercaseLetter MathSymbol
        ModifierLetter ModifierSymbol NonspacingMark OpenPunctuation OtherLetter OtherNumber OtherPunctuation
        OtherSymbol ParagraphSeparator PrivateUse SpaceSeparator SpacingMark Surrogate TitlecaseLetter Unassigned
        UppercaseLetter
    );
    constants!(t::GeneralCategory => &'static [t::GeneralCategory]: ALL);
    const fn class(this: t::GeneralCategory) -> t::Class { t::GeneralCategory::class(this) }
    const fn of(character: char) -> t::GeneralCategory { t::GeneralCategory::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::GeneralCategory> { t::GeneralCategory::of_u32(code_point) }
    fn aliases(this: t::GeneralCategory) -> impl Iterator<Item = &'static str> + Clone { t::GeneralCategory::aliases(this) }
    fn from_name(name: &str) -> Option<t::GeneralCategory> { t::GeneralCategory::from_name(name) }
    fn long_name(this: t::GeneralCategory) -> &'static str { t::GeneralCategory::long_name(this) }
    fn short_name(this: t::GeneralCategory) -> &'static str { t::GeneralCategory::short_name(this) }
}

mod named_value {
    use crate::*;
    implements!(t::NamedValue: Clone + Copy + PartialEq + Eq + Hash + Debug + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn aliases(this: t::NamedValue) -> impl Iterator<Item = &'static str> + Clone { t::NamedValue::aliases(this) }
    fn class(this: t::NamedValue) -> t::Class { t::NamedValue::class(this) }
    fn long_name(this: t::NamedValue) -> &'static str { t::NamedValue::long_name(this) }
    fn short_name(this: t::NamedValue) -> &'static str { t::NamedValue::short_name(this) }
}

#[cfg(feature = "numeric")]
mod numeric_value {
    use crate::*;
    implements!(t::NumericValue: Clone + Copy + Debug + PartialEq + Eq + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    const fn denominator(this: t::NumericValue) -> u32 { t::NumericValue::denominator(this) }
    const fn numerator(this: t::NumericValue) -> i64 { t::NumericValue::numerator(this) }
    const fn of(character: char) -> Option<t::NumericValue> { t::NumericValue::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::NumericValue> { t::NumericValue::of_u32(code_point) }
}

mod property {
    use crate::*;
    implements!(t::Property: Clone + Copy + PartialEq + Eq + PartialOrd + Ord + Hash + FromStr<Err = t::ResolveError> + Debug + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn aliases(this: t::Property) -> impl Iterator<Item = &'static str> + Clone { t::Property::aliases(this) }
    fn all() -> impl Iterator<Item = t::Property> + Clone { t::Property::all() }
    fn from_name(name: &str) -> Result<t::Property, t::ResolveError> { t::Property::from_name(name) }
    fn kind(this: t::Property) -> t::PropertyKind { t::Property::kind(this) }
    fn long_name(this: t::Property) -> &'static str { t::Property::long_name(this) }
    fn short_name(this: t::Property) -> &'static str { t::Property::short_name(this) }
    fn value(this: t::Property, character: char) -> t::Value { t::Property::value(this, character) }
    fn value_u32(this: t::Property, code_point: u32) -> Option<t::Value> { t::Property::value_u32(this, code_point) }
    fn values(this: t::Property) -> impl Iterator<Item = t::NamedValue> + Clone { t::Property::values(this) }
}

mod property_kind {
    use crate::*;
    implements!(t::PropertyKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::PropertyKind => t::PropertyKind: Binary Enumerated Mapping Numeric Set Text TextList);
}

mod resolve_error {
    use crate::*;
    implements!(t::ResolveError: Clone + Debug + PartialEq + Eq + std::error::Error + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    const fn kind(this: &t::ResolveError) -> t::ResolveErrorKind { t::ResolveError::kind(this) }
    fn span(this: &t::ResolveError) -> Range<usize> { t::ResolveError::span(this) }
    fn suggestions(this: &t::ResolveError) -> impl Iterator<Item = t::Text> + Clone + use<> { t::ResolveError::suggestions(this) }
}

mod resolve_error_kind {
    use crate::*;
    implements!(t::ResolveErrorKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::ResolveErrorKind => t::ResolveErrorKind:
        FeatureDisabled InvalidNumber MissingValue NegatedStrings NotCarried NotInSource UnknownProperty
        UnknownValue
    );
}

mod runs {
    use crate::*;
    implements!(t::Runs<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::Runs<'static>) -> t::Runs<'a> { this }
    implements!(t::Runs<'a>: FusedIterator);
    implements!(t::Runs<'a>: Iterator<Item = Range<usize>>);
    implements!(t::Runs<'a>: Debug);
}

#[cfg(feature = "scripts")]
mod script {
    use crate::*;
    implements!(t::Script: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::Script => t::Script:
        Adlam Ahom AnatolianHieroglyphs Arabic Armenian Avestan Balinese Bamum BassaVah Batak Bengali BeriaErfe
        Bhaiksuki Bopomofo Brahmi Braille Buginese Buhid CanadianAboriginal Carian CaucasianAlbanian Chakma Cham
        Cherokee Chorasmian Common Coptic Cuneiform Cypriot CyproMinoan Cyrillic Deseret Devanagari DivesAkuru Dogra
        Duployan EgyptianHieroglyphs Elbasan Elymaic Ethiopic Garay Georgian Glagolitic Gothic Grantha Greek
        Gujarati GunjalaGondi Gurmukhi GurungKhema Han Hangul HanifiRohingya Hanunoo Hatran Hebrew Hiragana
        ImperialAramaic Inherited InscriptionalPahlavi InscriptionalParthian Javanese Jurchen Kaithi Kannada
        Katakana KatakanaOrHiragana Kawi KayahLi Kharoshthi KhitanSmallScript Khmer Khojki Khudawadi KiratRai Lao
        Latin Lepcha Limbu LinearA LinearB Lisu Lycian Lydian Mahajani Makasar Malayalam Mandaic Manichaean Marchen
        MasaramGondi Medefaidrin MeeteiMayek MendeKikakui MeroiticCursive MeroiticHieroglyphs Miao Modi Mongolian
        Mro Multani Myanmar Nabataean NagMundari Nandinagari NewTaiLue Newa Nko Nushu NyiakengPuachueHmong Ogham
        OlChiki OlOnal OldHungarian OldItalic OldNorthArabian OldPermic OldPersian OldSogdian OldSouthArabian
        OldTurkic OldUyghur Oriya Osage Osmanya PahawhHmong Palmyrene PauCinHau PhagsPa Phoenician ProtoCuneiform
        PsalterPahlavi Rejang Runic Samaritan Saurashtra Seal Sharada Shavian Siddham Sidetic SignWriting Sinhala
        Sogdian SoraSompeng Soyombo Sundanese Sunuwar SylotiNagri Syriac Tagalog Tagbanwa TaiLe TaiTham TaiViet
        TaiYo Takri Tamil Tangsa Tangut Telugu Thaana Thai Tibetan Tifinagh Tirhuta Todhri TolongSiki Toto
        TuluTigalari Ugaritic Unknown Vai Vithkuqi Wancho WarangCiti Yezidi Yi ZanabazarSquare
    );
    constants!(t::Script => &'static [t::Script]: ALL);
    const fn class(this: t::Script) -> t::Class { t::Script::class(this) }
    const fn of(character: char) -> t::Script { t::Script::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::Script> { t::Script::of_u32(code_point) }
    fn aliases(this: t::Script) -> impl Iterator<Item = &'static str> + Clone { t::Script::aliases(this) }
    fn from_name(name: &str) -> Option<t::Script> { t::Script::from_name(name) }
    fn long_name(this: t::Script) -> &'static str { t::Script::long_name(this) }
    fn short_name(this: t::Script) -> &'static str { t::Script::short_name(this) }
}

#[cfg(feature = "scripts")]
mod script_extensions {
    use crate::*;
    implements!(t::ScriptExtensions: Clone + Copy + PartialEq + Eq + Hash + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    const fn class(script: t::Script) -> t::Class { t::ScriptExtensions::class(script) }
    const fn contains(this: t::ScriptExtensions, script: t::Script) -> bool { t::ScriptExtensions::contains(this, script) }
    const fn of(character: char) -> t::ScriptExtensions { t::ScriptExtensions::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::ScriptExtensions> { t::ScriptExtensions::of_u32(code_point) }
    fn iter(this: t::ScriptExtensions) -> impl Iterator<Item = t::Script> + Clone { t::ScriptExtensions::iter(this) }
}

mod text {
    use crate::*;
    implements!(t::Text: Clone + Copy + AsRef<str> + Borrow<str> + Default + Deref<Target = str> + Eq + Hash + Ord + PartialEq + PartialEq<str> + PartialOrd + Debug + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(t::Text: PartialEq<&'a str>);
    fn as_str<'this>(this: &'this t::Text) -> &'this str { t::Text::as_str(this) }
}

#[cfg(feature = "names")]
mod text_list {
    use crate::*;
    implements!(t::TextList: Clone + Copy + PartialEq + Eq + Hash + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn iter(this: t::TextList) -> impl Iterator<Item = t::Text> + Clone { t::TextList::iter(this) }
}

mod value {
    use crate::*;
    implements!(t::Value: Clone + Copy + Debug + PartialEq + Eq + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    #[cfg(feature = "names")] const _: fn(t::TextList) -> t::Value = t::Value::TextList;
    #[cfg(feature = "numeric")] const _: fn(Option<t::NumericValue>) -> t::Value = t::Value::Numeric;
    const _: fn(bool) -> t::Value = t::Value::Binary;
    const _: fn(t::NamedValue) -> t::Value = t::Value::Enumerated;
    const _: fn(Option<t::mapping::Mapping>) -> t::Value = t::Value::Mapping;
    const _: fn(t::ValueSet) -> t::Value = t::Value::Set;
    const _: fn(t::Text) -> t::Value = t::Value::Text;
}

mod value_set {
    use crate::*;
    implements!(t::ValueSet: Clone + Copy + PartialEq + Eq + Hash + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn iter(this: t::ValueSet) -> impl Iterator<Item = t::NamedValue> + Clone { t::ValueSet::iter(this) }
}

mod version {
    use crate::*;
    implements!(t::Version: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_major(this: t::Version) -> u8 { this.major }
    fn field_minor(this: t::Version) -> u8 { this.minor }
    fn field_update(this: t::Version) -> u8 { this.update }
    fn can_be_built(this: t::Version) -> t::Version { t::Version { major: this.major, minor: this.minor, update: this.update } }
}

mod binary_binary_property {
    use crate::*;
    implements!(t::binary::BinaryProperty: Clone + Copy + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    const fn class(this: t::binary::BinaryProperty) -> t::Class { t::binary::BinaryProperty::class(this) }
    const fn contains(this: t::binary::BinaryProperty, character: char) -> bool { t::binary::BinaryProperty::contains(this, character) }
    const fn contains_u32(this: t::binary::BinaryProperty, code_point: u32) -> bool { t::binary::BinaryProperty::contains_u32(this, code_point) }
}

#[cfg(feature = "age")]
mod enumerated_age {
    use crate::*;
    implements!(t::enumerated::Age: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::Age => t::enumerated::Age:
        Unassigned V10_0 V11_0 V12_0 V12_1 V13_0 V14_0 V15_0 V15_1 V16_0 V17_0 V18_0 V1_1 V2_0 V2_1 V3_0 V3_1 V3_2
        V4_0 V4_1 V5_0 V5_1 V5_2 V6_0 V6_1 V6_2 V6_3 V7_0 V8_0 V9_0
    );
    constants!(t::enumerated::Age => &'static [t::enumerated::Age]: ALL);
    const fn class(this: t::enumerated::Age) -> t::Class { t::enumerated::Age::class(this) }
    const fn of(character: char) -> t::enumerated::Age { t::enumerated::Age::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::Age> { t::enumerated::Age::of_u32(code_point) }
    fn aliases(this: t::enumerated::Age) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::Age::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::Age> { t::enumerated::Age::from_name(name) }
    fn long_name(this: t::enumerated::Age) -> &'static str { t::enumerated::Age::long_name(this) }
    fn short_name(this: t::enumerated::Age) -> &'static str { t::enumerated::Age::short_name(this) }
}

#[cfg(feature = "bidi")]
mod enumerated_bidi_class {
    use crate::*;
    implements!(t::enumerated::BidiClass: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::BidiClass => t::enumerated::BidiClass:
        ArabicLetter ArabicNumber BoundaryNeutral CommonSeparator EuropeanNumber EuropeanSeparator
        EuropeanTerminator FirstStrongIsolate LeftToRight LeftToRightEmbedding LeftToRightIsolate
        LeftToRightOverride NonspacingMark OtherNeutral ParagraphSeparator PopDirectionalFormat
        PopDirectionalIsolate RightToLeft RightToLeftEmbedding RightToLeftIsolate RightToLeftOverride
        SegmentSeparator WhiteSpace
    );
    constants!(t::enumerated::BidiClass => &'static [t::enumerated::BidiClass]: ALL);
    const fn class(this: t::enumerated::BidiClass) -> t::Class { t::enumerated::BidiClass::class(this) }
    const fn of(character: char) -> t::enumerated::BidiClass { t::enumerated::BidiClass::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::BidiClass> { t::enumerated::BidiClass::of_u32(code_point) }
    fn aliases(this: t::enumerated::BidiClass) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::BidiClass::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::BidiClass> { t::enumerated::BidiClass::from_name(name) }
    fn long_name(this: t::enumerated::BidiClass) -> &'static str { t::enumerated::BidiClass::long_name(this) }
    fn short_name(this: t::enumerated::BidiClass) -> &'static str { t::enumerated::BidiClass::short_name(this) }
}

#[cfg(feature = "bidi")]
mod enumerated_bidi_paired_bracket_type {
    use crate::*;
    implements!(t::enumerated::BidiPairedBracketType: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::BidiPairedBracketType => t::enumerated::BidiPairedBracketType: Close None Open);
    constants!(t::enumerated::BidiPairedBracketType => &'static [t::enumerated::BidiPairedBracketType]: ALL);
    const fn class(this: t::enumerated::BidiPairedBracketType) -> t::Class { t::enumerated::BidiPairedBracketType::class(this) }
    const fn of(character: char) -> t::enumerated::BidiPairedBracketType { t::enumerated::BidiPairedBracketType::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::BidiPairedBracketType> { t::enumerated::BidiPairedBracketType::of_u32(code_point) }
    fn aliases(this: t::enumerated::BidiPairedBracketType) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::BidiPairedBracketType::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::BidiPairedBracketType> { t::enumerated::BidiPairedBracketType::from_name(name) }
    fn long_name(this: t::enumerated::BidiPairedBracketType) -> &'static str { t::enumerated::BidiPairedBracketType::long_name(this) }
    fn short_name(this: t::enumerated::BidiPairedBracketType) -> &'static str { t::enumerated::BidiPairedBracketType::short_name(this) }
}

#[cfg(feature = "blocks")]
mod enumerated_block {
    use crate::*;
    implements!(t::enumerated::Block: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::Block => t::enumerated::Block:
        Adlam AegeanNumbers Ahom AlchemicalSymbols AlphabeticPresentationForms AnatolianHieroglyphs
        AncientGreekMusicalNotation AncientGreekNumbers AncientSymbols Arabic ArabicExtendedA ArabicExtendedB
        ArabicExtendedC ArabicMathematicalAlphabeticSymbols ArabicPresentationFormsA ArabicPresentationFormsB
        ArabicSupplement ArchaicCuneiformNumerals Armenian Arrows Avestan Balinese Bamum BamumSupplement BasicLatin
        BassaVah Batak Bengali BengaliSupplement BeriaErfe Bhaiksuki BlockElements Bopomofo BopomofoExtended
        BoxDrawing Brahmi BraillePatterns Buginese Buhid ByzantineMusicalSymbols Carian CaucasianAlbanian Chakma
        Cham Cherokee CherokeeSupplement ChessSymbols Chorasmian CjkCompatibility CjkCompatibilityForms
        CjkCompatibilityIdeographs CjkCompatibilityIdeographsSupplement CjkRadicalsSupplement CjkStrokes
        CjkSymbolsAndPunctuation CjkUnifiedIdeographs CjkUnifiedIdeographsExtensionA CjkUnifiedIdeographsExtensionB
        CjkUnifiedIdeographsExtensionC CjkUnifiedIdeographsExtensionD CjkUnifiedIdeographsExtensionE
        CjkUnifiedIdeographsExtensionF CjkUnifiedIdeographsExtensionG CjkUnifiedIdeographsExtensionH
        CjkUnifiedIdeographsExtensionI CjkUnifiedIdeographsExtensionJ CombiningDiacriticalMarks
        CombiningDiacriticalMarksExtended CombiningDiacriticalMarksForSymbols CombiningDiacriticalMarksSupplement
        CombiningHalfMarks CommonIndicNumberForms ControlPictures Coptic CopticEpactNumbers CountingRodNumerals
        Cuneiform CuneiformNumbersAndPunctuation CurrencySymbols CypriotSyllabary CyproMinoan Cyrillic
        CyrillicExtendedA CyrillicExtendedB CyrillicExtendedC CyrillicExtendedD CyrillicSupplement Deseret
        Devanagari DevanagariExtended DevanagariExtendedA Dingbats DivesAkuru Dogra DominoTiles Duployan
        EarlyDynasticCuneiform EgyptianHieroglyphFormatControls EgyptianHieroglyphs EgyptianHieroglyphsExtendedA
        Elbasan Elymaic Emoticons EnclosedAlphanumericSupplement EnclosedAlphanumerics EnclosedCjkLettersAndMonths
        EnclosedIdeographicSupplement Ethiopic EthiopicExtended EthiopicExtendedA EthiopicExtendedB
        EthiopicSupplement Garay GeneralPunctuation GeometricShapes GeometricShapesExtended Georgian
        GeorgianExtended GeorgianSupplement Glagolitic GlagoliticSupplement Gothic Grantha GreekAndCoptic
        GreekExtended Gujarati GunjalaGondi Gurmukhi GurungKhema HalfwidthAndFullwidthForms HangulCompatibilityJamo
        HangulJamo HangulJamoExtendedA HangulJamoExtendedB HangulSyllables HanifiRohingya Hanunoo Hatran Hebrew
        HighPrivateUseSurrogates HighSurrogates Hiragana IdeographicDescriptionCharacters
        IdeographicSymbolsAndPunctuation ImperialAramaic IndicSiyaqNumbers InscriptionalPahlavi
        InscriptionalParthian IpaExtensions Javanese Jurchen JurchenRadicals Kaithi KaktovikNumerals KanaExtendedA
        KanaExtendedB KanaSupplement Kanbun KangxiRadicals Kannada Katakana KatakanaPhoneticExtensions Kawi KayahLi
        Kharoshthi KhitanSmallScript Khmer KhmerSymbols Khojki Khudawadi KiratRai Lao Latin1Supplement
        LatinExtendedA LatinExtendedAdditional LatinExtendedB LatinExtendedC LatinExtendedD LatinExtendedE
        LatinExtendedF LatinExtendedG Lepcha LetterlikeSymbols Limbu LinearA LinearBIdeograms LinearBSyllabary Lisu
        LisuSupplement LowSurrogates Lycian Lydian Mahajani MahjongTiles Makasar Malayalam Mandaic Manichaean
        Marchen MasaramGondi MathematicalAlphanumericSymbols MathematicalOperators MayanNumerals Medefaidrin
        MeeteiMayek MeeteiMayekExtensions MendeKikakui MeroiticCursive MeroiticHieroglyphs Miao
        MiscellaneousMathematicalSymbolsA MiscellaneousMathematicalSymbolsB MiscellaneousSymbols
        MiscellaneousSymbolsAndArrows MiscellaneousSymbolsAndArrowsExtended MiscellaneousSymbolsAndPictographs
        MiscellaneousSymbolsSupplement MiscellaneousTechnical Modi ModifierToneLetters Mongolian MongolianSupplement
        Mro Multani MusicalSymbols MusicalSymbolsSupplement Myanmar MyanmarExtendedA MyanmarExtendedB
        MyanmarExtendedC NKo Nabataean NagMundari Nandinagari NewTaiLue Newa NoBlock NumberForms Nushu
        NyiakengPuachueHmong Ogham OlChiki OlOnal OldHungarian OldItalic OldNorthArabian OldPermic OldPersian
        OldSogdian OldSouthArabian OldTurkic OldUyghur OpticalCharacterRecognition Oriya OrnamentalDingbats Osage
        Osmanya OttomanSiyaqNumbers PahawhHmong Palmyrene PauCinHau PhagsPa PhaistosDisc Phoenician
        PhoneticExtensions PhoneticExtensionsSupplement PlayingCards PrivateUseArea PsalterPahlavi Rejang
        RumiNumeralSymbols Runic Samaritan Saurashtra Seal Sharada SharadaSupplement Shavian ShorthandFormatControls
        Siddham Sidetic Sinhala SinhalaArchaicNumbers SmallFormVariants SmallKanaExtension Sogdian SoraSompeng
        Soyombo SpacingModifierLetters Specials Sundanese SundaneseSupplement Sunuwar SuperscriptsAndSubscripts
        SupplementalArrowsA SupplementalArrowsB SupplementalArrowsC SupplementalMathematicalOperators
        SupplementalPunctuation SupplementalSymbolsAndPictographs SupplementaryPrivateUseAreaA
        SupplementaryPrivateUseAreaB SuttonSignWriting SylotiNagri SymbolsAndPictographsExtendedA
        SymbolsForLegacyComputing SymbolsForLegacyComputingSupplement Syriac SyriacSupplement Tagalog Tagbanwa Tags
        TaiLe TaiTham TaiViet TaiXuanJingSymbols TaiYo Takri Tamil TamilSupplement Tangsa Tangut TangutComponents
        TangutComponentsSupplement TangutSupplement Telugu Thaana Thai Tibetan Tifinagh Tirhuta Todhri TolongSiki
        Toto TransportAndMapSymbols TuluTigalari Ugaritic UnifiedCanadianAboriginalSyllabics
        UnifiedCanadianAboriginalSyllabicsExtended UnifiedCanadianAboriginalSyllabicsExtendedA Vai
        VariationSelectors VariationSelectorsSupplement VedicExtensions VerticalForms Vithkuqi Wancho WarangCiti
        Yezidi YiRadicals YiSyllables YijingHexagramSymbols ZanabazarSquare ZnamennyMusicalNotation
    );
    constants!(t::enumerated::Block => &'static [t::enumerated::Block]: ALL);
    const fn class(this: t::enumerated::Block) -> t::Class { t::enumerated::Block::class(this) }
    const fn of(character: char) -> t::enumerated::Block { t::enumerated::Block::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::Block> { t::enumerated::Block::of_u32(code_point) }
    fn aliases(this: t::enumerated::Block) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::Block::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::Block> { t::enumerated::Block::from_name(name) }
    fn long_name(this: t::enumerated::Block) -> &'static str { t::enumerated::Block::long_name(this) }
    fn short_name(this: t::enumerated::Block) -> &'static str { t::enumerated::Block::short_name(this) }
}

#[cfg(feature = "normalization")]
mod enumerated_canonical_combining_class {
    use crate::*;
    implements!(t::enumerated::CanonicalCombiningClass: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::CanonicalCombiningClass => t::enumerated::CanonicalCombiningClass:
        Above AboveLeft AboveRight AttachedAbove AttachedAboveRight AttachedBelow AttachedBelowLeft Below BelowLeft
        BelowRight Ccc10 Ccc103 Ccc107 Ccc11 Ccc118 Ccc12 Ccc122 Ccc129 Ccc13 Ccc130 Ccc132 Ccc133 Ccc14 Ccc15 Ccc16
        Ccc17 Ccc18 Ccc19 Ccc20 Ccc21 Ccc22 Ccc23 Ccc24 Ccc25 Ccc26 Ccc27 Ccc28 Ccc29 Ccc30 Ccc31 Ccc32 Ccc33 Ccc34
        Ccc35 Ccc36 Ccc84 Ccc91 DoubleAbove DoubleBelow HanReading IotaSubscript KanaVoicing Left NotReordered Nukta
        Overlay Right Virama
    );
    constants!(t::enumerated::CanonicalCombiningClass => &'static [t::enumerated::CanonicalCombiningClass]: ALL);
    const fn class(this: t::enumerated::CanonicalCombiningClass) -> t::Class { t::enumerated::CanonicalCombiningClass::class(this) }
    const fn number(this: t::enumerated::CanonicalCombiningClass) -> u8 { t::enumerated::CanonicalCombiningClass::number(this) }
    const fn of(character: char) -> t::enumerated::CanonicalCombiningClass { t::enumerated::CanonicalCombiningClass::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::CanonicalCombiningClass> { t::enumerated::CanonicalCombiningClass::of_u32(code_point) }
    fn aliases(this: t::enumerated::CanonicalCombiningClass) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::CanonicalCombiningClass::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::CanonicalCombiningClass> { t::enumerated::CanonicalCombiningClass::from_name(name) }
    fn long_name(this: t::enumerated::CanonicalCombiningClass) -> &'static str { t::enumerated::CanonicalCombiningClass::long_name(this) }
    fn short_name(this: t::enumerated::CanonicalCombiningClass) -> &'static str { t::enumerated::CanonicalCombiningClass::short_name(this) }
}

#[cfg(feature = "normalization")]
mod enumerated_decomposition_type {
    use crate::*;
    implements!(t::enumerated::DecompositionType: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::DecompositionType => t::enumerated::DecompositionType:
        Canonical Circle Compat Final Font Fraction Initial Isolated Medial Narrow Nobreak None Small Square Sub
        Super Vertical Wide
    );
    constants!(t::enumerated::DecompositionType => &'static [t::enumerated::DecompositionType]: ALL);
    const fn class(this: t::enumerated::DecompositionType) -> t::Class { t::enumerated::DecompositionType::class(this) }
    const fn of(character: char) -> t::enumerated::DecompositionType { t::enumerated::DecompositionType::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::DecompositionType> { t::enumerated::DecompositionType::of_u32(code_point) }
    fn aliases(this: t::enumerated::DecompositionType) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::DecompositionType::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::DecompositionType> { t::enumerated::DecompositionType::from_name(name) }
    fn long_name(this: t::enumerated::DecompositionType) -> &'static str { t::enumerated::DecompositionType::long_name(this) }
    fn short_name(this: t::enumerated::DecompositionType) -> &'static str { t::enumerated::DecompositionType::short_name(this) }
}

#[cfg(feature = "layout")]
mod enumerated_east_asian_width {
    use crate::*;
    implements!(t::enumerated::EastAsianWidth: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::EastAsianWidth => t::enumerated::EastAsianWidth:
        Ambiguous Fullwidth Halfwidth Narrow Neutral Wide
    );
    constants!(t::enumerated::EastAsianWidth => &'static [t::enumerated::EastAsianWidth]: ALL);
    const fn class(this: t::enumerated::EastAsianWidth) -> t::Class { t::enumerated::EastAsianWidth::class(this) }
    const fn of(character: char) -> t::enumerated::EastAsianWidth { t::enumerated::EastAsianWidth::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::EastAsianWidth> { t::enumerated::EastAsianWidth::of_u32(code_point) }
    fn aliases(this: t::enumerated::EastAsianWidth) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::EastAsianWidth::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::EastAsianWidth> { t::enumerated::EastAsianWidth::from_name(name) }
    fn long_name(this: t::enumerated::EastAsianWidth) -> &'static str { t::enumerated::EastAsianWidth::long_name(this) }
    fn short_name(this: t::enumerated::EastAsianWidth) -> &'static str { t::enumerated::EastAsianWidth::short_name(this) }
}

#[cfg(feature = "segmentation")]
mod enumerated_grapheme_cluster_break {
    use crate::*;
    implements!(t::enumerated::GraphemeClusterBreak: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::GraphemeClusterBreak => t::enumerated::GraphemeClusterBreak:
        Control Cr EBase EBaseGaz EModifier Extend GlueAfterZwj L Lf Lv Lvt Other Prepend RegionalIndicator
        SpacingMark T V Zwj
    );
    constants!(t::enumerated::GraphemeClusterBreak => &'static [t::enumerated::GraphemeClusterBreak]: ALL);
    const fn class(this: t::enumerated::GraphemeClusterBreak) -> t::Class { t::enumerated::GraphemeClusterBreak::class(this) }
    const fn of(character: char) -> t::enumerated::GraphemeClusterBreak { t::enumerated::GraphemeClusterBreak::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::GraphemeClusterBreak> { t::enumerated::GraphemeClusterBreak::of_u32(code_point) }
    fn aliases(this: t::enumerated::GraphemeClusterBreak) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::GraphemeClusterBreak::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::GraphemeClusterBreak> { t::enumerated::GraphemeClusterBreak::from_name(name) }
    fn long_name(this: t::enumerated::GraphemeClusterBreak) -> &'static str { t::enumerated::GraphemeClusterBreak::long_name(this) }
    fn short_name(this: t::enumerated::GraphemeClusterBreak) -> &'static str { t::enumerated::GraphemeClusterBreak::short_name(this) }
}

#[cfg(feature = "normalization")]
mod enumerated_hangul_syllable_type {
    use crate::*;
    implements!(t::enumerated::HangulSyllableType: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::HangulSyllableType => t::enumerated::HangulSyllableType:
        LeadingJamo LvSyllable LvtSyllable NotApplicable TrailingJamo VowelJamo
    );
    constants!(t::enumerated::HangulSyllableType => &'static [t::enumerated::HangulSyllableType]: ALL);
    const fn class(this: t::enumerated::HangulSyllableType) -> t::Class { t::enumerated::HangulSyllableType::class(this) }
    const fn of(character: char) -> t::enumerated::HangulSyllableType { t::enumerated::HangulSyllableType::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::HangulSyllableType> { t::enumerated::HangulSyllableType::of_u32(code_point) }
    fn aliases(this: t::enumerated::HangulSyllableType) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::HangulSyllableType::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::HangulSyllableType> { t::enumerated::HangulSyllableType::from_name(name) }
    fn long_name(this: t::enumerated::HangulSyllableType) -> &'static str { t::enumerated::HangulSyllableType::long_name(this) }
    fn short_name(this: t::enumerated::HangulSyllableType) -> &'static str { t::enumerated::HangulSyllableType::short_name(this) }
}

#[cfg(feature = "identifiers")]
mod enumerated_identifier_status {
    use crate::*;
    implements!(t::enumerated::IdentifierStatus: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::IdentifierStatus => t::enumerated::IdentifierStatus: Allowed Restricted);
    constants!(t::enumerated::IdentifierStatus => &'static [t::enumerated::IdentifierStatus]: ALL);
    const fn class(this: t::enumerated::IdentifierStatus) -> t::Class { t::enumerated::IdentifierStatus::class(this) }
    const fn of(character: char) -> t::enumerated::IdentifierStatus { t::enumerated::IdentifierStatus::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::IdentifierStatus> { t::enumerated::IdentifierStatus::of_u32(code_point) }
    fn aliases(this: t::enumerated::IdentifierStatus) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::IdentifierStatus::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::IdentifierStatus> { t::enumerated::IdentifierStatus::from_name(name) }
    fn long_name(this: t::enumerated::IdentifierStatus) -> &'static str { t::enumerated::IdentifierStatus::long_name(this) }
    fn short_name(this: t::enumerated::IdentifierStatus) -> &'static str { t::enumerated::IdentifierStatus::short_name(this) }
}

#[cfg(feature = "identifiers")]
mod enumerated_identifier_type {
    use crate::*;
    implements!(t::enumerated::IdentifierType: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::IdentifierType => t::enumerated::IdentifierType:
        DefaultIgnorable Deprecated Exclusion Inclusion LimitedUse NotCharacter NotNfkc NotXid Obsolete Recommended
        Technical UncommonUse
    );
    constants!(t::enumerated::IdentifierType => &'static [t::enumerated::IdentifierType]: ALL);
    const fn class(this: t::enumerated::IdentifierType) -> t::Class { t::enumerated::IdentifierType::class(this) }
    const fn of(character: char) -> t::enumerated::IdentifierTypes { t::enumerated::IdentifierType::of(character) }
    fn aliases(this: t::enumerated::IdentifierType) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::IdentifierType::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::IdentifierType> { t::enumerated::IdentifierType::from_name(name) }
    fn long_name(this: t::enumerated::IdentifierType) -> &'static str { t::enumerated::IdentifierType::long_name(this) }
    fn of_u32(code_point: u32) -> Option<t::enumerated::IdentifierTypes> { t::enumerated::IdentifierType::of_u32(code_point) }
    fn short_name(this: t::enumerated::IdentifierType) -> &'static str { t::enumerated::IdentifierType::short_name(this) }
}

#[cfg(feature = "identifiers")]
mod enumerated_identifier_types {
    use crate::*;
    implements!(t::enumerated::IdentifierTypes: Clone + Copy + PartialEq + Eq + Hash + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    const fn contains(this: t::enumerated::IdentifierTypes, value: t::enumerated::IdentifierType) -> bool { t::enumerated::IdentifierTypes::contains(this, value) }
    fn iter(this: t::enumerated::IdentifierTypes) -> impl Iterator<Item = t::enumerated::IdentifierType> + Clone { t::enumerated::IdentifierTypes::iter(this) }
}

#[cfg(feature = "segmentation")]
mod enumerated_indic_conjunct_break {
    use crate::*;
    implements!(t::enumerated::IndicConjunctBreak: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::IndicConjunctBreak => t::enumerated::IndicConjunctBreak:
        Consonant Extend Linker None
    );
    constants!(t::enumerated::IndicConjunctBreak => &'static [t::enumerated::IndicConjunctBreak]: ALL);
    const fn class(this: t::enumerated::IndicConjunctBreak) -> t::Class { t::enumerated::IndicConjunctBreak::class(this) }
    const fn of(character: char) -> t::enumerated::IndicConjunctBreak { t::enumerated::IndicConjunctBreak::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::IndicConjunctBreak> { t::enumerated::IndicConjunctBreak::of_u32(code_point) }
    fn aliases(this: t::enumerated::IndicConjunctBreak) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::IndicConjunctBreak::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::IndicConjunctBreak> { t::enumerated::IndicConjunctBreak::from_name(name) }
    fn long_name(this: t::enumerated::IndicConjunctBreak) -> &'static str { t::enumerated::IndicConjunctBreak::long_name(this) }
    fn short_name(this: t::enumerated::IndicConjunctBreak) -> &'static str { t::enumerated::IndicConjunctBreak::short_name(this) }
}

#[cfg(feature = "layout")]
mod enumerated_indic_positional_category {
    use crate::*;
    implements!(t::enumerated::IndicPositionalCategory: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::IndicPositionalCategory => t::enumerated::IndicPositionalCategory:
        Bottom BottomAndLeft BottomAndRight Left LeftAndRight NotApplicable Overstruck Right Top TopAndBottom
        TopAndBottomAndLeft TopAndBottomAndRight TopAndLeft TopAndLeftAndRight TopAndRight VisualOrderLeft
    );
    constants!(t::enumerated::IndicPositionalCategory => &'static [t::enumerated::IndicPositionalCategory]: ALL);
    const fn class(this: t::enumerated::IndicPositionalCategory) -> t::Class { t::enumerated::IndicPositionalCategory::class(this) }
    const fn of(character: char) -> t::enumerated::IndicPositionalCategory { t::enumerated::IndicPositionalCategory::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::IndicPositionalCategory> { t::enumerated::IndicPositionalCategory::of_u32(code_point) }
    fn aliases(this: t::enumerated::IndicPositionalCategory) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::IndicPositionalCategory::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::IndicPositionalCategory> { t::enumerated::IndicPositionalCategory::from_name(name) }
    fn long_name(this: t::enumerated::IndicPositionalCategory) -> &'static str { t::enumerated::IndicPositionalCategory::long_name(this) }
    fn short_name(this: t::enumerated::IndicPositionalCategory) -> &'static str { t::enumerated::IndicPositionalCategory::short_name(this) }
}

#[cfg(feature = "layout")]
mod enumerated_indic_syllabic_category {
    use crate::*;
    implements!(t::enumerated::IndicSyllabicCategory: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::IndicSyllabicCategory => t::enumerated::IndicSyllabicCategory:
        Avagraha Bindu BrahmiJoiningNumber CantillationMark Consonant ConsonantDead ConsonantFinal
        ConsonantHeadLetter ConsonantInitialPostfixed ConsonantKiller ConsonantMedial ConsonantPlaceholder
        ConsonantPrecedingRepha ConsonantPrefixed ConsonantSubjoined ConsonantSucceedingRepha ConsonantWithStacker
        GeminationMark InvisibleStacker Joiner ModifyingLetter NonJoiner Nukta Number NumberJoiner Other PureKiller
        RegisterShifter ReorderingKiller SyllableModifier ToneLetter ToneMark Virama Visarga Vowel VowelDependent
        VowelIndependent
    );
    constants!(t::enumerated::IndicSyllabicCategory => &'static [t::enumerated::IndicSyllabicCategory]: ALL);
    const fn class(this: t::enumerated::IndicSyllabicCategory) -> t::Class { t::enumerated::IndicSyllabicCategory::class(this) }
    const fn of(character: char) -> t::enumerated::IndicSyllabicCategory { t::enumerated::IndicSyllabicCategory::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::IndicSyllabicCategory> { t::enumerated::IndicSyllabicCategory::of_u32(code_point) }
    fn aliases(this: t::enumerated::IndicSyllabicCategory) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::IndicSyllabicCategory::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::IndicSyllabicCategory> { t::enumerated::IndicSyllabicCategory::from_name(name) }
    fn long_name(this: t::enumerated::IndicSyllabicCategory) -> &'static str { t::enumerated::IndicSyllabicCategory::long_name(this) }
    fn short_name(this: t::enumerated::IndicSyllabicCategory) -> &'static str { t::enumerated::IndicSyllabicCategory::short_name(this) }
}

#[cfg(feature = "layout")]
mod enumerated_joining_group {
    use crate::*;
    implements!(t::enumerated::JoiningGroup: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::JoiningGroup => t::enumerated::JoiningGroup:
        AfricanFeh AfricanNoon AfricanQaf Ain Alaph Alef Beh Beth BurushaskiYehBarree CrownAin CrownBeh CrownFeh
        CrownHah CrownHeh CrownKaf CrownMeem CrownSad CrownSeen CrownTah Dal DalathRish E FarsiYeh Fe Feh
        FinalSemkath Gaf Gamal Hah HanifiRohingyaKinnaYa HanifiRohingyaPa He Heh HehGoal Heth Kaf Kaph KashmiriYeh
        Khaph KnottedHeh Lam Lamadh MalayalamBha MalayalamJa MalayalamLla MalayalamLlla MalayalamNga MalayalamNna
        MalayalamNnna MalayalamNya MalayalamRa MalayalamSsa MalayalamTta ManichaeanAleph ManichaeanAyin
        ManichaeanBeth ManichaeanDaleth ManichaeanDhamedh ManichaeanFive ManichaeanGimel ManichaeanHeth
        ManichaeanHundred ManichaeanKaph ManichaeanLamedh ManichaeanMem ManichaeanNun ManichaeanOne ManichaeanPe
        ManichaeanQoph ManichaeanResh ManichaeanSadhe ManichaeanSamekh ManichaeanTaw ManichaeanTen ManichaeanTeth
        ManichaeanThamedh ManichaeanTwenty ManichaeanWaw ManichaeanYodh ManichaeanZayin Meem Mim NoJoiningGroup Noon
        Nun Nya Pe Qaf Qaph Reh ReversedPe RohingyaYeh Sad Sadhe Seen Semkath Shin StraightWaw SwashKaf SyriacWaw
        Tah Taw TehMarbuta TehMarbutaGoal Teth ThinNoon ThinYeh VerticalTail Waw Yeh YehBarree YehWithTail Yudh
        YudhHe Zain Zhain
    );
    constants!(t::enumerated::JoiningGroup => &'static [t::enumerated::JoiningGroup]: ALL);
    const fn class(this: t::enumerated::JoiningGroup) -> t::Class { t::enumerated::JoiningGroup::class(this) }
    const fn of(character: char) -> t::enumerated::JoiningGroup { t::enumerated::JoiningGroup::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::JoiningGroup> { t::enumerated::JoiningGroup::of_u32(code_point) }
    fn aliases(this: t::enumerated::JoiningGroup) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::JoiningGroup::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::JoiningGroup> { t::enumerated::JoiningGroup::from_name(name) }
    fn long_name(this: t::enumerated::JoiningGroup) -> &'static str { t::enumerated::JoiningGroup::long_name(this) }
    fn short_name(this: t::enumerated::JoiningGroup) -> &'static str { t::enumerated::JoiningGroup::short_name(this) }
}

#[cfg(feature = "layout")]
mod enumerated_joining_type {
    use crate::*;
    implements!(t::enumerated::JoiningType: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::JoiningType => t::enumerated::JoiningType:
        DualJoining JoinCausing LeftJoining NonJoining RightJoining Transparent
    );
    constants!(t::enumerated::JoiningType => &'static [t::enumerated::JoiningType]: ALL);
    const fn class(this: t::enumerated::JoiningType) -> t::Class { t::enumerated::JoiningType::class(this) }
    const fn of(character: char) -> t::enumerated::JoiningType { t::enumerated::JoiningType::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::JoiningType> { t::enumerated::JoiningType::of_u32(code_point) }
    fn aliases(this: t::enumerated::JoiningType) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::JoiningType::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::JoiningType> { t::enumerated::JoiningType::from_name(name) }
    fn long_name(this: t::enumerated::JoiningType) -> &'static str { t::enumerated::JoiningType::long_name(this) }
    fn short_name(this: t::enumerated::JoiningType) -> &'static str { t::enumerated::JoiningType::short_name(this) }
}

#[cfg(feature = "segmentation")]
mod enumerated_line_break {
    use crate::*;
    implements!(t::enumerated::LineBreak: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::LineBreak => t::enumerated::LineBreak:
        Aksara AksaraPrebase AksaraStart Alphabetic Ambiguous BreakAfter BreakBefore BreakBoth BreakSymbols
        CarriageReturn CloseParenthesis ClosePunctuation CombiningMark ComplexContext ConditionalJapaneseStarter
        ContingentBreak EBase EModifier Exclamation Glue H2 H3 HebrewLetter Hyphen Ideographic InfixNumeric
        Inseparable Jl Jt Jv LineFeed MandatoryBreak NextLine Nonstarter Numeric OpenPunctuation PostfixNumeric
        PrefixNumeric Quotation RegionalIndicator Space Surrogate UnambiguousHyphen Unknown Virama ViramaFinal
        WordJoiner ZWSpace Zwj
    );
    constants!(t::enumerated::LineBreak => &'static [t::enumerated::LineBreak]: ALL);
    const fn class(this: t::enumerated::LineBreak) -> t::Class { t::enumerated::LineBreak::class(this) }
    const fn of(character: char) -> t::enumerated::LineBreak { t::enumerated::LineBreak::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::LineBreak> { t::enumerated::LineBreak::of_u32(code_point) }
    fn aliases(this: t::enumerated::LineBreak) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::LineBreak::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::LineBreak> { t::enumerated::LineBreak::from_name(name) }
    fn long_name(this: t::enumerated::LineBreak) -> &'static str { t::enumerated::LineBreak::long_name(this) }
    fn short_name(this: t::enumerated::LineBreak) -> &'static str { t::enumerated::LineBreak::short_name(this) }
}

#[cfg(feature = "normalization")]
mod enumerated_nfc_quick_check {
    use crate::*;
    implements!(t::enumerated::NfcQuickCheck: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::NfcQuickCheck => t::enumerated::NfcQuickCheck: Maybe No Yes);
    constants!(t::enumerated::NfcQuickCheck => &'static [t::enumerated::NfcQuickCheck]: ALL);
    const fn class(this: t::enumerated::NfcQuickCheck) -> t::Class { t::enumerated::NfcQuickCheck::class(this) }
    const fn of(character: char) -> t::enumerated::NfcQuickCheck { t::enumerated::NfcQuickCheck::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::NfcQuickCheck> { t::enumerated::NfcQuickCheck::of_u32(code_point) }
    fn aliases(this: t::enumerated::NfcQuickCheck) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::NfcQuickCheck::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::NfcQuickCheck> { t::enumerated::NfcQuickCheck::from_name(name) }
    fn long_name(this: t::enumerated::NfcQuickCheck) -> &'static str { t::enumerated::NfcQuickCheck::long_name(this) }
    fn short_name(this: t::enumerated::NfcQuickCheck) -> &'static str { t::enumerated::NfcQuickCheck::short_name(this) }
}

#[cfg(feature = "normalization")]
mod enumerated_nfd_quick_check {
    use crate::*;
    implements!(t::enumerated::NfdQuickCheck: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::NfdQuickCheck => t::enumerated::NfdQuickCheck: No Yes);
    constants!(t::enumerated::NfdQuickCheck => &'static [t::enumerated::NfdQuickCheck]: ALL);
    const fn class(this: t::enumerated::NfdQuickCheck) -> t::Class { t::enumerated::NfdQuickCheck::class(this) }
    const fn of(character: char) -> t::enumerated::NfdQuickCheck { t::enumerated::NfdQuickCheck::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::NfdQuickCheck> { t::enumerated::NfdQuickCheck::of_u32(code_point) }
    fn aliases(this: t::enumerated::NfdQuickCheck) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::NfdQuickCheck::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::NfdQuickCheck> { t::enumerated::NfdQuickCheck::from_name(name) }
    fn long_name(this: t::enumerated::NfdQuickCheck) -> &'static str { t::enumerated::NfdQuickCheck::long_name(this) }
    fn short_name(this: t::enumerated::NfdQuickCheck) -> &'static str { t::enumerated::NfdQuickCheck::short_name(this) }
}

#[cfg(feature = "normalization")]
mod enumerated_nfkc_quick_check {
    use crate::*;
    implements!(t::enumerated::NfkcQuickCheck: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::NfkcQuickCheck => t::enumerated::NfkcQuickCheck: Maybe No Yes);
    constants!(t::enumerated::NfkcQuickCheck => &'static [t::enumerated::NfkcQuickCheck]: ALL);
    const fn class(this: t::enumerated::NfkcQuickCheck) -> t::Class { t::enumerated::NfkcQuickCheck::class(this) }
    const fn of(character: char) -> t::enumerated::NfkcQuickCheck { t::enumerated::NfkcQuickCheck::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::NfkcQuickCheck> { t::enumerated::NfkcQuickCheck::of_u32(code_point) }
    fn aliases(this: t::enumerated::NfkcQuickCheck) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::NfkcQuickCheck::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::NfkcQuickCheck> { t::enumerated::NfkcQuickCheck::from_name(name) }
    fn long_name(this: t::enumerated::NfkcQuickCheck) -> &'static str { t::enumerated::NfkcQuickCheck::long_name(this) }
    fn short_name(this: t::enumerated::NfkcQuickCheck) -> &'static str { t::enumerated::NfkcQuickCheck::short_name(this) }
}

#[cfg(feature = "normalization")]
mod enumerated_nfkd_quick_check {
    use crate::*;
    implements!(t::enumerated::NfkdQuickCheck: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::NfkdQuickCheck => t::enumerated::NfkdQuickCheck: No Yes);
    constants!(t::enumerated::NfkdQuickCheck => &'static [t::enumerated::NfkdQuickCheck]: ALL);
    const fn class(this: t::enumerated::NfkdQuickCheck) -> t::Class { t::enumerated::NfkdQuickCheck::class(this) }
    const fn of(character: char) -> t::enumerated::NfkdQuickCheck { t::enumerated::NfkdQuickCheck::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::NfkdQuickCheck> { t::enumerated::NfkdQuickCheck::of_u32(code_point) }
    fn aliases(this: t::enumerated::NfkdQuickCheck) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::NfkdQuickCheck::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::NfkdQuickCheck> { t::enumerated::NfkdQuickCheck::from_name(name) }
    fn long_name(this: t::enumerated::NfkdQuickCheck) -> &'static str { t::enumerated::NfkdQuickCheck::long_name(this) }
    fn short_name(this: t::enumerated::NfkdQuickCheck) -> &'static str { t::enumerated::NfkdQuickCheck::short_name(this) }
}

#[cfg(feature = "numeric")]
mod enumerated_numeric_type {
    use crate::*;
    implements!(t::enumerated::NumericType: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::NumericType => t::enumerated::NumericType: Decimal Digit None Numeric);
    constants!(t::enumerated::NumericType => &'static [t::enumerated::NumericType]: ALL);
    const fn class(this: t::enumerated::NumericType) -> t::Class { t::enumerated::NumericType::class(this) }
    const fn of(character: char) -> t::enumerated::NumericType { t::enumerated::NumericType::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::NumericType> { t::enumerated::NumericType::of_u32(code_point) }
    fn aliases(this: t::enumerated::NumericType) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::NumericType::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::NumericType> { t::enumerated::NumericType::from_name(name) }
    fn long_name(this: t::enumerated::NumericType) -> &'static str { t::enumerated::NumericType::long_name(this) }
    fn short_name(this: t::enumerated::NumericType) -> &'static str { t::enumerated::NumericType::short_name(this) }
}

#[cfg(feature = "segmentation")]
mod enumerated_sentence_break {
    use crate::*;
    implements!(t::enumerated::SentenceBreak: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::SentenceBreak => t::enumerated::SentenceBreak:
        ATerm Close Cr Extend Format Lf Lower Numeric OLetter Other SContinue STerm Sep Sp Upper
    );
    constants!(t::enumerated::SentenceBreak => &'static [t::enumerated::SentenceBreak]: ALL);
    const fn class(this: t::enumerated::SentenceBreak) -> t::Class { t::enumerated::SentenceBreak::class(this) }
    const fn of(character: char) -> t::enumerated::SentenceBreak { t::enumerated::SentenceBreak::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::SentenceBreak> { t::enumerated::SentenceBreak::of_u32(code_point) }
    fn aliases(this: t::enumerated::SentenceBreak) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::SentenceBreak::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::SentenceBreak> { t::enumerated::SentenceBreak::from_name(name) }
    fn long_name(this: t::enumerated::SentenceBreak) -> &'static str { t::enumerated::SentenceBreak::long_name(this) }
    fn short_name(this: t::enumerated::SentenceBreak) -> &'static str { t::enumerated::SentenceBreak::short_name(this) }
}

#[cfg(feature = "layout")]
mod enumerated_vertical_orientation {
    use crate::*;
    implements!(t::enumerated::VerticalOrientation: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::VerticalOrientation => t::enumerated::VerticalOrientation:
        Rotated TransformedRotated TransformedUpright Upright
    );
    constants!(t::enumerated::VerticalOrientation => &'static [t::enumerated::VerticalOrientation]: ALL);
    const fn class(this: t::enumerated::VerticalOrientation) -> t::Class { t::enumerated::VerticalOrientation::class(this) }
    const fn of(character: char) -> t::enumerated::VerticalOrientation { t::enumerated::VerticalOrientation::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::VerticalOrientation> { t::enumerated::VerticalOrientation::of_u32(code_point) }
    fn aliases(this: t::enumerated::VerticalOrientation) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::VerticalOrientation::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::VerticalOrientation> { t::enumerated::VerticalOrientation::from_name(name) }
    fn long_name(this: t::enumerated::VerticalOrientation) -> &'static str { t::enumerated::VerticalOrientation::long_name(this) }
    fn short_name(this: t::enumerated::VerticalOrientation) -> &'static str { t::enumerated::VerticalOrientation::short_name(this) }
}

#[cfg(feature = "segmentation")]
mod enumerated_word_break {
    use crate::*;
    implements!(t::enumerated::WordBreak: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::enumerated::WordBreak => t::enumerated::WordBreak:
        ALetter Cr DoubleQuote EBase EBaseGaz EModifier Extend ExtendNumLet Format GlueAfterZwj HebrewLetter
        Katakana Lf MidLetter MidNum MidNumLet Newline Numeric Other RegionalIndicator SingleQuote WSegSpace Zwj
    );
    constants!(t::enumerated::WordBreak => &'static [t::enumerated::WordBreak]: ALL);
    const fn class(this: t::enumerated::WordBreak) -> t::Class { t::enumerated::WordBreak::class(this) }
    const fn of(character: char) -> t::enumerated::WordBreak { t::enumerated::WordBreak::of(character) }
    const fn of_u32(code_point: u32) -> Option<t::enumerated::WordBreak> { t::enumerated::WordBreak::of_u32(code_point) }
    fn aliases(this: t::enumerated::WordBreak) -> impl Iterator<Item = &'static str> + Clone { t::enumerated::WordBreak::aliases(this) }
    fn from_name(name: &str) -> Option<t::enumerated::WordBreak> { t::enumerated::WordBreak::from_name(name) }
    fn long_name(this: t::enumerated::WordBreak) -> &'static str { t::enumerated::WordBreak::long_name(this) }
    fn short_name(this: t::enumerated::WordBreak) -> &'static str { t::enumerated::WordBreak::short_name(this) }
}

#[cfg(feature = "segmentation")]
mod grapheme_cursor {
    use crate::*;
    implements!(t::grapheme::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::grapheme::Cursor<'static>) -> t::grapheme::Cursor<'a> { this }
    fn is_boundary<'s>(this: &mut t::grapheme::Cursor<'s>, at: usize) -> bool { t::grapheme::Cursor::is_boundary(this, at) }
    fn next_boundary<'s>(this: &mut t::grapheme::Cursor<'s>, at: usize) -> Option<usize> { t::grapheme::Cursor::next_boundary(this, at) }
    fn previous_boundary<'s>(this: &mut t::grapheme::Cursor<'s>, at: usize) -> Option<usize> { t::grapheme::Cursor::previous_boundary(this, at) }
    implements!(t::grapheme::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod grapheme_segments {
    use crate::*;
    implements!(t::grapheme::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::grapheme::Segments<'static>) -> t::grapheme::Segments<'a> { this }
    implements!(t::grapheme::Segments<'a>: DoubleEndedIterator);
    implements!(t::grapheme::Segments<'a>: FusedIterator);
    implements!(t::grapheme::Segments<'a>: Debug);
    implements!(t::grapheme::Segments<'a>: Iterator<Item = &'a str>);
}

mod mapping_mapping {
    use crate::*;
    implements!(t::mapping::Mapping: Clone + Copy + Eq + Hash + PartialEq + PartialEq<str> + Debug + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn chars(this: t::mapping::Mapping) -> impl Iterator<Item = char> + Clone { t::mapping::Mapping::chars(this) }
    fn code_points(this: t::mapping::Mapping) -> impl Iterator<Item = u32> + Clone { t::mapping::Mapping::code_points(this) }
    implements!(t::mapping::Mapping: PartialEq<&'a str>);
}

mod mapping_string_property {
    use crate::*;
    implements!(t::mapping::StringProperty: Clone + Copy + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn get(this: t::mapping::StringProperty, character: char) -> Option<t::mapping::Mapping> { t::mapping::StringProperty::get(this, character) }
    fn get_u32(this: t::mapping::StringProperty, code_point: u32) -> Option<t::mapping::Mapping> { t::mapping::StringProperty::get_u32(this, code_point) }
}

#[cfg(feature = "names")]
mod names_alias {
    use crate::*;
    implements!(t::names::Alias: Clone + Copy + PartialEq + Eq + Hash + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn kind(this: t::names::Alias) -> t::names::AliasKind { t::names::Alias::kind(this) }
    fn name(this: t::names::Alias) -> t::Text { t::names::Alias::name(this) }
}

#[cfg(feature = "names")]
mod names_alias_kind {
    use crate::*;
    implements!(t::names::AliasKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::names::AliasKind => t::names::AliasKind: Abbreviation Alternate Control Correction Figment);
}

#[cfg(feature = "names")]
mod names_name_error {
    use crate::*;
    implements!(t::names::NameError: Clone + Debug + PartialEq + Eq + std::error::Error + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn suggestions(this: &t::names::NameError) -> impl Iterator<Item = t::Text> + Clone + use<> { t::names::NameError::suggestions(this) }
}

#[cfg(feature = "names")]
mod names_named {
    use crate::*;
    implements!(t::names::Named: Clone + Copy + Debug + PartialEq + Eq + Hash + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn as_char(this: t::names::Named) -> Option<char> { t::names::Named::as_char(this) }
    fn as_code_point(this: t::names::Named) -> Option<u32> { t::names::Named::as_code_point(this) }
    fn code_points(this: t::names::Named) -> impl Iterator<Item = u32> + Clone { t::names::Named::code_points(this) }
}

#[cfg(feature = "normalization")]
mod normalization_quick_check {
    use crate::*;
    implements!(t::normalization::QuickCheck: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::normalization::QuickCheck => t::normalization::QuickCheck: Maybe No Yes);
    fn is_exhaustive(this: t::normalization::QuickCheck) { let (t::normalization::QuickCheck::Maybe | t::normalization::QuickCheck::No | t::normalization::QuickCheck::Yes) = this; }
}

#[cfg(feature = "segmentation")]
mod sentence_cursor {
    use crate::*;
    implements!(t::sentence::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::sentence::Cursor<'static>) -> t::sentence::Cursor<'a> { this }
    fn is_boundary<'s>(this: &mut t::sentence::Cursor<'s>, at: usize) -> bool { t::sentence::Cursor::is_boundary(this, at) }
    fn next_boundary<'s>(this: &mut t::sentence::Cursor<'s>, at: usize) -> Option<usize> { t::sentence::Cursor::next_boundary(this, at) }
    fn previous_boundary<'s>(this: &mut t::sentence::Cursor<'s>, at: usize) -> Option<usize> { t::sentence::Cursor::previous_boundary(this, at) }
    implements!(t::sentence::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod sentence_segments {
    use crate::*;
    implements!(t::sentence::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::sentence::Segments<'static>) -> t::sentence::Segments<'a> { this }
    implements!(t::sentence::Segments<'a>: DoubleEndedIterator);
    implements!(t::sentence::Segments<'a>: FusedIterator);
    implements!(t::sentence::Segments<'a>: Debug);
    implements!(t::sentence::Segments<'a>: Iterator<Item = &'a str>);
}

mod simple_word_segments {
    use crate::*;
    implements!(t::simple_word::Segments<'a>: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::simple_word::Segments<'static>) -> t::simple_word::Segments<'a> { this }
    implements!(t::simple_word::Segments<'a>: DoubleEndedIterator);
    implements!(t::simple_word::Segments<'a>: FusedIterator);
    implements!(t::simple_word::Segments<'a>: Iterator<Item = &'a str>);
}

#[cfg(feature = "segmentation")]
mod word_cursor {
    use crate::*;
    implements!(t::word::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::word::Cursor<'static>) -> t::word::Cursor<'a> { this }
    fn is_boundary<'s>(this: &mut t::word::Cursor<'s>, at: usize) -> bool { t::word::Cursor::is_boundary(this, at) }
    fn next_boundary<'s>(this: &mut t::word::Cursor<'s>, at: usize) -> Option<usize> { t::word::Cursor::next_boundary(this, at) }
    fn previous_boundary<'s>(this: &mut t::word::Cursor<'s>, at: usize) -> Option<usize> { t::word::Cursor::previous_boundary(this, at) }
    implements!(t::word::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod word_segments {
    use crate::*;
    implements!(t::word::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::word::Segments<'static>) -> t::word::Segments<'a> { this }
    implements!(t::word::Segments<'a>: DoubleEndedIterator);
    implements!(t::word::Segments<'a>: FusedIterator);
    implements!(t::word::Segments<'a>: Debug);
    implements!(t::word::Segments<'a>: Iterator<Item = &'a str>);
}

mod in_root {
    use crate::*;
    constants!(t => t::Version: UNICODE_VERSION);
    #[cfg(feature = "scripts")] fn is_script_run(text: &str) -> bool { t::is_script_run(text) }
}

mod in_binary {
    use crate::*;
    constants!(t::binary => t::binary::BinaryProperty:
        ALPHABETIC ASCII_HEX_DIGIT DEFAULT_IGNORABLE_CODE_POINT HEX_DIGIT JOIN_CONTROL LOWERCASE
        NONCHARACTER_CODE_POINT UPPERCASE WHITE_SPACE
    );
    #[cfg(feature = "bidi")] constants!(t::binary => t::binary::BinaryProperty: BIDI_CONTROL BIDI_MIRRORED);
    #[cfg(feature = "case")] constants!(t::binary => t::binary::BinaryProperty:
        CASED CASE_IGNORABLE CHANGES_WHEN_CASEFOLDED CHANGES_WHEN_CASEMAPPED CHANGES_WHEN_LOWERCASED
        CHANGES_WHEN_TITLECASED CHANGES_WHEN_UPPERCASED OTHER_LOWERCASE OTHER_UPPERCASE SOFT_DOTTED
    );
    #[cfg(feature = "normalization")] constants!(t::binary => t::binary::BinaryProperty:
        CHANGES_WHEN_NFKC_CASEFOLDED COMPOSITION_EXCLUSION EXPANDS_ON_NFC EXPANDS_ON_NFD EXPANDS_ON_NFKC
        EXPANDS_ON_NFKD FULL_COMPOSITION_EXCLUSION
    );
    #[cfg(feature = "miscellaneous")] constants!(t::binary => t::binary::BinaryProperty:
        DASH DEPRECATED DIACRITIC EXTENDER HYPHEN IDEOGRAPHIC IDS_BINARY_OPERATOR IDS_TRINARY_OPERATOR
        IDS_UNARY_OPERATOR MATH OTHER_ALPHABETIC OTHER_DEFAULT_IGNORABLE_CODE_POINT OTHER_MATH QUOTATION_MARK
        RADICAL SENTENCE_TERMINAL TERMINAL_PUNCTUATION UNIFIED_IDEOGRAPH VARIATION_SELECTOR
    );
    #[cfg(feature = "emoji")] constants!(t::binary => t::binary::BinaryProperty:
        EMOJI EMOJI_COMPONENT EMOJI_MODIFIER EMOJI_MODIFIER_BASE EMOJI_PRESENTATION EXTENDED_PICTOGRAPHIC
    );
    #[cfg(feature = "segmentation")] constants!(t::binary => t::binary::BinaryProperty:
        GRAPHEME_BASE GRAPHEME_EXTEND GRAPHEME_LINK OTHER_GRAPHEME_EXTEND PREPENDED_CONCATENATION_MARK
        REGIONAL_INDICATOR
    );
    #[cfg(feature = "identifiers")] constants!(t::binary => t::binary::BinaryProperty:
        ID_COMPAT_MATH_CONTINUE ID_COMPAT_MATH_START ID_CONTINUE ID_START OTHER_ID_CONTINUE OTHER_ID_START
        PATTERN_SYNTAX PATTERN_WHITE_SPACE XID_CONTINUE XID_START
    );
    #[cfg(feature = "layout")] constants!(t::binary => t::binary::BinaryProperty:
        LOGICAL_ORDER_EXCEPTION MODIFIER_COMBINING_MARK
    );
}

mod in_case {
    use crate::*;
    #[cfg(feature = "case")] fn equivalents(character: char) -> impl Iterator<Item = char> + Clone { t::case::equivalents(character) }
    #[cfg(feature = "case")] fn fold(character: char) -> t::mapping::Mapping { t::case::fold(character) }
    #[cfg(feature = "case")] fn lowercase(character: char) -> t::mapping::Mapping { t::case::lowercase(character) }
    #[cfg(feature = "case")] const fn simple_fold(character: char) -> char { t::case::simple_fold(character) }
    #[cfg(feature = "case")] fn simple_lowercase(character: char) -> char { t::case::simple_lowercase(character) }
    #[cfg(feature = "case")] fn simple_titlecase(character: char) -> char { t::case::simple_titlecase(character) }
    #[cfg(feature = "case")] fn simple_uppercase(character: char) -> char { t::case::simple_uppercase(character) }
    #[cfg(feature = "case")] fn titlecase(character: char) -> t::mapping::Mapping { t::case::titlecase(character) }
    #[cfg(feature = "case")] fn uppercase(character: char) -> t::mapping::Mapping { t::case::uppercase(character) }
}

mod in_enumerated {
    use crate::*;
    const _: fn(t::enumerated::GeneralCategory) -> t::GeneralCategory = |same| same;
    #[cfg(feature = "scripts")] const _: fn(t::enumerated::Script) -> t::Script = |same| same;
}

mod in_grapheme {
    use crate::*;
    #[cfg(feature = "segmentation")] fn cursor(text: &str) -> t::grapheme::Cursor<'_> { t::grapheme::cursor(text) }
    #[cfg(feature = "segmentation")] fn first(text: &str) -> Option<&str> { t::grapheme::first(text) }
    #[cfg(feature = "segmentation")] fn is_boundary(text: &str, at: usize) -> bool { t::grapheme::is_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn next_boundary(text: &str, at: usize) -> Option<usize> { t::grapheme::next_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn previous_boundary(text: &str, at: usize) -> Option<usize> { t::grapheme::previous_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn segments(text: &str) -> t::grapheme::Segments<'_> { t::grapheme::segments(text) }
}

mod in_mapping {
    use crate::*;
    #[cfg(feature = "bidi")] constants!(t::mapping => t::mapping::StringProperty:
        BIDI_MIRRORING_GLYPH BIDI_PAIRED_BRACKET
    );
    #[cfg(feature = "case")] constants!(t::mapping => t::mapping::StringProperty:
        CASE_FOLDING LOWERCASE_MAPPING SIMPLE_CASE_FOLDING SIMPLE_LOWERCASE_MAPPING SIMPLE_TITLECASE_MAPPING
        SIMPLE_UPPERCASE_MAPPING TITLECASE_MAPPING UPPERCASE_MAPPING
    );
    #[cfg(feature = "normalization")] constants!(t::mapping => t::mapping::StringProperty:
        DECOMPOSITION_MAPPING FC_NFKC_CLOSURE NFKC_CASEFOLD NFKC_SIMPLE_CASEFOLD
    );
    #[cfg(feature = "miscellaneous")] constants!(t::mapping => t::mapping::StringProperty:
        EQUIVALENT_UNIFIED_IDEOGRAPH
    );
    #[cfg(feature = "names")] constants!(t::mapping => t::mapping::StringProperty:
        ISO_COMMENT JAMO_SHORT_NAME UNICODE_1_NAME
    );
}

mod in_names {
    use crate::*;
    #[cfg(feature = "names")] fn aliases(character: char) -> impl Iterator<Item = t::names::Alias> + Clone { t::names::aliases(character) }
    #[cfg(feature = "names")] fn all_aliases() -> impl Iterator<Item = (char, t::names::Alias)> + Clone { t::names::all_aliases() }
    #[cfg(feature = "names")] fn emoji() -> impl Iterator<Item = (&'static str, &'static str)> + Clone { t::names::emoji() }
    #[cfg(feature = "names")] fn label(code_point: u32) -> Option<t::Text> { t::names::label(code_point) }
    #[cfg(feature = "names")] fn listed() -> impl Iterator<Item = (char, t::Text)> + Clone { t::names::listed() }
    #[cfg(feature = "names")] fn lookup(name: &str) -> Result<t::names::Named, t::names::NameError> { t::names::lookup(name) }
    #[cfg(feature = "names")] fn name(character: char) -> Option<t::Text> { t::names::name(character) }
    #[cfg(feature = "names")] fn name_u32(code_point: u32) -> Option<t::Text> { t::names::name_u32(code_point) }
    #[cfg(feature = "names")] fn sequences() -> impl Iterator<Item = (&'static str, t::Text)> + Clone { t::names::sequences() }
}

mod in_newline {
    use crate::*;
    fn len_at_end(text: &str, options: t::AsciiOnly) -> Option<usize> { t::newline::len_at_end(text, options) }
    fn len_at_start(text: &str, options: t::AsciiOnly) -> Option<usize> { t::newline::len_at_start(text, options) }
}

mod in_normalization {
    use crate::*;
    #[cfg(feature = "normalization")] #[cfg(feature = "case")] fn canonical_caseless_eq(left: &str, right: &str) -> bool { t::normalization::canonical_caseless_eq(left, right) }
    #[cfg(feature = "normalization")] fn canonical_eq(left: &str, right: &str) -> bool { t::normalization::canonical_eq(left, right) }
    #[cfg(feature = "normalization")] #[cfg(feature = "case")] fn canonical_full_caseless_eq(left: &str, right: &str) -> bool { t::normalization::canonical_full_caseless_eq(left, right) }
    #[cfg(feature = "normalization")] #[cfg(feature = "case")] fn caseless_nfd(text: &str) -> impl Iterator<Item = char> + Clone { t::normalization::caseless_nfd(text) }
    #[cfg(feature = "normalization")] fn is_nfc(text: &str) -> bool { t::normalization::is_nfc(text) }
    #[cfg(feature = "normalization")] fn is_nfd(text: &str) -> bool { t::normalization::is_nfd(text) }
    #[cfg(feature = "normalization")] fn nfc(text: &str) -> impl Iterator<Item = char> + Clone { t::normalization::nfc(text) }
    #[cfg(feature = "normalization")] fn nfd(text: &str) -> impl Iterator<Item = char> + Clone { t::normalization::nfd(text) }
    #[cfg(feature = "normalization")] fn quick_check_nfc(text: &str) -> t::normalization::QuickCheck { t::normalization::quick_check_nfc(text) }
    #[cfg(feature = "normalization")] fn quick_check_nfd(text: &str) -> t::normalization::QuickCheck { t::normalization::quick_check_nfd(text) }
    #[cfg(feature = "normalization")] #[cfg(feature = "alloc")] fn to_nfc(text: &str) -> Cow<'_, str> { t::normalization::to_nfc(text) }
    #[cfg(feature = "normalization")] #[cfg(feature = "alloc")] fn to_nfd(text: &str) -> Cow<'_, str> { t::normalization::to_nfd(text) }
}

mod in_sentence {
    use crate::*;
    #[cfg(feature = "segmentation")] fn cursor(text: &str) -> t::sentence::Cursor<'_> { t::sentence::cursor(text) }
    #[cfg(feature = "segmentation")] fn first(text: &str) -> Option<&str> { t::sentence::first(text) }
    #[cfg(feature = "segmentation")] fn is_boundary(text: &str, at: usize) -> bool { t::sentence::is_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn next_boundary(text: &str, at: usize) -> Option<usize> { t::sentence::next_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn previous_boundary(text: &str, at: usize) -> Option<usize> { t::sentence::previous_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn segments(text: &str) -> t::sentence::Segments<'_> { t::sentence::segments(text) }
}

mod in_simple_word {
    use crate::*;
    fn first(text: &str) -> Option<&str> { t::simple_word::first(text) }
    fn is_boundary(text: &str, at: usize) -> bool { t::simple_word::is_boundary(text, at) }
    fn next_boundary(text: &str, at: usize) -> Option<usize> { t::simple_word::next_boundary(text, at) }
    fn previous_boundary(text: &str, at: usize) -> Option<usize> { t::simple_word::previous_boundary(text, at) }
    fn segments(text: &str) -> t::simple_word::Segments<'_> { t::simple_word::segments(text) }
}

mod in_word {
    use crate::*;
    #[cfg(feature = "segmentation")] fn cursor(text: &str) -> t::word::Cursor<'_> { t::word::cursor(text) }
    #[cfg(feature = "segmentation")] fn first(text: &str) -> Option<&str> { t::word::first(text) }
    #[cfg(feature = "segmentation")] fn is_boundary(text: &str, at: usize) -> bool { t::word::is_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn next_boundary(text: &str, at: usize) -> Option<usize> { t::word::next_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn previous_boundary(text: &str, at: usize) -> Option<usize> { t::word::previous_boundary(text, at) }
    #[cfg(feature = "segmentation")] fn segments(text: &str) -> t::word::Segments<'_> { t::word::segments(text) }
}
