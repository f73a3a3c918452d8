//! The lines of a text file, however it was saved.
//!
//! It may be UTF-8, UTF-16 or Windows-1252, with a byte-order mark, and end its lines in any way.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// Room for the longest word, in any notation but `poly`.
const LONGEST_LINE: usize = 32 << 20;

pub struct Lines<'a> {
    bytes: Box<dyn BufRead + 'a>,
    /// The last line ended in CR, so an LF that follows belongs to it.
    is_after_return: bool,
}

impl<'a> Lines<'a> {
    pub fn new(file: impl Read + 'a) -> io::Result<Self> {
        let mut file = BufReader::new(file);
        // UTF-16 without its mark shows in the zero half of its first character.
        let encoding = match file.fill_buf()? {
            [1..=255, 0, ..] | [0xFF, 0xFE, ..] => Some(UTF_16LE),
            [0, 1..=255, ..] | [0xFE, 0xFF, ..] => Some(UTF_16BE),
            _ => None,
        };
        let bytes: Box<dyn BufRead> = match encoding {
            Some(_) => {
                let decoder = DecodeReaderBytesBuilder::new()
                    .encoding(encoding)
                    .build(file);
                Box::new(BufReader::new(decoder))
            }
            None => Box::new(file),
        };
        Ok(Self {
            bytes,
            is_after_return: false,
        })
    }

    fn read(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.bytes.fill_buf()?;
            if buffer.is_empty() {
                return Ok(Some(line).filter(|line| !line.is_empty()));
            }
            if std::mem::take(&mut self.is_after_return) && buffer[0] == b'\n' {
                self.bytes.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| b"\r\n".contains(byte));
            let length = end.unwrap_or(buffer.len());
            line.extend_from_slice(&buffer[..length]);
            self.is_after_return = buffer.get(length) == Some(&b'\r');
            self.bytes.consume(length + usize::from(end.is_some()));
            if line.len() > LONGEST_LINE {
                return Err(io::Error::other(
                    "a line is past the limit of 32 MiB; is this a text file, with a word a line?",
                ));
            }
            if end.is_some() {
                return Ok(Some(line));
            }
        }
    }
}

impl Iterator for Lines<'_> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        let decode = |bytes: Vec<u8>| {
            let mut text = String::with_capacity(bytes.len());
            for chunk in bytes.utf8_chunks() {
                text += chunk.valid();
                text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
            }
            // Files that were joined have a mark at the start of each part.
            text.strip_prefix('\u{feff}')
                .map(String::from)
                .unwrap_or(text)
        };
        self.read().map(|line| line.map(decode)).transpose()
    }
}
