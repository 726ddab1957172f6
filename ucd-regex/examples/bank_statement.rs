//! Reads a bank statement three ways: with a pattern compiled at run time, with `regex!`, and with the
//! builder.
//!
//! Run it with `cargo run -p ucd-regex --features macros --example bank_statement`.

use std::error::Error;

use ucd_regex::compose::{Anchor, Class, Part, choice};
use ucd_regex::{Regex, regex};

const STATEMENT: &str = "\
Statement for March
CREDIT  2026-03-02  Payroll        1840.00
DEBIT   2026-03-05  Café Müller       7.45
DEBIT   2026-03-28  Rent, flat 4    950.00
";

#[derive(Debug, PartialEq)]
struct Entry<'t> {
    day: (u16, u8, u8),
    payee: &'t str,
    /// Negative for a debit.
    cents: i64,
}

type Entries<'t> = Result<Vec<Entry<'t>>, Box<dyn Error>>;

fn cents(amount: &str) -> Result<i64, std::num::ParseIntError> {
    amount.replace('.', "").parse()
}

/// A typo in the pattern or in the name of a group shows only when this runs.
fn at_run_time(statement: &str) -> Entries<'_> {
    let line = Regex::new(
        r"(?m)^(?<kind>CREDIT|DEBIT) +(?<year>\d+)-(?<month>\d+)-(?<day>\d+) +(?<payee>.+?) +(?<amount>\d+\.\d\d)$",
    )?;
    let mut entries = Vec::new();
    for found in line.captures_iter(statement) {
        let found = found?;
        entries.push(Entry {
            day: (found["year"].parse()?, found["month"].parse()?, found["day"].parse()?),
            payee: found.name("payee").ok_or("no payee")?.as_str(),
            cents: cents(&found["amount"])? * if &found["kind"] == "DEBIT" { -1 } else { 1 },
        });
    }
    Ok(entries)
}

/// The compiler checks the pattern, and its groups are fields.
fn with_the_macro(statement: &str) -> Entries<'_> {
    let line = regex!(
        r"
        (?m) ^ (?<kind> CREDIT | DEBIT ) \x20+
        (?<year> \d+ ) - (?<month> \d+ ) - (?<day> \d+ ) \x20+
        (?<payee> .+? ) \x20+
        (?<amount> \d+ \. \d\d ) $
        "
    );
    let mut entries = Vec::new();
    for found in line.captures_iter(statement) {
        entries.push(Entry {
            day: (found.year.parse()?, found.month.parse()?, found.day.parse()?),
            payee: found.payee,
            cents: cents(found.amount)? * if found.kind == "DEBIT" { -1 } else { 1 },
        });
    }
    Ok(entries)
}

/// The parts have names, and each gives a value.
fn with_the_builder(statement: &str) -> Entries<'_> {
    let (digits, gap) = (Class::DIGIT.one_or_more(), ' '.one_or_more());
    let sign = choice([("CREDIT", 1), ("DEBIT", -1)].map(|(kind, sign)| kind.map(move |()| sign)));
    let field = digits.clone().capture();
    let day = (&field, '-', &field, '-', &field).filter_map(|(year, month, day)| {
        Some((year.parse().ok()?, month.parse().ok()?, day.parse().ok()?))
    });
    let payee = Class::ANY.one_or_more().lazy().capture();
    let amount = (digits, '.', Class::DIGIT.times(2)).capture().filter_map(|it| cents(it).ok());
    let line =
        (Anchor::LineStart, sign, &gap, day, &gap, payee, &gap, amount, Anchor::LineEnd).build()?;

    let mut entries = Vec::new();
    for found in line.captures_iter(statement) {
        let (_, (sign, day, payee, cents)) = found?;
        entries.push(Entry { day, payee, cents: sign * cents });
    }
    Ok(entries)
}

fn main() -> Result<(), Box<dyn Error>> {
    for read in [at_run_time, with_the_macro, with_the_builder] {
        println!("{:?}", read(STATEMENT)?);
    }
    Ok(())
}

#[test]
fn all_three_read_the_statement() {
    let wanted = [
        Entry { day: (2026, 3, 2), payee: "Payroll", cents: 184_000 },
        Entry { day: (2026, 3, 5), payee: "Café Müller", cents: -745 },
        Entry { day: (2026, 3, 28), payee: "Rent, flat 4", cents: -95_000 },
    ];
    for read in [at_run_time, with_the_macro, with_the_builder] {
        assert_eq!(read(STATEMENT).unwrap(), wanted);
    }
}
