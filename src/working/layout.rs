//! Other ways to set out the same working.

use crate::notation::{Choice, ReadError, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Horner,
    Long,
    Binary,
    Massey,
    Product,
    Square,
    Columns,
    Array,
    Register,
    Circuit,
    Dual,
    Addition,
    Multiplication,
    Zech,
    Subfields,
    Frobenius,
    Diagram,
    Trellis,
    Tree,
    Polynomials,
    Matrix,
}

impl Choice for Layout {
    const ALL: &'static [(&'static str, Self)] = &[
        ("horner", Self::Horner),
        ("long", Self::Long),
        ("binary", Self::Binary),
        ("massey", Self::Massey),
        ("product", Self::Product),
        ("square", Self::Square),
        ("columns", Self::Columns),
        ("array", Self::Array),
        ("register", Self::Register),
        ("circuit", Self::Circuit),
        ("dual", Self::Dual),
        ("addition", Self::Addition),
        ("multiplication", Self::Multiplication),
        ("zech", Self::Zech),
        ("subfields", Self::Subfields),
        ("frobenius", Self::Frobenius),
        ("diagram", Self::Diagram),
        ("trellis", Self::Trellis),
        ("tree", Self::Tree),
        ("polynomials", Self::Polynomials),
        ("matrix", Self::Matrix),
    ];
}

impl Layout {
    pub fn description(self) -> &'static str {
        match self {
            Self::Horner => "evaluations by Horner's rule",
            Self::Long => "long division in coefficient columns",
            Self::Binary => "Berlekamp's table halved, for a binary code",
            Self::Massey => "Massey's shift register",
            Self::Product => "by products",
            Self::Square => "logarithms, sums and products in one square",
            Self::Columns => "codewords as columns",
            Self::Array => "the standard array",
            Self::Register => "the shift register, a tick a row",
            Self::Circuit => "the circuit of gates, an output a row",
            Self::Dual => "on to the dual's weights, by MacWilliams' identity",
            Self::Addition => "the addition table",
            Self::Multiplication => "the multiplication table",
            Self::Zech => "Zech logarithms",
            Self::Subfields => "the subfields",
            Self::Frobenius => "the Frobenius map",
            Self::Diagram => "a walk on the state diagram",
            Self::Trellis => "a path through the trellis",
            Self::Tree => "a path through the code tree",
            Self::Polynomials => "by polynomials in D",
            Self::Matrix => "by the generator matrix",
        }
    }
}

/// A set of layouts. A Working takes those that apply to it, so one set can serve a whole preset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layouts(u32);

impl Layouts {
    pub fn read(source: Source) -> Result<Self, ReadError> {
        let names = source.pieces(|c| c == ',' || c.is_whitespace());
        names.into_iter().map(Layout::read).collect()
    }

    pub fn has(self, layout: Layout) -> bool {
        self.0 >> layout as u32 & 1 == 1
    }

    /// As they are typed.
    pub fn names(self) -> String {
        let chosen = Layout::ALL.iter().filter(|(_, layout)| self.has(*layout));
        chosen.map(|(name, _)| *name).collect::<Vec<_>>().join(",")
    }
}

impl FromIterator<Layout> for Layouts {
    fn from_iter<I: IntoIterator<Item = Layout>>(layouts: I) -> Self {
        Self(
            layouts
                .into_iter()
                .fold(0, |set, layout| set | 1 << layout as u32),
        )
    }
}
