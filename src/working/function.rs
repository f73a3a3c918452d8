//! The functions of a real number that soft decisions need.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Logarithm,
    Tanh,
    Artanh,
    Sign,
    Magnitude,
}

impl Function {
    pub(super) fn of(self, x: f64) -> f64 {
        match self {
            Self::Logarithm => x.ln(),
            Self::Tanh => x.tanh(),
            Self::Artanh => x.atanh(),
            Self::Sign if x < 0.0 => -1.0,
            Self::Sign => 1.0,
            Self::Magnitude => x.abs(),
        }
    }

    pub(super) fn written(self, argument: &str) -> String {
        let name = match self {
            Self::Logarithm => "ln",
            Self::Tanh => "tanh",
            Self::Artanh => "artanh",
            Self::Sign => "sgn",
            Self::Magnitude => return format!("|{argument}|"),
        };
        format!("{name}({argument})")
    }
}
