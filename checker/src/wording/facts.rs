//! The facts of each theorem, by the names that the templates use.

use super::*;
use crate::claims::correspondence::{isomorphism::*, local::*, quadratic_form::*};

/// The name of the theorem's phrase in each template, and the facts that fill it.
pub fn of<B: Base>(theorem: &Theorem<B>) -> (&'static str, Facts) {
    match theorem {
        Theorem::Rank(it) => ("RANK", group::of_order(it)),
        Theorem::LowerBound(it) => {
            ("RANK", group::of_bound(it).with("exact", false).with("reducible_rank", 0))
        }
        Theorem::RayClassGroup(it) => ("RAY-CLASS-GROUP", group::of_field(it)),
        Theorem::Orbits(it) => {
            ("ORBITS", classes(order(&it.order), &it.classes).with("grh", it.assumes_grh))
        }
        Theorem::Form(it) => {
            let facts = quadruple(order(&it.order), &it.balanced, "");
            let facts = facts.with("projective", it.is_projective);
            ("FORM", generators(facts.with("reducible", it.is_reducible), &it.generators))
        }
        Theorem::Equivalent(it) => ("EQUIVALENT", equivalent(it)),
        Theorem::Inequivalent(it) => ("INEQUIVALENT", classes(space(&it.space), it)),
        Theorem::Classification(it) => ("CLASSIFICATION", classes(space(&it.space), it)),
        Theorem::Composition(it) => {
            let terms = it.quadruples.iter().map(|it| quadruple(Facts::default(), it, ""));
            let facts =
                form(order(&it.order), &it.quadruples[2].form, false).with("zero", it.is_zero);
            ("COMPOSITION", facts.list("terms", terms).list("kappa", [pair(&it.kappa, "")]))
        }
        Theorem::Isomorphism(it) => {
            let facts = order(&it.first).list("second", [order(&it.second).with("mark", "′")]);
            let facts = match &it.answer {
                Comparison::Isomorphic(image) => facts.list("image", [pair(image, "′")]),
                Comparison::DiscsDiffer => facts.with("discs_differ", true),
                Comparison::AlgebrasDiffer => facts,
            };
            ("ISOMORPHISM", facts)
        }
        Theorem::QuadraticForm(it) => ("QUADRATIC-FORM", quadratic_form(it)),
        Theorem::Local(it) => ("LOCAL", local(it)),
        Theorem::Table(it) => ("TABLE", table(it)),
    }
}

fn group(group: Group) -> &'static str {
    if group == Group::General { "gl" } else { "sl" }
}

fn generators<B: Base>(facts: Facts, generators: &[Pair<B>]) -> Facts {
    let items = generators.iter().map(|generator| pair(generator, ""));
    facts.with("generator_count", generators.len()).list("generators", items)
}

fn equivalent<B: Base>(it: &Equivalent<B>) -> Facts {
    let forms = it.quadruples.iter().map(|each| form(Facts::default(), &each.form, it.plain));
    space(&it.orders[0].space)
        .with("plain", it.plain)
        .list("members", forms)
        .with("group", group(it.group))
        .with("top_row", tuple(&it.matrix[0]))
        .with("bottom_row", tuple(&it.matrix[1]))
        .list("first", [quadruple(order(&it.orders[0]), &it.quadruples[0], "")])
        .list("second", [quadruple(order(&it.orders[1]), &it.quadruples[1], "′")])
        .list("image", [pair(&it.image, "′")])
        .list("kappa", [pair(&it.kappa, "′")])
}

fn classes<B: Base>(facts: Facts, it: &Classes<B>) -> Facts {
    let (plain, orbits, members) = (it.plain, Arc::clone(&it.orbits), Arc::clone(&it.members));
    let orbit = move |place| Some(form(Facts::default(), orbits.get(place)?, plain));
    let member = move |place| {
        let (member, orbit): &(_, usize) = members.get(place)?;
        Some(form(Facts::default().with("orbit", (Checked(*orbit) + 1).0), member, plain))
    };
    let facts = facts.with("group", group(it.group)).with("orbit_count", it.orbits.len());
    let facts = facts.with("plain", plain).long_list("orbits", Arc::new(orbit));
    facts.long_list("members", Arc::new(member))
}

fn quadratic_form<B: Base>(it: &QuadraticForm<B>) -> Facts {
    generators(order(&it.order), &it.generators)
        .with("form", tuple(&it.form))
        .with("quadratic", written_out(&it.form, &["X^2", "X*Y", "Y^2"]))
        .with("primitive", it.is_primitive)
        .with("class", tuple(&it.class))
        .list("alpha", [pair(&it.alpha, "")])
        .list("beta", [pair(&it.beta, "")])
}

fn local(it: &LocalData) -> Facts {
    let places = it.real_places.iter().map(|RealPlace { bound, is_positive, stabilizer }| {
        let facts = Facts::default().with("bound", bound).with("positive", is_positive);
        facts.with("stabilizer", stabilizer)
    });
    let real = it.real_places.iter().map(|place| place.stabilizer);
    form(space(&it.space), &it.form, false)
        .with("disc", &it.disc)
        .list("places", places)
        .with("complex_places", it.complex_places)
        .with("stabilizers", list_text(real.chain(vec![FULL_STABILIZER; it.complex_places])))
        .with("prime_count", it.primes.len())
        .with("primes", list_text(it.primes.iter().map(tuple)))
}

