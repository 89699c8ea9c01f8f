// Inventing an input and finding a mistake, against the native program's tasks and marks.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import {ALGORITHMS, native, studentTests} from "./rig.js";

const test = studentTests();

const ASSIGNMENT =
  "matchtrace-assignment: 1\nseed: w5\n\ntask: kmp\nwanted pi: 0 0 1 2 0 1\n" +
  "\ntask: horspool\nkind: debug\npattern: abac\nmistake: first-occurrence\n";

function statedOn(sheet) {
  return [...sheet.matchAll(/^(?:wanted|shown) [^:]+: +(.*)$/gm)].map(([, cells]) =>
    cells.replaceAll(" ", ""),
  );
}

test(
  "each algorithm's puzzles state what the native sheets do, and fit the screen",
  async student => {
    await student.open("");
    for (const algorithm of ALGORITHMS)
      for (const kind of ["invent", "debug"]) {
        await student.go(`practice=${algorithm}&kind=${kind}&seed=7&lang=en`);
        const rows = await student.page.$$eval(".stated tr:has(td)", found =>
          found.map(row => [...row.querySelectorAll("td")].map(cell => cell.textContent).join("")),
        );
        const sheet = native("exercise", algorithm, "--kind", kind, "--seed", "7");
        assert.deepEqual(rows, statedOn(sheet), `${algorithm} ${kind}`);
        await student.checkLayout();
      }
  },
  ["phone"],
);

test("a wrong invention is shown what it does, can be watched, and is kept", async student => {
  await student.open("practice=kmp&kind=invent&pattern=ababca&ask=pi&lang=en");
  await student.type("[data-field=input] .box", "<b>aab");
  await student.press("#mark");
  assert.match(await student.text(".verdict"), /'<b>aab': pi is 0 0 0 0 0 0, and 0 0 1 2 0 1/);
  await student.audit();
  await student.follow("#show-run");
  assert.match(await student.page.evaluate(() => location.hash), /run=kmp&pattern=%3Cb%3Eaab/);
  await student.back();
  assert.deepEqual(await student.values("[data-field=input] .box"), ["<b>aab"]);
  await student.type("[data-field=input] .box", "xyxyyx");
  await student.press("#mark");
  assert.equal(await student.text("#summary h2"), "Points: 1 / 1");
});

test("the form for practice offers the kinds", async student => {
  await student.open("setup=practice&lang=en");
  await student.page.select("#kind", "debug");
  await student.follow("#start");
  assert.ok(await student.has("[data-field=mistake] [type=radio]"));
  await student.audit();
});

test("the mistakes to choose from stand in a column, each beside its button", async student => {
  await student.open("practice=kmp&kind=debug&seed=1&lang=en");
  const boxes = await student.page.$$eval("[type=radio]", buttons =>
    buttons.map(button => button.getBoundingClientRect().toJSON()),
  );
  assert.ok(boxes.length >= 3);
  for (const {left, width} of boxes) assert.ok(left === boxes[0].left && width < 32, `${width}`);
});

test("a homework of puzzles is filled in, and `check` gives it full marks", async student => {
  const folder = path.join(student.folder, "class");
  const roster = student.write("roster.txt", "student\nAB12CD\n");
  const assignment = student.write("week.txt", ASSIGNMENT);
  native("exercise", "--assignment", assignment, "--roster", roster, "-o", folder);
  await student.open("setup=file&lang=hu");
  await student.openFile("sheet", "a.txt", fs.readFileSync(`${folder}/sheets/AB12CD.txt`));
  await student.type("[data-field=input] .box", "őűőű ő");
  await student.type("[data-field=first_wrong] .box", "a");
  await student.type("[data-field=should_be] .box", "1");
  await student.press("[value=first-occurrence]");
  await student.page.reload();
  await student.page.waitForSelector("#save-sheet");
  const saved = await student.save("#save-sheet", "a.txt");
  const report = JSON.parse(native("check", saved, "--key", `${folder}/key.json`, "--json"));
  assert.equal(report.submissions[0].score, 4);
});
