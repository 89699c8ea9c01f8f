// Pictures as tables and SVG, and how a slide looks.
import assert from "node:assert/strict";
import {IS_FIREFOX, studentTests} from "./rig.js";

const test = studentTests();

const LONG_PATTERN = "ababbabbabbababbabb";
const run = (algorithm, more = {}) =>
  `${new URLSearchParams({run: algorithm, lang: "en", ...more})}`;

const boxes = (student, selector) =>
  student.page.$$eval(selector, all => all.map(node => node.getBoundingClientRect().toJSON()));

/** Steps on to the first slide that has such an element. */
async function stepTo(student, selector) {
  const isFound = await student.page.evaluate(wanted => {
    const next = document.getElementById("next");
    while (!document.querySelector(wanted) && next.ariaDisabled !== "true") next.click();
    for (const move of document.getAnimations()) move.finish();
    return document.querySelector(wanted) !== null;
  }, selector);
  assert.ok(isFound, `no slide has ${selector}`);
}

test("a table has headings for its rows and columns", async student => {
  await student.open(run("automaton", {pattern: "ab", text: "abb", slide: 999}));
  const rows = await student.page.$$eval("table[aria-label$='δ'] tr", all =>
    all.map(row =>
      [...row.cells]
        .filter(cell => cell.textContent)
        .map(cell => `${cell.scope}:${cell.textContent}`)
        .join(" "),
    ),
  );
  assert.deepEqual(rows, ["row:δ col:0 col:1 col:2", "row:a :1 :1 :1", "row:b :0 :2 :0"]);
});

test(
  "a negative number stays inside its round tile",
  async student => {
    await student.open(run("suffix-array", {slide: 40}));
    const [text, width, room] = await student.page.$$eval(".tiles .read", tiles => {
      const tile = tiles.at(-1),
        range = document.createRange();
      range.selectNodeContents(tile);
      const ring = 0.075 * parseFloat(getComputedStyle(tile).fontSize);
      return [tile.textContent, range.getBoundingClientRect().width, tile.clientWidth - 2 * ring];
    });
    assert.equal(text, "−1");
    assert.ok(width <= room, `${width}px in ${room}px`);
  },
  ["laptop"],
);

/** The points along the line that ties a cell to a formula. */
function pointsOfTie(student) {
  return student.page.$eval(".ties path", path =>
    Array.from({length: 201}, (_, i) => path.getPointAtLength((path.getTotalLength() * i) / 200))
      .map(point => point.matrixTransform(path.getScreenCTM()))
      .map(({x, y}) => ({x, y})),
  );
}

const isAtMiddleOf = (point, box, edge) =>
  Math.hypot(point.x - box.x - box.width / 2, point.y - box[edge]) < 3;

test("a line runs from the cell that is read to the formula's name for it", async student => {
  await student.open(run("kmp", {slide: 30}));
  await stepTo(student, ".picture .read");
  assert.deepEqual(await student.texts(".working mark"), ["π[q]", "π[1]"]);
  const [[cell], [mention]] = [await boxes(student, ".read"), await boxes(student, "mark")];
  const points = await pointsOfTie(student);
  assert.ok(isAtMiddleOf(points[0], cell, "bottom"));
  assert.ok(isAtMiddleOf(points.at(-1), mention, "top"));
});

test(
  "from a picture beside the working, that line crosses no cell",
  async student => {
    await student.open(run("fm-index", {pattern: "ssi", text: "mississippi"}));
    await stepTo(student, ".tall-picture .working mark");
    const [[cell], [mention]] = [await boxes(student, "tbody .read"), await boxes(student, "mark")];
    const points = await pointsOfTie(student);
    assert.ok(isAtMiddleOf(points[0], cell, "top") && isAtMiddleOf(points.at(-1), mention, "top"));
    const holds = (box, {x, y}) => x > box.left && x < box.right && y > box.top && y < box.bottom;
    for (const tile of await boxes(student, ".picture .symbols"))
      assert.ok(!points.some(point => holds(tile, point)));
  },
  ["laptop"],
);

