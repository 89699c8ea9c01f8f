// The place where one slide after another is shown. The core makes a slide's elements (see
// src/export/html_slides.h) and slide.css places them; what is left to do here is to fit the type.
import {element, shape} from "./dom.js";
import {
  bringIntoSight,
  fadeEdges,
  glide,
  hangScrollBars,
  hideCut,
  holdStill,
  leaveOutBetween,
  movesIn,
  placesIn,
  putBackBetween,
  scrollingIn,
} from "./sight.js";
import {drawTies} from "./ties.js";
import {nodeOf, patch} from "./tree.js";

/** @import {Branch, Tree} from "./tree.js" */

const SPOKEN = ".title, .sentence, .prose, .working";

/** The sizes of type, as shares of the usual one, from the largest. Few keep a lesson even. */
const SCALES = [1.3, 1.12, 1, 0.9, 0.8, 0.75, 0.68];
/** Most explanations end up in this one, and then need no second layout. */
const LIKELIEST_SCALE = SCALES[1];

/** Of the room that is left over, the share that goes above a slide's content. */
const HEADROOM = 0.36;

/** The core's words, with a formula such as "q = 0" kept on one line. @param {string} text */
export function proseOf(text) {
  const EMPHASIS = "\u0001";
  return text
    .replace(/ ([=≠<≤>≥←+−·]) /g, "\u00a0$1\u00a0")
    .split(EMPHASIS)
    .map((part, i) => (i % 2 === 1 ? element("strong", {}, part) : part));
}

/** @param {Branch} region */
const isShown = region => typeof region === "string" || !("hidden" in region.attributes);

/** @param {Branch} region */
const attributesOf = region => (typeof region === "string" ? {} : region.attributes);

/** @param {Element} node */
const overflows = node => node.scrollHeight > node.clientHeight + 1;

/**
 * The height of a slide at the tallest of its stages, from one layout with the regions of all.
 * @param {Element} slide
 */
function tallestStage(slide) {
  const style = getComputedStyle(slide);
  const regions = [...slide.children].map(node => {
    const {marginTop, marginBottom} = getComputedStyle(node);
    const margins = parseFloat(marginTop) + parseFloat(marginBottom) + parseFloat(style.rowGap);
    return {
      from: Number(node.getAttribute("data-from")),
      until: Number(node.getAttribute("data-until") ?? Infinity),
      height: node.getBoundingClientRect().height + margins,
    };
  });
  const heights = regions.map(({from: stage}) =>
    regions
      .filter(({from, until}) => from <= stage && stage < until)
      .reduce((sum, {height}) => sum + height, 0),
  );
  const frame = parseFloat(style.paddingTop) + parseFloat(style.paddingBottom);
  return Math.max(...heights) + frame - parseFloat(style.rowGap);
}

export class Stage {
  #slide = element("article");
  #ties = shape("svg", {class: "ties", "aria-hidden": "true"});
  #speech = element("div", {id: "speech", class: "unseen", "aria-live": "polite"});
  /** With the regions of its other stages. @type {Tree} */
  #whole = {tag: "article", attributes: {}, children: []};
  #shown = this.#whole;
  /** What the type was last fitted to. */
  #fitted = "";
  /** @type {string[]} */
  #spoken = [];
  /** @type {Animation[]} */
  #gliding = [];
  /** Those that may scroll. @type {HTMLElement[]} */
  #boxes = [];

