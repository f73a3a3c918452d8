//! The last stage of a decoding that has no locator's roots to account for.

use super::message::{identity_places, message_in, message_slips};
use crate::algebra::{Element, Polynomial};
use crate::codes::reed_muller::ReedMuller;
use crate::codes::{BlockCode, Encoding};
use crate::decode::{Correction, Status, Verdict};
use crate::notation::Tone;
use crate::working::tables::codes::boolean;
use crate::working::tables::counted;
use crate::working::{Exhibit, Listed, Lookup, Role, Slip, Stage, Text, Value, Variant, Why, text};

pub struct Conclusion {
    pub code: BlockCode,
    pub encoding: Encoding,
    pub message: MessageForm,
    /// With 0 in each erased place.
    pub word: Polynomial,
    pub erasures: usize,
    /// How many errors the decoder is sure to correct, if nothing is erased.
    pub radius: usize,
    pub verdict: Verdict,
    pub status: Status,
    /// For a decoder whose promise is not simply a number of errors.
    pub assurance: Option<Assurance>,
}

pub struct Assurance {
    /// Sentences on which errors it corrects, and what happens with others.
    pub reach: Text,
    /// A sentence on how far this correction can be trusted.
    pub success: Text,
}

/// How the message of a code that has no generator polynomial is read from its codeword.
pub enum MessageForm {
    Coefficients,
    InPlaces(Vec<usize>),
    Boolean(ReedMuller),
}

/// What an algorithm finds for itself, and where it is read from. The other follows by subtraction.
pub(super) enum Found {
    Error(Text),
    /// With a derivation of the cell `value`.
    DerivedError(Why),
    Codeword(Text),
}

/// The verdict on a codeword that is not the one that was sent, and its reason.
pub(super) fn miscorrected() -> (Text, Text) {
    (
        text!("miscorrected")
            .toned(Tone::Bad)
            .then(text!(". This is not the codeword that was sent.")),
        text!(
            "There were more errors than the decoder is sure to correct, and they have led it to \
             another codeword. It has no way to tell."
        ),
    )
}

/// What a failure proves, as a clause.
pub(super) fn too_many(capacity: usize) -> Text {
    match capacity {
        0 => text!("at least one error occurred"),
        _ => text!("more than {} occurred", counted(capacity, "error")),
    }
}

const ADDED: Slip = Slip::new(
    "sign",
    "added where you should subtract",
    "The received word is r = c + e, so c = r − e.",
);
const ERROR_FOR_CODEWORD: Slip = Slip::new(
    "error-for-codeword",
    "gave the error itself",
    "The codeword is the received word less the error.",
);
const NOT_CORRECTED: Slip = Slip::new(
    "uncorrected",
    "gave the received word as it stands",
    "Its syndrome is not 0, so the error must be subtracted.",
);
const NOT_SUBTRACTED: Slip = Slip::new(
    "terms-not-subtracted",
    "voted for the constant on the received word itself",
    "First subtract the terms of higher degree that you have found.",
);

impl Conclusion {
    pub(super) fn written(&self, word: &Polynomial) -> Value {
        Value::word(word.clone(), self.code.length())
    }

    pub(super) fn received(&self) -> Exhibit {
        Exhibit::new(Role::WORD, "r", self.written(&self.word))
    }

    /// `failure` says why the algorithm failed, if it did.
    pub(super) fn stage(&self, found: Found, failure: Text) -> Stage {
        self.corrected(found)
            .unwrap_or_else(|| self.failed(Listed::default(), failure))
    }

