// The step is in sight: for every algorithm, view and lesson that the page offers, at six sizes.
// A lesson is taken whole, and of a run each size takes another sample. SLIDES=400 takes up to that
// many of each run, DETAIL=fine shows the runs at that detail, and SHOWS=kmp only the shows whose
// address matches that expression.
import assert from "node:assert/strict";
import {ALGORITHMS, IS_FIREFOX, studentTests} from "./rig.js";

const test = studentTests();

const SCREENS = [
  {width: 1920, height: 1080, leastType: 28},
  {width: 1280, height: 720, leastType: 20},
  {width: 1024, height: 768, leastType: 19},
  {width: 390, height: 844, leastType: 12},
  {width: 360, height: 640, leastType: 12},
  {width: 844, height: 390, leastType: 12},
];
const SLIDES = Number(process.env.SLIDES ?? 8);
const DETAIL = process.env.DETAIL ? `&detail=${process.env.DETAIL}` : "";
const LONGEST_LESSON = 1000;
/** These are taken whole, like the lessons: the longest working of all, and a crowded trie. */
const HARD_CASES = [
  "run=rabin-karp&view=multiples&detail=fine&lang=en",
  "run=aho-corasick&pattern=banana,bandana,nab,panama&text=a+banana&lang=en",
];
const SENTENCE = new URLSearchParams({
  text: "it is said that the rain in spain stays mainly in the plain, but the rain in space falls on no plain",
  pattern: "he rain in spai",
});

/** Runs in the page. Goes to some slides of the show, and returns what is wrong with them. */
function inspect({most, phase, leastType}) {
  const stage = document.getElementById("stage"),
    slider = document.getElementById("slider");
  const all = (selector, within = stage) => [...within.querySelectorAll(selector)];
  const box = node => node.getBoundingClientRect();

  /** The part of the screen in which it can be seen, less the labels that stay put. */
  function windowOf(node) {
    let {left, right, top, bottom} = box(stage);
    for (let outer = node.parentElement; outer !== stage; outer = outer.parentElement) {
      if (getComputedStyle(outer).overflowY === "visible") continue;
      left = Math.max(left, box(outer).left);
      right = Math.min(right, box(outer).right);
      top = Math.max(top, box(outer).top);
      bottom = Math.min(bottom, box(outer).bottom);
    }
    const table = node.closest(".tiles");
    if (table) left = Math.max(left, box(table.querySelector(".name")).right);
    if (table && node.closest("tbody")) top = Math.max(top, box(table.tHead).bottom);
    return {left, right, top, bottom};
  }

  function isInSight(node) {
    const own = box(node),
      {left, right, top, bottom} = windowOf(node);
    return (
      own.left > left - 2 && own.right < right + 2 && own.top > top - 2 && own.bottom < bottom + 2
    );
  }

  /** Whether cells could all be seen at once, if their form were scrolled well. */
  function canFit(cells) {
    const {left, right, top, bottom} = windowOf(cells[0]);
    const spread = (from, to) =>
      Math.max(...cells.map(cell => box(cell)[to])) -
      Math.min(...cells.map(cell => box(cell)[from]));
    const canCloseUp = cells[0].closest(".tiles:not(:has(.link))") !== null;
    return (
      (canCloseUp || spread("left", "right") <= right - left) &&
      spread("top", "bottom") <= bottom - top
    );
  }

  /** A working may do without its first line, if the active line says the same. */
  function isInActiveLine(part) {
    const squeezed = node => node.textContent.replace(/\s/g, "");
    return (
      part.matches(".row:first-child .said") &&
      squeezed(stage.querySelector(".listing [aria-current]")).includes(squeezed(part))
    );
  }

  function* faultsOfStep() {
    for (const part of all(".sentence p, .listing [aria-current], .working .said"))
      if (!isInSight(part) && !(box(part).width === 0 && isInActiveLine(part)))
        yield `out of sight: ${part.textContent}`;
    for (const part of all(".listing .text, .working .text"))
      if (parseFloat(getComputedStyle(part).fontSize) < leastType) yield "small type";
    if (stage.scrollHeight > stage.clientHeight + 1) yield "the stage scrolls";
  }

  function* faultsOfForms() {
    for (const scroller of all(".scroller")) {
      const cells = all(
        ".used, .signs .as-read, .state.as-current, .nest [aria-current]",
        scroller,
      );
      const seen = cells.filter(isInSight).length;
      if (cells.length > 0 && seen < (canFit(cells) ? cells.length : 1))
        yield `${seen} of ${cells.length} cells are in sight`;
    }
  }

  function placeOf(node) {
    const {scrollLeft = 0, scrollTop = 0} = node.closest(".scroller") ?? {};
    return [box(node).x + scrollLeft, box(node).y + scrollTop];
  }

  const places = new Map();
  function* jumps() {
    const procedure = all("h1, .listing h2, .figure h2")
      .map(node => node.textContent)
      .join();
    const place = [
      ...all(".picture, .listing, .figure, .moment, .picture .tiles, .picture .graph")
        .flatMap(placeOf)
        .map(Math.round),
      ...all(".forms").map(node => getComputedStyle(node).fontSize),
    ].join(" ");
    if (places.has(procedure) && places.get(procedure) !== place)
      yield `jumps from ${places.get(procedure)} to ${place}`;
    places.set(procedure, place);
  }

  const faults = [];
  const stride = Math.max(1, slider.max / most);
  // The slider takes a slide past the end for the last, which so is in every sample.
  for (let slide = 1 + phase * (stride - 1); slide < +slider.max + stride; slide += stride) {
    slider.value = Math.floor(slide);
    slider.dispatchEvent(new Event("input"));
    const isStep = all(".scene").length > 0;
    const found = isStep ? [...faultsOfStep(), ...faultsOfForms(), ...jumps()] : [];
    if (!isStep && innerWidth >= 1024 && stage.scrollHeight > stage.clientHeight + 1)
      found.push("the stage scrolls");
    if (stage.scrollWidth > stage.clientWidth + 1) found.push("too wide");
    faults.push(...found.map(fault => `${slider.value}: ${fault}`));
    if (location.hash.includes("lesson=") && !isStep) places.clear();
  }
  return faults;
}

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
for (const [number, {width, height, leastType}] of SCREENS.entries())
  test(
    `the step is in sight, and keeps its layout, at ${width}×${height}`,
    async student => {
      await student.page.emulateMediaFeatures([{name: "prefers-reduced-motion", value: "reduce"}]);
      shows ??= await findShows(student);
      await student.open("");
      await student.page.setViewport({width, height});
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
    IS_FIREFOX ? [] : ["laptop"],
  );
