//! The claims of certificate files, of any format version that the reader knows. The files may hold
//! anything.

use super::{Answer, Base, Classification, Interpreter, Known, Listing, Sequel, require};
use cubicert_certs::{self as cert, ReadError, Reader, Record, Relations};
use std::fs::File;
use std::io::{self, BufReader};
use std::{mem::discriminant, path::Path, sync::Arc};

/// The longest label that `certify` writes. `check` passes over a longer one, and `show` cuts it.
const MOST_LABEL_BYTES: usize = 1000;

pub type Input = Reader<BufReader<File>>;

pub fn open(path: &Path) -> Result<Input, ReadError> {
    // Opening a named pipe would wait for a writer.
    let metadata = path.metadata().map_err(ReadError::Io)?;
    if !metadata.is_file() {
        return Err(ReadError::Io(io::Error::other("not a regular file")));
    }
    Ok(Reader::new(BufReader::new(File::open(path).map_err(ReadError::Io)?), metadata.len()))
}

/// The records of a file whose digest is right, with the base ring that they are over.
pub(super) struct Claims {
    pub reader: Input,
    field: Option<Interpreter>,
    /// What was read to find the end of a claim: a record, or the end of the file.
    ahead: Option<Option<Record>>,
    /// That of the claim that was found last.
    label: Option<String>,
}

/// What [`Claims::next`] finds.
pub(super) struct Found<'a> {
    pub field: &'a Interpreter,
    /// The record that opens the claim.
    pub record: Record,
    pub answer: Answer,
    pub label: Option<&'a str>,
    /// It stands before the rows, if the claim is a table.
    pub reader: &'a mut Input,
}

impl Claims {
    pub fn open(path: &Path) -> io::Result<Self> {
        open(path).and_then(Reader::finish).map_err(explain)?;
        Ok(Self { reader: open(path).map_err(explain)?, field: None, ahead: None, label: None })
    }

    /// The next claim. Each base ring on the way goes to `announce`.
    pub fn next(
        &mut self,
        mut announce: impl FnMut(&Interpreter) -> io::Result<()>,
    ) -> io::Result<Option<Found<'_>>> {
        let mut label = None;
        let (record, mut answer) = loop {
            match self.record()? {
                None => return Ok(None),
                Some(Record::Field(next)) => {
                    announce(self.field.insert(Interpreter::new(Arc::from(next))))?;
                }
                Some(Record::Label(text)) => label = Some(shortened(text)),
                Some(Record::Decomposition(lemma)) => {
                    self.field.iter_mut().for_each(|field| field.decompose(&lemma));
                }
                Some(Record::Structure(_) | Record::CubicFields(_)) => {
                    return Err(io::Error::other("a record continues no class group"));
                }
                Some(Record::Plain | Record::MoreForms(..) | Record::MoreOrbits(_)) => {
                    return Err(io::Error::other("a record continues no list of forms"));
                }
                Some(Record::Segment(_) | Record::Rings(_)) => {
                    return Err(io::Error::other("rows stand outside any table"));
                }
                Some(Record::Classification(claim)) => {
                    let list = self.classification(&claim)?;
                    break (Record::Classification(claim), Answer::Classification(list));
                }
                Some(record) => {
                    let rest = self.rest_of(&record)?;
                    let field = self.field.as_mut().ok_or_else(no_base_ring)?;
                    require_count(&record, &rest, &field.base)?;
                    let known = Known { sequel: Sequel::among(&rest), ..Known::default() };
                    if let Some(answer) = Answer::read(field, &record, known)? {
                        break (record, answer);
                    }
                }
            }
        };
        while matches!(answer, Answer::Orbits(_))
            && let Some(more) = self.more_of_list()?
        {
            answer.extend(self.field()?, &more)?;
        }
        // A list of orbits is one job with the class group before it.
        if label.is_some() || !matches!(answer, Answer::Orbits(_)) {
            self.label = label;
        }
        let (field, label) = (self.field.as_ref().ok_or_else(no_base_ring)?, self.label.as_deref());
        Ok(Some(Found { field, record, answer, label, reader: &mut self.reader }))
    }

    fn record(&mut self) -> io::Result<Option<Record>> {
        self.ahead.take().map_or_else(|| self.reader.read().map_err(explain), Ok)
    }

    fn field(&self) -> io::Result<&Interpreter> {
        self.field.as_ref().ok_or_else(no_base_ring)
    }

    /// The next record, if it is of the `kind` that is wanted.
    fn record_if(&mut self, kind: fn(&Record) -> bool) -> io::Result<Option<Record>> {
        let mut next = self.record()?;
        let wanted = next.take_if(|record| kind(record));
        self.ahead = wanted.is_none().then_some(next);
        Ok(wanted)
    }

    fn plain(&mut self) -> io::Result<Option<Record>> {
        self.record_if(|record| matches!(record, Record::Plain))
    }

    fn more_of_list(&mut self) -> io::Result<Option<Record>> {
        self.record_if(|record| matches!(record, Record::MoreForms(..) | Record::MoreOrbits(_)))
    }

    /// The list that `claim` opens, of which one record is held at a time.
    fn classification(&mut self, claim: &cert::Classification) -> io::Result<Classification> {
        let plain = self.plain()?.is_some();
        let mut listing = Listing::new(plain);
        listing.add(self.field()?, &claim.rings, &claim.members)?;
        while let Some(more) = self.more_of_list()? {
            match &more {
                Record::MoreForms(rings, members) => listing.add(self.field()?, rings, members)?,
                Record::MoreOrbits(quadruples) => listing.add_orbits(self.field()?, quadruples)?,
                _ => {}
            }
        }
        Ok(Classification::of(self.field()?, claim, plain, Some(listing.finish())))
    }

    /// The records that continue the claim that `first` opens, apart from its steps.
    fn rest_of(&mut self, first: &Record) -> io::Result<Vec<Record>> {
        let mut rest = Vec::new();
        if matches!(first, Record::Equivalence(_)) {
            rest.extend(self.plain()?);
        }
        while matches!(first, Record::ClassGroup(_) | Record::Split(_)) && self.ahead.is_none() {
            match self.record()? {
                Some(Record::Steps(_) | Record::Reach(_) | Record::Infinity(_)) => {}
                Some(next @ (Record::Count(_) | Record::Structure(_) | Record::CubicFields(_))) => {
                    let is_new = rest.iter().all(|seen| discriminant(seen) != discriminant(&next));
                    require(is_new, "a class group has a record twice")?;
                    rest.push(next);
                }
                other => self.ahead = Some(other),
            }
        }
        Ok(rest)
    }
}

