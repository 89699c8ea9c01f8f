// Stepping through slides with buttons, keys, a slider and swipes.
import {button, element, icon, iconButton, showDialog, toggleTheme, words} from "./dom.js";
import {Stage} from "./slide.js";

/** @import {Tree} from "./tree.js" */

/**
 * @typedef {object} Page
 * @property {Tree} tree
 * @property {string} place such as "12 / 85"
 * @property {boolean} endsPart where playing stops, so that it gives no exercise's answer away
 */

/**
 * @typedef {object} Show
 * @property {number} count
 * @property {{title: string, first: number}[]} contents
 * @property {(slide: number) => Page} turnTo called for each slide shown
 */

/** @typedef {{keys: string[], label: string, run: () => void}} Action */

const PAUSES_MS = [4000, 2500, 1500, 1000, 600, 300];
const SWIPE_PX = 60;

/** @type {Record<string, string>} */
const KEY_CAPS = {ArrowRight: "\u2192", ArrowLeft: "\u2190", PageDown: "PgDn", PageUp: "PgUp"};
const KEYS_IN_HELP = 3;

/** A control that has the focus keeps the keys that work it. @param {KeyboardEvent} event */
function belongsToControl({key, target}) {
  if (!(target instanceof Element)) return false;
  if (target.matches("input:not([type=range]), textarea")) return true;
  if (target.matches("select")) return [" ", "Enter", "ArrowUp", "ArrowDown"].includes(key);
  if (target.matches("[data-pans]")) return key.startsWith("Arrow");
  if (target.matches("#stage, #stage [tabindex]") && target.scrollHeight > target.clientHeight)
    return ["ArrowUp", "ArrowDown"].includes(key);
  return target.matches("button, a") && [" ", "Enter"].includes(key);
}

/**
 * @param {Action[]} actions
 * @param {AbortSignal} [signal] ends the listening
 */
export function listenToKeys(actions, signal) {
  document.addEventListener(
    "keydown",
    event => {
      const action = actions.find(({keys}) => keys.includes(event.key));
      if (!action || event.ctrlKey || event.altKey || event.metaKey) return;
      if (document.querySelector("dialog") || belongsToControl(event)) return;
      event.preventDefault();
      action.run();
    },
    {signal},
  );
}

/**
 * A swipe on what can scroll sideways, or on an enlarged page, scrolls that instead.
 * @param {HTMLElement} surface
 * @param {(direction: number) => void} step
 */
export function listenToSwipes(surface, step) {
  /** @type {Touch | null} */
  let start = null;
  surface.addEventListener(
    "touchstart",
    ({touches, target}) => {
      const scrolls =
        (visualViewport?.scale ?? 1) > 1.05 ||
        (target instanceof Element && target.closest("[data-pans]") !== null);
      start = touches.length === 1 && !scrolls ? touches[0] : null;
    },
    {passive: true},
  );
  surface.addEventListener("touchend", ({changedTouches: [end]}) => {
    if (start === null) return;
    const across = end.clientX - start.clientX,
      down = end.clientY - start.clientY;
    if (Math.abs(across) > Math.max(SWIPE_PX, Math.abs(down))) step(-Math.sign(across));
  });
}

/** @param {Action[]} actions */
function showKeys(actions) {
  /** @param {string} key */
  const cap = key => element("kbd", {}, key === " " ? words.space : (KEY_CAPS[key] ?? key));
  showDialog(
    words.help,
    element(
      "table",
      {},
      ...actions.map(({keys, label}) =>
        element(
          "tr",
          {},
          element("th", {scope: "row"}, ...keys.slice(0, KEYS_IN_HELP).map(cap)),
          element("td", {}, label),
        ),
      ),
    ),
    element("p", {}, words.swipe),
  );
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.();
}

export class Player {
  #show;
  #stage = new Stage();
  #speed = 2;
  #timer = 0;
  slide = 0;

  #steps = {
    first: iconButton("first", words.first, () => this.goTo(0)),
    back: iconButton("back", words.back, () => this.goTo(this.slide - 1)),
    play: iconButton("play", words.play, () => this.#togglePlaying()),
    next: iconButton("next", words.next, () => this.goTo(this.slide + 1)),
    last: iconButton("last", words.last, () => this.goTo(Infinity)),
  };
  #slider = element("input", {id: "slider", type: "range", min: 1, "aria-label": words.slider});
  #place = element("span", {id: "number"});
  #section = element("span");
  #contents = iconButton("contents", words.contents, () => this.#showContents());