const scrolls = (student, selector) =>
  student.page.$eval(
    selector,
    box => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1,
  );

const WORDS = "banana,bandana,nab,anagram,panama,cabana";
for (const [name, address, scroller] of [
  [
    "a table of ten rows",
    run("edit-distance", {pattern: "intention", text: "execution"}),
    ".picture .of-grid",
  ],
  [
    "a trie of 33 nodes",
    run("aho-corasick", {pattern: WORDS, text: "a banana"}),
    ".picture .of-graph",
  ],
  [
    "the suffix tree of mississippi",
    run("suffix-array", {pattern: "ssi", text: "mississippi", view: "suffix-tree"}),
    ".figure .of-graph",
  ],
])
  test(
    `a projector shows ${name} whole`,
    async student => {
      await student.open(address);
      await stepTo(student, `.scene ${scroller}`);
      assert.equal(await scrolls(student, `${scroller} .scroller`), false);
    },
    ["laptop"],
  );

test(
  "a pattern that hangs over the text's end takes the room beside it, and nothing scrolls",
  async student => {
    await student.open(run("automaton", {view: "diagram", slide: 296}));
    const [last] = (await boxes(student, ".of-rows .cells:last-child .symbols")).slice(-1);
    const text = await boxes(student, ".of-rows .symbols");
    assert.equal(last.right, Math.max(...text.map(tile => tile.right)));
    assert.equal(await scrolls(student, ".picture .of-rows .scroller"), false);
  },
  ["laptop"],
);

test(
  "a low room shows a chart whole",
  async student => {
    await student.open(run("kmp-next", {view: "potential", slide: 120}));
    for (const [width, height] of [
      [360, 640],
      [844, 390],
    ]) {
      await student.page.setViewport({width, height});
      assert.equal(await scrolls(student, ".of-chart .scroller"), false);
    }
  },
  ["laptop"],
);

test(
  "of a crowded trie's links, only those of the present node are at full strength",
  async student => {
    await student.open(run("aho-corasick", {pattern: WORDS, text: "ban", slide: 9999}));
    await student.press("#back");
    const strengths = await student.page.$$eval(".failure .line", lines =>
      lines.map(line => Number(getComputedStyle(line).strokeOpacity)),
    );
    assert.ok(strengths.length > 16);
    assert.equal(strengths.filter(strength => strength === 1).length, 1);
  },
  ["laptop"],
);

test(
  "a row fades out only at an end where it goes on",
  async student => {
    const fadingEnds = () =>
      student.page.$eval(".picture .scroller", async box => {
        await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
        const clear = box.style.maskImage.matchAll(/rgba\(0, 0, 0, 0\) ([\d.]+)px/g);
        return [
          ...new Set([...clear].map(([, at]) => (at < box.clientWidth / 2 ? "left" : "right"))),
        ];
      });
    await student.open(run("naive", {pattern: "b", text: "a".repeat(90), slide: 3}));
    assert.deepEqual(await fadingEnds(), ["right"]);
    await student.page.$eval(".picture .scroller", box => box.scrollTo(9999, 0));
    assert.deepEqual(await fadingEnds(), ["left"]);
  },
  ["phone"],
);

test(
  "a shift is shown whole or not at all",
  async student => {
    await student.open(run("naive", {pattern: "sea shells", text: "she sells ".repeat(9)}));
    const slides = await student.page.evaluate(() =>
      Array.from({length: 60}, () => {
        document.getElementById("next").click();
        for (const move of document.getAnimations()) move.finish();
        const remark = document.querySelector(".remark > *");
        const edge = remark?.closest(".scroller").getBoundingClientRect().right;
        return {
          isPastEdge: remark?.getBoundingClientRect().right > edge + 1,
          isShown: remark?.checkVisibility({checkOpacity: true}),
        };
      }),
    );
    assert.ok(slides.some(slide => slide.isPastEdge) && slides.some(slide => slide.isShown));
    assert.ok(!slides.some(slide => slide.isPastEdge && slide.isShown));
  },
  ["phone"],
);

