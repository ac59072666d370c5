// The verdict on one file, and its theorems.
"use strict";

/** A list of theorems starts with the first few, and grows on request. */
const FIRST_THEOREMS = 3;
const MORE_THEOREMS = 100;

/** So does a long theorem, by about this many characters, or the browser would stall. */
const MORE_CHARACTERS = 100_000;

/**
 * @param {HTMLElement} box
 * @param {string} text
 */
function showLines(box, text) {
  const end = text.indexOf("\n", MORE_CHARACTERS);
  box.append(make("pre", "statement", end < 0 ? text : text.slice(0, end)));
  if (end < 0) return;
  const more = button("This theorem goes on: show more", () => {
    more.remove();
    showLines(box, text.slice(end + 1));
  });
  box.append(more);
}

/** @param {Claim[]} claims */
function verifiedLabel(claims) {
  return claims.some((claim) => claim.assumesGrh) ? "Verified, assuming GRH" : "Verified";
}

/**
 * @param {string} title
 * @param {Claim} claim
 */
function theorem(title, { json, assumesGrh, isShard }) {
  const heading = make("h4", "", title);
  if (isShard) heading.append(" ", make("mark", "", "one shard"));
  if (assumesGrh) heading.append(" ", make("mark", "", "assumes GRH"));
  const box = make("div", "theorem", heading);
  if (json) showLines(box, JSON.parse(json).statement);
  else
    box.append(
      make("p", "", "The page has no room for so much text. The program check prints it."),
    );
  return box;
}

class Card {
  verdict = make("strong", "verdict", "Waiting");
  /** @type {Claim[]} Empty until all of the file is verified. */
  claims = [];
  conventions = "";
  tone = "";

  /** @param {string} name */
  constructor(name) {
    this.name = name;
    this.element = make(
      "article",
      "card",
      make("h3", "", make("bdi", "", name), " ", this.verdict),
    );
  }

  /**
   * @param {"good" | "bad" | "undecided" | ""} tone
   * @param {string} label
   */
  mark(tone, label) {
    this.tone = tone;
    this.element.className = `card ${tone}`;
    this.verdict.textContent = label;
  }

  /** @param {string} sha256 */
  showDigest(sha256) {
    if (sha256) this.element.append(make("p", "digest", "SHA-256 ", make("code", "", sha256)));
  }

  /** @param {Findings} findings */
  accept({ sha256, claims, conventions }) {
    this.claims = claims;
    this.conventions = conventions;
    this.mark("good", verifiedLabel(claims));
    this.showDigest(sha256);
    const list = make("div", "");
    this.element.append(list);
    this.showTheorems(list, 0, FIRST_THEOREMS);
    if (conventions) this.element.append(make("pre", "conventions", conventions));
  }

  /**
   * @param {Refusal} refusal
   * @param {string} reason
   * @param {string} sha256
   */
  refuse(refusal, reason, sha256) {
    const labels = { rejected: "Rejected", declined: "Declined", unreadable: "Unreadable" };
    this.mark(refusal === "rejected" ? "bad" : "undecided", labels[refusal]);
    this.showDigest(sha256);
    this.element.append(make("pre", "reason", reason));
    if (reason.includes("--assume-grh")) {
      this.element.append(make("p", "", "On this page, tick “Accept claims that assume GRH”."));
    }
  }

  /**
   * @param {HTMLElement} list
   * @param {number} start
   * @param {number} end
   */
  showTheorems(list, start, end) {
    const claims = this.claims.slice(start, end);
    list.append(...claims.map((claim, place) => theorem(`Claim ${start + place + 1}`, claim)));
    if (end >= this.claims.length) return;
    const more = button(`Show more of its ${counted(this.claims.length, "claim")}`, () => {
      more.remove();
      this.showTheorems(list, end, end + MORE_THEOREMS);
    });
    list.append(more);
  }
}
