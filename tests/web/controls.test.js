// The contents, the theme, and where the page cannot run.
import assert from "node:assert/strict";
import {pathToFileURL} from "node:url";
import {IS_FIREFOX, PAGE, studentTests} from "./rig.js";

const test = studentTests();

const slideOf = async student => parseInt(await student.text("#number"), 10);

test("after a choice from the contents, the keys step on", async student => {
  await student.open("lesson=kmp&lang=en");
  await student.press("#contents");
  await student.audit();
  await student.press("#sections button:nth-child(3)");
  const chosen = await slideOf(student);
  assert.ok(chosen > 2);
  await student.page.keyboard.press(" ");
  assert.equal(await slideOf(student), chosen + 1);
  for (const key of ["c", "ArrowDown", "ArrowUp", "Enter"]) await student.page.keyboard.press(key);
  assert.equal(await slideOf(student), chosen);
  await student.page.keyboard.press("ArrowDown");
  assert.equal(await slideOf(student), chosen + 1);
});

test(
  "the theme that a key chose outlasts a reload, and the system's changes",
  async student => {
    const setSystem = async value => {
      await student.page.emulateMediaFeatures([{name: "prefers-color-scheme", value}]);
      await student.page.evaluate(() => new Promise(requestAnimationFrame));
    };
    await student.open("run=kmp");
    await student.page.keyboard.press("t");
    await student.open("run=kmp");
    await setSystem("dark");
    await setSystem("light");
    assert.ok(await student.has("html.dark"));
  },
  IS_FIREFOX ? [] : ["laptop"],
);

test(
  "a preview that runs no scripts says to download the page",
  async student => {
    const course = student.write("course.html", `<iframe sandbox src="${PAGE}"></iframe>`);
    await student.page.goto(pathToFileURL(course).href);
    const preview = await (await student.page.$("iframe")).contentFrame();
    const said = await preview.$eval("body", body => body.innerText);
    assert.match(said, /^If this is a preview, download .*\s+Ha ez csak előnézet, töltse le/);
    student.faults = student.faults.filter(fault => !fault.includes("sandboxed"));
  },
  IS_FIREFOX ? [] : ["laptop"],
);

test("a lesson's last slide, and no other, leads to the next lesson", async student => {
  await student.open("lesson=kmp&slide=999&lang=en");
  await student.audit();
  await student.press("#back");
  assert.ok(await student.has("#sequel[hidden]"));
  await student.press("#next");
  await student.follow("#sequel");
  assert.equal((await student.address()).lesson, "kmp-next");
});

test(
  "playing stops at a lesson's question",
  async student => {
    const lesson =
      "@matchtrace-lesson 1\n@title Asking\n\n@example mine\n    algorithm: kmp\n" +
      "    text: abaab\n    pattern: abab\n\n@run Search\n    phase: search\n    ask: yes\n";
    await student.open("setup=file&lang=en");
    await student.openFile("lesson", "asking.lesson", lesson);
    await student.press("#next");
    for (const key of "+++p") await student.page.keyboard.press(key);
    await student.page.waitForSelector("#play[aria-pressed=false]");
    assert.ok(await student.has("#next[aria-disabled=false]"));
    assert.match(await student.text(".prose"), /What is q/);
  },
  ["laptop"],
);

test(
  "the form says that commas separate patterns, where there can be several",
  async student => {
    const hint = () => student.text(".field:has(#pattern)");
    await student.open("setup=run&algorithm=kmp&lang=en");
    assert.doesNotMatch(await hint(), /commas/);
    await student.page.select("#algorithm", "aho-corasick");
    assert.match(await hint(), /commas/);
  },
  ["laptop"],
);
