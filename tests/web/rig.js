// A browser with the page in it, and the native program to compare it with.
import assert from "node:assert/strict";
import {spawnSync} from "node:child_process";
import fs from "node:fs";
import {createRequire} from "node:module";
import os from "node:os";
import path from "node:path";
import {after, before, test} from "node:test";
import {pathToFileURL} from "node:url";
import puppeteer from "puppeteer-core";

export const BUILD = process.env.MATCHTRACE_BUILD;
export const PAGE = pathToFileURL(path.join(BUILD, "matchtrace.html")).href;
export const IS_FIREFOX = process.env.WEB_BROWSER === "firefox";
export const ALGORITHMS = native("--help", "--lang", "en")
  .split("Algorithms:")[1]
  .split("\n\n")[0]
  .match(/(?<=^ {2})\S+/gm);
export const SIZES = {
  phone: {width: 390, height: 844, isMobile: !IS_FIREFOX, hasTouch: !IS_FIREFOX},
  laptop: {width: 1280, height: 720},
};

const AXE = fs.readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const PATIENCE_MS = 60000;

/** What the native program prints. Only status 2, its own failure, fails the test. */
export function native(...words) {
  const {status, stdout, stderr} = runNative(words);
  assert.ok(status === 0 || status === 1, `matchtrace ${words.join(" ")}: ${stderr}`);
  return stdout;
}

