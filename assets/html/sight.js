// Leading the eye: scrolling to what a step is about, fading what goes on past an edge, and gliding
// what has moved.

/** @typedef {{from: number, to: number}} Stretch */
/** @typedef {{node: Element, distance: number}} Move */
/** @typedef {{box: DOMRect, across: boolean, down: boolean}} Target */

const GLIDE = {duration: 320, easing: "cubic-bezier(.3, 0, .2, 1)"};
const FADE_PX = 36;
const SCROLLING =
  ".scroller, .scene > .listing .rows, .moment > *, .scene > .variables, .scene > .variables .rows";
/** The cells that a sentence speaks of. Later pins than these only bound its action. */
const SPOKEN_OF = `tr > :is(.used, ${[0, 1, 2, 3].map(pin => `[data-pin="${pin}"]`)})`;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * What has to be in sight, the most important first: the cells in use, and then the columns and
 * rows that the core has pinned.
 * @param {Element} scroller
 * @returns {Target[]}
 */
function targetsIn(scroller) {
  /** @param {Element} node */
  const rank = node => Number(node.getAttribute("data-pin") ?? -1);
  const nodes = scroller.querySelectorAll(
    ".used, [data-pin], [aria-current], .variable .as-written",
  );
  const last = scroller.matches(".working") && scroller.querySelector(".row:last-child .said");
  return [...(last ? [last] : nodes)]
    .sort((one, other) => rank(one) - rank(other))
    .map(node => ({
      box: node.getBoundingClientRect(),
      across: !node.matches("tr, .row"),
      down: !node.matches("td, th") || node.matches("tbody .used"),
    }));
}

/** Where those lie along each axis. @param {Element} scroller */
function stretchesIn(scroller) {
  const targets = targetsIn(scroller);
  return {
    across: targets.filter(({across}) => across).map(({box}) => ({from: box.left, to: box.right})),
    down: targets.filter(({down}) => down).map(({box}) => ({from: box.top, to: box.bottom})),
  };
}

/**
 * How far a view has to move to show the stretches, or as many of the first ones as fit. It stays
 * put while they are well inside it, and otherwise takes them into its middle.
 * @param {Stretch} view
 * @param {Stretch[]} stretches
 */
function moveToShow(view, stretches) {
  if (stretches.length === 0) return 0;
  const room = view.to - view.from;
  let {from, to} = stretches[0];
  to = Math.min(to, from + room);
  for (const next of stretches) {
    from = Math.max(Math.min(from, next.from), to - room);
    to = Math.min(Math.max(to, next.to), from + room);
  }
  const spare = room - (to - from),
    margin = Math.min(spare / 2, room / 12);
  return from - margin >= view.from && to + margin <= view.to ? 0 : from - spare / 2 - view.from;
}

/** Its box, less the labels and headings that stay put. @param {Element} scroller */
export function viewOf(scroller) {
  const {left, top} = scroller.getBoundingClientRect();
  const label = scroller.querySelector(".tiles .name")?.getBoundingClientRect().width ?? 0;
  const heading = scroller.querySelector("thead")?.getBoundingClientRect().height ?? 0;
  const notes = [...(scroller.querySelector(".tiles tr")?.querySelectorAll(".aside") ?? [])]
    .filter(note => getComputedStyle(note).position === "sticky")
    .reduce((sum, note) => sum + note.getBoundingClientRect().width, 0);
  return {
    across: {from: left + label, to: left + scroller.clientWidth - notes},
    down: {from: top + heading, to: top + scroller.clientHeight},
  };
}

/**
 * @param {Element} scroller
 * @param {boolean} glides
 */
function scrollToAction(scroller, glides) {
  const view = viewOf(scroller),
    {across, down} = stretchesIn(scroller);
  scroller.scrollTo({
    left: scroller.scrollLeft + moveToShow(view.across, across),
    top: scroller.scrollTop + moveToShow(view.down, down),
    behavior: glides && !stillness.matches ? "smooth" : "instant",
  });
}

/** Each cell on show, with the columns that it takes. @param {HTMLTableRowElement} row */
function cellsOf(row) {
  let to = 0;
  return [...row.cells]
    .filter(cell => !cell.hidden)
    .map(cell => ({cell, from: to, to: (to += cell.colSpan)}));
}

/**
 * The columns to leave out: the middle of the widest gap between the cells that are spoken of.
 * Undefined if those fit, or lie next to each other.
 * @param {HTMLTableElement} table
 * @param {Stretch} view
 */
