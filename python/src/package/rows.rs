//! The verified rows of a table, as lines of JSON.

use super::failure::Fault;
use cubicert_checker::{Finding, Options, Row, verify_each};
use serde_json::{Value, json};
use std::io::{Read, Write};

/// Writes the rows of one `claim`, counted from 0, and returns the digest of the certificate.
pub fn write(
    (input, length): (impl Read, u64),
    options: &Options,
    claim: usize,
    maximal_only: bool,
    mut output: impl Write,
) -> Result<String, Fault> {
    let (mut claims, mut written) = (0, Ok(()));
    let is_wanted = |row: &Row| !maximal_only || row.get("maximal") == "true";
    let sha256 = verify_each(input, length, options, |finding| match finding {
        Finding::Row(row) if claims == claim && is_wanted(&row) && written.is_ok() => {
            written = writeln!(output, "{}", cells(&row));
        }
        Finding::Statement(_) => claims += 1,
        _ => {}
    })?;
    written.and_then(|()| output.flush())?;
    Ok(sha256)
}

fn cells(row: &Row) -> Value {
    let cell = |column| {
        let text = row.get(column);
        text.parse::<i64>().map_or_else(|_| json!(text), Value::from)
    };
    let maximal = row.get("maximal") == "true";
    json!([cell("disc"), cell("rank"), maximal, cell("ideal"), cell("radicand"), cell("conductor")])
}
