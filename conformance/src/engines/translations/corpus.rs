//! Translates patterns from real software, runs the translations in the real engines, and measures how
//! many there are and how long.

use anyhow::Result;
use ucd_regex::Syntax;
use ucd_regex::export::{Dialect, Difference, Translation, Translator};
use ucd_syntax::tree::{Direction, Expr, ExprKind, Shape};
use ucd_tables::{CharSet, Class};

use super::comparable;
use crate::corpora::Row;
use crate::parallel;
use crate::programs::Release::Current;
use crate::report::Check;
use crate::runner::{Engine, Found, Job, Runner};
use crate::syntaxes::semantic_tree;

/// The targets that the two goals below are set for.
const MAIN_TARGETS: [Dialect; 4] = [Dialect::Js, Dialect::Java, Dialect::Python, Dialect::Pcre2];
/// On ASCII texts: the least share of a corpus that must be translated.
const TRANSLATED: f64 = 0.9;
/// On ASCII texts: how many times as long as its source the median translation may be.
const MEDIAN_GROWTH: f64 = 2.0;
/// On any texts: the least share of Oniguruma patterns without `\G` that must reach JavaScript.
const ONIGURUMA_TO_JS: f64 = 0.99;

const TARGETS: &[(Dialect, Engine)] = &[
    (Dialect::Python, Engine::Python(Current)),
    (Dialect::Js, Engine::Node(Current)),
    (Dialect::Java, Engine::Java(Current)),
    (Dialect::Dotnet, Engine::Dotnet),
    (Dialect::Pcre2, Engine::Pcre2),
    (Dialect::Perl, Engine::Perl),
    (Dialect::Ruby, Engine::Ruby),
    (Dialect::Go, Engine::Go),
    (Dialect::Rust, Engine::RegexCrate),
];

/// Without a promise translations are long, so all targets but JavaScript get only one pattern in so many.
const SAMPLED: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum Texts {
    Ascii,
    Any,
}

pub(crate) fn check(corpora: &[(String, Vec<Row>)]) -> Result<Vec<Check>> {
    let runner = Runner::new()?;
    let runs = Vec::from_iter(
        TARGETS.iter().flat_map(|&target| [(target, Texts::Any), (target, Texts::Ascii)]),
    );
    let checks = parallel::map(&runs, |&((dialect, engine), texts)| {
        let promise = if texts == Texts::Ascii { "ASCII" } else { "any" };
        let mut check = Check::new(format!(
            "the corpora translated to {dialect} for {promise} texts, in {engine:?}"
        ));
        let mut translated = Vec::new();
        for (name, rows) in corpora {
            translated.append(&mut translate_corpus(&mut check, name, rows, dialect, texts));
        }
        run(&mut check, &translated, engine, texts, &runner).map(|()| check)
    });
    checks.into_iter().collect()
}

