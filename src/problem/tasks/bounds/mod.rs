//! `bounds`: how large, how short or how far apart a code can be, and whether one exists.

mod example;
mod read;
#[cfg(test)]
mod tests;

use std::ops::Range;

use read::{CORRECTS, DIMENSION, DISTANCE, WORDS};

use super::Search;
use super::prelude::*;
use crate::algebra::Field;
use crate::codes::bounds::existence::{Demand, Existence, Findings, Frontier, Largest, Size};
use crate::codes::bounds::{self, Shape};
use crate::notation::{Order, Style};
use crate::problem::Effort;
use crate::progress::Monitor;
use crate::working::tables::measures::bounds::{self as tables, Example};
use crate::working::{Text, Value};

pub const TASK: Task = Task(&Description {
    name: "bounds",
    about: "Bound a code's size, length or distance, or build one",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Codes,
    arguments: &[],
    options: &[
        Key::LENGTH,
        DISTANCE,
        DIMENSION,
        WORDS,
        CORRECTS,
        Key::FIELD_ORDER,
    ],
    form_starts_with: Borrowed::Only(&[Key::FIELD_ORDER]),
    examples: &[
        "-n 16 -d 4",
        "-n 11 -d 5 -q 3",
        "-k 8 -t 1",
        "-n 9 -k 5",
        "-n 7 -M 3 -d 5",
    ],
    read: read::read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Bound the size of a code: Hamming, Singleton and others",
        explanation: "Shows how large a code of length n and distance d can be.",
        phrases: &[
            "bounds",
            "hamming bound",
            "sphere packing bound",
            "singleton bound",
            "gilbert varshamov bound",
            "plotkin bound",
            "griesmer bound",
            "upper bound",
            "lower bound",
            "largest code",
        ],
        asks: &[Key::LENGTH, DISTANCE, Key::FIELD_ORDER],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decide whether a code exists, and construct it",
        explanation: "Builds an [n,k,d] or (n,M,d) code, or names the bound that forbids it.",
        phrases: &["code exist", "existence", "no such code"],
        ..Wording::PLAIN
    },
    Wording {
        title: "Find the least length for a message size and a distance",
        explanation: "Shows how many check symbols it takes to correct t errors.",
        phrases: &[
            "shortest code",
            "least length",
            "smallest length",
            "minimum length",
            "how many check bits",
            "how many parity bits",
        ],
        asks: &[DIMENSION, WORDS, DISTANCE, CORRECTS, Key::FIELD_ORDER],
        ..Wording::PLAIN
    },
    Wording {
        title: "Find the best possible distance for a length and a size",
        explanation: "Bounds d from above, and builds a code that comes as near as it can.",
        phrases: &[
            "best possible distance",
            "largest possible minimum distance",
            "greatest possible minimum distance",
        ],
        asks: &[Key::LENGTH, DIMENSION, WORDS, Key::FIELD_ORDER],
        ..Wording::PLAIN
    },
];

/// Where a length or a distance is sought, its demand has the easiest value for that.
#[derive(Clone, Copy)]
enum Sought {
    Size(Shape),
    Length(Demand),
    Distance(Demand),
    Existence(Demand),
}

#[derive(Clone)]
pub struct Bounds {
    field: Field,
    sought: Sought,
    found: Search<Option<(Findings, Option<Example>)>>,
}

impl Bounds {
    fn new(field: Field, sought: Sought) -> Self {
        Self {
            field,
            sought,
            found: Search::default(),
        }
    }

    /// The length, the size and the distance, as far as they are given.
    fn givens(&self) -> (Option<usize>, Option<Size>, Option<usize>) {
        match self.sought {
            Sought::Size(shape) => (Some(shape.length), None, Some(shape.distance)),
            Sought::Length(Demand { shape, size }) => (None, Some(size), Some(shape.distance)),
            Sought::Distance(Demand { shape, size }) => (Some(shape.length), Some(size), None),
            Sought::Existence(Demand { shape, size }) => {
                (Some(shape.length), Some(size), Some(shape.distance))
            }
        }
    }

    fn findings(&self) -> Option<Findings> {
        let field = &self.field;
        let frontier = |size, shapes: &mut dyn Iterator<Item = Shape>| {
            let demands: Vec<Demand> = shapes.map(|shape| Demand { shape, size }).collect();
            Frontier::of(field, &demands)
        };
        Some(match self.sought {
            Sought::Size(shape) => Findings::Size(Largest::of(field, shape)?),
            Sought::Length(Demand { shape, size }) => {
                let lengths = (shape.distance..=shape.length).rev();
                let shapes = &mut lengths.map(|length| Shape { length, ..shape });
                Findings::Length(frontier(size, shapes)?)
            }
            Sought::Distance(Demand { shape, size }) => {
                let shapes = &mut (1..=shape.length).map(|distance| Shape { distance, ..shape });
                Findings::Distance(frontier(size, shapes)?)
            }
            Sought::Existence(demand) => Findings::Existence(demand, demand.decide(field)),
        })
    }

    fn found(&self) -> Option<&(Findings, Option<Example>)> {
        let find = || {
            let findings = self.findings()?;
            let build = |(demand, recipe)| example::build(&self.field, demand, recipe);
            let example = findings.met().and_then(build);
            Some((findings, example))
        };
        self.found.get_or_init(find).as_ref()
    }
}