test(
  "a long table scrolls to its end, and its label stays",
  async student => {
    await student.open(run("kmp", {pattern: LONG_PATTERN, slide: 999}));
    const [label] = await boxes(student, ".figure tbody .name");
    await student.page.$eval(".figure [data-pans]", scroller => scroller.scrollTo(9999, 0));
    const cells = await boxes(student, ".figure tbody .number");
    assert.equal(cells.length, LONG_PATTERN.length);
    assert.ok(cells.at(-1).right <= 390);
    assert.ok(Math.abs((await boxes(student, ".figure tbody .name"))[0].x - label.x) < 3);
  },
  ["phone"],
);

test(
  "Hebrew symbols reorder nothing around them",
  async student => {
    await student.open(run("automaton", {pattern: "אב", text: "אבג"}));
    await stepTo(student, ".working .note.as-mismatch");
    const isInOrder = await student.page.$eval(".working .row:last-child .text", ({firstChild}) => {
      const range = new Range();
      const places = [...firstChild.data].map((_, i) => {
        range.setStart(firstChild, i);
        range.setEnd(firstChild, i + 1);
        return range.getBoundingClientRect().x;
      });
      return (
        /[אב].*⊐.*[אבג]/.test(firstChild.data) &&
        places.every((x, i) => i === 0 || x > places[i - 1])
      );
    });
    assert.ok(isInOrder);
  },
  ["laptop"],
);

test(
  "a symbol with a long name widens only its own column",
  async student => {
    await student.open(run("naive", {pattern: "b", text: "ab\ufe0fab", slide: 3}));
    const widths = (await boxes(student, ".picture .symbols")).map(({width}) => Math.round(width));
    assert.equal(widths.filter(width => width !== widths[0]).length, 1);
  },
  ["laptop"],
);

test(
  "a power is raised, but a ^ of the user's is not",
  async student => {
    await student.open(run("rabin-karp"));
    await stepTo(student, ".working sup");
    assert.equal(await student.page.$eval(".working sup", sup => sup.textContent), "^(m−1)");
    await student.go(run("automaton", {pattern: "2^3", text: "2^3"}));
    await assert.rejects(stepTo(student, "sup"));
  },
  ["laptop"],
);

test("a row of a lesson's contents leads to its slide", async student => {
  await student.open("lesson=kmp&lang=en");
  const [number] = /\d+/.exec(await student.text(".cover .row:last-child .label"));
  await student.press(".cover .row:last-child");
  assert.match(await student.text("#number"), new RegExp(`^${number} /`));
});

test(
  "full screen shows the slide alone",
  async student => {
    await student.open(run("kmp", {slide: 30}));
    await student.page.keyboard.press("f");
    await student.page.waitForSelector("#controls", {hidden: true});
    const [stage] = await boxes(student, "#stage");
    assert.deepEqual(
      [stage.top, stage.bottom],
      [0, await student.page.evaluate(() => innerHeight)],
    );
  },
  ["laptop"],
);

test(
  "a long swipe to the right steps back, on a picture too",
  async student => {
    await student.open(run("kmp", {slide: 30}));
    const [{y}] = await boxes(student, ".picture .symbols");
    await student.page.touchscreen.touchStart(60, y);
    for (let x = 80; x <= 280; x += 20) await student.page.touchscreen.touchMove(x, y);
    await student.page.touchscreen.touchEnd();
    assert.match(await student.text("#number"), /^29 /);
  },
  IS_FIREFOX ? [] : ["phone"],
);