fn translate_corpus<'r>(
    check: &mut Check,
    name: &str,
    rows: &'r [Row],
    dialect: Dialect,
    texts: Texts,
) -> Vec<(&'r Row, Translation)> {
    let mut translator = Translator::new(dialect);
    if texts == Texts::Ascii {
        translator.texts(&CharSet::from(Class::ASCII));
    }
    let rows =
        Vec::from_iter(rows.iter().step_by(if texts == Texts::Any && dialect != Dialect::Js {
            SAMPLED
        } else {
            1
        }));
    let translated = Vec::from_iter(
        rows.iter().filter_map(|&row| Some((row, translator.translate(&row.builder()).ok()?))),
    );
    let growth = |(row, translation): &(&Row, Translation)| {
        translation.pattern().len() as f64 / row.job.pattern.len().max(1) as f64
    };
    let mut growths = Vec::from_iter(translated.iter().map(growth));
    growths.sort_by(f64::total_cmp);
    let median = growths.get(growths.len() / 2).copied().unwrap_or(0.0);
    let (share, warned) = (
        translated.len() as f64 / rows.len() as f64,
        translated.iter().filter(|it| !it.1.warnings().is_empty()).count(),
    );
    check.note(format!("{name}: {:.1}% of {} translated, {warned} with a warning; the median is {median:.2} times as long", 100.0 * share, rows.len()));
    if texts == Texts::Ascii && MAIN_TARGETS.contains(&dialect) {
        // Python has no way to look behind over a run of any length, which .NET's patterns often do.
        let is_beyond_python = |row: &&&Row| {
            dialect == Dialect::Python
                && row.syntax == Syntax::Dotnet
                && looks_behind_without_bound(row)
        };
        let beyond = rows.iter().filter(is_beyond_python).count();
        if share < TRANSLATED {
            check.note(format!("{name} misses the goal of 90%; {beyond} of its patterns have an unbounded lookbehind"));
        }
        let possible = (rows.len() - beyond) as f64;
        check.expect(translated.len() as f64 >= TRANSLATED * possible, || {
            format!("too few of {name} are translated")
        });
        check
            .expect(median <= MEDIAN_GROWTH, || format!("the translations of {name} are too long"));
    }
    let should_reach_js =
        |row: &Row| row.syntax == Syntax::Oniguruma && !row.job.pattern.contains(r"\G");
    let wanted = rows.iter().filter(|row| should_reach_js(row)).count();
    if (dialect, texts) == (Dialect::Js, Texts::Any) && wanted > 0 {
        let reached = translated.iter().filter(|(row, _)| should_reach_js(row)).count();
        check.note(format!(r"{name}: {reached} of the {wanted} without `\G` are translated"));
        check.expect(reached as f64 >= ONIGURUMA_TO_JS * wanted as f64, || {
            format!("too few of {name} reach js")
        });
    }
    translated
}

fn looks_behind_without_bound(row: &Row) -> bool {
    let is_such = |expr: &Expr| matches!(&expr.kind, ExprKind::Around(around, body) if around.side == Direction::Backward && body.shape.longest == Shape::UNBOUNDED);
    semantic_tree(row.syntax, &row.job.pattern, &row.job.flags)
        .is_some_and(|tree| tree.root.descendants().any(is_such))
}

fn run(
    check: &mut Check,
    translated: &[(&Row, Translation)],
    engine: Engine,
    texts: Texts,
    runner: &Runner,
) -> Result<()> {
    let is_promised =
        |text: &[u32]| texts == Texts::Any || text.iter().all(|&code_point| code_point < 0x80);
    let job = |(row, translation): &(&Row, Translation)| Job {
        pattern: translation.pattern().into(),
        flags: translation.flags().into(),
        texts: row.job.texts.iter().filter(|text| is_promised(text)).cloned().collect(),
    };
    let outcomes = runner.run(engine, &Vec::from_iter(translated.iter().map(job)))?;
    let (mut warned, mut unanswered) = (0, 0);
    for ((row, translation), outcome) in translated.iter().zip(outcomes) {
        // The caller of the regex crate can raise this limit.
        let answers = outcome.map_err(|refusal| match refusal.contains("exceeds size limit") {
            true => check.note(format!("{} needs a higher size limit", row.excerpt())),
            false => check.fail(format!("{}: {refusal}", row.excerpt())),
        });
        let questions =
            row.job.texts.iter().zip(&row.answers).filter(|(text, _)| is_promised(text));
        for ((text, expected), found) in questions.zip(answers.into_iter().flatten()) {
            let (expected, found) = comparable(translation, expected, &found);
            if found == Found::Unknown && engine.can_run_away() {
                unanswered += 1;
            } else if expected != found && is_warned_of(translation, &expected, &found) {
                warned += 1;
            } else {
                check.equal(found, expected, || format!("{} on {text:X?}", row.excerpt()));
            }
        }
    }
    check.note(format!(
        "{warned} differences were warned of, and the engine gave up on {unanswered} searches"
    ));
    Ok(())
}

/// Returns whether a warning explains the difference. One about groups explains only a difference in groups.
fn is_warned_of(translation: &Translation, expected: &Found, found: &Found) -> bool {
    let is_same_match = expected.clone().without_groups() == found.clone().without_groups();
    translation.warnings().iter().any(|warning| match warning.difference() {
        Difference::SharedGroup => false,
        Difference::GroupInRepetition | Difference::GroupInLookbehind | Difference::GroupInCall => {
            is_same_match
        }
        _ => true,
    })
}
