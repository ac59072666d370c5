//! The true answers to the questions that a certificate asks, found without its witnesses.
//!
//! Over Z they come from the reference table where it reaches. Otherwise the question goes to the
//! kernel as text, and the answer is the one that it then proves.

use crate::draft::Part;
use crate::reference::{self, agrees, keys};
use cubicert_certs::{
    Base, ClassGroup, Classification, Element, Equivalence, Field, Form, Group, Integer, Law,
    Record, Scope, Steinitz, Subject, Table,
};
use cubicert_kernel::{BaseRing, Claim, Error, FieldTable, QuadraticRing};
use cubicert_tests::{certificate, verified};
use dashu_int::IBig;
use serde_json::{Value, json};

/// Panics unless the first `statements`, one for each claim in `records`, are true.
pub fn confirm(records: &[Record], statements: &[Value]) {
    let answers = answers(records);
    assert!(!answers.is_empty() && answers.len() <= statements.len());
    for (answer, statement) in paired(&answers, statements) {
        assert!(allows(answer, statement), "{statement} was verified, but the truth is {answer}");
        confirm_class_number(statement);
    }
}

/// Each answer with the statement of its claim. For a shard of steps that is their union, if there is one.
pub fn paired<'a>(answers: &'a [Value], statements: &'a [Value]) -> Vec<(&'a Value, &'a Value)> {
    let (own, unions) = statements.split_at(answers.len());
    let stated = |it: &'a Value| if it["claim"] == "shard" { unions.last() } else { Some(it) };
    answers.iter().zip(own).filter_map(|(answer, it)| Some((answer, stated(it)?))).collect()
}

/// Over Z, the invariants of an imaginary class group multiply to the number of reduced primitive
/// forms, and those of its 3-Sylow subgroup to the 3-part of that.
fn confirm_class_number(statement: &Value) {
    let number = |value: &Value| value.as_str()?.parse::<i64>().ok();
    let order = |key: &str| statement[key].as_array()?.iter().map(number).product::<Option<i64>>();
    let is_over_z = statement["field"] == "Q";
    let (Some(disc @ ..0), Some(ideal), true) =
        (number(&statement["disc"]), number(&statement["ideal"]), is_over_z)
    else {
        return;
    };
    if order("class_group").or(order("sylow")).is_none() {
        return;
    }
    let disc = disc * ideal * ideal;
    let pairs = (1..=(-disc / 3).isqrt()).flat_map(|a| (1 - a..=a).map(move |b| (a, b)));
    let reduced = pairs.filter(|&(a, b)| {
        let c = (b * b - disc) / (4 * a);
        let is_common = |d: i64| a % d == 0 && b % d == 0 && c % d == 0;
        (b * b - disc) % (4 * a) == 0 && c >= a + i64::from(b < 0) && !(2..=a).any(is_common)
    });
    let count = reduced.count() as i64;
    let threes = (0..).map(|e| 3_i64.pow(e)).take_while(|power| count % power == 0).last();
    assert!(order("class_group").is_none_or(|order| order == count), "{statement}");
    assert!(order("sylow").is_none_or(|order| Some(order) == threes), "{statement}");
}

pub fn allows(answer: &Value, statement: &Value) -> bool {
    let is_at_most = |(key, truth): (&String, &Value)| match &**key {
        "unit_exponent" => statement[key] == *truth,
        _ => statement[key].as_u64() <= truth.as_u64(),
    };
    match statement["exact"].as_bool() {
        Some(false) => answer.as_object().unwrap().iter().all(is_at_most),
        // A claim without its structure is still true.
        _ => answer.as_object().unwrap().iter().all(|(key, truth)| {
            statement[key] == *truth || (key == "sylow" && statement[key].is_null())
        }),
    }
}

/// For each claim, the keys that its statement must have.
pub fn answers(records: &[Record]) -> Vec<Value> {
    let (mut answers, mut setting) = (Vec::new(), None);
    let records = joined(records);
    for (place, record) in records.iter().enumerate() {
        let plain = records.get(place + 1) == Some(&Record::Plain);
        match (record, &setting) {
            (Record::Field(field), _) => setting = Some(Setting::new(field)),
            (Record::Decomposition(_) | Record::Steps(_) | Record::Infinity(_), _) => {}
            (Record::Structure(_) | Record::CubicFields(_) | Record::Reach(_), _) => {}
            (Record::Segment(_) | Record::Rings(_) | Record::Count(_) | Record::Plain, _) => {}
            (claim, setting) => answers.push(setting.as_ref().unwrap().answer(claim, plain)),
        }
    }
    answers
}

/// The `records`, with each list of forms in one.
fn joined(records: &[Record]) -> Vec<Record> {
    let mut joined = Vec::new();
    for record in records {
        match record.clone() {
            Record::MoreForms(rings, members) => {
                let list = Classification::find(&mut joined);
                list.rings.extend(rings);
                list.members.extend(members);
            }
            Record::MoreOrbits(quadruples) => {
                let list = Classification::find(&mut joined);
                list.rings.last_mut().unwrap().quadruples.extend(quadruples);
            }
            other => joined.push(other),
        }
    }
    joined
}