export function runNative(words, input = "") {
  return spawnSync(path.join(BUILD, "matchtrace"), words, {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}

/** Without white space, so that it does not matter where lines were broken. */
export function squeezed(text) {
  return text.replace(/\s+/g, "");
}

function findProgram(...names) {
  const places = process.env.PATH.split(path.delimiter).flatMap(folder =>
    names.map(name => path.join(folder, name)),
  );
  return places.find(place => fs.existsSync(place)) ?? assert.fail(`${names[0]} is not on PATH`);
}

export function launch() {
  return puppeteer.launch(
    IS_FIREFOX
      ? {browser: "firefox", executablePath: findProgram("firefox", "firefox-esr")}
      : {
          executablePath: findProgram("chromium"),
          pipe: true,
          ignoreDefaultArgs: ["--hide-scrollbars"], // they take room on a desktop
          args: [
            "--disable-gpu",
            "--disable-quic",
            "--disable-component-update",
            // Each window would load these pages of the browser's own, at the cost of ours.
            "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
            ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
          ],
        },
  );
}

/** Someone at the page, with a storage and a folder of their own. */
export class Student {
  faults = [];

  static async arrive(browser, size) {
    const student = new Student();
    student.size = size;
    student.folder = fs.mkdtempSync(path.join(os.tmpdir(), "matchtrace-"));
    student.downloads = path.join(student.folder, "downloads");
    fs.mkdirSync(student.downloads);
    student.context = await browser.createBrowserContext({
      downloadBehavior: {policy: "allow", downloadPath: student.downloads},
    });
    await student.openTab();
    return student;
  }

  /** Goes on in a new tab. Returns the old one. */
  async openTab() {
    const old = this.page;
    const page = (this.page = await this.context.newPage());
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", error => this.faults.push(error.message));
    page.on("console", line => line.type() === "error" && this.faults.push(line.text()));
    page.on(
      "request",
      request => /^(file|data|blob|about):/.test(request.url()) || this.faults.push(request.url()),
    );
    await page.setViewport(SIZES[this.size]);
    return old;
  }

  /** Closes the tab, and opens the page in another. */
  async reopen(hash) {
    await (await this.openTab()).close();
    await this.open(hash);
  }

  async reload() {
    await this.page.reload();
    await this.page.waitForSelector("main");
  }

  /** Turns the device on its side, or upright again. */
  async rotate() {
    const {width, height, ...rest} = this.page.viewport();
    await this.page.setViewport({
      ...rest,
      width: height,
      height: width,
      isLandscape: height > width,
    });
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async leave() {
    await this.context.close();
    fs.rmSync(this.folder, {recursive: true, force: true});
  }

  /** Loads the page afresh, as a link from elsewhere does. */
  async open(hash, page = PAGE) {
    await this.page.goto("about:blank");
    await this.page.goto(`${page}#${hash}`);
    await this.page.waitForSelector("main");
  }

  /** Does something that leads to another screen, and waits for that. */
  async move(deed) {
    await this.page.$eval("main", main => main.classList.add("left"));
    await deed();
    await this.page.waitForSelector("main:not(.left)");
  }

  /** Changes the address of the page that is open. */
  go(hash) {
    return this.move(() =>
      this.page.evaluate(to => {
        location.hash = to;
      }, hash),
    );
  }

  press(selector) {
    return SIZES[this.size].hasTouch ? this.page.tap(selector) : this.page.click(selector);
  }

  follow(selector) {
    return this.move(() => this.press(selector));
  }

  back() {
    return this.move(() => this.page.evaluate(() => history.back()));
  }

  async type(selector, text) {
    await this.page.$eval(selector, field => {
      field.value = "";
    });
    await this.page.type(selector, text);
  }

  /** Puts the text in the place of what the field has, all at once. */
  paste(selector, text) {
    return this.page.$eval(
      selector,
      (field, pasted) => {
        field.focus();
        field.select();
        document.execCommand("insertText", false, pasted);
      },
      text,
    );
  }

  texts(selector) {
    return this.page.$$eval(selector, nodes =>
      nodes.map(node => node.innerText.replace(/\s+/g, " ").trim()),
    );
  }

  async text(selector) {
    return (await this.texts(selector)).join(" ");
  }

  values(selector) {
    return this.page.$$eval(selector, fields => fields.map(field => field.value));
  }

  async has(selector) {
    return (await this.page.$(selector)) !== null;
  }

  /** Once the page has brought it up to date. */
  async address() {
    const hash = await this.page.evaluate(
      () => new Promise(resolve => setTimeout(() => resolve(location.hash), 200)),
    );
    return Object.fromEntries(new URLSearchParams(hash.slice(1)));
  }

  write(name, content) {
    fs.writeFileSync(path.join(this.folder, name), content);
    return path.join(this.folder, name);
  }

  async upload(selector, file) {
    await (await this.page.$(selector)).uploadFile(file);
  }

  /** From the screen for files; `kind` is "sheet" or "trace". */
  openFile(kind, name, content) {
    return this.move(() => this.upload(`#open-${kind}`, this.write(name, content)));
  }

  /** Presses what saves a file, and moves that out of the way of the next one. */
  async save(selector, name) {
    const file = path.join(this.downloads, name),
      until = Date.now() + PATIENCE_MS;
    await this.press(selector);
    while (fs.readdirSync(this.downloads).join() !== name || fs.statSync(file).size === 0) {
      assert.ok(Date.now() < until, `${name} was not saved`);
      await new Promise(resolve => setTimeout(resolve, 50));
    }
    const saved = this.write(`saved-${name}`, fs.readFileSync(file));
    fs.rmSync(file);
    return saved;
  }

  /** Types an answer as `solve --json` gives it: a number, a word, a list, or lists by key. */
  async fillIn(question, answer) {
    const values = (typeof answer === "object" ? Object.values(answer) : [answer]).flat();
    const boxes = await this.page.$$(`${question} .box`);
    if (await this.has(`${question} .none`)) {
      await this.press(`${question} .none`);
      for (const value of values) await this.press(`${question} .box[value="${value}"]`);
    } else if (await this.has(`${question} .matrix .line`)) {
      for (const [i, set] of Object.values(answer).entries())
        await boxes[i].type(set.join(" ") || "-");
    } else if (await this.has(`${question} .box.line`)) {
      await this.type(`${question} .box.line`, values.join(" "));
    } else {
      assert.ok(values.length <= boxes.length, `${question} has too few boxes`);
      for (const [i, value] of values.entries())
        await boxes[i].evaluate((box, typed) => {
          box.value = typed;
          box.dispatchEvent(new Event("input", {bubbles: true}));
        }, `${value}`);
    }
  }

  /** No type below 12px, and nothing but a form, the variables or a table scrolls sideways. */
  async checkLayout() {
    assert.deepEqual(
      await this.page.evaluate(() => {
        const faults = [];
        for (const node of document.querySelectorAll("body :not(script, option, .unseen)")) {
          const box = node.getBoundingClientRect();
          const hasText = [...node.childNodes].some(child => child.nodeValue?.trim());
          const size =
            parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.()?.a ?? 1);
          if (box.width > 0 && hasText && size < 12) faults.push(`${size}px: ${node.textContent}`);
          if (
            box.right > innerWidth + 1 &&
            !node.parentNode.closest(".scroller, .variables, .matrix")
          )
            faults.push(`too wide: ${node.textContent}`);
        }
        return faults;
      }),
      [],
    );
  }

  /** The layout, and axe-core in both themes. */
  async audit() {
    await this.checkLayout();
    if (!(await this.page.evaluate(() => "axe" in window))) await this.page.evaluate(AXE);
    for (let theme = 0; theme < 2; theme++)
      assert.deepEqual(
        await this.page.evaluate(async () => {
          document.documentElement.classList.toggle("dark");
          const {violations} = await window.axe.run({resultTypes: ["violations"]});
          return violations
            .filter(({impact}) => impact === "serious" || impact === "critical")
            .map(({id, nodes}) => `${id}: ${nodes[0].html}`);
        }),
        [],
      );
  }
}

/**
 * Starts a browser for the file's tests. Returns a `test` that hands its body a student, at each of
 * the sizes, and fails on any error in the page or any use of the network.
 */
export function studentTests() {
  let browser;
  before(async () => {
    browser = await launch();
  });
  after(() => browser.close());
  return (name, body, sizes = Object.keys(SIZES)) => {
    for (const size of sizes)
      test(`${name} (${size})`, async () => {
        const student = await Student.arrive(browser, size);
        try {
          await body(student);
          assert.deepEqual(student.faults, []);
        } finally {
          await student.leave();
        }
      });
  };
}
