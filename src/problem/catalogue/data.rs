//! The data in a typed sentence, which fill the form where their meaning is plain.

use super::Outline;
use crate::problem::Key;

/// Shorter runs of digits are lengths, distances and the like.
const SHORTEST_WORD: usize = 4;

pub(super) struct Data {
    /// What stands between braces, if it is a list of words.
    list: Option<String>,
    /// A pair such as (15,7).
    parameters: Option<[usize; 2]>,
    /// The other words over GF(2) or GF(3).
    words: Vec<String>,
    /// What follows "g(x) =", if the code is binary and that is a plain sum of powers.
    generator: Option<String>,
    speaks_of_span: bool,
    has_polynomial: bool,
}

fn pair_in(sentence: &str) -> Option<[usize; 2]> {
    let pair = |piece: &str| {
        let (n, k) = piece.split_once([')', ']'])?.0.split_once(',')?;
        Some([n.trim().parse().ok()?, k.trim().parse().ok()?])
    };
    sentence.split(['(', '[']).skip(1).find_map(pair)
}

fn generator_in(sentence: &str) -> Option<String> {
    let is_other_field = ["GF(", "ternary", "over"]
        .iter()
        .any(|word| sentence.contains(word));
    let (_, rest) = sentence.split_once("g(x)").filter(|_| !is_other_field)?;
    let rest = rest.trim_start().strip_prefix('=')?;
    let end = rest.find(|c: char| !c.is_ascii_digit() && !"x^+ ".contains(c));
    let (sum, after) = rest.split_at(end.unwrap_or(rest.len()));
    // Anything else after it may be more of the polynomial.
    let is_whole = after.is_empty()
        || after.starts_with([',', '.', ';'])
        || sum.ends_with(' ') && after.starts_with(|c: char| c.is_ascii_alphabetic());
    let sum = sum.trim();
    (is_whole && sum.contains('x') && !sum.ends_with(['+', '^'])).then(|| sum.into())
}

impl Data {
    pub fn of(sentence: &str) -> Self {
        let braced = sentence
            .split_once('{')
            .and_then(|(_, rest)| Some(rest.split_once('}')?.0));
        let is_list = |inside: &&str| {
            inside.contains(',')
                && inside
                    .chars()
                    .all(|c| c.is_ascii_digit() || c == ',' || c == ' ')
        };
        let list = braced.filter(is_list);
        let rest = list.map_or(sentence.into(), |list| sentence.replace(list, ""));
        let is_word = |run: &&str| {
            run.len() >= SHORTEST_WORD && run.chars().all(|c| ('0'..='2').contains(&c))
        };
        let runs = rest.split(|c: char| !c.is_alphanumeric());
        Self {
            list: list.map(|list| list.trim().into()),
            parameters: pair_in(&rest),
            generator: generator_in(&rest),
            words: runs.filter(is_word).map(String::from).collect(),
            speaks_of_span: ["span", "basis", "generated", "<", "⟨"]
                .iter()
                .any(|word| rest.contains(word)),
            has_polynomial: rest.contains(['^', '+']),
        }
    }

    /// A code that the sentence gives but that cannot be read from it is left blank, so that the
    /// last question's code is not taken for it.
    pub fn fill(&self, outline: &mut Outline) {
        let word_key = outline.task.streamed_key();
        if let (Some(key), [word]) = (word_key, &self.words[..]) {
            outline.sets.push((key, word.clone()));
        }
        if !outline.task.keys().contains(&Key::CODE) {
            return;
        }
        let kind = outline.code_kind;
        let rows = (word_key.is_none() && self.words.len() > 1).then_some(&self.words[..]);
        let spec = match (&self.list, self.parameters, rows) {
            (Some(list), ..) if self.speaks_of_span => Some(format!(
                "linear(G={})",
                list.replace(' ', "").replace(',', "/")
            )),
            (Some(list), ..) => Some(format!("{{{list}}}")),
            (_, _, Some(rows)) => kind.and_then(|kind| kind.with_rows(rows)),
            (_, Some([n, k]), _) if let Some(generator) = &self.generator => {
                Some(format!("cyclic({n},{k},g={generator})"))
            }
            (_, Some(parameters), _) => kind.and_then(|kind| kind.with_size(parameters)),
            _ => None,
        };
        let gives_code = self.parameters.is_some()
            || kind.is_some() && (self.has_polynomial || self.words.len() > 1);
        if let Some(spec) = spec {
            outline.code_kind = None;
            outline.sets.push((Key::CODE, spec));
        } else if gives_code {
            outline.sets.push((Key::CODE, String::new()));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::problem::{Catalogue, Destination, Key};

    #[test]
    fn plain_data_fill_the_form_and_other_data_clear_the_old_code() {
        let catalogue = Catalogue::built_in();
        for (sentence, code, word) in [
            (
                "Find a parity-check matrix for C = {000, 111}",
                Some("{000, 111}"),
                None,
            ),
            (
                "Find the dimension of the span of {1100, 0110}",
                Some("linear(G=1100/0110)"),
                None,
            ),
            (
                "Find the minimum distance of the code with parity check matrix 1100 0111",
                Some("linear(H=1100/0111)"),
                None,
            ),
            (
                "Correct the received word 100111000000000 in the (15,7) BCH code",
                Some("bch(15,7)"),
                Some("100111000000000"),
            ),
            ("Decode 1101011", None, Some("1101011")),
            (
                "Find the minimum distance of a (7,3) cyclic code",
                Some(""),
                None,
            ),
            ("Find the minimum distance", None, None),
        ] {
            let Destination::Form(outline) = catalogue.search(sentence).remove(0).destination
            else {
                panic!("{sentence} leads to an example");
            };
            let set = |wanted| {
                outline
                    .sets
                    .iter()
                    .find(|(key, _)| *key == wanted)
                    .map(|(_, text)| text.as_str())
            };
            assert_eq!((set(Key::CODE), set(Key::WORD)), (code, word), "{sentence}");
        }
    }
}
