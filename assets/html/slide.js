// The place where one slide after another is shown. The core makes a slide's elements (see
// src/export/html_slides.h) and slide.css places them; fitting.js and sight.js do the rest.
import {element, shape} from "./dom.js";
import {applyFit, findFit, fitStep, foreseeFit, overflows, shareFit, shownOf} from "./fitting.js";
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
import {patch} from "./tree.js";

/** @import {Fit} from "./fitting.js" */
/** @import {Tree} from "./tree.js" */

/** @type {Tree} */
const NO_SLIDE = {tag: "article", attributes: {}, children: []};
const SPOKEN = ".title, .sentence, .prose, .working";

/** The core's words, with a formula such as "q = 0" kept on one line. @param {string} text */
export function proseOf(text) {
  const EMPHASIS = "\u0001";
  return text
    .replace(/ ([=≠<≤>≥←+−·]) /g, "\u00a0$1\u00a0")
    .split(EMPHASIS)
    .map((part, i) => (i % 2 === 1 ? element("strong", {}, part) : part));
}

/** @param {Tree} slide */
const isFlow = slide => /\bflow\b/.test(slide.attributes.class ?? "");

export class Stage {
  #slide = element("article");
  #ties = shape("svg", {class: "ties", "aria-hidden": "true"});
  #speech = element("div", {id: "speech", class: "unseen", "aria-live": "polite"});
  /** With the regions of its other stages. */
  #whole = NO_SLIDE;
  #shown = NO_SLIDE;
  /** @type {{tree: Tree, fit: Fit} | undefined} */
  #foreseen;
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
      this.#foreseen = undefined;
      if (frame.isConnected) this.#arrange(NO_SLIDE);
    }).observe(frame);
  }

  /** Puts in an element that stays from slide to slide. @param {Element} node */
  keep(node) {
    this.#slide.append(node);
  }

  /** Fits the type of a slide that may come next, which saves time then. @param {Tree} tree */
  prepare(tree) {
    if (isFlow(tree) && !shareFit(tree, this.#whole))
      this.#foreseen = {tree, fit: foreseeFit(this.element, tree)};
  }

  /** @param {Tree} tree */
  show(tree) {
    putBackBetween(this.#slide);
    const before = this.#whole,
      shown = shownOf(tree),
      places = placesIn(this.#slide);
    /** @param {Tree} slide */
    const subject = slide => JSON.stringify([slide.attributes, slide.children[0]]);
    const goesOn = subject(before) === subject(tree);
    // Scrolling lays a slide out, which would be wasted on the new one before its type is fitted.
    if (!goesOn) this.element.scrollTop = 0;
    patch(this.#slide, this.#shown, shown);
    this.#whole = tree;
    this.#shown = shown;
    this.#speak();
    this.#arrange(before, goesOn ? places : undefined);
    // On a phone, what the latest stage has added may lie below the fold.
    if (overflows(this.element))
      [...this.#slide.querySelectorAll("[data-from]")].at(-1)?.scrollIntoView({block: "nearest"});
  }

  /**
   * @param {Tree} before the slide that was on show at this size
   * @param {Map<Element, number>} [places] where its patterns lay, if they are to glide from there
   */
  #arrange(before, places) {
    // What is on its way would be measured where it is, and not where it is going.
    for (const animation of this.#gliding) animation.finish();
    putBackBetween(this.#slide);
    if (isFlow(this.#whole)) this.#fitFlow(before);
    else {
      applyFit(this.element, {scale: 1, headroom: 0});
      fitStep(this.#slide);
    }
    const moves = movesIn(this.#slide, places ?? new Map());
    holdStill(moves);
    leaveOutBetween(this.#slide);
    this.#boxes = scrollingIn(this.#slide);
    hangScrollBars(this.#boxes);
    bringIntoSight(this.#boxes, places !== undefined);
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

  /** @param {Tree} before */
  #fitFlow(before) {
    const tree = this.#whole;
    if (this.#foreseen?.tree === tree) applyFit(this.element, this.#foreseen.fit);
    else if (!shareFit(tree, before) || overflows(this.element))
      applyFit(this.element, findFit(this.element, this.#slide, tree));
  }
}
