//! An answer as a few lines for a person.

mod class_group;

pub use class_group::with_remark;

use crate::answer::{self, Answer, Base, Ideal, Obstacle, Pair, Quadruple, Ring, SignTotals};
use cubicert_certs::Group;
use std::io;

const PLAIN: &str = "The forms are plain: [a, b, c, d] is aX³ + bX²Y + cXY² + dY³";

pub type Lines = Box<dyn Iterator<Item = io::Result<String>>>;

/// Only a long list, whose lines are read as they are needed, can fail.
pub fn summary(base: &Base, answer: &Answer) -> Lines {
    let lines = match answer {
        Answer::ClassGroup(answer) => class_group::of_order(base, answer),
        Answer::RayClassGroup(answer) => class_group::of_field(base, answer),
        Answer::CubicFields(answer) => class_group::cubic_fields(base, answer),
        Answer::LowerBound(answer) => lower_bound(base, answer),
        Answer::Form(answer) => form(base, answer),
        Answer::Equivalence(answer) => equivalence(base, answer),
        Answer::Classification(answer) => return classification(answer),
        Answer::Orbits(answer) => return classification(&answer.classification),
        Answer::Composition(answer) => composition(base, answer),
        Answer::Isomorphism(answer) => isomorphism(base, answer),
        Answer::QuadraticForm(answer) => quadratic_form(base, answer),
        Answer::LocalData(answer) => local_data(answer),
        Answer::DiscTable(answer) => disc_table(answer),
        Answer::NormTable(answer) => norm_table(answer),
    };
    let is_plain = matches!(answer, Answer::Equivalence(answer) if answer.plain);
    Box::new(lines.into_iter().chain(is_plain.then(|| PLAIN.into())).map(Ok))
}

fn lower_bound(base: &Base, answer: &answer::LowerBound) -> Vec<String> {
    let count = answer.independent.len();
    let mut lines = vec![ring(base, &answer.ring), format!("Independent forms: {count}")];
    lines.extend(answer.independent.iter().map(|each| format!("  {}", each.form)));
    for dropped in &answer.dropped {
        let reason = if dropped.dependent {
            "it depends on the earlier ones and the reducible orbits".into()
        } else {
            format!("a claim holds at most {count} forms")
        };
        lines.push(format!("Dropped {}: {reason}", dropped.name));
    }
    if let Some((units, rank)) = answer.unit_exponent.zip(answer.least_rank) {
        lines.push(format!("The unit exponent is {units}, so Cl(S/R)[3] has rank at least {rank}"));
    }
    lines
}

fn form(base: &Base, answer: &answer::CubicForm) -> Vec<String> {
    let Quadruple { form, alpha, beta, delta, s } = &answer.quadruple;
    let projective = if answer.projective { "projective" } else { "non-projective" };
    let reducible = if answer.reducible { "reducible" } else { "irreducible" };
    vec![
        ring(base, &answer.ring),
        format!("{form} is {projective} and {reducible}"),
        format!("I = Rα + 𝔞β with α = {}, β = {}", pair(alpha), pair(beta)),
        format!("δ = {}, {} = {s}", pair(delta), name(base, "s", "∛(N δ)")),
    ]
}

fn equivalence(base: &Base, answer: &answer::Equivalence) -> Vec<String> {
    let ([first, second], group) = (&answer.forms, group(answer.group));
    if let Some(obstacle) = answer.obstacle {
        let reason = match obstacle {
            Obstacle::Discriminants => "no determinant relates their discriminants",
            Obstacle::Algebras => "their rings lie in different algebras",
            Obstacle::Character => "a cubic character separates their δ",
            Obstacle::Ideals => "they are equivalent over K, but their ideals differ",
        };
        return vec![format!("{first} and {second} are not equivalent under {group}: {reason}")];
    }
    let mut lines = vec![format!("{first} and {second} are equivalent under {group}")];
    if let Some([[a, b], [c, d]]) = &answer.matrix {
        let matrix = name(base, "g", "γ");
        let rest = match &answer.transport {
            Some(transport) => format!("κ = {}", pair(&transport.kappa)),
            None => {
                format!("and the second is the first at (X, Y){matrix}, divided by det {matrix}")
            }
        };
        lines.push(format!("{matrix} = [[{a}, {b}], [{c}, {d}]], {rest}"));
    }
    lines
}

fn classification(answer: &answer::Classification) -> Lines {
    let title = format!("Orbits under {}: {}", group(answer.group), answer.orbit_count());
    let orbits = (1usize..).zip(answer.each_representative());
    let orbits = orbits.map(|(number, form)| Ok(format!("  {number}: {}", form?)));
    let line = |member: answer::Member| format!("{} is in orbit {}", member.form, member.orbit + 1);
    let members = answer.each_member().map(move |member| member.map(line));
    let plain = answer.plain.then(|| Ok(PLAIN.into()));
    Box::new([Ok(title)].into_iter().chain(orbits).chain(members).chain(plain))
}

fn composition(base: &Base, answer: &answer::Composition) -> Vec<String> {
    let ([first, second], sum) = (&*answer.terms, &answer.sum);
    let is_zero = sum.beta == ["0", "1"] && sum.delta == ["1", "0"];
    let zero = if is_zero { ", the zero of H(S)" } else { "" };
    vec![ring(base, &answer.ring), format!("{} + {} = {}{zero}", first.form, second.form, sum.form)]
}