/// These keys of the statement that the kernel proves.
#[track_caller]
fn proved(claim: Result<Claim, Error>, keys: &[&str]) -> Value {
    let statement = verified(&certificate(&claim.unwrap()));
    keys.iter().map(|&key| (key, statement[key].clone())).collect()
}

struct Setting<'a> {
    field: &'a Field,
    ring: BaseRing,
}

impl<'a> Setting<'a> {
    fn new(field: &'a Field) -> Self {
        let text = Self { field, ring: BaseRing::integers() }.polynomial(&field.polynomial);
        let base = match field.base {
            Base::Polynomials([_, q, _]) => format!("F{q}[t]"),
            _ => "Z".into(),
        };
        let ring = BaseRing::over(&base, (field.polynomial.len() > 2).then_some(&text));
        Self { field, ring: ring.unwrap() }
    }

    fn number(&self, number: &Integer) -> String {
        let mut rest = IBig::from_le_bytes(number.bytes());
        let Base::Polynomials([p, q, _]) = self.field.base else { return rest.to_string() };
        assert_eq!(p, q, "the oracle knows only prime fields");
        let mut terms = vec!["0".to_string()];
        while !rest.is_zero() {
            terms.push(format!("{}*t^{}", &rest % IBig::from(p), terms.len() - 1));
            rest /= IBig::from(p);
        }
        terms.join(" + ")
    }

    fn polynomial(&self, terms: &[Integer]) -> String {
        let term = |(degree, term)| match degree {
            0 => format!(" + ({})", self.number(term)),
            _ => format!(" + ({})*y^{degree}", self.number(term)),
        };
        format!("0{}", terms.iter().enumerate().map(term).collect::<String>())
    }

    fn element(&self, element: &Element) -> String {
        format!("({})/({})", self.polynomial(&element.numerator), self.number(&element.denominator))
    }

    fn list(&self, elements: &[Element]) -> String {
        elements.iter().map(|element| self.element(element)).collect::<Vec<_>>().join(", ")
    }

    fn ideal(&self, steinitz: &Steinitz) -> String {
        format!("({})", self.list(&steinitz.ideal))
    }

    fn form(&self, form: &[Element]) -> String {
        format!("[{}]", self.list(form))
    }

    fn order(&self, steinitz: &Steinitz, law: &Law) -> QuadraticRing {
        let poly = format!("x^2 - {}*x + {}", self.element(&law.trace), self.element(&law.norm));
        QuadraticRing::with_poly(&self.ideal(steinitz), &poly)
    }

    /// The `form`, or if `plain` the polynomial that is a third of it.
    fn form_as(&self, form: &Form, plain: bool) -> String {
        let [a, b, c, d] = form.each_ref().map(|term| self.element(term));
        if plain { format!("[{a}/3, {b}, {c}, {d}/3]") } else { self.form(form) }
    }

    fn equivalent(
        &self,
        steinitz: &Steinitz,
        group: Group,
        forms: [&Form; 2],
        plain: bool,
    ) -> Value {
        let [first, second] = forms.map(|form| self.form_as(form, plain));
        let ideal = self.ideal(steinitz);
        let claim = self.ring.forms(&ideal).plain(plain).equivalent(group, &first, &second);
        proved(claim, &["equivalent", "group", "plain"])
    }

    fn answer(&self, claim: &Record, plain: bool) -> Value {
        match claim {
            Record::Form(claim) => {
                let form = self.form(&claim.quadruple.form);
                let claim = self.ring.form(&self.ideal(&claim.steinitz), &form);
                proved(claim, &["disc", "projective", "reducible"])
            }
            Record::ClassGroup(claim) => {
                self.confirm_conductor(claim);
                self.class_group(&claim.steinitz, &claim.law)
            }
            Record::Split(claim) if claim.subject == Subject::Field => {
                let conductor = format!("({})", self.list(&claim.group.maximal.conductor));
                let group = self.ring.ray_class_group(&conductor, Default::default());
                proved(group, &["rank", "sylow"])
            }
            Record::Split(claim) => self.class_group(&claim.group.steinitz, &claim.group.law),
            Record::LowerBound(claim) => self.class_group(&claim.steinitz, &claim.law),
            Record::Equivalence(Equivalence::Yes(claim)) => {
                let forms = claim.quadruples.each_ref().map(|quadruple| &quadruple.form);
                self.equivalent(&claim.steinitz, claim.group, forms, plain)
            }
            Record::Equivalence(Equivalence::No(list)) => self.equivalent(
                &list.steinitz,
                list.group,
                [0, 1].map(|i| &list.members[i].0),
                plain,
            ),
            Record::Classification(list) => self.classification(list, plain),
            Record::Orbits(list) => {
                let counts = self.class_group(&list.steinitz, &list.rings[0].law);
                let key = if list.group == Group::Special { "sl_orbits" } else { "gl_orbits" };
                let answer = self.classification(list, plain);
                assert_eq!(answer["orbits"], counts[key]);
                answer
            }
            Record::Composition(claim) => {
                let ideal = self.ideal(&claim.steinitz);
                let [first, second, third] =
                    claim.quadruples.each_ref().map(|it| self.form(&it.form));
                let sum = proved(self.ring.compose(&ideal, &first, &second), &["form"]);
                let sum = sum["form"].as_str().unwrap();
                let same = self.ring.equivalent(&ideal, Group::Special, sum, &third);
                assert_eq!(proved(same, &["equivalent"]), json!({"equivalent": true}));
                json!({"claim": "composition"})
            }
            Record::Isomorphism(claim) => {
                let [first, second] =
                    claim.rings.each_ref().map(|(ideal, law)| self.order(ideal, law));
                proved(self.ring.isomorphic(&first, &second), &["isomorphic"])
            }
            Record::QuadraticForm(claim) => {
                let [ideal, class] = [&claim.steinitz, &claim.class].map(|it| self.ideal(it));
                let claim = self.ring.form_to_ideal(&ideal, &class, &self.form(&claim.form));
                proved(claim, &["form", "primitive"])
            }
            Record::LocalData(claim) => {
                let data =
                    self.ring.local_data(&self.ideal(&claim.steinitz), &self.form(&claim.form));
                proved(data, &["stabilizers", "nonprojective_primes"])
            }
            Record::Table(table) => self.table(table),
            other => panic!("the oracle does not know {other:?}"),
        }
    }

