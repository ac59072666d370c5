//! How sums and lists print. See `spec/output.md`.

use super::*;

/// The polynomial in `letter` with these coefficients, constant term first.
pub fn sum_text(coefficients: Vec<String>, letter: char) -> String {
    let power = |degree| match degree {
        0 => String::new(),
        1 => letter.to_string(),
        _ => format!("{letter}^{degree}"),
    };
    let terms = coefficients.into_iter().enumerate().rev();
    terms_text(terms.map(|(degree, coefficient)| (coefficient, power(degree))))
}

/// The sum of these terms, each a coefficient and a monomial. The monomial 1 is empty.
pub fn terms_text(terms: impl Iterator<Item = (String, String)>) -> String {
    let term = |(coefficient, monomial): (String, String)| match coefficient.as_str() {
        _ if monomial.is_empty() => coefficient,
        "1" => monomial,
        "-1" => format!("-{monomial}"),
        _ => format!("{}*{monomial}", factor_text(&coefficient)),
    };
    let terms: Vec<_> = terms.filter(|(coefficient, _)| coefficient != "0").map(term).collect();
    if terms.is_empty() { "0".into() } else { terms.join(" + ").replace("+ -", "- ") }
}

/// The text of `value`, in brackets if it is a sum.
pub fn factor_text(value: &impl Display) -> String {
    let text = value.to_string();
    if text.contains(' ') { format!("({text})") } else { text }
}

/// `a, b, …`.
pub fn list_text(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// `(a, b, …)`.
pub fn tuple(items: impl IntoIterator<Item: Display>) -> String {
    format!("({})", list_text(items))
}
