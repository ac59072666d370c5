// One job, from its start to its verdict. A run has its own worker and its own elements, so
// nothing that it learns can show in the results of another.
"use strict";

class Run {
  headline = make("h2", "", "Checking");
  summary = make("section", "summary", this.headline);
  bar = make("progress", "");
  clock = make("span", "");
  activity = make("p", "activity", this.bar, this.clock);
  /** @type {string[]} */
  columns = [];
  /** How many certificates have their verdict. */
  done = 0;
  comparesRows = false;
  hasAllRows = true;
  isOver = false;

  /**
   * @param {Job} job
   * @param {string} script The address of the worker's code.
   * @param {(job: Job) => void} replace Ends this run, and starts another in its place.
   */
  constructor(job, script, replace) {
    this.job = job;
    this.replace = replace;
    this.cards = job.certificates.map((file) => new Card(nameOf(file)));
    this.element = make("div", "", this.summary);
    for (const card of this.cards) this.element.append(card.element);
    this.headline.setAttribute("aria-live", "polite");
    this.bar.max = 100;
    this.activity.append(button("Cancel", () => this.interrupt("Cancelled", "")));
    this.summary.append(this.activity);
    this.showProgress(0);

    let seconds = 0;
    this.timer = setInterval(() => (this.clock.textContent = `${++seconds} s`), 1000);
    this.worker = new Worker(script);
    this.worker.onmessage = ({ data }) => this.isOver || this.take(data);
    this.worker.onerror = this.worker.onmessageerror = () =>
      this.isOver || this.take({ kind: "stopped", text: "the worker failed" });
    this.worker.postMessage(job);
  }

  /** Ends the work. Any message that is still on its way is ignored. */
  end() {
    this.isOver = true;
    this.worker.terminate();
    clearInterval(this.timer);
    this.activity.remove();
  }

  /** @param {News} news */
  take(news) {
    switch (news.kind) {
      case "columns":
        this.columns = news.text.split("\n");
        return;
      case "expected rows":
        this.comparesRows = true;
        return this.showExpected(news.text);
      case "expected statements":
        return this.showExpected(news.text);
      case "note":
        return this.say(news.text);
      case "progress":
        return this.showProgress(news.percent);
      case "too many rows":
        // With expected rows, another least rank would change the question.
        if (!this.comparesRows)
          return this.replace({ ...this.job, leastRank: this.job.leastRank + 1 });
        this.hasAllRows = false;
        return this.say("The rings are too many to list. Is the least 3-rank as you meant it?");
      case "verified":
        this.cards[this.done++].accept(news.findings);
        return this.showProgress(0);
      case "rejected":
      case "declined":
      case "unreadable":
        this.cards[this.done++].refuse(news.kind, news.text, news.sha256);
        return this.showProgress(0);
      case "passed":
      case "failed":
        return this.conclude(news.kind === "passed", news.text, news.unions);
      case "stopped":
        return this.interrupt(
          "Stopped",
          `The checker ran out of memory or failed (${news.text}). Try the program check.`,
        );
    }
  }

  /** @param {string} text */
  say(text) {
    if (text) this.summary.append(make("pre", "remark", text));
  }

  /** @param {number} percent How much of the current certificate has been read. */
  showProgress(percent) {
    this.cards[this.done]?.mark("", `Checking, ${percent}% read`);
    this.bar.value = (100 * this.done + percent) / this.cards.length;
  }

  /** @param {string} sha256 */
  showExpected(sha256) {
    const { expected, leastRank } = this.job;
    const name = make("bdi", "", expected ? nameOf(expected) : "");
    const digest = make("code", "", sha256);
    this.summary.append(make("p", "digest", "Expected: ", name, ", SHA-256 ", digest));
    if (this.comparesRows && leastRank > 0) {
      this.say(`Expected rows are compared only from 3-rank ${leastRank} up.`);
    }
  }

  /**
   * @param {"good" | "bad" | "undecided"} tone
   * @param {string} headline
   * @param {string} text
   */
  finish(tone, headline, text) {
    this.end();
    this.summary.classList.add(tone);
    this.headline.textContent = headline;
    this.say(text);
    for (const card of this.cards.slice(this.done)) card.mark("undecided", "No verdict");
  }

  /**
   * @param {string} label
   * @param {string} text
   */
  interrupt(label, text) {
    this.finish("undecided", `${label}, with no verdict`, text);
  }

  /**
   * @param {boolean} hasPassed Whether `check` would exit with status 0.
   * @param {string} text
   * @param {Findings} unions
   */
  conclude(hasPassed, text, unions) {
    const claims = this.cards.flatMap((card) => card.claims);
    const files = counted(this.cards.length, "file");
    const refused = this.cards.slice(0, this.done).filter((card) => !card.claims.length);
    if (hasPassed) {
      const claimCount = counted(claims.length, "claim");
      this.finish("good", `${verifiedLabel(claims)}: ${claimCount} in ${files}`, text);
    } else if (refused.length > 0) {
      const subject = this.cards.length > 1 ? `${refused.length} of ${files}` : "The file";
      const isRejected = refused.some((card) => card.tone === "bad");
      this.finish(isRejected ? "bad" : "undecided", `${subject} did not pass`, "");
    } else {
      this.finish("bad", "Failed", text);
    }

    const together = new Card("The shards together");
    if (unions.claims.length > 0) {
      together.accept(unions);
      this.summary.after(together.element);
    } else if (hasPassed && claims.some((claim) => claim.isShard)) {
      this.say("One shard does not prove the whole. Give all the shards at once.");
    }
    this.showRings([...this.cards, together]);
  }

  /** @param {Card[]} cards */
  showRings(cards) {
    if (!this.hasAllRows) return;
    const rings = cards.flatMap((card) =>
      card.claims.flatMap(({ rows }, claim) => rows.map((text) => ({ text, card, claim }))),
    );
    const { leastRank } = this.job;
    if (rings.length < 2 && leastRank === 0) return;
    const title = leastRank > 0 ? `Only the rings of 3-rank at least ${leastRank}` : "Rings";
    this.summary.after(new RingTable(title, this.columns, rings).element);
  }
}
