// Lessons, runs, comparisons and traces, and the links to them.
import assert from "node:assert/strict";
import fs from "node:fs";
import {pathToFileURL} from "node:url";
import {ALGORITHMS, IS_FIREFOX, PAGE, native, squeezed, studentTests} from "./rig.js";

const test = studentTests();

/** The terminal's slides, in a window that is large enough to show them whole. */
function terminalSlides(...source) {
  const rows = 50,
    lines = native("export", "text", "--size", `130x${rows}`, ...source).split("\n");
  return Array.from({length: Math.floor(lines.length / rows)}, (_, slide) =>
    squeezed(lines.slice(slide * rows, (slide + 1) * rows).join("")),
  );
}

/** Steps to the end, and fails unless each slide has the words that it has in the terminal. */
async function checkSlides(student, ...source) {
  const expected = terminalSlides(...source);
  const seen = await student.page.evaluate(() =>
    Array.from({length: Number(document.getElementById("slider").max)}, () => {
      const texts = [
        ...document.querySelectorAll(".slide h1, .slide p, .working .row:last-child .text"),
      ].map(node => node.textContent);
      document.getElementById("next").click();
      return texts;
    }),
  );
  assert.equal(seen.length, expected.length, source.join(" "));
  seen.forEach((texts, slide) => {
    assert.ok(texts.length > 0);
    for (const text of texts)
      assert.ok(expected[slide].includes(squeezed(text)), `${source} ${slide + 1}: ${text}`);
  });
}

test("a lesson is opened from the first screen, and Back leads to it again", async student => {
  await student.open("lang=en");
  await student.audit();
  await student.follow('a[href*="lesson=kmp&"]');
  await student.audit();
  await student.press("#next");
  await student.page.keyboard.press("ArrowRight");
  assert.deepEqual(await student.address(), {lesson: "kmp", slide: "3", lang: "en"});
  await student.audit();
  await student.press("#next");
  await student.follow("#home");
  await student.back();
  assert.match(await student.text("#number"), /^4 \//);
  await student.back();
  assert.ok(await student.has(".lessons"));
});

test("every slide of every lesson says what the terminal's does", async student => {
  const lang = student.size === "phone" ? "hu" : "en";
  await student.open(`lang=${lang}`);
  const links = await student.page.$$eval(".lessons a", all => all.map(link => link.hash));
  assert.equal(links.length, fs.readdirSync("assets/lessons/en").length);
  for (const link of links) {
    await student.go(link);
    await checkSlides(student, "--lesson", (await student.address()).lesson, "--lang", lang);
  }
});

test("every algorithm runs its example as the terminal does", async student => {
  await student.open("lang=en");
  const detail = student.size === "phone" ? "key" : "lecture";
  for (const algorithm of ALGORITHMS) {
    await student.go(`run=${algorithm}&detail=${detail}&lang=en`);
    await checkSlides(student, algorithm, "--detail", detail);
    await student.checkLayout();
    for (let i = 0; i < 3; i++) await student.press("#back");
    await student.checkLayout();
  }
});

test("a variant runs on the student's own input, counted from 0", async student => {
  await student.open("setup=run&lang=hu");
  await student.page.select("#algorithm", "naive");
  await student.type("#text", "árvíztűrő tűr");
  await student.type("#pattern", "tűr");
  await student.press("#right-to-left");
  await student.page.select("#from", "0");
  await student.audit();
  await student.follow("#start");
  await checkSlides(
    student,
    "naive",
    "-t",
    "árvíztűrő tűr",
    "-p",
    "tűr",
    "--right-to-left",
    "--from",
    "0",
    "--lang",
    "hu",
  );
  await student.back();
  assert.deepEqual(await student.values("#pattern, #from, :checked[name]"), ["tűr", "yes", "0"]);
});

test("detail and view change without losing the place", async student => {
  await student.open("run=kmp&slide=35&lang=en");
  const working = await student.text(".working");
  await student.audit();
  await student.press("#tools");
  await student.audit();
  await student.move(() => student.page.select("#detail", "fine"));
  assert.ok(Number((await student.address()).slide) > 35);
  assert.equal(await student.text(".working"), working);
  await student.press("#tools");
  await student.move(() => student.page.select("#view", "borders"));
  assert.match(await student.text(".figure h2"), /borders/);
  await student.audit();
  await student.press("#tools");
  await student.press("#next-match");
  assert.match(await student.text(".listing [aria-current]"), /report/);
  await student.move(() => student.page.keyboard.press("e"));
  assert.deepEqual(await student.values("#text, #pattern"), ["baababcbaa", "abab"]);
});

test("a link leads to the very slide, and one past the end to the last", async student => {
  await student.open("lesson=kmp&slide=25&detail=fine&lang=en");
  await student.page.evaluate(() => {
    navigator.clipboard.writeText = async text => {
      window.copied = text;
    };
  });
  while (!(await student.text("#number")).includes(".")) await student.press("#next");
  const slide = await student.text(".slide, #number");
  await student.press("#link");
  const [page, hash] = (await student.page.evaluate(() => window.copied)).split("#");
  assert.equal(page, PAGE);
  await student.open(hash);
  assert.equal(await student.text(".slide, #number"), slide);
  await student.go("run=kmp&slide=99999999999999999999999");
  assert.match(await student.text("#number"), /^(\d+) \/ \1$/);
});

test("a slide that is stepped to is the same as one that is opened", async student => {
  await student.open("lesson=automaton");
  for (let round = 0; round < 8; round++) {
    const stepped = await student.page.evaluateHandle(() => {
      for (let i = 0; i < 11; i++) document.getElementById("next").click();
      return document.querySelector(".slide");
    });
    await student.go(`lesson=automaton&slide=${(await student.address()).slide}&round=${round}`);
    assert.ok(await stepped.evaluate(old => old.isEqualNode(document.querySelector(".slide"))));
  }
});

test("a slide that was prepared has the type of one that is opened, also after a turn", async student => {
  const fit = () =>
    student.page.$eval("#stage", stage => [
      stage.querySelector("h1").getBoundingClientRect().top,
      getComputedStyle(stage.querySelector(".slide")).fontSize,
      stage.querySelector(".slide").innerText,
    ]);
  const read = () =>
    student.page.evaluate(
      () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve, 50))),
    );
  const sizes = new Set();
  for (const [round, slide] of [1, 10, 11, 41, 42, 69, 75].entries()) {
    await student.open(`lesson=kmp&slide=${slide}`);
    await read();
    if (round % 3 === 2) await student.rotate();
    await student.page.keyboard.press("PageDown");
    await read();
    const stepped = await fit();
    await student.open(`lesson=kmp&slide=${slide + 1}`);
    await read();
    assert.deepEqual(stepped, await fit());
    sizes.add(stepped[1]);
  }
  assert.ok(sizes.size > 1);
});

