// Finding the size of type in which a slide fits its stage. slide.css says what a scale does.
import {element} from "./dom.js";
import {nodeOf} from "./tree.js";

/** @import {Branch, Tree} from "./tree.js" */

/**
 * @typedef {object} Fit
 * @property {number} scale
 * @property {number} headroom in pixels
 */

/** The sizes of type, as shares of the usual one, from the largest. Few keep a lesson even. */
const SCALES = [1.3, 1.12, 1, 0.9, 0.8, 0.75, 0.68];
/** Most explanations end up in this one, and then need no second layout. */
const LIKELIEST_SCALE = SCALES[1];

/** Of the room that is left over, the share that goes above a slide's content. */
const HEADROOM = 0.36;

/** @param {Branch} region */
const attributesOf = region => (typeof region === "string" ? {} : region.attributes);

/** @param {Branch} region */
const isShown = region => !("hidden" in attributesOf(region));

/** A slide without the regions of its other stages. @param {Tree} tree */
export const shownOf = tree => ({...tree, children: tree.children.filter(isShown)});

/** @param {Element} node */
export const overflows = node => node.scrollHeight > node.clientHeight + 1;

/**
 * A step's parts have their places, so a long sentence or working has to give way.
 * @param {Element} slide
 */
export function fitStep(slide) {
  const step = slide.querySelector(".moment");
  if (!(step instanceof HTMLElement)) return;
  for (const name of ["style", "data-tight", "data-brief"]) step.removeAttribute(name);
  for (const [attempt, scale] of SCALES.filter(share => share < 1).entries()) {
    if (![...step.children].some(overflows)) return;
    step.style.setProperty("--scale", `${scale}`);
    step.toggleAttribute("data-tight", true);
    step.toggleAttribute("data-brief", attempt > 0);
  }
}

/**
 * Whether two slides are stages of one explanation, which share a size of type.
 * @param {Tree} one
 * @param {Tree} other
 */
export function shareFit(one, other) {
  /** @param {Tree} slide */
  const outline = ({children}) =>
    JSON.stringify([
      children[0],
      children.map(attributesOf).map(has => [has.class, has["data-from"]]),
    ]);
  const hasStages = one.children.some(region => "data-from" in attributesOf(region));
  return hasStages && outline(one) === outline(other);
}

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

/**
 * @param {HTMLElement} stage
 * @param {Fit} fit
 */
export function applyFit(stage, {scale, headroom}) {
  stage.style.setProperty("--scale", `${scale}`);
  // On the title alone, as all that inherits it is styled anew.
  stage.querySelector("h1")?.style.setProperty("--headroom", `${headroom}px`);
}

/**
 * @param {HTMLElement} stage
 * @param {Element} slide with the regions of all its stages
 * @returns {Fit}
 */
function tryScales(stage, slide) {
  /** @param {number} scale */
  const heightAt = scale => {
    applyFit(stage, {scale, headroom: 0});
    return tallestStage(slide);
  };
  // The room is read second, as reading it first would lay the slide out in the last one's type.
  const likely = heightAt(LIKELIEST_SCALE),
    room = stage.clientHeight;
  // The height of running text goes with the square of its type.
  const largest = LIKELIEST_SCALE * Math.sqrt(room / likely);
  const scale =
    SCALES.find(share => share <= largest && heightAt(share) <= room) ?? Math.min(...SCALES);
  return {scale, headroom: Math.floor(Math.max(0, room - heightAt(scale)) * HEADROOM)};
}

/**
 * The largest type in which all stages of a slide that is no step fit.
 * @param {HTMLElement} stage
 * @param {Element} slide on that stage, with the regions of the tree that are shown
 * @param {Tree} tree
 */
export function findFit(stage, slide, tree) {
  const others = tree.children.filter(region => !isShown(region)).map(region => nodeOf(region));
  for (const other of others) if (other instanceof Element) other.removeAttribute("hidden");
  slide.append(...others);
  const fit = tryScales(stage, slide);
  for (const other of others) other.remove();
  return fit;
}

/**
 * The same for a slide that is not on show, on an unseen stage of the same size.
 * @param {HTMLElement} stage
 * @param {Tree} tree
 */
export function foreseeFit(stage, tree) {
  const slide = /** @type {Element} */ (nodeOf(shownOf(tree)));
  const twin = element("div", {class: "stage twin"}, slide);
  stage.append(twin);
  const fit = findFit(twin, slide, tree);
  twin.remove();
  return fit;
}