fn shortened(label: String) -> String {
    if label.len() <= MOST_LABEL_BYTES {
        return label;
    }
    let start = label.char_indices().take_while(|(at, _)| *at < MOST_LABEL_BYTES);
    start.map(|(_, symbol)| symbol).chain(['…']).collect()
}

/// Refuses a class group over a number ring that has neither relations nor a count.
fn require_count(first: &Record, rest: &[Record], base: &Base) -> io::Result<()> {
    let Record::ClassGroup(claim) = first else { return Ok(()) };
    let has_relations = base.characteristic > 0 || claim.relations != Relations::default();
    let has_count = matches!(rest.first(), Some(Record::Count(_)));
    require(has_relations || has_count, "a class group lacks its count")
}

/// Gives `visit` each claim of the files with its label, up to the first table.
pub fn before_tables(
    paths: &[&Path],
    mut visit: impl FnMut(&Base, &Answer, Option<&str>) -> io::Result<()>,
) -> io::Result<()> {
    for path in paths {
        let mut has_table = || {
            let mut claims = Claims::open(path)?;
            while let Some(Found { field, answer, label, .. }) = claims.next(|_| Ok(()))? {
                if matches!(answer, Answer::DiscTable(_) | Answer::NormTable(_)) {
                    return Ok(true);
                }
                visit(&field.base, field.sound(&answer)?, label)?;
            }
            Ok(false)
        };
        if has_table().map_err(named(path))? {
            break;
        }
    }
    Ok(())
}

fn no_base_ring() -> io::Error {
    io::Error::other("a claim has no base ring")
}

/// Says which file an error is about.
pub(super) fn named(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{path:?}: {error}"))
}

pub(super) fn explain(error: ReadError) -> io::Error {
    match error {
        ReadError::Io(error) => error,
        ReadError::Malformed(reason) => io::Error::other(reason),
        ReadError::Newer(version) => io::Error::other(format!("format {version} is too new")),
        ReadError::TooLong => io::Error::other("a record is past the 8 MiB limit"),
    }
}
