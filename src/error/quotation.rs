//! A caller's text inside an error, which has a fixed size.

use core::fmt::{self, Write};

/// The start of a caller's string, made printable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Excerpt {
    bytes: [u8; 31],
    len: u8,
}

impl Excerpt {
    pub fn of(text: &[u8]) -> Self {
        let mut excerpt = Self { bytes: [0; 31], len: 0 };
        for (kept, &byte) in excerpt.bytes.iter_mut().zip(text) {
            *kept = if byte.is_ascii_graphic() || byte == b' ' {
                byte
            } else {
                b'?'
            };
            excerpt.len += 1;
        }
        excerpt
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.bytes
            .iter()
            .take(self.len.into())
            .try_for_each(|&byte| f.write_char(byte.into()))
    }
}

/// A place in a formula: all of a short one, or else the text from that place on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quotation {
    /// Counted from 1.
    character: u32,
    /// UTF-8, and then NULs.
    bytes: [u8; QUOTED],
    is_whole: bool,
}

const QUOTED: usize = 27;

impl Quotation {
    /// The place of this byte. One past the end is the end.
    pub fn of(text: &str, byte: usize) -> Self {
        let is_whole = text.len() <= QUOTED;
        let start = if is_whole { 0 } else { byte.min(text.len() - QUOTED / 2) };
        let mut bytes = [0; QUOTED];
        let mut len = 0;
        for (_, symbol) in text.char_indices().skip_while(|&(at, _)| at < start) {
            let symbol = if symbol.is_control() || symbol.is_whitespace() {
                ' '
            } else {
                symbol
            };
            let Some(room) = bytes.get_mut(len..len + symbol.len_utf8()) else {
                break;
            };
            len += symbol.encode_utf8(room).len();
        }
        Self {
            character: text.char_indices().take_while(|&(at, _)| at < byte).count() as u32 + 1,
            bytes,
            is_whole,
        }
    }
}

impl fmt::Display for Quotation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = str::from_utf8(&self.bytes).unwrap_or_default().trim_end_matches('\0');
        let link = if self.is_whole { " of" } else { ", near" };
        write!(f, "at character {}{link} \"{text}\"", self.character)
    }
}
