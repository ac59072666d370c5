//! Filling a template with facts. `spec/output.md` gives the language.

use crate::prelude::*;

/// Values by name. The Python package reads them, and they are no part of the public API.
#[doc(hidden)]
#[derive(Clone, Default)]
pub struct Facts {
    pub texts: Vec<(&'static str, String)>,
    pub lists: Vec<(&'static str, Items)>,
}

/// The item of a list at each place from 0. It is made when it is needed, since a list may be long.
type Items = Arc<dyn Fn(usize) -> Option<Facts> + Send + Sync + RefUnwindSafe>;

/// Takes a text, piece by piece.
type Sink<'a> = &'a mut dyn FnMut(&str) -> fmt::Result;

impl Facts {
    pub fn with(self, name: &'static str, value: impl Display) -> Self {
        self.maybe(name, Some(value))
    }

    pub fn maybe(mut self, name: &'static str, value: Option<impl Display>) -> Self {
        self.texts.extend(value.map(|value| (name, value.to_string())));
        self
    }

    pub fn list(self, name: &'static str, items: impl IntoIterator<Item = Self>) -> Self {
        let items = Vec::from_iter(items);
        self.long_list(name, Arc::new(move |place| items.get(place).cloned()))
    }

    pub fn long_list(mut self, name: &'static str, items: Items) -> Self {
        self.lists.push((name, items));
        self
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.texts.iter().find(|(it, _)| *it == name).map(|(_, text)| text.as_str())
    }

    /// The items of a list, each with its `number`, from 1.
    pub fn items(&self, name: &str) -> Option<impl Iterator<Item = Self>> {
        let (_, item) = self.lists.iter().find(|(it, _)| *it == name)?;
        let items = (0..usize::MAX).map_while(|place| item(place));
        Some(items.zip(1..usize::MAX).map(|(item, number)| item.with("number", number)))
    }
}

/// The phrases of a template, by name.
pub struct Template(BTreeMap<String, String>);

impl Template {
    pub fn new(source: &str) -> Self {
        let source = source.replace('\r', "").replace("\\\n", "");
        let phrases = source.split("\n== ").filter_map(|phrase| phrase.split_once('\n'));
        Self(phrases.map(|(name, text)| (name.into(), text.trim_end().into())).collect())
    }

    /// Writes the phrase of this `name`, filled, and without its empty lines.
    pub fn write(&self, name: &str, facts: &Facts, line_end: &str, out: Sink) -> fmt::Result {
        // A line end is due once text stands before it, and is written once text follows.
        let (mut has_text, mut is_due) = (false, false);
        self.fill(&self.0[name], &[facts], &mut |text| {
            for (line, words) in text.split('\n').enumerate() {
                is_due |= line > 0 && has_text;
                if !words.is_empty() {
                    out(if is_due { line_end } else { "" })?;
                    out(words)?;
                    (has_text, is_due) = (true, false);
                }
            }
            Ok(())
        })
    }

    /// A short phrase, as [`Self::write`] gives it.
    pub fn phrase(&self, name: &str, facts: &Facts) -> String {
        let mut text = String::new();
        // Writing to a string does not fail.
        let _ = self.write(name, facts, "\n", &mut |more| fmt::Write::write_str(&mut text, more));
        text
    }

    /// `scopes` are the facts of the theorem and of each list item that is open, innermost first.
    fn fill(&self, mut text: &str, scopes: &[&Facts], out: Sink) -> fmt::Result {
        while let Some((words, rest)) = text.split_once('«') {
            let (slot, after) = split_outside(rest, '»');
            out(words)?;
            self.fill_slot(slot, scopes, out)?;
            text = after;
        }
        out(text)
    }

    /// A slot is a phrase, a fact, `name?yes|no` or `name=value?yes|no`.
    fn fill_slot(&self, slot: &str, scopes: &[&Facts], out: Sink) -> fmt::Result {
        let fact = |name| scopes.iter().find_map(|facts| facts.text(name));
        let Some((test, branches)) = slot.split_once('?') else {
            return match self.0.get(slot) {
                Some(phrase) => self.fill(phrase, scopes, out),
                None => out(fact(slot).unwrap_or("")),
            };
        };
        let (yes, no) = split_outside(branches, '|');
        let items = scopes.iter().find_map(|facts| facts.items(test));
        let mut items = items.into_iter().flatten().peekable();
        if items.peek().is_some() {
            return items.try_for_each(|item| self.fill(yes, &[&[&item], scopes].concat(), out));
        }
        let holds = match test.split_once('=') {
            Some((name, value)) => fact(name).unwrap_or("") == value,
            None => !matches!(fact(test), None | Some("false" | "0")),
        };
        self.fill(if holds { yes } else { no }, scopes, out)
    }
}

/// What stands before and after the first `mark` that is in no inner slot.
fn split_outside(text: &str, mark: char) -> (&str, &str) {
    let mut depth = 0usize;
    let is_mark = |letter| {
        let is_found = letter == mark && depth == 0;
        depth = depth.saturating_add((letter == '«').into()).saturating_sub((letter == '»').into());
        is_found
    };
    text.split_once(is_mark).unwrap_or((text, ""))
}

#[cfg(test)]
mod tests {
    use super::{Facts, Template};

    #[test]
    fn slots_nest_and_values_are_not_read_as_slots() {
        let template = Template::new(
            "\n== all\n«n» item«n=1?|s»«zero?!|.»\n«none?never»\n\
             «items?«number=1?|, »«one»» \\\n«empty?never|«x»»\n== one\n«x»«flag?+|-»\n",
        );
        let items = [Facts::default().with("x", "«n»").with("flag", true), Facts::default()];
        let facts =
            Facts::default().with("n", 2).with("zero", 0).with("x", "y").with("flag", false);
        let facts = facts.list("items", items).list("empty", []);
        assert_eq!(template.phrase("all", &facts), "2 items.\n«n»+, y- y");
    }
}
