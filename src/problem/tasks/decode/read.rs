//! The inputs of a decoding.

use std::sync::Arc;

use super::moving::take_the_same_words;
use super::wordings::WORDINGS;
use super::{
    Algorithm, BURST, COMPLETE, Decode, DecoderOptions, DecodingInputs, LEADERS, ListedWord,
    syndromes,
};
use crate::algebra::Polynomial;
use crate::codes::Code;
use crate::decode::{Received, Source};
use crate::notation::numbers::entries;
use crate::notation::{Choice, Over, Style};
use crate::problem::tasks::prelude::*;
use crate::problem::{AnyCode, ChosenCode, CodeSpec};
use crate::working::Layout;
use crate::working::tables::counted;

pub(super) const ERASURES: Key = Key(&Input {
    name: "erasures",
    label: "Erased positions",
    examples: &["2 6"],
    is_rare: true,
    help: "Erased positions: exponents of x, or places as the code counts them",
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "decode",
    about: "Decode a received word",
    asked_as: WORDINGS,
    pane: Pane::Decoder,
    purpose: Purpose::Words,
    arguments: &[Key::CODE, Key::WORD],
    options: &[
        Key::SYNDROMES,
        ERASURES,
        Key::SENT,
        Key::ALGORITHM,
        COMPLETE,
        LEADERS,
        BURST,
        super::SOFT,
        super::reception::RATE,
        Key::ITERATIONS,
        Key::TAIL,
        Key::COMPARE,
        Key::ENCODING,
        Key::KNOWN,
    ],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'rs(15,9)' 'a^4x^3 + a^9x^8 + a^3x^13'",
        "'bch(15,7)' 111000000000000 --modulus x^4+x^3+1 --algorithm pgz",
        "'rs(15,9)' --syndromes 'a^5 a^3 a^4 a^3 0 0' --algorithm euclid",
        "'rs(15,9)' --syndromes '1 a5 a2 a8 0 a8' --compare 'rs(15,11)'",
        "'rs(7,3)' '3 2 ? 3 1 0 ?' --notation int",
        "'{00000, 11100, 00111}' 11000",
        "'linear(G=1011/0101)' 1111 --layout array --complete",
        "'bch(15,7)' --syndromes 'S1=a^11, S3=a^4' --algorithm quadratic",
        "'cyclic(n=15,g=x^6+x^3+x^2+x+1)' 'x^9+x^11' --burst 3",
        "'conv(7,5)' '11 11 01 00 00 00 10 11'",
        "'linear(H=1110/0111)' '-0.5 2.5 -4 -1' --soft",
    ],
    read,
});

