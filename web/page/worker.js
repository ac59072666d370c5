// Runs the checker on one job. Findings reach the page only with the verdict that they are right.
"use strict";

/** Of a file, only this many bytes are in memory at a time. */
const BLOCK_BYTES = 1 << 20;

/** The page keeps at most this many rows, and this many characters of rows and of theorems. */
const MOST_ROWS = 1_000_000;
const MOST_CHARACTERS = 1 << 26;

/** @param {News} news */
function send(news) {
  self.postMessage(news);
}

/** @returns {Findings} */
function noFindings() {
  return { sha256: "", claims: [], conventions: "" };
}

/** The files of a job, numbered as in src/input.rs. */
class Files {
  block = { file: -1, start: 0, bytes: new Uint8Array() };
  percent = 0;

  /** @param {Job} job */
  constructor({ expected = new File([], ""), certificates }) {
    const files = [expected, ...certificates];
    this.blobs = [new Blob([files.map((file) => file.name).join("\0")]), ...files];
  }

  /**
   * Fills the start of `buffer`. Returns the number of bytes, or -1 if the file cannot be read.
   * @param {number} file
   * @param {number} position
   * @param {Uint8Array} buffer
   */
  read(file, position, buffer) {
    const [blob, offset] = [this.blobs[file], position % BLOCK_BYTES];
    const start = position - offset;
    if (this.block.file !== file || this.block.start !== start) {
      try {
        const bytes = new FileReaderSync().readAsArrayBuffer(
          blob.slice(start, start + BLOCK_BYTES),
        );
        this.block = { file, start, bytes: new Uint8Array(bytes) };
      } catch {
        return -1;
      }
    }
    const percent = Math.floor((100 * position) / (blob.size || 1));
    if (file >= 2 && percent !== this.percent) send({ kind: "progress", percent });
    this.percent = percent;

    const bytes = this.block.bytes.subarray(offset, offset + buffer.length);
    buffer.set(bytes);
    return bytes.length;
  }
}

/** Holds back what the checker finds, until it gives a verdict. */
class Listener {
  findings = noFindings();
  /** @type {string[]} Those of the claim to come. */
  rows = [];
  used = { rows: 0, rowCharacters: 0, theoremCharacters: 0 };
  hasRoomForRows = true;

  /**
   * @param {string} kind
   * @param {string} text
   */
  hear(kind, text) {
    switch (kind) {
      case "row":
        return this.addRow(text);
      case "theorem":
      case "shard":
        return this.addClaim(text, kind === "shard");
      case "sha256":
      case "conventions":
        this.findings[kind] = text;
        return;
      case "verified":
        return send({ kind, findings: this.take() });
      case "rejected":
      case "declined":
      case "unreadable":
        return send({ kind, text, sha256: this.take().sha256 });
      case "passed":
      case "failed":
        return send({ kind, text, unions: this.take() });
      case "columns":
      case "expected rows":
      case "expected statements":
      case "note":
        return send({ kind, text });
      default:
        throw new Error(`the message "${kind}" is unknown`);
    }
  }

  /** @param {string} row */
  addRow(row) {
    if (!this.hasRoomForRows) return;
    this.rows.push(row);
    this.used.rows += 1;
    this.used.rowCharacters += row.length;
    if (this.used.rows > MOST_ROWS || this.used.rowCharacters > MOST_CHARACTERS) {
      this.hasRoomForRows = false;
      this.rows = [];
      send({ kind: "too many rows" });
    }
  }

  /**
   * @param {string} json
   * @param {boolean} isShard
   */
  addClaim(json, isShard) {
    this.used.theoremCharacters += json.length;
    this.findings.claims.push({
      json: this.used.theoremCharacters <= MOST_CHARACTERS ? json : "",
      assumesGrh: JSON.parse(json).assumes.includes("GRH"),
      isShard,
      rows: this.rows,
    });
    this.rows = [];
  }

  /** Returns the findings since the last verdict, and forgets them. */
  take() {
    const findings = this.findings;
    this.findings = noFindings();
    this.rows = [];
    return findings;
  }
}

/** @param {Job} job */
async function work(job) {
  const [files, listener, decoder] = [new Files(job), new Listener(), new TextDecoder()];
  /** @type {(address: number, size: number) => Uint8Array} Both arrive as signed numbers. */
  const bytes = (address, size) => new Uint8Array(memory.buffer, address >>> 0, size >>> 0);
  const worker = {
    /** @type {(file: number) => bigint} */
    length_of: (file) => BigInt(files.blobs[file].size),
    /** @type {(file: number, position: bigint, address: number, size: number) => number} */
    read_at: (file, position, address, size) =>
      files.read(file, Number(position), bytes(address, size)),
    /** @type {(kind: number, kindSize: number, text: number, textSize: number) => void} */
    hear: (kind, kindSize, text, textSize) =>
      listener.hear(decoder.decode(bytes(kind, kindSize)), decoder.decode(bytes(text, textSize))),
  };
  const { exports } = (await WebAssembly.instantiate(job.wasm, { worker })).instance;
  const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  /** @type {Function} */ (exports.check)(job.assumeGrh, job.leastRank);
}

// A panic or a lack of memory in the checker is a trap, which arrives here as an exception.
self.onmessage = ({ data }) =>
  work(data).catch((error) => send({ kind: "stopped", text: String(error) }));
