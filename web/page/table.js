// The rings of all verified files, as a table that can be searched and sorted.
"use strict";

/** Only this many rows are elements at a time, so a million are no burden. */
const ROWS_IN_A_PAGE = 50;

/** @typedef {{ text: string, card: Card, claim: number }} Ring A row, and where it is proved. */

/**
 * @param {Ring} ring
 * @param {number} column
 */
function cellOf({ text }, column) {
  let start = 0;
  for (let passed = 0; passed < column; passed++) start = text.indexOf("\n", start) + 1;
  const end = text.indexOf("\n", start);
  return text.slice(start, end < 0 ? undefined : end);
}

/**
 * Integers and lower bounds come first, by their exact values. Then comes any other text.
 * @param {Ring[]} rings
 * @param {number} column
 */
function sortedBy(rings, column) {
  /** @type {{ ring: Ring, value: number | bigint }[]} */
  const integers = [];
  /** @type {Map<string, Ring[]>} */
  const texts = new Map();
  for (const ring of rings) {
    const cell = cellOf(ring, column).replace(">=", "");
    if (/^-?\d+$/.test(cell)) {
      integers.push({ ring, value: cell.length < 16 ? Number(cell) : BigInt(cell) });
    } else {
      if (!texts.has(cell)) texts.set(cell, []);
      texts.get(cell)?.push(ring);
    }
  }
  integers.sort((a, b) => Number(a.value > b.value) - Number(a.value < b.value));
  const order = [...texts.keys()].sort(new Intl.Collator("en", { numeric: true }).compare);
  return integers.map((it) => it.ring).concat(order.flatMap((text) => texts.get(text) ?? []));
}

/**
 * The rings that one word of a search finds. `rank=2` asks for that cell. Any other word asks for
 * a whole cell, or if there is none, for a part of one.
 * @param {Ring[]} rings
 * @param {string} word
 * @param {string[]} columns
 */
function matching(rings, word, columns) {
  const [, name, value] = /^(\w+)=(.*)$/.exec(word) ?? [];
  const column = columns.indexOf(name);
  if (column >= 0) {
    return rings.filter((ring) => cellOf(ring, column).replaceAll(" ", "").toLowerCase() === value);
  }
  const parts = rings.filter(({ text }) => text.toLowerCase().includes(word));
  const wholes = parts.filter(({ text }) => `\n${text.toLowerCase()}\n`.includes(`\n${word}\n`));
  return wholes.length > 0 ? wholes : parts;
}

class RingTable {
  search = make("input", "");
  heads = make("tr", "");
  body = make("tbody", "");
  position = make("span", "position");
  previous = button("Previous", () => this.showPage(this.start - ROWS_IN_A_PAGE));
  next = button("Next", () => this.showPage(this.start + ROWS_IN_A_PAGE));
  start = 0;

  /**
   * @param {string} title
   * @param {string[]} columns
   * @param {Ring[]} rings
   */
  constructor(title, columns, rings) {
    this.columns = columns;
    this.rings = this.found = rings;
    const filled = new Set();
    for (const { text } of rings) text.split("\n").forEach((it, place) => it && filled.add(place));
    // What is proved comes first, so that a narrow screen shows it.
    const places = [...new Set(["rank", "assumes", ...columns])].map((it) => columns.indexOf(it));
    this.shownColumns = places.filter((column) => filled.has(column));
    for (const column of this.shownColumns) {
      const head = make("th", "");
      head.append(button(columns[column], () => this.sort(column, head)));
      this.heads.append(head);
    }
    this.heads.append(make("th", "", "theorem"));

    this.search.type = "search";
    this.search.placeholder = "-3299, or rank=2";
    this.search.addEventListener("input", () => this.find());
    this.element = make(
      "section",
      "rings",
      make("h2", "", title),
      make("label", "search", "Search ", this.search),
      make("div", "scroller", make("table", "", make("thead", "", this.heads), this.body)),
      make("p", "pages", this.previous, this.position, this.next),
    );
    this.showPage(0);
  }

  /**
   * @param {number} column
   * @param {HTMLElement} head
   */
  sort(column, head) {
    const order = head.getAttribute("aria-sort");
    for (const other of this.heads.children) other.removeAttribute("aria-sort");
    head.setAttribute("aria-sort", order === "ascending" ? "descending" : "ascending");
    this.rings = order ? this.rings.reverse() : sortedBy(this.rings, column);
    this.find();
  }

  find() {
    const words = this.search.value.toLowerCase().replaceAll("−", "-").match(/\S+/g) ?? [];
    this.found = this.rings;
    for (const word of words) this.found = matching(this.found, word, this.columns);
    this.showPage(0);
  }

  /** @param {number} start */
  showPage(start) {
    const [count, rings] = [this.found.length, this.found.slice(start, start + ROWS_IN_A_PAGE)];
    const end = start + rings.length;
    this.start = start;
    this.body.replaceChildren(...rings.map((ring) => this.row(ring)));
    this.position.textContent = count
      ? `${start + 1} to ${end} of ${counted(count, "ring")}`
      : "No ring matches";
    this.previous.disabled = start === 0;
    this.next.disabled = end === count;
  }

  /** @param {Ring} ring */
  row(ring) {
    const { card, claim } = ring;
    const title = `${card.name}, claim ${claim + 1}`;
    const showTheorem = () => {
      const close = button("Close", () => dialog.close());
      const dialog = make("dialog", "", theorem(title, card.claims[claim]));
      if (card.conventions) dialog.append(make("pre", "conventions", card.conventions));
      dialog.append(close);
      dialog.addEventListener("close", () => dialog.remove());
      this.element.append(dialog);
      dialog.showModal();
    };
    const cells = this.shownColumns.map((column) => make("td", "", cellOf(ring, column)));
    return make("tr", "", ...cells, make("td", "", button(title, showTheorem)));
  }
}
