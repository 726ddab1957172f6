//! `--lines`, in `ucd match` and `ucd replace`.

use std::io::{Read, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use serde_json::json;

use crate::run::{command, piped, ucd};

#[test]
fn each_line_is_a_text_of_its_own() {
    let text = "ab\r\n\nxé b\rb";
    let found = |line, start: u32, text: &str| json!({"start": start, "end": start + text.len() as u32, "text": text, "groups": [], "line": line});
    let expected = [found(1, 1, "b"), found(2, 0, ""), found(3, 4, "b"), found(4, 0, "b")];
    let arguments = ["match", "--lines", "--json", r"b\z|\A\z"];
    assert_eq!(piped(&arguments, text).objects(), expected);
    assert_eq!(ucd(&[&arguments[..], &[text]].concat()).objects(), expected);
    assert_eq!(piped(&["match", "--lines", " b"], text).text(), "3:3     \" b\"\n");
    piped(&["match", "--lines", r"\R"], text).assert_fails(1, "");
    piped(&["match", "--lines", ""], "").assert_fails(1, "");
}

#[test]
fn replace_keeps_each_line_end() {
    let arguments = ["replace", "--lines", r"^|\s+$", ">"];
    assert_eq!(piped(&arguments, "a \r\n\nb\r\r\nc").text(), ">a>\r\n>\n>b\r>\r\n>c");
    let objects = piped(&[&arguments[..], &["--json"]].concat(), "a\r\nb\r").objects();
    assert_eq!(objects, [json!({"text": ">a\r\n"}), json!({"text": ">b\r"})]);
}

#[test]
fn match_goes_on_after_a_bad_line_and_replace_stops() {
    let run = piped(&["match", "--lines", "a"], b"a\na\xE9\na\n");
    assert_eq!((run.status, run.out.as_str()), (2, "1:1     \"a\"\n3:1     \"a\"\n"));
    assert!(run.errors.contains("line 2 is skipped") && run.errors.contains("byte offset 3"));
    let many = piped(&["match", "--lines", "a"], b"\xE9\n".repeat(500));
    many.assert_fails(2, "500 lines");
    assert_eq!(many.errors.lines().count(), 11);

    let costly = format!("{}\naab\n", "a".repeat(40));
    let run = piped(&["match", "--lines", r"(a+)+\1[^a]", "--step-limit=1000"], costly);
    assert!(run.status == 2 && run.out.starts_with("2:1") && run.errors.contains("line 1 of"));

    let run = piped(&["replace", "--lines", "a", "b"], b"a\na\xE9\na\n");
    assert_eq!((run.status, run.out.as_str()), (2, "b\n"));
    assert!(run.errors.contains("stopped at line 2"), "{}", run.errors);
}

/// Sends each piece of input, and waits for its answer while the pipe stays open.
#[track_caller]
fn converse(arguments: &[&str], exchanges: &[(&[u8], &str)]) {
    let mut child = command(arguments).spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, printed) = mpsc::channel();
    let reader = thread::spawn(move || {
        std::io::BufReader::new(output).bytes().try_for_each(|byte| sender.send(byte.unwrap()))
    });
    for (sent, expected) in exchanges {
        input.write_all(sent).unwrap();
        let next = |_| printed.recv_timeout(Duration::from_secs(120)).expect("no answer came");
        assert_eq!(Vec::from_iter((0..expected.len()).map(next)), expected.as_bytes());
    }
    drop(input);
    reader.join().unwrap().unwrap();
    assert!(child.wait().unwrap().success() && printed.try_recv().is_err());
}

#[test]
fn a_line_is_answered_while_the_pipe_is_open() {
    let search = ["match", "--lines", "é"];
    converse(&search, &[(b"\xC3\xA9\r", "1:1     \"é\"\n"), (b"\n-\xC3\xA9\n", "2:2     \"é\"\n")]);
    converse(
        &search,
        &[(b"\xFF\xFE\xE9\0\n\0\xE9", "1:1     \"é\"\n"), (b"\0\n\0", "2:1     \"é\"\n")],
    );
    converse(
        &["replace", "--lines", "あ", "a", "--encoding", "shift_jis"],
        &[(b"\x82\xA0\r", "a\r"), (b"\n\x82", "\n"), (b"\xA0\n", "a\n")],
    );
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_longest_line_and_not_the_input() {
    const MEBIBYTES: usize = 64;
    let line = format!("{}\r\n", "x".repeat(1022));
    let utf_16 = line.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (verb, encoding, line) in [
        (&["match", "y"][..], "utf-16le", utf_16),
        (&["replace", "x+", ""], "gbk", line.into_bytes()),
    ] {
        let mut command = command(&[verb, &["--lines", "--encoding", encoding]].concat());
        let mut child = command.stdout(std::process::Stdio::null()).spawn().unwrap();
        let mut input = child.stdin.take().unwrap();
        (0..MEBIBYTES << 10).for_each(|_| input.write_all(&line).unwrap());
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        drop(input);
        assert!(child.wait().unwrap().code() < Some(2));
        let peak = status.split_whitespace().skip_while(|&word| word != "VmHWM:").nth(1).unwrap();
        assert!(peak.parse::<usize>().unwrap() < (MEBIBYTES << 10) / 2, "{peak} kB");
    }
}