function gapToClose(table, view) {
  const spoken = [...table.querySelectorAll(SPOKEN_OF)];
  const rows = new Set(spoken.flatMap(cell => cell.closest("tr") ?? []));
  const needed = [...rows].flatMap(cellsOf).filter(({cell}) => spoken.includes(cell));
  const boxes = needed.map(({cell}) => cell.getBoundingClientRect());
  const spread = Math.max(...boxes.map(box => box.right)) - Math.min(...boxes.map(box => box.left));
  const excess = spread - (view.to - view.from);
  const columns = needed.map(({from}) => from).sort((one, other) => one - other);
  const [gap] = columns
    .slice(1)
    .map((column, i) => ({from: columns[i] + 1, length: column - columns[i] - 1}))
    .sort((one, other) => other.length - one.length);
  if (excess <= 0 || gap === undefined || gap.length < 2) return undefined;
  // One column stays for the ellipsis, and one more is freed so that no cell touches an edge.
  const length = Math.min(gap.length, Math.ceil(excess / pitchOf(table)) + 2);
  const from = gap.from + Math.floor((gap.length - length) / 2);
  return {from, to: from + length};
}

/**
 * Cells that lie too far apart to be seen at once each get a stretch, as in src/draw/sight.h:
 * c a [b] a … b [c] a. Links are drawn to the measure of whole rows, so their tables stay whole.
 * @param {Element} slide
 */
export function leaveOutBetween(slide) {
  for (const table of slide.querySelectorAll("table")) {
    const scroller = table.closest(".scroller");
    if (scroller === null || scroller.scrollWidth <= scroller.clientWidth + 1) continue;
    if (!table.matches(".tiles:only-child") || table.querySelector(".link")) continue;
    for (let gap; (gap = gapToClose(table, viewOf(scroller).across));)
      for (const {cell, from, to} of [...table.rows].flatMap(cellsOf)) {
        const lost = Math.min(to, gap.to) - Math.max(from, gap.from + 1);
        if (from === gap.from && cell.colSpan === 1) cell.toggleAttribute("data-gap", true);
        if (lost <= 0) continue;
        cell.dataset.columns ??= `${cell.colSpan}`;
        if (lost < cell.colSpan) cell.colSpan -= lost;
        else cell.hidden = true;
      }
  }
}

/** Undoes leaveOutBetween. @param {Element} slide */
export function putBackBetween(slide) {
  for (const cell of slide.querySelectorAll("[data-columns], [data-gap]")) {
    const columns = cell.getAttribute("data-columns");
    if (columns !== null && cell.hasAttribute("colspan")) cell.setAttribute("colspan", columns);
    for (const name of ["data-columns", "data-gap", "hidden"]) cell.removeAttribute(name);
  }
}

/** The boxes that scroll if their content is too large. @param {Element} slide */
export function scrollingIn(slide) {
  return [...slide.getElementsByTagName("div")].filter(box => box.matches(SCROLLING));
}

/**
 * A desktop's scroll bar comes and goes with a row's width. It hangs in the gap below its form, so
 * that it moves nothing.
 * @param {HTMLElement[]} boxes
 */
export function hangScrollBars(boxes) {
  const forms = boxes.filter(box => box.matches(".scene .scroller"));
  const bars = forms.map(box => box.offsetHeight - box.clientHeight);
  forms.forEach((box, i) => box.style.setProperty("margin-bottom", `${-bars[i]}px`));
}

/**
 * What is too large for its box scrolls to the action, and can be scrolled by the keys too.
 * @param {HTMLElement[]} scrolling
 * @param {boolean} glides
 */
export function bringIntoSight(scrolling, glides) {
  const boxes = scrolling.map(box => ({
    box,
    pans: box.scrollWidth > box.clientWidth + 1,
    rolls: box.scrollHeight > box.clientHeight + 1,
  }));
  for (const {box, pans, rolls} of boxes) if (pans || rolls) scrollToAction(box, glides);
  for (const {box, pans, rolls} of boxes) {
    box.toggleAttribute("data-pans", pans);
    if (pans || rolls) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  }
}

/**
 * Along one axis of a box, a mask that fades its view out at each end where there is more, but
 * spares what is in play.
 * @param {Stretch} view
 * @param {Stretch} more how much of the content is out of sight before the view, and after it
 * @param {Stretch[]} targets
 * @param {number} origin the box's own edge
 */
