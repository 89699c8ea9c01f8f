// Nothing that was typed is lost.
import assert from "node:assert/strict";
import fs from "node:fs";
import {exercise, fillAll, solution} from "./answers.js";
import {native, studentTests} from "./rig.js";

const test = studentTests();
const LAPTOP = ["laptop"];

const sheetOn = pattern => `algorithm: kmp\ntext: abab\npattern: ${pattern}\npi:\nshifts:\n`;
const PI = "[data-field=pi] .box";

/** Opens a sheet as week.txt, and types its π. */
async function fillSheet(student, pattern, pi) {
  await student.open("setup=file&lang=en");
  await student.openFile("sheet", "week.txt", sheetOn(pattern));
  await student.fillIn("[data-field=pi]", pi);
}

test("a sheet's draft outlasts the tab, and is known by its content", async student => {
  await fillSheet(student, "ab", [0, 7]);
  await fillSheet(student, "aba", [1, 2, 3]);
  await student.reopen("setup=file&lang=en");
  assert.equal((await student.texts("#sheets a")).length, 2);
  await student.audit();
  await student.openFile("sheet", "week (1).txt", sheetOn("ab"));
  assert.deepEqual(await student.values(PI), ["0", "7"]);
  await student.follow("#home");
  await student.audit();
  await student.follow("#resume a");
  assert.deepEqual(await student.values(PI), ["1", "2", "3"]);
});

test(
  "a draft that is removed can be had back, until the tab closes",
  async student => {
    await fillSheet(student, "ab", [0, 7]);
    await student.go("setup=file");
    for (let i = 0; i < 2; i++) await student.follow("#sheets button");
    await student.follow("#sheets a");
    assert.deepEqual(await student.values(PI), ["0", "7"]);
    await student.back();
    await student.follow("#sheets button");
    await student.reopen("setup=file");
    assert.ok(!(await student.has("#sheets")));
  },
  LAPTOP,
);

test(
  "two tabs on one sheet keep each other's answers",
  async student => {
    await fillSheet(student, "ab", [0, 7]);
    const link = new URLSearchParams(await student.address());
    const first = await student.openTab();
    await student.open(link);
    await student.type("#student", "A");
    await first.bringToFront();
    await first.waitForFunction(() => document.getElementById("student").value === "A");
    await first.click("[data-field=shifts] .none");
    await student.reopen(link);
    assert.deepEqual(await student.values(`#student, ${PI}, .none:checked`), ["A", "0", "7", "on"]);
  },
  LAPTOP,
);

