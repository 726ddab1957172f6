//! The reader's entry point for fuzzers, and the limits that keep hostile files cheap.

use xtask::read_untrusted;

use crate::checkout::TABLES_18;
use crate::synthetic::Ucd;

fn files() -> Vec<&'static str> {
    let pins = TABLES_18["ucd.lock"].lines().filter_map(|line| line.strip_prefix('"'));
    pins.map(|line| line.split('"').next().unwrap()).collect()
}

fn read(file: &str, rows: &str) -> Result<(), String> {
    let index = files().iter().position(|&known| known == file).unwrap();
    let stem = file.rsplit('/').next().unwrap().trim_end_matches(".txt");
    let text = format!("# {stem}-18.0.0.txt\n{rows}# EOF\n");
    read_untrusted(index, text.as_bytes()).map_err(|error| error.to_string())
}

#[test]
fn text_reaches_the_parser_of_its_file() {
    assert_eq!(read("Blocks.txt", "0000..007F; Y\n"), Ok(()));
    assert_eq!(read("ScriptExtensions.txt", "0300; Y N\n"), Ok(()));
    let error = read("Blocks.txt", "0000..007F; Lost\n").unwrap_err();
    assert!(error.starts_with("Blocks.txt:2: unknown value `Lost` of Block"), "{error}");
}

#[test]
fn a_property_has_a_bounded_number_of_values() {
    let rows = |row: fn(u32) -> String| (0..70_000).map(row).collect::<String>();
    let cases = [
        ("PropertyValueAliases.txt", rows(|n| format!("Age; {n}.0; V{n}_0\n"))),
        ("extracted/DerivedNumericValues.txt", rows(|n| format!("{n:04X}; {n}.0; ; {n}\n"))),
    ];
    for (file, rows) in cases {
        let error = read(file, &rows).unwrap_err();
        assert_eq!(error, format!("{file}:4098: a property may have up to 4096 values"));
    }
}

#[test]
fn a_property_has_a_bounded_number_of_defaults() {
    let rows = "# @missing: 0000..10FFFF; N\n".repeat(70_000) + "0041; Y\n";
    let error = read("Blocks.txt", &rows).unwrap_err();
    assert!(error.ends_with("a property may have up to 256 @missing lines"), "{error}");
}

#[test]
fn an_error_quotes_its_file_briefly_and_without_controls() {
    let error = read("Blocks.txt", &format!("0041; \x1B[2J{}\n", "x".repeat(9000))).unwrap_err();
    assert!(error.contains(r"`\u{1b}[2Jxxx") && error.len() < 500, "{error}");
}

#[test]
fn every_fault_in_a_mutated_file_names_a_file() {
    let pieces = [";", "..", "#", "\n", " ", "D800", "10FFFF", "-*", "/", "é", "# @missing:", ""];
    let (ucd, mut random) = (Ucd::new(18), fastrand::Rng::with_seed(1));
    let mut faults = 0;
    for (index, file) in files().into_iter().enumerate() {
        for _ in 0..8 {
            let mut text = ucd.files[file].clone();
            let start = random.usize(text.find('\n').unwrap()..text.len());
            let end = text.len().min(start + random.usize(..6));
            text.replace_range(start..end, random.choice(pieces).unwrap());
            if let Err(error) = read_untrusted(index, text.as_bytes()) {
                assert!(error.to_string().contains(".txt"), "{file}: {error}");
                faults += 1;
            }
        }
    }
    assert!(faults > 0);
}
