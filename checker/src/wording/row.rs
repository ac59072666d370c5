//! A ring as text that `certify` reads, and its rank: one line of CSV.

use super::*;

const HEADER: &str = "field,ideal,disc,radicand,conductor,rank,maximal,assumes,base,constants,poly,\
    class_group,sylow,absolute_sylow,base_sylow,jacobian_rank,polynomials";

/// One ring and its verified rank. It displays as a line of CSV, under [`Row::columns`].
#[derive(Clone, Debug)]
pub struct Row(Vec<(&'static str, String)>);

impl Row {
    /// The names of the columns. A later release may add to them, at the end.
    pub fn columns() -> impl Iterator<Item = &'static str> {
        HEADER.split(',')
    }

    /// The text in `column`, which is empty where that does not apply.
    pub fn get(&self, column: &str) -> &str {
        self.0.iter().find(|(name, _)| *name == column).map_or("", |(_, text)| text)
    }

    pub(super) fn new(facts: &Facts) -> Self {
        let bound = facts.text("rank").filter(|_| facts.text("exact") == Some("false"));
        let bound = bound.map(|rank| format!(">={rank}"));
        let assumes = (facts.text("grh") == Some("true")).then_some("GRH");
        let row = Facts::default().maybe("rank", bound).maybe("assumes", assumes);
        Self(Self::columns().fold(row, |row, column| row.maybe(column, facts.text(column))).texts)
    }

    pub(crate) fn listed(listed: Listed) -> Self {
        let (disc, conductor, rank) = match listed {
            Listed::OverNumberRing(theorem) => return Self::new(&group::of_order(&theorem)),
            Listed::OverIntegers { disc, conductor, rank } => (disc, conductor, rank),
        };
        let row = Facts::default().with("base", "Z").with("field", "Q").with("ideal", 1);
        let Checked(radicand) = Checked(disc) / conductor / conductor;
        let row = row.with("disc", disc).with("radicand", radicand);
        let row = row.with("conductor", conductor).with("maximal", conductor == 1);
        Self(row.with("rank", rank).texts)
    }
}

impl fmt::Display for Row {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        // No value holds a quotation mark or a line break.
        let cell = |it: &str| if it.contains(',') { format!("\"{it}\"") } else { it.into() };
        out.write_str(&Vec::from_iter(Self::columns().map(|it| cell(self.get(it)))).join(","))
    }
}
