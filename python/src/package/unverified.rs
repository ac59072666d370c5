//! The kernel's answers under the names that `spec/output.md` gives the checker's facts, so that
//! Python reads a result in one way whether or not it was checked.

use super::verified::Theorem;
use cubicert_kernel::answer::{self, Base, Count, Generator, Pair, Quadruple, Ring};
use cubicert_kernel::{Answer, Claim, Group};
use serde_json::{Map, Value};

/// One for each statement that the checker would make. A shard of steps has no rank.
pub fn theorems(claim: &Claim, is_shard: bool) -> Vec<Theorem> {
    let (base, summary) = (claim.base(), claim.to_string());
    let theorem = |answer: &Answer| {
        let facts = of(answer).join(field(&base));
        let is_group = matches!(answer, Answer::ClassGroup(_) | Answer::RayClassGroup(_));
        let facts = if is_shard && is_group { facts.with("kind", "SHARD") } else { facts };
        Theorem::Unverified { facts: facts.into(), summary: summary.clone() }
    };
    claim.answers().iter().map(theorem).collect()
}

#[derive(Default)]
struct Facts(Map<String, Value>);

impl Facts {
    fn with(self, name: &str, value: impl ToString) -> Self {
        self.maybe(name, Some(value))
    }

    fn maybe(mut self, name: &str, value: Option<impl ToString>) -> Self {
        self.0.extend(value.map(|value| (name.into(), value.to_string().into())));
        self
    }

    fn list(mut self, name: &str, items: impl IntoIterator<Item = Self>) -> Self {
        self.0.insert(name.into(), Value::from_iter(items));
        self
    }

    fn join(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }
}

impl From<Facts> for Value {
    fn from(facts: Facts) -> Self {
        Self::Object(facts.0)
    }
}

fn fact(name: &str, value: impl ToString) -> Facts {
    Facts::default().with(name, value)
}

fn of(answer: &Answer) -> Facts {
    let kind = |name| fact("kind", name);
    match answer {
        Answer::ClassGroup(it) => class_group(it),
        Answer::CubicFields(it) => class_group(&it.group)
            .with("cubic_count", it.polynomials.len())
            .list("cubics", it.polynomials.iter().map(|text| fact("cubic", text))),
        Answer::RayClassGroup(it) => sylow(it.sylow.as_deref(), &it.sylow_generators)
            .join(kind("RAY-CLASS-GROUP"))
            .with("rank", it.rank)
            .with("grh", it.assumes_grh)
            .with("conductor_tuple", &it.conductor),
        Answer::LowerBound(it) => orbit_counts(&it.ring, &it.independent, &it.orbits)
            .with("exact", false)
            .maybe("rank", it.least_rank)
            .maybe("unit_exponent", it.unit_exponent),
        Answer::Form(it) => (kind("FORM").join(ring(&it.ring)).join(quadruple(&it.quadruple)))
            .with("projective", it.projective)
            .with("reducible", it.reducible),
        Answer::Equivalence(it) => kind(if it.equivalent { "EQUIVALENT" } else { "INEQUIVALENT" })
            .join(space(&it.ideal, it.group, it.plain))
            .list("members", it.forms.iter().map(form))
            .maybe("top_row", it.matrix.as_ref().map(|rows| tuple(&rows[0])))
            .maybe("bottom_row", it.matrix.as_ref().map(|rows| tuple(&rows[1]))),
        Answer::Classification(it) => kind("CLASSIFICATION").join(classes(it)),
        Answer::Orbits(it) => kind("ORBITS").join(classes(&it.classification)).join(ring(&it.ring)),
        Answer::Composition(it) => (kind("COMPOSITION").join(ring(&it.ring)))
            .list("terms", it.terms.iter().chain([&it.sum]).map(quadruple))
            .list("kappa", [pair(&it.kappa)]),
        Answer::Isomorphism(it) => (kind("ISOMORPHISM").join(ring(&it.rings[0])))
            .list("second", [ring(&it.rings[1])])
            .list("image", it.image.iter().map(pair)),
        Answer::QuadraticForm(it) => (kind("QUADRATIC-FORM").join(ring(&it.ring)))
            .with("form", tuple(&it.coefficients))
            .with("primitive", it.primitive)
            .with("class", &it.class)
            .list("generators", it.generators.iter().map(pair))
            .list("alpha", [pair(&it.basis[0])])
            .list("beta", [pair(&it.basis[1])]),
        Answer::LocalData(it) => (kind("LOCAL").join(form(&it.form)))
            .with("ideal_tuple", &it.ideal)
            .list("places", it.positive.iter().map(|positive| fact("positive", positive)))
            .with("stabilizers", joined(&it.stabilizers))
            .with("primes", joined(&it.nonprojective_primes)),
        Answer::DiscTable(it) => disc_table(it),
        Answer::NormTable(it) => table(it.part, it.whole)
            .with("by_norm", true)
            .with("maximal_only", it.maximal_only)
            .maybe("real_places", it.real_places)
            .join(it.totals.as_ref().map(tally).unwrap_or_default()),
        _ => kind("UNKNOWN"),
    }
}

fn joined(items: &[impl ToString]) -> String {
    Vec::from_iter(items.iter().map(ToString::to_string)).join(", ")
}

