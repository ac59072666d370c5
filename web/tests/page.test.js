// The page, opened from disk in Chromium with no network, beside the program `check`.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { copyFileSync, cpSync, readFileSync, readdirSync } from "node:fs";
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { ELKIES, FROZEN, Visit, folder, launch, nativeCheck, shell } from "./support.js";

const path = (/** @type {string} */ name) => join(folder, name);

/** @param {string} name */
function sha256(name) {
  return createHash("sha256")
    .update(readFileSync(path(name)))
    .digest("hex");
}

/** @param {string[]} words What `check --json` states with these arguments. */
function statements(...words) {
  const lines = nativeCheck("--json", ...words).stdout.match(/.+/g) ?? [];
  return lines.map((line) => JSON.parse(line).statement);
}

cpSync(FROZEN, folder, { recursive: true });
// Both versions have the same two shards of a table, which would overlap.
const frozen = readdirSync(folder).filter(
  (name) => name.endsWith(".cert") && !name.startsWith("version-2-shard-"),
);
shell(`
  certify class-group --disc ${ELKIES} -o elkies.cert
  printf 'disc,rank\n-3299,2\n-23,1\n' > two.csv
  certify class-group --input two.csv -o two.cert
  certify table --from -4000 --to 4000 -o small.cert
  for i in 1 2 3; do
    certify class-group --field 'y^2+5' --radicand 'y+50002' --shard $i/3 -o $i.cert
  done
`);

// Both start with claims that are right. The first ends wrongly, and the second takes minutes.
const two = readFileSync(path("two.cert"));
writeFileSync(path("damaged.cert"), Buffer.concat([two.subarray(0, -32), Buffer.alloc(32)]));
writeFileSync(path("endless.cert"), two);
truncateSync(path("endless.cert"), 2 ** 33);

const browser = await launch();
after(() => browser.close());

/**
 * @param {string} name
 * @param {(visit: Visit) => Promise<void>} steps
 */
function onPage(name, steps) {
  test(name, async () => {
    const visit = await Visit.open(browser);
    try {
      await steps(visit);
      assert.deepEqual(visit.faults, []);
    } finally {
      await visit.page.close();
    }
  });
}

/** @param {Visit} visit */
async function assertNothingIsVerified(visit) {
  assert.doesNotMatch(await visit.text(), /verified/i);
  assert.deepEqual(await visit.texts(".theorem, td"), []);
}

/** @param {Visit} visit */
async function startEndless(visit) {
  await visit.choose("endless.cert");
  await visit.page.getByText(/Checking, [1-9]\d?% read/).waitFor();
  await assertNothingIsVerified(visit);
}

onPage("a file shows its digest and its theorem", async (visit) => {
  await assertNothingIsVerified(visit);
  assert.equal(await visit.check("elkies.cert"), "Verified: 1 claim in 1 file");
  assert.deepEqual(await visit.texts(".digest code"), [sha256("elkies.cert")]);
  assert.deepEqual(await visit.texts(".statement"), statements("elkies.cert"));
});

onPage("the frozen files, given together, state what check does", async (visit) => {
  await visit.page.getByLabel("assume GRH").check();
  assert.match(await visit.check(...frozen), /^Verified, assuming GRH/);
  const [shown, native] = [await visit.texts(".statement"), statements("--assume-grh", ...frozen)];
  assert.deepEqual(shown.sort(), native.sort());
  assert.deepEqual(await visit.texts(".digest code"), frozen.map(sha256));
  const [conventions] = await visit.texts(".conventions");
  assert.ok(nativeCheck("form.cert").stdout.includes(conventions));
});

onPage("a refused file shows its digest and the rule, and none of its claims", async (visit) => {
  writeFileSync(path("empty.cert"), "");
  for (const name of ["damaged.cert", "empty.cert"]) {
    await visit.check("two.cert");
    assert.equal(await visit.check(name), "The file did not pass");
    await assertNothingIsVerified(visit);
    assert.deepEqual(await visit.texts(".digest code"), [sha256(name)]);
    const [reason] = await visit.texts(".reason");
    assert.equal(`check: "${name}": ${reason}\n`, nativeCheck(name).stderr);
  }
});

