//! The size of a convolutional encoder, and the ways to describe it.

use super::super::prelude::*;
use super::super::{circuit, dimension, generator_matrix, length, rate};
use super::{NEED, code, counted_out};
use crate::algebra::integers::gcd;
use crate::codes::convolutional::{Branch, Register, Taps};
use crate::problem::{AnyCode, Effort};
use crate::working::tables::counted;
use crate::working::tables::trellis::{generators, states};

const LENGTH_FOR_MEMORY: Slip = Slip::new(
    "memory-and-constraint-length",
    "mixed up the memory and the constraint length",
    "The memory m counts the cells. The constraint length K = m + 1 counts the current input too.",
);

pub const OUTPUTS: Quantity = Quantity {
    request: Request::Find("its number of outputs"),
    meaning: "An encoder makes $n$ output bits in each step.",
    needs: &[NEED],
    conclusion: |plan| {
        let reason = text!("Each output has its own generator.");
        Some(counted_out(
            "number of outputs",
            "n",
            code(plan.study)?.outputs(),
            reason,
        ))
    },
    ..length::QUANTITY
};

pub const INPUTS: Quantity = Quantity {
    request: Request::Find("its number of inputs"),
    meaning: "An encoder takes $k$ message bits in each step.",
    needs: &[NEED],
    value: |study| Some(code(study)?.inputs().into()),
    stages: |_| {},
    conclusion: |plan| {
        let reason = text!("Each input has its own row of generators.");
        Some(counted_out(
            "number of inputs",
            "k",
            code(plan.study)?.inputs(),
            reason,
        ))
    },
    ..dimension::QUANTITY
};

pub const RATE: Quantity = Quantity {
    meaning: "The rate $R$ is the number of message bits for each bit that is sent, if the tail is not counted.",
    needs: &[NEED],
    value: |study| Some(Value::Real(code(study)?.rate())),
    stages: |_| {},
    conclusion: |plan| {
        let code = code(plan.study)?;
        let ([message, sent], rate) = (code.rate_fraction(), Value::Real(code.rate()));
        let period = match code.puncturing().period() {
            1 => "each step".into(),
            steps => format!("every {steps} steps"),
        };
        let reason = text!(
            "In {} the encoder takes {} and sends {}.",
            period,
            counted(message, "bit"),
            sent
        );
        let common = gcd(message, sent);
        let conclusion = Conclusion::new(text!("rate $R$"), rate.clone(), reason).by(text!(
            "${}/{}$",
            message / common,
            sent / common
        ));
        Some(conclusion.explained(|why| why.observed("value", "R", "k/n", rate)))
    },
    ..rate::QUANTITY
};

pub const MEMORY: Quantity = Quantity {
    key: "memory",
    synonyms: &["memory order", "encoder memory"],
    request: Request::Find("its memory"),
    meaning: "The memory $m$ is the number of cells in the longest register.",
    needs: &[NEED],
    value: |study| Some(code(study)?.memory().into()),
    stages: |plan| plan.need(&GENERATORS),
    conclusion: |plan| {
        let code = code(plan.study)?;
        let reason = text!(
            "The highest power of $D$ is {}. The encoder has {} in all, and so {} states.",
            code.memory(),
            counted(code.cells(), "cell"),
            code.state_count()
        );
        Some(
            counted_out("memory", "m", code.memory(), reason)
                .inviting([LENGTH_FOR_MEMORY.giving(code.memory() + 1)]),
        )
    },
};

pub const CONSTRAINT_LENGTH: Quantity = Quantity {
    key: "constraint_length",
    synonyms: &[],
    request: Request::Find("its constraint length"),
    meaning: "The constraint length $K = m + 1$ is the number of steps whose inputs the taps can reach. Some books give that name to $m$ or to $n(m + 1)$.",
    needs: &[NEED],
    value: |study| Some((code(study)?.memory() + 1).into()),
    stages: |plan| plan.need(&GENERATORS),
    conclusion: |plan| {
        let memory = code(plan.study)?.memory();
        let reason = text!(
            "The taps reach the current input and {}.",
            counted(memory, "cell")
        );
        Some(
            counted_out("constraint length", "K", memory + 1, reason)
                .inviting([LENGTH_FOR_MEMORY.giving(memory)]),
        )
    },
};

pub const GENERATORS: Quantity = Quantity {
    request: Request::Find("its generator matrix"),
    meaning: "The matrix $G(D)$ has a row for each input and a column for each output, and the outputs are $u(D)·G(D)$.",
    needs: &[NEED],
    value: |study| {
        let registers = code(study)?.registers();
        let list =
            |taps: &[Taps]| Value::List(taps.iter().copied().map(generators::polynomial).collect());
        let rows = Value::List(registers.iter().map(|own| list(&own.generators)).collect());
        let feedback = list(&Vec::from_iter(registers.iter().map(|own| own.feedback)));
        Some(match registers.iter().any(Register::is_recursive) {
            true => Value::Record(vec![("numerators", rows), ("denominators", feedback)]),
            false => rows,
        })
    },
    stages: |plan| {
        plan.add(|study| match &study.code {
            AnyCode::Convolutional(code) => Some([generators::stage(&code.encoder, code.typed()?)]),
            _ => None,
        })
    },
    conclusion: |plan| {
        let code = code(plan.study)?;
        let reason = match code.is_recursive() {
            true => text!("Each entry is the generator of one output, divided by the feedback."),
            false => text!("Each entry is the generator that leads from one input to one output."),
        };
        Some(Conclusion::new(
            text!("$G(D)$"),
            generators::matrix(code),
            reason,
        ))
    },
    ..generator_matrix::QUANTITY
};

