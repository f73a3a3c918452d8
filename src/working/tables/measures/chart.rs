//! Probabilities against a channel's error rate, both on a logarithmic scale.

use crate::notation::numbers::write_real;
use crate::notation::{Line, Printer, Tone, superscript};
use crate::working::Space;
use crate::working::sketch::Sketch;

/// The room for the labels of the upright axis.
const MARGIN: usize = 7;
const TALLEST: usize = 22;

pub(super) struct Series {
    pub name: &'static str,
    pub mark: &'static str,
    pub tone: Tone,
    /// (rate, probability).
    pub points: Vec<(f64, f64)>,
}

pub(super) struct Chart<'a> {
    pub curve: &'a dyn Fn(f64) -> f64,
    pub curve_name: &'static str,
    pub series: [Series; 2],
    /// The least probability that must have a place.
    pub floor: f64,
    /// The rate that is pointed at.
    pub chosen: Option<f64>,
}

impl Chart<'_> {
    /// Nothing, unless there are two rates and room for a few lines.
    pub fn draw(&self, printer: &Printer, space: Space) -> Vec<Line> {
        let mut rates: Vec<f64> = self.series[0].points.iter().map(|point| point.0).collect();
        rates.sort_by(f64::total_cmp);
        let [least, .., most] = rates[..] else {
            return Vec::new();
        };
        if space.height < 6 || space.width < 5 * MARGIN {
            return Vec::new();
        }
        let decades = (-self.floor.log10()).ceil().max(1.0) as usize;
        let room = space.height.min(TALLEST) - 3;
        // Whole lines to a decade, or whole decades to a line, keep the labels true.
        let (lines, stride) = ((room / decades).max(1), decades.div_ceil(room));
        let bottom = decades.div_ceil(stride) * lines;
        let width = space.width - 2 * MARGIN;
        let column = |rate: f64| {
            MARGIN + 1 + ((rate / least).ln() / (most / least).ln() * width as f64).round() as usize
        };
        let depth = |share: f64| -share.log10() * lines as f64 / stride as f64;
        let row = |share: f64| Some(depth(share).round() as usize).filter(|&row| row <= bottom);

        let mut sketch = Sketch::new(printer);
        for line in 0..=bottom {
            sketch.put(MARGIN - 1, line, "│", Tone::Faint);
        }
        for line in (0..=bottom).step_by(lines) {
            let label = match line / lines * stride {
                0 => "1".into(),
                decade => format!("10⁻{}", superscript(decade)),
            };
            sketch.put_before(MARGIN - 1, line, &label, Tone::Faint);
        }
        sketch.put(
            MARGIN - 1,
            bottom + 1,
            &format!("╰{}", "─".repeat(width + 3)),
            Tone::Faint,
        );
        sketch.put(MARGIN + width + 4, bottom + 1, "p", Tone::Label);
        let mut free = 0;
        for &rate in &rates {
            let is_chosen = Some(rate) == self.chosen;
            let (tick, tone) = if is_chosen {
                ("▲", Tone::Strong)
            } else {
                ("┬", Tone::Faint)
            };
            sketch.put(column(rate), bottom + 1, tick, tone);
            let label = write_real(rate);
            let half = sketch.width_of(&label) / 2;
            if column(rate) >= free + half {
                sketch.put_centred(column(rate), bottom + 2, &label, tone);
                free = column(rate) + half + 2;
            }
        }
        for step in 0..=width {
            let rate = least * (most / least).powf(step as f64 / width as f64);
            let share = (self.curve)(rate);
            if let Some(line) = row(share) {
                // High, middle and low marks give each line three levels.
                let level = ((depth(share) - line as f64 + 0.5) * 3.0) as usize;
                sketch.put(
                    MARGIN + 1 + step,
                    line,
                    ["'", "-", "."][level.min(2)],
                    Tone::Prose,
                );
            }
        }
        sketch.put(
            MARGIN + 1,
            0,
            &format!("- {}", self.curve_name),
            Tone::Prose,
        );
        let mut legend = MARGIN + self.curve_name.len() + 5;
        for series in &self.series {
            let entry = format!("{} {}", series.mark, series.name);
            sketch.put(legend, 0, &entry, series.tone);
            legend += entry.len() + 2;
        }
        let mut taken = Vec::new();
        for series in &self.series {
            for &(rate, share) in &series.points {
                // Two marks that fall together stand side by side.
                let Some(line) = row(share) else { continue };
                let place = column(rate) + usize::from(taken.contains(&(column(rate), line)));
                sketch.put(place, line, series.mark, series.tone);
                taken.push((place, line));
            }
        }
        sketch.lines()
    }
}
