//! The SVG chart of lexgen's speeds as multiples of logos's: a panel of bars for each way of lexing.

use std::array;

/// One row of the chart.
#[derive(Debug)]
pub struct Bars<'a> {
    /// The workload's name.
    pub label: &'a str,
    /// Whether the row sums up those above it.
    pub is_mean: bool,
    /// The speeds of logos, the iterator, the buffer and two threads, in MB/s.
    pub speeds: [f64; 4],
}

const TITLE: &str = "Throughput as a multiple of logos's best build (longer is better)";
/// The heading of each panel, and the class of its bars.
const PANELS: [(&str, &str); 4] = [
    ("logos, MB/s", "logos"),
    ("lexgen: iterator", "iterator"),
    ("buffer", "buffer"),
    ("buffer, two threads", "threads"),
];

const WIDTH: f64 = 1000.0;
const TOP: f64 = 72.0;
const ROW: f64 = 22.0;
/// Where the first panel starts.
const LEFT: f64 = 300.0;
/// The room for a figure after a panel's longest bar.
const FIGURE: f64 = 70.0;

/// The chart brings its own background, so it is legible even where the page's theme is not the
/// system's.
const STYLE: &str = "\
text { font-family: system-ui, sans-serif; font-size: 13px; fill: #1f2328 }
.title { font-size: 15px } .title, .mean text { font-weight: bold } .end { text-anchor: end }
.card { fill: #ffffff } line { stroke: #1f2328 } .loss { fill: #db6d28 }
.logos { fill: #8c959f } .iterator { fill: #79b8ff } .buffer { fill: #2f81f7 } .threads { fill: #8957e5 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 } .card { fill: #0d1117 } line { stroke: #e6edf3 }
}";

/// Draws all bars to one scale, against a line at logos's speed.
pub fn draw(rows: &[Bars]) -> String {
    let longest: [f64; 4] =
        array::from_fn(|panel| rows.iter().map(|it| it.ratio(panel)).fold(1.0, f64::max));
    let unit = (WIDTH - LEFT - 4.0 * FIGURE) / longest.iter().sum::<f64>();
    let lefts: [f64; 4] = array::from_fn(|panel| {
        LEFT + longest[..panel].iter().map(|ratio| ratio * unit + FIGURE).sum::<f64>()
    });

    let (mut body, mut y) = (String::new(), TOP);
    let first_mean = rows.iter().position(|it| it.is_mean);
    for (number, bars) in rows.iter().enumerate() {
        y += if Some(number) == first_mean { ROW / 2.0 } else { 0.0 };
        body += &row(bars, y, lefts, unit);
        y += ROW;
    }
    for ((heading, _), left) in PANELS.iter().zip(lefts) {
        body += &format!("<text x=\"{left:.1}\" y=\"{}\">{heading}</text>\n", TOP - 12.0);
    }
    for x in lefts[1..].iter().map(|left| left + unit) {
        body += &format!(
            "<line x1=\"{x:.1}\" x2=\"{x:.1}\" y1=\"{}\" y2=\"{y}\" stroke-dasharray=\"4 3\"/>\n",
            TOP - 5.0
        );
    }
    let height = y + 14.0;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height:.0}" viewBox="0 0 {WIDTH} {height:.0}" role="img">
<title>{TITLE}</title>
<style>
{STYLE}
</style>
<rect class="card" width="100%" height="100%" rx="8"/>
<text class="title" x="16" y="28">{TITLE}</text>
{body}</svg>
"#
    )
}

fn row(bars: &Bars, y: f64, lefts: [f64; 4], unit: f64) -> String {
    let class = if bars.is_mean { "mean" } else { "workload" };
    let mut svg = format!("<g class=\"{class}\" transform=\"translate(0 {y})\">\n");
    svg += &format!("  <text class=\"end\" x=\"{}\" y=\"13\">{}</text>\n", LEFT - 8.0, bars.label);
    for (panel, ((_, class), left)) in PANELS.into_iter().zip(lefts).enumerate() {
        let ratio = bars.ratio(panel);
        let figure = match panel {
            0 => format!("{:.0}", bars.speeds[0]),
            _ => format!("{ratio:.2}×"),
        };
        svg += &format!(
            "  <rect class=\"{}\" x=\"{left:.1}\" width=\"{:.1}\" height=\"16\" rx=\"2\"/>\
             <text x=\"{:.1}\" y=\"13\">{figure}</text>\n",
            if ratio < 1.0 { "loss" } else { class },
            ratio * unit,
            left + ratio.max(1.0) * unit + 6.0,
        );
    }
    svg + "</g>\n"
}

impl Bars<'_> {
    fn ratio(&self, panel: usize) -> f64 {
        self.speeds[panel] / self.speeds[0]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bars_are_in_proportion_and_losses_are_marked() {
        let svg = draw(&[Bars { label: "c", is_mean: false, speeds: [100.0, 50.0, 200.0, 300.0] }]);
        for part in [
            r#"<rect class="logos" x="300.0" width="60.0""#,
            r#"<rect class="loss" x="430.0" width="30.0""#,
            r#"<rect class="buffer" x="560.0" width="120.0""#,
            r#"<rect class="threads" x="750.0" width="180.0""#,
            r#"<line x1="620.0""#,
        ] {
            assert!(svg.contains(part), "{part}");
        }
    }
}
