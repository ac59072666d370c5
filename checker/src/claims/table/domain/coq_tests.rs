//! The loops are those of `spec/coq/Table/Loops.v`. `scripts/check-coq` holds that file to the same
//! tables, through the functions of `spec/coq/Table/Values.v`.

use super::*;

macro_rules! table {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../spec/coq/values/", $name))
    };
}

/// Each row is `INPUTS = OUTPUTS`.
fn compare_rows(table: &str, function: fn(&[Word]) -> Vec<Word>) {
    let numbers = |words: &str| -> Vec<Word> {
        words.split_whitespace().map(|word| Checked(word.parse().unwrap())).collect()
    };
    let rows = table.lines().map(|line| line.split('#').next().unwrap().trim());
    let rows = Vec::from_iter(rows.filter(|row| !row.is_empty()));
    assert!(!rows.is_empty());
    for row in rows {
        let (inputs, outputs) = row.split_once('=').unwrap();
        assert_eq!(function(&numbers(inputs)), numbers(outputs), "{row}");
    }
}

fn run_numbers(Run { first: [a, b, c, d], length, sl_orbits }: Run) -> [Word; 6] {
    [a, b, c, d, Checked(narrow(length)), Checked(narrow(sl_orbits))]
}

/// How many runs there are, and a checksum of their numbers in order.
fn summary(found: &[[Word; 6]]) -> Vec<Word> {
    let add = |sum: Word, &number: &Word| Checked((sum * 1009 + number).0.rem_euclid(0x7FFF_FFFF));
    vec![Checked(narrow(found.len())), found.iter().flatten().fold(ZERO, add)]
}

#[test]
fn the_bounds_are_those_of_coq() {
    compare_rows(table!("table_bounds.txt"), |inputs| {
        let [first, last, a, b] = inputs.try_into().unwrap();
        let bounds = Bounds::new([first, last]);
        [bounds.a_range(), bounds.b_range(a), bounds.c_range(a, b)].concat()
    });
}

#[test]
fn the_screen_and_the_ranges_of_d_are_those_of_coq() {
    compare_rows(table!("table_triples.txt"), |inputs| {
        if let [first, last, ZERO, b, c] = *inputs {
            return d_range_for_a_zero(b, c, [first, last]).into();
        }
        let [first, last, a, b, c, mut roots @ ..]: [Word; 8] = inputs.try_into().unwrap();
        let squares = square_range([a, b, c], [first, last]);
        let meets = Checked(may_meet([a, b, c], squares, &mut roots).into());
        let strip = Triple::new([a, b, c], first > 0).strip();
        [&[meets][..], &roots, &strip, d_ranges([a, b, c], squares).as_flattened()].concat()
    });
}

#[test]
fn the_runs_of_a_stretch_are_those_of_coq() {
    compare_rows(table!("table_stretches.txt"), |inputs| {
        let [sign, a, b, c, low, high] = inputs.try_into().unwrap();
        let triple = Triple::new([a, b, c], sign > 0);
        let mut numbers = vec![Checked(triple.has_positive_excess([low, high]).into())];
        let mut visit = |run| {
            numbers.extend(&run_numbers(run)[3..]);
            Ok(())
        };
        runs(&triple, [low, high], &mut visit).unwrap();
        numbers
    });
}

/// A row that names a pair (a, b) is about its runs alone, and the loops stop after them.
#[test]
fn the_forms_of_a_window_are_those_of_coq() {
    compare_rows(table!("table_windows.txt"), |inputs| {
        let (window, pair) = ([inputs[0].0, inputs[1].0], &inputs[2..]);
        let (pairs, mut found) = (Cell::new(ZERO), Vec::new());
        let count_pair = || {
            pairs.set(pairs.get() + 1);
            Ok(())
        };
        let mut visit = |run: Run| {
            require(Rule::Stored, run.first[..pair.len()] <= *pair)?;
            if run.first.starts_with(pair) {
                found.push(run_numbers(run));
            }
            Ok(())
        };
        let verdict = enumerate(window, &count_pair, &mut visit);
        if pair.is_empty() {
            verdict.unwrap();
            return [vec![pairs.get()], summary(&found)].concat();
        }
        summary(&found)
    });
}
