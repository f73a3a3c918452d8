//! What is proved of a minimum distance.

use std::ops::RangeInclusive;

/// Proven bounds on a code's minimum distance, which meet if the search had enough time.
///
/// ```
/// # use std::time::Duration;
/// let code = cyclotome::Code::new("hamming(3)")?;
/// let distance = code.distance(Duration::from_secs(10)).unwrap();
/// assert_eq!(distance.exact(), Some(3));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Distance {
    pub(super) bounds: RangeInclusive<usize>,
    pub(super) witness: Vec<u32>,
}

impl Distance {
    /// The distance, if the bounds have met.
    ///
    /// ```
    /// # use std::time::Duration;
    /// let code = cyclotome::Code::new("rs(15,9)")?;
    /// assert_eq!(code.distance(Duration::from_secs(10)).unwrap().exact(), Some(7));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn exact(&self) -> Option<usize> {
        let (&lower, &upper) = (self.bounds.start(), self.bounds.end());
        (lower == upper).then_some(lower)
    }

    /// The values that the distance may have.
    ///
    /// ```
    /// # use std::time::Duration;
    /// let code = cyclotome::Code::new("qr(47)")?;
    /// assert!(code.distance(Duration::ZERO).unwrap().bounds().contains(&11));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn bounds(&self) -> RangeInclusive<usize> {
        self.bounds.clone()
    }

    /// A codeword whose weight is the upper bound.
    ///
    /// ```
    /// # use std::time::Duration;
    /// let code = cyclotome::Code::new("repetition(3)")?;
    /// assert_eq!(code.distance(Duration::from_secs(10)).unwrap().witness(), [1, 1, 1]);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn witness(&self) -> &[u32] {
        &self.witness
    }
}
