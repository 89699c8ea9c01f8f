// Practice and homework, against the native program's inputs, answers and marks.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import {exercise, fillAll, solution} from "./answers.js";
import {ALGORITHMS, native, squeezed, studentTests} from "./rig.js";

const test = studentTests();

function checked(...words) {
  return JSON.parse(native("check", ...words, "--json")).submissions[0];
}

test("each algorithm's exercise has the native input, and takes the native answers", async student => {
  const level = student.size === "phone" ? "easy" : "hard";
  await student.open("");
  for (const algorithm of ALGORITHMS) {
    const {given, answers} = solution(exercise(algorithm, "week 1", "--level", level));
    await student.go(`practice=${algorithm}&seed=week+1&level=${level}&lang=en`);
    // A sheet only speaks of the $ that ends a transformed text; the page shows it.
    const text = "bwt" in answers ? `${given.text}$` : given.text;
    assert.deepEqual((await student.texts(".givens dd")).slice(0, 2), [text, given.pattern]);
    await fillAll(student, answers);
    await student.press("#mark");
    const count = Object.keys(answers).length;
    assert.equal(await student.text("#summary h2"), `Points: ${count} / ${count}`, algorithm);
    await student.checkLayout();
  }
});

test("a wrong answer gets the native mark, and leads to its step and back", async student => {
  const sheet = exercise("kmp", "1"),
    {answers} = solution(sheet);
  const slip = answers.pi.length - 2;
  answers.pi[slip] = answers.pi[slip] === 0 ? 1 : 0;
  answers.shifts = answers.shifts.slice(0, 1);
  const filled = sheet.replace(
    /^(\w+): $/gm,
    (line, name) => line + [answers[name] ?? ""].flat().join(" "),
  );
  const expected = checked(student.write("sheet.txt", filled));

  await student.open("practice=kmp&seed=1&lang=en");
  await fillAll(student, answers);
  await student.press("#mark");
  await student.audit();
  const points = score => score.toLocaleString("en", {maximumFractionDigits: 2});
  assert.equal(
    await student.text("#summary h2"),
    `Points: ${points(expected.score)} / ${expected.max_score}`,
  );
  for (const {name, message} of expected.fields.filter(field => !field.correct))
    assert.ok(
      squeezed(await student.text(`[data-field=${name}] .verdict`)).includes(squeezed(message)),
      message,
    );
  const wrong = await student.page.$eval("[data-field=pi] [aria-invalid]", box => box.ariaLabel);
  assert.match(wrong, new RegExp(`^pi ${slip + 1} `));

  await student.follow("[data-field=pi] .step");
  assert.match(await student.text(".slide"), new RegExp(`π\\[${slip + 1}\\]`));
  assert.match(await student.text(".slide h1"), /preprocessing/);
  await student.back();
  assert.deepEqual(await student.values("[data-field=pi] .box"), answers.pi.map(String));
  assert.ok(await student.has("[data-field=pi][data-outcome=wrong]"));
});

const BOXES = "[data-field=distances] .box";

test("a space goes on to the next box, and into the next row", async student => {
  await student.open("practice=edit-distance&pattern=ab&text=bc&lang=en");
  await student.type(BOXES, "0 0, 0 1 10");
  assert.deepEqual(await student.values(BOXES), ["0", "0", "0", "1", "10", "", "", "", ""]);
});

test(
  "a pasted row fills empty boxes, but overwrites none",
  async student => {
    await student.open("practice=edit-distance&pattern=ab&text=bc&lang=en");
    await student.paste(BOXES, "1 2 3");
    await student.paste(BOXES, "7 8");
    assert.deepEqual((await student.values(BOXES)).slice(0, 4), ["7 8", "2", "3", ""]);
    await student.press("#mark");
    assert.match(await student.text("[data-field=distances] .alert"), /'7 8'/);
  },
  ["laptop"],
);

test(
  "a table to fill in has the words along its sides",
  async student => {
    await student.open("practice=edit-distance&pattern=ab&text=bc&lang=en");
    assert.deepEqual(await student.texts("[data-field=distances] th"), [
      "0",
      "1 b",
      "2 c",
      "0",
      "1 a",
      "2 b",
    ]);
  },
  ["phone"],
);

