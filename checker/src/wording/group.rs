//! The facts of a theorem about a class group.

use super::{facts::*, *};

/// The facts about a lower bound for Cl(S/R).
pub fn of_bound<B: Base>(it: &Bound<B>) -> Facts {
    let forms = it.forms.iter().map(|it| Facts::default().with("form", tuple(it.coefficients())));
    order(&it.order)
        .with("rank", it.rank)
        .with("unit_exponent", it.unit_exponent)
        .with("sl_orbits", &it.sl_orbits)
        .with("gl_orbits", &it.gl_orbits)
        .with("dimension", it.forms.len())
        .list("forms", forms)
}

/// The facts about Cl(S/R).
pub fn of_order<B: Base>(it: &Rank<B>) -> Facts {
    let facts = group(of_bound(&it.bound), it).with("reducible_rank", it.reducible_rank);
    let radicand = it.named_radicand.as_ref().unwrap_or(&it.field_disc).to_string();
    let is_integer = radicand.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit());

    let whole = it.class_group.as_deref();
    let factors = whole.into_iter().flatten().map(|it| binary_form(&it.order, &it.generator));
    let whole = whole.map(orders);
    let relative = it.sylow.as_deref().map(orders);
    let mut absolute = relative.zip(it.base_sylow.clone()).map(|(a, b)| [a, b].concat());
    absolute.iter_mut().for_each(|orders| orders.sort_by(|a, b| b.cmp(a)));
    let variable = if it.bound.order.t.field.letter == 'x' { 'z' } else { 'x' };
    let cubic =
        |terms: &[_; 4]| sum_text(terms.iter().map(ToString::to_string).collect(), variable);
    let polynomials = it.cubic_fields.as_ref().map(|all| Vec::from_iter(all.iter().map(cubic)));
    let facts = invariants(facts, ["absolute_sylow", "absolute_factors"], absolute);
    invariants(facts, ["base_sylow", "base_factors"], it.base_sylow.clone())
        .list("factors", factors)
        .maybe("class_group", whole.as_ref().map(|orders| format!("[{}]", list_text(orders))))
        .maybe("class_number", whole.map(|all| all.iter().fold(BigUint::from(1u8), |h, it| h * it)))
        .with("split", it.root.is_some())
        .with("maximal", it.is_maximal)
        .maybe("radicand", (!it.bound.order.is_even()).then_some(radicand))
        .with("integer_radicand", is_integer)
        .maybe("named_radicand", it.named_radicand.as_ref())
        .with("given_conductor", tuple(&it.conductor))
        .maybe("jacobian_rank", it.jacobian_rank)
        .maybe("cubic_count", polynomials.as_ref().map(Vec::len))
        .maybe("polynomials", polynomials.as_ref().map(|all| all.join("; ")))
        .list("cubics", polynomials.iter().flatten().map(|it| Facts::default().with("cubic", it)))
}

/// The facts about a ray class group of K.
pub fn of_field<B: Base>(it: &Rank<B>) -> Facts {
    group(field(&it.bound.order.t.field).with("rank", it.bound.rank), it)
}

/// Adds that the rank is exact, the 3-Sylow subgroup, and what they are subject to.
fn group<B: Base>(facts: Facts, it: &Rank<B>) -> Facts {
    let conductor = it.conductor_generator.as_ref().map_or(&it.conductor[..], slice::from_ref);
    let basis = it.sylow.iter().flatten().map(|it| match &it.generator {
        Generator::Form(form) => binary_form(&it.order, form).with("is_form", true),
        Generator::Ideal(powers) => {
            cyclic(&it.order, Vec::from_iter(powers.iter().map(power)).join(" * "))
        }
    });
    facts
        .maybe("sylow", it.sylow.as_deref().map(|all| format!("[{}]", list_text(orders(all)))))
        .list("basis", basis)
        .with("exact", true)
        .with("grh", it.assumes_grh)
        .with("conductor", ideal(conductor))
        .with("conductor_tuple", tuple(conductor))
}

/// Adds the invariants of a group under the first name, and as a list under the second.
fn invariants(facts: Facts, names: [&'static str; 2], orders: Option<Vec<BigUint>>) -> Facts {
    let facts = facts.maybe(names[0], orders.as_ref().map(|all| format!("[{}]", list_text(all))));
    facts.list(names[1], orders.iter().flatten().map(|it| Facts::default().with("order", it)))
}

fn orders<G>(factors: &[Cyclic<G>]) -> Vec<BigUint> {
    factors.iter().map(|factor| factor.order.clone()).collect()
}

fn cyclic(order: &BigUint, generator: String) -> Facts {
    Facts::default().with("order", order).with("form", generator)
}

fn binary_form(order: &BigUint, BinaryForm { a, b, c }: &BinaryForm) -> Facts {
    cyclic(order, tuple([a, b, c]))
}

fn power<B: Base>(Power { scalars, element, exponent }: &Power<B>) -> String {
    let element = element.iter().filter_map(|it| pair(it, "").text("sum").map(String::from));
    let ideal = tuple(scalars.iter().map(ToString::to_string).chain(element));
    if *exponent == 1u8.into() { ideal } else { format!("{ideal}^{exponent}") }
}
