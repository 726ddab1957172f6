//! `ucd emit`. The conformance suite compiles and runs what it writes.

use std::fs;
use std::path::Path;

use serde_json::json;

use crate::run::{self, Run, ucd};

const TOKENS: &str = "# @missing: 0000..10FFFF ; other\n0030..0039 ; digit\n0041..005A ; größe\n";

/// Runs `ucd emit` in `folder`, with the words of `arguments`.
fn emit(folder: &Path, arguments: &str) -> Run {
    let mut command = run::command(&["emit"]);
    command.args(arguments.split(' ')).current_dir(folder);
    run::finish(command, b"")
}

#[test]
fn json_describes_each_table_in_order() {
    let tables = [
        "joining=jt",
        "hex=AHex",
        "fold=scf",
        "order=ccc",
        "kind=a:[a],b:Nd",
        "scripts=scx",
        "columns=width",
    ];
    let run = ucd(&[&["emit", "--lang", "js", "--json"], &tables[..]].concat());
    let answer = &run.objects()[0];
    assert_eq!(answer["source"], ucd(&[&["emit", "--lang", "js"], &tables[..]].concat()).out);
    let tables = answer["tables"].as_array().unwrap();
    let kinds = ["enumerated", "class", "mapping", "number", "masks", "set", "number"];
    assert_eq!(Vec::from_iter(tables.iter().map(|table| &table["kind"])), kinds);
    assert_eq!(tables[0]["values"][0], "Non_Joining");
    assert_eq!(tables[3]["values"][230], "Above");
    assert_eq!(tables[4]["values"], json!(["a", "b"]));
    assert_eq!(run.errors.lines().count(), tables.len());
    for (table, line) in tables.iter().zip(run.errors.lines()) {
        let start = format!("{}: {} bytes, ", table["name"].as_str().unwrap(), table["bytes"]);
        assert!(line.starts_with(&start) && line.contains(" load"), "{line}");
    }
}

#[test]
fn a_category_is_not_taken_for_the_property_of_like_name() {
    let answer =
        &ucd(&["emit", "--lang", "c", "--json", "a=Sc", "b=sc", "c=Cf", "d=sc:Greek"]).objects()[0];
    let kinds = [0, 1, 2, 3].map(|table| answer["tables"][table]["kind"].clone());
    assert_eq!(kinds, ["class", "enumerated", "class", "class"]);
}

#[test]
fn check_tells_a_current_file_from_a_stale_one_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, file) = (folder.path(), folder.path().join("a.h"));
    emit(folder, "--lang c -o a.h --check hex=AHex").assert_fails(1, "a.h is missing");
    assert!(!file.exists());
    assert_eq!(emit(folder, "--lang c -o a.h hex=AHex").out, "");
    let written = fs::read_to_string(&file).unwrap();
    assert_eq!(written, emit(folder, "--lang c hex=AHex").out);
    assert_eq!(emit(folder, "--check hex=AHex --output a.h --lang=C --optimize speed").text(), "");
    emit(folder, "--lang c -o a.h --check hex=Hex").assert_fails(1, "a.h is stale");
    assert_eq!(fs::read_to_string(&file).unwrap(), written);
    fs::write(&file, written.replace('\n', "\r\n")).unwrap();
    assert_eq!(emit(folder, "--lang c -o a.h --check hex=AHex").text(), "");
}