onPage("the claims of a refused file do not pass to the next", async (visit) => {
  assert.equal(await visit.check("damaged.cert", "elkies.cert"), "1 of 2 files did not pass");
  assert.deepEqual(await visit.texts(".verdict"), ["Rejected", "Verified"]);
  assert.deepEqual(await visit.texts(".statement"), statements("elkies.cert"));
  assert.deepEqual(await visit.texts("td"), []);
});

onPage("GRH needs the tick, and is marked only where it is assumed", async (visit) => {
  const tick = visit.page.getByLabel("assume GRH");
  await visit.check("class-group-under-grh.cert");
  assert.deepEqual(await visit.texts(".verdict"), ["Declined"]);
  await tick.check();
  assert.equal(await visit.verdict(), "Verified, assuming GRH: 1 claim in 1 file");
  assert.deepEqual(await visit.texts("mark"), ["assumes GRH"]);
  await tick.uncheck();
  await assertNothingIsVerified(visit);
  await tick.check();
  await visit.check("two.cert", "class-group-under-grh.cert");
  assert.deepEqual(await visit.texts(".verdict"), ["Verified", "Verified, assuming GRH"]);
  assert.deepEqual(await visit.column("assumes"), ["", "", "GRH"]);
});

onPage("a cancelled file has no verdict, and its worker ends", async (visit) => {
  await visit.check("two.cert");
  await startEndless(visit);
  const closing = visit.page.workers().map((it) => new Promise((end) => it.on("close", end)));
  await visit.press("Cancel");
  assert.equal(await visit.verdict(), "Cancelled, with no verdict");
  await assertNothingIsVerified(visit);
  assert.notEqual(closing.length, 0);
  await Promise.all(closing);
  assert.match(await visit.check("two.cert"), /^Verified/);
});

onPage("a new file or tick in mid-run ends that run", async (visit) => {
  await startEndless(visit);
  await visit.page.getByLabel("assume GRH").check();
  await assertNothingIsVerified(visit);
  assert.match(await visit.check("class-group-under-grh.cert"), /^Verified, assuming GRH/);
  assert.deepEqual(await visit.texts(".card bdi"), ["class-group-under-grh.cert"]);
});

onPage("of two drops in one instant, only the second gets a verdict", async (visit) => {
  const contents = ["two.cert", "damaged.cert"].map((name) => [...readFileSync(path(name))]);
  await visit.page.evaluate((contents) => {
    for (const bytes of contents) {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], "same.cert"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }
  }, contents);
  assert.equal(await visit.verdict(), "The file did not pass");
  assert.deepEqual(await visit.texts(".digest code"), [sha256("damaged.cert")]);
  await assertNothingIsVerified(visit);
});

onPage("a file that has changed on disk loses its verdict", async (visit) => {
  copyFileSync(path("two.cert"), path("changing.cert"));
  assert.match(await visit.check("changing.cert"), /^Verified/);
  shell("cp damaged.cert changing.cert; touch -t 200001010000 changing.cert");
  await visit.page.getByLabel("assume GRH").check();
  await visit.verdict();
  assert.deepEqual(await visit.texts(".verdict"), ["Unreadable"]);
  await visit.check("changing.cert");
  assert.deepEqual(await visit.texts(".verdict"), ["Rejected"]);
});

test("a checker that runs out of memory gives no verdict", async () => {
  // The checker starts with under 2 MB, and a segment of this table needs more than the rest.
  shell("certify table --from 10^7 --to 10^7+8000000 -o wide.cert");
  const starved = await launch("--js-flags=--wasm-max-mem-pages=48");
  try {
    const visit = await Visit.open(starved);
    assert.equal(await visit.check("two.cert", "wide.cert", "1.cert"), "Stopped, with no verdict");
    assert.deepEqual(await visit.texts(".verdict"), ["Verified", "No verdict", "No verdict"]);
    assert.match(await visit.text(), /out of memory/);
    assert.match(await visit.check("two.cert"), /^Verified/);
  } finally {
    await starved.close();
  }
});

onPage("names stay text", async (visit) => {
  const names = ['<img src=x onerror="alert(1)">.cert', "a\u202etrec.b\nc", "<b>é.csv"];
  names.forEach((name, place) =>
    copyFileSync(path(place < 2 ? "two.cert" : "two.csv"), path(name)),
  );
  assert.equal(await visit.check(...names), "Failed");
  const shown = [names[2], names[2], names[0], "a\\u{202e}trec.b\\u{a}c"];
  assert.deepEqual(await visit.texts("bdi"), shown);
  await visit.press(`${names[0]}, claim 1`);
  assert.deepEqual(await visit.texts("dialog h4"), [`${names[0]}, claim 1`]);
  assert.equal(await visit.page.locator("img, b").count(), 0);
});

