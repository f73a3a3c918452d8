//! Words in the form in which they are compared, whatever their endings and spelling.

use std::collections::{BTreeMap, BTreeSet};

/// More than any question has. It bounds the work on a long paste.
const MOST_TERMS: usize = 80;

const FILLERS: &str = "a an the of for to in on at as and or it its this that these those be been \
    can could do does what which find determine compute calculate give write down show prove \
    state obtain work out explain hence then let consider suppose following above below your you \
    i we me my want need please each any some such there them their into over if was were will \
    would up use C c s decide";
/// What follows one of these is given, and not asked for.
const BEFORE_GIVENS: &str = "with given whose has have having using from by";
/// A sentence that starts with one of these, and is not the last, only sets the scene.
const PREMISE_OPENINGS: &str = "let consider suppose assume given the a an c we you";
/// These count within a phrase such as "is a codeword", but say nothing by themselves.
const WEAK_STEMS: [&str; 6] = ["is", "how", "many", "all", "cod", "x"];
const VARIANTS: [(&str, &str); 12] = [
    ("are", "is"),
    ("whether", "is"),
    ("matrices", "matrix"),
    ("minimal", "minimum"),
    ("min", "minimum"),
    ("poly", "polynomial"),
    ("neighbor", "neighbour"),
    ("factorise", "factor"),
    ("factorisation", "factor"),
    ("factorize", "factor"),
    ("factorization", "factor"),
    ("construction", "construct"),
];

#[derive(Clone, Debug)]
pub(super) struct Term {
    /// In lower case, unless it is one letter: G is a matrix and g a polynomial.
    pub word: String,
    pub stem: String,
    /// Whether it comes after a word such as "with".
    pub is_introduced_as_given: bool,
    /// Whether a number or an equals sign comes next, as in "length 7".
    pub has_value: bool,
}

impl Term {
    pub fn is_telling(&self) -> bool {
        !WEAK_STEMS.contains(&self.stem.as_str())
    }

