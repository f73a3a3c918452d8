//! Some quantities, asked of one code. `find`, `design`, `distance` and `weights` are each one.

use std::sync::Arc;

use super::{
    Need, Plan, Quantity, Request, Study, bch_bound, check_polynomial, designed_distance, distance,
    generator_matrix, matrices, weights, zeros,
};
use crate::problem::statement::listing;
use crate::problem::{Answer, ChosenCode, Effort, Origin, Relevant, Statement, Workload};
use crate::progress::Monitor;
use crate::working::{Layout, Layouts, Text, Working, text};

pub type Quantities = Vec<&'static Quantity>;

#[derive(Clone)]
pub struct Inquiry {
    pub study: Arc<Study>,
    pub asked: Quantities,
    /// What earlier parts found, or the question gives. Its stages are left out.
    pub known: Quantities,
    /// Those that can be stopped without a result come first, as a time limit ends all that follow.
    needs: Vec<(Effort, Need)>,
}

/// Why a quantity cannot be asked of a code.
pub struct Refusal {
    pub quantity: &'static Quantity,
    /// It follows the quantity's name.
    reason: String,
}

impl Refusal {
    pub fn message(&self) -> String {
        format!("{} {}", self.quantity.key, self.reason)
    }
}

impl Inquiry {
    pub fn new(study: Study, asked: Quantities, mut known: Quantities) -> Result<Self, Refusal> {
        let fitted = |quantity: &'static Quantity| {
            quantity
                .fitted(&study)
                .map_err(|reason| Refusal { quantity, reason })
        };
        let asked: Quantities = asked.into_iter().map(fitted).collect::<Result<_, _>>()?;
        known = known.into_iter().flat_map(fitted).collect();
        let mut needs = Vec::new();
        for &quantity in &asked {
            for &need in quantity.needs {
                let effort =
                    (need.effort)(&study).map_err(|reason| Refusal { quantity, reason })?;
                needs.push((effort, need));
            }
        }
        needs.sort_by_key(|&(effort, _)| effort == Effort::Anytime);
        known.retain(|quantity| quantity.applies_to(&study));
        Ok(Self {
            study: Arc::new(study),
            asked,
            known,
            needs,
        })
    }

    /// The same quantities of another code, of which nothing is known yet.
    pub fn of_other(&self, code: &ChosenCode) -> Result<Self, Text> {
        let moved = Self::new(self.study.of_other(code), self.asked.clone(), Vec::new());
        moved.map_err(|refusal| Text::plain(&refusal.message()))
    }

    pub fn workload(&self) -> Workload {
        let own = self.study.chosen().map_or(
            Workload::instant(self.study.code.length()),
            Workload::of_code,
        );
        self.needs.iter().fold(own, |workload, &(effort, _)| {
            workload.raised_if(true, effort)
        })
    }

    /// Says whether every search has a result.
    pub fn search(&self, monitor: &Monitor) -> bool {
        // All are started, so that none is left to run later with nobody to stop it.
        let unfinished = self
            .needs
            .iter()
            .filter(|(_, need)| !(need.search)(&self.study, monitor));
        unfinished.count() == 0
    }

    pub fn answer(&self) -> Answer {
        let entry = |quantity: &&Quantity| (quantity.key, (quantity.value)(&self.study).into());
        self.asked.iter().map(entry).collect()
    }

    pub fn working(&self, layouts: Layouts) -> Working {
        match self.search(&Monitor::default()) {
            true => Plan::working(&self.study, &self.asked, &self.known, layouts),
            false => Working::stopped(),
        }
    }

    fn asks(&self, quantities: &[&Quantity]) -> bool {
        quantities
            .iter()
            .any(|quantity| self.asked.contains(quantity))
    }

    pub fn layouts(&self) -> Vec<Layout> {
        let is_polynomial = self
            .study
            .block()
            .is_some_and(|block| block.polynomial().is_some());
        let long = is_polynomial && self.asks(&[&check_polynomial::QUANTITY]);
        let columns = self.asks(&[&generator_matrix::QUANTITY, &matrices::QUANTITY]);
        let dual = weights::layouts(&self.study).filter(|_| self.asks(&[&weights::QUANTITY]));
        [
            long.then_some(Layout::Long),
            columns.then_some(Layout::Columns),
            dual,
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    pub fn conventions(&self) -> Relevant {
        let Some(chosen) = self.study.chosen() else {
            return Relevant::of_symbols(self.study.code.alphabet());
        };
        let is_only_weights = self.asked == [&weights::QUANTITY];
        let is_designed = matches!(chosen.origin, Origin::Zeros | Origin::Scan) && !is_only_weights;
        let on_zeros = [
            &zeros::QUANTITY,
            &designed_distance::QUANTITY,
            &bch_bound::QUANTITY,
            &matrices::QUANTITY,
            &distance::QUANTITY,
        ];
        let relevant = Relevant::of_code(chosen, is_designed || self.asks(&on_zeros));
        Relevant {
            word_order: relevant.word_order && !is_only_weights,
            ..relevant
        }
    }

    /// "Let C be …. Find a, b and c. Decide whether C is d and whether it is e."
    /// The first few things that are asked, such as "Dimension and minimum distance".
    pub fn heading(&self) -> String {
        const LONGEST: usize = 48;
        let mut names: Vec<String> = self
            .asked
            .iter()
            .map(|quantity| quantity.request.name())
            .collect();
        let count = names.len();
        while names.len() > 1 && names.join(", ").len() > LONGEST {
            names.pop();
        }
        let last = if names.len() < count {
            Some("more".into())
        } else {
            names.pop()
        };
        let mut heading = Some(names.join(", "))
            .into_iter()
            .filter(|first| !first.is_empty())
            .chain(last)
            .collect::<Vec<_>>()
            .join(" and ");
        if let Some(initial) = heading.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        heading
    }

    pub fn statement(&self) -> Statement {
        let (mut sought, mut properties) = (Vec::new(), Vec::new());
        // After "a parity-check matrix", "its" would seem to mean that matrix's.
        let mut has_other_noun = false;
        for quantity in &self.asked {
            match quantity.request {
                Request::Find(phrase) => {
                    sought.push(match phrase.strip_prefix("its ") {
                        Some(rest) if has_other_noun => text!("the code's {}", rest),
                        _ => Text::plain(phrase),
                    });
                    has_other_noun = phrase.starts_with("a ");
                }
                Request::Decide(property) if properties.is_empty() => {
                    properties.push(text!("whether $C$ is {}", property))
                }
                Request::Decide(property) => properties.push(text!("whether it is {}", property)),
            }
        }
        let mut statement = self.study.code.introduction();
        for (verb, items) in [("Find", sought), ("Decide", properties)] {
            if !items.is_empty() {
                statement = statement.asking(text!("{} {}.", verb, listing(items)));
            }
        }
        statement
    }
}
