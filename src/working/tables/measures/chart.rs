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
        let (lines, stride) = ((room / decades).max(1), decades.div_ceil(room));
        let scale = Scale {
            least,
            most,
            width: space.width - 2 * MARGIN,
            lines,
            stride,
            bottom: decades.div_ceil(stride) * lines,
        };
        let mut sketch = Sketch::new(printer);
        scale.draw_probabilities(&mut sketch);
        scale.draw_rates(&mut sketch, &rates, self.chosen);
        self.draw_curve(&mut sketch, &scale);
        self.draw_legend(&mut sketch);
        self.draw_points(&mut sketch, &scale);
        sketch.lines()
    }

    fn draw_curve(&self, sketch: &mut Sketch, scale: &Scale) {
        for step in 0..=scale.width {
            let rate =
                scale.least * (scale.most / scale.least).powf(step as f64 / scale.width as f64);
            let share = (self.curve)(rate);
            if let Some(row) = scale.row(share) {
                // High, middle and low marks give each line three levels.
                let level = ((scale.depth(share) - row as f64 + 0.5) * 3.0) as usize;
                let mark = ["'", "-", "."][level.min(2)];
                sketch.put(MARGIN + 1 + step, row, mark, Tone::Prose);
            }
        }
    }

    fn draw_legend(&self, sketch: &mut Sketch) {
        let series = self.series.iter().map(|own| (own.mark, own.name, own.tone));
        let mut column = MARGIN + 1;
        for (mark, name, tone) in [("-", self.curve_name, Tone::Prose)]
            .into_iter()
            .chain(series)
        {
            let entry = format!("{mark} {name}");
            sketch.put(column, 0, &entry, tone);
            column += entry.len() + 2;
        }
    }

    /// Two marks that fall together stand side by side.
    fn draw_points(&self, sketch: &mut Sketch, scale: &Scale) {
        let mut taken = Vec::new();
        for series in &self.series {
            for &(rate, share) in &series.points {
                let Some(row) = scale.row(share) else {
                    continue;
                };
                let mut column = scale.column(rate);
                column += usize::from(taken.contains(&(column, row)));
                sketch.put(column, row, series.mark, series.tone);
                taken.push((column, row));
            }
        }
    }
}

/// Where rates and probabilities fall.
struct Scale {
    least: f64,
    most: f64,
    width: usize,
    /// So many lines stand for so many decades. One of the two is 1, which keeps the labels true.
    lines: usize,
    stride: usize,
    bottom: usize,
}

impl Scale {
    fn column(&self, rate: f64) -> usize {
        let along = (rate / self.least).ln() / (self.most / self.least).ln();
        MARGIN + 1 + (along * self.width as f64).round() as usize
    }

    fn depth(&self, share: f64) -> f64 {
        -share.log10() * self.lines as f64 / self.stride as f64
    }

    fn row(&self, share: f64) -> Option<usize> {
        Some(self.depth(share).round() as usize).filter(|&row| row <= self.bottom)
    }

    fn draw_probabilities(&self, sketch: &mut Sketch) {
        for row in 0..=self.bottom {
            sketch.put(MARGIN - 1, row, "│", Tone::Faint);
        }
        for row in (0..=self.bottom).step_by(self.lines) {
            let label = match row / self.lines * self.stride {
                0 => "1".into(),
                decade => format!("10⁻{}", superscript(decade)),
            };
            sketch.put_before(MARGIN - 1, row, &label, Tone::Faint);
        }
    }

    fn draw_rates(&self, sketch: &mut Sketch, rates: &[f64], chosen: Option<f64>) {
        let row = self.bottom + 1;
        let axis = format!("╰{}", "─".repeat(self.width + 3));
        sketch.put(MARGIN - 1, row, &axis, Tone::Faint);
        sketch.put(MARGIN + self.width + 4, row, "p", Tone::Label);
        let mut free = 0;
        for &rate in rates {
            let (tick, tone) = match Some(rate) == chosen {
                true => ("▲", Tone::Strong),
                false => ("┬", Tone::Faint),
            };
            let (column, label) = (self.column(rate), write_real(rate));
            sketch.put(column, row, tick, tone);
            let half = sketch.width_of(&label) / 2;
            if column >= free + half {
                sketch.put_centred(column, row + 1, &label, tone);
                free = column + half + 2;
            }
        }
    }
}