    pub fn is_letter(&self) -> bool {
        self.word.chars().count() == 1
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The words of a text, without its fillers and its numbers.
pub(super) fn terms(text: &str) -> Vec<Term> {
    let spaced = text.replace('=', " 0 ").replace("code word", "codeword");

    let mut terms: Vec<Term> = Vec::new();
    let (mut follows_term, mut is_given) = (false, false);
    let words = spaced.split(|c: char| !c.is_alphanumeric());
    let mut words = words.filter(|word| !word.is_empty()).peekable();
    while let Some(typed) = words.next() {
        let lower = typed.to_lowercase();
        // Elsewhere, "state" is only a verb.
        let is_noun = lower == "state"
            && words
                .peek()
                .is_some_and(|next| is_in("table diagram transition equations", next));
        let followed = terms
            .last_mut()
            .filter(|_| std::mem::take(&mut follows_term));
        if typed.contains(char::is_numeric) {
            if let Some(term) = followed {
                term.has_value = true;
            }
        } else if is_in(BEFORE_GIVENS, &lower) {
            is_given = true;
        } else if is_noun || !is_in(FILLERS, &lower) {
            let word = if typed.chars().count() == 1 {
                typed.into()
            } else {
                lower
            };
            terms.push(Term {
                stem: stem(&word),
                word,
                is_introduced_as_given: std::mem::take(&mut is_given),
                has_value: false,
            });
            follows_term = true;
        }
    }
    terms
}

/// "decode", "decodes", "decoder" and "decoding" all become "decod".
fn stem(word: &str) -> String {
    const ENDINGS: [&[&str]; 2] = [&["s"], &["ing", "ion", "ed", "er", "e"]];
    const SHORTEST: usize = 3;
    let variant = VARIANTS.iter().find(|(variant, _)| *variant == word);
    let mut stem = variant.map_or(word, |(_, usual)| usual).replace("ies", "y");
    for endings in ENDINGS {
        let mut shortened = endings
            .iter()
            .filter_map(|ending| stem.strip_suffix(ending));
        let kept = shortened.find(|rest| rest.len() >= SHORTEST && !stem.ends_with("ss"));
        stem.truncate(kept.map_or(stem.len(), str::len));
    }
    stem
}

/// Every stem of the catalogue, with how much it tells: the fewer entries have it, the more.
pub(super) struct Vocabulary(BTreeMap<String, f64>);

/// A typed word, with the stems that it may stand for.
pub(super) struct QueryWord {
    pub term: Term,
    /// Whether its sentence only sets the scene, as "Let C be a cyclic code" does.
    pub is_in_premise: bool,
    /// The weight of each stem, lowered by how far the word is from it.
    readings: BTreeMap<String, f64>,
}

impl QueryWord {
    /// How much it says for an entry that has this term, if it can be that term.
    pub fn weight_as(&self, term: &Term) -> Option<f64> {
        const OTHER_ENDING: f64 = 0.85;
        const IN_PREMISE: f64 = 0.4;
        let weight =
            self.readings.get(&term.stem)? * if self.is_in_premise { IN_PREMISE } else { 1.0 };
        Some(if term.word == self.term.word {
            weight
        } else {
            weight * OTHER_ENDING
        })
    }

    pub fn is_known(&self) -> bool {
        !self.readings.is_empty()
    }
}

impl Vocabulary {
    pub fn new<'a>(entries: impl ExactSizeIterator<Item = BTreeSet<&'a str>>) -> Self {
        let total = entries.len() as f64;
        let mut counts = BTreeMap::new();
        for stem in entries.flatten() {
            *counts.entry(stem.to_string()).or_insert(0.0) += 1.0;
        }
        let weight = |(stem, count): (String, f64)| (stem, 2.0 + (total / count).ln() / 2.0);
        Self(counts.into_iter().map(weight).collect())
    }

    pub fn read(&self, typed: &str) -> Vec<QueryWord> {
        let sentences: Vec<&str> = typed.trim().split_inclusive(". ").collect();
        let mut terms = Vec::new();
        for (index, sentence) in sentences.iter().enumerate() {
            let opening = sentence
                .split_whitespace()
                .next()
                .unwrap_or_default()
                .to_lowercase();
            let is_premise = index + 1 < sentences.len() && is_in(PREMISE_OPENINGS, &opening);
            terms.extend(
                self::terms(sentence)
                    .into_iter()
                    .map(|term| (term, is_premise)),
            );
        }
        terms.truncate(MOST_TERMS);
        let count = terms.len();
        let word = |(index, (term, is_in_premise)): (usize, (Term, bool))| QueryWord {
            readings: self.readings(&term, count <= 3 || index + 1 == count),
            term,
            is_in_premise,
        };
        terms.into_iter().enumerate().map(word).collect()
    }

    /// A word that the catalogue lacks is taken for the start of another, or else for a slip.
    fn readings(&self, term: &Term, may_be_unfinished: bool) -> BTreeMap<String, f64> {
        let like = |likeness: f64, is_like: &dyn Fn(&str) -> bool| -> BTreeMap<String, f64> {
            let stems = self.0.iter().filter(|(stem, _)| is_like(stem));
            stems
                .map(|(stem, weight)| (stem.clone(), weight * likeness))
                .collect()
        };
        let slips = match term.word.len() {
            ..=3 => 0,
            4 => may_be_unfinished.into(),
            5..=8 => 1,
            _ => 2,
        };
        let is_started = |stem: &str| {
            let lacks_ending =
                term.word.starts_with(stem) && stem.len() + 2 >= term.word.len().max(7);
            may_be_unfinished && (stem.starts_with(&term.word) || lacks_ending)
        };
        let is_misspelled = |stem: &str| {
            let is_near = |typed: &str| {
                typed.len().abs_diff(stem.len()) <= slips
                    && strsim::osa_distance(stem, typed) <= slips
            };
            stem.chars().next() == term.word.chars().next()
                && (is_near(&term.stem) || is_near(&term.word))
        };
        let mut readings = like(if term.is_telling() { 1.0 } else { 0.3 }, &|stem| {
            stem == term.stem
        });
        if readings.is_empty() {
            readings = like(0.9, &is_started);
        }
        if readings.is_empty() {
            readings = like(0.9, &is_misspelled);
        }
        readings
    }
}