test("algorithms are compared, with the native counts", async student => {
  await student.open("setup=compare&algorithm=naive&lang=en");
  await student.press("input[value=horspool]");
  await student.type("#text", "abracadabra ".repeat(12));
  await student.type("#pattern", "cadab");
  await student.audit();
  await student.follow("#start");
  await student.audit();
  await student.press("#last");
  await student.press("#back");
  const chart = await student.text(".bars");
  const {algorithms} = JSON.parse(
    native(
      "compare",
      "naive",
      "horspool",
      "-t",
      "abracadabra ".repeat(12),
      "-p",
      "cadab",
      "--json",
    ),
  );
  for (const {comparisons} of algorithms) assert.match(chart, new RegExp(`\\b${comparisons}\\b`));
});

test("a trace is saved as the native one, and opened again", async student => {
  await student.open("run=rabin-karp&modulus=11&slide=5&lang=en");
  await student.press("#tools");
  const saved = await student.save("#save-trace", "rabin-karp.json");
  const problem = JSON.parse(fs.readFileSync(saved, "utf8"));
  assert.equal(
    fs.readFileSync(saved, "utf8"),
    native("trace", "rabin-karp", "-t", problem.text, "-p", problem.pattern, "--modulus", "11"),
  );
  await student.go("setup=file&lang=en");
  await student.audit();
  await student.move(() => student.upload("#open-trace", saved));
  await checkSlides(student, "rabin-karp", "--modulus", "11");
  await student.page.reload();
  await student.page.waitForSelector(".slide h1");
  assert.match(await student.text(".slide h1"), /Rabin–Karp/);
});

test("a screen reader is told the title, the sentence and the working", async student => {
  await student.open("run=kmp&slide=35&lang=en");
  const spoken = await student.page.$eval("#speech[aria-live]", node => node.textContent);
  for (const part of await student.texts(".slide h1, .sentence, .working .text"))
    assert.ok(squeezed(spoken).includes(squeezed(part)), part);
  const labels = await student.page.$$eval("[aria-label]", all => all.map(node => node.ariaLabel));
  assert.doesNotMatch(spoken + labels.join(), /[\u2500-\u259f]/);
});

test("the regions stack on a phone, and stand side by side on a laptop", async student => {
  await student.open("run=kmp&slide=35");
  const [listing, working] = await student.page.$$eval(".listing, .working", all =>
    all.map(node => node.getBoundingClientRect().toJSON()),
  );
  if (student.size === "phone") assert.ok(listing.top >= working.bottom);
  else assert.ok(listing.right <= working.left && working.top < listing.bottom);
});

test(
  "the pattern glides, unless the reader prefers it not to",
  async student => {
    const glides = () =>
      student.page.evaluate(
        () =>
          Array.from({length: 40}, () => {
            document.getElementById("next").click();
            return document.querySelector("[data-place] .symbols")?.getAnimations().length;
          }).filter(Boolean).length,
      );
    await student.open("run=naive&pattern=b&text=aaaaaa");
    assert.equal(await glides(), 5);
    if (IS_FIREFOX) return;
    await student.page.emulateMediaFeatures([{name: "prefers-reduced-motion", value: "reduce"}]);
    await student.press("#first");
    assert.equal(await glides(), 0);
  },
  ["laptop"],
);

test(
  "a swipe steps, and playing goes on by itself",
  async student => {
    await student.open("run=kmp&slide=10");
    await student.page.touchscreen.touchStart(300, 600);
    await student.page.touchscreen.touchMove(100, 605);
    // A finger that leaves at this speed starts a fling, and the next tap would only stop that.
    await new Promise(resolve => setTimeout(resolve, 200));
    await student.page.touchscreen.touchEnd();
    assert.match(await student.text("#number"), /^11 /);
    await student.press("#play");
    await student.page.waitForFunction(() => document.getElementById("slider").value > 12);
  },
  IS_FIREFOX ? [] : ["phone"],
);

test("language and theme are switched in place, and remembered", async student => {
  await student.open("run=kmp&slide=35&lang=en");
  await student.press("#theme");
  await student.follow("#language");
  assert.match(await student.text(".slide h1, #number"), /illesztés 35 /);
  await student.open("");
  assert.ok(await student.has("html.dark[lang=hu]"));
});

test("an exported page has the same slides and layout", async student => {
  await student.open("run=kmp&slide=35&lang=en");
  const parts = ".slide h1, .sentence, .working, .listing, .variables";
  const slide = await student.texts(parts);
  await student.open(
    "35",
    pathToFileURL(student.write("kmp.html", native("export", "html", "kmp"))),
  );
  assert.deepEqual(await student.texts(parts), slide);
  await student.audit();
});
