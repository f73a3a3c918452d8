//! `distance`: the true minimum distance, proved from both sides.

use super::find::{read_study, restate_study};
use super::prelude::*;
use crate::notation::Style;
use crate::problem::quantities::{
    Inquiry, Study, bch_bound, designed_distance, dimension, distance, generator_polynomial, mds,
    perfect, profile, zeros,
};
use crate::problem::{AboutCode, ChosenCode, Moved};
use crate::progress::Monitor;
use crate::working::{Text, Value};

pub const TASK: Task = Task(&Description {
    name: "distance",
    about: "Find the minimum distance; is it perfect, or MDS?",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Codes,
    arguments: &[Key::CODE],
    options: &[Key::SECONDS, Key::THREADS],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'golay(23)'",
        "'bch(n=31,delta=5,b=4)'",
        "'linear(H=110100/101010/011001)'",
    ],
    read,
});

const WORDINGS: &[Wording] = &[Wording {
    title: "Judge a code by its distance",
    explanation: "Finds d, and decides whether the code is perfect or MDS.",
    phrases: &["true distance", "actual distance"],
    ..Wording::PLAIN
}];

#[derive(Clone)]
pub struct Distance {
    code: ChosenCode,
    inquiry: Inquiry,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let study = read_study(inputs)?;
    if let crate::problem::AnyCode::Convolutional(_) = study.code {
        use crate::problem::quantities::trellis::distances::{CORRECTS, FREE_DISTANCE};
        let question = super::find::Find::of_list(TASK, study, vec![&FREE_DISTANCE, &CORRECTS]);
        return question.map_err(|reason| inputs.fault(Key::CODE, reason));
    }
    let distance = study
        .code
        .clone()
        .into_linear()
        .and_then(|code| Distance::new(code, study));
    Ok(Question::new(
        distance.map_err(|reason| inputs.fault(Key::CODE, reason))?,
    ))
}

impl Distance {
    /// The generator and the zeros are taken as known, so that the working is all about d.
    fn new(code: ChosenCode, study: Study) -> Result<Self, String> {
        let mut asked = vec![&designed_distance::QUANTITY, &bch_bound::QUANTITY];
        asked.retain(|quantity| quantity.applies_to(&study));
        asked.extend([&distance::QUANTITY, &perfect::QUANTITY, &mds::QUANTITY]);
        asked.extend(profile::is_usual(&study).then_some(&profile::QUANTITY));
        let known = match code.block.polynomial() {
            Some(_) => vec![&generator_polynomial::QUANTITY, &zeros::QUANTITY],
            None if code.known_bound().is_some() => vec![&dimension::QUANTITY],
            None => Vec::new(),
        };
        let inquiry = Inquiry::new(study, asked, known).map_err(|refusal| refusal.message())?;
        Ok(Self { code, inquiry })
    }
}

impl Topic for Distance {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.code.block.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Code(&self.code, self)
    }

    fn workload(&self) -> Workload {
        self.inquiry.workload()
    }

    fn conventions(&self) -> Relevant {
        self.inquiry.conventions()
    }

    fn heading(&self) -> String {
        "The minimum distance".into()
    }

    fn statement(&self) -> Statement {
        self.inquiry.statement()
    }

    fn answer(&self) -> Answer {
        let study = &self.inquiry.study;
        let found = distance::search(study, &Monitor::default());
        let witness = found
            .as_ref()
            .map(|found| Value::word(found.witness.clone(), self.code.block.length()));
        vec![
            ("lower", found.as_ref().map(|found| found.lower).into()),
            ("upper", found.as_ref().map(|found| found.upper).into()),
            ("witness", witness.into()),
            ("perfect", (perfect::QUANTITY.value)(study).into()),
            ("mds", (mds::QUANTITY.value)(study).into()),
            (
                "profile",
                profile::is_usual(study)
                    .then(|| (profile::QUANTITY.value)(study))
                    .into(),
            ),
        ]
    }

    fn working(&self, layouts: Layouts) -> Working {
        self.inquiry.working(layouts)
    }

    fn search(&self, monitor: &Monitor) {
        self.inquiry.search(monitor);
    }

    fn restate(&self, _: &Printer) -> Problem {
        restate_study(TASK, &self.inquiry.study)
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(dealer.code(&self.code))
    }
}

impl AboutCode for Distance {
    fn with_code(&self, code: &ChosenCode, _: Style) -> Result<Moved, Text> {
        let moved = Self::new(code.clone(), self.inquiry.study.of_other(code));
        moved
            .map(Moved::whole)
            .map_err(|reason| Text::plain(&reason))
    }
}
