//! The records still to come, and how to check them.

use crate::{prelude::*, rule::*};

/// How to check. The verdict does not depend on the number of threads.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The most threads to use. The default is one for each core.
    pub threads: NonZeroUsize,
    /// Whether to accept claims that assume GRH. The default is not to.
    pub assume_grh: bool,
    /// If present, [`verify_each`](crate::verify_each) gives a row for each ring of at least this
    /// rank. The default is to give none.
    pub rows_from_rank: Option<usize>,
    /// Nothing reads or changes this, since a verdict does not depend on the clock.
    pub extra_seconds: Arc<std::sync::atomic::AtomicU64>,
}

impl Default for Options {
    fn default() -> Self {
        let threads = std::thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
        Self { threads, assume_grh: false, rows_from_rank: None, extra_seconds: Arc::default() }
    }
}

impl Options {
    pub(crate) fn wants_row(&self, rank: usize) -> bool {
        self.rows_from_rank.is_some_and(|least| rank >= least)
    }
}

type Records<'a> = dyn Iterator<Item = Verdict<Record>> + 'a;

/// The records still to come, and how to check them.
pub struct Source<'a> {
    records: iter::Peekable<iter::Fuse<&'a mut Records<'a>>>,
    pub options: &'a Options,
}

impl<'a> Source<'a> {
    pub fn new(records: &'a mut Records<'a>, options: &'a Options) -> Self {
        Self { records: records.fuse().peekable(), options }
    }

    pub fn next(&mut self) -> Verdict<Option<Record>> {
        self.records.next().transpose()
    }

    /// The next record, if it can be read and is `wanted`. Otherwise it stays to be read.
    pub fn next_if(&mut self, wanted: fn(&Record) -> bool) -> Option<Record> {
        self.records.next_if(|record| record.as_ref().is_ok_and(wanted))?.ok()
    }

    /// The next record, which stays to be read. A failure to read it is reported then.
    pub fn peek(&mut self) -> Option<&Record> {
        self.records.peek()?.as_ref().ok()
    }
}
