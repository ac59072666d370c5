// The controls. Any change to them discards the results, and starts again.
"use strict";

const chooser = byId("files", HTMLInputElement);
const grh = byId("grh", HTMLInputElement);
const leastRank = byId("least-rank", HTMLInputElement);
const results = byId("results", HTMLElement);

const wasm = Uint8Array.from(atob(byId("checker", HTMLScriptElement).text), (it) =>
  it.charCodeAt(0),
);
const workerCode = new Blob([byId("worker", HTMLScriptElement).text], { type: "text/javascript" });
const workerAddress = URL.createObjectURL(workerCode);

/** @type {{ certificates: File[], expected: File[] }} */
const chosen = { certificates: [], expected: [] };

/** @type {Run | undefined} */
let run;

function discardResults() {
  run?.end();
  run = undefined;
  results.replaceChildren();
}

/** @param {Job} job */
function startRun(job) {
  discardResults();
  run = new Run(job, workerAddress, startRun);
  results.append(run.element);
}

/** What must change before the chosen files can be checked, if anything. */
function obstacle() {
  if (chosen.expected.length > 1) return "Give only one file of expected results.";
  if (!leastRank.validity.valid) return "The least 3-rank must be a whole number from 0 to 9999.";
  if (chosen.certificates.length === 0) return "No certificate has been given.";
  return "";
}

function restart() {
  discardResults();
  const { certificates, expected } = chosen;
  byId("expected", HTMLElement).hidden = expected.length === 0;
  byId("expected-name", HTMLElement).textContent = expected.map(nameOf).join(", ");
  if (obstacle()) return results.append(make("p", "summary", obstacle()));
  const settings = { assumeGrh: grh.checked, leastRank: Number(leastRank.value) };
  startRun({ wasm, certificates, expected: expected[0], ...settings });
}

/**
 * New certificates replace the old ones, and so do new expected results.
 * @param {File[]} files
 */
function choose(files) {
  const isExpected = (/** @type {File} */ file) => /\.(csv|tsv|txt)$/i.test(file.name);
  const [expected, certificates] = [
    files.filter(isExpected),
    files.filter((it) => !isExpected(it)),
  ];
  if (expected.length > 0) chosen.expected = expected;
  // A drop that brings no file at all must not leave an earlier verdict standing.
  if (certificates.length > 0 || expected.length === 0) chosen.certificates = certificates;
  restart();
}

chooser.addEventListener("change", () => {
  choose([...(chooser.files ?? [])]);
  // Otherwise choosing the same name again would go unnoticed.
  chooser.value = "";
});
// Text that is dragged within the page would count as a drop.
document.addEventListener("dragstart", (event) => event.preventDefault());
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  choose([...(event.dataTransfer?.files ?? [])]);
});
grh.addEventListener("change", restart);
leastRank.addEventListener("input", restart);
byId("remove-expected", HTMLButtonElement).addEventListener("click", () => {
  chosen.expected = [];
  restart();
});
