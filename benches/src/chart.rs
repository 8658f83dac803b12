//! The SVG chart of lexgen's speed as a multiple of logos's.

/// One row of the chart.
#[derive(Debug)]
pub struct Bar {
    /// The workload's name.
    pub label: &'static str,
    /// lexgen's speed in MB/s.
    pub lexgen: f64,
    /// logos's speed in MB/s.
    pub logos: f64,
    /// Whether the row sums up those above it.
    pub is_mean: bool,
}

const WIDTH: f64 = 760.0;
const TOP: f64 = 72.0;
const ROW: f64 = 22.0;
/// Where the bars start, and how long the longest is.
const LEFT: f64 = 140.0;
const LONGEST: f64 = 400.0;

/// The chart brings its own background, so it is legible even where the page's theme is not the
/// system's.
const STYLE: &str = "\
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.title { font-size: 15px } .title, .mean text { font-weight: bold } .end { text-anchor: end }
.card { fill: #ffffff } .gain { fill: #2f81f7 } .loss { fill: #db6d28 } line { stroke: #1f2328 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 } .card { fill: #0d1117 } line { stroke: #e6edf3 }
}";

/// Draws a bar for each row, against a line at logos's speed.
pub fn draw(bars: &[Bar]) -> String {
    let unit = LONGEST / bars.iter().map(|bar| bar.lexgen / bar.logos).fold(1.0, f64::max);
    let mut rows = String::new();
    let mut y = TOP;
    for bar in bars {
        rows += &row(bar, y, unit);
        y += if bar.is_mean { 1.6 * ROW } else { ROW };
    }
    let (height, par, heading) = (y + 14.0, LEFT + unit, TOP - 10.0);
    let title = "Throughput of lexgen as a multiple of logos's (longer is better)";
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height:.0}" viewBox="0 0 {WIDTH} {height:.0}" role="img">
<title>{title}</title>
<style>
{STYLE}
</style>
<rect class="card" width="100%" height="100%" rx="8"/>
<text class="title" x="16" y="28">{title}</text>
<text x="{par:.1}" y="{heading}" text-anchor="middle">logos, best build</text>
<text class="end" x="680" y="{heading}">MB/s: lexgen</text><text class="end" x="744" y="{heading}">logos</text>
{rows}<line x1="{par:.1}" x2="{par:.1}" y1="{}" y2="{y:.1}" stroke-dasharray="4 3"/>
</svg>
"#,
        TOP - 5.0
    )
}

fn row(&Bar { label, lexgen, logos, is_mean }: &Bar, y: f64, unit: f64) -> String {
    let ratio = lexgen / logos;
    format!(
        r#"<g class="{}" transform="translate(0 {y:.1})">
  <text class="end" x="{}" y="13">{label}</text>
  <rect class="{}" x="{LEFT}" width="{:.1}" height="16" rx="2"/>
  <text x="{:.1}" y="13">{ratio:.2}×</text>
  <text class="end" x="680" y="13">{lexgen:.0}</text><text class="end" x="744" y="13">{logos:.0}</text>
</g>
"#,
        if is_mean { "mean" } else { "workload" },
        LEFT - 8.0,
        if ratio < 1.0 { "loss" } else { "gain" },
        ratio * unit,
        LEFT + ratio.max(1.0) * unit + 6.0,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bars_are_in_proportion_and_losses_are_marked() {
        let bar = |lexgen| Bar { label: "c", lexgen, logos: 100.0, is_mean: false };
        let svg = draw(&[bar(200.0), bar(50.0)]);
        assert!(svg.contains(r#"<rect class="gain" x="140" width="400.0""#));
        assert!(svg.contains(r#"<rect class="loss" x="140" width="100.0""#));
        assert!(svg.contains(r#"<line x1="340.0""#));
    }
}
