//! A linear block code.

use std::fmt;
use std::time::Duration;

use super::{Correction, Distance, Error, Failure, Verdict};
use crate::algebra::Polynomial;
use crate::codes::Encoding;
use crate::decode::Received;
use crate::notation::Source;
use crate::problem::quantities::{Study, distance};
use crate::problem::tasks::{Algorithm, find};
use crate::problem::{AnyCode, ChosenCode, Key, Problem};
use crate::progress::Monitor;

/// A linear block code over GF(q). Its symbols are the integers from 0 to q − 1, and its words start
/// at position 0.
///
/// Tables for decoding are made once, when they are first needed. Clones and threads share them.
/// It prints as a spec, without its modulus.
///
/// ```
/// let code = cyclotome::Code::new("bch(n=15,t=2)")?;
/// assert_eq!((code.length(), code.dimension()), (15, 7));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone)]
pub struct Code(ChosenCode);

impl Code {
    /// Builds the code that a spec describes, as the program does. No file is read.
    ///
    /// # Errors
    ///
    /// If the spec cannot be read, or gives no linear block code. A [`Problem`](crate::Problem)
    /// takes the other kinds.
    ///
    /// ```
    /// use cyclotome::Code;
    ///
    /// assert_eq!(Code::new("linear(H=110100/101010/011001)")?.dimension(), 3);
    /// assert_eq!(Code::new("extend(golay(23))")?.length(), 24);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn new(spec: &str) -> Result<Self, Error> {
        Self::with_modulus(spec, "")
    }

    /// The same, with this modulus for the field that holds the code's zeros, or else its symbols.
    ///
    /// # Errors
    ///
    /// As for [`Code::new`], and if the modulus does not suit that field.
    ///
    /// ```
    /// let code = cyclotome::Code::with_modulus("bch(7,4)", "x^3 + x^2 + 1")?;
    /// assert_eq!(code.encode(&[1, 0, 0, 0])?, [1, 0, 1, 1, 0, 0, 0]);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn with_modulus(spec: &str, modulus: &str) -> Result<Self, Error> {
        let problem = Problem::new(find::TASK)
            .with(Key::CODE, spec)
            .with(find::WHAT, "n")
            .with(Key::MODULUS, modulus);
        let posed = problem.pose().map_err(Error::of_input)?;
        let code = posed.question.code().cloned().ok_or_else(|| {
            let message = "this is not a linear block code that has matrices or a generator \
                polynomial; a Problem takes codes of every kind";
            Error::of_reading(Key::CODE.name(), Source::new(spec).error(message))
        })?;
        Ok(Self(code))
    }

    /// The number n of symbols in a word.
    ///
    /// ```
    /// assert_eq!(cyclotome::Code::new("hamming(3)")?.length(), 7);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn length(&self) -> usize {
        self.0.block.length()
    }

    /// The number k of symbols in a message.
    ///
    /// ```
    /// assert_eq!(cyclotome::Code::new("hamming(3)")?.dimension(), 4);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn dimension(&self) -> usize {
        self.0.block.dimension()
    }

    /// The number q of different symbols.
    ///
    /// ```
    /// assert_eq!(cyclotome::Code::new("rs(255,223)")?.alphabet_size(), 256);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn alphabet_size(&self) -> u32 {
        self.0.block.alphabet().order()
    }

    /// The codeword of a message. A polynomial code keeps the message in its last k positions, and
    /// any other code multiplies it by G.
    ///
    /// # Errors
    ///
    /// Unless the message is k symbols of the alphabet.
    ///
    /// ```
    /// let code = cyclotome::Code::new("cyclic(n=7,g=x^3+x+1)")?;
    /// assert_eq!(code.encode(&[1, 0, 1, 1])?, [1, 0, 0, 1, 0, 1, 1]);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn encode(&self, message: &[u32]) -> Result<Vec<u32>, Error> {
        let message = self.read(message, self.dimension())?;
        let codeword = self.0.block.encode(&message, Encoding::default());
        Ok(self.symbols(&codeword, self.length()))
    }

    /// Decodes by the code's usual algorithm, which is Berlekamp–Massey for a BCH or Reed–Solomon
    /// code, and coset leaders for most others.
    ///
    /// With more errors than the code corrects, it may fail, or it may find another codeword than
    /// the one that was sent.
    ///
    /// # Errors
    ///
    /// Unless the word is n symbols of the alphabet, or if the code is too large to decode.
    ///
    /// ```
    /// use cyclotome::{Code, Verdict};
    ///
    /// let code = Code::new("cyclic(n=7,g=x^3+x+1)")?;
    /// match code.decode(&[1, 0, 1, 1, 0, 1, 1])? {
    ///     Verdict::Decoded(correction) => assert_eq!(correction.errors(), [(2, 1)]),
    ///     other => panic!("{other:?}"),
    /// }
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn decode(&self, word: &[u32]) -> Result<Verdict, Error> {
        self.decode_with_erasures(word, &[])
    }

    /// The same, where the symbols at these positions are unknown. They count as 0.
    ///
    /// # Errors
    ///
    /// As for [`Code::decode`], and if a position lies outside the word.
    ///
    /// ```
    /// use cyclotome::{Code, Verdict};
    ///
    /// let code = Code::new("rs(7,3)")?;
    /// let mut word = code.encode(&[1, 2, 3])?;
    /// word[3..].fill(0);
    /// match code.decode_with_erasures(&word, &[3, 4, 5, 6])? {
    ///     Verdict::Decoded(correction) => assert_eq!(correction.message(), [1, 2, 3]),
    ///     other => panic!("{other:?}"),
    /// }
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn decode_with_erasures(&self, word: &[u32], erasures: &[usize]) -> Result<Verdict, Error> {
        let (block, length) = (&self.0.block, self.length());
        let mut received = Received::from_word(self.read(word, length)?);
        if let Some(&position) = erasures.iter().find(|&&position| position >= length) {
            return Err(Error::Position { position, length });
        }
        received.erasures.extend(erasures);

        let verdict = Algorithm::usual_verdict(&self.0, &received);
        let correction = match verdict.map_err(|message| Error::NoDecoder { message })? {
            Ok(correction) => correction,
            Err(failure) => return Ok(Verdict::Failed(Failure(failure))),
        };
        let codeword = correction.codeword.unwrap_or_default();
        let message = block.message(&codeword, Encoding::default());
        let errors = correction.errors.into_iter();
        Ok(Verdict::Decoded(Correction {
            codeword: self.symbols(&codeword, length),
            message: self.symbols(&message, self.dimension()),
            errors: errors
                .map(|(position, value)| (position, self.symbol(value)))
                .collect(),
        }))
    }

    /// Searches for the minimum distance on every core, for about this long at most. The code whose
    /// only word is 0 has none.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// let code = cyclotome::Code::new("golay(23)")?;
    /// let distance = code.distance(Duration::from_secs(10));
    /// assert_eq!(distance.and_then(|distance| distance.exact()), Some(7));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn distance(&self, time_limit: Duration) -> Option<Distance> {
        let mut study = Study::new(AnyCode::Linear(self.0.clone()));
        study.seconds = Some(time_limit);
        let found = distance::search(&study, &Monitor::default())?;
        Some(Distance {
            bounds: found.lower..=found.upper,
            witness: self.symbols(&found.witness, self.length()),
        })
    }

    fn read(&self, symbols: &[u32], needed: usize) -> Result<Polynomial, Error> {
        if symbols.len() != needed {
            let found = symbols.len();
            return Err(Error::Length { found, needed });
        }
        let (alphabet, alphabet_size) = (self.0.block.alphabet(), self.alphabet_size());
        if let Some(position) = symbols.iter().position(|&symbol| symbol >= alphabet_size) {
            return Err(Error::Symbol {
                position,
                symbol: symbols[position],
                alphabet_size,
            });
        }
        let element = |&symbol: &u32| alphabet.element(symbol.into()).unwrap_or_default();
        Ok(Polynomial::new(symbols.iter().map(element).collect()))
    }

    fn symbol(&self, element: crate::algebra::Element) -> u32 {
        let alphabet = self.0.block.alphabet();
        alphabet.symbol(element).unwrap_or_default()
    }

    fn symbols(&self, word: &Polynomial, length: usize) -> Vec<u32> {
        let symbols = (0..length).map(|position| self.symbol(word.coefficient(position)));
        symbols.collect()
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.spec.fmt(formatter)
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Code({self})")
    }
}
