//! Probabilities on a logarithmic scale, against the quality of a channel.

use crate::notation::{Printer, Tone, superscript};
use crate::working::sketch::{Anchor, Direction, Marker, Point, Shape, middle_of};
use crate::working::{Sketch, Space, Text, Value, text};

/// The room for the labels of the upright axis, and for the name of the level one.
const LEFT_MARGIN: usize = 7;
const RIGHT_MARGIN: usize = 6;
const SMALLEST: Space = Space {
    width: 35,
    height: 6,
};

/// What runs along the foot of a chart. Its values are called rates here.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axis {
    /// A probability of error, on a logarithmic scale. Curves rise with it.
    Rate,
    /// Eb/N0. Curves fall with it.
    Decibels,
}

pub(super) struct Curve<'a> {
    pub name: String,
    pub tone: Tone,
    pub is_dashed: bool,
    pub height: Box<dyn Fn(f64) -> f64 + 'a>,
}

pub(super) struct Series<'a> {
    pub name: &'a str,
    pub marker: Marker,
    pub tone: Tone,
    /// (rate, probability).
    pub points: Vec<(f64, f64)>,
}

/// What stands before a name in the legend.
enum Sample {
    /// Whether it is dashed.
    Line(bool),
    Mark(Marker),
}

pub(super) struct Chart<'a> {
    pub axis: Axis,
    pub curves: Vec<Curve<'a>>,
    pub series: Vec<Series<'a>>,
    /// The least probability that must have a place.
    pub floor: f64,
    /// The rate that is pointed at.
    pub chosen: Option<f64>,
}

impl Chart<'_> {
    /// Nothing, unless there are two rates and room for a few lines.
    pub fn draw(&self, printer: &Printer, space: Space) -> Sketch {
        let mut sketch = Sketch::default();
        let mut rates: Vec<f64> = self.series[0].points.iter().map(|point| point.0).collect();
        rates.sort_by(f64::total_cmp);
        rates.dedup();
        let Some(scale) = Scale::fitting(self.axis, &rates, self.floor, space) else {
            return sketch;
        };
        for curve in &self.curves {
            let points = curve.traced(&scale);
            for piece in points.chunks(if curve.is_dashed {
                2
            } else {
                points.len().max(1)
            }) {
                sketch.add(Shape::Curve(piece.into()), curve.tone);
            }
        }
        scale.draw_probabilities(&mut sketch);
        scale.draw_rates(&mut sketch, printer, &rates, self.chosen);
        self.draw_legend(&mut sketch, &scale);
        for series in &self.series {
            for &(rate, share) in &series.points {
                if let Some(point) = scale.point(rate, share) {
                    sketch.add(Shape::Mark(point, series.marker), series.tone);
                }
            }
        }
        sketch
    }

    /// A rising curve leaves the top left or the bottom right corner free, and a bit error rate the top row.
    fn draw_legend(&self, sketch: &mut Sketch, scale: &Scale) {
        let lines = self
            .curves
            .iter()
            .map(|own| (&*own.name, own.tone, Sample::Line(own.is_dashed)));
        let marks = self
            .series
            .iter()
            .map(|own| (own.name, own.tone, Sample::Mark(own.marker)));
        let entries = Vec::from_iter(lines.chain(marks));
        let room = |name: &str| name.chars().count() + 4;
        let width: usize = entries.iter().map(|entry| room(entry.0)).sum();
        if width > scale.width {
            return;
        }
        let is_clear = |curve: &Curve| scale.depth((curve.height)(scale.rate(width))) >= 0.5;
        let (mut column, row) = match self.axis {
            Axis::Decibels => (LEFT_MARGIN + 2 + scale.width - width, 0),
            Axis::Rate if self.curves.iter().all(is_clear) => (LEFT_MARGIN + 1, 0),
            Axis::Rate => (LEFT_MARGIN + 2 + scale.width - width, scale.bottom),
        };
        for (name, tone, sample) in entries {
            let (x, y) = middle_of((column, row));
            let shape = match sample {
                Sample::Line(true) => Shape::Curve(vec![(x - 0.4, y), (x - 0.1, y)]),
                Sample::Line(false) => Shape::Curve(vec![(x - 0.4, y), (x + 0.4, y)]),
                Sample::Mark(marker) => Shape::Mark((x, y), marker),
            };
            sketch.add(shape, tone);
            sketch.label((column + 2, row), Anchor::First, Text::plain(name), tone);
            column += room(name);
        }
    }
}

impl Curve<'_> {
    /// Its points, one for each column in which it is on the chart.
    fn traced(&self, scale: &Scale) -> Vec<Point> {
        let point = |step| {
            let rate = scale.rate(step);
            let height = (self.height)(rate);
            scale.point(rate, height).filter(|_| height.is_finite())
        };
        (0..=scale.width).filter_map(point).collect()
    }
}

