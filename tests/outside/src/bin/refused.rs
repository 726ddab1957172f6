//! Must not compile. The comments that start with a tilde are all that the compiler may report.

use patterns::regex;

regex! {
    //~ error: this `(` is never closed; add `)`, or write `\(`
    //~          (?<hour>\d\d
    //~          ^
    static BAD: Bad = r"(?<hour>\d\d";
    static GOOD: Good = "a";
}

fn main() {
    GOOD.is_match("a");
    //~ error: unknown value `Greak` of Script; did you mean Greek?
    //~          \d+\p{sc=Greak}
    //~                   ^^^^^
    regex!(r"\d+\p{sc=Greak}");
    //~ error: the ends of this range are out of order; put the lower first
    //~          漢字 [z-a]
    //~                ^^^
    regex!("漢字\t[z-a]");
    //~ error: `x` cannot be turned off for the rest of a multi-line literal; use `(?-x:…)` on one line, or `(?^x)` to reset the other options
    //~          (?-x) .*
    //~          ^^^^^
    regex!(
        r"
        (?<key> \w+ ) =
        (?-x) .*
        "
    );
    //~ error: `self` cannot be a field name, because Rust reserves it even as a raw identifier; rename the group
    //~          (?<self>\w+)
    //~             ^^^^
    regex!(r"(?<self>\w+)");
    //~ error: compiling the pattern exceeds the size limit of 67108864 bytes; use smaller repetition counts, or fewer classes and groups
    //~          (?:(?:ab){9000}){9000}
    //~             ^^^^^^^^^^^^
    regex!(r"(?:(?:ab){9000}){9000}");
    //~ error: no earlier group is named `m`; define it first with `(?<m>…)`
    //~          (?<n>a)\k<m>
    //~                    ^
    regex!(java, r"(?<n>a)\k<m>");
    //~ error: the js syntax has no flag `x`; its flags are i m s u v y g d
    regex!(js, "a", "x");
    //~ error: unknown syntax `perl`; the syntaxes are native, literal, pcre2, java, js, rust, portable, oniguruma, ruby, python, go, dotnet
    regex!(perl, "a");
    //~ error: expected the pattern as a string literal, as in `regex!(r"\d+")` or `regex!(java, r"\d+")`; use `Regex::new` for a pattern computed at run time
    regex!(PATTERN);
}
