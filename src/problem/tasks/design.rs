//! `design`: the usual quantities of a code, which depend on how it was given.

use super::prelude::*;
use crate::algebra::Matrix;
use crate::codes::Run;
use crate::codes::design::scan;
use crate::notation::Style;
use crate::problem::quantities::{self as q, Inquiry, Quantities, Study};
use crate::problem::{AboutCode, AnyCode, ChosenCode, CodeSpec, Construction, Moved, Origin};
use crate::working::tables::linear::leaders::LONGEST_TABLE;
use crate::working::{Frame, Layout, Text, Value};

const LONGEST_WITH_MATRICES: usize = 256;

pub const TASK: Task = Task(&Description {
    name: "design",
    about: "Design a code: its generator, dimension and matrices",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Codes,
    arguments: &[Key::CODE],
    options: &[],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'bch(n=15,t=2)'",
        "'bch(n=17,q=4,t=3,b=best)'",
        "'rs(m=5,t=2)'",
    ],
    read,
});

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    match inputs.code_of_any_kind()? {
        AnyCode::Convolutional(code) => of_trellis(&code),
        other => other.into_linear().map(|code| Question::new(Design(code))),
    }
    .map_err(|reason| inputs.fault(Key::CODE, reason))
}

/// The usual quantities of a convolutional code.
pub fn of_trellis(code: &crate::problem::TrellisCode) -> Result<Question, String> {
    use q::trellis::{distances, encoder};
    let mut asked = vec![
        &encoder::RATE,
        &encoder::GENERATORS,
        &encoder::MEMORY,
        &encoder::CIRCUIT,
    ];
    asked.extend([
        &encoder::STATES,
        &distances::FREE_DISTANCE,
        &distances::CATASTROPHIC,
    ]);
    super::find::Find::of_list(
        TASK,
        Study::new(AnyCode::Convolutional(code.clone())),
        asked,
    )
}

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Design a BCH or Reed–Solomon code",
        explanation: "Chooses the zeros, and finds the generator polynomial and the dimension.",
        phrases: &[
            "design a code",
            "construct a code",
            "bch",
            "reed solomon",
            "construct a bch code",
            "construct a reed solomon code",
        ],
        is_common: true,
        ..Wording::PLAIN
    },
    Wording {
        title: "Describe a code",
        explanation: "Builds a code from its name, and gives its parameters and matrices.",
        phrases: &[
            "hamming code",
            "golay code",
            "golay",
            "reed muller code",
            "repetition code",
            "simplex code",
            "quadratic residue code",
            "extended code",
            "punctured code",
            "shortened code",
        ],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct Design(pub ChosenCode);

impl Design {
    fn inquiry(&self, layouts: Layouts) -> Option<Inquiry> {
        let study = Study::new(AnyCode::Linear(self.0.clone()));
        let mut asked = match self.0.block.polynomial() {
            Some(_) => self.of_polynomials(),
            None => self.of_matrices(&study, layouts),
        };
        asked.extend(q::self_dual::has_products(&study).then_some(&q::self_dual::QUANTITY));
        asked.retain(|quantity| quantity.applies_to(&study));
        Inquiry::new(study, asked, Vec::new()).ok()
    }

    fn of_polynomials(&self) -> Quantities {
        let is_given = matches!(self.0.origin, Origin::Generator) && self.0.construction.is_none();
        let first = if is_given {
            &q::cyclic::QUANTITY
        } else {
            &q::generator_polynomial::QUANTITY
        };
        let mut asked = vec![
            first,
            &q::dimension::QUANTITY,
            &q::check_polynomial::QUANTITY,
            &q::matrices::QUANTITY,
        ];
        if self.0.with_zeros().is_some() {
            asked.extend([
                &q::zeros::QUANTITY,
                &q::designed_distance::QUANTITY,
                &q::bch_bound::QUANTITY,
            ]);
        }
        asked
    }

    fn of_matrices(&self, study: &Study, layouts: Layouts) -> Quantities {
        let [generator, check] = [&q::generator_matrix::QUANTITY, &q::check_matrix::QUANTITY];
        let mut asked = match (&self.0.construction, &self.0.origin) {
            _ if self.0.block.length() > LONGEST_WITH_MATRICES => Vec::new(),
            (Some(Construction::ReedMuller(_)), _) => vec![generator],
            (Some(Construction::Evaluation(_)), _) => vec![generator, &q::matrices::QUANTITY],
            _ => vec![generator, check],
        };
        asked.extend([&q::length::QUANTITY, &q::dimension::QUANTITY]);
        let has_short_table = q::leaders::size(study).is_some_and(|size| size <= LONGEST_TABLE);
        if layouts.has(Layout::Array) {
            asked.push(&q::array::QUANTITY);
        } else if has_short_table
            && (self.0.construction.is_none() || self.0.message_places().is_some())
        {
            asked.push(&q::leaders::QUANTITY);
        }
        asked
    }
}

impl Topic for Design {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.0.block.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Code(&self.0, self)
    }

    fn workload(&self) -> Workload {
        Workload::of_code(&self.0)
    }

    fn conventions(&self) -> Relevant {
        Relevant::of_code(&self.0, true)
    }

    fn heading(&self) -> String {
        "Design a code".into()
    }

    fn statement(&self) -> Statement {
        let inquiry = self.inquiry(Layouts::default());
        let Some(mut inquiry) = inquiry else {
            return self.0.introduction();
        };
        if matches!(&self.0.spec, CodeSpec::Zeros(spec) if spec.delta.is_some()) {
            inquiry
                .asked
                .retain(|&asked| asked != &q::designed_distance::QUANTITY);
        }
        inquiry.statement()
    }

    fn slips(&self, key: &str) -> Vec<crate::working::Variant> {
        match self.0.with_zeros() {
            Some(code) if key == "t" => q::corrects::slips(code.run().delta()),
            _ if key == "k" => q::dimension::by_wrong_formula(&self.0),
            _ => Vec::new(),
        }
    }

    /// Scripts get every parameter whatever the working shows, and the matrices in reduced form.
    fn answer(&self) -> Answer {
        let block = &self.0.block;
        let (code, polynomial) = (block.with_zeros(), block.polynomial());
        let run = code.map(|code| code.run());
        let degrees = code.filter(|_| self.0.is_scanned()).map(|code| {
            let degrees = scan(code.zeros().all_cosets(), code.run().delta());
            Value::List(degrees.into_iter().map(Value::from).collect())
        });
        let linear = (block.length() <= LONGEST_WITH_MATRICES).then(|| block.matrices());
        let basis = |matrix: &Matrix| {
            Value::basis(matrix.reduced(block.alphabet().field()), Frame::GENERATOR)
        };
        let generator = polynomial.map(|code| code.generator().clone());
        let check = polynomial.and_then(|code| code.check_polynomial()).cloned();
        vec![
            ("n", block.length().into()),
            ("k", block.dimension().into()),
            ("q", block.alphabet().order().into()),
            ("b", run.map(|run| run.first).into()),
            ("delta", run.map(Run::delta).into()),
            ("t", run.map(Run::capacity).into()),
            (
                "bch_bound",
                code.map(|code| code.longest_run().delta()).into(),
            ),
            (
                "zeros",
                code.map(|code| Value::set(code.zeros().exponents())).into(),
            ),
            (
                "cyclic",
                polynomial.map(|_| Value::Truth(block.is_cyclic())).into(),
            ),
            ("generator", generator.map(Value::descending).into()),
            ("check", check.map(Value::descending).into()),
            ("scan", degrees.into()),
            (
                "generator_matrix",
                linear.as_ref().map(|code| basis(code.generator())).into(),
            ),
            (
                "check_matrix",
                linear.as_ref().map(|code| basis(code.check())).into(),
            ),
            ("self_dual", Value::Truth(block.is_self_dual())),
        ]
    }

    fn working(&self, layouts: Layouts) -> Working {
        let inquiry = self.inquiry(layouts);
        inquiry.map_or_else(Working::stopped, |inquiry| inquiry.working(layouts))
    }

    fn layouts(&self) -> Vec<Layout> {
        match self.0.origin {
            Origin::Zeros | Origin::Scan => vec![Layout::Columns],
            Origin::Generator => vec![Layout::Long, Layout::Columns],
            _ => vec![Layout::Array, Layout::Columns],
        }
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(TASK).with(Key::CODE, &self.0.spec)
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(dealer.code(&self.0))
    }
}

impl AboutCode for Design {
    fn with_code(&self, code: &ChosenCode, _: Style) -> Result<Moved, Text> {
        Ok(Moved::whole(Self(code.clone())))
    }
}