onPage("shards are joined as check joins them", async (visit) => {
  assert.match(await visit.check("2.cert"), /^Verified/);
  assert.match(await visit.text(), /One shard does not prove the whole/);
  for (const names of ["3 1 2", "shard-2 shard-1", "1 3", "1 2 2 3", "shard-1 shard-1"]) {
    const files = names.split(" ").map((name) => `${name}.cert`);
    const { status, stderr } = nativeCheck(...files);
    assert.match(await visit.check(...files), status === 0 ? /^Verified/ : /^Failed/, names);
    assert.equal((await visit.texts(".remark")).map((it) => `check: ${it}\n`).join(""), stderr);
    assert.deepEqual((await visit.texts(".statement")).sort(), statements(...files).sort());
  }
});

onPage("expected results compare as in check", async (visit) => {
  const rankTwo = nativeCheck("--csv", "--min-rank=2", "small.cert").stdout;
  /** @type {[string, string | Buffer, string, number, number][]} */
  const cases = [
    ["right.csv", "disc,rank\n-23,1\n-3299,2\n", "two.cert", 0, 0],
    [
      "utf16.tsv",
      Buffer.from("\ufeffDisc\tRank\r\n−23\t1\r\n−3299\t2", "utf16le"),
      "two.cert",
      0,
      0,
    ],
    ["remark.CSV", "disc,rank,name\n-23,1,a\n-3299,2,b\n", "two.cert", 0, 0],
    ["wrong.csv", "disc,rank\n-23,1\n-3299,1\n", "two.cert", 0, 1],
    ["fewer.csv", "disc,rank\n-23,1\n", "two.cert", 0, 1],
    ["more.csv", "disc,rank\n-23,1\n-3299,2\n-31,1\n", "two.cert", 0, 1],
    ["empty.csv", "", "two.cert", 0, 1],
    ["other.csv", "a,b\n1,2\n", "two.cert", 0, 2],
    ["right.txt", nativeCheck("--statements", "two.cert").stdout, "two.cert", 0, 0],
    ["wrong.txt", nativeCheck("--statements", "elkies.cert").stdout, "two.cert", 0, 1],
    ["complete.csv", rankTwo, "small.cert", 2, 0],
    ["partial.csv", rankTwo, "small.cert", 1, 1],
  ];
  for (const [name, content, file, leastRank, status] of cases) {
    writeFileSync(path(name), content);
    const native = nativeCheck(
      "--expect",
      name,
      file,
      leastRank ? `--min-rank=${leastRank}` : "--",
    );
    assert.equal(native.status, status, name);
    await visit.page.getByLabel("3-rank").fill(String(leastRank));
    assert.match(await visit.check(file, name), status === 0 ? /^Verified/ : /^Failed/, name);
    const remarks = (await visit.texts(".remark")).filter((it) => !it.includes("compared only"));
    assert.equal(remarks.map((it) => `check: ${it}\n`).join(""), native.stderr);
  }
});

onPage("expected results may come first or last, and be removed", async (visit) => {
  await visit.check("elkies.cert");
  assert.equal(await visit.check("two.csv"), "Failed");
  assert.match(await visit.check("two.cert"), /^Verified/);
  assert.match(await visit.text(), new RegExp(`${sha256("two.csv")}[^]*2 rows match`));
  assert.equal(await visit.check("elkies.cert"), "Failed");
  await visit.press("Remove");
  assert.match(await visit.verdict(), /^Verified/);
  await visit.choose("two.cert", "two.csv", "two.csv");
  assert.match(await visit.text(), /only one file of expected results/);
  await assertNothingIsVerified(visit);
});

onPage("a wrong least rank is refused", async (visit) => {
  await visit.check("two.cert");
  for (const rank of ["-1", "1.5", "4294967296"]) {
    await visit.page.getByLabel("3-rank").fill(rank);
    assert.match(await visit.text(), /must be a whole number/);
    await assertNothingIsVerified(visit);
  }
});