/// Where rates and probabilities fall.
struct Scale {
    axis: Axis,
    least: f64,
    most: f64,
    width: usize,
    /// So many rows stand for so many decades. A label is true only on a whole row, so there is one
    /// for each such step.
    rows: usize,
    decades: usize,
    bottom: usize,
}

impl Scale {
    /// The largest that fits, for rates in ascending order.
    fn fitting(axis: Axis, rates: &[f64], floor: f64, space: Space) -> Option<Self> {
        let [least, .., most] = *rates else {
            return None;
        };
        if space.height < SMALLEST.height || space.width < SMALLEST.width {
            return None;
        }
        let needed = (-floor.log10()).ceil().max(1.0) as usize;
        // The top row and the two rows of the level axis are not part of the drop. On a very tall
        // screen, the chart is no taller than it is wide.
        let room = space.height.min(space.width / 2) - 3;
        let (rows, decades) = match 2 * room / needed {
            0 | 1 => (1, needed.div_ceil(room)),
            halves if halves % 2 == 0 || halves > 6 => (halves / 2, 1),
            halves => (halves, 2),
        };
        Some(Self {
            axis,
            least,
            most,
            width: space.width - LEFT_MARGIN - RIGHT_MARGIN - 1,
            rows,
            decades,
            bottom: (needed * rows).div_ceil(decades),
        })
    }

    /// The rate so many columns from the least.
    fn rate(&self, step: usize) -> f64 {
        let along = step as f64 / self.width as f64;
        match self.axis {
            Axis::Rate => (self.least * (self.most / self.least).powf(along)).min(self.most),
            Axis::Decibels => self.least + along * (self.most - self.least),
        }
    }

    fn column(&self, rate: f64) -> f64 {
        let [own, least, most] = [rate, self.least, self.most].map(|own| {
            if self.axis == Axis::Rate {
                own.ln()
            } else {
                own
            }
        });
        let along = (own - least) / (most - least);
        (LEFT_MARGIN + 1) as f64 + along * self.width as f64
    }

    fn depth(&self, probability: f64) -> f64 {
        -probability.log10() * self.rows as f64 / self.decades as f64
    }

    /// `None` for a probability that is too small to have a place.
    fn point(&self, rate: f64, probability: f64) -> Option<Point> {
        let depth = self.depth(probability);
        (depth < self.bottom as f64 + 0.5).then(|| (self.column(rate), depth))
    }

    fn draw_probabilities(&self, sketch: &mut Sketch) {
        let axis = LEFT_MARGIN - 1;
        sketch.add(Shape::Tick((axis, 0), Direction::Up), Tone::Faint);
        sketch.wire((axis, 0), (axis, self.bottom + 1), Tone::Faint);
        for row in (0..=self.bottom).step_by(self.rows) {
            let label = match row / self.rows * self.decades {
                0 => text!("$1$"),
                decade => text!("$10{}$", superscript(format!("-{decade}"))),
            };
            sketch.add(Shape::Tick((axis, row), Direction::Left), Tone::Faint);
            sketch.label((axis - 1, row), Anchor::Last, label, Tone::Faint);
        }
    }

    fn draw_rates(
        &self,
        sketch: &mut Sketch,
        printer: &Printer,
        rates: &[f64],
        chosen: Option<f64>,
    ) {
        let (row, end) = (self.bottom + 1, LEFT_MARGIN + self.width + 3);
        sketch.wire((LEFT_MARGIN - 1, row), (end, row), Tone::Faint);
        let name = if self.axis == Axis::Rate {
            text!("$p$")
        } else {
            text!("dB")
        };
        sketch.label((end + 2, row), Anchor::First, name, Tone::Label);
        let mut free = 0;
        for &rate in rates {
            let column = self.column(rate).round() as usize;
            let (tick, tone) = match Some(rate) == chosen {
                true => (Shape::Arrowhead((column, row), Direction::Up), Tone::Strong),
                false => (Shape::Tick((column, row), Direction::Down), Tone::Faint),
            };
            sketch.add(tick, tone);
            let label = text!("${}$", Value::Real(rate));
            let half = label.print(printer, usize::MAX).width() / 2;
            if column >= free + half {
                sketch.label((column, row + 1), Anchor::Middle, label, tone);
                free = column + half + 2;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scale_fits_its_space_holds_the_floor_and_wastes_under_half() {
        for (height, needed) in (6..40).flat_map(|height| (1..=9).map(move |d| (height, d))) {
            let (space, floor) = (Space { width: 80, height }, 1.01 * 0.1f64.powi(needed));
            let scale = Scale::fitting(Axis::Rate, &[0.01, 0.1], floor, space).unwrap();
            let used = scale.bottom + 3;
            assert!(used <= height && 2 * used > height, "{height}, {needed}");
            assert!(scale.point(0.01, floor).is_some(), "{height}, {needed}");
        }
    }
}