test(
  "a phone that is turned keeps the cell in play in sight",
  async student => {
    await student.page.setViewport({...student.page.viewport(), width: 844, height: 390});
    await student.open(run("kmp", {pattern: "b", text: "a".repeat(100), slide: 300}));
    await student.page.setViewport({...student.page.viewport(), width: 390, height: 844});
    await student.page.waitForFunction(() => {
      const {left, right} = document.querySelector(".picture .focus").getBoundingClientRect();
      return innerWidth === 390 && left > 0 && right < innerWidth;
    });
  },
  ["phone"],
);

/** Of the tiles, those that lie whole between the row's label and the screen's edge. */
function countInSight(student, selector) {
  return student.page.$$eval(
    selector,
    tiles =>
      tiles.filter(tile => {
        const {left, right} = tile.getBoundingClientRect();
        const label = tile.parentElement.querySelector(".name").getBoundingClientRect();
        return (
          left >= label.right - 2 &&
          right <= tile.closest(".scroller").getBoundingClientRect().right + 2
        );
      }).length,
  );
}

async function openStill(student, address) {
  if (!IS_FIREFOX)
    await student.page.emulateMediaFeatures([{name: "prefers-reduced-motion", value: "reduce"}]);
  await student.open(address);
}

const SENTENCE = "it is said that the rain in spain stays mainly in the plain";

test(
  "a phone shows all 17 symbols of a match",
  async student => {
    await openStill(student, run("kmp", {pattern: "the rain in spain", text: SENTENCE, slide: 99}));
    await student.page.keyboard.press("n");
    assert.equal(await countInSight(student, ".picture [data-place] .as-found"), 17);
  },
  IS_FIREFOX ? [] : ["phone"],
);

test(
  "a phone shows both the symbol that leaves a long window and the one that enters",
  async student => {
    await openStill(student, run("rabin-karp", {pattern: SENTENCE.slice(9, 39), text: SENTENCE}));
    await stepTo(student, ".picture .signs .as-read");
    assert.equal(await countInSight(student, ".picture .signs .as-read"), 2);
    const whole = SENTENCE.replaceAll(" ", "␣");
    const text = async () => (await student.text(".picture tbody .cells")).replaceAll(" ", "");
    assert.ok(!(await text()).includes(whole));
    await student.press(".picture .cells [data-gap]");
    assert.ok((await text()).includes(whole), "a tap brings back what was left out");
  },
  IS_FIREFOX ? [] : ["phone"],
);

test(
  "a quiz on a phone shows the cells that it asks about",
  async student => {
    const text = "this is a long sentence about an algorithm that skips";
    await openStill(
      student,
      `${new URLSearchParams({quiz: "horspool", pattern: "algorithm", text})}`,
    );
    let marked = 0;
    for (let question = 0; question < 16; question++) {
      await student.press("#question");
      const used = (await boxes(student, ".picture .used")).length;
      assert.equal(await countInSight(student, ".picture .used"), used);
      marked += used;
      await student.press("#give-up");
    }
    assert.ok(marked > 0);
  },
  IS_FIREFOX ? [] : ["phone"],
);

test(
  "a minimum is tied to the least of the cells that it reads",
  async student => {
    // D[2, 1] has the neighbours 1 on the diagonal, 0 above and 2 at its left.
    await student.open(run("edit-distance", {pattern: "ab", text: "a"}));
    await stepTo(student, ".working mark[data-name^=min]");
    assert.deepEqual(await student.texts(".working mark"), ["min(1, 0, 2)"]);
    assert.deepEqual(await student.texts(".picture .read[data-name]"), ["0"]);
    assert.equal((await boxes(student, ".ties path")).length, 1);
    assert.equal((await boxes(student, ".listing [aria-current]")).length, 2, "both of its lines");
  },
  ["laptop"],
);

test(
  "of many matches, the latest is in sight",
  async student => {
    await student.open(run("aho-corasick", {pattern: "aaaa,aaa,aa", text: "aaaaaab", slide: 9999}));
    await student.press("#back");
    assert.match(await student.text(".variables .as-found"), /^… .* 4 \(aa\)$/);
    assert.equal(await scrolls(student, ".variables .rows:last-child"), false);
  },
  ["laptop"],
);
