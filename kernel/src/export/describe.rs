//! Each claim that is no table as an [`Entry`]. The keys, and their order, are part of the interface.

use super::entry::{Entry, Facts, Kind, Stream, Value};
use crate::answer::{
    self, Answer, Base, Count, Form, Generator, Ideal, OrbitCounts, Quadruple, Ring,
};
use cubicert_certs::Group;
use std::rc::Rc;

pub fn claim(base: &Base, answer: &Answer) -> Option<Entry> {
    let mut entry = match answer {
        Answer::ClassGroup(answer) => class_group(base, answer),
        Answer::RayClassGroup(answer) => ray_class_group(answer),
        Answer::CubicFields(answer) => cubic_fields(base, answer),
        Answer::LowerBound(answer) => lower_bound(base, answer),
        Answer::Form(answer) => form(base, answer),
        Answer::Equivalence(answer) => equivalence(base, answer),
        Answer::Classification(answer) => classification(answer),
        Answer::Orbits(answer) => orbits(base, answer),
        Answer::Composition(answer) => composition(base, answer),
        Answer::Isomorphism(answer) => isomorphism(base, answer),
        Answer::QuadraticForm(answer) => quadratic_form(base, answer),
        Answer::LocalData(answer) => local_data(answer),
        Answer::DiscTable(_) | Answer::NormTable(_) => return None,
    };
    let base_name = if base.name == "Z" { Value::Null } else { Value::Formula(base.name.clone()) };
    let name = Value::Word(entry.kind.name());
    entry.facts.splice(..0, [("claim", name), ("base", base_name), field(base.field())]);
    Some(entry)
}

/// What names K on the command line. The default is null.
pub fn field(polynomial: Option<&str>) -> (&'static str, Value) {
    ("field", polynomial.map_or(Value::Null, |text| Value::Formula(text.into())))
}

pub fn forms(quadruples: &[Quadruple]) -> Value {
    Value::list(quadruples, |each| Value::form(&each.form))
}

/// What a script needs to rebuild these elements of H(S).
pub fn witnesses(base: &Base, ring: &Ring, all: &[Quadruple]) -> Facts {
    vec![("law", law(ring)), quadruples(base, all)]
}

fn entry(name: &'static str, facts: Facts, details: Facts) -> Entry {
    Entry { details, ..Entry::new(Kind::Claim(name), facts) }
}

fn group(group: Group) -> (&'static str, Value) {
    ("group", Value::Word(if group == Group::General { "gl" } else { "sl" }))
}

/// The flag under which `certify` reads the forms back.
fn plain(plain: bool) -> Option<(&'static str, Value)> {
    plain.then_some(("plain", Value::Bool(true)))
}

/// The trace and the norm of ξ.
fn law(ring: &Ring) -> Value {
    Value::list([&ring.trace, &ring.norm], |each| Value::element(each))
}

fn poly(ring: &Ring) -> Value {
    Value::Formula(ring.poly.clone())
}

/// Names S as the command line does: by Δ or, where that will not do, by the polynomial of ξ.
fn quadratic_ring(base: &Base, ring: &Ring) -> Facts {
    let name = match &ring.disc {
        Some(disc) if base.characteristic != 2 => ("disc", Value::element(disc)),
        _ => ("poly", poly(ring)),
    };
    vec![("ideal", Value::ideal(&ring.ideal)), name]
}

fn quadruple(base: &Base, quadruple: &Quadruple) -> Facts {
    vec![
        ("alpha", Value::pair(base, &quadruple.alpha)),
        ("beta", Value::pair(base, &quadruple.beta)),
        ("delta", Value::pair(base, &quadruple.delta)),
        ("s", Value::element(&quadruple.s)),
    ]
}

fn quadruples<'a>(
    base: &Base,
    all: impl IntoIterator<Item = &'a Quadruple>,
) -> (&'static str, Value) {
    ("quadruples", Value::list(all, |each| Value::Object(quadruple(base, each))))
}

/// What independent forms show besides the rank.
fn counts(unit_exponent: Option<usize>, reducible_rank: usize, orbits: &OrbitCounts) -> Facts {
    vec![
        ("unit_exponent", Value::optional(unit_exponent)),
        ("reducible_rank", Value::number(reducible_rank)),
        ("sl_orbits", Value::number(&orbits.sl)),
        ("gl_orbits", Value::number(&orbits.gl)),
    ]
}

