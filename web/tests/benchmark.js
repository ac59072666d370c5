// Prints the table "The web page" of docs/benchmarks.md. It needs the built page, and release builds
// of `certify` and `check` on the path.

import assert from "node:assert/strict";
import { ELKIES, Visit, launch, nativeCheck, shell } from "./support.js";

const RUNS = 5;
const JOBS = [
  ["Elkies's field", `class-group --disc ${ELKIES}`],
  ["y² + 5, radicand y + 50002", "class-group --field 'y^2+5' --radicand 'y+50002'"],
  ["10,000 imaginary orders", "class-group --input list.txt"],
  ["The table to 10⁶, with its million rows", "table --from -1e6 --to 1e6"],
];

/** @param {() => unknown} work */
async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** From the choice of the file to the verdict, in a new browser that has compiled nothing. */
async function onPage() {
  const browser = await launch();
  const { page } = await Visit.open(browser);
  await page.evaluate(() => {
    const start = () => performance.mark("chosen");
    document.addEventListener("change", start, { capture: true });
    const look = () => document.querySelector(".summary.good") && performance.mark("verified");
    new MutationObserver(look).observe(document.body, { subtree: true, attributes: true });
  });
  assert.match(await new Visit(page).check("job.cert"), /^Verified/);
  const time = await page.evaluate(() => performance.measure("", "chosen", "verified").duration);
  await browser.close();
  return time;
}

shell("seq -3 -4 -40000 > list.txt");
console.log("| Certificate | The page | `check --csv` | Ratio |\n|---|---:|---:|---:|");
for (const [name, job] of JOBS) {
  shell(`certify ${job} -o job.cert > /dev/null`);
  let [page, native] = [Infinity, Infinity];
  for (let run = 0; run < RUNS; run++) {
    page = Math.min(page, await onPage());
    const check = () => assert.equal(nativeCheck("--csv", "--threads=1", "job.cert").status, 0);
    native = Math.min(native, await milliseconds(check));
  }
  const cells = [
    name,
    `${page.toFixed(0)} ms`,
    `${native.toFixed(0)} ms`,
    (page / native).toFixed(1),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
