// What "the step is in sight" means, for each browser that the tests drive.

export const SENTENCE = new URLSearchParams({
  text: "it is said that the rain in spain stays mainly in the plain, but the rain in space falls on no plain",
  pattern: "he rain in spai",
});

/** Runs in the page, for a driver that cannot ask for reduced motion. */
export function stopMotion() {
  const {scrollTo} = Element.prototype;
  Element.prototype.scrollTo = function (to) {
    scrollTo.call(this, {...to, behavior: "instant"});
  };
  Element.prototype.animate = () => new Animation();
}

/** Runs in the page. Goes to some slides of the show, and returns what is wrong with them. */
export function inspect({most, phase, leastType}) {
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
        ".used, .signs .as-read, .state:is(.as-current, .as-read), .nest [aria-current]",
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
