//! Runs the real `ucd` binary. The expected values hold in every Unicode version from 15.0.

mod characters;
mod classes;
mod conversions;
mod emitting;
mod files;
mod hints;
mod in_place;
mod limits;
mod lines;
mod names;
mod program;
mod redirections;
mod replacements;
mod run;
#[cfg(unix)]
mod terminal;
mod texts;
mod translations;

ucd_generated::if_confusables! {{
    mod identifiers;
} else {
    #[test]
    fn audit_names_the_file_that_it_lacks() {
        run::ucd(&["audit", "a"]).assert_fails(2, ".txt, which the source of these tables lacked");
    }
}}