  /**
   * Adds stage and controls to the page. They are empty until goTo is called.
   * @param {Show} show
   * @param {{tools: Element[], actions?: Action[], signal?: AbortSignal}} extras
   */
  constructor(show, {tools, actions = [], signal}) {
    this.#show = show;
    this.#slider.max = String(show.count);
    this.#slider.addEventListener("input", () => this.goTo(this.#slider.valueAsNumber - 1));
    this.#contents.append(this.#section);

    /** @type {Action[]} */
    const all = [
      ...this.#actions(),
      ...actions,
      {keys: ["?"], label: words.help, run: () => showKeys(all)},
    ];
    listenToKeys(all, signal);
    listenToSwipes(this.#stage.element, direction => this.goTo(this.slide + direction));
    this.#stage.element.addEventListener("click", event => this.#followLink(event));
    signal?.addEventListener("abort", () => clearTimeout(this.#timer));
    document.body.append(
      this.#stage.element,
      element(
        "nav",
        {id: "controls", "aria-label": words.slider},
        element("div", {id: "steps"}, ...Object.values(this.#steps)),
        element("div", {id: "place"}, this.#slider, this.#place),
        element(
          "div",
          {id: "extras"},
          this.#contents,
          ...tools,
          document.fullscreenEnabled &&
            iconButton("fullscreen", words.full_screen, toggleFullScreen),
          iconButton("help", words.help, () => showKeys(all)),
        ),
      ),
    );
  }

  /** @param {number} slide from 0; one past either end means that end */
  goTo(slide, keepsPlaying = false) {
    this.slide = Math.max(0, Math.min(slide, this.#show.count - 1));
    document.body.classList.remove("blank");
    const page = this.#draw();
    this.#setPlaying(keepsPlaying && !page.endsPart);
  }

  /** @param {Tree} tree of the slide that may come next */
  prepare(tree) {
    this.#stage.prepare(tree);
  }

  #draw() {
    const page = this.#show.turnTo(this.slide);
    const {first, back, next, last} = this.#steps;
    this.#slider.valueAsNumber = this.slide + 1;
    this.#slider.setAttribute("aria-valuetext", page.place);
    this.#place.textContent = page.place;
    this.#section.textContent = this.#presentSection()?.title ?? "";
    this.#contents.ariaLabel = `${words.contents}: ${this.#section.textContent}`;
    for (const step of [first, back]) step.setAttribute("aria-disabled", `${this.slide === 0}`);
    for (const step of [next, last]) step.setAttribute("aria-disabled", `${this.#isAtEnd()}`);
    this.#stage.show(page.tree);
    return page;
  }

  /** A row of a lesson's contents leads to its slide. @param {Event} event */
  #followLink({target}) {
    const link = target instanceof Element && target.closest("[data-slide]");
    if (link) this.goTo(Number(link.getAttribute("data-slide")));
  }

  #presentSection() {
    return this.#show.contents.filter(({first}) => first <= this.slide).at(-1);
  }

  #showContents() {
    const present = this.#presentSection();
    /** @param {number} slide */
    const choose = slide => {
      dialog.close();
      dialog.remove();
      // The keys are to step on from there, and not to open the list again.
      this.#contents.blur();
      this.goTo(slide);
    };
    const entries = this.#show.contents.map(section =>
      button(section.title, () => choose(section.first), {
        "aria-current": section === present && "true",
        autofocus: section === present,
      }),
    );
    const dialog = showDialog(words.contents, element("div", {id: "sections"}, ...entries));
    dialog.addEventListener("keydown", event => {
      const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
      if (step === undefined) return;
      event.preventDefault();
      entries[entries.findIndex(entry => entry === event.target) + step]?.focus();
    });
  }

  #isAtEnd() {
    return this.slide === this.#show.count - 1;
  }

  /** @param {boolean} isPlaying */
  #setPlaying(isPlaying) {
    clearTimeout(this.#timer);
    this.#timer = isPlaying
      ? window.setTimeout(() => this.goTo(this.slide + 1, true), PAUSES_MS[this.#speed])
      : 0;
    if (this.#steps.play.getAttribute("aria-pressed") === `${isPlaying}`) return;
    this.#steps.play.setAttribute("aria-pressed", `${isPlaying}`);
    this.#steps.play.replaceChildren(icon(isPlaying ? "pause" : "play"));
  }

  #togglePlaying() {
    if (this.#timer !== 0) this.#setPlaying(false);
    else this.goTo(this.#isAtEnd() ? 0 : this.slide + 1, true);
  }

  /** @param {number} change */
  #changeSpeed(change) {
    this.#speed = Math.max(0, Math.min(this.#speed + change, PAUSES_MS.length - 1));
  }

  /** @returns {Action[]} */
  #actions() {
    return [
      {
        keys: ["ArrowRight", " ", "PageDown", "ArrowDown", "Enter", "l", "j"],
        label: words.next,
        run: () => this.goTo(this.slide + 1),
      },
      {
        keys: ["ArrowLeft", "PageUp", "Backspace", "ArrowUp", "h", "k"],
        label: words.back,
        run: () => this.goTo(this.slide - 1),
      },
      {keys: ["Home", "g"], label: words.first, run: () => this.goTo(0)},
      {keys: ["End", "G"], label: words.last, run: () => this.goTo(Infinity)},
      {keys: ["c"], label: words.contents, run: () => this.#showContents()},
      {keys: ["p"], label: words.play, run: () => this.#togglePlaying()},
      {keys: ["+", "="], label: words.faster, run: () => this.#changeSpeed(1)},
      {keys: ["-"], label: words.slower, run: () => this.#changeSpeed(-1)},
      {keys: ["t"], label: words.theme, run: toggleTheme},
      {keys: ["f"], label: words.full_screen, run: toggleFullScreen},
      {keys: ["b", "."], label: words.blank, run: () => document.body.classList.toggle("blank")},
    ];
  }
}
