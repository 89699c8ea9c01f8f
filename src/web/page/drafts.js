// Work in progress: a sheet, an exercise or a quiz. Each change is stored at once, since nothing
// tells a page in time that it is being closed.
import {element, words} from "../../../assets/html/dom.js";
import {identityOf, linkTo, readAddress, redirect} from "./address.js";
import {followOtherTabs, keep, recall, recallAll} from "./memory.js";
import {notify} from "./parts.js";

/** @import {Address, Menu} from "./core.js" */
/** @import {Store} from "./memory.js" */
/** @import {Visit} from "./parts.js" */

/**
 * @typedef {object} Filed what each draft is stored with
 * @property {Address} address that leads to it
 * @property {number} changed the time
 * @property {boolean} isDone
 * @property {any} work
 */

/** @param {Address} address */
function draftNameOf(address) {
  return `draft.${identityOf(address)}`;
}

/**
 * @param {Address} address
 * @param {unknown} work
 * @returns {boolean} whether it will outlast the page
 */
export function fileDraft(address, work, isDone = false) {
  const parts = Object.fromEntries(new URLSearchParams(identityOf(address)));
  const filed = {address: parts, changed: Date.now(), isDone, work};
  return keep("localStorage", draftNameOf(address), filed);
}

/**
 * The latest comes first.
 * @param {Store} store the session's has those that were removed, until the tab closes
 * @returns {Filed[]}
 */
export function allDrafts(store = "localStorage") {
  return recallAll(store, "draft.")
    .map(([, filed]) => filed)
    .sort((a, b) => b.changed - a.changed);
}

/**
 * @param {Menu} menu
 * @param {Filed} filed
 */
export function linkToDraft(menu, {address, changed, work}) {
  const algorithm = menu.algorithms.find(({name}) => name === (address.quiz ?? address.practice));
  const kind = address.sheet ?? ("quiz" in address ? words.quiz : words.exercise);
  const time = new Date(changed).toLocaleString(document.documentElement.lang, {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  });
  return element(
    "a",
    {class: "offer", href: linkTo(address)},
    element("b", {}, algorithm?.title ?? work.heading ?? kind),
    element("span", {}, algorithm || work.heading ? `${kind} · ${time}` : time),
  );
}

/**
 * Removes a draft, or brings it back.
 * @param {Filed} filed
 * @param {Store} to
 */
export function moveDraft(filed, to) {
  const name = draftNameOf(filed.address);
  keep(to, name, filed);
  keep(to === "localStorage" ? "sessionStorage" : "localStorage", name, null);
}

/**
 * The draft that a screen shows. If another tab changes it, the screen is built anew, so that
 * neither writes over what was typed in the other.
 * @template Work
 */
export class Draft {
  #address;
  #hasWarned = false;
  /** @type {Work} */
  work;

  /**
   * @param {Visit} visit
   * @param {Work} blank
   */
  constructor({address, signal}, blank) {
    this.#address = address;
    this.work = recall("localStorage", draftNameOf(address))?.work ?? blank;
    followOtherTabs(draftNameOf(address), () => redirect(readAddress()), signal);
  }

  keep(isDone = false) {
    if (fileDraft(this.#address, this.work, isDone) || this.#hasWarned) return;
    this.#hasWarned = true;
    notify(words.unkept);
  }
}

/** Scrolls the screen to where it was left. @param {Visit} visit */
export function keepPlace({address, signal}) {
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  const name = `place.${identityOf(address)}`;
  const note = () => keep("sessionStorage", name, main.scrollTop);
  main.scrollTop = recall("sessionStorage", name) ?? 0;
  addEventListener("pagehide", note, {signal});
  signal.addEventListener("abort", note);
}