pub fn table(it: &Table) -> Facts {
    let facts = match it.family {
        Family::Discriminants { has_forms } => field(&it.field).with("stored", has_forms),
        Family::Norms { maximal_only, real_places } => {
            let facts = field(&it.field).with("by_norm", true).with("maximal_only", maximal_only);
            facts.maybe("real_places", real_places)
        }
    };
    let signatures = it.totals.iter().map(|(&real, counts)| {
        let complex = it.field.polynomial.degree() - Checked(real) / 2;
        tally(Facts::default().with("r1", real).with("r2", complex.0), counts)
    });
    let mut sum = Tally::default();
    it.totals.values().for_each(|tally| sum.add(tally));
    tally(facts, &sum)
        .with("from", it.part[0])
        .with("to", it.part[1])
        .with("table_from", it.whole[0])
        .with("table_to", it.whole[1])
        .with("shard", it.is_shard())
        .maybe("shards", it.shards)
        .list("signatures", signatures)
}

fn tally(facts: Facts, tally: &Tally) -> Facts {
    let [all, maximal] = tally.ranks.each_ref().map(|counts| {
        let total = Checked::<u64>::total(counts.iter().copied());
        let ranks = counts.iter().enumerate().filter(|(_, count)| **count > 0);
        let ranks = ranks.map(|(k, count)| Facts::default().with("rank", k).with("count", count));
        let facts = Facts::default().with("total", total.0).with("counts", list_text(counts));
        [facts.list("ranks", ranks)]
    });
    let facts = facts.with("sl_orbits", tally.orbits[0]).with("all_sl_orbits", tally.orbits[1]);
    facts.list("all", all).list("maximal", maximal)
}

pub fn field<B: Base>(field: &Field<B>) -> Facts {
    let constants = field.polynomial.denominator().constants();
    let generator = (field.polynomial.degree() > 1).then_some(field.letter);
    let polynomial = generator.map(|letter| field.polynomial.text(letter));
    Facts::default()
        .with("capitals", generator.is_some_and(|letter| ('a'..='d').contains(&letter)))
        .with("base", constants.map_or("Z".into(), |it| format!("GF({})[t]", it.q)))
        .maybe("q", constants.map(|it| it.q))
        .maybe("constants", constants.and_then(|it| it.relation()))
        .maybe("generator", generator)
        .maybe("field", polynomial.or(constants.is_none().then(|| "Q".into())))
}

fn space<B: Base>(space: &Space<B>) -> Facts {
    let facts = field(&space.ideal[0].field);
    let is_classical = facts.text("field") == Some("Q") && space.is_unit_ideal;
    facts
        .with("classical", is_classical)
        .with("unit_ideal", space.is_unit_ideal)
        .with("ideal", if space.is_unit_ideal { "1".into() } else { ideal(&space.ideal) })
        .with("ideal_tuple", tuple(&space.ideal))
}

pub fn order<B: Base>(order: &OrderName<B>) -> Facts {
    let OrderName { t, u, .. } = order;
    let law = |letter| sum_text(vec![u.to_string(), t.negated().to_string(), "1".into()], letter);
    let variable = if t.field.letter == 'x' { 'z' } else { 'x' };
    let facts = space(&order.space).with("trace", t).with("norm", u).with("disc", order.disc());
    facts.with("law", law('X')).maybe("poly", order.is_even().then(|| law(variable)))
}

/// One generator stands without brackets, since a spreadsheet reads (18) as −18.
pub fn ideal<B: Base>(generators: &[Element<B>]) -> String {
    if let [generator] = generators { generator.to_string() } else { tuple(generators) }
}

/// An element of L. `mark` follows ξ where there are two rings.
pub fn pair<B: Base>(Pair { x, y }: &Pair<B>, mark: &str) -> Facts {
    let sum = sum_text(vec![x.to_string(), y.to_string()], 'ξ').replace('ξ', &format!("ξ{mark}"));
    Facts::default().with("x", x).with("y", y).with("sum", sum)
}

/// The polynomial with these coefficients and monomials.
fn written_out<B: Base>(coefficients: &[Element<B>], monomials: &[&str]) -> String {
    terms_text(coefficients.iter().zip(monomials).map(|(a, b)| (a.to_string(), b.to_string())))
}

/// The form, or if `plain` a third of it, whose tuple then has the polynomial's own coefficients.
fn form<B: Base>(facts: Facts, form: &Form<B>, plain: bool) -> Facts {
    let [a, b, c, d] = form.coefficients().clone();
    let terms = if plain { form.plain() } else { [a, &b + &b + &b, &c + &c + &c, d] };
    let facts = facts.with("form", tuple(if plain { &terms } else { form.coefficients() }));
    facts.with("cubic", written_out(&terms, &["X^3", "X^2*Y", "X*Y^2", "Y^3"]))
}

fn quadruple<B: Base>(facts: Facts, it: &Balanced<B>, mark: &str) -> Facts {
    let [alpha, beta, delta] = [&it.alpha, &it.beta, &it.delta].map(|each| [pair(each, mark)]);
    let facts = form(facts, &it.form, false).with("mark", mark).with("index", &it.s);
    facts.list("alpha", alpha).list("beta", beta).list("delta", delta)
}
