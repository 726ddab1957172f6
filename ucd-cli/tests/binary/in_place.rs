//! `replace --in-place`, `--limit` and `--template`.

use std::fs;
use std::path::Path;

use serde_json::json;

use crate::run::{Run, piped, ucd};

fn rewrite(arguments: &[&str], files: &[&Path]) -> Run {
    let files = files.iter().flat_map(|path| ["--file", path.to_str().unwrap()]);
    ucd(&Vec::from_iter(
        ["replace", "--in-place"].into_iter().chain(arguments.iter().copied()).chain(files),
    ))
}

/// Rewrites a file of `bytes`, alone in its folder, and returns what it then holds.
fn rewritten(arguments: &[&str], bytes: &[u8]) -> (Run, Vec<u8>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("text");
    fs::write(&path, bytes).unwrap();
    let run = rewrite(arguments, &[&path]);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    (run, fs::read(path).unwrap())
}

#[test]
fn a_file_keeps_its_encoding_and_its_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    // The filler carries the matches across the chunks in which a file is read.
    let text =
        |word: &str| format!("\u{FEFF}{word}😀\r\n{}{word}\r\r\n\n{word}", "é😀-".repeat(30_000));
    for encode in encodings {
        for arguments in [&["ж", "<€>"][..], &["--lines", "ж", "<€>"]] {
            let (run, after) = rewritten(arguments, &encode(&text("ж")));
            assert_eq!(run.text(), "");
            assert!(after == encode(&text("<€>")));
        }
    }
}

#[test]
fn bytes_outside_a_match_stay_even_where_an_encoder_would_write_others() {
    // Shift_JIS has `≒` at both 81 E0 and 87 90.
    let (run, after) = rewritten(&["--encoding", "shift_jis", "a", "あ"], b"\x87\x90a\x81\xE0");
    assert_eq!((run.text().as_str(), &after[..]), ("", &b"\x87\x90\x82\xA0\x81\xE0"[..]));
}

#[test]
fn a_failure_leaves_the_file_as_it_was() {
    let cases: [(&[&str], &[u8], &str); 7] = [
        (&["a", "b"], b"a\n\xFFa", "not valid UTF-8 at byte offset 2"),
        (&["--lines", "a", "b"], b"a\n\xFFa", "stopped at line 2"),
        (&["--lossy", "a", "b"], b"a\xFF", "would lose bytes"),
        (&["--encoding", "windows-1252", "a", "ж"], b"\xE9a", "windows-1252 cannot hold `ж`"),
        (&["--encoding", "shift_jis", "a", "¥"], b"a", "cannot hold `¥`"),
        (&["--encoding", "iso-2022-jp", "a", "b"], b"a", "shift states"),
        (&["--template", "pcre2", "(a)|b", "$1$1"], b"ab", "took no part"),
    ];
    for (arguments, before, reason) in cases {
        let (run, after) = rewritten(arguments, before);
        run.assert_fails(2, reason);
        assert_eq!(after, before);
    }
}

#[test]
fn one_bad_file_does_not_stop_the_others() {
    let folder = tempfile::tempdir().unwrap();
    let [missing, good, other] = ["missing", "good", "other"].map(|name| folder.path().join(name));
    fs::write(&good, "a a").unwrap();
    fs::write(&other, "x").unwrap();
    let run = rewrite(&["--json", "a", "aa"], &[&missing, folder.path(), &good, &good, &other]);
    assert_eq!(
        run.objects(),
        [json!({"file": good, "replacements": 2}), json!({"file": other, "replacements": 0})]
    );
    assert!(run.status == 2 && run.errors.contains("not a regular file"), "{}", run.errors);
    assert_eq!(fs::read_to_string(good).unwrap(), "aa aa");
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_a_file_without_a_match_is_not_touched() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
    fs::write(&file, "a").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o751)).unwrap();
    symlink("file", &link).unwrap();
    rewrite(&["a", "ab"], &[&link, &file]).text();
    let written = fs::metadata(&file).unwrap();
    assert_eq!(
        (fs::read_to_string(&file).unwrap().as_str(), written.mode() & 0o777),
        ("ab", 0o751)
    );
    assert!(link.is_symlink());
    rewrite(&["x", "y"], &[&link]).text();
    assert_eq!(fs::metadata(&file).unwrap().ino(), written.ino());
}

/// A limit on the size of files kills the writer in mid-write, or with that signal ignored acts as a full disk.
#[cfg(unix)]
#[test]
fn a_kill_or_a_full_disk_leaves_the_file_as_it_was() {
    for (signal, status) in [("", None), ("trap '' XFSZ;", Some(2))] {
        let folder = tempfile::tempdir().unwrap();
        let (path, text) = (folder.path().join("text"), "a\n".repeat(100_000));
        fs::write(&path, &text).unwrap();
        let script = format!(
            r#"{signal} ulimit -c 0; ulimit -f 8; exec "$0" replace --in-place a b --file "$1""#
        );
        let mut shell = std::process::Command::new("sh");
        let output =
            shell.args(["-c", &script, env!("CARGO_BIN_EXE_ucd")]).arg(&path).output().unwrap();
        assert_eq!(output.status.code(), status);
        assert!(fs::read_to_string(&path).unwrap() == text);
        assert!(status.is_none() || fs::read_dir(&folder).unwrap().count() == 1);
    }
}

#[test]
fn only_files_are_rewritten_and_only_one_is_printed() {
    ucd(&["replace", "--in-place", "a", "b", "text"])
        .assert_fails(2, "name each with `--file PATH`");
    ucd(&["replace", "--in-place", "a", "b"]).assert_fails(2, "name each with `--file PATH`");
    ucd(&["replace", "a", "b", "-f", "x", "-f", "y"]).assert_fails(2, "`--in-place`");
}

#[test]
fn a_limit_counts_in_each_text() {
    assert_eq!(piped(&["replace", "--limit", "3", "a", "b"], "aa\naa").text(), "bb\nba");
    assert_eq!(piped(&["replace", "--limit", "1", "--lines", "a", "b"], "aa\naa").text(), "ba\nba");
    ucd(&["replace", "--limit", "0", "a", "b", "a"]).assert_fails(2, "leave out --limit");
}

#[test]
fn a_template_follows_its_engine() {
    let replace =
        |name, replacement| ucd(&["replace", "--template", name, "(x*)", replacement, "axb"]);
    assert_eq!(replace("js", "[$&$2]").text(), "[$2]a[x$2][$2]b[$2]");
    assert_eq!(replace("python", r"\t\1").text(), "\ta\tx\tb\t");
    assert_eq!(replace("pcre2", r"\U$1").text(), "aXb");
    replace("java", "$2").assert_fails(2, "no group 2");
    let huge =
        piped(&["replace", "--template", "js", "a", &"$&".repeat(5000)], "a".repeat(400_000));
    huge.assert_fails(2, "longer than the limit");
}
