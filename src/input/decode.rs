//! From a file's bytes to text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and legacy code pages.
///
/// Code pages agree on signs such as `²`, `·` and `×` far more than on letters. So a legacy letter
/// becomes U+FFFD, which is harmless in a comment and is refused anywhere else.
pub(crate) fn decode(bytes: Vec<u8>) -> String {
    let utf32 = |unit: fn([u8; 4]) -> u32| {
        let units = bytes.chunks(4).map(|chunk| chunk.try_into().ok().map(unit));
        units.map(|code| code.and_then(char::from_u32).unwrap_or('\u{fffd}')).collect()
    };
    let encoding = match bytes[..] {
        [_, _, 0, 0, ..] => return utf32(u32::from_le_bytes),
        [0, 0, _, _, ..] => return utf32(u32::from_be_bytes),
        [_, 0, ..] | [_, _, _, 0, ..] if Encoding::for_bom(&bytes).is_none() => Some(UTF_16LE),
        [0, _, ..] | [_, _, 0, _, ..] if Encoding::for_bom(&bytes).is_none() => Some(UTF_16BE),
        _ => Encoding::for_bom(&bytes).map(|(encoding, _)| encoding),
    };
    if let Some(encoding) = encoding {
        return encoding.decode(&bytes).0.into_owned();
    }
    String::from_utf8(bytes).unwrap_or_else(|error| {
        let (text, ..) = WINDOWS_1252.decode(error.as_bytes());
        text.chars()
            .map(|c| if c.is_alphabetic() && !c.is_ascii() { '\u{fffd}' } else { c })
            .collect()
    })
}
