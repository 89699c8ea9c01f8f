// What stands after the # holds the page's whole state, so links and Back need nothing else.

/** @import {Address} from "./core.js" */
/** @typedef {Record<string, string | number | undefined>} Parts where undefined leaves one out */

// Browsers refuse to change the address as often as a held key would.
const ADDRESS_DELAY_MS = 120;
const SEEDS = 1000000;

/** What the address is about to become. @type {{hash: string, timer: number} | null} */
let pending = null;

/** @returns {Address} */
export function readAddress() {
  return Object.fromEntries(new URLSearchParams((pending?.hash ?? location.hash).slice(1)));
}

/** It has the language on show, unless it is given another. @param {Parts} parts */
export function linkTo(parts) {
  const pairs = Object.entries({
    ...parts,
    lang: parts.lang ?? document.documentElement.lang,
  }).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
  return `#${new URLSearchParams(pairs).toString().replaceAll("%2C", ",")}`;
}

/** The same for all addresses that differ only in language and order. @param {Address} address */
export function identityOf(address) {
  const parts = new URLSearchParams(address);
  parts.delete("lang");
  parts.sort();
  return parts.toString();
}

function dropPending() {
  clearTimeout(pending?.timer);
  pending = null;
}

/** Brings the browser's address up to date at once. */
export function settleAddress() {
  if (pending !== null) history.replaceState(history.state, "", pending.hash);
  dropPending();
}

/** Notes a change within the present screen, such as its slide. @param {Parts} parts */
export function remember(parts, delayMs = ADDRESS_DELAY_MS) {
  const hash = linkTo(parts);
  dropPending();
  pending = {hash, timer: window.setTimeout(settleAddress, delayMs)};
}

/** Goes to another screen, from which Back leads here. @param {Parts} parts */
export function navigate(parts) {
  settleAddress();
  history.pushState(null, "", linkTo(parts));
  dispatchEvent(new Event("popstate"));
}

/** Builds the screen anew, in the place of the present one. @param {Parts} parts */
export function redirect(parts) {
  remember(parts);
  settleAddress();
  dispatchEvent(new Event("popstate"));
}

/** Calls `follow` now, and whenever the address leads to a screen. @param {() => void} follow */
export function followAddress(follow) {
  document.addEventListener("click", settleAddress, {capture: true});
  addEventListener("popstate", () => {
    dropPending();
    follow();
  });
  // A page that the browser has kept asleep has missed what was stored meanwhile.
  addEventListener("pageshow", ({persisted}) => persisted && follow());
  follow();
}

/** When this entry of the history was first shown. It stays through Back, reload and redirect.
 * @returns {number} */
export function arrivalTime() {
  if (typeof history.state !== "number") history.replaceState(Date.now(), "");
  return history.state;
}

export function freshSeed() {
  return String(1 + Math.floor(Math.random() * SEEDS));
}