test(
  "a browser that stores nothing says so, and the page still remembers",
  async student => {
    await student.page.evaluateOnNewDocument(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await fillSheet(student, "ab", [0, 7]);
    assert.match(await student.text("#notice"), /keeps nothing/);
    await student.follow("#language");
    assert.deepEqual(await student.values(PI), ["0", "7"]);
  },
  LAPTOP,
);

test(
  "Back leads to the first of two traces of one name",
  async student => {
    await student.open("setup=file&lang=en");
    await student.openFile("trace", "run.json", native("trace", "naive", "-p", "a", "-t", "aa"));
    await student.go("setup=file");
    await student.openFile("trace", "run.json", native("trace", "z", "-p", "a", "-t", "aa"));
    await student.back();
    await student.back();
    assert.match(await student.text(".slide h1"), /Naive/);
  },
  LAPTOP,
);

test(
  "an opened trace outlasts a reload at its slide, even one too long to be stored as it is",
  async student => {
    const trace = native("trace", "naive", "-p", `${"a".repeat(40)}b`, "-t", "a".repeat(2000));
    assert.ok(trace.length > 6e6);
    await student.open("setup=file&lang=en");
    await student.openFile("trace", "long.json", trace);
    await student.press("#next");
    const before = [await student.address(), await student.text(".slide")];
    await student.reload();
    assert.deepEqual([await student.address(), await student.text(".slide")], before);
  },
  LAPTOP,
);

test("a refused input stays through a reload, another language and Back", async student => {
  const check = async () => {
    assert.deepEqual(await student.values("#pattern, #modulus"), ["271", "x"]);
    assert.match(await student.text("#modulus + .alert"), /'x'/);
  };
  await student.open("run=rabin-karp&pattern=2&text=12&modulus=1&lang=en");
  await student.type("#pattern", "271");
  await student.type("#modulus", "x");
  await student.press("#start");
  await student.reload();
  await check();
  await student.follow("#language");
  await check();
  await student.follow("#home");
  await student.back();
  await check();
});

test(
  "a text that is too long for an address outlasts the tab",
  async student => {
    await student.open("setup=run&lang=en");
    await student.paste("#text", "a".repeat(3000));
    const typed = await student.values("#text");
    await student.reopen("setup=run");
    assert.deepEqual(await student.values("#text"), typed);
    await student.follow("#reset");
    assert.ok((await student.values("#text"))[0].length < 100);
    await student.back();
    assert.deepEqual(await student.values("#text"), typed);
  },
  LAPTOP,
);

test(
  "a link's input is not replaced by what was typed before",
  async student => {
    await student.open("setup=run");
    await student.type("#pattern", "mine");
    await student.open("setup=run&pattern=theirs");
    assert.deepEqual(await student.values("#pattern"), ["theirs"]);
  },
  LAPTOP,
);

test(
  "options wait while another algorithm is chosen, and do not reach its run",
  async student => {
    await student.open("setup=run&algorithm=rabin-karp");
    await student.type("#radix", "10");
    await student.type("#modulus", "11");
    await student.page.select("#algorithm", "kmp");
    await student.follow("#start");
    assert.equal((await student.address()).modulus, undefined);
    await student.back();
    await student.page.select("#algorithm", "rabin-karp");
    assert.deepEqual(await student.values("#radix, #modulus"), ["10", "11"]);
  },
  LAPTOP,
);

test("marks and the place outlast a correction and a look at a step", async student => {
  const {answers} = solution(exercise("kmp", "1"));
  const scrolled = () => student.page.$eval("main", main => Math.round(main.scrollTop));
  await student.open("practice=kmp&seed=1&lang=en");
  await fillAll(student, {...answers, pi: answers.pi.with(1, 5), shifts: answers.shifts.slice(1)});
  await student.press("#mark");
  await student.fillIn("[data-field=pi]", answers.pi);
  const verdicts = await student.texts(".verdict");
  await student.page.$eval("[data-field=shifts] .step", link => link.scrollIntoView());
  const place = await scrolled();
  assert.ok(place > 0 && verdicts.includes("") && verdicts.some(text => text.includes("✗")));
  for (const comeBack of [() => student.back(), () => student.follow("#way-back")]) {
    await student.follow("[data-field=shifts] .step");
    await student.checkLayout();
    await comeBack();
    assert.deepEqual(await student.texts(".verdict"), verdicts);
    assert.equal(await scrolled(), place);
  }
  await student.reopen("seed=1&practice=kmp&lang=en");
  assert.deepEqual(await student.texts(".verdict"), verdicts);
});

test(
  "answers and the slide outlast turning the phone",
  async student => {
    await student.open("quiz=kmp&seed=1");
    await student.press("#question");
    await student.type("#typed", "12");
    await student.rotate();
    assert.deepEqual(await student.values("#typed"), ["12"]);
    await student.go("practice=kmp&seed=1");
    await student.press("[data-field=shifts] .box[value='3']");
    await student.checkLayout();
    await student.rotate();
    assert.deepEqual(await student.values(".box:checked"), ["3"]);
    await student.go("lesson=kmp&slide=30");
    await student.rotate();
    await student.press("#next");
    assert.match(await student.text("#number"), /^31 /);
  },
  ["phone"],
);

// The file is what the first release's page stored for these answers.
test(
  "what the first release stored opens whole, by its links",
  async student => {
    const stores = JSON.parse(fs.readFileSync("tests/data/page-storage-1.json", "utf8"));
    await student.open("");
    await student.page.evaluate(all => {
      for (const [store, items] of Object.entries(all)) Object.assign(window[store], items);
    }, stores);
    await student.reload();
    await student.reopen("sheet=week+3.txt");
    assert.ok(await student.has("html.dark[lang=hu]"));
    assert.deepEqual(await student.values(`#student, ${PI}, .box:checked`), [
      "AB12CD",
      "0",
      "7",
      "2",
    ]);
    await student.go("practice=horspool&seed=2&level=easy");
    assert.deepEqual(await student.values("[data-field=comparisons] .box"), ["9"]);
    await student.go("practice=kmp&lang=en&seed=1");
    assert.equal((await student.values(PI)).join(""), "0100000");
    assert.ok(await student.has("[data-field=pi][data-outcome=wrong]"));
    await student.press("#mark");
    await student.go("setup=practice");
    assert.deepEqual(await student.texts(".skill b"), ["0/1"]);
  },
  LAPTOP,
);
