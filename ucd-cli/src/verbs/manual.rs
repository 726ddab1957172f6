//! `ucd completions` and `ucd man`, both made from the definition of the command line.

use std::io::{self, Write};

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use crate::arguments::Arguments;
use crate::console::Console;

pub(crate) fn completions(shell: Shell, console: &mut Console) -> io::Result<()> {
    // The generator panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "ucd", &mut script);
    console.write_all(&script)
}

/// One page, with a section for each verb.
pub(crate) fn man_page(console: &mut Console) -> io::Result<()> {
    let mut command = Arguments::command().disable_help_subcommand(true);
    command.build();
    let man = Man::new(command.clone());
    man.render_title(console)?;
    man.render_name_section(console)?;
    man.render_synopsis_section(console)?;
    man.render_options_section(console)?;
    examples(&command, Roff::new().control("SH", ["OVERVIEW"])).to_writer(console)?;

    for verb in command.get_subcommands() {
        let title = format!("UCD {}", verb.get_name().to_uppercase());
        let about = verb.get_about().map(ToString::to_string).unwrap_or_default();
        Roff::new().control("SH", [title.as_str()]).text([roman(about)]).to_writer(console)?;
        let (man, mut sections) = (Man::new(verb.clone()), Vec::new());
        man.render_synopsis_section(&mut sections)?;
        man.render_options_section(&mut sections)?;
        console
            .write_all(String::from_utf8_lossy(&sections).replace("\n.SH ", "\n.SS ").as_bytes())?;
        examples(verb, Roff::new().control("PP", [])).to_writer(console)?;
    }
    Ok(())
}

fn examples<'a>(command: &Command, roff: &'a mut Roff) -> &'a Roff {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    roff.control("nf", []).text([roman(text)]).control("fi", [])
}
