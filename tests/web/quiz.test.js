// The quiz, against the native program's on the same seed and answers.
import assert from "node:assert/strict";
import {ALGORITHMS, runNative, squeezed, studentTests} from "./rig.js";

const test = studentTests();

/** Guesses its way to the scores. Returns the guesses, and the questions that were asked. */
function guessAll() {
  const guesses = [],
    questions = [];
  const part = selector => document.querySelector(selector);
  while (part("#again") === null) {
    const choice = part(".choice"),
      typed = part("#typed");
    if (choice === null && typed === null) {
      part("#question").click();
      continue;
    }
    guesses.push(choice?.textContent ?? `${guesses.length % 3}`);
    questions.push(part(".prose p").textContent);
    if (typed !== null) typed.value = guesses.at(-1);
    (choice ?? part("#check")).click();
  }
  return {guesses, questions};
}

async function checkSitting(student, ...words) {
  const {guesses, questions} = await student.page.evaluate(guessAll);
  const printed = squeezed(runNative(["quiz", ...words], `${guesses.join("\n")}\n`).stdout);
  const scores = await student.texts(".slide .row .text");
  assert.ok(guesses.length > 2 && scores.length > 1);
  let place = 0;
  for (const text of [...questions, ...scores]) {
    place = printed.indexOf(squeezed(text), place);
    assert.ok(place >= 0, `${words}: ${text}`);
  }
}

test("each algorithm's quiz asks and scores as the native one", async student => {
  const lang = student.size === "phone" ? "hu" : "en";
  await student.open("");
  for (const algorithm of ALGORITHMS) {
    await student.go(`quiz=${algorithm}&seed=7&level=easy&lang=${lang}`);
    await checkSitting(
      student,
      algorithm,
      "--seed",
      "7",
      "--level",
      "easy",
      "--edition",
      "2",
      "--lang",
      lang,
    );
  }
  await student.audit();
  await student.follow("#again");
  assert.notEqual((await student.address()).seed, "7");
});

test("one field of a variant is drilled", async student => {
  await student.open("setup=quiz&lang=en");
  await student.page.select("#algorithm", "boyer-moore");
  await student.page.select("#ask", "good_suffix");
  await student.page.select("#good-suffix", "weak");
  await student.type("#seed", "3");
  await student.audit();
  await student.follow("#start");
  await checkSitting(
    student,
    "boyer-moore",
    "--seed",
    "3",
    "--edition",
    "2",
    "--ask",
    "good_suffix",
    "--good-suffix",
    "weak",
  );
});

test("a question is answered by touch or keys, and outlasts a look elsewhere", async student => {
  await student.open("quiz=kmp&pattern=abab&text=abab&ask=pi&lang=en");
  await student.audit();
  await student.page.keyboard.press("Enter");
  await student.page.keyboard.type("x\n");
  assert.match(await student.text(".sentence"), /whole number/);
  assert.deepEqual(await student.values("#typed"), ["x"]);
  await student.page.keyboard.type("9\n");
  assert.match(await student.text(".sentence"), /✗/);
  await student.audit();
  await student.press("#give-up");
  assert.match(await student.text(".sentence"), /The answer is 0/);
  await student.press("#scores");
  await student.press("#question");
  const title = await student.text(".prose h2");
  await student.follow("#home");
  await student.back();
  assert.equal(await student.text(".prose h2"), title);
  assert.match(title, /question 2 /i);
  await student.type("#typed", "1");
  await student.press("#sign");
  assert.deepEqual(await student.values("#typed"), ["-1"]);
});

test("a quiz keeps its place, its score and a half-typed answer in a new tab", async student => {
  const link = "quiz=kmp&pattern=abab&text=abab&ask=pi&lang=en";
  await student.open(link);
  await student.page.keyboard.type("\n0\n\n9\n5");
  const before = await student.text(".slide");
  await student.reopen("lang=en");
  await student.follow("#resume a");
  assert.equal(await student.text(".slide"), before);
  assert.deepEqual(await student.values("#typed"), ["5"]);
  await student.press("#scores");
  await student.reload();
  assert.match(await student.text(".slide"), /In all 1 of 1/);
  await student.follow("#start-over");
  assert.equal(await student.text("#question"), "First question");
});

test(
  "choices that were made in one language count in the other",
  async student => {
    await student.open("quiz=rabin-karp&seed=7&ask=spurious&lang=hu");
    await student.page.evaluate(guessAll);
    const numbers = async () =>
      (await student.texts(".slide .row .text")).at(-1).match(/\d+/g).sort();
    const before = await numbers();
    await student.follow("#language");
    assert.deepEqual(await numbers(), before);
  },
  ["laptop"],
);

test(
  "answers to questions that the quiz no longer has are not judged",
  async student => {
    await student.open("quiz=kmp&pattern=abab&text=abab&ask=pi&lang=en");
    await student.page.keyboard.type("\n0\n\n1\n");
    await student.page.evaluate(() => {
      const name = Object.keys(localStorage).find(key => key.includes("quiz=kmp"));
      const draft = JSON.parse(localStorage[name]);
      draft.work.answers[1].place++;
      localStorage[name] = JSON.stringify(draft);
    });
    await student.reload();
    assert.match(await student.text(".prose h2"), /question 2 /i);
    assert.ok(await student.has("#typed"));
  },
  ["laptop"],
);

test(
  "a question about a symbol gets a keyboard with letters, and no stale hint",
  async student => {
    const keyboard = () => student.page.$eval("#typed", box => box.inputMode);
    await student.open("quiz=fm-index&text=papaya&pattern=pa&lang=en");
    await student.press("#question");
    await student.press("#give-up");
    await student.press("#question");
    assert.match(await student.text(".prose"), /Which symbol ends row 1/);
    assert.equal(await keyboard(), "text");
    assert.equal(await student.has(".picture .read"), false);
    await student.go("quiz=kmp&pattern=abab&ask=pi");
    await student.press("#question");
    assert.equal(await keyboard(), "numeric");
  },
  ["phone"],
);
