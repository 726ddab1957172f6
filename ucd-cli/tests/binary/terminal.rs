//! What changes when the output is a terminal.

use std::fs::File;
use std::io::Read;

use rustix::fs::{Mode, OFlags};
use rustix::pty::{self, OpenptFlags};

use crate::run::command;

/// What the screen is sent, with both output streams on a pseudo-terminal.
fn on_screen(arguments: &[&str], variables: &[(&str, &str)]) -> String {
    let screen = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    pty::grantpt(&screen).unwrap();
    pty::unlockpt(&screen).unwrap();
    let name = pty::ptsname(&screen, []).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let terminal = rustix::fs::open(name, flags, Mode::empty()).unwrap();

    let mut command = command(arguments);
    command.env_clear().env("TERM", "xterm").envs(variables.iter().copied());
    let mut child = command.stdout(terminal.try_clone().unwrap()).stderr(terminal).spawn().unwrap();
    drop(command);
    let mut bytes = Vec::new();
    // Linux reports the closing of the other end as an error.
    let _ = File::from(screen).read_to_end(&mut bytes);
    child.wait().unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn a_terminal_gets_colour_unless_it_is_declined() {
    for arguments in [&["char", "a"][..], &["set", "sc=Greak"], &["--help"], &["chr"]] {
        assert!(on_screen(arguments, &[]).contains("\x1B["), "{arguments:?}");
        for variables in [&[("NO_COLOR", "1"), ("CLICOLOR_FORCE", "1")][..], &[("TERM", "dumb")]] {
            let shown = on_screen(arguments, variables);
            assert!(!shown.is_empty() && !shown.contains('\x1B'), "{arguments:?}");
        }
    }
    assert!(!on_screen(&["char", "a", "--json"], &[]).contains('\x1B'));
}

#[test]
fn a_search_stops_after_a_screen() {
    let shown = on_screen(&["search", "arrow"], &[("NO_COLOR", "1")]);
    assert_eq!(shown.lines().count(), 41);
    assert!(shown.contains("--limit"));
}

#[test]
fn a_portable_pattern_is_shown_with_placeholders() {
    let shown = on_screen(&["set", r"[\e\u{202E}]", "--to", "portable"], &[("NO_COLOR", "1")]);
    assert!(shown.starts_with("[␛<RLO>]\r\nnote: "), "{shown}");
}

#[test]
fn a_replaced_text_is_shown_with_placeholders() {
    for lines in [&[][..], &["--lines"]] {
        let arguments = [&["replace", "a", "\x1B", "a\r\n\nb"], lines].concat();
        let shown = on_screen(&arguments, &[("NO_COLOR", "1")]);
        assert!(shown.starts_with("␛\r\n\r\nb\r\nnote: "), "{shown}");
    }
}

#[test]
fn a_converted_text_is_shown_in_whole_lines_with_placeholders() {
    let convert = |text| on_screen(&["convert", "--to", "upper", text], &[("NO_COLOR", "1")]);
    assert_eq!(convert("a\tb\r\nc"), "A\tB\r\nC\r\n");
    let shown = convert("\x1B[2J\ra");
    assert!(shown.starts_with("␛[2J␍A\r\nnote: "), "{shown}");
}