fn tuple(items: &[String]) -> String {
    format!("({})", joined(items))
}

fn field(base: &Base) -> Facts {
    let constants = base.name.strip_prefix('F').and_then(|rest| rest.strip_suffix("[t]"));
    let polynomial = (base.degree > 1).then_some(base.polynomial.as_str());
    fact("base", constants.map_or("Z".into(), |order| format!("GF({order})[t]")))
        .maybe("q", constants)
        .maybe("generator", polynomial.map(|_| base.letter))
        .maybe("field", polynomial.or(constants.is_none().then_some("Q")))
}

fn space(ideal: &answer::Ideal, group: Group, plain: bool) -> Facts {
    let group = if group == Group::General { "gl" } else { "sl" };
    fact("ideal_tuple", ideal).with("group", group).with("plain", plain)
}

fn ring(ring: &Ring) -> Facts {
    let facts = fact("ideal_tuple", &ring.ideal).maybe("disc", ring.disc.as_ref());
    facts.with("trace", &ring.trace).with("norm", &ring.norm)
}

fn pair([x, y]: &Pair) -> Facts {
    fact("x", x).with("y", y)
}

fn form(form: &answer::Form) -> Facts {
    fact("form", tuple(&form.coefficients))
}

fn quadruple(it: &Quadruple) -> Facts {
    let facts = form(&it.form).with("index", &it.s).list("delta", [pair(&it.delta)]);
    facts.list("alpha", [pair(&it.alpha)]).list("beta", [pair(&it.beta)])
}

fn classes(it: &answer::Classification) -> Facts {
    let members = it.members.iter().map(|each| form(&each.form).with("orbit", each.orbit + 1));
    space(&it.ideal, it.group, it.plain)
        .list("orbits", it.representatives.iter().map(form))
        .list("members", members)
}

fn orbit_counts(order: &Ring, basis: &[Quadruple], orbits: &answer::OrbitCounts) -> Facts {
    let facts = ring(order).with("kind", "RANK");
    let facts = facts.list("forms", basis.iter().map(|each| form(&each.form)));
    facts.with("sl_orbits", &orbits.sl).with("gl_orbits", &orbits.gl)
}

fn invariants(orders: Option<&[Count]>) -> Option<String> {
    orders.map(|orders| format!("[{}]", joined(orders)))
}

fn class_group(it: &answer::ClassGroup) -> Facts {
    orbit_counts(&it.ring, &it.basis, &it.orbits)
        .join(sylow(it.sylow.as_deref(), &it.sylow_generators))
        .with("exact", true)
        .with("rank", it.rank)
        .with("grh", it.assumes_grh)
        .with("maximal", it.maximal)
        .with("split", it.split)
        .with("conductor_tuple", &it.conductor)
        .with("unit_exponent", it.unit_exponent)
        .with("reducible_rank", it.reducible_rank)
        .maybe("radicand", it.radicand.as_ref())
        .maybe("jacobian_rank", it.jacobian_rank)
        .maybe("base_sylow", invariants(it.base_sylow.as_deref()))
        .maybe("absolute_sylow", invariants(it.absolute_sylow.as_deref()))
        .maybe("class_group", invariants(it.class_group.as_deref()))
        .list("factors", it.class_group_generators.iter().map(|each| fact("form", each)))
}

fn sylow(orders: Option<&[Count]>, generators: &[Generator]) -> Facts {
    let power = |power: &answer::IdealPower| {
        let sum = |[x, y]: &Pair| if y == "0" { x.clone() } else { format!("({y})*ξ + {x}") };
        format!("{}^{}", tuple(&Vec::from_iter(power.generators.iter().map(sum))), power.exponent)
    };
    let basis = generators.iter().map(|generator| match generator {
        Generator::Form(form) => fact("form", form).with("is_form", true),
        Generator::Ideal(powers) => {
            fact("form", Vec::from_iter(powers.iter().map(power)).join(" * "))
        }
        _ => Facts::default(),
    });
    Facts::default().maybe("sylow", invariants(orders)).list("basis", basis)
}

fn table([from, to]: [i64; 2], whole: [i64; 2]) -> Facts {
    let facts = fact("kind", "TABLE").with("from", from).with("to", to);
    facts.with("table_from", whole[0]).with("table_to", whole[1])
}

fn tally(ranks: &answer::RankCounts) -> Facts {
    let counts = |counts: &[u64]| [fact("counts", joined(counts))];
    Facts::default().list("all", counts(&ranks.all)).list("maximal", counts(&ranks.maximal))
}

/// Python adds up the signatures that the range holds.
fn disc_table(it: &answer::DiscTable) -> Facts {
    let signs = [(it.part[0] < 0, 0, 1), (it.part[1] > 0, 2, 0)];
    let signatures = it.totals.iter().flatten().zip(signs).filter(|(_, (is_held, ..))| *is_held);
    let signatures = signatures.map(|(totals, (_, real, complex))| {
        let facts = tally(&totals.ranks).with("r1", real).with("r2", complex);
        facts.with("sl_orbits", totals.sl_orbits).with("all_sl_orbits", totals.all_sl_orbits)
    });
    table(it.part, it.whole).with("stored", it.has_forms).list("signatures", signatures)
}
