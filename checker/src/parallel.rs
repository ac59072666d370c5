//! Checking the records of a long claim on several threads.

use crate::{prelude::*, rule::*};
use std::sync::{Mutex, atomic::AtomicBool, atomic::Ordering::Relaxed, mpsc};
use std::thread;

/// The work on a part calls this now and then. It fails once an earlier part has, and it is that
/// part's failure which is reported.
pub type GoOn<'a> = &'a dyn Fn() -> Verdict<()>;

fn abandoned() -> Failure {
    Failure::Declined("the work on a part was abandoned".into())
}

/// Reads parts with `next`, which also gives the last number of each. By `rule`, their intervals
/// tile the nonzero numbers from `start` to `end`. Checks each on its interval, and hands the results
/// to `take` in order.
///
/// The first failure in that order is returned, whatever the thread count. At most two parts for
/// each thread are in memory.
pub fn each<Part: Send, T: Send>(
    threads: usize,
    (rule, [mut start, end]): (Rule, [i64; 2]),
    mut next: impl FnMut() -> Verdict<(i64, Part)>,
    check: impl Fn([i64; 2], Part, GoOn) -> Verdict<T> + Sync,
    mut take: impl FnMut(T),
) -> Verdict<()> {
    let has_failed = AtomicBool::new(false);
    let go_on = || if has_failed.load(Relaxed) { Err(abandoned()) } else { Ok(()) };
    let run = |(tile, result): (Verdict<_>, mpsc::Sender<Verdict<T>>)| {
        let verdict = go_on().and(tile).and_then(|(range, part)| check(range, part, &go_on));
        // Nobody waits for the parts after a failure.
        let _ = result.send(verdict);
    };
    let (jobs, queue) = mpsc::channel();
    let queue = Mutex::new(queue);
    let work = || iter::from_fn(|| queue.lock().ok()?.recv().ok()).for_each(run);

    thread::scope(|scope| {
        // The workers end when this is dropped.
        let jobs = jobs;
        let (mut workers, mut pending, mut is_end) = (Vec::new(), VecDeque::new(), false);
        while !is_end {
            let tile = next().and_then(|(last, part)| {
                let first = if start == 0 { 1 } else { start };
                require(rule, first <= last && last <= end && (first > 0 || last < 0))?;
                start = last.saturating_add(1);
                Ok(([first, last], part))
            });
            is_end = tile.is_err() || start > end;
            // A claim of one part starts no thread.
            if threads > 1 && workers.len() < threads && !(is_end && workers.is_empty()) {
                workers.extend(thread::Builder::new().spawn_scoped(scope, work));
            }
            let (result, receiver) = mpsc::channel();
            if workers.is_empty() {
                run((tile, result));
            } else {
                jobs.send((tile, result)).map_err(|_| abandoned())?;
            }
            pending.push_back(receiver);

            while (is_end || pending.len() >= workers.len().saturating_mul(2))
                && let Some(oldest) = pending.pop_front()
            {
                // Only a panic loses a result. It stops the others, and the scope raises it again.
                let verdict = oldest.recv().unwrap_or_else(|_| Err(abandoned()));
                take(verdict.inspect_err(|_| has_failed.store(true, Relaxed))?);
            }
        }
        Ok(())
    })
}

#[cfg(test)]
#[allow(clippy::arithmetic_side_effects)]
mod tests {
    use super::{GoOn, each};
    use crate::rule::{Failure, Rule, require};
    use std::sync::{Condvar, Mutex};
    use std::{collections::HashSet, panic::catch_unwind, thread, time::Duration};

    /// The parts 0, 1, … of the range from 1 to `count`, each of one number.
    fn range(count: i64) -> (Rule, [i64; 2]) {
        (Rule::Segments, [1, count])
    }

    fn tile(part: usize) -> (i64, usize) {
        (i64::try_from(part).unwrap() + 1, part)
    }

    /// Each part waits until enough threads have one, and then leaves time for any other to join.
    #[test]
    fn as_many_threads_work_as_were_asked_for() {
        for threads in [1, 2, 4] {
            let (seen, joined, mut parts) = (Mutex::new(HashSet::new()), Condvar::new(), 0..99);
            let check = |_, _, _: GoOn| {
                let mut seen = seen.lock().unwrap();
                seen.insert(thread::current().id());
                joined.notify_all();
                let patience = Duration::from_secs(60);
                let waited = joined.wait_timeout_while(seen, patience, |it| it.len() < threads);
                assert!(!waited.unwrap().1.timed_out());
                thread::sleep(Duration::from_millis(1));
                Ok(())
            };
            each(threads, range(41), || Ok(tile(parts.next().unwrap())), check, drop).unwrap();
            assert_eq!(seen.into_inner().unwrap().len(), threads);
        }
    }

    /// Of the parts 0 to 199, one may be unreadable, and those from some place on may be wrong.
    #[test]
    fn every_part_is_checked_and_the_first_failure_is_reported() {
        for threads in [1, 2, 5, 1000] {
            let run = |unreadable: usize, wrong: usize| {
                let (mut parts, mut taken) = (0..999, Vec::new());
                let next = || {
                    parts.next().filter(|&it| it != unreadable).map(tile).ok_or(Rule::Bytes.into())
                };
                let rule = |part| if part == wrong { Rule::Tally } else { Rule::Stored };
                let check = |_, part, _: GoOn| require(rule(part), part < wrong).map(|()| part);
                let verdict = each(threads, range(200), next, check, |it| taken.push(it));
                assert_eq!(taken, Vec::from_iter(0..unreadable.min(wrong)));
                (verdict, parts.start)
            };
            assert!(run(200, 200).0.is_ok());
            for (unreadable, wrong, rule) in [
                (199, 200, Rule::Bytes),
                (200, 199, Rule::Tally),
                (8, 7, Rule::Tally),
                (7, 8, Rule::Bytes),
                (200, 0, Rule::Tally),
            ] {
                let (verdict, read) = run(unreadable, wrong);
                assert!(matches!(verdict, Err(Failure::Rejected(found, _)) if found == rule));
                let ahead = if threads == 1 { 1 } else { 2 * threads };
                assert!(read <= unreadable.min(wrong) + ahead);
            }
        }
    }

    /// The later parts would run for ever.
    #[test]
    fn a_failure_or_a_panic_ends_the_work_on_later_parts() {
        let run = |panics: bool| {
            let mut parts = 0..99;
            let check = |_, part, go_on: GoOn| {
                if part == 0 {
                    thread::sleep(Duration::from_millis(20));
                    assert!(!panics);
                    return require(Rule::Tally, false);
                }
                loop {
                    go_on()?;
                    thread::yield_now();
                }
            };
            each(3, range(10), || Ok(tile(parts.next().unwrap())), check, drop)
        };
        assert!(matches!(run(false), Err(Failure::Rejected(Rule::Tally, _))));
        assert!(catch_unwind(|| run(true)).is_err());
    }
}