impl Topic for Bounds {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        let (Sought::Size(shape)
        | Sought::Length(Demand { shape, .. })
        | Sought::Distance(Demand { shape, .. })
        | Sought::Existence(Demand { shape, .. })) = self.sought;
        Workload::instant(shape.length).raised_if(shape.length > 1024, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn statement(&self) -> Statement {
        let q = self.field.order();
        Statement::new(match self.sought {
            Sought::Size(shape) => text!(
                "Find ${}$, the greatest number of words in a {} of length $n = {}$ and minimum \
                 distance $d = {}$, and the greatest dimension $k$ of a linear one.",
                tables::greatest_size(shape),
                tables::kind_of_code(q, false),
                shape.length,
                shape.distance
            ),
            Sought::Length(demand) => text!(
                "Find the least length $n$ of a {} and minimum distance $d = {}$.",
                code_of_size(demand),
                demand.shape.distance
            ),
            Sought::Distance(demand) => text!(
                "Find the greatest minimum distance $d$ of a {} and length $n = {}$.",
                code_of_size(demand),
                demand.shape.length
            ),
            Sought::Existence(demand) => text!(
                "Construct a {}, length $n = {}$ and minimum distance $d = {}$, or show that \
                 there is none.",
                code_of_size(demand),
                demand.shape.length,
                demand.shape.distance
            ),
        })
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let (length, size, distance) = self.givens();
        let size = size.map(|size| match size {
            Size::Dimension(_) => (DIMENSION, 2..7),
            Size::Words(_) => (WORDS, 3..17),
        });
        let ranges = [
            length.map(|_| (Key::LENGTH, 6..13)),
            size,
            distance.map(|_| (DISTANCE, 3..7)),
        ];
        let deal = |(key, range): (Key, Range<usize>)| (key, dealer.among(range).to_string());
        Some(ranges.into_iter().flatten().map(deal).collect())
    }

    /// An example's words stand as they do in its text, whatever the word order.
    fn adapt(&self, style: Style) -> Style {
        Style {
            order: Order::Low,
            ..style
        }
    }

    fn search(&self, _: &Monitor) {
        self.found();
    }

    fn answer(&self) -> Answer {
        let Some((findings, example)) = self.found() else {
            return Vec::new();
        };
        let blank = || [Value::Blank, Value::Blank];
        let (mut classical, mut linear, mut sizes) = (blank(), blank(), blank());
        let (mut lengths, mut distances, mut exists) = (blank(), blank(), None);
        match findings {
            Findings::Size(largest) => {
                let shape = largest.best().0.shape;
                let bounds = bounds::Bounds::new(shape.length, shape.distance, shape.q);
                classical = [bounds.at_least(), bounds.at_most()].map(Value::from);
                linear = largest.linear.dimensions().map(Value::from);
                sizes = (largest.sizes()).map(|size| Text::plain(&size.to_string()).into());
            }
            Findings::Length(frontier) => lengths = frontier.lengths().map(Value::from),
            Findings::Distance(frontier) => distances = frontier.distances().map(Value::from),
            Findings::Existence(_, Existence::Unknown) => {}
            Findings::Existence(..) => exists = Some(Value::Truth(findings.met().is_some())),
        }
        let example = example.as_ref().map(|example| Text::plain(&example.spec));
        let pairs = [
            (["k_lower", "k_upper"], classical),
            (["linear_lower", "linear_upper"], linear),
            (["size_lower", "size_upper"], sizes),
            (["n_lower", "n_upper"], lengths),
            (["d_lower", "d_upper"], distances),
            (["exists", "example"], [exists.into(), example.into()]),
        ];
        let entries = pairs.into_iter();
        entries
            .flat_map(|(keys, values)| keys.into_iter().zip(values))
            .collect()
    }

    fn working(&self, _: Layouts) -> Working {
        match self.found() {
            Some((findings, example)) => tables::working(findings, example.as_ref()),
            None => Working::stopped(),
        }
    }

    fn restate(&self, _: &Printer) -> Problem {
        let (length, size, distance) = self.givens();
        let size = size.map(|size| match size {
            Size::Dimension(dimension) => (DIMENSION, dimension),
            Size::Words(words) => (WORDS, words),
        });
        let givens = [
            length.map(|length| (Key::LENGTH, length)),
            size,
            distance.map(|distance| (DISTANCE, distance)),
        ];
        let problem = Problem::new(TASK).with(Key::FIELD_ORDER, self.field.order());
        let givens = givens.into_iter().flatten();
        givens.fold(problem, |problem, (key, value)| problem.with(key, value))
    }

    fn heading(&self) -> String {
        let q = self.field.order();
        match self.sought {
            Sought::Size(shape) => format!(
                "The best code over GF({q}) with n = {} and d = {}",
                shape.length, shape.distance
            ),
            Sought::Length(_) => "The shortest code of a size and a distance".into(),
            Sought::Distance(_) => "The best distance for a length and a size".into(),
            Sought::Existence(demand) => format!("Is there a {}?", tables::named(demand)),
        }
    }
}

/// "binary linear code with dimension k = 4".
fn code_of_size(demand: Demand) -> Text {
    let kind = |is_linear| tables::kind_of_code(demand.shape.q, is_linear);
    match demand.size {
        Size::Dimension(k) => text!("{} with dimension $k = {}$", kind(true), k),
        Size::Words(words) => text!("{} with $M = {}$ words", kind(false), Value::count(words)),
    }
}
