//! Draws the speed ratios as SVG.

use crate::report::Row;

const ROW_HEIGHT: f64 = 22.0;
const TOP: f64 = 44.0;
const LABELS_WIDTH: f64 = 330.0;
/// The scale is logarithmic, from half the peer's speed.
const PER_DOUBLING: f64 = 58.0;
const DOUBLINGS: i32 = 7;

fn across(ratio: f64) -> f64 {
    LABELS_WIDTH + PER_DOUBLING * (ratio.log2() + 1.0).clamp(0.0, DOUBLINGS.into())
}

pub fn draw(rows: &[Row]) -> String {
    let (width, bottom) = (across(f64::MAX) + 56.0, TOP + ROW_HEIGHT * rows.len() as f64);
    let mut parts = vec![
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {}" font-family="sans-serif" font-size="12">"#, bottom + 26.0),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        r#"<text x="12" y="24" font-size="14" font-weight="bold">Speed as a multiple of the peer's</text>"#.to_owned(),
    ];
    for ratio in (0..DOUBLINGS).map(|power| 2f64.powi(power)) {
        let x = across(ratio);
        parts.push(format!(r##"<path d="M{x} {TOP}V{bottom}" stroke="#ddd"/>"##));
        parts.push(format!(
            r#"<text x="{x}" y="{}" text-anchor="middle">{ratio}×</text>"#,
            bottom + 16.0
        ));
    }
    for (row, index) in rows.iter().zip(0..) {
        let (y, par, end) = (TOP + ROW_HEIGHT * f64::from(index), across(1.0), across(row.ratio));
        let colour = if row.ratio >= 1.0 { "#2b7bba" } else { "#c8553d" };
        let baseline = y + 15.0;
        parts.extend([
            format!(
                r##"<text x="12" y="{baseline}">{} <tspan fill="#666">vs {}</tspan></text>"##,
                row.task,
                row.peer.replace('&', "&amp;")
            ),
            format!(
                r#"<rect x="{:.1}" y="{}" width="{:.1}" height="14" fill="{colour}"/>"#,
                par.min(end),
                y + 4.0,
                (end - par).abs()
            ),
            format!(
                r#"<text x="{:.1}" y="{baseline}">{:.1}×</text>"#,
                end.max(par) + 5.0,
                row.ratio
            ),
        ]);
    }
    parts.join("\n") + "\n</svg>\n"
}