pub const CIRCUIT: Quantity = Quantity {
    request: Request::Find("its encoder circuit"),
    meaning: "The encoder has a cell for each power of $D$, and an adder for each tap of a generator but the first.",
    needs: &[NEED],
    value: |study| {
        let delays = |taps: &Taps| Value::set(taps.delays());
        let wiring = |own: &Register| {
            let outputs = Value::List(own.generators.iter().map(delays).collect());
            Value::Record(vec![
                ("outputs", outputs),
                ("feedback", Value::set(own.feedback.delays().skip(1))),
            ])
        };
        Some(Value::List(
            code(study)?.registers().iter().map(wiring).collect(),
        ))
    },
    stages: |plan| {
        plan.need(&GENERATORS);
        plan.add(|study| Some([states::circuit(code(study)?)]));
    },
    conclusion: |plan| {
        let code = code(plan.study)?;
        let reason = text!(
            "Each input has a shift register, whose length is the highest power of $D$ in its row."
        );
        let size = text!(
            "{}, {} and {}",
            counted(code.inputs(), "input"),
            counted(code.cells(), "cell"),
            counted(code.outputs(), "output")
        );
        Some(Conclusion::new(text!("circuit"), size, reason))
    },
    ..circuit::QUANTITY
};

pub const STATES: Quantity = Quantity {
    key: "states",
    synonyms: &[
        "state table",
        "state diagram",
        "state transition diagram",
        "state transition table",
        "number of states",
    ],
    request: Request::Find("its state table and diagram"),
    meaning: "A state is what the encoder's cells hold.",
    needs: &[NEED],
    value: |study| Some(code(study)?.state_count().into()),
    stages: |plan| plan.add(|study| Some([states::table(code(study)?)])),
    conclusion: |plan| {
        let code = code(plan.study)?;
        let reason = text!(
            "Each of the {} holds a 0 or a 1, and {} branches leave each state.",
            counted(code.cells(), "cell"),
            code.fan()
        );
        let doubled = LENGTH_FOR_MEMORY.giving(2 * code.state_count());
        Some(
            Conclusion::new(text!("states"), code.state_count(), reason)
                .stated("states", [doubled]),
        )
    },
};

pub const TREE: Quantity = Quantity {
    key: "tree",
    synonyms: &["code tree", "tree diagram"],
    request: Request::Find("its code tree"),
    meaning: "The code tree has a path for each message.",
    needs: &[NEED],
    value: |study| {
        let code = code(study)?;
        let output = |path: &Vec<Branch>| code.codeword_value(&code.codeword(path));
        Some(Value::List(
            states::tree_paths(code).iter().map(output).collect(),
        ))
    },
    stages: |plan| plan.add(|study| Some([states::tree(code(study)?)])),
    conclusion: |plan| {
        let code = code(plan.study)?;
        let reason = text!(
            "After {} steps the first input has left the register, so no new state can appear.",
            code.memory() + 1
        );
        Some(Conclusion::new(
            text!("code tree"),
            text!("{} branches at each node", code.fan()),
            reason,
        ))
    },
};

pub const TRELLIS: Quantity = Quantity {
    key: "trellis",
    synonyms: &["trellis diagram"],
    request: Request::Find("its trellis"),
    meaning: "The trellis has every state once for each step, and a path for each codeword.",
    needs: &[
        NEED,
        Need::that(
            |study| match code(study).is_some_and(|code| code.state_count() > 256) {
                true => Err(
                    "has the limit of 256 states; `states` lists the branches of a larger encoder"
                        .into(),
                ),
                false => Ok(Effort::Instant),
            },
        ),
    ],
    value: |study| {
        let code = code(study)?;
        let entry = |own: &Branch| {
            Value::List(
                [
                    own.from.index(),
                    own.input.index(),
                    own.output.index(),
                    own.to.index(),
                ]
                .map(Value::from)
                .into(),
            )
        };
        Some(Value::List(code.branches().iter().map(entry).collect()))
    },
    stages: |plan| plan.add(|study| Some([states::trellis(code(study)?)])),
    conclusion: |plan| {
        let code = code(plan.study)?;
        let size = text!(
            "{} states, and {} branches in each full step",
            code.state_count(),
            code.branches().len()
        );
        Some(Conclusion::new(
            text!("trellis"),
            size,
            text!("Every state has a branch for each input."),
        ))
    },
};
