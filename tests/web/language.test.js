// The language of links, between browsers that differ in theirs.
import assert from "node:assert/strict";
import {studentTests} from "./rig.js";

const test = studentTests();

const languageOf = student => student.page.evaluate(() => document.documentElement.lang);

/** In a new tab, as if in another browser, that prefers those languages. */
async function changeBrowser(student, ...languages) {
  await student.openTab();
  await student.page.evaluateOnNewDocument(wishes => {
    Object.defineProperty(navigator, "languages", {value: wishes});
  }, languages);
}

test("a link shows the language that its sender saw", async student => {
  await changeBrowser(student, "de", "hu-HU", "en");
  await student.open("lesson=kmp&slide=3");
  const slide = await student.text(".slide"),
    link = new URLSearchParams(await student.address());
  assert.equal(await languageOf(student), "hu");
  await changeBrowser(student, "en-GB");
  await student.open(link);
  assert.equal(await student.text(".slide"), slide);
  await student.open("lesson=kmp&slide=3");
  assert.equal(await languageOf(student), "en");
});

test(
  "a link may name a country too, or a language that the page lacks",
  async student => {
    await student.open("run=kmp&lang=hu-HU");
    assert.equal(await languageOf(student), "hu");
    await student.go("run=kmp&lang=de");
    assert.match(await student.text("#notice"), /language/);
    assert.ok(await student.has(".slide"));
  },
  ["laptop"],
);

test("Back does not undo a change of language, but a new link does", async student => {
  await student.open("lang=en");
  await student.follow(".lessons a");
  await student.follow("#language");
  await student.back();
  assert.deepEqual(await student.address(), {lang: "hu"});
  assert.equal(await languageOf(student), "hu");
  await student.go("run=kmp&lang=en");
  assert.equal(await languageOf(student), "en");
});
