//! Valid certificates for 3-Sylow subgroups, lemmas and Jacobians.

use crate::draft::Draft;
use crate::forged::presented_by_hand;
use crate::reference::{self, rows};
use crate::samples::{Sample, drafted, sample};
use crate::values::*;
use cubicert_certs::ClassGroup;
use cubicert_kernel::{BaseRing, ClassGroupOptions, QuadraticRing};
use serde_json::{Value, json};

/// The records that `samples::kinds` lacks. The groups are PARI/GP's.
pub fn kinds() -> Vec<Sample> {
    let (base, gaussian) = (over("y^2 + 23"), QuadraticRing::with_radicand("-1", "1"));
    let absolute = ClassGroupOptions::default().absolute(true);
    let conditional = base.class_group_with(&gaussian, absolute.assume_grh(true));
    let mixed = Draft::<ClassGroup>::of(conditional).with(|it| it.relations.assumes_grh = false);
    let order = QuadraticRing::with_radicand("-23", "9");
    let labelled = z().form("1", FORM).and_then(|claim| claim.labelled("Example 1"));
    vec![
        sample(
            "absolute class group",
            base.class_group_with(&gaussian, absolute),
            json!({"sylow": [], "absolute_sylow": ["3"]}),
        ),
        drafted(
            "a lemma under GRH for a claim that is not",
            mixed.all(),
            json!({"assumes": ["GRH"]}),
        ),
        sample(
            "3-Sylow subgroup of an imaginary order",
            z().class_group(&order),
            json!({"sylow": ["9"]}),
        ),
        sample("form with a label", labelled, json!({"disc": "-23"})),
    ]
}

pub fn all() -> Vec<Sample> {
    [kinds(), presentations(), jacobians()].into_iter().flatten().collect()
}

/// The invariants in a column of a reference table, as a statement's JSON has them.
fn invariants(row: &reference::Row, column: &str) -> Value {
    row[column].split(['[', ',', ' ', ']']).filter(|order| !order.is_empty()).collect()
}

fn presentations() -> Vec<Sample> {
    let order = |row: &reference::Row| {
        let ring = if row["field"].is_empty() { z() } else { over(&row["field"]) };
        let claim = ring.class_group(&QuadraticRing::with_disc(&row["ideal"], &row["disc"]));
        let name = format!("the structure of {} over {}", row["disc"], row["field"]);
        sample(&name, claim, json!({"sylow": invariants(row, "sylow")}))
    };
    let mut samples: Vec<_> = rows("structures.csv").iter().step_by(3).map(order).collect();
    // The class of a prime of order 3 is also that of its fourth power.
    let fourth = presented_by_hand().with(|it| it.generators[0].exponents = integers(&[4]));
    samples.push(drafted("an exponent above the order", fourth.all(), json!({"sylow": ["3"]})));
    // PARI/GP gives [6, 3]. The units of O have a rotation.
    let rotated = presented("63", "x^2 + x + 1").all();
    samples.push(drafted("a presentation with a rotation", rotated, json!({"sylow": ["3", "3"]})));
    for row in rows("sylow_subgroups.csv").iter().filter(|row| row["conductor"] != "1").step_by(3) {
        let ring = if row["field"].is_empty() { z() } else { over(&row["field"]) };
        let order = QuadraticRing::with_radicand(&row["radicand"], &row["conductor"]);
        let name = format!("the structure for {} and {}", row["radicand"], row["conductor"]);
        let expected = json!({"sylow": invariants(row, "sylow")});
        samples.push(sample(&name, ring.class_group(&order), expected));
    }
    samples
}

fn jacobians() -> Vec<Sample> {
    let curve = |row: &reference::Row| {
        let field = Some(&*row["field"]).filter(|field| !field.is_empty());
        let (ring, order) = (BaseRing::over(&row["base"], field).unwrap(), poly(&row["poly"]));
        let options = ClassGroupOptions::default().absolute(true);
        let expected = json!({
            "jacobian_rank": row["jacobian_rank"].parse::<u32>().ok(),
            "sylow": invariants(row, "sylow"),
        });
        let name = format!("the Jacobian of {} over {}", row["poly"], row["base"]);
        sample(&name, ring.class_group_with(&order.maximal(), options), expected)
    };
    rows("jacobians.csv").iter().map(curve).collect()
}
