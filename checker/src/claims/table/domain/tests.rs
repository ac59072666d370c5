//! The loops against searches that use none of their bounds.

use super::{bounds::*, reduced::Triple, *};
use crate::rule::{Rule, require};
use quickcheck::{Gen, QuickCheck, TestResult};
use std::cell::Cell;

#[path = "coq_tests.rs"]
mod coq;

const LIMIT: i64 = 1_000_000_000_000;

fn disc(form: [i64; 4]) -> i128 {
    let [a, b, c, d] = form.map(i128::from);
    (b * c - a * d).pow(2) - 4 * (b * b - a * c) * (c * c - b * d)
}

/// The forms that `enumerate` gives, each with its SL-orbits.
fn listed(window: [i64; 2]) -> Vec<([i64; 4], u64)> {
    let mut forms = Vec::new();
    let mut visit = |run: Run| {
        let [a, b, c, d] = run.first.map(|term| term.0);
        assert!(run.length == 1 || b * b != a * c);
        forms.extend((d..).take(run.length).map(|d| ([a, b, c, d], run.sl_orbits)));
        Ok(())
    };
    enumerate(window, &|| Ok(()), &mut visit).unwrap();
    forms
}

/// The reduced forms with a, |b| and |c| up to `side` and 0 < |Δ| ≤ `size`, in order, each with its
/// SL-orbits.
fn reduced_in_box(side: i64, size: i64, is_real: bool) -> Vec<([i64; 4], u64)> {
    let (mut forms, terms) = (Vec::new(), || -side..=side);
    for [a, b, c] in
        (0..=side).flat_map(|a| terms().flat_map(move |b| terms().map(move |c| [a, b, c])))
    {
        let triple = Triple::new([a, b, c].map(Checked), is_real);
        let strip = match a {
            0 if b > 0 && (0..=b).contains(&c) => [-size, size].map(Checked),
            0 => continue,
            _ => triple.strip(),
        };
        for d in each(strip) {
            let form = [a, b, c, d.0];
            let signed = if is_real { disc(form) } else { -disc(form) };
            if (1..=size.into()).contains(&signed) && triple.sl_orbits(d) > 0 {
                forms.push((form, triple.sl_orbits(d)));
            }
        }
    }
    forms
}

/// Whether every loop for `window` reaches the form, and the screen lets it by from these `roots`.
fn is_reached(form: [i64; 4], window: [i64; 2], mut roots: [Word; 3]) -> bool {
    let ([a, b, c, d], window) = (form.map(Checked), window.map(Checked));
    let holds = |[low, high]: Interval, term: Word| low <= term && term <= high;
    let (bounds, squares) = (Bounds::new(window), square_range([a, b, c], window));
    let has_d = match a.0 {
        0 => holds(d_range_for_a_zero(b, c, window), d),
        _ => {
            may_meet([a, b, c], squares, &mut roots)
                && d_ranges([a, b, c], squares).into_iter().any(|range| holds(range, d))
        }
    };
    holds(bounds.a_range(), a)
        && holds(bounds.b_range(a), b)
        && holds(bounds.c_range(a, b), c)
        && has_d
}

/// The example of `spec/tables.md`.
#[test]
fn a_short_window_has_its_three_forms() {
    assert_eq!(listed([-4, -3]), [([0, 1, 1, 0], 1), ([1, 0, -1, 0], 1), ([1, 1, 0, -1], 2)]);
}

/// The bounds are tightest for a window that is the one number Δ.
#[test]
fn the_loops_find_exactly_the_reduced_forms_of_a_large_box() {
    const SIZE: i64 = 6000;
    for sign in [-1, 1] {
        let all = reduced_in_box(36, SIZE, sign > 0);
        assert!(all.iter().all(|(form, _)| form[..3].iter().all(|term| term.abs() <= 18)));
        for &(form, _) in &all {
            assert!(is_reached(form, [narrow(disc(form)); 2], [ZERO; 3]), "{form:?}");
        }
        for ends in [[1, SIZE], [1, 1], [2, 81], [1296, 1296], [3887, 3888], [4096, 5625]] {
            let mut window = ends.map(|end| sign * end);
            window.sort_unstable();
            let is_inside = |form| (window[0]..=window[1]).contains(&narrow(disc(form)));
            let inside: Vec<_> = all.iter().copied().filter(|it| is_inside(it.0)).collect();
            assert_eq!(listed(window), inside, "{window:?}");
        }
    }
}