    fn class_group(&self, steinitz: &Steinitz, law: &Law) -> Value {
        let order = self.order(steinitz, law);
        let counts = ["rank", "unit_exponent", "reducible_rank", "sl_orbits", "gl_orbits", "sylow"];
        let answer = proved(self.ring.class_group(&order), &counts);
        if let Some(row) = self.integer_disc(steinitz, law).and_then(reference::orbits) {
            assert!(agrees(&answer, &keys(row, &["sl_orbits", "gl_orbits"])), "{answer}");
        }
        answer
    }

    /// The discriminant of Z + aξ·Z, where a and the law are small integers.
    fn integer_disc(&self, steinitz: &Steinitz, law: &Law) -> Option<i64> {
        let small = |element: &Element| match &element.numerator[..] {
            _ if element.denominator != 1.into() => None,
            [] => Some(0),
            [value] => i16::try_from(IBig::from_le_bytes(value.bytes())).ok().map(i64::from),
            _ => None,
        };
        let ([generator], Base::Integers, 2) =
            (&steinitz.ideal[..], self.field.base, self.field.polynomial.len())
        else {
            return None;
        };
        Some(small(generator)?.pow(2) * (small(&law.trace)?.pow(2) - 4 * small(&law.norm)?))
    }

    /// S is the order that the statement names by a radicand and a conductor.
    fn confirm_conductor(&self, claim: &ClassGroup) {
        let [t, u] = [&claim.law.trace, &claim.law.norm].map(|term| self.element(term));
        let radicand = match &claim.radicand {
            _ if matches!(self.field.base, Base::Polynomials([2, ..])) => return,
            Some([radicand, _]) => self.element(radicand),
            None => format!("({t})^2 - 4*{u}"),
        };
        let conductor = format!("({})", self.list(&claim.maximal.conductor));
        let named = QuadraticRing::with_radicand(&radicand, &conductor);
        let same = self.ring.isomorphic(&named, &self.order(&claim.steinitz, &claim.law));
        assert_eq!(proved(same, &["isomorphic"]), json!({"isomorphic": true}));
    }

    /// Sorts the forms of the orbits, and after them the members.
    fn classification(&self, list: &Classification, plain: bool) -> Value {
        let orbits: Vec<_> = list.rings.iter().flat_map(|ring| &ring.quadruples).collect();
        let forms = orbits.iter().map(|it| &it.form).chain(list.members.iter().map(|it| &it.0));
        let texts: Vec<_> = forms.map(|form| self.form_as(form, plain)).collect();
        let texts: Vec<_> = texts.iter().map(String::as_str).collect();
        let ideal = self.ideal(&list.steinitz);
        let claim = self.ring.forms(&ideal).plain(plain).classify(list.group, &texts);
        let mut answer = proved(claim, &["group", "members", "orbits", "plain"]);
        let (listed, members) = answer["members"].as_array().unwrap().split_at(orbits.len());
        let number = |member| listed.iter().position(|orbit| orbit == member).map(|at| at + 1);
        answer["members"] = members.iter().map(number).collect();
        answer
    }

    fn table(&self, table: &Table) -> Value {
        let [first, last] = table.part;
        let Scope::Norms(norms) = &table.scope else { return reference::table(first, last) };
        let count = |bound| {
            let mut job = FieldTable::new(&self.ring, bound);
            job = if norms.maximal_only { job.maximal_only() } else { job };
            if let Some(real) = norms.real_places {
                job = job.signature(real, self.field.polynomial.len() as u32 - 1 - real / 2);
            }
            if bound == 0 { 0 } else { proved(job.claim(), &["rings"])["rings"].as_u64().unwrap() }
        };
        json!({"rings": count(last) - count(first - 1)})
    }
}
