// The step is in sight: for every algorithm, view and lesson that the page offers, at six sizes.
// A lesson is taken whole, and of a run each size takes another sample. SLIDES=400 takes up to that
// many of each run, DETAIL=fine shows the runs at that detail, and SHOWS=kmp only the shows whose
// address matches that expression.
import assert from "node:assert/strict";
import {ALGORITHMS, IS_FIREFOX, SIZES, studentTests} from "./rig.js";
import {SENTENCE, inspect, stopMotion} from "./sight.js";

const test = studentTests();

const SCREENS = [
  {width: 1920, height: 1080, leastType: 28},
  {width: 1280, height: 720, leastType: 20},
  {width: 1024, height: 768, leastType: 19},
  {width: 390, height: 844, leastType: 12, isPhone: true},
  {width: 360, height: 640, leastType: 12, isPhone: true},
  {width: 844, height: 390, leastType: 12, isPhone: true},
];
const SLIDES = Number(process.env.SLIDES ?? 8);
const DETAIL = process.env.DETAIL ? `&detail=${process.env.DETAIL}` : "";
const LONGEST_LESSON = 1000;
/** These are taken whole, like the lessons: the longest working of all, and a crowded trie. */
const HARD_CASES = [
  "run=rabin-karp&view=multiples&detail=fine&lang=en",
  "run=aho-corasick&pattern=banana,bandana,nab,panama&text=a+banana&lang=en",
];

/** The address of each lesson, and of each algorithm in each of its views on two inputs. */
async function findShows(student) {
  await student.open("lang=en");
  const shows = await student.page.$$eval(".lessons a", all => all.map(link => link.hash.slice(1)));
  for (const algorithm of ALGORITHMS) {
    await student.go(`run=${algorithm}&slide=2&lang=en`);
    await student.press("#tools");
    for (const view of new Set(["", ...(await student.values("#view option"))]))
      for (const input of ["", SENTENCE])
        shows.push(`run=${algorithm}${view && `&view=${view}`}&${input}&lang=en${DETAIL}`);
    await student.page.keyboard.press("Escape");
  }
  return [...shows, ...HARD_CASES].filter(show => new RegExp(process.env.SHOWS ?? "").test(show));
}

let shows;
for (const [number, {width, height, leastType, isPhone}] of SCREENS.entries())
  test(
    `the step is in sight, and keeps its layout, at ${width}×${height}`,
    async student => {
      shows ??= await findShows(student);
      await student.page.setViewport({...SIZES[isPhone ? "phone" : "laptop"], width, height});
      await student.open("");
      if (IS_FIREFOX) await student.page.evaluate(stopMotion);
      else
        await student.page.emulateMediaFeatures([
          {name: "prefers-reduced-motion", value: "reduce"},
        ]);
      const faults = [];
      for (const [i, show] of shows.entries()) {
        const address = (i + number) % 2 === 0 ? show : show.replace("lang=en", "lang=hu");
        await student.go(address);
        const most =
          show.includes("lesson=") || HARD_CASES.includes(show) ? LONGEST_LESSON : SLIDES;
        const found = await student.page.evaluate(inspect, {
          most,
          phase: number / SCREENS.length,
          leastType,
        });
        faults.push(
          ...found.slice(0, 2).map(fault => `${address.replace(SENTENCE, "…")} ${fault}`),
        );
      }
      assert.deepEqual(faults, []);
    },
    ["laptop"],
  );