/// Forms of every size up to the limit: on or next to each wall, and at the corners.
#[test]
fn the_loops_reach_large_forms_at_the_edges_of_the_domain() {
    fn property(terms: (u32, u32, u32), shape: (u8, bool, u8), roots: (u32, u32)) -> TestResult {
        let (scale, is_real, place) = shape;
        let term = |seed: u32, most: i64| i64::from(seed) % ((most >> (scale % 4)) + 1);
        let (a, reach) = (1 + term(terms.0, 2000) / i64::from(1 + place / 128 * 99), 1600);
        let b = term(terms.1, reach) * if terms.2.is_multiple_of(2) { 1 } else { -1 };
        // Walls 0 and 1 meet wall 2 near these c.
        let corners = if is_real { [a / 3, b] } else { [-a, b - a] };
        let c = match place % 4 {
            0 | 1 => corners[usize::from(place % 2)] + i64::from(terms.2 % 3) - 1,
            2 => term(terms.2 / 2, 3000) - (1500 >> (scale % 4)),
            _ => term(terms.2 / 2, 12_000) - (6000 >> (scale % 4)),
        };
        let triple = Triple::new([a, b, c].map(Checked), is_real);
        let [low, high] = triple.strip();
        let mut result = TestResult::discard();
        for d in [low, (low + high) / 2, high].into_iter().filter(|_| low <= high) {
            let form = [a, b, c, d.0];
            let size = if is_real { disc(form) } else { -disc(form) };
            if (1..=LIMIT.into()).contains(&size) && triple.sl_orbits(d) > 0 {
                let (disc, far): (i64, _) =
                    (narrow(disc(form)), if is_real { LIMIT } else { -LIMIT });
                let roots = [roots.0, roots.1, 0].map(|root| Checked(i64::from(root / 2)));
                let reaches = |end: i64| is_reached(form, [disc.min(end), disc.max(end)], roots);
                if ![disc, disc.signum(), far].into_iter().all(reaches) {
                    return TestResult::error(format!("{form:?}"));
                }
                result = TestResult::passed();
            }
        }
        result
    }
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(30_000)
        .max_tests(1_000_000)
        .min_tests_passed(30_000)
        .quickcheck::<fn(_, _, _) -> _>(property);
}

/// The bounds have slack, so a loop that stops too soon may lose no form of a short table. This is
/// the table of Lemma D, with each root and quotient found by counting.
#[test]
fn the_loops_have_exactly_the_proved_bounds() {
    let least = |passes: &dyn Fn(i64) -> bool| (0..9999).find(|&n| passes(n)).unwrap();
    for (k, y, x) in [1, 3]
        .into_iter()
        .flat_map(|k| [(1, 3), (81, 81), (3000, 4096), (99_990, 99_999)].map(|(y, x)| (k, y, x)))
    {
        let bounds = Bounds::new(if k == 3 { [y, x] } else { [-x, -y] }.map(Checked));
        let radius = least(&|n| 3 * n * n > 16 * k * k * k * x) - 1;
        assert_eq!(bounds.a_range(), [0, least(&|a| 3 * a * a > radius) - 1]);
        for a in each(bounds.a_range()).map(|a| a.0) {
            let reach = least(&|n| k * k * n * n > radius - 3 * a * a);
            let first = if a == 0 { 1 } else { -(reach / 2) };
            assert_eq!(bounds.b_range(a.into()), [first, (reach + a) / 2]);
            for b in first..=(reach + a) / 2 {
                let found = bounds.c_range(a.into(), b.into());
                if a == 0 {
                    assert_eq!(found, [0, b]);
                    continue;
                }
                let extents = || (2 * b - a..=2 * b).map(i64::abs);
                let near = extents().min().unwrap().pow(2) / 4;
                let far = extents().max().unwrap().min(reach).pow(2) / 4 + 1;
                let depth = |gap: i64, z| least(&|t| 4 * t * (k * gap + a * t).pow(2) > a * z);
                let shallow = |gap| (depth(gap, y) - 1).max(3 * a / (4 * k));
                let low = least(&|n| a * (n - 500) >= b * b - far) - 500;
                let high = least(&|n| a * (n - 500) > b * b - near) - 501;
                let expected = match k {
                    3 => [low + shallow(far), high + depth(near, x)],
                    _ => [low - depth(far, x), high - shallow(near)],
                };
                assert_eq!(found, expected, "{a} and {b}, with k = {k} and X = {x}");
            }
        }
    }
}

/// The sizes in Lemma F. Each is greatest at an end of the range for c.
#[test]
fn the_ends_of_the_loops_at_the_limit_are_within_the_proved_sizes() {
    for window in [[1, LIMIT], [LIMIT; 2], [-LIMIT, -1], [-LIMIT; 2]].map(|it| it.map(Checked)) {
        let bounds = Bounds::new(window);
        let last = bounds.a_range()[1].0;
        assert_eq!(last, if window[0] > 0 { 2000 } else { 877 });
        for a in (1..last).step_by(97).chain([2, last - 1, last]).map(Checked) {
            for b in each(bounds.b_range(a)) {
                let ends = bounds.c_range(a, b);
                for c in ends.into_iter().filter(|_| ends[0] <= ends[1]) {
                    assert!(b.0.abs() <= 1600 && c.0.abs() <= 8400);
                    assert!((b * b - a * c).0.abs() <= 1_160_000);
                    let squares = square_range([a, b, c], window);
                    assert!(squares.iter().all(|it| it.0.abs() < 6_300_000_000_000_000_000));
                    for mut roots in [[ZERO; 3], [ONE; 3], [ZERO, root(i64::MAX.into()), ZERO]] {
                        may_meet([a, b, c], squares, &mut roots);
                        assert!(roots[2] >= root(squares[1]));
                    }
                }
            }
        }
    }
}

#[test]
fn nothing_is_called_after_the_first_error() {
    for (window, allowed) in [([1, 999], 0), ([1, 999], 200), ([-999, -1], 1), ([-999, -1], 60)] {
        let calls = Cell::new(0);
        let call = || require(Rule::Stored, calls.replace(calls.get() + 1) < allowed);
        assert!(enumerate(window, &call, &mut |_| call()).is_err());
        assert_eq!(calls.get(), allowed + 1);
    }
}