fn isomorphism(base: &Base, answer: &answer::Isomorphism) -> Vec<String> {
    let verdict = match (&answer.image, answer.obstacle) {
        (Some(image), _) => format!("isomorphic, by the first ξ ↦ {}", pair(image)),
        (_, Some(Obstacle::Algebras)) => "not isomorphic: they lie in different algebras".into(),
        _ => "not isomorphic: their discriminant ideals differ".into(),
    };
    let [first, second] = &answer.rings;
    vec![ring(base, first), ring(base, second), format!("The rings are {verdict}")]
}

fn quadratic_form(base: &Base, answer: &answer::QuadraticForm) -> Vec<String> {
    let [alpha, beta] = answer.basis.each_ref().map(pair);
    let (form, not) = (answer.coefficients.join(", "), if answer.primitive { "" } else { "not " });
    vec![
        ring(base, &answer.ring),
        format!("I = Rα + {}β with α = {alpha}, β = {beta}", module(&answer.class)),
        format!("Its form [{form}] is {not}primitive, and I is {not}invertible"),
    ]
}

fn local_data(answer: &answer::LocalData) -> Vec<String> {
    let mut lines = vec![answer.form.to_string()];
    let (real, complex) = answer.stabilizers.split_at(answer.positive.len());
    for (number, (is_positive, order)) in (1..).zip(answer.positive.iter().zip(real)) {
        let zeros = if *is_positive { "Δ > 0, one real zero" } else { "Δ < 0, three real zeros" };
        lines.push(format!("Real place {number}: {zeros}, stabilizer of order {order}"));
    }
    for (number, order) in (1..).zip(complex) {
        lines.push(format!("Complex place {number}: stabilizer of order {order}"));
    }
    let primes = &answer.nonprojective_primes;
    lines.extend(primes.iter().map(|prime| format!("Not projective at {prime}")));
    if primes.is_empty() {
        lines.push("Projective at every prime".into());
    }
    lines
}

fn disc_table(answer: &answer::DiscTable) -> Vec<String> {
    let [first, last] = answer.part;
    let mut lines = vec![format!("The table for {first} ≤ Δ ≤ {last}")];
    lines.extend(answer.totals.iter().flat_map(sign_totals));
    lines
}

fn norm_table(answer: &answer::NormTable) -> Vec<String> {
    let [first, last] = answer.part;
    let mut lines = vec![format!("The table for {first} ≤ N(Disc S) ≤ {last}")];
    if let Some(ranks) = &answer.totals {
        lines.push(format!("Orders by rank {:?}, maximal {:?}", ranks.all, ranks.maximal));
    }
    lines
}

/// A line for Δ < 0 and one for Δ > 0, where there is an orbit.
pub(super) fn sign_totals(totals: &[SignTotals; 2]) -> impl Iterator<Item = String> {
    let signs = ["<", ">"].into_iter().zip(totals).filter(|(_, totals)| totals.all_sl_orbits > 0);
    signs.map(|(sign, SignTotals { ranks, sl_orbits, all_sl_orbits })| {
        let noun = if *all_sl_orbits == 1 { "SL-orbit" } else { "SL-orbits" };
        format!(
            "Δ {sign} 0: orders by rank {:?}, maximal {:?}; {all_sl_orbits} {noun}, {sl_orbits} projective",
            ranks.all, ranks.maximal
        )
    })
}

fn group(group: Group) -> &'static str {
    if group == Group::General { "GL(R⊕𝔞)" } else { "SL(R⊕𝔞)" }
}

/// The `usual` letter for something, or `other` if the field's generator has that letter.
fn name(base: &Base, usual: &'static str, other: &'static str) -> &'static str {
    if usual.starts_with(base.letter) { other } else { usual }
}

fn field(base: &Base) -> String {
    let mut field = format!("K = {}", base.name.replace('Z', "Q").replace("[t]", "(t)"));
    if base.degree > 1 {
        field += &format!("[{}]/({})", base.letter, base.polynomial);
    }
    field
}

fn ring(base: &Base, ring: &Ring) -> String {
    let Ring { ideal, trace, norm, .. } = ring;
    format!("{}, S = R + {}ξ, Tr ξ = {trace}, N ξ = {norm}", field(base), module(ideal))
}

/// An ideal as a factor. A principal one gets an R, so that it does not read as an element.
fn module(ideal: &Ideal) -> String {
    match &ideal.generators[..] {
        [only] if only == "1" => "R".into(),
        [_] => format!("{ideal}R"),
        _ => ideal.to_string(),
    }
}

/// x + yξ, without a term that is 0 or a factor that is 1.
fn pair([x, y]: &Pair) -> String {
    let (sign, size) = match y.strip_prefix('-') {
        Some(size) if !y.contains(' ') => ("-", size),
        _ => ("+", y.as_str()),
    };
    let term = match size {
        "0" => return x.clone(),
        "1" => "ξ".into(),
        _ if size.bytes().all(|byte| byte.is_ascii_digit()) => format!("{size}ξ"),
        _ => format!("({size})ξ"),
    };
    match (x.as_str(), sign) {
        ("0", "+") => term,
        ("0", _) => format!("-{term}"),
        _ => format!("{x} {sign} {term}"),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_pair_has_no_needless_term_or_factor() {
        for (x, y, text) in [
            ("0", "0", "0"),
            ("2", "0", "2"),
            ("0", "1", "ξ"),
            ("0", "-1", "-ξ"),
            ("2", "-1", "2 - ξ"),
            ("y + 1", "3", "y + 1 + 3ξ"),
            ("-1/11", "-2/231", "-1/11 - (2/231)ξ"),
            ("1", "-y + 1", "1 + (-y + 1)ξ"),
            ("0", "t^2", "(t^2)ξ"),
        ] {
            assert_eq!(super::pair(&[x.into(), y.into()]), text);
        }
    }
}