/// The algorithm of a problem that names none.
fn unnamed_algorithm(
    inputs: &mut Inputs,
    code: &ChosenCode,
    received: &Received,
) -> Result<Algorithm, InputError> {
    let (usual, chosen) = (Algorithm::usual(code), Algorithm::usual_for(code, received));
    let layouts = inputs
        .optional(Key::LAYOUT, Layouts::read)?
        .unwrap_or_default();
    if chosen == Algorithm::Nearest && layouts.has(Layout::Array) {
        return Ok(Algorithm::Table);
    }
    if chosen != usual && code.with_zeros().is_some() && chosen.admits_code(code).is_ok() {
        inputs.remarks.push(text!(
            "Erasures and syndromes are decoded on the run of zeros unless another method is \
             named, so this is by {}, which may reach less far than {}.",
            chosen.title(),
            usual.title()
        ));
    }
    Ok(chosen)
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let code = inputs.code_of_any_kind()?;
    let named = inputs.optional(Key::ALGORITHM, Algorithm::read)?;
    let code = match code {
        AnyCode::Convolutional(code) => return super::TrellisDecoding::read(inputs, code, named),
        AnyCode::Nonlinear(..) => return ListedWord::read(inputs, code),
        _ if super::GraphDecoding::is_called_for(inputs, &code, named)? => {
            return super::GraphDecoding::read(inputs, &code, named);
        }
        other => other
            .into_linear()
            .map_err(|reason| inputs.fault(Key::CODE, reason))?,
    };
    let code = inputs.with_known_matrices(code)?;
    inputs.refuse_tail()?;
    inputs.refuse_given(
        &[super::SOFT, Key::RATE, Key::ITERATIONS],
        "this goes only with an iterative algorithm, such as sum-product",
    )?;
    let received = read_received(inputs, &code)?;
    let options = DecoderOptions::read(inputs, &code)?;
    let algorithm = match named.or(options.implied()) {
        Some(algorithm) => algorithm,
        None => unnamed_algorithm(inputs, &code, &received)?,
    };
    let mut first = DecodingInputs {
        sent: read_sent(inputs, &code, &received)?,
        conjugates: Vec::new(),
        algorithm,
        options,
        encoding: inputs.encoding(&code)?,
        ties: Default::default(),
        code,
        received,
    };
    let mut second = read_rival(inputs, &first)?;
    let algorithms = [
        algorithm,
        second.as_ref().map_or(algorithm, |own| own.algorithm),
    ];
    first.options.check_used(inputs, &algorithms)?;
    let both = [Some(&mut first), second.as_mut()];
    share_syndromes(inputs, both.into_iter().flatten().collect())?;

    let option = DecoderOptions::KEYS
        .into_iter()
        .rfind(|&key| inputs.source(key).is_some());
    let at_fault = match named {
        Some(_) => Key::ALGORITHM,
        None if let Some(key) = option.filter(|_| first.options.implied().is_some()) => key,
        None if first.algorithm.admits_code(&first.code).is_err() => Key::CODE,
        None => {
            let mut keys = [Key::SYNDROMES, ERASURES].into_iter();
            keys.find(|&key| inputs.source(key).is_some())
                .unwrap_or(Key::WORD)
        }
    };
    let decode = Decode::new(first).map_err(|message| inputs.fault(at_fault, message))?;
    let rival = second
        .map(Decode::new)
        .transpose()
        .map_err(|message| inputs.fault(Key::COMPARE, message))?;
    let decode = decode.beside(rival);
    if inputs.source(LEADERS).is_some() {
        let table = Algorithm::Table.decoder(&decode.setting.code, &decode.setting.options);
        inputs
            .remarks
            .extend(table.and_then(|table| table.caveat()));
    }
    Ok(Question::new(decode))
}

fn read_received(inputs: &mut Inputs, code: &ChosenCode) -> Result<Received, InputError> {
    let mut received = match (inputs.source(Key::WORD), inputs.source(Key::SYNDROMES)) {
        (Some(_), Some(_)) => {
            return Err(inputs.fault(Key::SYNDROMES, "give the word or its syndromes, not both"));
        }
        // Their values depend on which code takes the most of them, so they are read later.
        (None, Some(source)) if syndromes::split(source).is_some() => Received {
            source: Source::Syndromes(Vec::new()),
            erasures: Default::default(),
        },
        (None, Some(_)) => {
            let reader = inputs.reader(code.block.alphabet(), Over::Field);
            Received {
                source: Source::Syndromes(
                    inputs.required(Key::SYNDROMES, |source| reader.list(source))?,
                ),
                erasures: Default::default(),
            }
        }
        (typed, None) => {
            let word = inputs.word(Key::WORD, code, code.block.length());
            let word = word.map_err(|error| code.explain_length(error, typed))?;
            Received {
                source: Source::Word(word.symbols),
                erasures: word.erasures,
            }
        }
    };
    let style = code.adapt(inputs.reading);
    received
        .erasures
        .extend(read_erasures(inputs, style, code.block.length())?);
    Ok(received)
}

pub(super) fn read_erasures(
    inputs: &Inputs,
    style: Style,
    length: usize,
) -> Result<Vec<usize>, InputError> {
    let position = |entry| style.counting().position(entry, length);
    let positions = |source| entries(source).into_iter().map(position).collect();
    Ok(inputs.optional(ERASURES, positions)?.unwrap_or_default())
}