test(
  "a box takes one number, and a hole shifts nothing",
  async student => {
    const {answers} = solution(exercise("kmp", "3"));
    await student.open("practice=kmp&seed=3&lang=en");
    for (const typed of ["1,2", "x", "none", "1#2", "#1"]) {
      await student.type("[data-field=pi] .box", typed);
      await student.press("#mark");
      assert.match(await student.text("[data-field=pi] .alert"), new RegExp(`'${typed}'`));
    }
    await student.fillIn(
      "[data-field=pi]",
      answers.pi.map((value, i) => (i === 1 ? "" : value)),
    );
    await student.press("#mark");
    assert.match(
      await student.page.$eval("[data-field=pi] [aria-invalid]", box => box.ariaLabel),
      /^pi 2 /,
    );
  },
  ["laptop"],
);

test("a refused box gets the cursor", async student => {
  await student.open("practice=kmp&seed=1&ask=states&lang=en");
  await student.type("[aria-label^='states 13 ']", "x");
  await student.press("#mark");
  assert.match(await student.page.evaluate(() => document.activeElement.ariaLabel), /^states 13 /);
});

test("a box shows all of a long number", async student => {
  await student.open("practice=rabin-karp&pattern=123456&text=31415926535&modulus=999983");
  await student.type("[data-field=hashes] .box", "314159");
  const isWhole = box => box.scrollWidth <= box.clientWidth;
  assert.ok(await student.page.$eval("[data-field=hashes] .box", isWhole));
  await student.checkLayout();
});

test("a homework of several tasks is filled in, and `check` gives it full marks", async student => {
  const assignment =
    "matchtrace-assignment: 1\ntitle: Week 3\nseed: w3\n\ntask: automaton\npoints: 6\n" +
    "\ntask: boyer-moore\npoints: 4\n\ntask: rabin-karp\npoints: 2\nlevel: easy\n";
  const folder = path.join(student.folder, "class");
  native(
    "exercise",
    "--assignment",
    student.write("week.txt", assignment),
    "--roster",
    student.write("roster.txt", "student\nAB12CD\n"),
    "-o",
    folder,
  );
  const sheet = fs.readFileSync(path.join(folder, "sheets", "AB12CD.txt"), "utf8");
  const tasks = sheet
    .split(/^task: \d+$/m)
    .slice(1)
    .map(solution);

  await student.open("setup=file&lang=hu");
  const asWindowsSavesIt = Buffer.from(`\ufeff${sheet.replaceAll("\n", "\r\n")}`, "utf16le");
  await student.move(() =>
    student.upload("#open-sheet", student.write("AB12CD.txt", asWindowsSavesIt)),
  );
  assert.deepEqual(await student.values("#student"), ["AB12CD"]);
  for (const [i, {answers}] of tasks.entries())
    await fillAll(student, answers, `.task:nth-of-type(${i + 1})`);
  await student.page.reload();
  await student.page.waitForSelector("#save-sheet");
  await student.audit();
  const saved = await student.save("#save-sheet", "AB12CD.txt");
  const {status, score} = checked(saved, "--key", path.join(folder, "key.json"));
  assert.deepEqual({status, score}, {status: "correct", score: 12});

  const typed = await student.values(".box[inputmode], .box:checked");
  await student.go("setup=file");
  await student.move(() => student.upload("#open-sheet", saved));
  assert.deepEqual(await student.values(".box[inputmode], .box:checked"), typed);
});

test(
  "saving a sheet changes only what the student has changed",
  async student => {
    const lines = [
      "# my notes",
      "algorithm: kmp",
      "text: abab",
      "pattern: ab",
      "pi: 0 maybe 1",
      "states:",
      "1 2",
      "1 1",
      "# more notes",
      "shifts: 0 99",
      "comparisons: 4  # sure",
    ];
    await student.open("setup=file&lang=en");
    await student.move(() =>
      student.upload("#open-sheet", student.write("own.txt", lines.join("\n"))),
    );
    assert.deepEqual(await student.texts(".as-typed samp"), ["pi: 0 maybe 1", "shifts: 0 99"]);
    await student.type("#student", "Student #1");
    await student.fillIn("[data-field=states]", [1, "", 1, 2]);
    const saved = await student.save("#save-sheet", "own.txt");
    lines.splice(5, 3, "states: 1 ? 1 2");
    assert.equal(
      fs.readFileSync(saved, "utf8"),
      ['student: "Student #1"', ...lines, ""].join("\n"),
    );
  },
  ["laptop"],
);
