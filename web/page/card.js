// The verdict on one file, and its theorems.
"use strict";

/** A list of theorems starts with the first few, and grows on request. */
const FIRST_THEOREMS = 3;
const MORE_THEOREMS = 100;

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
  const statement = json
    ? make("pre", "statement", JSON.parse(json).statement)
    : make(
        "p",
        "",
        "The page has no room for so many theorems. The program check prints them all.",
      );
  return make("div", "theorem", heading, statement);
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
