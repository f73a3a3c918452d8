//! `codes --cyclic`: every cyclic code of one length.

use num_traits::ToPrimitive;

use super::CYCLIC;
use crate::algebra::Polynomial;
use crate::algebra::factor::factor;
use crate::codes::cyclic::Divisors;
use crate::notation::Style;
use crate::problem::conventions::read_length;
use crate::problem::fresh::in_usual_field;
use crate::problem::spec::Generated;
use crate::problem::tasks::Search;
use crate::problem::tasks::factor::most_degree;
use crate::problem::tasks::prelude::*;
use crate::problem::{CodeSpec, Effort};
use crate::progress::Monitor;
use crate::working::tables::codes::cyclic_list::{self, CODES, Listing};
use crate::working::{Slip, Stage, Value, Variant};

/// They are listed if they are at most this many, and their generators have at most so many symbols.
const MOST_LISTED: usize = 4096;
const MOST_SYMBOLS: usize = 1 << 20;

#[derive(Clone)]
pub struct CyclicCodes {
    alphabet: Subfield,
    divisors: Divisors,
    listing: Search<Option<Listing>>,
}

const FACTORS_COUNTED: Slip = Slip::new(
    "factors-for-codes",
    "counted the irreducible factors",
    "Every product of some of them generates a code.",
);
const TRIVIAL_MISSING: Slip = Slip::new(
    "trivial-codes-missing",
    "left out the zero code or the whole space",
    "Their generators xⁿ − 1 and 1 are divisors too.",
);
const REPEATS_IGNORED: Slip = Slip::new(
    "repeated-factor-missing",
    "took each factor at most once",
    "A factor that occurs e times can be taken from 0 to e times.",
);

impl CyclicCodes {
    pub(super) fn read(inputs: &mut Inputs) -> Result<Self, InputError> {
        let length = inputs.required(Key::LENGTH, read_length)?;
        let field = inputs.own_field()?;
        let divisors = Divisors::new(length, field.size());
        Ok(Self {
            divisors: divisors
                .ok_or_else(|| inputs.fault(Key::LENGTH, "a length is at least 1"))?,
            alphabet: Subfield::whole(&field),
            listing: Search::default(),
        })
    }

    fn listing(&self, monitor: &Monitor) -> Option<&Listing> {
        let (divisors, alphabet) = (&self.divisors, &self.alphabet);
        let list = || {
            let count = divisors
                .count()
                .to_usize()
                .filter(|&count| count <= MOST_LISTED)?;
            let period = divisors.cosets.period();
            let is_few = count * divisors.length() <= MOST_SYMBOLS
                && period <= most_degree(alphabet.order());
            let unity = is_few.then(|| Polynomial::unity(period, alphabet.field()))?;
            let factors = factor(&unity, alphabet, monitor)?.factors;
            Some(Listing {
                generators: divisors.generators(&factors, alphabet),
                factors,
            })
        };
        self.listing.get_or_init(list).as_ref()
    }
}

impl Topic for CyclicCodes {
    fn task(&self) -> Task {
        super::TASK
    }

    fn alphabet(&self) -> Subfield {
        self.alphabet.clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        let length = self.divisors.length();
        Workload::instant(length).raised_if(length > 64, Effort::Search)
    }

    fn conventions(&self) -> Relevant {
        Relevant::of_symbols(&self.alphabet)
    }

    fn statement(&self) -> Statement {
        Statement::new(text!(
            "How many cyclic codes of length {} are there over GF({})? Give the generator polynomial \
         and the dimension of each.",
            self.divisors.length(),
            self.alphabet.order()
        ))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(in_usual_field(Key::LENGTH, dealer.among(5..32)))
    }

    fn answer(&self) -> Answer {
        let record = |(generator, _): &(Polynomial, _)| {
            Value::Record(vec![
                (
                    "k",
                    (self.divisors.length() - generator.degree().unwrap_or(0)).into(),
                ),
                ("generator", Value::descending(generator.clone())),
            ])
        };
        let listing = self.listing(&Monitor::default());
        let codes =
            listing.map(|listing| Value::List(listing.generators.iter().map(record).collect()));
        let count = Value::count(self.divisors.count());
        vec![("codes", codes.into()), ("count", count)]
    }

    fn slips(&self, key: &str) -> Vec<Variant> {
        let count = usize::try_from(self.divisors.count()).ok();
        let Some(count) = count.filter(|_| key == "count") else {
            return Vec::new();
        };
        let factors = self.divisors.cosets.count();
        vec![
            FACTORS_COUNTED.giving(factors),
            TRIVIAL_MISSING.giving(count - 1),
            TRIVIAL_MISSING.giving(count - 2),
            REPEATS_IGNORED.giving(Value::count(num_bigint::BigUint::from(1_u32) << factors)),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        cyclic_list::working(
            &self.divisors,
            self.listing(&Monitor::default()),
            &self.alphabet,
        )
    }

    fn offer(&self, stage: &Stage, row: usize) -> Option<Problem> {
        let listing = self
            .listing
            .get()?
            .as_ref()
            .filter(|_| stage.name == CODES)?;
        let generator = &listing.generators.get(row)?.0;
        let spec = CodeSpec::Generator(Generated::new(
            self.divisors.length(),
            generator,
            &self.alphabet,
        ));
        let design = Problem::new(crate::problem::tasks::design::TASK).with(Key::CODE, spec);
        Some(design.in_conventions(&self.alphabet, Style::default()))
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(self.task())
            .with(Key::LENGTH, self.divisors.length())
            .with(Key::FIELD_ORDER, self.alphabet.order())
            .with(CYCLIC, "yes")
    }

    fn heading(&self) -> String {
        format!(
            "The cyclic codes of length {} over GF({})",
            self.divisors.length(),
            self.alphabet.order()
        )
    }

    fn search(&self, monitor: &Monitor) {
        self.listing(monitor);
    }
}