fn class_group(base: &Base, answer: &answer::ClassGroup) -> Entry {
    let mut facts = quadratic_ring(base, &answer.ring);
    facts.push(("conductor_ideal", Value::ideal(&answer.conductor)));
    facts.extend([("rank", Value::number(answer.rank)), ("exact", Value::Bool(true))]);
    facts.extend(counts(Some(answer.unit_exponent), answer.reducible_rank, &answer.orbits));
    facts.push(("assume-grh", Value::Bool(answer.assumes_grh)));
    facts.push(("forms", forms(&answer.basis)));
    if let Some(invariants) = &answer.class_group {
        let invariants = Value::invariants(invariants);
        let generators = Value::list(&answer.class_group_generators, Value::binary_form);
        facts.extend([("class_group", invariants), ("class_group_generators", generators)]);
    }
    facts.push(("maximal", Value::Bool(answer.maximal)));
    facts.extend(sylow(answer.sylow.as_deref(), &answer.sylow_generators));
    facts.extend(answer.absolute_sylow.iter().map(|it| ("absolute_sylow", Value::invariants(it))));
    facts.extend(answer.base_sylow.iter().map(|it| ("base_sylow", Value::invariants(it))));
    facts.extend(answer.jacobian_rank.map(|rank| ("jacobian_rank", Value::number(rank))));
    // The flag that asks for Cl(R), where that is not known anyway.
    let has_lemma = base.degree > 1 && answer.base_sylow.is_some();
    facts.extend(has_lemma.then_some(("absolute", Value::Bool(true))));
    if let Some(radicand) = &answer.radicand {
        facts.push(("radicand", Value::element(radicand)));
        facts.push(("conductor", Value::ideal(&answer.conductor)));
    }
    let mut details = witnesses(base, &answer.ring, &answer.basis);
    details.push(assumes(answer.assumes_grh));
    details.extend(answer.split.then_some(("split", Value::Bool(true))));
    entry("class-group", facts, details)
}

fn sylow(invariants: Option<&[Count]>, generators: &[Generator]) -> Facts {
    let Some(invariants) = invariants else { return Vec::new() };
    let mut facts = vec![("sylow", Value::invariants(invariants))];
    if generators.len() == invariants.len() {
        let generators = generators.iter().map(Value::generator).collect();
        facts.push(("sylow_generators", Value::Series(generators)));
    }
    facts
}

fn assumes(assumes_grh: bool) -> (&'static str, Value) {
    ("assumes", Value::list(assumes_grh.then_some("GRH"), Value::Word))
}

fn ray_class_group(answer: &answer::RayClassGroup) -> Entry {
    let mut facts = vec![
        ("conductor", Value::ideal(&answer.conductor)),
        ("rank", Value::number(answer.rank)),
        ("exact", Value::Bool(true)),
        ("assume-grh", Value::Bool(answer.assumes_grh)),
    ];
    facts.extend(sylow(answer.sylow.as_deref(), &answer.sylow_generators));
    entry("class-group", facts, vec![assumes(answer.assumes_grh)])
}

fn cubic_fields(base: &Base, answer: &answer::CubicFields) -> Entry {
    let mut entry = Entry { kind: Kind::Claim("cubic-fields"), ..class_group(base, &answer.group) };
    let all = answer.polynomials.iter().zip(&answer.coefficients);
    let all = all.map(|(text, terms)| Value::Polynomial(text.clone(), terms.clone()));
    entry.facts.push(("polynomials", Value::Series(all.collect())));
    entry
}

/// CSV has a line for each form.
fn lower_bound(base: &Base, answer: &answer::LowerBound) -> Entry {
    let mut facts = quadratic_ring(base, &answer.ring);
    facts.extend([("rank", Value::optional(answer.least_rank)), ("exact", Value::Bool(false))]);
    facts.extend(counts(answer.unit_exponent, 0, &answer.orbits));
    let mut details = vec![("forms", forms(&answer.independent))];
    details.extend(witnesses(base, &answer.ring, &answer.independent));
    let lines = answer.independent.iter().map(|each| vec![("form", Value::form(&each.form))]);
    let lines = Vec::from_iter(lines);
    let lines = Stream::new(move || lines.clone().into_iter().map(Ok));
    Entry { lines: Some(lines), ..entry("class-group", facts, details) }
}

fn form(base: &Base, answer: &answer::CubicForm) -> Entry {
    let mut facts = vec![
        ("ideal", Value::ideal(&answer.ring.ideal)),
        ("form", Value::form(&answer.quadruple.form)),
        ("disc", Value::disc(&answer.ring)),
        ("projective", Value::Bool(answer.projective)),
        ("reducible", Value::Bool(answer.reducible)),
        ("law", law(&answer.ring)),
    ];
    facts.extend(quadruple(base, &answer.quadruple));
    let details = answer.zero.iter().map(|point| ("zero", Value::tuple(point)));
    entry("form", facts, details.collect())
}

fn comparison(ideal: &Ideal, [first, second]: [&Form; 2]) -> Facts {
    vec![
        ("ideal", Value::ideal(ideal)),
        ("first", Value::form(first)),
        ("second", Value::form(second)),
    ]
}