  /** @param {HTMLElement} frame which has to be on the page before a slide is shown */
  constructor(frame = element("main", {id: "stage", class: "stage", tabindex: 0})) {
    this.element = frame;
    frame.append(this.#slide, this.#ties, this.#speech);
    frame.addEventListener("scroll", () => this.#followScrolling(), {capture: true});
    // After a click on a table, the arrows are to step on, not to scroll it.
    frame.addEventListener("click", ({target}) => {
      if (!(target instanceof Element)) return;
      if (target.closest("[tabindex]:not(main)")) frame.focus();
      if (target.closest("table")?.querySelector("[data-gap]")) putBackBetween(this.#slide);
    });
    new ResizeObserver(() => {
      this.#fitted = "";
      if (frame.isConnected) this.#arrange(false);
    }).observe(frame);
  }

  /** Puts in an element that stays from slide to slide. @param {Element} node */
  keep(node) {
    this.#slide.append(node);
  }

  /** @param {Tree} tree */
  show(tree) {
    putBackBetween(this.#slide);
    const before = this.#shown,
      places = placesIn(this.#slide);
    this.#whole = tree;
    this.#shown = {...tree, children: tree.children.filter(isShown)};
    /** @param {Tree} slide */
    const subject = slide => JSON.stringify([slide.attributes, slide.children[0]]);
    const goesOn = subject(before) === subject(tree);
    // Scrolling lays a slide out, which would be wasted on the new one before its type is fitted.
    if (!goesOn) this.element.scrollTop = 0;
    patch(this.#slide, before, this.#shown);
    this.#speak();
    this.#arrange(goesOn, goesOn ? places : undefined);
    // On a phone, what the latest stage has added may lie below the fold.
    if (overflows(this.element))
      [...this.#slide.querySelectorAll("[data-from]")].at(-1)?.scrollIntoView({block: "nearest"});
  }

  /**
   * @param {boolean} glides
   * @param {Map<Element, number>} [places] where the patterns lay before
   */
  #arrange(glides, places = new Map()) {
    // What is on its way would be measured where it is, and not where it is going.
    for (const animation of this.#gliding) animation.finish();
    putBackBetween(this.#slide);
    if (this.#slide.matches(".flow")) this.#fitFlow();
    else this.#setHeadroom(0);
    if (this.#slide.matches(".scene")) this.#fitStep();
    const moves = movesIn(this.#slide, places);
    holdStill(moves);
    leaveOutBetween(this.#slide);
    this.#boxes = scrollingIn(this.#slide);
    hangScrollBars(this.#boxes);
    bringIntoSight(this.#boxes, glides);
    this.#followScrolling();
    this.#gliding = glide(moves);
  }

  #followScrolling() {
    hideCut(this.#slide);
    fadeEdges(this.#boxes);
    drawTies(this.#slide, this.#ties);
  }

  /** A screen reader is told what has changed. */
  #speak() {
    const texts = [...this.#slide.querySelectorAll(SPOKEN)].map(region =>
      [...(region.matches("h1") ? [region] : region.querySelectorAll("h2, p, .row"))]
        .map(part => part.textContent)
        .join("\n"),
    );
    const fresh = texts.filter((text, i) => text !== this.#spoken[i]);
    if (fresh.length > 0) this.#speech.textContent = fresh.join("\n");
    this.#spoken = texts;
  }

  /** A step's parts have their places, so a long sentence or working has to give way. */
  #fitStep() {
    const step = this.#slide.querySelector(".moment");
    if (!(step instanceof HTMLElement)) return;
    for (const name of ["style", "data-tight", "data-brief"]) step.removeAttribute(name);
    for (const [attempt, scale] of SCALES.filter(share => share < 1).entries()) {
      if (![...step.children].some(overflows)) return;
      step.style.setProperty("--scale", `${scale}`);
      step.toggleAttribute("data-tight", true);
      step.toggleAttribute("data-brief", attempt > 0);
    }
  }

  /** Any other slide gets the largest type in which all of its stages fit. */
  #fitFlow() {
    const regions = this.#whole.children;
    const stages = regions.map(attributesOf).map(has => [has.class, has["data-from"]]);
    const hasStages = regions.some(region => "data-from" in attributesOf(region));
    const subject = JSON.stringify([regions[0], stages]);
    if (hasStages && subject === this.#fitted && !overflows(this.element)) return;
    this.#fitted = subject;

    const others = regions.filter(region => !isShown(region)).map(region => nodeOf(region));
    for (const other of others) if (other instanceof Element) other.removeAttribute("hidden");
    this.#slide.append(...others);
    const spare = this.#scaleToFit();
    for (const other of others) other.remove();
    this.#setHeadroom(Math.floor(Math.max(0, spare) * HEADROOM));
  }

  /** On the title alone, as all that inherits it is styled anew. @param {number} pixels */
  #setHeadroom(pixels) {
    this.#slide.querySelector("h1")?.style.setProperty("--headroom", `${pixels}px`);
  }

  /** Returns the height that is then left over. */
  #scaleToFit() {
    /** @param {number} scale */
    const heightAt = scale => {
      this.element.style.setProperty("--scale", `${scale}`);
      return tallestStage(this.#slide);
    };
    this.#setHeadroom(0);
    // The room is read second, as reading it first would lay the slide out in the last one's type.
    const likely = heightAt(LIKELIEST_SCALE),
      room = this.element.clientHeight;
    // The height of running text goes with the square of its type.
    const largest = Math.max(LIKELIEST_SCALE * Math.sqrt(room / likely), Math.min(...SCALES));
    let height = Infinity;
    for (const scale of SCALES) if (scale <= largest && height > room) height = heightAt(scale);
    return room - height;
  }
}
