// The built page, in Chromium, and the programs `certify` and `check` from the path.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const PAGE = new URL("../../target/web/check.html", import.meta.url);
export const FROZEN = new URL("../../tests/frozen/", import.meta.url);
export const ELKIES = "-217541503961543485618350976479";

/** A folder for this process's files. */
export const folder = mkdtempSync(join(tmpdir(), "cubicert-web-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** @param {string} script Runs in `folder`, and must succeed. */
export function shell(script) {
  return execFileSync("sh", ["-ec", script], { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

/** @param {string[]} words */
export function nativeCheck(...words) {
  return spawnSync("check", words, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
}

/**
 * Starts the browser that CHROMIUM names, or else `chromium` from the path.
 * @param {string[]} args
 */
export function launch(...args) {
  const places = (process.env.PATH ?? "").split(delimiter).map((it) => join(it, "chromium"));
  const executablePath = process.env.CHROMIUM ?? places.find(existsSync);
  if (!executablePath) throw new Error("put chromium on the path, or name it in CHROMIUM");
  return chromium.launch({ executablePath, args });
}

/** The page, as its user sees it. */
export class Visit {
  /** @type {string[]} Uncaught errors, and attempts to load anything. */
  faults = [];

  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.faults.push(String(error)));
    page.on("console", (it) => it.type() === "error" && this.faults.push(it.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (url !== PAGE.href && !url.startsWith("blob:")) this.faults.push(url);
    });
  }

  /**
   * @param {import("playwright-core").Browser} browser
   * @param {import("playwright-core").BrowserContextOptions} options
   */
  static async open(browser, options = {}) {
    const visit = new Visit(await browser.newPage({ offline: true, ...options }));
    visit.page.setDefaultTimeout(120_000);
    await visit.page.goto(PAGE.href);
    return visit;
  }

  /** @param {string[]} names */
  async choose(...names) {
    const paths = names.map((name) => join(folder, name));
    await this.page.locator("input[type=file]").setInputFiles(paths);
  }

  /** Waits for the end of the run, and returns its headline. */
  async verdict() {
    return this.page.locator(".summary:is(.good, .bad, .undecided) h2").innerText();
  }

  /** @param {string[]} names */
  async check(...names) {
    await this.choose(...names);
    return this.verdict();
  }

  /** @param {string} selector */
  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  text() {
    return this.page.locator("body").innerText();
  }

  /** @param {string} name */
  press(name) {
    return this.page.getByRole("button", { name }).first().click();
  }

  /**
   * The cells of a column, in the rows that are on show.
   * @param {string} name
   */
  async column(name) {
    return this.texts(`td:nth-child(${(await this.texts("th")).indexOf(name) + 1})`);
  }
}
