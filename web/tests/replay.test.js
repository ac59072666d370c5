// Each certificate gets the same verdict from the built page's worker as from the native checker.
// The folders are tests/frozen, whose README describes them, and the one in CUBICERT_CORPUS.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { FROZEN, PAGE } from "./support.js";

/** @param {string} id */
function script(id) {
  const found = new RegExp(`<script id="${id}".*?>([^]*?)</script>`).exec(
    readFileSync(PAGE, "utf8"),
  );
  return found?.[1] ?? assert.fail(`the page has no ${id}`);
}

const wasm = await WebAssembly.compile(Buffer.from(script("checker"), "base64"));
const startWorker = new Function("self", "FileReaderSync", "Blob", "WebAssembly", script("worker"));

/** Node cannot read a Blob synchronously, so these stand in for the browser's. */
class MemoryFile {
  /** @param {(Buffer | string)[]} parts */
  constructor([part], name = "") {
    this.bytes = Buffer.from(part);
    this.size = this.bytes.length;
    this.name = name;
  }

  /** @type {(start: number, end: number) => Buffer} */
  slice = (start, end) => this.bytes.subarray(start, end);
}

class MemoryReader {
  readAsArrayBuffer = (/** @type {Buffer} */ bytes) => bytes;
}

/** Compiling once is enough. */
const precompiled = {
  /** @type {(bytes: unknown, imports: WebAssembly.Imports) => Promise<object>} */
  instantiate: async (_, imports) => ({ instance: new WebAssembly.Instance(wasm, imports) }),
};

/**
 * The lines that `check --json` prints for the file, or the reason for which it refuses it.
 * @param {string} name
 * @param {Buffer} bytes
 */
async function verdict(name, bytes) {
  /** @type {News[]} */
  const heard = [];
  const self = {
    postMessage: (/** @type {News} */ news) => heard.push(news),
    onmessage: async (/** @type {object} */ _) => {},
  };
  startWorker(self, MemoryReader, MemoryFile, precompiled);
  const [certificates, assumeGrh] = [[new MemoryFile([bytes], name)], name.includes("under-grh")];
  await self.onmessage({ data: { certificates, assumeGrh, leastRank: 0 } });

  const [file, whole] = heard.filter((it) => !["columns", "progress"].includes(it.kind));
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  if ("sha256" in file) {
    assert.deepEqual([file.sha256, whole.kind], [sha256, "failed"], name);
    assert.ok(file.text.includes(file.kind), name);
    return { refusal: `${file.text}\n` };
  }
  assert.ok(file.kind === "verified" && "unions" in whole, `${name}: ${JSON.stringify(heard)}`);
  assert.equal(file.findings.sha256, sha256, name);
  if (whole.kind === "failed") {
    return { refusal: `${whole.text.replace("the shards together: ", "")}\n` };
  }
  const claims = [...file.findings.claims, ...whole.unions.claims];
  return { json: claims.map((claim) => `${claim.json}\n`).join("") };
}

/**
 * @param {import("node:test").TestContext} context
 * @param {string} folder
 */
async function replay(context, folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith(".cert"));
  assert.ok(names.length > 0, `${folder} holds no certificate`);
  for (const name of names) {
    const path = (/** @type {string} */ kind) => join(folder, name.replace(/cert$/, kind));
    const kind = existsSync(path("json")) ? "json" : "refusal";
    const recorded = { name, [kind]: readFileSync(path(kind), "utf8") };
    assert.deepEqual({ name, ...(await verdict(name, readFileSync(path("cert")))) }, recorded);
  }
  context.diagnostic(`${names.length} certificates`);
}

test("the frozen certificates", (context) => replay(context, fileURLToPath(FROZEN)));

test("every sample and forgery", (context) =>
  replay(context, process.env.CUBICERT_CORPUS ?? assert.fail("set CUBICERT_CORPUS")));
