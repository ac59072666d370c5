//! A theorem, with the version in whose words it is stated.

use super::{template::Template, *};
use std::sync::LazyLock;

type Lazy = LazyLock<Template>;

static VERSION_1: Lazy = Lazy::new(|| Template::new(include_str!("version1.txt")));
static VERSION_2: Lazy = Lazy::new(|| Template::new(include_str!("version2.txt")));
static JSON: Lazy = Lazy::new(|| Template::new(include_str!("json.txt")));

/// What [`verify_each`](crate::verify_each) has found so far. A claim's rows come before its statement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Finding {
    /// A claim's theorem. Its `sha256` is empty.
    Statement(Statement),
    /// A ring of a `class-group` or `table` claim, if [`Options::rows_from_rank`] asks for it.
    Row(Row),
}

/// A verified theorem. It displays in full, and its `Debug` form is its [JSON](Self::json). Both are
/// written piece by piece, so a long list of forms is never held as text.
#[derive(Clone)]
pub struct Statement {
    /// It is put into words only when asked, because many short claims may share one long field.
    facts: Arc<dyn Fn() -> (&'static str, Facts) + Send + Sync + RefUnwindSafe>,
    version: u32,
    /// That of a class group.
    rank: Option<usize>,
    /// Present if the theorem is about a shard of a table.
    table: Option<Arc<Table>>,
    /// If this is present, the statement is that these steps hold, and not the theorem.
    steps: Option<Shard>,
    /// The SHA-256 of the certificate, in hexadecimal. It is empty for a union of shards.
    pub sha256: String,
}

impl Statement {
    pub(crate) fn new<B: Base>(theorem: Theorem<B>, steps: Option<Shard>, version: u32) -> Self {
        let (rank, table) = match &theorem {
            Theorem::Rank(it) | Theorem::RayClassGroup(it) => (Some(it.bound.rank), None),
            Theorem::LowerBound(it) => (Some(it.rank), None),
            Theorem::Table(table) if table.is_shard() => (None, Some(Arc::new(table.clone()))),
            _ => (None, None),
        };
        let facts = Arc::new(move || facts::of(&theorem));
        Self { facts, version, rank, table, steps, sha256: String::new() }
    }

    /// For the Python package, and no part of the public API.
    #[doc(hidden)]
    pub fn facts(&self) -> (&'static str, Facts) {
        let (kind, facts) = (self.facts)();
        let Some(Shard { bound, part, .. }) = self.steps else { return (kind, facts) };
        ("SHARD", facts.with("bound", bound).with("from", part[0]).with("to", part[1]))
    }

    /// Its row, if it has one that `options` ask for, and then itself.
    pub fn findings(self, options: &Options) -> impl Iterator<Item = Finding> + use<> {
        let has_row = self.steps.is_none() && self.rank.is_some_and(|it| options.wants_row(it));
        let row = has_row.then(|| Finding::Row(Row::new(&self.facts().1)));
        row.into_iter().chain([Finding::Statement(self)])
    }

    fn template(&self) -> &Template {
        if self.version == 1 { &VERSION_1 } else { &VERSION_2 }
    }

    /// The theorem as one line of JSON, as `check --json` prints it.
    pub fn json(&self) -> String {
        format!("{self:?}")
    }

    /// What a reader must know that the text does not say. Only version 1 leaves any of that out.
    pub fn conventions(&self) -> Option<String> {
        (self.version == 1).then(|| VERSION_1.phrase("CONVENTIONS", &Facts::default()))
    }

    /// Whether it is about a shard, and so matters to [`join_shards`].
    pub fn is_shard(&self) -> bool {
        self.table.is_some() || self.steps.is_some()
    }
}

impl fmt::Display for Statement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (kind, facts) = self.facts();
        self.template().write(kind, &facts, "\n", &mut |text| out.write_str(text))
    }
}

impl fmt::Debug for Statement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        /// Holds the place of the statement, which may be too long to keep.
        const PLACE: &str = "\0";
        let (kind, facts) = self.facts();
        let facts = facts.with("statement", PLACE).with("version", self.version);
        JSON.write(kind, &facts, "", &mut |text| match text {
            // No value or template holds a quotation mark or a backslash.
            PLACE => self.template().write(kind, &facts, "\\n", &mut |text| out.write_str(text)),
            _ => out.write_str(text),
        })
    }
}

/// If two or more of `statements` are about shards, verifies that those of each table or class group
/// tile its range, and returns a statement for each whole.
pub fn join_shards(statements: &[Statement]) -> Result<Vec<Statement>, Failure> {
    if statements.iter().filter(|it| it.is_shard()).count() < 2 {
        return Ok(Vec::new());
    }
    Ok([join_tables(statements)?, join_steps(statements)?].concat())
}

/// Shards belong together if the same words say what they count. A union has the newest version
/// among its shards. The first line of those words names the field, and is held only once.
fn join_tables(statements: &[Statement]) -> Verdict<Vec<Statement>> {
    let mut fields = BTreeMap::<String, BTreeMap<_, _>>::new();
    for Statement { table, version, .. } in statements {
        let Some(shard) = table.as_deref() else { continue };
        let subject = VERSION_1.phrase("SUBJECT", &facts::table(shard));
        let (field, rest) = subject.split_once('\n').unwrap_or((&subject, ""));
        let group = fields.entry(field.into()).or_default().entry((rest.to_string(), shard.whole));
        let (members, newest) = group.or_insert((Vec::new(), *version));
        members.push(shard);
        *newest = (*version).max(*newest);
    }
    verify_all(fields.into_values().flat_map(BTreeMap::into_values), |(members, version)| {
        Ok(Statement::new(Theorem::<Int>::Table(Table::union(members)?), None, version))
    })
}

/// Shards belong together if they have the same bounds, and the same theorem to the letter.
fn join_steps(statements: &[Statement]) -> Verdict<Vec<Statement>> {
    let whole = |it: &Statement| Statement { steps: None, sha256: String::new(), ..it.clone() };
    let mut shards = Vec::from_iter(statements.iter().flat_map(|it| Some((whole(it), it.steps?))));
    let mut unions = Vec::new();
    while let Some((union, Shard { base_bound, bound, .. })) = shards.first().cloned() {
        let json = union.json();
        let has_bounds = |it: &Shard| it.base_bound == base_bound && it.bound == bound;
        let own = shards.extract_if(.., |(it, steps)| has_bounds(steps) && it.json() == json);
        tile([1, narrow(bound)], own.map(|(_, steps)| steps.part).collect())?;
        unions.push(union);
    }
    Ok(unions)
}