#[test]
fn an_error_names_its_cause_and_leaves_the_output_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, file) = (folder.path(), folder.path().join("out"));
    fs::write(&file, "0041 ; kept").unwrap();
    fs::write(folder.join("overlap"), format!("{TOKENS}0035 ; five")).unwrap();
    fs::write(folder.join("alike"), "0041 ; open-paren\n0042 ; Open_Paren").unwrap();
    fs::write(folder.join("latin1"), b"0041 ; a # caf\xE9\n0042 ; caf\xE9").unwrap();
    for (arguments, reason) in [
        ("c XID_Start", "expected NAME=WHAT"),
        ("c a=", "expected a class"),
        ("c 2nd=L", "`2nd` cannot name a function"),
        ("c a=[a", "^"),
        ("c a=RGI_Emoji", "contains strings"),
        ("c a=x:L,y:RGI_Emoji", "contains strings"),
        ("c a=uc", "maps U+00DF to a string"),
        ("c a=na", "Name is not an enumerated property"),
        ("c a=@absent", "cannot read absent"),
        ("c a=@overlap", "overlap, line 4: U+0035 is also on line 2"),
        ("c a=@latin1", "latin1, line 2: this line is not UTF-8"),
        ("c a=@out", "out is also the output"),
        ("c a=@alike", "both the value `open-paren` of `a` and the value `Open_Paren` of `a`"),
        ("c a=Cc a=Cs", "`a` would be declared"),
        ("c a=bpt a_name=Cc", "`a_name` would be declared"),
        ("c a=x:Cc,x:Cs", "`A_X` would be declared"),
        ("c class=Cc", "`class` is reserved in C or C++"),
        ("c isdigit=Cc", "`isdigit` is reserved"),
        ("c logf=Cc", "`logf` is reserved"),
        ("c size=max:Cc", "`SIZE_MAX` is reserved"),
        ("c --package p a=Cc", "only a Go file has a package"),
        ("rust type=Cc", "`type` is reserved in Rust"),
        ("rust a_b=bpt aB=bpt", "`enum AB` would be declared"),
        ("go len=Cc", "`len` is reserved in Go"),
        ("go --package a/b a=Cc", "`a/b` cannot name a Go package"),
        ("js default=Cc", "`default` is reserved in JavaScript"),
        ("python lambda=Cc", "`lambda` is reserved in Python"),
    ] {
        emit(folder, &format!("--output out --lang {arguments}")).assert_fails(2, reason);
        assert_eq!(fs::read_to_string(&file).unwrap(), "0041 ; kept");
    }
    emit(folder, "--lang c --output absent/out a=Cc").assert_fails(2, "cannot write absent/out");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 4);
}

#[test]
fn a_file_gives_the_same_source_in_utf_16_and_by_an_absolute_path() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("tokens.txt");
    fs::write(&file, TOKENS).unwrap();
    let plain = emit(folder.path(), "--lang rust token=@tokens.txt");
    assert!(plain.out.contains(r#""other", "digit", "gr\u{F6}\u{DF}e","#), "{}", plain.errors);
    let marked = format!("\u{FEFF}{}", TOKENS.replace('\n', "\r\n"));
    fs::write(&file, Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes))).unwrap();
    assert_eq!(ucd(&["emit", "--lang", "rust", &format!("token=@{}", file.display())]), plain);
}

#[cfg(unix)]
#[test]
fn the_command_in_the_head_writes_the_same_file() {
    let odd = "odd=[*/'\n\u{2028}é#\\\\]";
    let first =
        ucd(&["emit", odd, "--optimize=size", "-l", "go", "--package", "p", "b=x:[,],y:Nd"]);
    let command = first.out.lines().find_map(|line| line.strip_prefix("//     ucd ")).unwrap();
    let mut shell = std::process::Command::new("bash");
    let again = shell
        .args(["-c", &format!("\"$0\" {command}"), env!("CARGO_BIN_EXE_ucd")])
        .output()
        .unwrap();
    assert_eq!(String::from_utf8(again.stdout).unwrap(), first.out);
}

#[cfg(unix)]
#[test]
fn the_output_keeps_its_permissions_and_a_link_stays_a_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (link, file) = (folder.path().join("link"), folder.path().join("file"));
    symlink("file", &link).unwrap();
    assert_eq!(emit(folder.path(), "--lang c -o link first=Cc").status, 0);
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    assert_eq!(emit(folder.path(), "--lang c -o link second=Cc").status, 0);
    assert!(link.is_symlink() && fs::read_to_string(&file).unwrap().contains("bool second("));
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}
