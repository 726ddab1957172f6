//! The command line, with its help.

mod choices;
mod emit;
mod matching;
mod width;

use std::env;
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::LazyLock;

use clap::{Args, ColorChoice, CommandFactory, FromArgMatches, Parser, Subcommand};
use clap::{ValueHint, value_parser};
use clap_complete::Shell;
use ucd_answers::convert::Form;
use ucd_answers::split::Unit;
use ucd_answers::{translate, visible};
use ucd_regex::Syntax;
use ucd_regex::export::Dialect;
use ucd_tables::UNICODE_VERSION;

use self::choices::{NotationOptions, forms, one_of, syntax_names};
pub(crate) use self::emit::EmitArguments;
pub(crate) use self::matching::{MatchArguments, MatchOptions, Operands, ReplaceArguments};
pub(crate) use self::width::WidthArguments;
use crate::console::Format;
use crate::failure::Status;
use crate::input::{Decoding, TextSource};
use crate::paint;

static VERSION: LazyLock<String> =
    LazyLock::new(|| format!("{} (Unicode {UNICODE_VERSION})", env!("CARGO_PKG_VERSION")));

/// Look up characters, see what a regex class matches, and export it to any engine
#[derive(Debug, Parser)]
#[command(name = "ucd", version = VERSION.as_str(), max_term_width = 100)]
#[command(after_help = r"Examples:
  ucd char é U+200D                  What is this character?
  ucd search smiling cat             What is it called?
  ucd set '[\p{Greek}&&\p{Lu}]'      What does this class match?
  ucd compare Greek sc=Greek         How do these two differ?
  ucd set RGI_Emoji --to pcre2       How do I write it for my engine?
  ucd emit --lang c category=gc      How do I look it up in my program?
  ucd audit pаypal                   Is this name what it seems?

Exit status: 0 on success, 1 if name, search or match finds nothing or `emit --check` a stale file,
2 for bad usage or input.")]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) verb: Verb,
    /// Print JSON Lines, one object per result
    #[arg(long, global = true, display_order = 100)]
    json: bool,
}

// `defer` builds only the subcommand in use, which keeps start-up short. It needs the descriptions to be on
// the variants. The argument structs have no doc comments, since clap would open the help of every subcommand
// that flattens a struct with that struct's comment.
#[derive(Debug, Subcommand)]
#[command(defer = true)]
pub(crate) enum Verb {
    /// Describe each code point of a text
    #[command(after_help = r"Examples:
  ucd char 'naïve 🇺🇳'
  ucd char U+41..U+5A '\N{snowman}' -p age,blk
  ucd char ß --all
  ucd char --file notes.txt --encoding windows-1252")]
    Char(CharArguments),
    /// Show what a class matches, or export it to another engine
    #[command(after_help = r"Examples:
  ucd set Greek
  ucd set '[\p{L}--\p{Latin}]' --count
  ucd set '(?i)[a-z]' --list
  ucd set InCyrillic --to python
  ucd set 'name=/SMILING.*CAT/' --list")]
    Set(SetArguments),
    /// Write lookup tables as a source file in C, Rust, Go, JavaScript or Python
    #[command(after_help = emit::AFTER_HELP)]
    Emit(EmitArguments),
    /// Show what is only in one class, only in another, and in both
    #[command(after_help = r"Examples:
  ucd compare Greek sc=Greek
  ucd compare '\s' javaWhitespace --list")]
    Compare(CompareArguments),
    /// Resolve character names exactly as \N{…} does
    #[command(after_help = "Examples:
  ucd name 'greek small letter lamda' zwj
  ucd name - --json < names.txt")]
    Name(NameArguments),
    /// Find characters, sequences and emoji by the words of their names
    #[command(after_help = "Examples:
  ucd search left arrow --limit 10
  ucd search flag japan")]
    Search(SearchArguments),
    /// List the properties, or the values of one
    #[command(after_help = "Examples:
  ucd props
  ucd props gc")]
    Props(PropsArguments),
    /// Split text into grapheme clusters, words or sentences, or at line break opportunities
    #[command(after_help = r#"Examples:
  ucd split 'हिन्दी'
  ucd split --by word "can't stop"
  ucd split --by line 'a well-known (3.5%) rise'
  ucd split --by sentence --file chapter.txt"#)]
    Split(SplitArguments),
    /// Print the width of each text in terminal columns
    #[command(after_help = "Examples:
  ucd width 日本語 café
  ucd width --ambiguous wide '±5°'
  ucd width - < names.txt")]
    Width(WidthArguments),
    /// Show every match of a pattern, with its line, column and captures
    #[command(after_help = r"Examples:
  ucd match 'Caf.' 'Café au lait'
  ucd match '(?<word>\w+) \k<word>' --file draft.txt
  ucd match -- '-\d+' 'from 3 to -12'
  tail -f app.log | ucd match --lines --lossy 'error: (.*)'")]
    Match(MatchArguments),
    /// Print a text with every match of a pattern replaced
    #[command(after_help = r"Examples:
  ucd replace '(\w+), (\w+)' '$2 $1' 'Curie, Marie'
  ucd replace --lines '\s+$' '' --file draft.txt > final.txt")]
    Replace(ReplaceArguments),
    /// Translate a pattern for another regex engine
    #[command(after_help = r"Examples:
  ucd translate --from java --to js '(?<word>\p{Lower}++)\z'
  ucd translate --from js --flags iu --to python 'straße'
  ucd translate --from portable --to posix '[a-z]+(\.[a-z]+)*'
  ucd translate --from pcre2 --to xsd --whole '\d{4}-\d\d'")]
    Translate(TranslateArguments),
    /// Convert text to a normalization form, another case, or its confusable skeleton
    #[command(after_help = "Examples:
  ucd convert --to nfkc 'ﬁancée №1'
  ucd convert --to upper straße
  ucd convert --to nfc --file draft.txt > final.txt")]
    Convert(ConvertArguments),
    /// Check identifiers for spoofing (UTS #39), and show the suspicious characters
    #[command(after_help = "Examples:
  ucd audit pаypal größe
  ucd audit - --json < user-names.txt")]
    Audit(AuditArguments),
    /// Print a completion script for a shell
    #[command(after_help = "Examples:
  ucd completions bash > ~/.local/share/bash-completion/completions/ucd
  ucd completions fish > ~/.config/fish/completions/ucd.fish")]
    Completions {
        /// The shell to complete in
        shell: Shell,
    },
    /// Print the man page
    #[command(after_help = "Examples:
  ucd man | man -l -
  ucd man > ~/.local/share/man/man1/ucd.1")]
    Man,
}

