//! From a file's bytes to its lines.

use std::{fs::File, io, io::Read, path::Path};

const MAX_BYTES: u64 = 256 << 20;

/// The text of a file, or of standard input for `-`, with `\n` between its lines and U+FFFD for
/// what cannot be decoded.
pub fn read(path: &Path) -> io::Result<String> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(io::Error::other("a job list has at most 256 MiB; split it"));
    }
    let mut text = match bytes[..] {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(io::Error::other("it is a workbook or an archive; save the sheet as CSV"));
        }
        [0x1F, 0x8B, ..] => return Err(io::Error::other("it is compressed; unpack it first")),
        _ if bytes.starts_with(b"CUBICERT") => {
            return Err(io::Error::other("it is a certificate, and not a job list"));
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(io::Error::other("it is in UTF-32; save it as UTF-8"));
        }
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ if is_often_zero(&bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if is_often_zero(&bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes)
            .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into()),
    };
    // Files that were joined have a byte-order mark each, and DOS ends a file with U+001A.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    for (old, new) in [("\u{feff}", ""), ("\r\r\n", "\n"), ("\r\n", "\n"), ("\r", "\n")] {
        if text.contains(old) {
            text = text.replace(old, new);
        }
    }
    Ok(joined(&text))
}

/// Joins each integer that a backslash continues on the next line, as Magma, GAP and GP wrap them.
/// Empty lines then keep the later ones in their places.
fn joined(text: &str) -> String {
    let (mut out, mut owed) = (String::with_capacity(text.len() + 1), 0);
    let is_digit = |c: char| c.is_ascii_digit();
    let mut lines = text.split('\n').peekable();
    while let Some(line) = lines.next() {
        let line = if owed > 0 { line.trim_start() } else { line };
        let start = line.trim_end().strip_suffix('\\').filter(|start| start.ends_with(is_digit));
        let goes_on = lines.peek().is_some_and(|next| next.trim_start().starts_with(is_digit));
        owed += 1;
        match start.filter(|_| goes_on) {
            Some(start) => out += start,
            None => {
                out += line;
                out.extend(std::iter::repeat_n('\n', std::mem::take(&mut owed)));
            }
        }
    }
    out
}

/// Whether most bytes of this parity are 0, as in UTF-16 that has no byte-order mark.
fn is_often_zero(bytes: &[u8], parity: usize) -> bool {
    4 * bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len()
}

fn utf16(bytes: Vec<u8>, unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd) = bytes.as_chunks();
    let units = pairs.iter().copied().map(unit).chain(odd.iter().map(|_| 0xFFFD));
    char::decode_utf16(units).map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