fn equivalence(base: &Base, answer: &answer::Equivalence) -> Entry {
    let mut facts = comparison(&answer.ideal, answer.forms.each_ref());
    facts.extend([
        group(answer.group),
        ("equivalent", Value::Bool(answer.equivalent)),
        ("matrix", answer.matrix.as_ref().map_or(Value::Null, Value::matrix)),
    ]);
    facts.extend(plain(answer.plain));
    let details = answer.transport.as_ref().map(|transport| {
        let law = |law| Value::list(law, |each: &String| Value::element(each));
        vec![
            ("laws", Value::list(&transport.laws, law)),
            quadruples(base, &transport.quadruples),
            ("image", Value::pair(base, &transport.image)),
            ("kappa", Value::pair(base, &transport.kappa)),
        ]
    });
    entry("equivalence", facts, details.unwrap_or_default())
}

/// CSV has a line for each form that was sorted.
fn classification(answer: &answer::Classification) -> Entry {
    let mut facts = vec![
        ("ideal", Value::ideal(&answer.ideal)),
        group(answer.group),
        ("orbits", Value::number(answer.orbit_count())),
    ];
    facts.extend(plain(answer.plain));
    let list = Rc::new(answer.clone());
    let forms = Rc::clone(&list);
    let forms = Stream::new(move || forms.each_representative().map(|it| Ok(Value::form(&it?))));
    let details = vec![
        ("representatives", Value::Stream(forms)),
        ("forms", Value::Stream(members(&list, |each| Value::form(&each.form)))),
        ("members", Value::Stream(members(&list, |each| Value::number(each.orbit + 1)))),
        ("matrices", Value::Stream(members(&list, |each| Value::matrix(&each.matrix)))),
    ];
    let lines = Some(members(&list, |each| member(&each.form, each.orbit)));
    Entry { lines, ..entry("classification", facts, details) }
}

/// An `item` for each member of the `list`.
fn members<T: 'static>(
    list: &Rc<answer::Classification>,
    item: fn(answer::Member) -> T,
) -> Stream<T> {
    let list = Rc::clone(list);
    Stream::new(move || list.each_member().map(move |member| member.map(item)))
}

fn member(form: &Form, orbit: usize) -> Facts {
    vec![("form", Value::form(form)), ("orbit", Value::number(orbit + 1))]
}

/// CSV has a line for each orbit, and then for each form that was sorted.
fn orbits(base: &Base, answer: &answer::Orbits) -> Entry {
    let mut entry = Entry { kind: Kind::Claim("orbits"), ..classification(&answer.classification) };
    entry.facts.splice(..1, quadratic_ring(base, &answer.ring));
    entry.details.extend(witnesses(base, &answer.ring, &answer.quadruples));
    let list = answer.classification.clone();
    entry.lines = Some(Stream::new(move || {
        let orbits = list.each_representative().enumerate();
        let members = list.each_member().map(|each| each.map(|it| member(&it.form, it.orbit)));
        orbits.map(|(orbit, form)| Ok(member(&form?, orbit))).chain(members)
    }));
    entry
}

fn composition(base: &Base, answer: &answer::Composition) -> Entry {
    let [first, second] = &*answer.terms;
    let mut facts = comparison(&answer.ring.ideal, [&first.form, &second.form]);
    facts.push(("form", Value::form(&answer.sum.form)));
    let details = vec![
        ("law", law(&answer.ring)),
        quadruples(base, [first, second, &answer.sum]),
        ("kappa", Value::pair(base, &answer.kappa)),
    ];
    entry("composition", facts, details)
}

fn isomorphism(base: &Base, answer: &answer::Isomorphism) -> Entry {
    let [first, second] = &answer.rings;
    let facts = vec![
        ("ideal", Value::ideal(&first.ideal)),
        ("first", poly(first)),
        ("second-ideal", Value::ideal(&second.ideal)),
        ("second", poly(second)),
        ("isomorphic", Value::Bool(answer.isomorphic)),
        ("image", answer.image.as_ref().map_or(Value::Null, |image| Value::pair(base, image))),
    ];
    entry("isomorphism", facts, vec![("laws", Value::list(&answer.rings, law))])
}

fn quadratic_form(base: &Base, answer: &answer::QuadraticForm) -> Entry {
    let generators = answer.generators.iter().map(|each| Value::pair(base, each)).collect();
    let facts = vec![
        ("ideal", Value::ideal(&answer.ring.ideal)),
        ("poly", poly(&answer.ring)),
        ("generators", Value::Ideal(generators)),
        ("class", Value::ideal(&answer.class)),
        ("alpha", Value::pair(base, &answer.basis[0])),
        ("beta", Value::pair(base, &answer.basis[1])),
        ("form", Value::tuple(&answer.coefficients)),
        ("primitive", Value::Bool(answer.primitive)),
    ];
    entry("quadratic-form", facts, vec![("law", law(&answer.ring))])
}

fn local_data(answer: &answer::LocalData) -> Entry {
    let facts = vec![
        ("ideal", Value::ideal(&answer.ideal)),
        ("form", Value::form(&answer.form)),
        ("stabilizers", Value::numbers(&answer.stabilizers)),
        ("nonprojective_primes", Value::number(answer.nonprojective_primes.len())),
        ("primes", Value::list(&answer.nonprojective_primes, Value::ideal)),
    ];
    entry("local", facts, Vec::new())
}