#[derive(Debug, Args)]
pub(crate) struct CharArguments {
    /// Text, U+E9, U+41..U+5A or \N{name} [default: standard input]
    #[arg(value_name = "ARG", conflicts_with_all = ["file", "encoding"])]
    pub(crate) text: Vec<String>,
    /// Show these properties, separated by commas
    #[arg(short, long = "property", value_name = "PROP", value_delimiter = ',')]
    pub(crate) properties: Vec<String>,
    /// Show every property
    #[arg(short, long, conflicts_with = "properties")]
    pub(crate) all: bool,
    #[command(flatten)]
    pub(crate) source: TextSource,
}

#[derive(Debug, Args)]
pub(crate) struct SetArguments {
    /// A class, or a property such as sc=Grek; - reads one per line from standard input
    #[arg(value_name = "CLASS", required = true)]
    pub(crate) classes: Vec<String>,
    /// Print only the number of code points
    #[arg(short, long, group = "view")]
    pub(crate) count: bool,
    /// Print the ranges, then the strings, one per line
    #[arg(short, long, group = "view")]
    pub(crate) ranges: bool,
    /// Print every member with its name
    #[arg(short, long, group = "view")]
    pub(crate) list: bool,
    /// Write the class for another engine, or as a plain table (`ucd emit` writes faster ones)
    #[arg(short, long, group = "view", value_name = "DIALECT", ignore_case = true)]
    #[arg(value_parser = one_of(Dialect::ALL, Dialect::name))]
    pub(crate) to: Option<Dialect>,
    #[command(flatten)]
    pub(crate) notation: NotationOptions,
    #[command(flatten)]
    pub(crate) decoding: Decoding,
}

#[derive(Debug, Args)]
pub(crate) struct CompareArguments {
    /// A class, or a property such as sc=Grek
    pub(crate) a: String,
    /// The class to compare it with
    pub(crate) b: String,
    /// The syntax of both classes, or of A and of B separated by a comma
    #[arg(long, value_name = "NAME[,NAME]", default_value = "native", ignore_case = true)]
    #[arg(value_delimiter = ',', value_parser = syntax_names())]
    pub(crate) syntax: Vec<Syntax>,
    /// The flags of both classes, or of A and of B separated by a comma
    #[arg(long, value_name = "LETTERS[,LETTERS]", default_value = "", hide_default_value = true)]
    #[arg(value_delimiter = ',', allow_hyphen_values = true)]
    pub(crate) flags: Vec<String>,
    /// Print every member, not only the first few
    #[arg(short, long)]
    pub(crate) list: bool,
}

#[derive(Debug, Args)]
pub(crate) struct NameArguments {
    /// A name, alias, named sequence, label or U+hex; - reads one per line from standard input
    #[arg(value_name = "NAME", required = true)]
    pub(crate) names: Vec<String>,
    #[command(flatten)]
    pub(crate) decoding: Decoding,
}

#[derive(Debug, Args)]
pub(crate) struct SearchArguments {
    /// A word of the name, or the start of one
    #[arg(value_name = "WORD", required = true)]
    pub(crate) words: Vec<String>,
    /// Print only the best N [default: 40 on a terminal, otherwise all]
    #[arg(short = 'n', long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub(crate) limit: Option<u32>,
}

