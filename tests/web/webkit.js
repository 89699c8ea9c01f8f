// The page in WebKit, Safari's engine. Puppeteer cannot drive it, so these few tests speak
// WebDriver to it. `make test-webkit` gives them a display.
import assert from "node:assert/strict";
import {spawn} from "node:child_process";
import {once} from "node:events";
import net from "node:net";
import {test} from "node:test";
import {setTimeout as pause} from "node:timers/promises";
import {ALGORITHMS, PAGE} from "./rig.js";
import {SENTENCE, inspect, stopMotion} from "./sight.js";

const PATIENCE_MS = 60000;
const ENTER = "\ue007";
const UPRIGHT = {width: 450, height: 844},
  ON_ITS_SIDE = {width: 844, height: 450};

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const {port} = server.address();
  server.close();
  return port;
}

async function until(holds) {
  for (const end = Date.now() + PATIENCE_MS; !(await holds()); await pause(100))
    assert.ok(Date.now() < end, `${holds} never held`);
}

class WebKit {
  /** Starts a browser with a storage of its own, which ends with the test. */
  static async start(context) {
    const port = await freePort();
    const driver = spawn("WebKitWebDriver", [`--port=${port}`], {
      env: {...process.env, LC_ALL: "C.UTF-8"},
      stdio: "ignore",
    });
    const browser = Object.assign(new WebKit(), {root: `http://127.0.0.1:${port}`});
    context.after(() => browser.send("", undefined, "DELETE").finally(() => driver.kill()));
    await until(() => fetch(`${browser.root}/status`).catch(() => false));
    const timeouts = {implicit: PATIENCE_MS};
    const {sessionId} = await browser.send("/session", {capabilities: {alwaysMatch: {timeouts}}});
    browser.root += `/session/${sessionId}`;
    await browser.send("/window/rect", UPRIGHT);
    return browser;
  }

  async send(command, body = {}, method = "POST") {
    const reply = await fetch(this.root + command, {method, body: JSON.stringify(body)});
    const {value} = await reply.json();
    assert.ok(reply.ok, `${command}: ${JSON.stringify(value)}`);
    return value;
  }

  run(work, ...args) {
    return this.send("/execute/sync", {script: `return (${work})(...arguments)`, args});
  }

  /** Waits for the element. */
  async find(selector) {
    const found = await this.send("/element", {using: "css selector", value: selector});
    return `/element/${Object.values(found)[0]}`;
  }

  async open(link) {
    await this.send("/url", {url: "about:blank"});
    await this.send("/url", {url: new URL(link, PAGE).href});
    await this.find("main");
  }

  async press(selector) {
    const found = await this.find(selector);
    // The driver scrolls only the window, and here it is <main> that scrolls.
    await this.run(one => document.querySelector(one).scrollIntoView({block: "center"}), selector);
    await this.send(`${found}/click`);
  }

  async type(selector, text) {
    await this.send(`${await this.find(selector)}/value`, {text});
  }

  async read(selector, property = "innerText") {
    await this.find(selector);
    return this.run((one, name) => document.querySelector(one)[name], selector, property);
  }
}

test("each algorithm runs to its result", async context => {
  const browser = await WebKit.start(context);
  for (const algorithm of ALGORITHMS) {
    await browser.open(`#run=${algorithm}&pattern=ab&text=abcab`);
    await browser.press("#last");
    assert.match(await browser.read(".slide"), /twice|2 (times|matches)|0 edits/, algorithm);
  }
});

for (const size of [{width: 1280, height: 760}, UPRIGHT, ON_ITS_SIDE])
  test(`the step is in sight in a window of ${size.width}×${size.height}`, async context => {
    const browser = await WebKit.start(context);
    await browser.send("/window/rect", size);
    const faults = [];
    for (const algorithm of ALGORITHMS)
      for (const input of ["", SENTENCE]) {
        await browser.open(`#run=${algorithm}&${input}&lang=en`);
        await browser.run(stopMotion);
        const found = await browser.run(inspect, {most: 20, phase: 0, leastType: 12});
        faults.push(...found.slice(0, 2).map(fault => `${algorithm}${input && ", long"} ${fault}`));
      }
    assert.deepEqual(faults, []);
  });

test("a quiz and marks outlast a reload, and turning the window", async context => {
  const browser = await WebKit.start(context);
  await browser.open("#quiz=kmp&pattern=abab&ask=pi");
  await browser.press("#question");
  await browser.type("#typed", `0${ENTER}`);
  await browser.press("#question");
  await browser.type("#typed", "12");
  await browser.send("/window/rect", ON_ITS_SIDE);
  await until(() => browser.run(() => innerWidth > innerHeight));
  await browser.send("/refresh");
  assert.equal(await browser.read("#typed", "value"), "12");
  assert.match(await browser.read(".slide"), /question 2 /i);

  await browser.open("#practice=kmp&seed=1");
  await browser.type("[data-field=pi] .box", `0${ENTER}5`);
  await browser.press("#mark");
  await browser.press("[data-field=pi] .step");
  await browser.press("#way-back");
  assert.match(await browser.read("[data-field=pi] .verdict"), /✗/);
});

test("a link shows the language that its sender saw", async context => {
  const [sender, reader] = [await WebKit.start(context), await WebKit.start(context)];
  await sender.open("#");
  await sender.press("#language");
  await sender.open("#lesson=kmp&slide=3");
  assert.equal(await sender.read("html", "lang"), "hu");
  await reader.open(await sender.run(() => location.href));
  assert.equal(await reader.read(".slide h1"), await sender.read(".slide h1"));
});
