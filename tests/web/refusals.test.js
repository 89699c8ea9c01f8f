// Bad links, bad input, bad files, and text that looks like markup.
import assert from "node:assert/strict";
import {native, runNative, studentTests} from "./rig.js";

const test = studentTests();

const BAD_LINKS = [
  ["run=kmpp", "algorithm", ["solve", "kmpp", "-p", "a"]],
  ["run=kmp&pattern=&text=ab", "pattern", ["solve", "kmp", "-p", "", "-t", "ab"]],
  [
    "run=rabin-karp&pattern=1&text=12&modulus=1",
    "modulus",
    ["solve", "rabin-karp", "-p", "1", "-t", "12", "--modulus", "1"],
  ],
  [
    "run=automaton&pattern=a&text=abc&alphabet=ab",
    "text",
    ["solve", "automaton", "-p", "a", "-t", "abc", "--alphabet", "ab"],
  ],
  ["compare=kmp,zz", "algorithm", ["solve", "zz", "-p", "a"]],
  ["practice=kmp&seed=1&ask=delta", "ask", ["exercise", "kmp", "--seed", "1", "--ask", "delta"]],
];

test("a bad link gets the native message beside its field", async student => {
  const lang = student.size === "phone" ? "hu" : "en";
  await student.open("");
  for (const [hash, field, words] of BAD_LINKS) {
    await student.go(`${hash}&lang=${lang}`);
    const message = await student.text(`#${field}[aria-invalid] + .alert`);
    assert.equal(`matchtrace: ${message}\n`, runNative([...words, "--lang", lang]).stderr);
  }
  await student.audit();
});

test(
  "any other bad link says what is wrong with it",
  async student => {
    await student.open("");
    for (const [hash, expected] of [
      ["lesson=kmq", /'kmp'/],
      ["run=kmp&slide=x", /'slide'/],
      ["run=kmp&slide=0", /'slide'/],
      ["run=kmp&detail=fien", /'fine'/],
      ["run=kmp&view=diagram", /'view'/],
      ["run=kmp&from=2", /2/],
      ["quiz=kmp&seed=1&level=x", /'level'/],
      ["run=kmp&modulus=7", /modulus/],
      ["run=kmp&pattern=a%00b", /0000|NUL/],
      ["compare=&pattern=a", /text/],
      ["sheet=x", /file/],
      ["trace=x", /file/],
      ["lesson=kmp&view=x", /'view'/],
    ]) {
      await student.go(`lang=en&${hash}`);
      assert.match(await student.text(".alert"), expected, hash);
    }
  },
  ["laptop"],
);

test("a mistyped input is mended in its form, and leaves no trace in the history", async student => {
  await student.open("setup=run&algorithm=rabin-karp&lang=en");
  await student.type("#modulus", "x");
  await student.press("#start");
  assert.match(await student.text("#modulus + .alert"), /'x'/);
  await student.type("#modulus", "7");
  await student.move(() => student.page.keyboard.press("Enter"));
  assert.equal((await student.address()).modulus, "7");
  await student.back();
  assert.ok((await student.has(".setup")) && !(await student.has(".alert")));
});

test(
  "the commas between several patterns do not count towards the limit",
  async student => {
    const patterns = [..."abcdefgh"].map(symbol => symbol.repeat(8)).join();
    await student.open(`run=aho-corasick&pattern=${patterns}&text=a&lang=en`);
    assert.ok(await student.has(".slide"));
    await student.go(`run=aho-corasick&pattern=${patterns},z&text=a&lang=en`);
    assert.match(await student.text("#pattern + .alert"), /has 65 symbols/);
  },
  ["laptop"],
);

test(
  "input is taken up to the page's limits, and refused past them",
  async student => {
    const a = count => "a".repeat(count);
    await student.open(`run=kmp&pattern=${a(64)}&text=${a(2000)}&slide=99999`);
    assert.ok(await student.has(".slide"));
    await student.go("setup=run&lang=en");
    await student.page.$eval(
      "#text",
      (field, novel) => {
        field.value = novel;
      },
      a(100000),
    );
    await student.press("#start");
    assert.match(await student.text("#text + .alert"), /100000 symbols/);
    assert.deepEqual(await student.address(), {setup: "run", lang: "en"});
    for (const [hash, field, limit] of [
      [`run=kmp&pattern=a&text=${a(2001)}`, "text", 2000],
      [`compare=&pattern=${a(65)}&text=a`, "pattern", 64],
      [`quiz=kmp&seed=${a(65)}`, "seed", 64],
      [
        `run=automaton&pattern=${a(64)}&alphabet=${String.fromCodePoint(
          97,
          ...Array.from({length: 200}, (_, i) => 0x4e00 + i),
        )}`,
        "pattern",
        200000,
      ],
    ]) {
      await student.go(`${hash}&lang=en`);
      assert.match(await student.text(`#${field} + .alert`), new RegExp(`limit \\w+ ${limit}\\b`));
    }
  },
  ["laptop"],
);

