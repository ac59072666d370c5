//! Rows of text cells, in little more memory than their text.

/// Ends each cell. UTF-8 has no such byte.
const END: u8 = 0xFF;

/// Starts a row that has a fault in place of cells.
const FAULT: u8 = 0xFE;

#[derive(Default)]
pub struct Rows {
    bytes: Vec<u8>,
    /// Where each row ends.
    ends: Vec<usize>,
    /// A job list has under 2³² lines.
    lines: Vec<u32>,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// Its line in the job list.
    pub line: usize,
    bytes: &'a [u8],
}

impl Rows {
    /// A row of one cell for each value, which comes with its line.
    pub fn of_values(values: impl IntoIterator<Item = (usize, impl AsRef<str>)>) -> Self {
        let mut rows = Self::default();
        values.into_iter().for_each(|(line, value)| rows.push(line, [value]));
        rows
    }

    pub fn push(&mut self, line: usize, cells: impl IntoIterator<Item: AsRef<str>>) {
        for cell in cells {
            self.bytes.extend(cell.as_ref().as_bytes());
            self.bytes.push(END);
        }
        self.ends.push(self.bytes.len());
        self.lines.push(line as u32);
    }

    /// Adds a row that could not be read, for this reason.
    pub fn push_fault(&mut self, line: usize, fault: &str) {
        self.bytes.push(FAULT);
        self.push(line, [fault]);
    }

    /// Adds a row, which is at fault unless it has as many `cells` as the first: `width`.
    pub fn push_of_width(&mut self, line: usize, cells: Vec<String>, width: usize) {
        match cells.len() {
            count if count == width => self.push(line, cells),
            count => {
                self.push_fault(
                    line,
                    &format!("the first row has {width} entries, and this has {count}"),
                );
            }
        }
    }

    pub fn count(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> Row<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        Row { line: self.lines[index] as usize, bytes: &self.bytes[start..self.ends[index]] }
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Row<'_>> {
        (0..self.count()).map(|index| self.get(index))
    }
}

impl<'a> Row<'a> {
    /// Its cells, or why it has none.
    pub fn cells(self) -> Result<Vec<&'a str>, &'a str> {
        match self.bytes {
            [FAULT, fault @ .., END] => Err(text(fault)),
            _ => Ok(self.each_cell().collect()),
        }
    }

    /// The cell of a row that has one.
    pub fn value(self) -> &'a str {
        self.each_cell().next().unwrap_or_default()
    }

    /// In a row whose cells are names and values in turn, the value of this `name`.
    pub fn value_of(self, name: &str) -> Option<&'a str> {
        self.cells().ok()?.chunks(2).find(|pair| pair[0] == name).map(|pair| pair[1])
    }

    fn each_cell(self) -> impl Iterator<Item = &'a str> {
        self.bytes.split_inclusive(|&byte| byte == END).map(|cell| text(&cell[..cell.len() - 1]))
    }
}

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).expect("a cell was text when it was added")
}