onPage("the rings can be sorted, searched and paged", async (visit) => {
  const lines = nativeCheck("--csv", "small.cert").stdout.trim().split("\n").slice(1);
  const rings = lines.map((line) => line.split(",")).map((it) => ({ disc: it[2], rank: it[5] }));
  const discs = rings.map((ring) => ring.disc).sort((a, b) => Number(a) - Number(b));
  await visit.check("small.cert");
  assert.deepEqual(await visit.texts(".position"), ["1 to 50 of 3,937 rings"]);
  await visit.press("rank");
  assert.deepEqual(await visit.column("rank"), Array(50).fill("0"));
  await visit.press("disc");
  assert.deepEqual(await visit.column("disc"), discs.slice(0, 50));
  await visit.press("disc");
  await visit.press("Next");
  assert.deepEqual(await visit.column("disc"), discs.reverse().slice(50, 100));

  const search = visit.page.getByLabel("Search");
  await search.fill("rank=2");
  const rankTwo = rings.filter((ring) => ring.rank === "2").map((ring) => ring.disc);
  assert.deepEqual(await visit.column("disc"), rankTwo.reverse());
  await search.fill("−3299 TRUE");
  assert.deepEqual(await visit.column("rank"), ["2"]);
  await search.fill("-399 maximal=true");
  assert.deepEqual(await visit.column("disc"), ["-399"]);
  await search.fill("-329");
  const starts = rings.filter((ring) => ring.disc.startsWith("-329")).map((ring) => ring.disc);
  assert.deepEqual(await visit.column("disc"), starts.reverse());
  await search.fill("disc=-329");
  assert.deepEqual(await visit.texts(".position"), ["No ring matches"]);
});

onPage("integers sort exactly, and a ring leads to its theorem", async (visit) => {
  // As floats the first two are equal, and as text the last is in the wrong place.
  const discs = ["-100000000000000000003", "-100000000000000000007", "-23"];
  writeFileSync(path("close.txt"), discs.join("\n"));
  shell("certify class-group --input close.txt -o close.cert");
  await visit.check("close.cert");
  await visit.press("disc");
  assert.deepEqual(await visit.column("disc"), [discs[1], discs[0], discs[2]]);
  await visit.press("close.cert, claim");
  assert.deepEqual(await visit.texts("dialog .statement"), [statements("close.cert")[1]]);
});

onPage("a file of several blocks and many claims is read whole", async (visit) => {
  shell(
    "seq -3 -4 -40000 > many.txt; certify class-group --input many.txt -o many.cert >/dev/null",
  );
  assert.ok(readFileSync(path("many.cert")).length > 2 ** 20);
  assert.equal(await visit.check("many.cert"), "Verified: 10,000 claims in 1 file");
  assert.deepEqual(await visit.texts(".digest code"), [sha256("many.cert")]);
  await visit.press("Show more");
  assert.deepEqual(await visit.texts(".statement"), statements("many.cert").slice(0, 103));
});

onPage("a long theorem comes in pieces, which make the whole", async (visit) => {
  const forms = Array.from({ length: 1500 }, (_, place) => `[1, 0, 1, ${place + 1}]`);
  writeFileSync(path("forms.txt"), forms.join("\n"));
  shell("certify classify --input forms.txt -o forms.cert > /dev/null");
  await visit.check("forms.cert");
  while ((await visit.text()).includes("goes on")) await visit.press("goes on");
  const pieces = await visit.texts(".statement");
  assert.ok(pieces.length > 1);
  assert.deepEqual([pieces.join("\n")], statements("forms.cert"));
});

onPage("past a million rings, the table lists all those of a higher rank", async (visit) => {
  shell("certify table --from -2100000 --to -1 -o long.cert");
  const lines = nativeCheck("--csv", "--min-rank=1", "long.cert").stdout.trim().split("\n");
  assert.match(await visit.check("long.cert"), /^Verified/);
  assert.deepEqual(await visit.texts(".rings h2"), ["Only the rings of 3-rank at least 1"]);
  const count = (lines.length - 1).toLocaleString("en");
  assert.deepEqual(await visit.texts(".position"), [`1 to 50 of ${count} rings`]);
});

onPage("nothing sticks out of a narrow screen", async (visit) => {
  await visit.page.setViewportSize({ width: 320, height: 640 });
  await visit.check("long-coefficients.cert", "small.cert", "damaged.cert", "two.csv");
  assert.equal(await visit.page.evaluate(() => document.documentElement.scrollWidth), 320);
});