    /// `None` if the decoding failed.
    pub(super) fn corrected(&self, found: Found) -> Option<Stage> {
        let correction = self.verdict.as_ref().ok()?;
        let codeword = correction.codeword.as_ref()?;
        let mut facts = Listed::default();
        let error = Polynomial::from_terms(correction.errors.iter().copied());
        let error = Exhibit::new(Role::ERROR, "e", self.written(&error));
        let corrected = Exhibit::new(Role::CODEWORD, "c", self.written(codeword));
        let (error, corrected) = (
            (text!("error $e$"), error),
            (text!("codeword $c$"), corrected),
        );
        let subtract =
            text!("The received word is the codeword plus the error, so subtract the error.");
        let ((label, first), (other_label, other), source, reason) = match found {
            Found::Error(source) => {
                let source = Why::default().remark(source);
                let source = source.stating("value", "e", error.1.value.clone(), []);
                (error, corrected, source, subtract)
            }
            Found::DerivedError(source) => (error, corrected, source, subtract),
            Found::Codeword(source) => (
                corrected,
                error,
                Why::default().remark(source),
                text!("The error is the difference between the received word and the codeword."),
            ),
        };
        let source = match first.symbol.role {
            Role::ERROR => {
                let errors = self.miscounted(correction).into_iter();
                source.inviting(errors.map(|(slip, error)| slip.giving(self.written(&error))))
            }
            _ => source,
        };
        facts.fact(label, first.value.clone(), source);
        facts.defines("value", first.symbol);
        let difference = self.received().operand() - first.operand();
        let why = Why::default()
            .remark(reason)
            .cell("value", other.name, difference)
            .inviting([ADDED.by(self.received().operand() + first.operand())]);
        let why = match other.symbol.role {
            Role::CODEWORD => why.inviting(self.wrong_codewords(correction)),
            _ => why,
        };
        facts.fact(other_label, other.value, why);
        facts.defines("value", other.symbol);

        self.message(&mut facts, codeword);
        let (verdict, reason) = self.success(correction);
        facts.fact(
            text!("verdict"),
            verdict,
            Why::default().using(Role::ERROR).remark(reason),
        );
        Some(self.answer(facts))
    }

    /// The errors that come of counting the places wrongly.
    fn miscounted(&self, correction: &Correction) -> [(Slip, Polynomial); 3] {
        let length = self.code.length();
        let moved = |to: &dyn Fn(usize) -> usize| {
            let errors = correction.errors.iter();
            Polynomial::from_terms(errors.map(|&(place, value)| (to(place) % length, value)))
        };
        [
            (Slip::COUNTED_BACKWARDS, moved(&|place| length - 1 - place)),
            (Slip::COUNTED_FROM, moved(&|place| place + 1)),
            (Slip::COUNTED_FROM, moved(&|place| place + length - 1)),
        ]
    }

    fn wrong_codewords(&self, correction: &Correction) -> Vec<Variant> {
        let error = Polynomial::from_terms(correction.errors.iter().copied());
        let mut slips = vec![
            ERROR_FOR_CODEWORD.giving(self.written(&error)),
            NOT_CORRECTED.giving(self.written(&self.word)),
        ];
        slips.extend(self.miscounted(correction).map(|(slip, error)| {
            slip.giving(self.written(&self.word.minus(&error, self.code.alphabet().field())))
        }));
        slips
    }

    /// The verdict follows any `facts`. Its cell has the cause, as print may leave out the reasons.
    pub(super) fn failed(&self, mut facts: Listed, failure: Text) -> Stage {
        let verdict = text!("failed")
            .toned(Tone::Bad)
            .then(text!(". "))
            .then(failure.clone());
        let outcome = text!(" The decoder reports this and returns no codeword.");
        facts.fact(
            text!("verdict"),
            verdict,
            Why::default().remark(failure.then(outcome)),
        );
        self.answer(facts)
    }

    fn answer(&self, facts: Listed) -> Stage {
        let reach = match &self.assurance {
            Some(assurance) => assurance.reach.clone(),
            None => self.reach(),
        };
        let idea = text!(
            "The received word is $r = c + e$, so finding either the codeword $c$ or the error \
             $e$ gives the other. {} Nothing in the received word can reveal such a miscorrection.",
            reach
        );
        facts
            .facts("result", "Answer")
            .using(self.received())
            .with_idea(idea)
    }

    fn reach(&self) -> Text {
        let mut idea = text!(
            "When no symbol is erased, this decoder is sure to be right if the word has at most \
             {}. ",
            counted(self.radius, "error")
        );
        if self.erasures > 0 {
            idea = idea.then(text!(
                "Two erasures use up as much of the code's distance as one error. "
            ));
        }
        idea.then(text!(
            "With more errors it may fail, or it may find a wrong codeword."
        ))
    }