function fadingStops(view, more, targets, origin) {
  const seen = targets.filter(({from, to}) => from > view.from - 1 && to < view.to + 1);
  const longest = Math.min(FADE_PX, (view.to - view.from) / 5);
  const early = Math.min(more.from > 1 ? longest : 0, ...seen.map(({from}) => from - view.from));
  const late = Math.min(more.to > 1 ? longest : 0, ...seen.map(({to}) => view.to - to));
  const [from, to] = [view.from - origin, view.to - origin];
  // Labels and scroll bars lie outside the view, whose edges may fall within a pixel.
  return [
    early > 0 ? `#000 ${from - 1}px, #0000 0 ${from}px, #000 ${from + early}px` : "#000",
    late > 0 ? `#000 ${to - late}px, #0000 ${to}px ${to + 1}px, #000 0` : "#000",
  ].join();
}

/** @param {Element} box */
function maskOf(box) {
  const {left, top} = box.getBoundingClientRect();
  const view = viewOf(box),
    targets = stretchesIn(box);
  const {scrollLeft, scrollTop} = box;
  const beside = {from: scrollLeft, to: box.scrollWidth - box.clientWidth - scrollLeft},
    beyond = {from: scrollTop, to: box.scrollHeight - box.clientHeight - scrollTop};
  return [
    `linear-gradient(to right, ${fadingStops(view.across, beside, targets.across, left)})`,
    `linear-gradient(${fadingStops(view.down, beyond, targets.down, top)})`,
  ].join();
}

/**
 * What goes on past an edge fades out there, as a phone shows no scroll bar to say so.
 * @param {HTMLElement[]} boxes
 */
export function fadeEdges(boxes) {
  // A race's counts lie over its lanes, and would fade with them.
  const masks = boxes.map(box =>
    box.matches("[tabindex]:not(:has(> .lanes))") ? maskOf(box) : "",
  );
  boxes.forEach((box, i) => box.style.setProperty("mask-image", masks[i]));
}

/** What is left of "shift 43" must not read as "shift 4". @param {Element} slide */
export function hideCut(slide) {
  const remarks = [...slide.querySelectorAll(".tiles .remark > *")].map(remark => {
    const {left, right} = remark.getBoundingClientRect();
    const {from, to} = viewOf(remark.closest(".scroller") ?? slide).across;
    return {remark, isCut: left < from - 1 || right > to + 1};
  });
  for (const {remark, isCut} of remarks) remark.toggleAttribute("data-cut", isCut);
}

/**
 * Where each row that slides has got to, and how many columns each table leaves out at its left.
 * @param {Element} slide
 */
export function placesIn(slide) {
  /** @param {Element} node */
  const place = node =>
    Number(node.getAttribute("data-place") ?? node.getAttribute("data-skipped"));
  return new Map(
    [...slide.querySelectorAll(".tiles, [data-place]")].map(node => [node, place(node)]),
  );
}

/** From one column to the next. @param {Element} part a table, or one of its rows */
function pitchOf(part) {
  const tile = part.querySelector(".cells > :is(.symbols, .number, .empty)");
  return tile === null ? 0 : tile.getBoundingClientRect().width + gutterOf(tile);
}

/** @param {Element} tile */
export function gutterOf(tile) {
  return parseFloat(getComputedStyle(tile).borderSpacing);
}

/**
 * How far each of those has moved since, in pixels.
 * @param {Element} slide
 * @param {Map<Element, number>} before
 */
export function movesIn(slide, before) {
  return [...placesIn(slide)]
    .map(([node, place]) => ({node, columns: place - (before.get(node) ?? place)}))
    .filter(({columns}) => columns !== 0)
    .map(({node, columns}) => ({node, distance: columns * pitchOf(node)}));
}

/** A long text, of which other columns are there now, seems to lie still. @param {Move[]} moves */
export function holdStill(moves) {
  for (const {node, distance} of moves)
    if (node.matches("table")) node.parentElement?.scrollBy({left: -distance, behavior: "instant"});
}

/**
 * Moves each pattern in from where it lay before, and returns the animations.
 * @param {Move[]} moves
 */
export function glide(moves) {
  return moves
    .filter(({node}) => node.matches("tr") && !stillness.matches)
    .flatMap(({node, distance}) =>
      [...node.querySelectorAll("td:not(.name, .bare, .aside, .more)")].map(cell =>
        cell.animate({translate: [`${-distance}px`, "0px"]}, GLIDE),
      ),
    );
}
