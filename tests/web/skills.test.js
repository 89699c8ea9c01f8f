// What counts towards a skill, and which is offered next.
import assert from "node:assert/strict";
import {exercise, fillAll, solution} from "./answers.js";
import {studentTests} from "./rig.js";

const everywhere = studentTests();
const test = (name, body) => everywhere(name, body, ["laptop"]);

/** Opens the skills, with results such as {"kmp/pi": "0101"}: 1 for right, the oldest first. */
async function openWith(student, answers, hasTotalsOnly = false) {
  const results = Object.entries(answers).map(([skill, digits]) => {
    const all = [...digits].map(digit => digit === "1");
    const totals = {right: all.filter(Boolean).length, tries: all.length, wasRight: all.at(-1)};
    return [skill, hasTotalsOnly ? totals : {...totals, latest: all.slice(-10)}];
  });
  await student.open("");
  await student.page.evaluate(
    stored => localStorage.setItem("matchtrace.skills", stored),
    JSON.stringify(Object.fromEntries(results)),
  );
  await student.go("setup=practice&lang=en");
}

async function tried(student) {
  await student.open("setup=practice&lang=en");
  return student.texts(".skill[data-outcome]");
}

everywhere("a first answer counts, and its skill is offered next", async student => {
  const {answers} = solution(exercise("horspool", "2"));
  await student.open("setup=practice&lang=en");
  assert.match(await student.text("#weakest"), /not tried/);
  await student.page.select("#algorithm", "horspool");
  await student.type("#seed", "2");
  await student.follow("#start");
  await fillAll(student, {...answers, shifts: []});
  await student.press("#mark");
  assert.match(await student.text("#weakest"), /weakest skill Horspool: The valid shifts/);
  // With the answer in sight, a second try shows no skill.
  await fillAll(student, {shifts: answers.shifts});
  await student.press("#mark");
  assert.ok((await tried(student)).includes("The valid shifts 0/1"));
  await student.audit();
  await student.follow("#weakest");
  assert.equal((await student.address()).practice, "horspool");
});

test("the weakest has the least share of right answers among its last ten", async student => {
  for (const [answers, expected] of [
    [{"kmp/pi": "00000011", "z/z": "1"}, /weakest.*prefix function/],
    [{"kmp/pi": "00000011", "z/z": "1110"}, /weakest.*prefix function/],
    [{"kmp/pi": `${"0".repeat(20)}${"1".repeat(9)}`, "z/z": "011"}, /weakest.*Z/],
    [{"kmp/pi": "0", "z/z": "000"}, /weakest.*Z/],
    [{"kmp/pi": "11110"}, /not tried/],
  ]) {
    await openWith(student, answers);
    assert.match(await student.text("#weakest"), expected);
  }
});

test("the first release's totals stand for the latest answers", async student => {
  await openWith(student, {"kmp/pi": "00000011", "z/z": "011".repeat(10)}, true);
  assert.match(await student.text("#weakest"), /prefix function/);
  assert.deepEqual(await student.texts(".skill :is(b, small)"), ["2/8", "7/10", "In all: 20/30"]);
});

test("a slip that is carried on fails one skill", async student => {
  // With h = 1 for 10, each roll is worked rightly: 5, then 10·(5 − 3) + 4 = 11 (mod 13), …
  await student.open(
    "practice=rabin-karp&text=31415&pattern=26&modulus=13&ask=h,p,hashes,spurious",
  );
  await fillAll(student, {h: 1, p: 0, hashes: [5, 11, 10, 0], spurious: [3]});
  await student.press("#mark");
  assert.equal((await student.texts("[data-outcome=wrong]")).length, 3);
  assert.deepEqual(
    (await tried(student)).map(line => line.slice(-3)),
    ["0/1", "1/1", "1/1", "1/1"],
  );
});

test("a field that is left blank is no failed skill", async student => {
  await student.open("practice=kmp&seed=1");
  await student.type("[data-field=pi] .box", "1");
  await student.page.keyboard.press("Backspace");
  await student.press("#mark");
  assert.deepEqual(await tried(student), []);
});

test("each question of a quiz counts once, at its first try", async student => {
  await student.open("quiz=kmp&pattern=abab&text=abab&ask=pi");
  // π[2..4] is 0 1 2. The second is right only at the second try, and comes round again.
  await student.page.keyboard.type("\n0\n\n9\n1\n\n2\n\n1\n\n");
  await student.reload();
  await student.follow("#start-over");
  await student.page.keyboard.type("\n0\n");
  assert.match((await tried(student)).join(), /^The prefix function.* 2\/3$/);
});

test("an offer keeps the variant, and brings the option that its field needs", async student => {
  await student.open("practice=kmp-next&seed=1&early-stop=yes&ask=strong_next&lang=en");
  await student.fillIn("[data-field=strong_next]", [5]);
  await student.press("#mark");
  await student.follow("#weakest");
  const {table, ask, "early-stop": stops} = await student.address();
  assert.deepEqual([table, ask, stops], ["strong", "strong_next", "yes"]);
  assert.ok(await student.has("[data-field=strong_next]"));
});

test("each field that the form offers gives an exercise", async student => {
  await student.open("setup=practice");
  for (const algorithm of await student.values("#algorithm option")) {
    await student.go(`setup=practice&algorithm=${algorithm}`);
    for (const field of (await student.values("#ask option")).slice(1)) {
      await student.go(`practice=${algorithm}&seed=1&level=easy&ask=${field}`);
      assert.ok(await student.has(`[data-field=${field}]`), `${algorithm} ${field}`);
    }
  }
});

test("results that were forgotten come back, with those that were gained since", async student => {
  await openWith(student, {"kmp/pi": "011"});
  await student.follow("#forget");
  assert.deepEqual(await tried(student), []);
  await student.go("quiz=kmp&pattern=abab&ask=pi");
  await student.page.keyboard.type("\n0\n");
  await student.go("setup=practice");
  await student.follow("#unforget");
  assert.deepEqual(await student.texts(".skill b"), ["3/4"]);
});