    pub(super) fn message(&self, facts: &mut Listed, codeword: &Polynomial) {
        let dimension = self.code.dimension();
        let remark = match (self.code.polynomial(), self.encoding) {
            _ if let MessageForm::InPlaces(places) = &self.message => text!(
                "The message stands unchanged in the codeword, at the positions ${}$.",
                Value::places(places.iter().copied())
            ),
            _ if let Some(places) = identity_places(&self.code) => text!(
                "The code's generator matrix has the identity at the positions ${}$, so the message \
                 stands there unchanged.",
                Value::places(places)
            ),
            (None, _) => text!(
                "This is the one message $m$ that the code's generator matrix encodes as $c$, so \
                 that $m·G = c$."
            ),
            (_, Encoding::Systematic | Encoding::Values) => text!(
                "If the encoding was systematic, the message is in the highest {} of $c$.",
                counted(dimension, "place")
            ),
            (_, Encoding::Product) => {
                text!("The message was multiplied by $g(x)$, so it is the quotient $c(x)/g(x)$.")
            }
        };
        let message = self.code.message(codeword, self.encoding);
        let written = Value::word(message.clone(), dimension);
        let (code, encoding) = (self.code.clone(), self.encoding);
        let read_off = move |codeword: &Value| match codeword {
            Value::Word(word, _) => Some(message_in(&code, word, encoding)),
            _ => None,
        };
        let mut slips = message_slips(&self.code, &self.word, codeword, encoding);
        if let MessageForm::Boolean(_) = self.message {
            let is_mostly_ones = 2 * self.word.weight() > self.code.length();
            let others = message.terms().filter(|&(index, _)| index > 0);
            let terms = others.chain(is_mostly_ones.then_some((0, Element::ONE)));
            slips.insert(
                0,
                NOT_SUBTRACTED.giving(Value::word(Polynomial::from_terms(terms), dimension)),
            );
        }
        let why = Why::default()
            .using(Role::CODEWORD)
            .remark(remark)
            .stating("value", "m", written.clone(), slips)
            .following(Lookup::new(Role::CODEWORD, read_off));
        facts.fact(text!("message"), written, why);
        if let MessageForm::Boolean(code) = self.message {
            let remark = text!(
                "The bits of the message are the coefficients of ${}$, and $c$ is the table of values \
                 of this polynomial.",
                boolean::listed(code)
            );
            let polynomial = boolean::written(&code.terms_of_message(&message));
            facts.fact(
                text!("polynomial"),
                polynomial,
                Why::default().remark(remark),
            );
        }
    }

    fn success(&self, correction: &Correction) -> (Text, Text) {
        let errors = correction.errors.len().saturating_sub(self.erasures);
        let mut corrected = counted(errors, "error");
        if self.erasures > 0 {
            corrected = format!("{corrected} and {}", counted(self.erasures, "erasure"));
        }
        let positions = match correction.errors[..] {
            [(position, _)] => text!("position {}", Value::Place(position)),
            _ => text!(
                "the positions ${}$",
                Value::places(correction.errors.iter().map(|error| error.0))
            ),
        };
        match self.status {
            Status::Clean => (
                text!("no errors").toned(Tone::Good),
                text!("The received word is already a codeword, so there is nothing to correct."),
            ),
            Status::Miscorrected => miscorrected(),
            _ => (
                text!("corrected: {}", corrected)
                    .toned(Tone::Good)
                    .then(text!(", at {}", positions.clone())),
                match errors <= self.radius {
                    _ if let Some(assurance) = &self.assurance => text!(
                        "Correcting {} gives a codeword. {}",
                        positions,
                        assurance.success.clone()
                    ),
                    true => text!(
                        "Correcting {} gives a codeword, and every other codeword is further \
                         from the received word.",
                        positions
                    ),
                    false => text!(
                        "Correcting {} gives a codeword. But the decoder is only sure to correct \
                         {}, so this is its best guess.",
                        positions,
                        counted(self.radius, "error")
                    ),
                },
            ),
        }
    }
}
