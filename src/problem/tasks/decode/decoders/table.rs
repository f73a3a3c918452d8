//! By a table of coset leaders.

use std::sync::Arc;

use crate::codes::MAX_MATRIX_LENGTH;
use crate::decode::complete::ChosenLeaders;
use crate::decode::erasures::ErasureSystem;
use crate::decode::leaders::{Leaders, SIZE_BITS, WORK_BITS};
use crate::decode::{Received, Verdict};
use crate::problem::ChosenCode;
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::DecoderOptions;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory, Solved};
use crate::working::tables::decoders::nearest::Outcome;
use crate::working::tables::linear::leaders::MOST_TIED;
use crate::working::tables::word_list::packed;
use crate::working::{Layout, Layouts, Text, Working, tables, text};

pub struct Table;

fn size(code: &ChosenCode) -> Option<usize> {
    let block = &code.block;
    let size = Leaders::size_of(block.alphabet().order(), block.length(), block.dimension());
    size.filter(|_| block.has_matrices())
}

impl DecoderFactory for Table {
    fn title(&self) -> &'static str {
        "coset leaders"
    }

    fn admits(&self, code: &ChosenCode) -> Result<(), String> {
        let block = &code.block;
        size(code).map(drop).ok_or_else(|| {
            format!(
                "would have {}^{} syndromes for n = {}, past the limit of 2^{SIZE_BITS} rows, \
                 2^{WORK_BITS} steps or n = {MAX_MATRIX_LENGTH}",
                block.alphabet().order(),
                block.length() - block.dimension(),
                block.length()
            )
        })
    }

    fn prepare(&self, code: &ChosenCode) -> Option<Box<dyn Decoder>> {
        let lightest = Arc::new(Leaders::new(code.block.linear()?));
        Some(Box::new(ByLeaders {
            chosen: ChosenLeaders::new(&lightest, &[]),
            is_complete: false,
        }))
    }

    fn takes_erasures(&self) -> bool {
        true
    }

    fn layouts(&self, _: u32) -> Vec<Layout> {
        vec![Layout::Array]
    }

    fn is_slow(&self, code: &ChosenCode) -> bool {
        size(code) > Some(1 << 14)
    }
}

struct ByLeaders {
    chosen: ChosenLeaders,
    /// Whether it takes the chosen leader at a tie.
    is_complete: bool,
}

impl Decoder for ByLeaders {
    fn with_options(&self, options: &DecoderOptions) -> Option<Arc<dyn Decoder>> {
        Some(Arc::new(Self {
            chosen: ChosenLeaders::new(&self.chosen.lightest, options.leaders.as_ref()?),
            is_complete: true,
        }))
    }

    fn caveat(&self) -> Option<Text> {
        let (leader, lighter) = self.chosen.too_heavy().next()?;
        let length = self.chosen.lightest.code().length();
        Some(text!(
            "The leader ${}$ is not of least weight, as ${}$ lies in the same coset. It is used as \
             given, so this table does not always find a nearest codeword.",
            packed(&leader.padded(length)),
            packed(&lighter.padded(length))
        ))
    }

    fn radius(&self) -> usize {
        self.chosen.radius()
    }

    fn verdict(&self, received: &Received) -> Verdict {
        let (code, word) = (
            self.chosen.lightest.code(),
            received.word().unwrap_or_default(),
        );
        if !received.erasures.is_empty() {
            let nearest = ErasureSystem::new(code, received).nearest(2);
            return nearest.verdict(received, code.field());
        }
        match self.is_complete {
            true => Ok(self.chosen.decode(&word)),
            false => self.chosen.lightest.decode(&word),
        }
    }

    fn solve(&self, setting: &DecodingInputs) -> Solved {
        Solved::with_syndrome(
            self.verdict(&setting.received),
            self.chosen.lightest.code(),
            &setting.received,
        )
    }

    fn working(&self, setting: &DecodingInputs, layouts: Layouts) -> Working {
        let (code, conclusion) = (self.chosen.lightest.code(), self.conclusion(setting));
        if setting.received.erasures.is_empty() {
            return tables::decoders::by_table::working(&self.chosen, conclusion, layouts);
        }
        let system = ErasureSystem::new(code, &setting.received);
        let outcome = Outcome {
            received: &setting.received,
            length: code.length(),
            nearest: &system.nearest(MOST_TIED + 1),
            sent: setting.sent.as_ref(),
            linear: Some(&conclusion),
        };
        tables::decoders::erasures::working(code, &system, &outcome)
    }
}