fn read_sent(
    inputs: &mut Inputs,
    code: &ChosenCode,
    received: &Received,
) -> Result<Option<Polynomial>, InputError> {
    if inputs.source(Key::SENT).is_none() {
        return Ok(None);
    }
    if matches!(received.source, Source::Syndromes(_)) {
        return Err(inputs.fault(Key::SENT, "this needs the received word, not its syndromes"));
    }
    let sent = inputs.whole_word(Key::SENT, code, code.block.length())?;
    if !code.block.contains(&sent) {
        let message = "this is not a codeword, so it cannot have been sent; check its word order";
        return Err(inputs.fault(Key::SENT, message));
    }
    Ok(Some(sent))
}

/// The same word under another algorithm or another code.
fn read_rival(
    inputs: &mut Inputs,
    first: &DecodingInputs,
) -> Result<Option<DecodingInputs>, InputError> {
    let Some(source) = inputs.source(Key::COMPARE) else {
        return Ok(None);
    };
    if !source.text.contains(['(', '{']) {
        let algorithm = inputs.required(Key::COMPARE, Algorithm::read)?;
        return Ok(Some(DecodingInputs {
            algorithm,
            ..first.clone()
        }));
    }
    let said = inputs.remarks.len();
    let code = CodeSpec::read(inputs, Key::COMPARE)?.into_linear();
    let code = code.map_err(|reason| inputs.fault(Key::COMPARE, reason))?;
    inputs.remarks.truncate(said);
    let (own, other) = (&first.code.block, &code.block);
    if !take_the_same_words(&first.code, &code, inputs.reading) {
        let message = format!(
            "both codes must take the same word: {} symbols of the same field, numbered alike (a \
             code given by a matrix counts coordinates, a cyclic one exponents)",
            own.length()
        );
        return Err(inputs.fault(Key::COMPARE, message));
    }
    Ok(Some(DecodingInputs {
        algorithm: first
            .algorithm
            .admits_code(&code)
            .map_or(Algorithm::usual(&code), |()| first.algorithm),
        sent: first.sent.clone().filter(|sent| other.contains(sent)),
        encoding: code.encoding_like(first.encoding),
        options: first.options.carried().0,
        code,
        ..first.clone()
    }))
}

/// Each code takes the leading syndromes that it needs, and none may be left over.
fn share_syndromes(inputs: &Inputs, settings: Vec<&mut DecodingInputs>) -> Result<(), InputError> {
    let codes: Vec<_> = settings
        .iter()
        .filter_map(|setting| setting.code.with_zeros().cloned())
        .collect();
    let fullest = codes.iter().max_by_key(|code| code.run().count);
    let needed = fullest.map(|code| code.run().count);
    let by_name = inputs.optional(Key::SYNDROMES, |source| {
        let read = |(named, code): (Vec<_>, &Arc<Code>)| {
            let reader = inputs.reader(code.alphabet(), Over::Field);
            syndromes::read(source, &named, &reader, code)
        };
        syndromes::split(source).zip(fullest).map(read).transpose()
    })?;
    for (setting, code) in settings.into_iter().zip(&codes) {
        let Source::Syndromes(values) = &mut setting.received.source else {
            return Ok(());
        };
        if let Some(Some((all, conjugates))) = &by_name {
            values.clone_from(all);
            let end = code.run().first + code.run().count;
            let within = conjugates
                .iter()
                .filter(|own| own.exponent.max(own.from) < end);
            setting.conjugates = within.copied().collect();
        }
        if (code.beta(), code.run().first) != (codes[0].beta(), codes[0].run().first) {
            return Err(inputs.fault(
                Key::COMPARE,
                "to share syndromes, the codes need the same first zero and β",
            ));
        }
        if let Some(needed) = needed.filter(|&needed| needed != values.len()) {
            let typed = counted(values.len(), "syndrome");
            return Err(inputs.fault(
                Key::SYNDROMES,
                format!("this has {typed}, but the run of zeros gives {needed}"),
            ));
        }
        values.truncate(code.run().count);
    }
    Ok(())
}
