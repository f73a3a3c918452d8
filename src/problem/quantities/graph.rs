//! The Tanner graph of H and its girth, and the size of a code that is known only by that graph.

use super::prelude::*;
use crate::codes::sparse::SparseCode;
use crate::codes::tanner::Edge;
use crate::notation::Order;
use crate::problem::{AnyCode, Effort, GraphCode, Origin};
use crate::working::tables::counted;
use crate::working::tables::graph::{Numbered, structure};

const NEED: Need = Need::that(|study| {
    GraphCode::admits(&study.code)?;
    Ok(if study.code.length() <= 256 {
        Effort::Instant
    } else {
        Effort::Long
    })
});

pub const TANNER: Quantity = Quantity {
    key: "tanner",
    synonyms: &["tanner graph", "graph", "factor graph", "bipartite graph"],
    request: Request::Find("its Tanner graph"),
    meaning: "The Tanner graph joins a bit to a check wherever $H$ has a 1.",
    needs: &[NEED],
    value: |study| {
        let numbered = numbered(study)?;
        let bits = |check| Value::places(numbered.graph().bits_of(check));
        Some(Value::List(numbered.graph().checks().map(bits).collect()))
    },
    stages: |plan| {
        // An H that was typed needs no finding.
        let is_given =
            |origin: &Origin| matches!(origin, Origin::CheckMatrix(_) | Origin::BothMatrices);
        if plan
            .study
            .chosen()
            .is_some_and(|chosen| !is_given(&chosen.origin))
        {
            plan.need(&super::check_matrix::QUANTITY);
        }
        plan.add(|study| Some([structure::graph(numbered(study)?)]));
    },
    conclusion: size_of_graph,
};

pub const GIRTH: Quantity = Quantity {
    key: "girth",
    synonyms: &["shortest cycle", "cycle length"],
    request: Request::Find("its girth"),
    meaning: "The girth of a graph is the number of edges in its shortest cycle.",
    needs: &[NEED],
    value: |study| Some(cycle(study)?.len().into()),
    stages: |plan| {
        if plan.study.code.length() <= 32 {
            plan.need(&TANNER);
        }
        plan.add(|study| Some([structure::cycle(numbered(study)?, cycle(study)?)]));
    },
    conclusion: girth,
};

/// What can be asked of a sparse code.
pub const OF_SPARSE: &[&Quantity] = &[&super::length::QUANTITY, &DIMENSION, &RATE, &TANNER, &GIRTH];

const DIMENSION: Quantity = Quantity {
    needs: &[NEED],
    value: |study| Some(sparse(study)?.dimension().into()),
    stages: |_| {},
    conclusion: |plan| {
        let code = sparse(plan.study)?;
        let (rows, rank) = (
            code.graph().checks().len(),
            code.length() - code.dimension(),
        );
        let reason = text!(
            "Elimination shows that {} of the {} of $H$ are independent.",
            rank,
            counted(rows, "row")
        );
        Some(
            Conclusion::new(text!("dimension $k$"), code.dimension(), reason).by(text!(
                "${} − {}$",
                code.length(),
                rank
            )),
        )
    },
    ..super::dimension::QUANTITY
};

const RATE: Quantity = Quantity {
    needs: &[NEED],
    value: |study| {
        Some(Value::Real(
            sparse(study)?.dimension() as f64 / study.code.length() as f64,
        ))
    },
    stages: |_| {},
    conclusion: |plan| {
        let code = sparse(plan.study)?;
        let reason = text!(
            "Of the {} bits of a codeword, {} carry the message.",
            code.length(),
            code.dimension()
        );
        Some(Conclusion::new(
            text!("rate $R$"),
            (RATE.value)(plan.study)?,
            reason,
        ))
    },
    ..super::rate::QUANTITY
};

const NODES_COUNTED: Slip = Slip::new(
    "half-cycle",
    "counted only the bits or only the checks of the cycle",
    "The length of a cycle is the number of its edges.",
);

fn sparse(study: &Study) -> Option<&SparseCode> {
    match &study.code {
        AnyCode::Sparse(_, code) => Some(code),
        _ => None,
    }
}

/// The bits stand from the lowest place up, and are numbered as the code numbers its places.
fn numbered(study: &Study) -> Option<Numbered> {
    study.remembered(|| {
        Some(Numbered {
            code: GraphCode::of(&study.code).ok()?.sparse,
            order: Order::Low,
            counting: study.code.adapt(study.style).counting(),
        })
    })
}

fn cycle(study: &Study) -> Option<Vec<Edge>> {
    study.remembered(|| numbered(study)?.graph().shortest_cycle())
}

fn size_of_graph(plan: &Plan) -> Option<Conclusion> {
    let numbered = numbered(plan.study)?;
    let graph = numbered.graph();
    let of_bits = Vec::from_iter((0..graph.length()).map(|bit| graph.edges_of_bit(bit).len()));
    let of_checks = Vec::from_iter(
        graph
            .checks()
            .map(|check| graph.edges_of_check(check).len()),
    );
    let common = |degrees: &[usize]| {
        degrees
            .first()
            .copied()
            .filter(|first| degrees.iter().all(|own| own == first))
    };
    let reason = match common(&of_bits).zip(common(&of_checks)) {
        Some((bit, check)) => text!(
            "Every bit has {} and every check has {}, so the graph is $({},{})$-regular.",
            counted(bit, "edge"),
            check,
            bit,
            check
        ),
        None => text!(
            "The bits, or the checks, do not all have the same number of edges, so the graph is irregular."
        ),
    };
    let size = text!(
        "{}, {} and {}",
        counted(graph.length(), "bit"),
        counted(of_checks.len(), "check"),
        counted(graph.edges().len(), "edge")
    );
    Some(Conclusion::new(text!("Tanner graph"), size, reason))
}

fn girth(plan: &Plan) -> Option<Conclusion> {
    let Some(length) = cycle(plan.study).map(|cycle| cycle.len()) else {
        return Some(Conclusion::none(
            text!("girth"),
            text!("The graph has no cycle, so its girth is infinite."),
        ));
    };
    let reason = match length {
        4 => text!("Two checks share two bits, and no cycle can be shorter than that."),
        _ => text!(
            "No two checks share two bits, and the shortest cycle has {} edges.",
            length
        ),
    };
    let conclusion = Conclusion::new(text!("girth"), length, reason);
    let rule = "the number of edges in the shortest cycle";
    Some(
        conclusion
            .explained(|why| why.observed("value", "girth", rule, length))
            .inviting([NODES_COUNTED.giving(length / 2)]),
    )
}
