// What the page and its worker say to each other.

/** The page's one message. */
interface Job {
  wasm: Uint8Array<ArrayBuffer>;
  certificates: File[];
  expected: File | undefined;
  assumeGrh: boolean;
  leastRank: number;
}

interface Claim {
  /** As `check --json` prints it. It is empty if there was no room to keep it. */
  json: string;
  assumesGrh: boolean;
  isShard: boolean;
  /** One for each ring, with a line break between its cells. */
  rows: string[];
}

/** What one file proves, or the shards of all files together. */
interface Findings {
  sha256: string;
  claims: Claim[];
  conventions: string;
}

type Refusal = "rejected" | "declined" | "unreadable";

/** The worker's messages. Each certificate in turn gets "verified" or a refusal. */
type News =
  | { kind: "columns" | "expected rows" | "expected statements" | "note"; text: string }
  | { kind: "progress"; percent: number }
  | { kind: "too many rows" }
  | { kind: "verified"; findings: Findings }
  | { kind: Refusal; text: string; sha256: string }
  | { kind: "passed" | "failed"; text: string; unions: Findings }
  | { kind: "stopped"; text: string };

/** Only a worker has this. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}
