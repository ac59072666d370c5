//! The reader and the writer, against the bytes of `spec/format.md`.
#![cfg(test)]
#![allow(clippy::arithmetic_side_effects, clippy::disallowed_methods)]

use cubicert_certs::{
    Decomposition, Element, Integer, MAX_RECORD_BYTES, Prime, ReadError, Reader, Record, Segment,
    Steps, Tally, Writer,
};
use quickcheck::{Gen, QuickCheck};
use sha2::{Digest, Sha256};
use std::io::{self, Read};

fn written(records: &[Record]) -> io::Result<Vec<u8>> {
    let mut writer = Writer::new(Vec::new())?;
    records.iter().try_for_each(|record| writer.write(record))?;
    writer.finish()
}

fn read(bytes: &[u8]) -> Result<Vec<Record>, ReadError> {
    let mut reader = Reader::new(bytes, bytes.len().try_into().unwrap());
    let records = std::iter::from_fn(|| reader.read().transpose()).collect::<Result<_, _>>();
    reader.finish().and(records)
}

fn sealed(body: &[u8]) -> Vec<u8> {
    [body, &Sha256::digest(body)].concat()
}

fn seeded() -> QuickCheck {
    QuickCheck::new().rng(Gen::from_size_and_seed(12, 1)).tests(500)
}

fn two_records() -> [Record; 2] {
    let element = Element { numerator: vec![(-3).into(), 1.into()], denominator: 2.into() };
    let prime = Prime { value: 300.into(), chain: Vec::new() };
    [
        Record::Decomposition(Decomposition { prime, factors: vec![(element, 255)] }),
        Record::Steps(Steps {
            last: 65_536,
            roots: vec![250, 251],
            coordinates: vec![-1, 1, -126],
        }),
    ]
}

#[test]
fn the_bytes_are_those_of_the_spec() {
    let parts: [&[u8]; 4] = [
        b"CUBICERT\x02\0\0\0",
        &[14, 0, 0, 0, 2, 2, 0x2C, 1, 0, 1, 2, 1, 0xFD, 1, 1, 1, 2, 255],
        &[17, 0, 0, 0, 5, 0xFC, 0, 0, 1, 0, 2, 0xFA, 0xFB, 0xFB, 0, 3, 1, 2, 0xFB, 0xFB, 0],
        &[2, 0, 0, 0, 0, 2],
    ];
    let bytes = sealed(&parts.concat());
    assert_eq!(written(&two_records()).unwrap(), bytes);
    assert_eq!(read(&bytes).unwrap(), two_records());
}

#[test]
fn an_integer_takes_the_fewest_bytes() {
    for (value, bytes) in [
        (0, &[][..]),
        (-1, &[0xFF]),
        (127, &[0x7F]),
        (128, &[0x80, 0]),
        (-128, &[0x80]),
        (-129, &[0x7F, 0xFF]),
    ] {
        assert_eq!(Integer::from(value).bytes(), bytes);
    }
    fn padding_changes_nothing(value: i64) -> bool {
        Integer::from(i128::from(value).to_le_bytes().to_vec()) == value.into()
    }
    seeded().quickcheck::<fn(i64) -> bool>(padding_changes_nothing);
}

#[test]
fn every_damaged_truncated_or_padded_file_is_malformed() {
    let bytes = written(&two_records()).unwrap();
    for at in 0..bytes.len() {
        let flipped =
            (0..8).map(|bit| [&bytes[..at], &[bytes[at] ^ 1 << bit], &bytes[at + 1..]].concat());
        let padded = [&bytes[..=at], &[0], &bytes[at + 1..]].concat();
        for broken in flipped.chain([bytes[..at].to_vec(), padded]) {
            assert!(matches!(read(&broken), Err(ReadError::Malformed(_))), "{broken:?}");
        }
    }
}

#[test]
fn a_file_that_is_read_is_the_one_encoding_of_its_records() {
    fn holds(place: usize, removed: u8, inserted: Vec<u8>) -> bool {
        let mut body = written(&two_records()).unwrap();
        body.truncate(body.len() - 32);
        // The edit is within the first record, whose length follows it.
        let at = 17 + place % 12;
        let (removed, inserted) = (usize::from(removed % 3), &inserted[..inserted.len() % 3]);
        body.splice(at..at + removed, inserted.iter().copied());
        body[12] = (14 + inserted.len() - removed).try_into().unwrap();
        let bytes = sealed(&body);
        read(&bytes).ok().is_none_or(|records| written(&records).unwrap() == bytes)
    }
    seeded().quickcheck::<fn(usize, u8, Vec<u8>) -> bool>(holds);
}

#[test]
fn a_length_that_is_not_that_of_the_input_is_malformed() {
    let bytes = written(&two_records()).unwrap();
    let longer = [&bytes[..], &[0]].concat();
    let length = u64::try_from(bytes.len()).unwrap();
    for (input, length) in [(&longer, length), (&bytes, length + 1), (&bytes, u64::MAX)] {
        assert!(matches!(Reader::new(&input[..], length).finish(), Err(ReadError::Malformed(_))));
    }
}

#[test]
fn a_failing_input_is_not_called_malformed() {
    struct Failing;
    impl Read for Failing {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("the disk has gone"))
        }
    }
    assert!(matches!(Reader::new(Failing, 99).read(), Err(ReadError::Io(_))));
    assert!(matches!(Reader::new(Failing, 32).finish(), Err(ReadError::Io(_))));
}

/// The record 22 is a text, and the record 24 starts with a list.
#[test]
fn a_length_far_past_the_end_of_its_record_is_malformed() {
    for (variant, length) in [22, 24].into_iter().flat_map(|it| [(it, 1 << 45), (it, u64::MAX)]) {
        let record = [&[10, 0, 0, 0, variant, 0xFD][..], &length.to_le_bytes()].concat();
        let bytes = sealed(&[b"CUBICERT\x02\0\0\0", &record[..], &[2, 0, 0, 0, 0, 1]].concat());
        assert!(matches!(read(&bytes), Err(ReadError::Malformed("a record does not decode"))));
    }
}

/// Each of these words takes one byte in the file, and eight once it is read.
#[test]
fn the_longest_record_of_short_words_is_read() {
    let length = usize::try_from(MAX_RECORD_BYTES).unwrap() - 8;
    let steps = [Record::Steps(Steps { last: 0, roots: Vec::new(), coordinates: vec![0; length] })];
    assert!(read(&written(&steps).unwrap()).unwrap() == steps);
}

#[test]
fn the_longest_record_is_written_and_no_longer_one() {
    // The variant, `last`, the totals and the length of the list take 11 bytes.
    let longest = usize::try_from(MAX_RECORD_BYTES).unwrap();
    let segment = |length: usize| {
        [Record::Segment(Segment { last: 0, tally: Tally::default(), forms: vec![0; length - 11] })]
    };
    assert_eq!(longest, 8 * 1024 * 1024);
    assert!(written(&segment(longest + 1)).is_err());
    let bytes = written(&segment(longest)).unwrap();
    assert!(Reader::new(&bytes[..], bytes.len().try_into().unwrap()).finish().is_ok());
}

#[test]
fn totals_add_entry_by_entry_with_no_trailing_zero() {
    let mut total = Tally { ranks: [vec![1, 2], vec![u64::MAX]], orbits: [3, 4] };
    total.add(&Tally { ranks: [vec![10, 0, 0, 30], vec![1, 0]], orbits: [50, 60] });
    total.count(0, 7, 0);
    assert_eq!(total, Tally { ranks: [vec![11, 2, 0, 30], vec![u64::MAX]], orbits: [53, 64] });
}