test(
  "a search for an input gives up sooner than the terminal's, and otherwise finds the same",
  async student => {
    const order = async (modulus, seed) => {
      const parts = Object.entries({modulus, seed, level: "hard"});
      await student.go(`practice=rabin-karp&${new URLSearchParams(parts)}&lang=en`);
      const flags = parts.flatMap(([name, value]) => [`--${name}`, value]);
      return native("exercise", "rabin-karp", "--edition", "2", ...flags);
    };
    await student.open("");
    // These take about 8,000 and 13,000 tries.
    const sheet = await order("50021", "2");
    assert.ok((await student.texts(".givens dd")).includes(/^text: (.*)$/m.exec(sheet)[1]));
    assert.match(await order("70001", "1"), /^text: /m);
    assert.match(await student.text(".alert"), /no new input was found/);
  },
  ["laptop"],
);

test("a file that cannot be read is refused beside its field", async student => {
  const trace = native("trace", "kmp", "-p", "ab", "-t", "abab");
  await student.open("setup=file&lang=en");
  for (const [picker, name, content, expected] of [
    ["#open-trace", "cut.json", trace.slice(0, 300), /cut\.json:\d+/],
    ["#open-trace", "empty.json", "", /empty/],
    ["#open-sheet", "photo.txt", Buffer.from([0xff, 0xd8, 0xff, 0xe0]), /picture|image/],
    ["#open-sheet", "letter.txt", "Dear teacher,\n", /'algorithm:'/],
    ["#open-sheet", "huge.txt", "#\n".repeat(200000), /256 KiB/],
  ]) {
    await student.upload(picker, student.write(name, content));
    await student.page.waitForFunction(
      (selector, file) => document.querySelector(selector)?.textContent.includes(file),
      {},
      `${picker} ~ .alert`,
      name,
    );
    assert.match(await student.text(`${picker} ~ .alert`), expected);
  }
});

test(
  "no message names a flag",
  async student => {
    const checkSaid = async selector => {
      await student.page.waitForSelector(selector);
      assert.doesNotMatch(await student.text(selector), /(^|[ (])--?[a-z]/);
    };
    await student.open("");
    for (const lang of ["en", "hu"]) {
      for (const hash of [
        "practice=naive&pattern=a",
        "practice=kmp-next&seed=1&table=plain&ask=strong_next",
        "practice=kmp&seed=",
        "practice=rabin-karp&seed=1&modulus=70001&level=hard",
      ]) {
        await student.go(`${hash}&lang=${lang}`);
        await checkSaid(".alert");
      }
      for (const content of ["algorithm: kmp\n# árvíz\npattern: \x81\n", "a\0b\0c\0\0"]) {
        await student.go(`setup=file&lang=${lang}&length=${content.length}`);
        await student.upload("#open-sheet", student.write("a.txt", Buffer.from(content, "latin1")));
        await checkSaid(".alert");
      }
    }
    const weak = ["solve", "boyer-moore", "-p", "abcabab", "--good-suffix", "weak", "--json"];
    await student.go("practice=boyer-moore&pattern=abcabab&ask=good_suffix&lang=en");
    await student.fillIn("[data-field=good_suffix]", JSON.parse(native(...weak)).good_suffix);
    await student.press("#mark");
    assert.match(await student.text(".verdict"), /another version/);
    await checkSaid(".verdict");
  },
  ["laptop"],
);

test("a comparison asks for an algorithm and a text, as its hints say", async student => {
  await student.open("setup=compare&algorithm=kmp&lang=en");
  await student.press("input[value=kmp]");
  await student.press("#start");
  assert.match(await student.text("#algorithm + .alert"), /at least one/);
  assert.doesNotMatch(await student.text("#text-about"), /empty/);
  assert.equal(await student.page.$eval("#text", text => text.placeholder), "needed");
});

test(
  "a user's text stays text",
  async student => {
    await student.open("");
    const count = () => student.page.$$eval("script, img, iframe, marquee", all => all.length);
    const before = await count();
    for (const text of ["<img src=x>", "</script><marquee>", "\"'&amp;{n}%s\\"]) {
      const typed = encodeURIComponent(text),
        input = `pattern=${typed}&text=${typed}&lang=en`;
      for (const hash of [
        `run=naive&${input}&slide=5`,
        `compare=&${input}`,
        `quiz=kmp&${input}`,
        `run=${typed}`,
        `lesson=${typed}`,
        `run=kmp&slide=${typed}`,
      ]) {
        await student.go(hash);
        assert.equal(await count(), before);
      }
      await student.go(`setup=run&${input}`);
      assert.deepEqual(await student.values("#text, #pattern"), [text, text]);
      await student.go(`practice=naive&${input}`);
      assert.equal((await student.texts(".givens dd"))[0], text.replace(" ", "␣"));
    }
  },
  ["laptop"],
);
