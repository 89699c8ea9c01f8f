// A teacher's lessons and assignments: opened in the page, and carried inside a copy of it.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import {pathToFileURL} from "node:url";
import {fillAll, solution} from "./answers.js";
import {native, studentTests} from "./rig.js";

const test = studentTests();

const HOSTILE = "</script><img src=x onerror=alert(1)><!--<script>$&";
const lessonCalled = title =>
  `@matchtrace-lesson 1\n@title ${title}\n\n@slide First\n${HOSTILE} stays text.\n` +
  "\n@example mine\n    algorithm: kmp\n    text: abab\n    pattern: ab\n\n@run mine\n";
const ASSIGNMENT =
  `matchtrace-assignment: 1\ntitle: Week 3\nseed: w3\nnote: ${HOSTILE}\nnote: Due at 12.\n\n` +
  "task: kmp\npoints: 6\nnote: Count from 1.\n\ntask: rabin-karp\npoints: 2\nlevel: easy\n";

async function addFiles(teacher, files) {
  const picker = await teacher.page.$("#add-files");
  await picker.uploadFile(...Object.entries(files).map(entry => teacher.write(...entry)));
  await teacher.page.waitForFunction(input => input.value === "", {}, picker);
}

/** Returns the address of the saved copy. */
async function saveCourse(teacher, files, page) {
  await teacher.open("setup=course&lang=en", page);
  await teacher.type("#course-title", "Strings </script>");
  await addFiles(teacher, files);
  const copy = await teacher.save("#save-page", "course.html");
  return pathToFileURL(teacher.write(`${Object.keys(files)[0]}.html`, fs.readFileSync(copy))).href;
}

async function fetchSheet(student, id) {
  await student.type("#student", id);
  await student.follow("#get-sheet");
}

test("a saved copy has the teacher's files first on its home screen", async student => {
  const copy = await saveCourse(student, {"a.lesson": lessonCalled(HOSTILE), "w.txt": ASSIGNMENT});
  await student.audit();
  await student.openTab();
  await student.open("lang=en", copy);
  assert.equal((await student.texts("main h2"))[0], "Strings </script>");
  assert.deepEqual((await student.texts("main a b")).slice(0, 2), [HOSTILE, "Week 3"]);
  await student.audit();
});

test(
  "a link into a carried lesson shows its text as text",
  async student => {
    const copy = await saveCourse(student, {"a.lesson": lessonCalled("Borders")});
    await student.openTab();
    await student.open("lesson=a.lesson&slide=2", copy);
    assert.ok((await student.text("main")).includes(`${HOSTILE} stays text.`));
    assert.ok(!(await student.has("img")));
  },
  ["laptop"],
);

test(
  "a copy of a copy has the files that were kept, replaced and added",
  async student => {
    const first = await saveCourse(student, {
      "a.lesson": lessonCalled("Kept"),
      "b.lesson": lessonCalled("Old"),
      "c.lesson": lessonCalled("Removed"),
    });
    await student.openTab();
    await student.open("setup=course", first);
    await student.press("#inside li:last-child .remove");
    await student.press("#inside li:last-child .raise");
    const files = {"b.lesson": lessonCalled("New"), "w.txt": ASSIGNMENT};
    const second = await saveCourse(student, files, first);
    await student.openTab();
    await student.open("", second);
    assert.deepEqual(await student.texts("#course b"), ["New", "Kept", "Week 3"]);
  },
  ["laptop"],
);

test("an ID gives the sheet that the teacher's key has for it", async student => {
  const copy = await saveCourse(student, {"week3.txt": ASSIGNMENT});
  const folder = path.join(student.folder, "class");
  const roster = student.write("roster.csv", "id\nEF34GH\nAB12CD\n");
  const file = path.join(student.folder, "week3.txt");
  native("exercise", "--assignment", file, "--roster", roster, "-o", folder);
  const sheet = fs.readFileSync(path.join(folder, "sheets", "AB12CD.txt"), "utf8");

  await student.openTab();
  await student.open("lang=hu", copy);
  await student.follow("#course a");
  await student.audit();
  await fetchSheet(student, " ab12cd");
  assert.deepEqual(await student.texts(".teachers-note p"), [
    HOSTILE,
    "Due at 12.",
    "Count from 1.",
  ]);
  const tasks = sheet.split(/^task: \d+$/m).slice(1);
  for (const [i, task] of tasks.entries())
    await fillAll(student, solution(task).answers, `.task:nth-of-type(${i + 1})`);
  await student.audit();
  const saved = await student.save("#save-sheet", "week3-ab12cd.txt");
  const report = JSON.parse(native("check", saved, "--key", `${folder}/key.json`, "--json"));
  const [{student: who, status, score}] = report.submissions;
  assert.deepEqual({who, status, score}, {who: "AB12CD", status: "correct", score: 8});
});

test(
  "the same ID leads back to what was typed, in any language, and another does not",
  async student => {
    await student.open("setup=file&lang=en");
    await student.openFile("sheet", "week3.txt", ASSIGNMENT);
    const {assignment, file} = await student.address();
    await fetchSheet(student, "AB12CD");
    await student.fillIn("[data-field=pi]", [7]);
    for (const [id, typed] of [
      ["ab12cd", "7"],
      ["EF34GH", ""],
    ]) {
      await student.go(`assignment=${assignment}&file=${file}&lang=hu`);
      await fetchSheet(student, id);
      assert.equal((await student.values("[data-field=pi] .box"))[0], typed);
    }
  },
  ["laptop"],
);

test(
  "a task for a program is saved as the sheet that the command line gives",
  async student => {
    const assignment = "matchtrace-assignment: 1\nseed: 1\ntask: kmp\nask: events\n";
    await student.open("setup=file&lang=en");
    await student.openFile("sheet", "code.txt", assignment);
    await student.type("#student", "7");
    assert.equal(
      fs.readFileSync(await student.save("#get-sheet", "code-7.txt"), "utf8"),
      native("exercise", "--assignment", path.join(student.folder, "code.txt"), "--student", "7"),
    );
  },
  ["laptop"],
);

test(
  "a lesson file opens, and stays through a reload",
  async student => {
    await student.open("setup=file&lang=en");
    await student.openFile(
      "lesson",
      "kmp",
      Buffer.from(`\ufeff${lessonCalled("Mine")}`, "utf16le"),
    );
    await student.reload();
    assert.equal(await student.page.title(), "Mine · matchtrace");
  },
  ["laptop"],
);

test(
  "a faulty file, an exam or a class list stays out of the page, each with its reason",
  async student => {
    await student.open("setup=course&lang=en");
    await addFiles(student, {
      "bad.lesson": "@matchtrace-lesson 1\n@title T\n@slid x\n",
      "exam.txt": `${ASSIGNMENT}task: written\nnote: Why?\n`,
      "class.csv": "id\nAB12CD\n",
    });
    const alerts = await student.texts(".alert");
    assert.deepEqual(
      alerts.map(alert => alert.split(" ")[0]),
      ["bad.lesson:3:", "exam.txt:14:", "class.csv:"],
    );
    assert.ok(await student.has("#save-page:disabled"));
  },
  ["laptop"],
);