#[derive(Debug, Args)]
pub(crate) struct PropsArguments {
    /// The property whose values to list
    pub(crate) property: Option<String>,
}

#[derive(Debug, Args)]
pub(crate) struct SplitArguments {
    /// The text to split [default: standard input]
    #[arg(conflicts_with_all = ["file", "encoding"])]
    pub(crate) text: Option<String>,
    /// The kind of segment
    #[arg(short, long, value_name = "UNIT", default_value = "grapheme")]
    #[arg(value_parser = one_of(Unit::ALL, Unit::name))]
    pub(crate) by: Unit,
    #[command(flatten)]
    pub(crate) source: TextSource,
}

#[derive(Debug, Args)]
pub(crate) struct TranslateArguments {
    /// The pattern. In the native syntax, begin it with (?u-w) to match scalar values as other engines do
    #[arg(required_unless_present = "pattern_file")]
    pub(crate) pattern: Option<String>,
    /// Read the pattern from a file, without its final newline
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath, conflicts_with = "pattern")]
    pub(crate) pattern_file: Option<PathBuf>,
    /// The regex syntax of the pattern
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = syntax_names())]
    pub(crate) from: Syntax,
    /// Flags in that syntax, such as iu for JavaScript's /…/iu
    #[arg(long, value_name = "LETTERS", default_value = "", hide_default_value = true)]
    #[arg(allow_hyphen_values = true)]
    pub(crate) flags: String,
    /// The engine to translate it for
    #[arg(short, long, value_name = "DIALECT", ignore_case = true)]
    #[arg(value_parser = one_of(translate::targets(), Dialect::name))]
    pub(crate) to: Dialect,
    /// Match only the whole text, as portable and xsd patterns always do
    #[arg(short, long)]
    pub(crate) whole: bool,
    /// Write every class as code points, so that the engine's Unicode version does not matter
    #[arg(short = 'x', long)]
    pub(crate) expand: bool,
    /// Write the name of each group, where the engine has names
    #[arg(short, long)]
    pub(crate) keep_names: bool,
    /// Promise that every text holds only this class, such as \p{ASCII} or [^\n], for a shorter pattern
    #[arg(long, value_name = "CLASS")]
    pub(crate) texts: Option<String>,
    /// Print the pattern as a string literal of the engine's language
    #[arg(long)]
    pub(crate) literal: bool,
}

#[derive(Debug, Args)]
pub(crate) struct ConvertArguments {
    /// The text to convert [default: standard input]
    #[arg(conflicts_with_all = ["file", "encoding"])]
    pub(crate) text: Option<String>,
    /// The form to convert it to
    #[arg(short, long, value_name = "FORM", ignore_case = true, value_parser = forms())]
    pub(crate) to: &'static Form,
    #[command(flatten)]
    pub(crate) source: TextSource,
}

#[derive(Debug, Args)]
pub(crate) struct AuditArguments {
    /// An identifier, such as a user name; - reads one per line from standard input
    #[arg(value_name = "NAME", required = true)]
    pub(crate) names: Vec<String>,
    #[command(flatten)]
    pub(crate) decoding: Decoding,
}

impl Arguments {
    /// Parses the command line, or prints the help or the error that it calls for.
    pub(crate) fn from_command_line() -> Result<Self, Status> {
        let mut command = Self::command();
        let parsed = command.try_get_matches_from_mut(env::args_os());
        // The process is about to do one job and end, so freeing this would only cost time.
        std::mem::forget(command);
        parsed.and_then(|mut matches| Self::from_arg_matches_mut(&mut matches)).map_err(explain)
    }

    pub(crate) fn format(&self) -> Format {
        if self.json { Format::Json } else { Format::Text }
    }
}

fn explain(error: clap::Error) -> Status {
    let (status, in_color) = if error.use_stderr() {
        (Status::BadInput, paint::wants_color(&io::stderr()))
    } else {
        (Status::Success, paint::wants_color(&io::stdout()))
    };
    // clap quotes arguments as they are, and they might hold escape sequences.
    let is_plain = |argument: &str| visible::text(argument) == argument;
    // There is nowhere left to report a failure to print.
    let _ = if status == Status::Success || env::args_os().all(|a| is_plain(&a.to_string_lossy())) {
        let choice = if in_color { ColorChoice::Auto } else { ColorChoice::Never };
        error.with_cmd(&Arguments::command().color(choice)).print()
    } else {
        let message = error.to_string();
        message.lines().try_for_each(|line| writeln!(io::stderr(), "{}", visible::text(line)))
    };
    status
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_definition_is_consistent_and_every_verb_has_examples() {
        Arguments::command().debug_assert();
        for verb in Arguments::command().get_subcommands() {
            let examples = verb.get_after_help().map(ToString::to_string).unwrap_or_default();
            assert!(examples.contains(&format!("ucd {}", verb.get_name())), "{}", verb.get_name());
        }
    }
}
