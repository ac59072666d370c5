//! Text for a person.

use super::summary::{sign_totals, summary};
use super::{Printer, WARNING, entry::Entry, label::visible, tables};
use crate::answer::statistics::{Sums, means::Means, running::mean, totals::Totals};
use crate::answer::{Answer, Base, ClassGroup, CubicFields, Listed};
use crate::claims::table::Row;
use std::io::{self, Write};

const TWO_TERMS: &str =
    "\"two terms\" adds to the limit the term in X^(5/6) of Taniguchi and Thorne, arXiv 1102.2914.";

pub struct Text<W> {
    out: W,
    has_filter: bool,
    has_warned: bool,
}

fn decimal(value: Option<f64>) -> String {
    value.map_or("-".into(), |value| format!("{value:.5}"))
}

impl<W: Write> Text<W> {
    pub fn new(out: W, has_filter: bool) -> Self {
        Self { out, has_filter, has_warned: false }
    }

    fn begin(&mut self) -> io::Result<()> {
        if !std::mem::replace(&mut self.has_warned, true) {
            writeln!(self.out, "{WARNING}")?;
        }
        Ok(())
    }

    fn scope(&self) -> &'static str {
        if self.has_filter { "what the filters keep" } else { "the above" }
    }

    fn integers(&mut self, totals: &Totals) -> io::Result<()> {
        writeln!(self.out, "\nTotals for {}", self.scope())?;
        sign_totals(&totals.by_sign()).try_for_each(|line| writeln!(self.out, "{line}"))?;
        writeln!(
            self.out,
            "\n{:<18} {:>14} {:>15} {:>8} {:>10}",
            "", "orders", "mean of #Cl[3]", "limit", "two terms"
        )?;
        for family in totals.families() {
            let name =
                format!("{}, {}", tables::sign(family.is_real), tables::orders(family.is_maximal));
            let mean = decimal(family.mean);
            write!(self.out, "{name:<18} {:>14} {mean:>15} {:>8.5}", family.rings, family.limit)?;
            match family.two_term_mean {
                Some(mean) => writeln!(self.out, " {mean:>10.5}")?,
                None => writeln!(self.out)?,
            }
        }
        writeln!(self.out, "\n{TWO_TERMS}")
    }

    fn means(&mut self, means: &Means) -> io::Result<()> {
        let field = match &means.field {
            None => "Q".into(),
            Some(polynomial) => format!("the field of {polynomial}"),
        };
        writeln!(self.out, "\nThe mean of #Cl(S/R)[3] over {field}, for {}", self.scope())?;
        let names = means.families.values().filter_map(|family| family.class_name.as_ref());
        let width = names.map(String::len).fold(14, usize::max);
        let mut line = |[signature, class, orders, rings, mean, limit, ranks]: [&str; 7]| {
            writeln!(
                self.out,
                "{signature:<9}  {class:<width$}  {orders:<7}  {rings:>7}  {mean:>7}  {limit:>7}  {ranks}"
            )
        };
        line(["signature", "Steinitz class", "orders", "number", "mean", "limit", "by rank"])?;
        for (key, family) in &means.families {
            let (rings, mean) = mean(&family.rank_counts);
            line([
                &format!("{:?}", key.signature),
                family.class_name.as_deref().unwrap_or("all"),
                tables::orders(key.is_maximal),
                &rings.to_string(),
                &decimal(mean),
                &decimal(family.limit),
                &format!("{:?}", family.rank_counts),
            ])?;
        }
        Ok(())
    }
}

impl<W: Write> Printer for Text<W> {
    /// Each answer, row and mean has lines of its own, so none becomes an entry.
    fn entry(&mut self, _: &Entry) -> io::Result<()> {
        Ok(())
    }

    fn claim(&mut self, base: &Base, answer: &Answer, label: Option<&str>) -> io::Result<()> {
        self.begin()?;
        writeln!(self.out)?;
        if let Some(label) = label {
            writeln!(self.out, "Label: {}", visible(label))?;
        }
        if let Answer::ClassGroup(group) | Answer::CubicFields(CubicFields { group, .. }) = answer
            && let Some(radicand) = &group.radicand
        {
            writeln!(self.out, "Radicand {radicand}, conductor {}", group.conductor)?;
        }
        summary(base, answer).try_for_each(|line| writeln!(self.out, "{}", line?))
    }

    fn table(&mut self, base: &Base, answer: &Answer, label: Option<&str>) -> io::Result<()> {
        self.claim(base, answer, label)
    }

    fn order(&mut self, _: &Base, listed: &Listed, group: &ClassGroup) -> io::Result<()> {
        let ClassGroup { ring, rank, conductor, .. } = group;
        let (norm, ideal, disc) = (listed.norm, &ring.ideal, ring.disc.as_deref().unwrap_or("?"));
        writeln!(
            self.out,
            "Norm {norm}, 𝔞 = {ideal}, Δ = {disc}: rank {rank}, conductor {conductor}"
        )
    }

    fn row(&mut self, row: &Row) -> io::Result<()> {
        let Some((is_maximal, rank)) = row.order() else { return Ok(()) };
        let not = if is_maximal { "" } else { "not " };
        writeln!(self.out, "Δ = {}: rank {rank}, {not}maximal", row.disc)
    }

    fn sums(&mut self, sums: &Sums) -> io::Result<()> {
        if sums.integers.families().next().is_some() {
            self.integers(&sums.integers)?;
        }
        sums.fields.values().try_for_each(|means| self.means(means))
    }

    fn finish(&mut self) -> io::Result<()> {
        self.begin()?;
        self.out.flush()
    }
}
